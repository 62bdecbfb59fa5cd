/**
 * One step towards a candidate's peak. A star's significance s falls as 1 − mismatch, and its log-likelihood is about s²/2. So the
 * step is Newton's, with the metric times 2s² for the curvature, and the kernel's exact gradient.
 */
import { TRACK_FIELDS } from "@skyhough/hough";
import { AXES, AXIS, fieldChanger, freeAxes, leftOutAxes, moved, valueOn } from "./axes.js";
import type { Place } from "./climber.js";
import type { Frame } from "./frame.js";
import { BASIS, type Gram, inBasis } from "./metric.js";

export interface StepRules {
  readonly harmonics: number;
  readonly gramAt: (rate: number, harmonics: number) => Gram;
  /** Whether what the region leaves out is free. */
  readonly freesAll: boolean;
  /** The segments' length over the first stage's. */
  readonly growth: number;
  /** The mismatch that a star is expected to have along each axis, before the step. */
  readonly expectedMismatch: number;
}

export interface Stepper {
  /** The new place, and the significance that the step should add. `slopes` are those of the significance, by the track's fields. */
  up(place: Place, track: Float64Array, significance: number, slopes: Float64Array): { place: Place; gain: number };
  /** The place that has the nearest track, with 0 for all that the region leaves out. */
  plain(place: Place, track: Float64Array): Place;
}

/** Below this, the significance says more of the noise than of a star. */
const LEAST_SIGNIFICANCE = 3;
/** A peak is no parabola further out. */
const MOST_MISMATCH = 0.64;
/** What a region leaves out is taken to cost the first stage this mismatch, along each axis. A loud star overrules that. */
const LEFT_OUT_MISMATCH = 0.01;
const LEFT_OUT_ECCENTRICITY = 0.02;
/** A step counts as a mismatch of 1/2 where its second order turns the phase by this much, or where it is as long as `LONGEST`. */
const BEND_RAD = 0.3;
const LONGEST = { skyRad: 0.4, size: 0.4, rate: 0.1, ellipse: 0.1 };

/** Solves A x = b in place of b, for a positive-definite A of `size` rows. It overwrites A with its Cholesky factor. */
function solve(matrix: Float64Array, vector: Float64Array, size: number): void {
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = matrix[i * size + j]!;
      for (let k = 0; k < j; k++) rest -= matrix[i * size + k]! * matrix[j * size + k]!;
      // An axis that the data cannot see does not move.
      matrix[i * size + j] = j < i ? rest / matrix[j * size + j]! : rest > 1e-12 * matrix[i * size + i]! ? Math.sqrt(rest) : Infinity;
      if (j < i) vector[i]! -= matrix[i * size + j]! * vector[j]!;
    }
    vector[i]! /= matrix[i * size + i]!;
  }
  for (let i = size - 1; i >= 0; i--) {
    for (let k = i + 1; k < size; k++) vector[i]! -= matrix[k * size + i]! * vector[k]!;
    vector[i]! /= matrix[i * size + i]!;
  }
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i]! * b[i]!;
  return sum;
}

/** Writes the matrix times a vector that is mostly 0. */
function multiply({ size, products }: Gram, vector: Float64Array, into: Float64Array): void {
  into.fill(0);
  for (let i = 0; i < size; i++) {
    const part = vector[i]!;
    for (let j = 0; part !== 0 && j < size; j++) into[j]! += part * products[i * size + j]!;
  }
}

/** What lengthening the direction adds to the mean frequency, in cells; and the mismatch of the rest. */
function outward({ size, products }: Gram, { direction }: Place, carrier: number): { cells: number; mismatch: number } {
  let [shared, own] = [0, 0];
  for (let i = 0; i < 3; i++) {
    shared += carrier * direction[i]! * products[BASIS.sky + i]!;
    for (let j = 0; j < 3; j++) own += carrier ** 2 * direction[i]! * direction[j]! * products[(BASIS.sky + i) * size + BASIS.sky + j]!;
  }
  const cells = shared / products[0]! || 0;
  return { cells, mismatch: Math.max(0, own - shared * cells) };
}

