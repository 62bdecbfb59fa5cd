import { antennaPatterns, lineOfSight } from "@skyhough/ephemeris";
import { peakmap, powerMap, rowsOf } from "@skyhough/peakmap";
import { observedSpanGps } from "@skyhough/sft";
import { bankCounts, bankTemplates, templateBank } from "@skyhough/template-bank";
import { describe, expect, test } from "vitest";
import {
  DAY,
  meanAndDeviation,
  REGIONS,
  STAR,
  START_GPS,
  simulatedRun,
  sourceOf,
} from "../../../validation/fixtures.js";
import {
  antennaWeighted,
  mapOptions,
  referenceEngine,
  scoreTemplates,
  searchBank,
  sumMap,
  unitAt,
  unitsOf,
} from "../src/index.js";
import { plannerOf } from "../src/plans.js";

const MIDDLE_GPS = START_GPS + 10 * DAY;
const HERE = { raRad: STAR.raRad, decRad: STAR.decRad, radiusRad: 0 };

function prepared(set, region) {
  const [startGps, endGps] = observedSpanGps(set);
  const bank = templateBank(
    { frequencyHz: [170.235, 170.25], sky: HERE, ...region },
    { coherenceS: 900, startGps, endGps },
  );
  const rows = rowsOf(set);
  return { bank, map: peakmap(powerMap(set, { ...mapOptions(bank, rows.motion), rows })) };
}

test("significance equals the statistic written out from the SFTs", () => {
  const set = simulatedRun({ overlap: 0, hours: 6, sources: [sourceOf(STAR, 2e-24)] });
  let [sum, squares] = [0, 0];
  for (const series of set) {
    const { motion } = rowsOf([series]);
    const { delayS, doppler } = lineOfSight(motion, STAR);
    const { plus, cross } = antennaPatterns(motion, STAR);
    motion.gpsSeconds.forEach((gps, sft) => {
      const power = Array.from(
        { length: 270 },
        (_, bin) => series.data.get(sft, bin, 0) ** 2 + series.data.get(sft, bin, 1) ** 2,
      );
      const noise = (bin) => Float64Array.from(power.slice(bin - 50, bin + 51)).sort()[50] / 0.6980731694;
      const omega = (2 * Math.PI) / STAR.periodS;
      const shift = doppler[sft] - STAR.asiniS * omega * Math.cos(omega * (gps + delayS[sft] - STAR.tascGps));
      const bin = Math.round(STAR.frequencyHz * (1 + shift) * 900) - 153090;
      const weight =
        (plus[sft] ** 2 + cross[sft] ** 2) / meanAndDeviation(Array.from({ length: 90 }, (_, i) => noise(90 + i))).mean;
      // The weighted mean and the variance of ρ, as measured in LALSuite's noise.
      sum += weight * (power[bin] / noise(bin) - 1.017);
      squares += weight ** 2 * 1.05;
    });
  }
  const [{ significance }] = scoreTemplates(prepared(set, { orbit: REGIONS.BS2 }).map, [STAR]);
  expect(significance).toBeGreaterThan(20);
  expect(significance / (sum / Math.sqrt(squares))).toBeCloseTo(1, 1.7);
});

const noise = simulatedRun({ days: 20, hours: 2, overlap: 0, bandHz: [169.9, 170.6] });

