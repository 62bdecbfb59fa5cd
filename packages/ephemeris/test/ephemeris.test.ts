import { expect, test } from "vitest";
import { pathOf } from "../src/chebyshev.js";
import { EARTH } from "../src/de405.js";
import {
  antennaPatterns,
  detectorMotion,
  dopplerRange,
  eclipticVector,
  gpsFromMjd,
  lineOfSight,
  separationRad,
  skyPosition,
  skyVector,
} from "../src/index.js";
import { siderealTimeRad } from "../src/time.js";

const GPS = 1126073529;
const SKY = { raRad: 2.1, decRad: -0.6 };

test("H1's position and velocity are LALSuite's, but for the precession that its detector states leave out", () => {
  const { positionLightS, beta } = detectorMotion("H1", [GPS]);
  const distance = (a, b) => Math.hypot(...b.map((value, axis) => value - a[axis]));
  // The Earth's axes have turned by 0.004 rad since 2000, and H1 is 21 light-ms from its centre and moves at 1.1e-6 c.
  expect(distance(positionLightS, [494.8067585808, -87.8798519584, -38.1649123722])).toBeLessThan(0.004 * 0.0213);
  expect(distance(beta, [1.8048170225e-5, 9.008125044e-5, 3.8669285448e-5])).toBeLessThan(0.004 * 1.1e-6);
});

test.each([
  ["G1", 640000000, 85.45295978],
  ["H1", 1126073529, -247.23079038],
  ["L1", 1400000000, -66.15247154],
  ["K1", 1890000000, 98.28074169],
])("the delay from %s at GPS %d is that of LALSuite's DE405, to 2 µs", (detector, gps, delayS) => {
  expect(Math.abs(lineOfSight(detectorMotion(detector, [gps]), SKY).delayS[0] - delayS)).toBeLessThan(2e-6);
});

test("the Earth's pieces join, from 1980 to 2060", () => {
  const earthAt = pathOf(EARTH);
  const jumps = EARTH.lines.slice(1).map((_, piece) => {
    const gps = gpsFromMjd(EARTH.firstMjd + (piece + 1) * EARTH.pieceDays);
    const [before, after] = [earthAt(gps - 0.5), earthAt(gps + 0.5)];
    const gaps = before.positionLightS.map((value, axis) => after.positionLightS[axis] - value - before.beta[axis]);
    return [Math.hypot(...gaps), Math.hypot(...before.beta.map((value, axis) => after.beta[axis] - value))];
  });
  expect(jumps).toHaveLength(913);
  expect(Math.max(...jumps.map(([lightS]) => lightS))).toBeLessThan(2e-7);
  // The Sun's pull adds 2e-11 c in that second.
  expect(Math.max(...jumps.map(([, beta]) => beta))).toBeLessThan(5e-11);
});

test("antenna patterns are those of LALSuite's ComputeDetAMResponse", () => {
  const { plus, cross } = antennaPatterns(detectorMotion("H1", [GPS]), SKY, 0.3);
  expect(plus[0]).toBeCloseTo(-0.32769793, 6);
  expect(cross[0]).toBeCloseTo(-0.87062729, 6);
});

test.each([
  // Arms at an angle ζ give (2/5) sin²ζ, and a bar the mean of sin⁴θ.
  ...["H1", "L1", "V1", "K1", "I1", "T1", "C1"].map((name) => [name, 2 / 5]),
  ...["E1", "E2", "E3"].map((name) => [name, 3 / 10]),
  ["O1", 8 / 15],
])("F₊² + F×² of %s averages %f over the sky", (name, mean) => {
  const motion = detectorMotion(name, [GPS]);
  let sum = 0;
  for (let i = 0; i < 4000; i++) {
    const { plus, cross } = antennaPatterns(motion, { raRad: 2.399963 * i, decRad: Math.asin((i + 0.5) / 2000 - 1) });
    sum += plus[0] ** 2 + cross[0] ** 2;
  }
  expect(sum / 4000).toBeCloseTo(mean, 3);
});

test("the Doppler factor is the rate of change of the Rømer delay", () => {
  for (const gps of [30, GPS, 2.5e9]) {
    const { relativity, ...motion } = detectorMotion("L1", [gps - 30, gps, gps + 30]);
    const { delayS, doppler } = lineOfSight(motion, SKY);
    // The difference errs by (30 s × the Earth's spin)²/6 of L1's 1.3e-6 c.
    expect(Math.abs((delayS[2] - delayS[0]) / 60 - doppler[1])).toBeLessThan(2e-12);
  }
});

test("a row's state does not depend on the other rows", () => {
  const mixed = detectorMotion(["V1", "H1"], [GPS + 1e7, GPS]);
  expect(mixed.beta.slice(3)).toEqual(detectorMotion("H1", [GPS]).beta);
});

test("dopplerRange bounds a disc's Doppler factors, and its rim reaches the bounds", () => {
  const motion = detectorMotion("H1", [GPS]);
  const disc = Array.from({ length: 200_000 }, (_, i) => ({
    raRad: 2.399963 * i,
    decRad: Math.asin((i + 0.5) / 1e5 - 1),
  }))
    .filter((sky) => separationRad(sky, SKY) < 0.2)
    .map((sky) => lineOfSight(motion, sky).doppler[0]);
  const [low, high] = dopplerRange(motion, SKY, 0.2);
  for (const margin of [Math.min(...disc) - low, high - Math.max(...disc)]) {
    expect(margin).toBeGreaterThan(0);
    expect(margin).toBeLessThan(1e-6);
  }
});

test("time scales meet their defining values", () => {
  // 2000-01-01 12:00 UTC is GPS 630763213, and GMST was then 18.697374558 h.
  expect(siderealTimeRad(630763213)).toBeCloseTo((18.697374558 / 12) * Math.PI, 8);
  expect(gpsFromMjd(57277.5)).toBeCloseTo(1126094348.816, 5);
});

test("sky vectors go there and back, and the ecliptic pole is at 18 h, +66.56°", () => {
  const back = skyPosition(skyVector({ raRad: 6, decRad: -1 }));
  expect([back.raRad, back.decRad]).toEqual([expect.closeTo(6, 12), expect.closeTo(-1, 12)]);
  expect(eclipticVector({ raRad: 1.5 * Math.PI, decRad: (66.5607 * Math.PI) / 180 })[2]).toBeCloseTo(1, 10);
});

test("an unknown detector or time is refused", () => {
  expect(() => detectorMotion("X1", [GPS])).toThrow(/"X1".*H1/);
  for (const gps of [Number.NaN, -1, 2526681549])
    expect(() => detectorMotion("H1", [gps])).toThrow(/outside the ephemeris.* 0 to 2526681548 .*2060/);
  expect(detectorMotion("H1", [0, 2526681548]).positionLightS.every(Number.isFinite)).toBe(true);
});
