import { formatDiagnostics, parseDiagnostics } from "@skyhough/results";
import { polarisationAmplitudes } from "@skyhough/signal";
import { mean, standardDeviation } from "simple-statistics";
import { expect, test } from "vitest";
import { onPower, score } from "../../../validation/power.js";
import { simulateSfts } from "../../injection/src/index.js";
import { diagnose, score as scoreOnLadder } from "../src/index.js";

const [GPS, T] = [1126073529, 900];
const startGps = Array.from({ length: 1200 }, (_, i) => GPS + 450 * i);
const star = { frequencyHz: 100.05, raRad: 2.1, decRad: -0.6, asiniS: 1.1, periodS: 86900, tascGps: GPS + 5e4 };
const region = { frequencyHz: [100, 100.1] } as const;

function simulated(templates = [], changes = {}) {
  const amplitudes = { ...polarisationAmplitudes(1.5e-24, 1), psiRad: 0, phi0Rad: 0, epochGps: GPS };
  return simulateSfts({
    detectors: [
      { detector: "H1", startGps, sqrtSn: 1e-23 },
      { detector: "L1", startGps, sqrtSn: 1.5e-23 },
    ],
    ...{
      coherenceS: T,
      bandHz: [99.85, 100.25],
      seed: 1,
      sources: templates.map((each) => ({ ...amplitudes, ...each })),
    },
    ...changes,
  });
}

const loudestBins = ({ significance }) =>
  significance.map((column) => column.indexOf(Math.max(...column)) - (column.length - 1) / 2);

test.each([{}, { preset: "deep" }, { lines: [{ lowHz: 100.054, highHz: 100.058, detector: "H1" }] }])(
  "the build-up ends at the exact significance, in all and in each detector, with %j",
  async (settings) => {
    const sfts = simulated([star]);
    const [scored] = score(sfts, [star], settings);
    const diagnostics = await diagnose([{ sfts, region, settings: onPower(settings) }], [scored]);
    const { total, steady, byDetector } = diagnostics.outliers[0].buildUp;
    expect(Math.abs(total.at(-1) - scored.significance)).toBeLessThanOrEqual(0.005);
    // Each detector's overlap is taken as that of both.
    for (const series of sfts)
      expect(byDetector[series.detector].at(-1) / score([series], [star], settings)[0].significance).toBeCloseTo(
        1,
        1.7,
      );
    // The data is even, so half of it has 1/√2 of the significance.
    expect(steady[30] / steady[60]).toBeCloseTo(Math.SQRT1_2, 1);
    expect(total[30] / total[60]).toBeCloseTo(Math.SQRT1_2, 1);
    expect(JSON.stringify(parseDiagnostics(formatDiagnostics(diagnostics)))).toBe(JSON.stringify(diagnostics));
  },
);

test("a signal folds onto −A cos 2πφ; a deep orbit's and an isolated star's onto the middle", async () => {
  const [deep, isolated] = [
    { ...star, frequencyHz: 100.04, asiniS: 40, periodS: 8e5 },
    { ...star, asiniS: 0, fdotHzPerS: -2e-8, epochGps: GPS },
  ];
  const [own, straight, steady] = await Promise.all(
    [star, deep, isolated].map(async (each) => {
      const { outliers } = await diagnose([{ sfts: simulated([each]), region }], [{ ...each, significance: 9 }]);
      return outliers[0].fold;
    }),
  );
  const depthBins = (star.frequencyHz * T * star.asiniS * 2 * Math.PI) / star.periodS;
  const trackAt = (turns) => -depthBins * Math.cos(2 * Math.PI * turns);
  own.trackBins.forEach((bins, i) => {
    expect(bins).toBeCloseTo(trackAt(i / 96), 1);
  });
  // Within a column the track moves by up to πA/16 each way, and a bin is half a bin wide each way.
  loudestBins(own).forEach((bins, i) => {
    expect(Math.abs(bins - trackAt((i + 0.5) / 16))).toBeLessThan((Math.PI * depthBins) / 16 + 0.5);
  });
  expect([straight.straightened, steady.against]).toEqual([true, "time"]);
  // Six days do not fill the deep orbit.
  expect(straight.significance.at(-3)[6]).toBeNull();
  for (const fold of [straight, steady]) {
    const filled = fold.significance.filter((column) => column[6] !== null);
    expect(loudestBins({ significance: filled }).filter((bins) => bins === 0).length).toBeGreaterThanOrEqual(
      filled.length - 1,
    );
  }
});

test("in noise with overlapping SFTs, a fold's cells are standard normal", async () => {
  const templates = [100.01, 100.05, 100.09].map((frequencyHz) => ({ ...star, frequencyHz, significance: 0 }));
  const { outliers } = await diagnose([{ sfts: simulated(), region }], templates);
  const cells = outliers.flatMap(({ fold }) => fold.significance.flat());
  // Three errors of about 1400 cells, which correlate a little.
  expect(Math.abs(mean(cells))).toBeLessThan(0.1);
  expect(Math.abs(standardDeviation(cells) - 1)).toBeLessThan(0.07);
});

