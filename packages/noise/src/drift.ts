/** Whether an excess stays at one frequency. */

import { DAY_S } from "@skyhough/ephemeris";
import { type Fit, forEachRow } from "./fit.js";

const PARTS = 12;
const YEAR_S = 365.25 * DAY_S;
/** Noise passes these once in 1000 times: χ² with 11 degrees of freedom, and with 2. */
const MAX_CHI_SQUARED = { anyhow: 31, withTheEarth: 14 };
/** A loud excess shows any trifle. This much is no motion. */
const MIN_DRIFT_BINS = 0.1;

/** One part of the run. */
interface Part {
  /** Of the weighted excess: its sum, and its first moment in frequency. */
  excess: number;
  moment: number;
  excessVariance: number;
  momentVariance: number;
}

const sum = (values: ArrayLike<number>): number => Array.from(values).reduce((total, value) => total + value, 0);
const dot = (a: ArrayLike<number>, b: ArrayLike<number>): number =>
  Array.from(a).reduce((total, value, i) => total + value * b[i]!, 0);

/** The weighted excess of one detector, and its variance: [part][column]. */
function excessByPart(fit: Fit, first: number, end: number, startGps: number, spanS: number) {
  const [excess, variance] = [0, 1].map(() => Array.from({ length: PARTS }, () => new Float64Array(end - first)));
  const inflation = fit.spectrogram.inflation((end - first) / 2);
  forEachRow(fit, (row, powers, gains) => {
    const part = Math.floor((PARTS * (fit.spectrogram.gpsSeconds[row]! - startGps)) / spanS);
    const [own, spread] = [excess![part]!, variance![part]!];
    for (let column = first; column < end; column++) {
      const weight = fit.weights[row]! * gains[column]!;
      own[column - first]! += weight * (powers[column]! - 1);
      spread[column - first]! += inflation * weight * weight;
    }
  });
  return { excess: excess!, variance: variance! };
}

/** Each column's lever: its distance from the middle, less what would give the whole run's shape a moment. */
function leversOf({ excess, variance }: ReturnType<typeof excessByPart>): Float64Array {
  const overRun = (parts: Float64Array[]) => parts.reduce((all, part) => all.map((total, i) => total + part[i]!));
  const [shape, spread] = [overRun(excess), overRun(variance)];
  const columns = shape.map((_, column) => column);
  const middle = dot(columns, spread) / sum(spread) || 0;
  const [offsets, means] = [columns.map((column) => column - middle), shape.map((own, i) => own / spread[i]! || 0)];
  const share = dot(offsets, shape) / dot(means, shape) || 0;
  return offsets.map((offset, i) => offset - share * means[i]!);
}

function partsOf(fits: readonly Fit[], first: number, end: number, startGps: number, spanS: number): Part[] {
  const parts = Array.from({ length: PARTS }, () => ({ excess: 0, moment: 0, excessVariance: 0, momentVariance: 0 }));
  for (const fit of fits) {
    const table = excessByPart(fit, first, end, startGps, spanS);
    const levers = leversOf(table);
    const squares = levers.map((lever) => lever * lever);
    parts.forEach((part, i) => {
      part.excess += sum(table.excess[i]!);
      part.moment += dot(levers, table.excess[i]!);
      part.excessVariance += sum(table.variance[i]!);
      part.momentVariance += dot(squares, table.variance[i]!);
    });
  }
  return parts;
}

/** The part of Σ z² that a constant and a yearly sinusoid explain beyond the constant, by Gram–Schmidt. */
function yearlyChiSquared(deviates: readonly number[], scales: readonly number[], spanS: number): number {
  const turnRad = (part: number) => (2 * Math.PI * spanS * (part + 0.5 - PARTS / 2)) / PARTS / YEAR_S;
  const basis: number[][] = [];
  for (const wave of [() => 1, Math.sin, Math.cos]) {
    const vector = basis.reduce(
      (rest, earlier) => rest.map((value, i) => value - dot(rest, earlier) * earlier[i]!),
      scales.map((scale, part) => scale * wave(turnRad(part))),
    );
    basis.push(vector.map((value) => value / Math.sqrt(dot(vector, vector)) || 0));
  }
  return dot(deviates, basis[1]!) ** 2 + dot(deviates, basis[2]!) ** 2;
}

/** Takes a first moment of the excess in each part of the run. It is 0 for any shape that stays put, such as a slope, and each detector may have its own. */
export function drifts(fits: readonly Fit[], first: number, end: number): boolean {
  const times = fits.flatMap(({ spectrogram: { gpsSeconds } }) => [gpsSeconds[0]!, gpsSeconds.at(-1)!]);
  const [startGps, spanS] = [Math.min(...times), Math.max(...times) - Math.min(...times) + 1];
  const parts = partsOf(fits, first, end, startGps, spanS);
  const deviates = parts.map(({ moment, momentVariance }) => moment / Math.sqrt(momentVariance) || 0);
  const chiSquared = dot(deviates, deviates);
  const perBin = sum(parts.map(({ excess, momentVariance }) => excess ** 2 / momentVariance || 0));
  if (chiSquared < MIN_DRIFT_BINS ** 2 * perBin) return false;
  const scales = parts.map(({ excessVariance }) => Math.sqrt(excessVariance));
  return (
    chiSquared > MAX_CHI_SQUARED.anyhow || yearlyChiSquared(deviates, scales, spanS) > MAX_CHI_SQUARED.withTheEarth
  );
}
