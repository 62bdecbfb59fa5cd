import { referenceEngine } from "@skyhough/hough";
import { ladderOf } from "@skyhough/ladder";
import { bandBlocks, networkSignificance } from "@skyhough/network";
import { bandSeries, plainNoise } from "@skyhough/noise";
import { segmentMetric, templateBank } from "@skyhough/template-bank";
import { expect, test } from "vitest";
import { START_GPS, simulatedRun, sourceOf } from "../../../validation/fixtures.js";

const STAR = {
  frequencyHz: 170.2431,
  raRad: 2.1,
  decRad: -0.6,
  asiniS: 1.1,
  periodS: 130_000,
  tascGps: START_GPS + 200_000,
};
const sfts = simulatedRun({ days: 5, hours: 14, overlap: 0, sources: [sourceOf(STAR, 3e-24)] });
// A flat level, as the kernel's unit is the deviation at the band's mean gain.
const bins = { first: 153_170, end: 153_270 };
const blocks = bandBlocks(bandSeries(sfts, { bins, noise: plainNoise(sfts, { bins }) }), {
  blockS: 450,
  oversampling: 8,
});
const span = { coherenceS: 1800, startGps: START_GPS, endGps: sfts[1].startGps.at(-1) + 900 };
const region = {
  frequencyHz: [170.24, 170.25],
  sky: { ...STAR, radiusRad: 0.1 },
  orbit: { asiniS: [1, 1.2], periodS: [129_000, 131_000] },
};
const bank = templateBank(region, { ...span, metric: segmentMetric(sfts, span) });
const climb = (template, lastS, onPass) =>
  ladderOf(blocks, referenceEngine.loadCells(blocks), bank, lastS)(
    [template],
    [template],
    { climbing: 1, surviving: 1 },
    onPass,
  );

test.each([
  ["a circular orbit", STAR],
  [
    "an eccentric one that spins down",
    { ...STAR, eccentricity: 0.01, argpRad: 2, fdotHzPerS: -1e-10, epochGps: bank.epochGps },
  ],
])("the kernel scores %s as the exact statistic does", (_, template) => {
  // The kernel takes the nearest cell. That loses 0.4%, and changes the noise by 0.7% of this star.
  const ratio = climb(template, 1800).scored[0].significance / networkSignificance(blocks, 1800, template);
  expect(Math.abs(ratio - 0.996)).toBeLessThan(0.02);
});

test.each([
  ["frequency", { frequencyHz: STAR.frequencyHz + 1.2e-4 }],
  ["the sky", { decRad: STAR.decRad + 0.012 }],
  ["a_p", { asiniS: 1.12 }],
  ["the period", { periodS: 130_300 }],
  ["t_asc", { tascGps: STAR.tascGps + 400 }],
])("one step takes back most of a miss in %s", (_, miss) => {
  const [peak, merits] = [networkSignificance(blocks, 1800, STAR), []];
  const { scored } = climb({ ...STAR, ...miss }, 1800, (_, [{ merit }]) => merits.push(merit));
  const lost = peak - scored[0].significance;
  expect(lost / peak).toBeGreaterThan(0.04);
  expect(peak - merits[1]).toBeLessThan(lost / 4);
});