test("the spectrum follows the noise over a wide range, past a glitch and an empty SFT", async () => {
  const sqrtSn = (hz) => 1e-23 * (hz / 100) ** 3;
  const sfts = simulated([], {
    detectors: [{ detector: "H1", startGps: startGps.slice(0, 16), sqrtSn }],
    bandHz: [100, 120],
  });
  const { data, stride } = sfts[0].data;
  data.fill(0, 0, stride[0]).fill(1e-18, stride[0], 2 * stride[0]);
  const [spectrum] = (await diagnose([{ sfts, region: { frequencyHz: [100, 120] } }], [])).spectra;
  expect(spectrum.frequencyHz.length).toBeLessThanOrEqual(600);
  const ratios = spectrum.sqrtSn.map((value, i) => value / sqrtSn(spectrum.frequencyHz[i]));
  // The glitch has no weight, but still counts as one SFT in 15: √(15/14) = 1.035.
  expect(Math.abs(mean(ratios) - 1)).toBeLessThan(0.05);
  expect(standardDeviation(ratios)).toBeLessThan(0.05);
});

test("listed and suspect lines are marked, and each outlier is taken to its own search's SFTs", async () => {
  const [sfts, short] = [simulated(), simulated([], { coherenceS: 450 })];
  const { data, bins } = sfts[0];
  for (let sft = 0; sft < startGps.length; sft++) data.set(sft, 100.02 * T - bins.first, 0, 5e-22);
  const lines = [
    { lowHz: 100.07, highHz: 100.072 },
    { lowHz: 60, highHz: 60.1 },
  ];
  const searches = [
    { sfts: short, region: { ...region, orbit: { asiniS: [2, 3], periodS: [8e4, 9e4] } } },
    {
      sfts,
      region: { ...region, orbit: { asiniS: [0.5, 1.5], periodS: [8e4, 9e4] } },
      settings: { lines, noiseModel: "median" },
    },
  ];
  const outliers = [1.52, 1.98].map((asiniS) => ({ ...star, asiniS, significance: 9 }));
  const found = await diagnose(searches, outliers);
  expect(found.outliers.map(({ coherenceS }) => coherenceS)).toEqual([900, 450]);
  expect(found.lines).toEqual([
    { kind: "listed", lowHz: 100.07, highHz: expect.closeTo(100.072, 9) },
    { kind: "suspect", lowHz: 100.02, highHz: 100.02 },
  ]);
  await expect(diagnose(searches, outliers, { signal: AbortSignal.abort() })).rejects.toThrow(/abort/);
});

test("on the ladder, the build-up ends at the last rung's significance, and goes as the root of the time", async () => {
  const sfts = simulated([star]);
  const [scored] = scoreOnLadder(sfts, [star]);
  const { total, steady } = (await diagnose([{ sfts, region }], [scored])).outliers[0].buildUp;
  // The score loads fewer bins, and so less of the star's wings.
  expect(Math.abs(total.at(-1) / scored.significance - 1)).toBeLessThan(0.01);
  for (const curve of [total, steady]) expect(curve[30] / curve[60]).toBeCloseTo(Math.SQRT1_2, 1);
});

test("on the ladder, a template's score does not depend on which others are scored with it", () => {
  const isolated = { ...star, asiniS: 0, periodS: 0, tascGps: 0 };
  const sfts = simulated([isolated]);
  const others = [100.001, 100.099].map((frequencyHz) => ({ ...isolated, frequencyHz }));
  const [[alone], [among]] = [scoreOnLadder(sfts, [isolated]), scoreOnLadder(sfts, [isolated, ...others])];
  // Alone, it loses the wings beyond ten bins on both sides.
  expect(Math.abs(alone.significance / among.significance - 1)).toBeLessThan(0.02);
});

test("the noise model is shown in its band, and follows a bump in one detector", async () => {
  const raised = (hz) => Math.sqrt(1 + 3 / (1 + ((hz - 100.03) / 0.005) ** 2));
  const sfts = simulated([], {
    detectors: [
      { detector: "H1", startGps, sqrtSn: (hz) => 1e-23 * raised(hz) },
      { detector: "L1", startGps, sqrtSn: 1e-23 },
    ],
  });
  const { models } = await diagnose([{ sfts, region, settings: onPower({}) }], score(sfts, [star]));
  expect(models.map(({ detector, frequencyHz }) => [detector, frequencyHz[0], frequencyHz.at(-1)])).toEqual([
    ["H1", 100, 100.1],
    ["L1", 100, 100.1],
  ]);
  for (const { detector, frequencyHz, sqrtSn, modelSqrtSn } of models) {
    const truth = frequencyHz.map((hz) => 1e-23 * (detector === "H1" ? raised(hz) : 1));
    // The mean of 600 SFTs scatters by 2% in amplitude, and the model may leave what is under 5 such deviations.
    for (const values of [sqrtSn, modelSqrtSn])
      expect(Math.max(...values.map((value, bin) => Math.abs(value / truth[bin] - 1)))).toBeLessThan(0.1);
  }
});
