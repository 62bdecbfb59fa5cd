import { gridDistance, gridPoint } from "@skyhough/template-bank";
import { expect, test } from "vitest";
import { binsApart, DAY, REGIONS, STAR, START_GPS, simulatedRun, sourceOf } from "../../../validation/fixtures.js";
import { planSearch, score, search } from "../../../validation/power.js";
import { observationOf } from "../src/index.js";

const BOX = {
  frequencyHz: [170.22, 170.27],
  sky: { ...STAR, radiusRad: 0.15 },
  orbit: { asiniS: [0.9, 1.3], periodS: [86400, 87264] },
};
const PAPER = { preset: "paper", toplist: 500, threads: 1 };
const set = simulatedRun({ sources: [sourceOf(STAR, 1.8e-24)] });

test("option B gives one centroid near the signal, and a toplist of power on all SFTs", async () => {
  const { outliers, toplist, run } = await search(set, BOX, PAPER);
  expect(run.settings).toMatchObject({ statistic: "count", peakThreshold: 1.6, rescoredFraction: 0.05 });
  expect(score(set, toplist, PAPER)).toEqual(toplist);
  expect(outliers).toHaveLength(1);
  expect(binsApart(outliers[0], STAR, set[0])).toBeLessThan(0.5);

  const pointOf = (template) => gridPoint(template, observationOf(set));
  const members = toplist.filter((template) => gridDistance(pointOf(template), pointOf(toplist[0])) <= Math.sqrt(14));
  const weighted = (value) => members.reduce((sum, member) => sum + member.significance * value(member), 0);
  expect(outliers[0]).toMatchObject({
    significance: toplist[0].significance,
    members: members.length,
    summedSignificance: expect.closeTo(
      weighted(() => 1),
      6,
    ),
    asiniS: expect.closeTo(weighted(({ asiniS }) => asiniS) / weighted(() => 1), 9),
  });
});

test.each([
  ["detector", ["H1", "L1"]],
  ["time:3", ["time1", "time2", "time3"]],
])("option A by %s finds the signal in coincidence", async (datasets, names) => {
  const { outliers, toplist } = await search(set, BOX, { ...PAPER, datasets });
  expect(names.map((name) => toplist.filter(({ dataset }) => dataset === name).length)).toEqual(names.map(() => 500));
  expect(score(set, toplist, { ...PAPER, datasets })).toEqual(toplist);
  expect(binsApart(outliers[0], STAR, set[0])).toBeLessThan(1);
});

test("a dataset's significance is that of its SFTs alone, and option A drops what only one detector sees", async () => {
  const lopsided = [simulatedRun({ sources: [sourceOf(STAR, 5e-24)] })[0], simulatedRun()[1]];
  const { outliers, toplist } = await search(lopsided, BOX, { ...PAPER, datasets: "detector", toplist: 20 });
  expect(score([lopsided[0]], [{ ...toplist[0], dataset: undefined }], PAPER)[0].significance).toBeCloseTo(
    toplist[0].significance,
    9,
  );
  expect(toplist[0].significance).toBeGreaterThan(50);
  expect(outliers).toEqual([]);
});

test("the threshold and the three mismatches each change the search", async () => {
  const small = { ...BOX, frequencyHz: [170.26, 170.27], sky: { ...STAR, radiusRad: 0 } };
  const run = (changes) => search(set, small, { ...PAPER, toplist: 50, threads: 1, ...changes });
  const plain = await run({});
  // Ranked by power, a loud signal's templates pass the first stage at any threshold.
  const counted = async (peakThreshold) => (await run({ rankBy: "count", peakThreshold })).toplist;
  expect(await counted(3)).not.toEqual(await counted(1.6));
  for (const name of ["mismatchAsini", "mismatchOmega", "mismatchTasc"]) {
    // A quarter of the mismatch is half the step. Cells at the region's edges keep the count from doubling exactly.
    const ratio = (await run({ [name]: 0.1 })).run.templates / plain.run.templates;
    expect(ratio, name).toBeGreaterThan(1.6);
    expect(ratio, name).toBeLessThan(2.2);
  }
});

test.each([
  ["an isolated star", { asiniS: 0, periodS: 0, tascGps: 0 }, undefined],
  ["a star in a binary", {}, { asiniS: [1, 1.2], periodS: [86800, 87000] }],
])("the spin-down of %s is found", async (_, changes, orbit) => {
  const star = { ...STAR, ...changes, fdotHzPerS: -3e-9, epochGps: START_GPS };
  const data = simulatedRun({ sources: [sourceOf(star, 1.8e-24)] });
  const { outliers } = await search(
    data,
    { ...BOX, orbit, fdotHzPerS: [-5e-9, 1e-9], epochGps: START_GPS },
    { toplist: 100 },
  );
  expect(binsApart(outliers[0], star, data[0])).toBeLessThan(0.5);
  expect(outliers[0].epochGps).toBe(START_GPS);
});

test.each([
  [{ datasets: "detector" }, /option A.*two datasets/],
  [{ datasets: "time:1" }, /option A.*two datasets/],
  [{ rescoredFraction: 0 }, /rescoredFraction is 0,/],
  [{ rescoredFraction: 1.5 }, /rescoredFraction is 1.5/],
  [{ peakThreshold: 20 }, /peakThreshold is 20/],
  [{ medianBins: 100 }, /odd/],
  [{ literal: true, rescoredFraction: 1 }, /literal two stages.*smaller box/],
])("%j is refused", async (changes, message) => {
  await expect(search([set[0]], { ...BOX, sky: undefined }, { ...PAPER, ...changes })).rejects.toThrow(message);
});

test("a plan counts what the search runs, from SFTs or from their times alone", async () => {
  const region = { ...BOX, frequencyHz: [170.18, 170.22] };
  const starts = [];
  const { run } = await search(set, region, { toplist: 1, onStart: (start) => starts.push(start) });
  const times = { coherenceS: 900, detectors: set.map(({ detector, startGps }) => ({ detector, startGps })) };
  for (const plan of [await planSearch(set, region), await planSearch(times, region)]) {
    const { orbits, skyPositions } = starts[0];
    expect(plan).toMatchObject({
      templates: run.templates,
      orbits,
      skyPositions,
      frequencyBins: 37,
      bands: 2,
      warnings: [],
    });
    expect(plan.maxEccentricity).toBeCloseTo(DAY / (2 * 900 * 170.22 * 1.3 * 2 * Math.PI), 12);
    expect(Math.min(plan.estimatedCoreSeconds, plan.estimatedPeakBytes)).toBeGreaterThan(0);
  }
});

test("a plan warns of SFTs that are too long, orbits that do not show, and data that is too narrow", async () => {
  const warningsFor = async (changes) => (await planSearch(set, { ...BOX, ...changes })).warnings;
  expect(await warningsFor({ orbit: REGIONS.BS1 })).toEqual([expect.stringMatching(/too long.*263 s/)]);
  expect(await warningsFor({ orbit: { ...REGIONS.BS2, asiniS: [0.01, 0.5] }, frequencyHz: [170.3, 170.4] })).toEqual([
    expect.stringMatching(/less than a bin/),
    expect.stringMatching(/too narrow/),
  ]);
});
