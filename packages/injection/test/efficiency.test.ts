import seedrandom from "seedrandom";
import { bisect, errorFunction } from "simple-statistics";
import { expect, test } from "vitest";
import { efficiencyCurve, nextDepth } from "../src/efficiency.js";

const normalCdf = (z) => (1 + errorFunction(z / Math.SQRT2)) / 2;
const countsOf = (detected, injections = 100, depths = [14, 18, 22, 26]) =>
  detected.map((count, i) => ({ depth: depths[i], injections, detected: count }));

/** Isotropic stars whose significance goes as their power, with unit noise and 10% of scatter from the grid. No sigmoid. */
function trueEfficiency(depth) {
  const cosines = Array.from({ length: 200 }, (_, i) => (i + 0.5) / 200);
  const chances = cosines.map((c) => {
    const significance = (7000 * ((1 + c * c) ** 2 / 4 + c * c)) / depth ** 2;
    return normalCdf((significance - 5.4) / Math.hypot(1, 0.1 * significance));
  });
  return chances.reduce((sum, chance) => sum + chance) / chances.length;
}

test("the fit finds the 95% depth of a physical curve, and its interval holds it 19 times in 20", () => {
  const truth = bisect((depth) => trueEfficiency(depth) - 0.95, 10, 30, 100, 1e-6);
  const [depths, random] = [[14, 18, 22, 26], seedrandom("coverage")];
  const chances = depths.map(trueEfficiency);
  const fits = Array.from({ length: 300 }, () => {
    const detected = chances.map((chance) => Array.from({ length: 100 }, random).filter((x) => x < chance).length);
    return efficiencyCurve(countsOf(detected), 1e-23, 170).fit;
  }).filter(Boolean);
  const covered = fits.filter(({ depthInterval: [low, high] }) => low <= truth && truth <= high);
  expect(fits.length).toBeGreaterThan(290);
  // Three times the binomial scatter of 300.
  expect(Math.abs(covered.length / fits.length - 0.95)).toBeLessThan(0.038);
  expect(fits.reduce((sum, { depth }) => sum + depth, 0) / fits.length / truth).toBeCloseTo(1, 1.4);
});

test("h₀ and the ellipticity follow from the depth", () => {
  const { fit, points } = efficiencyCurve(countsOf([99, 90, 70, 50]), 1e-23, 100);
  expect(fit.h0 * fit.depth).toBeCloseTo(1e-23, 30);
  expect(fit.h0Interval[0]).toBeLessThan(fit.h0);
  // The field's rule of thumb: h₀ = 1.057e-26 at 100 Hz and 1 kpc, for an ellipticity of 1e-6.
  expect(fit.ellipticityAt1Kpc / ((1e-6 * fit.h0) / 1.057e-26)).toBeCloseTo(1, 3);
  expect(fit.reachKpc / (1.057e-25 / fit.h0)).toBeCloseTo(1, 3);
  expect(points[1].error).toBeCloseTo(0.03, 12);
  // Wilson's ends are one of their own deviations from the efficiency.
  for (const end of points[1].interval) expect(Math.abs(end - 0.9)).toBeCloseTo(Math.sqrt((end * (1 - end)) / 100), 12);
});

test("a floor of false detections far out does not move the fit", () => {
  const depthOf = (...args) => efficiencyCurve(countsOf(...args), 1, 100).fit.depth;
  expect(depthOf([99, 90, 70, 45, 30, 30], 100, [14, 18, 22, 26, 100, 1000])).toBe(depthOf([99, 90, 70, 45]));
});

test.each([
  [countsOf([100, 99, 98, 96]), /do not bracket 95%: even at 26 the efficiency is 96%. Add greater/],
  [countsOf([94, 80, 60, 40]), /do not bracket 95%: even at 14 the efficiency is 94%. Add smaller/],
  [countsOf([20, 60, 75, 40]), /found less often: 20% at depth 14, and 60% at 18. Look for a veto/],
  [countsOf([10, 9, 7, 5], 10), /10 injections at depth 14 are too few/],
  [countsOf([100, 100, 100, 50]), /slope open/],
  [countsOf([100, 0]), /slope open/],
  [countsOf([95, 70, 60, 52]), /nothing is extrapolated/],
  [countsOf([990, 800, 990, 500], 1000), /smooth fall/],
])("%j has no fit", (counts, problem) => {
  expect(efficiencyCurve(counts, 1e-23, 100)).toMatchObject({ fit: null, problem: expect.stringMatching(problem) });
});

test("a slow fall that puts 95% before a first depth with no miss gets a smaller depth, which gives it a fit", () => {
  const counts = countsOf([20, 19, 19, 18, 18, 14, 13, 11], 20, [21.8, 22.3, 22.5, 22.8, 23.9, 26.2, 30.6, 37.1]);
  const curve = efficiencyCurve(counts, 1, 1);
  expect(curve.problem).toMatch(/before the first depth/);
  const added = { depth: nextDepth(curve), injections: 20, detected: 20 };
  expect(efficiencyCurve([...counts, added], 1, 1).fit.depth).toBeLessThan(21.8);
});
