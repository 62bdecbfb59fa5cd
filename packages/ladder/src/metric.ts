/**
 * A rung's metric. Any small change of a track adds a sum of a few fixed functions of time to its phase: the basis. Their products over
 * pairs of rows depend on the period alone, and hardly on that, so many candidates share them.
 */
import { TRACK_FIELDS } from "@skyhough/hough";
import { samplePairs } from "@skyhough/template-bank";
import type { Frame } from "./frame.js";
import type { Outlook } from "./rung.js";

/**
 * The basis is what these add to the frequency: 1, t and the velocity's three parts; the position's three parts times cos θ and sin θ;
 * and for each harmonic, 1 and t times its cosine and sine.
 */
export const BASIS = { constant: 0, time: 1, sky: 2, delay: 5, harmonics: 11 };

/** The mismatch of a change with the parts u is uᵀ `products` u. */
export interface Gram {
  readonly size: number;
  readonly products: Float64Array;
}

/** A rung's products, for a `gramIndex`. */
export type GramAt = (index: number, harmonics: number) => Gram;

const PAIRS = 400;
/** Higher ones only change the length of a step a little. */
const MAX_HARMONICS = 5;
/** Periods share their products if their orbits part by under this many turns at the ends of the data. */
const SHARED_TURNS = 0.06;

export const basisSize = (harmonics: number): number =>
  harmonics > 0 ? BASIS.harmonics + 4 * Math.min(MAX_HARMONICS, harmonics) : BASIS.delay;

/** For each pair: its two times at the barycentre, its mean position, the phases of the sky's three parts, and its weight. */
function pairsOf({ blocks, path, originBlock, padding }: Frame, outlook: Outlook, hop: number) {
  const { first, second, shares } = samplePairs(blocks.rowEnds, outlook.weights, hop, PAIRS);
  const [{ plus, cross }, { direction }] = [outlook.patterns, outlook];
  const overlap = (p: number, q: number) => plus[p]! * plus[q]! + cross[p]! * cross[q]!;
  const positionOf = (row: number, axis: number) => path[6 * (padding + blocks.blockOf[row]!) + axis]!;
  const timeOf = (row: number) =>
    direction.reduce(
      (sum, part, axis) => sum + part * positionOf(row, axis),
      padding + blocks.blockOf[row]! - originBlock,
    );
  const pairs = Array.from(shares, (share, i) => {
    const [p, q] = [first[i]!, second[i]!];
    const moved = (axis: number) =>
      (blocks.motion.positionLightS[3 * q + axis]! - blocks.motion.positionLightS[3 * p + axis]!) / blocks.blockS;
    return {
      from: timeOf(p),
      to: timeOf(q),
      position: [positionOf(p, 0), positionOf(p, 1), positionOf(p, 2)],
      moved: [moved(0), moved(1), moved(2)],
      weight: (share * overlap(p, q) ** 2) / (overlap(p, p) * overlap(q, q)) || 0,
    };
  });
  const total = pairs.reduce((sum, { weight }, i) => sum + weight + 1 / PAIRS - shares[i]!, 0);
  // Half the mean square of the phase, in radians. A frequency of one cell turns it by 1/oversampling in a block.
  return { pairs, scale: (2 * (Math.PI / blocks.oversampling) ** 2) / total };
}

/** Each function of the basis over each pair, times the root of the pair's weight: [function, pair]. */
function partsOf({ pairs, scale }: ReturnType<typeof pairsOf>, rate: number, harmonics: number): Float64Array {
  const parts = new Float64Array(basisSize(harmonics) * PAIRS);
  pairs.forEach(({ from, to, position, moved, weight }, pair) => {
    const [time, root] = [(from + to) / 2, Math.sqrt(scale * weight)];
    const at = (index: number) => index * PAIRS + pair;
    parts[at(BASIS.constant)] = root * (to - from);
    parts[at(BASIS.time)] = root * (to - from) * time;
    for (let axis = 0; axis < 3; axis++) parts[at(BASIS.sky + axis)] = root * moved[axis]!;
    for (let h = 1, index = BASIS.harmonics; h <= harmonics; h++, index += 4) {
      const radPerBlock = 2 * Math.PI * h * rate;
      const length = (2 * root * Math.sin((radPerBlock * (to - from)) / 2)) / radPerBlock;
      parts[at(index)] = length * Math.cos(radPerBlock * time);
      parts[at(index + 1)] = length * Math.sin(radPerBlock * time);
      parts[at(index + 2)] = time * parts[at(index)]!;
      parts[at(index + 3)] = time * parts[at(index + 1)]!;
    }
    for (let k = 0; harmonics > 0 && k < 6; k++)
      parts[at(BASIS.delay + k)] = position[k >> 1]! * parts[at(BASIS.harmonics + (k & 1))]!;
  });
  return parts;
}

