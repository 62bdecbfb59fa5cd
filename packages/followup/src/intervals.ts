/** Central 90% intervals, from draws. */

import type { FollowUp } from "@skyhough/results";
import type { Template } from "@skyhough/signal";
import { ellipseOf } from "@skyhough/signal";
import { mean, median, quantile, sampleCovariance, sampleVariance } from "simple-statistics";
import { type Amplitude, PSI_PERIOD_RAD } from "./amplitude.js";
import { nearest } from "./angles.js";

type Intervals = FollowUp["intervals"];

const LEVEL = 0.9;

const central = (values: number[]): [number, number] =>
  quantile(values, [(1 - LEVEL) / 2, (1 + LEVEL) / 2]) as unknown as [number, number];

const near = (values: number[], centre: number, period: number): number[] =>
  values.map((value) => nearest(value, centre, period));

/** Whether draws of a vector in a plane leave the origin out of their 90% ellipse. */
function excludesOrigin(vectors: readonly (readonly [number, number])[]): boolean {
  const [xs, ys] = [vectors.map(([x]) => x), vectors.map(([, y]) => y)];
  const [x, y, xx, yy, xy] = [mean(xs), mean(ys), sampleVariance(xs), sampleVariance(ys), sampleCovariance(xs, ys)];
  return (x * x * yy - 2 * x * y * xy + y * y * xx) / (xx * yy - xy * xy) > -2 * Math.log(1 - LEVEL);
}

/** An eccentricity that may be 0 gets an upper limit, and its periapsis no interval. */
function orbitIntervals(best: Template, draws: readonly Template[]): Intervals {
  const eccentricities = draws.map(({ eccentricity = 0 }) => eccentricity);
  const circular = {
    asiniS: central(draws.map(({ asiniS }) => asiniS)),
    periodS: central(draws.map(({ periodS }) => periodS)),
    tascGps: central(draws.map(({ tascGps }) => tascGps)),
  };
  if (!excludesOrigin(draws.map(ellipseOf))) return { ...circular, eccentricity: [0, quantile(eccentricities, LEVEL)] };
  const angles = draws.map(({ argpRad = 0 }) => argpRad);
  return {
    ...circular,
    eccentricity: central(eccentricities),
    argpRad: central(near(angles, best.argpRad!, 2 * Math.PI)),
  };
}

export function phaseIntervals(best: Template, draws: readonly Template[]): Intervals {
  const rightAscensions = draws.map(({ raRad }) => raRad);
  return {
    frequencyHz: central(draws.map(({ frequencyHz }) => frequencyHz)),
    raRad: central(near(rightAscensions, best.raRad, 2 * Math.PI)),
    decRad: central(draws.map(({ decRad }) => decRad)),
    fdotHzPerS: central(draws.map(({ fdotHzPerS = 0 }) => fdotHzPerS)),
    ...(best.asiniS > 0 && orbitIntervals(best, draws)),
  };
}

/** The medians of h₀ and cos ι, the circular mean of ψ in ±π/4, and their intervals. */
export function amplitudeEstimates(draws: readonly Amplitude[]): Amplitude & { intervals: Intervals } {
  const [h0s, cosIotas, psis] = [
    draws.map(({ h0 }) => h0),
    draws.map(({ cosIota }) => cosIota),
    draws.map(({ psiRad }) => psiRad),
  ];
  const psiRad = Math.atan2(mean(psis.map((psi) => Math.sin(4 * psi))), mean(psis.map((psi) => Math.cos(4 * psi)))) / 4;
  return {
    h0: median(h0s),
    cosIota: median(cosIotas),
    psiRad,
    intervals: { h0: central(h0s), cosIota: central(cosIotas), psiRad: central(near(psis, psiRad, PSI_PERIOD_RAD)) },
  };
}