/** What a step along an axis costs beside its own mismatch, for each unit squared: a move along a curved valley has to be short. */
function stiffness(axis: number, { size, products }: Gram, place: Place, carrier: number, outwardMismatch: number): number {
  const cost = (secondOrder: number, longest: number) => Math.max(secondOrder / (4 * BEND_RAD), 0.5 / longest ** 2);
  if (axis < AXIS.sky) return 0;
  if (axis < AXIS.size) return cost(Math.sqrt(outwardMismatch), LONGEST.skyRad);
  if (axis === AXIS.size) return cost(0, LONGEST.size);
  if (axis >= AXIS.ellipse) return cost(0, LONGEST.ellipse);
  const depth = carrier * place.beta * Math.sqrt(products[0]! / 2);
  if (axis === AXIS.turns) return (2 * Math.PI) ** 2 * cost(depth, LONGEST.size);
  return cost(((2 * Math.PI) ** 2 * depth * products[size + 1]!) / products[0]! || 0, LONGEST.rate * place.rate);
}

export function stepperOf(frame: Frame, { harmonics, gramAt, freesAll, growth, expectedMismatch }: StepRules): Stepper {
  const [axes, leftOut, changeOf] = [freeAxes(frame, freesAll), leftOutAxes(frame), fieldChanger(frame, harmonics)];
  const [count, { carrier }, { size }] = [axes.length, frame, gramAt(1, harmonics)];
  const changes = axes.map(() => new Float64Array(TRACK_FIELDS + 2 * harmonics));
  const [inBases, product, phasors] = [axes.map(() => new Float64Array(size)), new Float64Array(size), new Float64Array(2 * harmonics)];
  const [metric, matrix] = [new Float64Array(count * count), new Float64Array(count * count)];
  const [gradient, step, move] = [new Float64Array(count), new Float64Array(count), new Float64Array(AXES)];

  /** Fills `changes` and `metric`, and gives what `moved` needs. */
  function measure(place: Place, track: Float64Array): number {
    const gram = gramAt(place.rate, harmonics);
    const { cells, mismatch } = outward(gram, place, carrier);
    for (let k = 0; 2 * k < size - BASIS.harmonics; k += 2) {
      phasors[k] = Math.cos(Math.PI * (k + 2) * place.turns);
      phasors[k + 1] = Math.sin(Math.PI * (k + 2) * place.turns);
    }
    for (let i = 0; i < count; i++) {
      changeOf(place, track, axes[i]!, changes[i]!);
      inBasis(track, changes[i]!, carrier, phasors, inBases[i]!);
      multiply(gram, inBases[i]!, product);
      for (let j = 0; j <= i; j++) metric[i * count + j] = metric[j * count + i] = dot(product, inBases[j]!);
      metric[i * count + i]! += stiffness(axes[i]!, gram, place, carrier, mismatch);
    }
    return cells;
  }

  function movedBy(place: Place, share: number, cellsOutward: number): Place {
    for (let i = 0; i < count; i++) move[axes[i]!] = share * step[i]!;
    return moved(frame, place, move, cellsOutward);
  }

  return {
    up(place, track, significance, slopes) {
      const [cellsOutward, s] = [measure(place, track), Math.max(LEAST_SIGNIFICANCE, significance)];
      const perCurvature = 1 / (2 * s * s);
      for (let at = 0; at < matrix.length; at++) matrix[at] = metric[at]! * (1 + perCurvature / expectedMismatch);
      for (let i = 0; i < count; i++) {
        gradient[i] = dot(changes[i]!, slopes);
        step[i] = gradient[i]! / (2 * s);
        if (!leftOut.includes(axes[i]!)) continue;
        const least = axes[i] === AXIS.spinDown ? 0 : LEFT_OUT_ECCENTRICITY ** -2;
        const prior = perCurvature * Math.max(least, metric[i * count + i]! / (LEFT_OUT_MISMATCH * growth ** 2));
        matrix[i * count + i]! += prior;
        step[i]! -= prior * valueOn(place, axes[i]!);
      }
      solve(matrix, step, count);
      let mismatch = 0;
      for (let at = 0; at < metric.length; at++) mismatch += metric[at]! * step[(at / count) | 0]! * step[at % count]!;
      const share = Math.min(1, Math.sqrt(MOST_MISMATCH / mismatch) || 0);
      return { place: movedBy(place, share, cellsOutward), gain: (share * dot(gradient, step)) / 2 };
    },
    plain(place, track) {
      const cellsOutward = measure(place, track);
      matrix.set(metric);
      axes.forEach((axis, i) => {
        const prior = leftOut.includes(axis) ? 1e8 * metric[i * count + i]! : 0;
        matrix[i * count + i]! += prior;
        step[i] = prior && -prior * valueOn(place, axis);
      });
      solve(matrix, step, count);
      const zeros = { ...(frame.spinDown === "left out" && { spinDown: 0 }), ...(frame.ellipse === "left out" && { kappa: 0, eta: 0 }) };
      return { ...movedBy(place, 1, cellsOutward), ...zeros };
    },
  };
}
