// %% An outlier followed up.
// A search ends with segments of eight hours. The follow-up goes on, over longer and longer ones. A star
// keeps its signal-to-noise ratio all the way, and its parameters sharpen. Noise fades.
import { followUp } from "@skyhough/followup";
import { simulateSfts } from "@skyhough/injection";
import { ladderPlot, save } from "@skyhough/report";
import { search } from "@skyhough/search";
import { timestampsInSegments } from "@skyhough/sft";
import { polarisationAmplitudes, type Source } from "@skyhough/signal";
import type { Range } from "@skyhough/template-bank";

const DAY_S = 86400;
const START_GPS = 1126073529;
const H0 = 9e-25;

// %% Twenty days of two detectors, with one star.
const star: Source = {
  ...{ frequencyHz: 100.0231, raRad: 2.1, decRad: -0.6, asiniS: 1.1, periodS: 86900, tascGps: START_GPS + 10 * DAY_S },
  ...{ epochGps: START_GPS, ...polarisationAmplitudes(H0, 0.3), psiRad: 0.3, phi0Rad: 1 },
};
const startGps = timestampsInSegments([[START_GPS, START_GPS + 20 * DAY_S]], 900);
const detectors = ["H1", "L1"].map((detector) => ({ detector, startGps, sqrtSn: 1e-23 }));
const sfts = simulateSfts({ detectors, coherenceS: 900, bandHz: [99.9, 100.2], seed: 1, sources: [star] });

// %% Search a patch of sky for the best outlier, once where the star is and once where there is only noise.
const sky = { raRad: 2, decRad: -0.5, radiusRad: 0.3 };
const orbit = { asiniS: [0.5, 1.5], periodS: [DAY_S, 1.01 * DAY_S] } as const;
const bestIn = async (frequencyHz: Range) =>
  (await search(sfts, { frequencyHz, sky, orbit }, { preset: "quick", threads: 1, toplist: 500, outliers: 1 }))
    .outliers[0]!;
const [best, other] = [await bestIn([100, 100.04]), await bestIn([100.07, 100.1])];

// %% Follow both up, and draw what each length of segment found.
const [first, second] = [await followUp(sfts, best), await followUp(sfts, other)];
for (const [name, outlier, result] of [
  ["best", best, first],
  ["other", other, second],
] as const) {
  console.log(`The ${name} outlier, with ${outlier.significance.toFixed(1)}σ, is ${result.verdict}. ${result.reason}`);
  save(`out/follow-up/${name}.svg`, ladderPlot(result));
}

// %% How far each stage is from the truth.
console.table(
  (["frequencyHz", "raRad", "decRad", "asiniS", "periodS"] as const).map((parameter) => ({
    parameter,
    "search's error": Number((best[parameter] - star[parameter]).toPrecision(2)),
    "follow-up's error": Number((first[parameter] - star[parameter]).toPrecision(2)),
  })),
);
console.log(
  `h0 is ${H0}, and the follow-up's 90% interval ${first.intervals.h0?.map((end) => end.toPrecision(2)).join(" to ")}.`,
);
