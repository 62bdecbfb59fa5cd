import { sensitivityStudy } from "@skyhough/injection";

import { expect, test } from "vitest";
import { DAY, REGIONS, STAR, START_GPS, simulatedRun } from "../../../validation/fixtures.js";
import { predictDepth, searchWith } from "../dist/index.js";

const REGION = { frequencyHz: [170.2, 170.3], orbit: REGIONS.BS2 };
const timesOf = (days) => {
  const startGps = Array.from({ length: days * 96 }, (_, i) => START_GPS + 900 * i);
  return { coherenceS: 900, detectors: ["H1", "L1"].map((detector) => ({ detector, startGps })) };
};

test.each(["network", "power"])("the depth of %s goes as 1/√Sₙ", (statistic) => {
  const [times, region] = [timesOf(5), { ...REGION, sky: { raRad: 1, decRad: 0.3, radiusRad: 0.2 } }];
  const depthAt = (inverse) =>
    predictDepth(times, region, { statistic }, { inverseNoise: [0, 1].map(() => new Float64Array(480).fill(inverse)) });
  expect(depthAt(4) / depthAt(1)).toBeCloseTo(2, 6);
});

test("over one threshold, sixteen times the data doubles the depth of summed power", () => {
  const region = { frequencyHz: [170.2, 170.3], sky: { raRad: 1, decRad: 0.3, radiusRad: 0 } };
  const depthIn = (days) => predictDepth(timesOf(days), region, { statistic: "power" }, { threshold: 8 });
  // The shorter run's sums are more skewed, and the signal's beat with the noise counts for more in it.
  expect(Math.abs(depthIn(320) / depthIn(20) / 2 - 1)).toBeLessThan(0.04);
});

test("it is the depth that injections into a small search give", async () => {
  const [sfts, settings] = [simulatedRun({ days: 8, hours: 3, overlap: 0 }), { statistic: "power", threads: 1 }];
  const orbit = { asiniS: [1, 1], periodS: [DAY / 2, DAY / 2], tascGps: [STAR.tascGps, STAR.tascGps] };
  const region = { frequencyHz: [170.24, 170.26], sky: { raRad: 2, decRad: 0.5, radiusRad: 0 }, orbit };
  const options = { depths: [6.5, 8, 10], injections: 120, controls: 1, boxSteps: 1, threads: 1 };
  const { strict } = await sensitivityStudy(sfts, region, searchWith(settings), options);
  const predicted = predictDepth(sfts, region, settings);
  expect(predicted).toBeGreaterThan(strict.fit.depthInterval[0]);
  expect(predicted).toBeLessThan(strict.fit.depthInterval[1]);
});

test("several datasets have no prediction", () => {
  expect(predictDepth(timesOf(5), REGION, { datasets: "detector" })).toBe(null);
});
