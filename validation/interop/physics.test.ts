import { antennaPatterns, detectorMotion, lineOfSight, skyPosition } from "@skyhough/ephemeris";
import { orbitalDelay } from "@skyhough/signal";
import seedrandom from "seedrandom";
import { expect, test } from "vitest";
import { python } from "../lalsuite.js";

const random = seedrandom("physics");
/** LALSuite's tables run from 2000 to 2040. */
const [FIRST_GPS, LAST_GPS] = [630720013, 1893031213];
const LEAP_SECONDS_GPS = [820108813, 914803214, 1025136015, 1119744016, 1167264017];
const EDGES_GPS = [FIRST_GPS, LAST_GPS, ...LEAP_SECONDS_GPS.flatMap((gps) => [gps - 1, gps, gps + 1])];

/** Beside or behind the Sun. */
function nearSun(gps) {
  const { fromSunLightS } = detectorMotion("H1", [gps]).relativity;
  const scatterS = 10 * random();
  return skyPosition([...fromSunLightS].map((value) => scatterS * (2 * random() - 1) - value));
}

/** E0 and U1 have no response, and X1 is ambiguous. */
const DETECTORS = python("detectors.py", null).filter((name) => !["E0", "U1", "X1"].includes(name));

/** Every detector, a third of the stars near the Sun, and orbits from two hours to 200 days at up to 0.001 c. */
const cases = Array.from({ length: 6000 }, (_, i) => {
  const gps = EDGES_GPS[i] ?? Math.round(FIRST_GPS + (LAST_GPS - FIRST_GPS) * random());
  const periodS = 7200 * 2400 ** random();
  return {
    detector: DETECTORS[i % DETECTORS.length],
    gps,
    raRad: 2 * Math.PI * random(),
    decRad: Math.asin(2 * random() - 1),
    isNearSun: i % 3 === 2,
    ...(i % 3 === 2 && nearSun(gps)),
    psiRad: Math.PI * random(),
    asiniS: Math.min(100, (1e-3 * periodS) / (2 * Math.PI)) * random(),
    periodS,
    periapsisGps: gps + Math.round(3e7 * (random() - 0.5)),
    eccentricity: i % 2 === 0 ? 0 : 0.9 * random(),
    argpRad: 2 * Math.PI * random(),
  };
});

const truths = python("physics.py", cases);

function expectWorstBelow(name, limit, ours, isChosen = () => true) {
  const errors = cases.flatMap((each, i) =>
    isChosen(each) ? Math.hypot(...[truths[i][name]].flat().map((value, axis) => value - ours(each)[axis])) : [],
  );
  console.info(`${name}: the largest error is ${Math.max(...errors).toPrecision(2)}`);
  expect(Math.max(...errors)).toBeLessThan(limit);
}
const motionOf = ({ detector, gps }) => detectorMotion(detector, [gps]);

test("the delay to the barycentre agrees to 10 µs", () => {
  expectWorstBelow("barycentreS", 1e-5, (each) => lineOfSight(motionOf(each), each).delayS);
});

test("away from the Sun, the Doppler factor agrees to the Einstein delay's rate of 3.4e-10, which it leaves out", () => {
  expectWorstBelow(
    "doppler",
    5e-10,
    (each) => lineOfSight(motionOf(each), each).doppler,
    (each) => !each.isNearSun,
  );
});

test("antenna patterns agree to 1e-3", () => {
  expectWorstBelow("antenna", 1e-3, (each) =>
    Object.values(antennaPatterns(motionOf(each), each, each.psiRad)).map(([value]) => value),
  );
});

test("the orbital delay agrees to 1e-6 s", () => {
  expectWorstBelow("delayS", 1e-6, (each) => [
    orbitalDelay(each, each.gps - each.periapsisGps + (each.argpRad * each.periodS) / (2 * Math.PI)).delayS,
  ]);
});
