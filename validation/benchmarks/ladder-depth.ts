// The strict 95% depth of searches with the ladder, in Gaussian noise on real observing times. Each study resumes where it stopped.
// Usage: tsx validation/benchmarks/ladder-depth.ts FOLDER NAME[,NAME…] [INJECTIONS] [DEPTH,DEPTH…]
// Stars with |cos ι| over 0.5 are at least 2.5 times as loud as the faintest, and are all found near the 95% depth: `standard-loud`
// checks that. So only the other half is injected, and 95% of all stars is 90% of those.
import { join } from "node:path";
import { fileJournal, paperPopulation, sensitivityStudy } from "@skyhough/injection";
import type { InjectionRecord } from "@skyhough/results";
import { predictDepth, search } from "@skyhough/search";
import { SQRT_SN } from "../fixtures.js";
import { LADDER_CASES, timesOf } from "./ladder-cases.js";

/** Where a star that is not found was lost: before the last rung, or under the threshold there. */
const fateOf = ({ found }: InjectionRecord, threshold: number): string =>
  !found ? "lost" : found.significance <= threshold ? "under" : found.vetoes.length > 0 ? "vetoed" : "found";

const [folder = "ladder-depth", names = "standard", injections = "100", depths] = process.argv.slice(2);
for (const name of names.split(",")) {
  const { region, settings, skyFraction, cosIota = [0, 0.5], ...own } = LADDER_CASES[name]!;
  const { coherenceS, detectors } = timesOf(LADDER_CASES[name]!);
  const noise = { coherenceS, detectors: detectors.map((each) => ({ ...each, sqrtSn: SQRT_SN })), seed: 501 };
  const study = await sensitivityStudy(
    noise,
    region,
    (sfts, part, changes) => search(sfts, part, { ...settings, ...changes, threads: 1 }),
    {
      depths: depths?.split(",").map(Number) ?? own.depths,
      injections: Number(injections),
      controls: 1,
      seed: 501,
      skyFraction,
      toplist: Math.max(5000, Math.ceil(200 / skyFraction)),
      population: paperPopulation({ cosIota }),
      journal: fileJournal(join(folder, `${name}.jsonl`), { name }),
    },
  );
  const { threshold, points } = study.strict;
  const atThreshold = predictDepth({ coherenceS, detectors }, region, settings, { threshold });
  console.log(`${name}: at the study's threshold, the predicted depth is ${atThreshold?.toFixed(1)}`);
  for (const { depth } of points) {
    const fates = study.injections.filter((each) => each.depth === depth).map((each) => fateOf(each, threshold));
    const counts = ["found", "vetoed", "under", "lost"].map(
      (fate) => `${fate} ${fates.filter((each) => each === fate).length}`,
    );
    console.log(
      `${name}: threshold ${threshold.toFixed(1)}σ; at depth ${depth}, of ${fates.length}: ${counts.join(", ")}`,
    );
  }
}
