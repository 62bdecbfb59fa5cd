import { antennaPatterns, detectorMotion, lineOfSight, separationRad } from "@skyhough/ephemeris";
import { wavePhase } from "@skyhough/signal";
import seedrandom from "seedrandom";
import { expect, test } from "vitest";
import { between, DAY, START_GPS } from "../../../validation/fixtures.js";
import { bankTemplates, samplePairs, segmentMetric, templateBank } from "../src/index.js";

const T = 1800;
const SPACING = { mismatchAsini: 1, mismatchOmega: 1, mismatchTasc: 1, pixelFactor: 1.2, frequencyFactor: 2 };

/** Detectors that observe for two hours of every fifty, at the same times. */
function observed(detectors, days = 120) {
  const starts = Array.from({ length: Math.floor((days * 24) / 50) }, (_, i) => START_GPS + i * 50 * 3600);
  const span = { coherenceS: T, startGps: START_GPS, endGps: starts.at(-1) + 4 * T };
  const coverage = detectors.map((detector) => ({ detector, startGps: Float64Array.from(starts), coherenceS: 4 * T }));
  // One segment of each, at four times.
  const rows = starts.flatMap((start) =>
    detectors.flatMap((detector) => [0.5, 1.5, 2.5, 3.5].map((i) => [detector, start + T + (i * T) / 4])),
  );
  const motion = detectorMotion(
    rows.map(([detector]) => detector),
    rows.map(([, gps]) => gps),
  );
  return { observation: { ...span, metric: segmentMetric(coverage, span) }, motion, perSegment: 4 * detectors.length };
}

test("whole segments of one detector resolve frequency as T does, and time as the run does", () => {
  const span = { coherenceS: T, startGps: START_GPS, endGps: START_GPS + 30 * DAY };
  const { effectiveS, meanGps, spreadS } = segmentMetric(
    [{ detector: "H1", startGps: Float64Array.of(START_GPS), coherenceS: 30 * DAY }],
    span,
  );
  expect(effectiveS / T).toBeCloseTo(1, 1);
  expect((meanGps - START_GPS) / (30 * DAY)).toBeCloseTo(0.5, 1);
  expect((spreadS * Math.sqrt(12)) / (30 * DAY)).toBeCloseTo(1, 1);
});

/** A function that gives the share of a star's summed power that a template keeps, from their exact phases. */
function keeper({ motion, perSegment }, star) {
  const cyclesOf = (template) =>
    wavePhase({ epochGps: START_GPS, ...template, phi0Rad: 0 }, lineOfSight(motion, template)).cycles;
  const [own, { plus, cross }] = [cyclesOf(star), antennaPatterns(motion, star)];
  const powerOf = (cycles, hz) => {
    let power = 0;
    for (let first = 0; first < own.length; first += perSegment) {
      const sums = new Float64Array(6);
      for (let row = first; row < first + perSegment; row++) {
        const rad = 2 * Math.PI * (cycles[row] - own[row] + hz * (motion.gpsSeconds[row] - motion.gpsSeconds[first]));
        for (const [k, weight] of [plus[row] ** 2, cross[row] ** 2, Math.SQRT2 * plus[row] * cross[row]].entries()) {
          sums[2 * k] += weight * Math.cos(rad);
          sums[2 * k + 1] += weight * Math.sin(rad);
        }
      }
      power += Math.hypot(...sums) ** 2;
    }
    return power;
  };
  return (template, shiftsHz) => {
    const cycles = cyclesOf(template);
    return Math.max(...shiftsHz.map((hz) => powerOf(cycles, hz))) / powerOf(own, 0);
  };
}

const point = (value) => [value * (1 - 1e-9), value * (1 + 1e-9)];
const ORBITS = {
  "a short orbit": { asiniS: [0.5, 1], periodS: [2 * DAY, 3 * DAY] },
  "an orbit as long as the data": { asiniS: [20, 60], periodS: [80 * DAY, 160 * DAY] },
  "an orbit far longer than the data": { asiniS: [40, 200], periodS: [300 * DAY, 1000 * DAY] },
  "an eccentric orbit": { asiniS: [2, 4], periodS: [10 * DAY, 12 * DAY], eccentricity: [0.1, 0.4] },
};

