import seedrandom from "seedrandom";
import { expect, test } from "vitest";
import { meanAndDeviation } from "../../../validation/fixtures.js";
import { advance, differentialMove, normal, redrawingMove, splitRHat } from "../src/sampler.js";

/** A quarter of the mass in a peak of width 1 at −6, and the rest in one of width 0.5 at +6. The second axis has width 2. */
const walkerAt = (point) => {
  const [x, y] = point;
  const density = 0.25 * Math.exp(-((x + 6) ** 2) / 2) + 1.5 * Math.exp(-2 * (x - 6) ** 2);
  return { point, logDensity: Math.log(density) - y ** 2 / 8, logBase: -(x ** 2 + y ** 2) / 128 };
};
const ofWidth = (width) => [Float64Array.of(1 / width, 0), Float64Array.of(0, 1 / width)];

function chain(betas, moves, start, steps) {
  const random = seedrandom("sampler");
  const walkers = () =>
    Array.from({ length: 16 }, (_, i) => walkerAt(Float64Array.of(start(i) + normal(random), normal(random))));
  const levels = betas.map((beta) => ({ beta, moves, walkers: walkers() }));
  return Array.from({ length: steps }, () => {
    advance({ walkerAt, levels }, random);
    return [...levels[0].walkers];
  }).slice(steps / 4);
}

test.each([
  ["differential", [differentialMove]],
  ["redrawing", [redrawingMove(ofWidth(5))]],
])("tempered walkers that all start in one peak give each its mass and width, with %s moves", (_, moves) => {
  const steps = chain([1, 0.2, 0.04], moves, () => -6, 1600);
  const points = steps.flat().map(({ point }) => point);
  const right = points.filter(([x]) => x > 0);
  // About 1500 independent points: each limit is four times the scatter.
  expect(Math.abs(right.length / points.length - 0.75)).toBeLessThan(0.045);
  expect(Math.abs(meanAndDeviation(right.map(([x]) => x)).deviation / 0.5 - 1)).toBeLessThan(0.08);
  expect(Math.abs(meanAndDeviation(points.map(([, y]) => y)).deviation / 2 - 1)).toBeLessThan(0.08);
  expect(splitRHat(steps)).toBeLessThan(1.03);
});

test("R̂ shows walkers that are stuck in different peaks", () => {
  expect(
    splitRHat(
      chain(
        [1],
        [(walkers, own, random) => [walkers[own].point.map((value) => value + 0.3 * normal(random)), 0]],
        (i) => (i % 2 ? 6 : -6),
        200,
      ),
    ),
  ).toBeGreaterThan(2);
});
