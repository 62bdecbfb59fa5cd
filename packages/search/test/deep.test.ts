import { bandOf } from "@skyhough/template-bank";
import seedrandom from "seedrandom";
import { expect, test } from "vitest";
import {
  binsApart,
  meanAndDeviation,
  REGIONS,
  randomTemplate,
  STAR,
  simulatedRun,
  sourceOf,
} from "../../../validation/fixtures.js";
import { planSearch, score, search } from "../../../validation/power.js";

const DEEP = { preset: "deep", threads: 1, toplist: 200, outliers: 2 };
const BOX = {
  frequencyHz: [170.235, 170.25],
  sky: { raRad: STAR.raRad + 0.03, decRad: STAR.decRad, radiusRad: 0.1 },
  orbit: { asiniS: [1, 1.2], periodS: [86700, 87100] },
};
const set = simulatedRun({ days: 40, hours: 2, sources: [sourceOf(STAR, 4e-24)] });
const refined = await search(set, BOX, DEEP);

test("deep wins back the leaked power, and its refinement the rest", async () => {
  const [[whole], [truth]] = [score(set, [STAR]), score(set, [STAR], DEEP)];
  // Mean sinc² is 0.774 over a bin and 0.983 over a quarter, and 16 taps keep 0.987. Overlapping SFTs then correlate more.
  expect(truth.significance / whole.significance).toBeGreaterThan(1.18);
  expect(truth.significance / whole.significance).toBeLessThan(1.28);
  const grid = await search(set, BOX, { ...DEEP, refine: false });
  expect(refined.outliers[0].significance).toBeGreaterThan(grid.outliers[0].significance);
  expect(refined.outliers[0].significance / truth.significance).toBeGreaterThan(0.985);
  expect(binsApart(refined.outliers[0], STAR, set[0])).toBeLessThan(0.1);
});

test("score reproduces a deep toplist, with masked lines, and threads do not change it", async () => {
  const options = { ...DEEP, lines: [{ lowHz: 170.24, highHz: 170.241, detector: "H1" }] };
  const { toplist } = await search(set, BOX, options);
  expect(score(set, toplist, options)).toEqual(toplist);
  expect((await search(set, BOX, { ...options, threads: 2, engine: "wasm" })).toplist).toEqual(toplist);
});

test("refinement keeps pinned values, and stays in its band", async () => {
  const star = { ...STAR, frequencyHz: 170.1999 };
  const orbit = { asiniS: [1, 1.2], periodS: [star.periodS, star.periodS] };
  const region = { frequencyHz: [170.2, 170.21], sky: { ...BOX.sky, radiusRad: 0 }, orbit };
  const data = simulatedRun({
    days: 20,
    hours: 2,
    bandHz: [170.05, 170.35],
    sources: [sourceOf({ ...star, ...region.sky }, 1e-23)],
  });
  const [best] = (await search(data, region, DEEP)).toplist;
  expect(best).toMatchObject({ raRad: region.sky.raRad, decRad: region.sky.decRad, periodS: star.periodS });
  expect(bandOf(best.frequencyHz)).toBe(1702);
  expect(best.asiniS).toBeCloseTo(star.asiniS, 1.7);
});

test("in noise, deep's significance has mean 0 and deviation 1", () => {
  const random = seedrandom("deep");
  const scores = Array.from({ length: 12 }, (_, seed) => {
    const templates = Array.from({ length: 400 }, () => randomTemplate(random, [170.2, 170.3], REGIONS.BS2));
    return score(simulatedRun({ seed, days: 12 }), templates, DEEP).map(({ significance }) => significance);
  });
  const { mean, deviation } = meanAndDeviation(scores.flat());
  expect(Math.abs(mean)).toBeLessThan(0.1);
  expect(Math.abs(deviation - 1)).toBeLessThan(0.05);
});

test("plan counts deep's templates as the search does", async () => {
  const plan = await planSearch(set, BOX, DEEP);
  expect(plan.templates).toBe(refined.run.templates);
  expect(plan.resolution.frequencyHz).toBe(1 / 1800);
  expect(plan.estimatedCoreSeconds).toBeGreaterThan(0);
});

test.each([
  [{ frequencyFactor: 3 }, /must be 1, 2 or 4/],
  [{ statistic: "count" }, /take whole bins/],
  [{ literal: true }, /take whole bins/],
])("%o is refused", async (change, message) => {
  await expect(search(set, BOX, { ...DEEP, ...change })).rejects.toThrow(message);
  expect(() => score(set, [STAR], { ...DEEP, ...change })).toThrow(message);
});
