import { join } from "node:path";
import { detectorMotion, lineOfSight } from "@skyhough/ephemeris";
import { nativeEngine } from "@skyhough/hough-native";
import { frequencyTrack } from "@skyhough/signal";
import { expect, test } from "vitest";
import { addTone, copyOf, passingTone, scaledTo, steadyTone, withSignals } from "../../../validation/artefacts.js";
import { binsApart, DAY, STAR, START_GPS, simulatedRun, sourceOf } from "../../../validation/fixtures.js";
import { bandLoader, mergeParts, score, search, searchParts, searchToFolder } from "../../../validation/power.js";
import { scratchFolder } from "../../../validation/scratch-folder.js";
import { uniformityOf } from "../../../validation/uniformity.js";
import { recordedSearch } from "../src/index.js";

const scratch = scratchFolder("outliers ");
const RUN = { days: 70, hours: 1.5, overlap: 0 };
const noise = simulatedRun(RUN);
const REGION = {
  frequencyHz: [170.2, 170.3],
  sky: { ...STAR, radiusRad: 0.1 },
  orbit: { asiniS: [1, 1.15], periodS: [86850, 86950] },
};
const OPTIONS = { toplist: 300, threads: 1 };
/** The running median leaves lines in the data, for the vetoes. */
const MEDIAN = { ...OPTIONS, noiseModel: "median" };
const OTHER = { ...STAR, frequencyHz: 170.2512, raRad: 2.05, asiniS: 1.03, tascGps: STAR.tascGps + 30_000 };
const signal = (significance, template = STAR) => scaledTo(significance, sourceOf(template, 3e-24), noise);
const isAt = (outlier, template) => binsApart(outlier, template, noise[0]) < 1;
/** Noise gives 7σ in about one of a thousand such searches. */
const loudOf = ({ outliers }) => outliers.filter(({ significance }) => significance > 7);

async function countingSweeps(set, options) {
  const [native, counted] = [nativeEngine(), { sweeps: 0 }];
  const engine = { ...native, load: (rows) => ++counted.sweeps && native.load(rows) };
  return { ...(await search(set, REGION, { ...OPTIONS, ...options, engine })), ...counted };
}

test("a signal of 12σ is one outlier from one sweep, which noise would not give and no veto labels", async () => {
  const result = await countingSweeps(withSignals(noise, signal(12)));
  expect(result.sweeps).toBe(1);
  expect(loudOf(result)).toEqual([expect.objectContaining({ ...result.toplist[0], vetoes: [] })]);
  const chances = result.outliers.map(({ falseAlarmProbability }) => falseAlarmProbability);
  expect(chances[0]).toBeLessThan(1e-6);
  expect(chances).toEqual(chances.toSorted((a, b) => a - b));
});

test("100σ does not hide 10σ, however the search is stopped or split", async () => {
  const set = withSignals(noise, signal(100), signal(10, OTHER));
  const result = await countingSweeps(set);
  const [loud, weak, ...rest] = loudOf(result);
  expect([result.sweeps, isAt(loud, STAR), isAt(weak, OTHER), rest]).toEqual([2, true, true, []]);
  expect([loud.vetoes, weak.vetoes]).toEqual([[], []]);
  expect(weak.significance).toBeLessThan(13);
  expect(weak.unmaskedSignificance).toBe(score(set, [weak])[0].significance);
  expect((await countingSweeps(set, { sweeps: 1 })).outliers.some((each) => isAt(each, OTHER))).toBe(false);
  expect((await countingSweeps(set, { outliers: 1 })).sweeps).toBe(1);

  const [controller, folder] = [new AbortController(), join(scratch, "stopped")];
  let swept = false;
  const onProgress = (done) => {
    if (swept) controller.abort(new Error("in the second sweep"));
    swept ||= done === 1;
  };
  await expect(
    searchToFolder(set, REGION, folder, { ...OPTIONS, signal: controller.signal, onProgress }),
  ).rejects.toThrow("second sweep");
  expect((await searchToFolder(set, REGION, folder, { ...OPTIONS, threads: 2 })).outliers).toEqual(result.outliers);

  const { band, units } = bandLoader(set, REGION, OPTIONS)(1702);
  const folders = [0, 1].map((i) => join(scratch, `part${i}`));
  await searchParts(set, REGION, [{ band, firstUnit: 0, endUnit: 1 }], folders[0], OPTIONS);
  await searchParts(set, REGION, [{ band, firstUnit: 1, endUnit: units }], folders[1], OPTIONS);
  expect((await mergeParts(set, REGION, () => folders, OPTIONS)).outliers).toEqual(result.outliers);
});