test.each([
  ["isolated stars in one detector", ["H1"], undefined, 4],
  ["isolated stars in three", ["H1", "L1", "V1"], undefined, 4],
  ...Object.entries(ORBITS).map(([name, orbit]) => [name, ["H1", "L1"], orbit, orbit.eccentricity ? 8 : 6]),
])("for %s, the cell around a star keeps what its steps promise", (name, detectors, orbit, axes) => {
  const [data, random, kept] = [observed(detectors), seedrandom(name), []];
  for (let i = 0; i < 25; i++) {
    const sky = { raRad: 2 * Math.PI * random(), decRad: Math.asin(2 * random() - 1) };
    const own = Object.fromEntries(Object.entries(orbit ?? {}).map(([key, range]) => [key, between(range, random())]));
    const rest = orbit
      ? {
          ...own,
          tascGps: START_GPS + 60 * DAY + own.periodS * (random() - 0.5),
          ...(own.eccentricity && { argpRad: 6 * random() }),
        }
      : { fdotHzPerS: -1e-9 * random() };
    const star = {
      frequencyHz: 100.05 + random() / T,
      ...sky,
      asiniS: 0,
      periodS: 0,
      tascGps: 0,
      epochGps: START_GPS + 60 * DAY,
      ...rest,
    };
    const ranges = Object.fromEntries(
      Object.entries(rest).map(([key, value]) => [key, point(value).sort((a, b) => a - b)]),
    );
    const region = {
      frequencyHz: point(star.frequencyHz),
      sky: { ...sky, radiusRad: 1e-9 },
      ...(orbit ? { orbit: ranges } : { ...ranges, epochGps: star.epochGps }),
    };
    const bank = templateBank(region, data.observation, SPACING);
    const [keptBy, [firstHz]] = [keeper(data, star), bank.frequenciesHz];
    const templates = [...bankTemplates({ ...bank, frequenciesHz: Float64Array.of(firstHz) })];
    kept.push(
      Math.max(
        ...templates.map((template) =>
          keptBy(
            template,
            Array.from(bank.frequenciesHz, (hz) => hz - firstHz),
          ),
        ),
      ),
    );
  }
  // A step of mismatch 1 loses 1/12 on average, and 1/4 at most. The sky's and the frequency's steps are about that too.
  expect(kept.reduce((a, b) => a + b) / kept.length).toBeGreaterThan(Math.exp(-axes / 12));
  expect(Math.min(...kept)).toBeGreaterThan(Math.exp(-axes / 4));
});

test("a disc has the positions of the whole sky whose cells it touches, and detectors apart need more of them", () => {
  const positions = (detectors, sky) =>
    templateBank({ frequencyHz: [300, 300.1], sky }, observed(detectors).observation, SPACING).patches.flat();
  const [disc, all] = [{ raRad: 1, decRad: 0.4, radiusRad: 0.2 }, positions(["H1", "V1"])];
  const some = positions(["H1", "V1"], disc);
  expect(all).toEqual(expect.arrayContaining(some));
  expect(some).toEqual(expect.arrayContaining(all.filter((each) => separationRad(each, disc) < 0.2)));
  expect(some.length).toBeLessThan(all.length / 20);
  expect(all.length).toBeGreaterThan(1.15 * positions(["H1"]).length);
});

test("a row that is alone in its segments pairs with nothing, however its weight rounds", () => {
  // The sum of the first two, less the first, is under 0.1.
  const { shares } = samplePairs(Int32Array.of(1, 1, 1, 2), [0.7, 0.1], 1, 1000);
  expect(Math.min(...shares)).toBe(0);
  expect(Math.max(...shares)).toBeLessThan(1e-15);
});