describe.each([
  ["many periods", "fold", { orbit: { asiniS: [0.3, 0.35], periodS: [DAY, 1.05 * DAY] } }],
  ["a short period", "fold", { orbit: { asiniS: [0.03, 0.033], periodS: [8640, 8660] } }],
  ["a depth under one bin", "fold", { orbit: { asiniS: [0, 0.08], periodS: [DAY, 1.3 * DAY] } }],
  [
    "a depth of 200 bins",
    "fold",
    { orbit: { asiniS: [18, 18.1], periodS: [DAY, DAY], tascGps: [START_GPS, START_GPS + 9000] } },
  ],
  ["periods longer than the data", "fold", { orbit: { asiniS: [30, 35], periodS: [60 * DAY, 90 * DAY] } }],
  [
    "a pinned a_p and t_asc",
    "direct",
    { orbit: { asiniS: [1, 1], periodS: [DAY, 1.2 * DAY], tascGps: [START_GPS, START_GPS] } },
  ],
  ["a pinned a_p", "fold", { orbit: { asiniS: [1, 1], periodS: [DAY, 1.02 * DAY] } }],
  ["spin-downs, at an early epoch", "fold", { fdotHzPerS: [-4e-8, 1e-8], epochGps: START_GPS }],
  ["spin-downs with an orbit", "fold", { fdotHzPerS: [-2e-9, 0], orbit: { asiniS: [0.3, 0.4], periodS: [DAY, DAY] } }],
  ["a small eccentricity", "fold", { orbit: { asiniS: [0.3, 0.33], periodS: [DAY, DAY], eccentricity: [0, 0.1] } }],
  [
    "an eccentricity near 0.5",
    "fold",
    {
      orbit: {
        asiniS: [3, 3],
        periodS: [DAY, DAY],
        tascGps: [MIDDLE_GPS, MIDDLE_GPS + 600],
        eccentricity: [0.49, 0.5],
        argpRad: [1, 1.1],
      },
    },
  ],
  [
    "one eccentric orbit",
    "direct",
    { orbit: { asiniS: [9, 9], periodS: [DAY, DAY], tascGps: [1e9, 1e9], eccentricity: [0.4, 0.4], argpRad: [2, 2] } },
  ],
  [
    "one orbit",
    "direct",
    { sky: { ...HERE, radiusRad: 0.2 }, orbit: { asiniS: [9, 9], periodS: [DAY, DAY], tascGps: [1e9, 1e9] } },
  ],
])("the engine's sums for %s", (_, kind, region) => {
  test(`use a ${kind} plan, and follow the exact significance of the templates that they name`, async () => {
    const { bank, map } = prepared(noise, region);
    const sums = sumMap(map);
    const units = unitsOf(bank);
    const [slice, patch] = [units.slices[0], bank.patches[0]];
    const planner = plannerOf(units, 0, antennaWeighted(sums));
    const [values, templates] = [[], []];
    for (const { firstIndex, ...plan } of planner.plans(patch)) {
      expect(plan.kind).toBe(kind);
      const best = await referenceEngine.load(sums).run({ ...plan, keep: 1e6, floor: -Infinity });
      values.push(...best.sums);
      templates.push(...Array.from(best.indices, (index) => planner.templateAt(patch, firstIndex + index)));
    }
    expect(new Set(templates.map((template) => JSON.stringify(template))).size).toBe(
      slice.tracks * patch.length * bank.frequenciesHz.length,
    );
    const correlationAt = (offsetBins) => {
      const moved = templates.map((template) => ({
        ...template,
        frequencyHz: template.frequencyHz + offsetBins / 900,
      }));
      const wide = peakmap(
        powerMap(noise, { bins: { first: 152960, end: 153500 }, noiseBins: { first: 153180, end: 153270 } }),
      );
      const exact = scoreTemplates(wide, moved).map(({ significance }) => significance);
      const [a, b] = [meanAndDeviation(values), meanAndDeviation(exact)];
      return (
        meanAndDeviation(values.map((value, i) => (value - a.mean) * (exact[i] - b.mean))).mean /
        (a.deviation * b.deviation)
      );
    };
    // The correlation is the share of cells in common. Errors of 0.3 bin, root mean square, leave 1 − 0.3 √(2/π) = 0.76.
    expect(correlationAt(0)).toBeGreaterThan(kind === "fold" ? 0.7 : 0.95);
    expect(correlationAt(0)).toBeGreaterThan(Math.max(correlationAt(-0.25), correlationAt(0.25)));
  });
});

test.each([3e-24, 3e-23, 3e-21])(
  "the shortlist of a signal of h₀ = %d holds the best of all exact templates",
  async (h0) => {
    const set = simulatedRun({ days: 20, hours: 2, overlap: 0, sources: [sourceOf(STAR, h0)] });
    const { bank, map } = prepared(set, { orbit: { asiniS: [1, 1.2], periodS: [86500, 87200] } });
    const all = scoreTemplates(map, bankTemplates(bank));
    const found = await searchBank(bank, map, referenceEngine, { shortlist: 100 });
    expect(found.length).toBeLessThan(all.length / 100);
    expect(found[0]).toEqual(all.reduce((a, b) => (b.significance > a.significance ? b : a)));
  },
);

test("units share out every template", () => {
  const { bank } = prepared(noise, { sky: undefined, orbit: REGIONS.BS2, fdotHzPerS: [-1e-8, 0] });
  const units = unitsOf(bank, { shortlist: 1e5 });
  const all = Array.from({ length: units.count }, (_, i) => unitAt(units, i));
  expect(all.reduce((sum, unit) => sum + unit.templates, 0)).toBe(bankCounts(bank).templates);
  expect(all.reduce((sum, unit) => sum + unit.keep, 0)).toBeGreaterThanOrEqual(1e5);
});

test("a track that leaves the peakmap is refused", () => {
  expect(() => scoreTemplates(prepared(noise, { fdotHzPerS: [0, 0] }).map, [{ ...STAR, asiniS: 9 }])).toThrow(
    /leaves the peakmap/,
  );
});