test("under the median, an unlisted line is one labelled outlier, and a signal that crosses it is found and passes", async () => {
  const set = withSignals(noise, signal(12));
  addTone(set[0], steadyTone(170.2477, 50));
  const [line, star, ...rest] = loudOf(await search(set, REGION, MEDIAN));
  expect(line.vetoes).toEqual(expect.arrayContaining(["line", "single-detector"]));
  expect([isAt(star, STAR), star.vetoes, rest]).toEqual([true, [], []]);
});

test.each([{}, { preset: "paper" }, { datasets: "detector" }])(
  "with %j, a line in both detectors is labelled",
  async (options) => {
    const set = copyOf(noise);
    for (const series of set) addTone(series, steadyTone(170.2477, 10));
    expect((await search(set, REGION, { ...MEDIAN, outliers: 1, ...options })).outliers[0].vetoes).toContain("line");
  },
);

test("a disturbance that lasts five days fails χ²", async () => {
  const set = copyOf(noise);
  for (const series of set) addTone(series, passingTone(170.2477, 100, START_GPS + 20 * DAY, 5 * DAY));
  expect((await search(set, REGION, { ...MEDIAN, outliers: 1 })).outliers[0].vetoes).toContain("chi-squared");
});

test.each([{}, { preset: "deep", mismatch: 0.4 }, { statistic: "count" }])(
  "with %j, the noise model takes lines out and lists them, and a signal that crosses them is the only outlier of one sweep",
  async (options) => {
    const set = withSignals(noise, signal(12));
    // This one is on a bin, so its wings show only between the bins.
    addTone(set[0], steadyTone(153_223 / 900, 50));
    for (const series of set) addTone(series, passingTone(170.2804, 100, START_GPS + 20 * DAY, 5 * DAY));
    const result = await countingSweeps(set, options);
    expect(loudOf(result).map((each) => [isAt(each, STAR), each.vetoes])).toEqual([[true, []]]);
    expect(result.sweeps).toBe(1);
    const holds = (hz) => result.run.foundLines.filter(({ lowHz, highHz }) => lowHz < hz && hz < highHz);
    expect(holds(153_223 / 900)).toMatchObject([{ band: 1702, detector: "H1", kind: "steady" }]);
    expect(holds(170.2804)).toMatchObject(["H1", "L1"].map((detector) => ({ detector, kind: "changing" })));
  },
);

test("glitches in one SFT of twenty, which the noise model passes over, are clipped in the search too", async () => {
  const set = copyOf(noise);
  for (const { data, startGps } of set)
    for (let sft = 3; sft < startGps.length; sft += 20) data.set(sft, 120 + (sft % 23), 0, 1e-20);
  // One whole glitch is worth 75σ, and a clipped one 0.7σ.
  expect((await search(set, REGION, OPTIONS)).toplist[0].significance).toBeLessThan(20);
});

test("a bump that the median leaves, and a line that swings like an orbit, are disturbances", async () => {
  const bumpy = copyOf(noise);
  for (const { data } of bumpy)
    data.data.forEach((value, at) => {
      data.data[at] = value * Math.sqrt(1 + 0.8 * Math.exp(-((((at >> 1) % 270) - 135) ** 2) / 200));
    });
  const vetoesOf = async (set, region) => (await search(set, region, { ...MEDIAN, outliers: 1 })).outliers[0].vetoes;
  expect(await vetoesOf(bumpy, REGION)).toContain("disturbance");
  const swinging = copyOf(noise);
  const frequencyHz = (gps) => 170.25 * (1 - 7.7e-5 * Math.cos((2 * Math.PI * gps) / 86900));
  for (const series of swinging) addTone(series, { frequencyHz, power: () => 1.5 });
  const pole = { raRad: 1.5 * Math.PI, decRad: 1.1617, radiusRad: 0.1 };
  expect(await vetoesOf(swinging, { ...REGION, sky: pole })).toContain("disturbance");
});

test("a line that follows a star's track, but not its antenna pattern, is a disturbance", async () => {
  const set = copyOf(noise);
  for (const series of set) {
    const motion = detectorMotion(
      series.detector,
      series.startGps.map((gps) => gps + 450),
    );
    const track = frequencyTrack(STAR, lineOfSight(motion, STAR));
    addTone(series, { frequencyHz: (gps) => track[series.startGps.indexOf(gps)], power: () => 1.5 });
  }
  const [first] = (await search(set, REGION, { ...MEDIAN, outliers: 1, sweeps: 1 })).outliers;
  expect([isAt(first, STAR), first.vetoes]).toEqual([true, ["disturbance"]]);
});

