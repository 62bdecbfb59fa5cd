import seedrandom from "seedrandom";
import { expect, test } from "vitest";
import { uniformityOf } from "../../../validation/uniformity.js";
import { falseAlarmProbability, falseAlarmThreshold } from "../src/index.js";

const trialsOf = (climbed) => ({
  templates: 1e12,
  dimensions: 6,
  skewness: 0,
  ladder: { coherenceS: 900, lastCoherenceS: 28_800, climbed, freed: 3, share: 1 },
});

test.each([
  [200, 3, 1],
  [3000, 4, 0.9],
])(
  "the loudest of %d normal values of mean %d and width %d, which it is not told, has a uniform probability",
  (count, mean, width) => {
    const random = seedrandom(`tail ${count}`);
    const normal = () => mean + width * Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
    // One in 40 of the candidates contends for the top.
    const chances = Array.from({ length: 400 }, () => {
      const maxima = [...Float64Array.from({ length: count }, normal).sort().slice(-6).reverse()];
      return falseAlarmProbability(maxima[0], maxima, trialsOf(40 * count));
    });
    // The 0.1% limit is 1.44 times the 5% one.
    const { distance, limit } = uniformityOf(chances);
    expect(distance).toBeLessThan(1.44 * limit);
  },
);

test("it falls with the significance, inverts, and without maxima is a bound", () => {
  const tail = { ...trialsOf(1e5), maxima: Array.from({ length: 6 }, (_, i) => 10 - 0.25 * Math.log(i + 1)) };
  const chances = [9, 10, 11, 12, 40].map((significance) => falseAlarmProbability(significance, tail.maxima, tail));
  expect(chances).toEqual(chances.toSorted((a, b) => b - a));
  expect(falseAlarmProbability(falseAlarmThreshold(0.01, [tail]), tail.maxima, tail)).toBeCloseTo(0.01, 6);
  expect(falseAlarmProbability(10.5, [10.5], tail)).toBeGreaterThan(falseAlarmProbability(10.5, tail.maxima, tail));
});

test("maxima that lie close by chance make no outlier rarer than one template's tail does", () => {
  // Q(7)/Q(6) for a Gaussian, from tables.
  const chance = falseAlarmProbability(7, [7, 6.004, 6.003, 6.002, 6.001, 6], trialsOf(1e5));
  expect(chance / ((5 * 1.2798e-12) / 9.8659e-10)).toBeCloseTo(1, 1);
});
