/**
 * One step towards a candidate's peak. A star's significance s falls as 1 − mismatch, and its log-likelihood is about s²/2. So the
 * step is Newton's, with the metric times 2s² for the curvature, and the kernel's exact gradient.
 */
import { cosOfTurns, sinOfTurns, TRACK_FIELDS } from "@skyhough/hough";
import { AXES, AXIS, fieldChanger, leftOutAxes, moved, valueOn } from "./axes.js";
import type { Place } from "./climber.js";
import type { Frame } from "./frame.js";
import { BASIS, basisSize, type Gram, type GramAt, gramIndex, inBasis } from "./metric.js";

export interface StepRules {
  readonly harmonics: number;
  readonly gramAt: GramAt;
  /** Those that are free. */
  readonly axes: readonly number[];
  /** The segments' length over the first stage's. */
  readonly growth: number;
  /** The mismatch that a star is expected to have along each axis, before the step. */
  readonly expectedMismatch: number;
}

export interface Step {
  readonly place: Place;
  /** The significance that it should add. */
  readonly gain: number;
  /** Along each free axis. */
  readonly move: readonly number[];
}

export interface Stepper {
  /**
   * @param slopes Those of the significance, by the track's fields.
   * @param last The step that led here, if it was on this rung.
   */
  up(place: Place, track: Float64Array, significance: number, slopes: Float64Array, last?: readonly number[]): Step;
  /** The place that has the nearest track, with 0 for all that the region leaves out. */
  plain(place: Place, track: Float64Array): Place;
}

/** Below this, the significance says more of the noise than of a star. */
const LEAST_SIGNIFICANCE = 3;
/** A peak is no parabola further out. */
const MOST_MISMATCH = 0.64;
/** A step is stretched by no more than 1 / (1 − this). */
const MOST_RATIO = 0.7;
/** What a region leaves out is taken to cost the first stage this mismatch, along each axis. A loud star overrules that. */
const LEFT_OUT_MISMATCH = 0.01;
const LEFT_OUT_ECCENTRICITY = 0.02;
/** A step is so short that its second order turns the phase by no more than this, and is no longer than `LONGEST`. */
const BEND_RAD = 0.3;
/** As the mismatch that a longest step is taken to add. */
const LEAST_DAMPING = 0.02;
const DAMPING_ROUNDS = 5;
const LONGEST = { skyRad: 0.4, size: 0.4, rate: 0.1, ellipse: 0.1 };

/** Solves A x = b in place of b, for a positive-definite A of `size` rows. It overwrites A with its Cholesky factor. */
function solve(matrix: Float64Array, vector: Float64Array, size: number): void {
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = matrix[i * size + j]!;
      for (let k = 0; k < j; k++) rest -= matrix[i * size + k]! * matrix[j * size + k]!;
      // An axis that the data cannot see does not move.
      matrix[i * size + j] =
        j < i ? rest / matrix[j * size + j]! : rest > 1e-12 * matrix[i * size + i]! ? Math.sqrt(rest) : Infinity;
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
    for (let j = 0; j < 3; j++)
      own += carrier * carrier * direction[i]! * direction[j]! * products[(BASIS.sky + i) * size + BASIS.sky + j]!;
  }
  const cells = shared / products[0]! || 0;
  return { cells, mismatch: Math.max(0, own - shared * cells) };
}

/** The longest step along an axis. A move along a curved valley has to be short. */
function longestStep(
  axis: number,
  { size, products }: Gram,
  place: Place,
  carrier: number,
  outwardMismatch: number,
): number {
  const within = (secondOrder: number, longest: number) =>
    Math.min(longest, Math.sqrt((2 * BEND_RAD) / secondOrder) || longest);
  if (axis < AXIS.sky) return Infinity;
  if (axis < AXIS.size) return within(Math.sqrt(outwardMismatch), LONGEST.skyRad);
  if (axis === AXIS.size) return LONGEST.size;
  if (axis >= AXIS.ellipse) return LONGEST.ellipse;
  const depth = carrier * place.beta * Math.sqrt(products[0]! / 2);
  if (axis === AXIS.turns) return within(depth, LONGEST.size) / (2 * Math.PI);
  return within((4 * Math.PI * Math.PI * depth * products[size + 1]!) / products[0]!, LONGEST.rate * place.rate);
}