test("a band with no usable noise is named as left out, and data that is too short gets the median, with a note", async () => {
  const dead = copyOf(noise);
  for (const { data } of dead) data.data.fill(0);
  for (const [set, lines] of [
    [dead, []],
    [noise, [{ lowHz: 170, highHz: 171 }]],
  ]) {
    const { outliers, run } = await search(set, REGION, { ...OPTIONS, lines });
    expect([outliers, run.leftOut]).toEqual([[], [{ band: 1702, reason: expect.any(String) }]]);
    expect(run.warnings.join()).toContain("170.2 Hz is left out");
  }
  const short = simulatedRun({ days: 3 });
  const [pooled, median] = [await search(short, REGION, OPTIONS), await search(short, REGION, MEDIAN)];
  expect(pooled.toplist).toEqual(median.toplist);
  expect(pooled.run.warnings).toEqual([expect.stringContaining("running median"), ...median.run.warnings]);
});

test("a loud signal that moves by two bins, and so shows as a line, is not taken for one", async () => {
  const star = { ...STAR, frequencyHz: 50.05, asiniS: 0.6 };
  const set = simulatedRun({ days: 8, bandHz: [49.9, 50.2], sources: [sourceOf(star, 6e-24)] });
  const region = { ...REGION, frequencyHz: [50, 50.1], orbit: { ...REGION.orbit, asiniS: [0.5, 0.7] } };
  const { outliers, run } = await search(set, region, { ...OPTIONS, outliers: 1 });
  expect(run.warnings.join()).toContain("Suspect lines");
  expect(outliers[0].vetoes).toEqual([]);
});

test("a loud isolated star that hardly moves, but shows its antenna pattern, is not taken for a line", async () => {
  const still = { frequencyHz: 40.05, raRad: 1.5 * Math.PI, decRad: 1.1, asiniS: 0, periodS: 0, tascGps: 0 };
  const set = simulatedRun({ ...RUN, bandHz: [39.9, 40.2], sources: [sourceOf(still, 4e-24)] });
  const region = { frequencyHz: [40, 40.1], sky: { ...still, radiusRad: 0 }, fdotHzPerS: [0, 0] };
  const { outliers, run } = await search(set, region, { ...OPTIONS, outliers: 1 });
  expect(run.warnings.join()).toContain("Suspect lines");
  expect([isAt(outliers[0], still), outliers[0].vetoes]).toEqual([true, []]);
});

test("a hardware injection is labelled, even from outside the region, and its record gives the search back", async () => {
  const outside = { ...STAR, asiniS: 0, periodS: 0, tascGps: 0 };
  const set = withSignals(noise, signal(100, outside), signal(14, OTHER));
  const result = await search(set, REGION, { ...OPTIONS, hardwareInjections: [outside] });
  expect(loudOf(result).map((each) => [isAt(each, OTHER), each.vetoes.includes("hardware-injection")])).toEqual([
    [false, true],
    [true, false],
  ]);
  expect(recordedSearch(JSON.parse(JSON.stringify(result.run))).settings.hardwareInjections).toEqual([outside]);
});

test("one template has the chance of one trial, and minSignificance can leave no outlier", async () => {
  const pin = (value) => [value, value];
  const orbit = { asiniS: pin(STAR.asiniS), periodS: pin(STAR.periodS), tascGps: pin(STAR.tascGps) };
  const region = { frequencyHz: pin(STAR.frequencyHz), sky: { ...STAR, radiusRad: 0 }, orbit };
  const chances = [];
  for (let seed = 0; seed < 40; seed++) {
    const { outliers } = await search(simulatedRun({ days: 5, seed }), region, OPTIONS);
    chances.push(outliers[0].falseAlarmProbability);
  }
  const { distance, limit } = uniformityOf(chances);
  expect(distance).toBeLessThan(limit);
  expect((await search(noise, region, { ...OPTIONS, minSignificance: 6 })).outliers).toEqual([]);
});

test("in noise, the first outlier's false-alarm probability is uniform", async () => {
  const chances = [];
  for (let seed = 0; seed < 50; seed++) {
    const { outliers } = await search(simulatedRun({ ...RUN, hours: 0.5, seed }), REGION, { ...OPTIONS, outliers: 1 });
    chances.push(outliers[0].falseAlarmProbability);
  }
  const { distance, limit } = uniformityOf(chances);
  expect(distance).toBeLessThan(limit);
});

test.each([
  { sweeps: 0 },
  { clustering: "near" },
  { trackRadius: -1 },
  { hardwareInjections: [{ ...STAR, decRad: 9 }] },
])("%j is refused", (options) => expect(search(noise, REGION, options)).rejects.toThrow(/but it must be/));
