import { bandOutliers, bySignificance } from "@skyhough/results";
import { expect, test } from "vitest";
import { scaledTo, withSignals } from "../../../validation/artefacts.js";
import { binsApart, STAR, simulatedRun, sourceOf } from "../../../validation/fixtures.js";
import { search } from "../../../validation/power.js";

const noise = simulatedRun({ days: 60, hours: 2, overlap: 0, bandHz: [170.1, 170.5] });
const REGION = {
  frequencyHz: [170.27, 170.33],
  sky: { ...STAR, radiusRad: 0 },
  orbit: { asiniS: [1, 1.2], periodS: [86900, 86900] },
};
const OPTIONS = { threads: 1, toplist: 200, outliers: 3 };
/** The noise of this search gives about 4. */
const LOUD = 6;

const star = (significance, frequencyHz, changes = {}) =>
  scaledTo(significance, sourceOf({ ...STAR, frequencyHz, ...changes }, 4e-24), noise);
const loudOf = (outliers) => outliers.filter(({ significance }) => significance > LOUD);

test.each([
  ["on the edge", 12, 170.2995, {}],
  ["whose sidelobes have other parameters", 150, 170.2925, {}],
  ["under the paper's preset", 150, 170.2925, { preset: "paper", outliers: 1 }],
])("a star %s is one outlier, and what each band found is kept", async (_, significance, frequencyHz, changes) => {
  const [source, options] = [star(significance, frequencyHz), { ...OPTIONS, ...changes }];
  const set = withSignals(noise, source);
  const { outliers } = await search(set, REGION, options);
  expect(loudOf(outliers)).toHaveLength(1);
  expect(binsApart(outliers[0], source, set[0])).toBeLessThan(1);

  const below = await search(set, { ...REGION, frequencyHz: [170.27, 170.3] }, options);
  const above = await search(set, { ...REGION, frequencyHz: [170.3, 170.33] }, options);
  for (const alone of [below, above]) expect(loudOf(alone.outliers)).not.toEqual([]);
  expect(bandOutliers(outliers).sort(bySignificance)).toEqual(
    [...below.outliers, ...above.outliers].sort(bySignificance),
  );
});

test("two stars whose tracks cross from the two sides of an edge stay two", async () => {
  const stars = [star(80, 170.297), star(12, 170.304, { tascGps: STAR.tascGps + 30_000 })];
  const set = withSignals(noise, ...stars);
  const { outliers } = await search(set, REGION, OPTIONS);
  expect(loudOf(bandOutliers(outliers)).length).toBeGreaterThan(2);
  expect(loudOf(outliers).map((outlier, i) => binsApart(outlier, stars[i], set[0]) < 1)).toEqual([true, true]);
});