export function stepperOf(frame: Frame, { harmonics, gramAt, axes, growth, expectedMismatch }: StepRules): Stepper {
  const [leftOut, changeOf] = [leftOutAxes(frame), fieldChanger(frame, harmonics)];
  const [count, { carrier }, size] = [axes.length, frame, basisSize(harmonics)];
  const changes = axes.map(() => new Float64Array(TRACK_FIELDS + 2 * harmonics));
  const [inBases, weighted, phasors] = [
    axes.map(() => new Float64Array(size)),
    new Float64Array(size),
    new Float64Array(2 * harmonics),
  ];
  const [metric, matrix] = [new Float64Array(count * count), new Float64Array(count * count)];
  const [gradient, step, move] = [new Float64Array(count), new Float64Array(count), new Float64Array(AXES)];

  const [longest, priors, wanted] = [0, 1, 2].map(() => new Float64Array(count)) as [
    Float64Array,
    Float64Array,
    Float64Array,
  ];

  /** Solves for the step. Along an axis where that is too long, it is damped, so that the others still move. */
  function findStep(scale: number): void {
    for (let round = 0, isLong = true; isLong && round < DAMPING_ROUNDS; round++) {
      for (let at = 0; at < matrix.length; at++) matrix[at] = scale * metric[at]!;
      for (let i = 0; i < count; i++)
        matrix[i * count + i]! += priors[i]! + LEAST_DAMPING / (longest[i]! * longest[i]!);
      step.set(wanted);
      solve(matrix, step, count);
      isLong = false;
      for (let i = 0; i < count; i++) {
        if (Math.abs(step[i]!) <= longest[i]!) continue;
        priors[i]! += (LEAST_DAMPING * (4 << (2 * round))) / (longest[i]! * longest[i]!);
        isLong = true;
      }
    }
  }

  /** Fills `changes`, `metric` and `longest`, and gives what `moved` needs. */
  function measure(place: Place, track: Float64Array): number {
    const gram = gramAt(gramIndex(frame, place.rate), harmonics);
    const { cells, mismatch } = outward(gram, place, carrier);
    for (let k = 0; 2 * k < size - BASIS.harmonics; k += 2) {
      phasors[k] = cosOfTurns((k / 2 + 1) * place.turns);
      phasors[k + 1] = sinOfTurns((k / 2 + 1) * place.turns);
    }
    for (let i = 0; i < count; i++) {
      changeOf(place, track, axes[i]!, changes[i]!);
      inBasis(track, changes[i]!, carrier, phasors, inBases[i]!);
      multiply(gram, inBases[i]!, weighted);
      for (let j = 0; j <= i; j++) metric[i * count + j] = metric[j * count + i] = dot(weighted, inBases[j]!);
      longest[i] = longestStep(axes[i]!, gram, place, carrier, mismatch);
    }
    return cells;
  }

  function product(a: ArrayLike<number>, b: ArrayLike<number>): number {
    let sum = 0;
    for (let i = 0; i < count; i++) for (let j = 0; j < count; j++) sum += metric[i * count + j]! * a[i]! * b[j]!;
    return sum;
  }

  /**
   * Where a mismatch lies in a small part of the data, the peak is flatter than the metric says, and each step is a share ρ of the last.
   * This takes all that are still to come at once, as Aitken's method does.
   */
  function hasten(last: readonly number[]): void {
    const ratio = Math.max(-1, Math.min(MOST_RATIO, product(step, last) / product(last, last) || 0));
    for (let i = 0; i < count; i++) step[i]! += (last[i]! * ratio * ratio) / (1 - ratio);
  }

  function movedBy(place: Place, share: number, cellsOutward: number): Place {
    for (let i = 0; i < count; i++) move[axes[i]!] = share * step[i]!;
    return moved(frame, place, move, cellsOutward);
  }

  return {
    up(place, track, significance, slopes, last) {
      const [cellsOutward, s] = [measure(place, track), Math.max(LEAST_SIGNIFICANCE, significance)];
      const perCurvature = 1 / (2 * s * s);
      for (let i = 0; i < count; i++) {
        const least = axes[i] === AXIS.spinDown ? 0 : 1 / (LEFT_OUT_ECCENTRICITY * LEFT_OUT_ECCENTRICITY);
        const precision = Math.max(least, metric[i * count + i]! / (LEFT_OUT_MISMATCH * growth * growth));
        gradient[i] = dot(changes[i]!, slopes);
        priors[i] = leftOut.includes(axes[i]!) ? perCurvature * precision : 0;
        wanted[i] = gradient[i]! / (2 * s) - priors[i]! * valueOn(place, axes[i]!);
      }
      findStep(1 + perCurvature / expectedMismatch);
      if (last) hasten(last);
      const share = Math.min(1, Math.sqrt(MOST_MISMATCH / product(step, step)) || 0);
      const taken: number[] = [];
      for (let i = 0; i < count; i++) taken.push(share * step[i]!);
      return { place: movedBy(place, share, cellsOutward), gain: (share * dot(gradient, step)) / 2, move: taken };
    },
    plain(place, track) {
      const cellsOutward = measure(place, track);
      axes.forEach((axis, i) => {
        priors[i] = leftOut.includes(axis) ? 1e8 * metric[i * count + i]! : 0;
        wanted[i] = -priors[i]! * valueOn(place, axis);
      });
      findStep(1);
      const zeros = {
        ...(frame.spinDown === "left out" && { spinDown: 0 }),
        ...(frame.ellipse === "left out" && { kappa: 0, eta: 0 }),
      };
      return { ...movedBy(place, 1, cellsOutward), ...zeros };
    },
  };
}