function gramOf(pairs: ReturnType<typeof pairsOf>, rate: number, harmonics: number): Gram {
  const [size, parts] = [basisSize(harmonics), partsOf(pairs, rate, harmonics)];
  const products = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = 0;
      for (let a = i * PAIRS, b = j * PAIRS, end = a + PAIRS; a < end; a++, b++) sum += parts[a]! * parts[b]!;
      products[i * size + j] = products[j * size + i] = sum;
    }
  }
  return { size, products };
}

/** Below ten steps of the rate, a step is a tenth of it, down to this index. */
const LEAST_INDEX = -200;
/** e^(−1/10), and 10 e^(−1/20). */
const [SHRINK, BELOW_TEN] = [0.9048374180359595, 9.51229424500714];

/** @internal */
export const rateStepOf = ({ rowEnds }: Frame): number => (4 * SHARED_TURNS) / rowEnds.length;

/** Which of the shared products serve an orbit's rate. */
export function gramIndex(frame: Frame, rate: number): number {
  const steps = rate / rateStepOf(frame);
  if (steps >= 10 || steps === 0) return Math.floor(steps + 0.5);
  let index = 10;
  for (let bound = BELOW_TEN; steps < bound && index > LEAST_INDEX; bound *= SHRINK) index--;
  return index;
}

/** It keeps those that it has made. */
export function gramsOf(frame: Frame, outlook: Outlook, hop: number): GramAt {
  const [pairs, known] = [pairsOf(frame, outlook, hop), new Map<number, Gram>()];
  return (index, all) => {
    const harmonics = Math.min(MAX_HARMONICS, all);
    const key = index * (MAX_HARMONICS + 1) + harmonics;
    const steps = index >= 10 ? index : 10 * Math.exp(index / 10 - 1);
    if (!known.has(key)) known.set(key, gramOf(pairs, rateStepOf(frame) * steps, harmonics));
    return known.get(key)!;
  };
}

/**
 * Writes what a change of a track's fields adds to its frequency, in the basis.
 *
 * @param phasors cos hθ₀ and sin hθ₀ of each harmonic.
 */
export function inBasis(
  track: Float64Array,
  change: Float64Array,
  carrier: number,
  phasors: Float64Array,
  into: Float64Array,
): void {
  into[BASIS.constant] = change[0]!;
  into[BASIS.time] = change[1]!;
  for (let axis = 0; axis < 3; axis++) into[BASIS.sky + axis] = carrier * change[2 + axis]!;
  for (let k = 0, at = BASIS.harmonics; at < into.length; k += 2, at += 4) {
    const cos = carrier * phasors[k]!;
    const sin = carrier * phasors[k + 1]!;
    const field = TRACK_FIELDS + k;
    // The derivative by θ in turns, and the change of the harmonic itself, both against the orbit that has θ₀ = 0.
    const byCos = Math.PI * (k + 2) * (track[field + 1]! * cos - track[field]! * sin);
    const bySin = -Math.PI * (k + 2) * (track[field]! * cos + track[field + 1]! * sin);
    into[at] = change[5]! * byCos + change[field]! * cos + change[field + 1]! * sin;
    into[at + 1] = change[5]! * bySin + change[field + 1]! * cos - change[field]! * sin;
    into[at + 2] = change[6]! * byCos;
    into[at + 3] = change[6]! * bySin;
    for (let axis = 0; k === 0 && axis < 3; axis++) {
      into[BASIS.delay + 2 * axis] = track[6]! * change[2 + axis]! * byCos;
      into[BASIS.delay + 2 * axis + 1] = track[6]! * change[2 + axis]! * bySin;
    }
  }
}
