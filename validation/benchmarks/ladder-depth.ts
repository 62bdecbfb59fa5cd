// The strict 95% depth of searches with the ladder, in Gaussian noise on real observing times. Each study resumes where it stopped.
// Usage: tsx validation/benchmarks/ladder-depth.ts FOLDER NAME[,NAME…] [INJECTIONS] [DEPTH,DEPTH…]
// Stars with |cos ι| over 0.5 are at least 2.5 times as loud as the faintest, and are all found near the 95% depth: `standard-loud`
// checks that. So only the other half is injected, and 95% of all stars is 90% of those.
import { join } from "node:path";
import { fileJournal, paperPopulation, sensitivityStudy } from "@skyhough/injection";
import type { InjectionRecord } from "@skyhough/results";
import { type SearchOptions, search } from "@skyhough/search";
import type { Range, Region } from "@skyhough/template-bank";
import { DAY, REGIONS, SQRT_SN } from "../fixtures.js";
import { o1Times, runTimes } from "../lalsuite.js";

interface Case {
  readonly region: Region;
  readonly settings: SearchOptions;
  readonly depths: readonly number[];
  /** Of the search of noise that gives the threshold. */
  readonly skyFraction: number;
  readonly inO3?: boolean;
  readonly cosIota?: Range;
}

const BAND = [170.2, 170.3] as const;
const STANDARD = { frequencyHz: BAND, orbit: REGIONS.BS2 };
const CASES: Readonly<Record<string, Case>> = {
  quick: { region: STANDARD, settings: { preset: "quick" }, depths: [21, 23], skyFraction: 1 },
  standard: { region: STANDARD, settings: {}, depths: [24, 27], skyFraction: 0.1 },
  "standard-loud": { region: STANDARD, settings: {}, depths: [27], skyFraction: 0.02, cosIota: [0.5, 1] },
  deep: { region: STANDARD, settings: { preset: "deep" }, depths: [28], skyFraction: 0.01 },
  BS1: { region: { frequencyHz: BAND, orbit: REGIONS.BS1 }, settings: {}, depths: [22, 26], skyFraction: 0.1 },
  BS3: { region: { frequencyHz: BAND, orbit: REGIONS.BS3 }, settings: {}, depths: [24, 28], skyFraction: 0.1 },
  isolated: {
    region: { frequencyHz: BAND, fdotHzPerS: [-1e-8, 1e-9] },
    settings: {},
    depths: [30, 35],
    skyFraction: 0.1,
  },
  O3: {
    region: { frequencyHz: [144, 144.1], orbit: { asiniS: [40, 200], periodS: [100 * DAY, 1000 * DAY] } },
    settings: { effort: 15, coherenceS: 2400 },
    depths: [42],
    skyFraction: 0.001,
    inO3: true,
  },
};

/** Where a star that is not found was lost: before the last rung, or under the threshold there. */
const fateOf = ({ found }: InjectionRecord, threshold: number): string =>
  !found ? "lost" : found.significance <= threshold ? "under" : found.vetoes.length > 0 ? "vetoed" : "found";

const [folder = "ladder-depth", names = "standard", injections = "100", depths] = process.argv.slice(2);
for (const name of names.split(",")) {
  const { region, settings, skyFraction, inO3, cosIota = [0, 0.5], ...own } = CASES[name]!;
  const { coherenceS, detectors } = inO3 ? runTimes(["o3a", "o3b"], 1800, 0) : o1Times(0);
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
