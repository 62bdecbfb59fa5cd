/**
 * What a small box around an injection changes: weak stars in BS2 at 170.2 Hz, searched in boxes of 2 and of 10 steps each way.
 * Usage: npx tsx validation/benchmarks/study-boxes.ts [PRESET] [COUNT]
 */
import { paperPopulation, sensitivityStudy } from "@skyhough/injection";
import type { Preset } from "@skyhough/search";
import { REGIONS, SQRT_SN } from "../fixtures.js";
import { o1Times } from "../lalsuite.js";
import { search } from "../power.js";
import { summary } from "./injections.js";

const [preset, injections] = [(process.argv[2] ?? "standard") as Preset, Number(process.argv[3] ?? 20)];
const { detectors, coherenceS } = o1Times();
const noise = { detectors: detectors.map((each) => ({ ...each, sqrtSn: SQRT_SN })), coherenceS, seed: 1 };
const THRESHOLDS = { paper: 5.3, strict: 7.3 };

const studyIn = (boxSteps: number) =>
  sensitivityStudy(
    noise,
    { frequencyHz: [170.2, 170.3], orbit: REGIONS.BS2 },
    (sfts, box, changes) => search(sfts, box, { preset, ...changes }),
    // Only stars seen nearly edge-on lie near the thresholds.
    {
      population: paperPopulation({ cosIota: [0, 0.2] }),
      depths: [21],
      injections,
      controls: 1,
      boxSteps,
      thresholds: THRESHOLDS,
    },
  );

const [small, large] = [await studyIn(2), await studyIn(10)];
const gains = large.injections.flatMap(({ depth, bestInToplist }, i) => {
  const inSmall = small.injections[i]!.bestInToplist!;
  console.log(depth ?? "h0 = 0", inSmall.toFixed(2), bestInToplist!.toFixed(2));
  return depth && bestInToplist! > THRESHOLDS.paper ? [bestInToplist! - inSmall] : [];
});
console.log(`The large box adds ${summary(gains)} to the ${gains.length} stars above ${THRESHOLDS.paper}.`);
for (const name of ["paper", "strict"] as const)
  console.log(`Detected by the ${name} criterion:`, ...[small, large].map((study) => study[name].points[0]!.detected));
