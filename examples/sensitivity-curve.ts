// %% A small sensitivity curve: how weak a star does a search still find?
// The depth is √Sₙ/h₀. Ten days and a small patch of sky keep this quick. So few templates have a low threshold, so the
// result says nothing about a search of the whole sky.
import { sensitivityStudy } from "@skyhough/injection";
import { efficiencyPlot, save, writeReport } from "@skyhough/report";
import { formatStudy } from "@skyhough/results";
import { search } from "@skyhough/search";
import { timestampsInSegments } from "@skyhough/sft";
import type { Region } from "@skyhough/template-bank";

const DAY_S = 86400;
const START_GPS = 1126073529;
const OUT = "out/sensitivity-curve";

// %% The noise to simulate, and the region that the stars are drawn from. SFTs of your own can take the noise's place.
const startGps = timestampsInSegments([[START_GPS, START_GPS + 10 * DAY_S]], 900);
const noise = {
  detectors: ["H1", "L1"].map((detector) => ({ detector, startGps, sqrtSn: 1e-23 })),
  coherenceS: 900,
  seed: 1,
};
const region: Region = {
  frequencyHz: [50, 50.1],
  sky: { raRad: 2.1, decRad: -0.6, radiusRad: 0.4 },
  orbit: { asiniS: [0.5, 1.5], periodS: [DAY_S, 1.01 * DAY_S] },
};

// %% The study searches the noise alone for its thresholds. It then adds stars, and searches around them. It
// takes the search as a function, so it can measure a pipeline of your own too.
const study = await sensitivityStudy(
  noise,
  region,
  (sfts, box, changes) => search(sfts, box, { preset: "quick", threads: 1, ...changes }),
  {
    depths: [17, 24, 32],
    injections: 20,
    controls: 10,
    toplist: 100,
  },
);

// %% The paper counts a star as found if it reaches the first stage's toplist. The strict criterion wants it louder than the
// band's noise, at the top of the ladder.
for (const name of ["paper", "strict"] as const) {
  const { points, fit, problem } = study[name];
  console.log(
    `${name}: ${points.map(({ depth, detected, injections }) => `${detected}/${injections} at depth ${depth}`).join(", ")}`,
  );
  console.log(
    fit
      ? `  95% at depth ${fit.depth.toFixed(1)} (${fit.depthInterval.map((end) => end.toFixed(1)).join(" to ")})`
      : `  ${problem}`,
  );
}
save(`${OUT}/efficiency.svg`, efficiencyPlot(study));
save(`${OUT}/sensitivity.json`, formatStudy(study));
console.log(`The report is ${await writeReport(OUT)}.`);
