import { join } from "node:path";
import { middleGps } from "@skyhough/template-bank";
import { expect, test } from "vitest";
import { binsApart, STAR, simulatedRun, sourceOf } from "../../../validation/fixtures.js";
import {
  bandLoader,
  mergeParts,
  planSearch,
  score,
  search,
  searchParts,
  searchToFolder,
} from "../../../validation/power.js";
import { scratchFolder } from "../../../validation/scratch-folder.js";
import { observationOf, readResults, recordedSearch } from "../src/index.js";

const cwd = scratchFolder();
const RUN = { days: 20, hours: 3, overlap: 0 };
const middle = middleGps(observationOf(simulatedRun({ ...RUN, bandHz: [170, 170.01] })));
// Its periapsis is at the wrap.
const star = { ...STAR, tascGps: middle + 5000, eccentricity: 0.41, argpRad: 6.27 };
const set = simulatedRun({ ...RUN, sources: [sourceOf(star, 3e-24)] });
const CIRCLES = { asiniS: [1.05, 1.15], periodS: [86880, 86920], tascGps: [middle + 4200, middle + 5800] };
const REGION = {
  frequencyHz: [170.235, 170.25],
  sky: { raRad: STAR.raRad, decRad: STAR.decRad, radiusRad: 0 },
  orbit: { ...CIRCLES, eccentricity: [0.33, 0.47], argpRad: [-0.3, 0.3] },
};
const OPTIONS = { threads: 1, toplist: 50, outliers: 1 };
const whole = await searchToFolder(set, REGION, join(cwd, "whole"), OPTIONS);

test("an eccentric bank finds the signal that a circular bank loses, and score reproduces its toplist", async () => {
  const [[truth], [best]] = [score(set, [star]), whole.outliers];
  expect(best.significance / truth.significance).toBeGreaterThan(0.8);
  // Half a step along five orbital axes, 0.174 bin each, and half a bin in frequency.
  expect(binsApart(best, star, set[0])).toBeLessThan(Math.hypot(0.174 * Math.sqrt(5), 0.5));
  const circular = await search(set, { ...REGION, orbit: CIRCLES }, OPTIONS);
  // By validation/benchmarks/eccentricity-loss.ts, the two banks keep about 0.5 and 0.88.
  expect(circular.toplist[0].significance / best.significance).toBeLessThan(0.7);
  expect(score(set, whole.toplist)).toEqual(whole.toplist);
  expect(readResults(join(cwd, "whole")).toplist).toEqual(whole.toplist);
});

test.each(["reference", "wasm"])("the %s engine gives the same", async (engine) => {
  expect((await search(set, REGION, { ...OPTIONS, engine })).toplist).toEqual(whole.toplist);
});

test("the record rebuilds the search, whose parts merge to the whole", async () => {
  const { region, settings } = recordedSearch(readResults(join(cwd, "whole")).run);
  expect(region).toEqual(REGION);
  const [options, folders] = [{ ...settings, threads: 1 }, ["a", "b"].map((name) => join(cwd, name))];
  const { units } = bandLoader(set, region, settings)(1702);
  await searchParts(set, region, [{ band: 1702, firstUnit: 0, endUnit: 1 }], folders[0], options);
  await searchParts(set, region, [{ band: 1702, firstUnit: 1, endUnit: units }], folders[1], options);
  expect((await mergeParts(set, region, () => folders, options)).outliers).toEqual(whole.outliers);
  const other = { ...REGION, orbit: { ...REGION.orbit, argpRad: [0, 0.3] } };
  await expect(searchToFolder(set, other, join(cwd, "whole"), OPTIONS)).rejects.toThrow(/holds a search with argpRad/);
});

test("deep refines the ellipse, and keeps a pinned one", async () => {
  const deep = { ...OPTIONS, preset: "deep", mismatch: 0.4 };
  const [[truth], { outliers }] = [score(set, [star], deep), await search(set, REGION, deep)];
  const [onGrid] = (await search(set, REGION, { ...deep, refine: false })).outliers;
  expect(outliers[0].significance).toBeGreaterThan(Math.max(onGrid.significance, 0.99 * truth.significance));
  expect(Math.abs(outliers[0].argpRad - onGrid.argpRad)).toBeGreaterThan(0);
  const orbit = { ...CIRCLES, eccentricity: [0.41, 0.41], argpRad: [6.27, 6.27] };
  const pinned = await search(set, { ...REGION, orbit }, deep);
  expect(pinned.outliers[0]).toMatchObject({ eccentricity: 0.41, argpRad: 6.27 });
});

test("the paper's centroid follows the wrap of the periapsis", async () => {
  const { outliers } = await search(set, REGION, { ...OPTIONS, preset: "paper" });
  expect(Math.cos(outliers[0].argpRad - star.argpRad)).toBeGreaterThan(Math.cos(0.1));
  expect(outliers[0].eccentricity).toBeCloseTo(star.eccentricity, 1);
});

test("plan counts the same templates", async () => {
  expect((await planSearch(set, REGION, OPTIONS)).templates).toBe(whole.run.templates);
});

test("a range of t_asc 4000 orbits before the data finds the star, and does not hold refinement back", async () => {
  const known = { ...STAR, periodS: 86900.13, tascGps: middle - 4000 * 86900 };
  const data = simulatedRun({ ...RUN, sources: [sourceOf(known, 3e-24)] });
  const orbit = { asiniS: [1, 1.2], periodS: [86899.8, 86900.2], tascGps: [known.tascGps - 50, known.tascGps + 250] };
  const deep = { ...OPTIONS, preset: "deep" };
  const { outliers } = await search(data, { ...REGION, orbit }, deep);
  expect(outliers[0].significance / score(data, [known], deep)[0].significance).toBeGreaterThan(0.98);
  expect(binsApart(outliers[0], known, data[0])).toBeLessThan(0.15);
});
