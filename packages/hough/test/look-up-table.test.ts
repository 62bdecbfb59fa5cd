import { lineOfSight, meanPosition } from "@skyhough/ephemeris";
import { nonOverlappingRows, peakmap, powerMap, selectRows, skyWeights } from "@skyhough/peakmap";
import { observedSpanGps } from "@skyhough/sft";
import { bankTemplates, templateBank } from "@skyhough/template-bank";
import { expect, test } from "vitest";
import { meanAndDeviation, STAR, simulatedRun, sourceOf } from "../../../validation/fixtures.js";
import {
  antennaWeighted,
  houghMap,
  lookUpTable,
  referenceEngine,
  scoreTemplates,
  searchBank,
  sumMap,
  unitsOf,
} from "../src/index.js";
import { plannerOf } from "../src/plans.js";

const set = simulatedRun({ days: 100, hours: 1, sources: [sourceOf(STAR, 2.5e-24)] });
const power = powerMap(set, { bins: { first: 153160, end: 153280 } });
const countsOf = (map) =>
  peakmap(selectRows(map, nonOverlappingRows(map.rows, 900)), { kind: "count", peakThreshold: 1.6 });
const counts = countsOf(power);
const [startGps, endGps] = observedSpanGps(set);
const bank = templateBank(
  {
    frequencyHz: [STAR.frequencyHz, STAR.frequencyHz],
    sky: { ...STAR, radiusRad: 0.15 },
    orbit: { asiniS: [1, 1.2], periodS: [86850, 86950], tascGps: [STAR.tascGps - 1500, STAR.tascGps + 1500] },
  },
  { coherenceS: 900, startGps, endGps },
);
const patch = bank.patches.reduce((a, b) => (b.length > a.length ? b : a));
const table = lookUpTable(counts, patch, STAR.frequencyHz);

test("the first stage takes every other half-overlapped SFT", () => {
  expect([power.power.shape[0], counts.cells.shape[0]]).toEqual([1400, 800]);
  expect(counts.overlaps.earlier).toHaveLength(0);
});

test("a Hough map equals the weighted number count, summed directly for each pixel", () => {
  const centre = meanPosition(patch);
  const [weights, { delayS, gpsSeconds }] = [skyWeights(counts, centre), lineOfSight(counts.motion, centre)];
  const [bin, omega] = [STAR.frequencyHz * 900, (2 * Math.PI) / STAR.periodS];
  const expected = patch.map((pixel) => {
    const { doppler } = lineOfSight(counts.motion, pixel);
    const terms = weights.map((weight, row) => {
      const emitted = Math.round(
        bin * (1 - STAR.asiniS * omega * Math.cos(omega * (gpsSeconds[row] + delayS[row] - STAR.tascGps))),
      );
      return weight * counts.cells.get(row, emitted + Math.round(bin * doppler[row]) - 153160);
    });
    return expect.closeTo(terms.reduce((a, b) => a + b) / Math.hypot(...weights), 8);
  });
  expect([...houghMap(counts, table, STAR)]).toEqual(expected);
});

/** The share of cells that a patch's sums do not have in common with the Hough maps, and with the exact tracks: in noise, 1 − their correlation. */
async function unshared(literal) {
  const counts = countsOf(powerMap(simulatedRun({ days: 100, hours: 1 }), { bins: power.bins }));
  const table = lookUpTable(counts, patch, STAR.frequencyHz);
  const sums = sumMap(counts);
  const planner = plannerOf(unitsOf(bank, { literal }), 0, antennaWeighted(sums));
  const [values, templates, kinds] = [[], [], new Set()];
  for (const { firstIndex, ...plan } of planner.plans(patch)) {
    const best = await referenceEngine.load(sums).run({ ...plan, keep: 1e5, floor: -Infinity });
    kinds.add(plan.kind);
    values.push(...best.sums);
    templates.push(...Array.from(best.indices, (index) => planner.templateAt(patch, firstIndex + index)));
  }
  const maps = new Map();
  const hough = templates.map(({ raRad, decRad, ...source }) => {
    const key = JSON.stringify(source);
    if (!maps.has(key)) maps.set(key, houghMap(counts, table, source));
    return maps.get(key)[patch.findIndex((pixel) => pixel.raRad === raRad && pixel.decRad === decRad)];
  });
  const share = (others) => {
    const [a, b] = [values, others].map(meanAndDeviation);
    const covariance = meanAndDeviation(values.map((value, i) => (value - a.mean) * (others[i] - b.mean))).mean;
    return 1 - covariance / (a.deviation * b.deviation);
  };
  return {
    kinds: [...kinds],
    hough: share(hough),
    exact: share(scoreTemplates(counts, templates).map((t) => t.significance)),
  };
}

test("the literal first stage sums the Hough maps, up to the rounding of cells and weights", async () => {
  expect((await unshared(true)).hough).toBeLessThan(1e-3);
});

test("the fold follows both the Hough maps and the direct sums", async () => {
  const { kinds, hough, exact } = await unshared(false);
  expect(kinds).toEqual(["fold"]);
  // Tracks that differ by σ bins part in σ √(2/π) of their cells. The fold errs by up to 0.36 bin.
  expect(exact).toBeLessThan(0.29);
  // Rounding twice, as the table does, changes a quarter of the cells; at worst those are other cells.
  expect(hough).toBeLessThan(exact + 0.25);
});

test("the literal two stages rescore the best fraction of each unit by power on all SFTs, and the fast path finds their best", async () => {
  const exact = peakmap(power);
  const options = { firstStage: counts, rescoredFraction: 0.05 };
  const literal = await searchBank(bank, exact, referenceEngine, { ...options, literal: true });
  const share = 0.05 * [...bankTemplates(bank)].length;
  expect(literal.length - share).toBeGreaterThanOrEqual(0);
  expect(literal.length - share).toBeLessThan(unitsOf(bank).count);
  expect(scoreTemplates(exact, literal)).toEqual(literal);
  expect((await searchBank(bank, exact, referenceEngine, { ...options, shortlist: 1 }))[0]).toEqual(literal[0]);
});

test.each(["first", "second"])(
  "ranked by the %s stage, the fast path rescores nothing that noise's best N_C would not hold",
  async (rankBy) => {
    const quiet = powerMap(simulatedRun({ days: 100, hours: 1 }), { bins: power.bins });
    const firstStage = countsOf(quiet);
    const found = await searchBank(bank, peakmap(quiet), referenceEngine, {
      firstStage,
      rankBy,
      rescoredFraction: 0.05,
    });
    const significances = scoreTemplates(firstStage, found).map(({ significance }) => significance);
    // The best 5% of a Gaussian start at 1.645, and their mean is 2.06. Folded sums share 0.7 of their cells, or more.
    if (rankBy === "second") expect(Math.min(...significances)).toBeGreaterThan(1.644);
    expect(meanAndDeviation(significances).mean).toBeGreaterThan(rankBy === "second" ? 1.645 : 1);
  },
);
