/**
 * A rung's metric. Any small change of a track adds a sum of a few fixed functions of time to its phase: the basis. Their products over
 * pairs of rows depend on the period alone, and hardly on that, so many candidates share them.
 */
import { cosOfTurns, sinOfTurns, TRACK_FIELDS } from "@skyhough/hough";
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

/** @internal */
export const basisSize = (harmonics: number): number =>
  harmonics > 0 ? BASIS.harmonics + 4 * Math.min(MAX_HARMONICS, harmonics) : BASIS.delay;

/**
 * A pair's two times at the barycentre, its position, the phases of the sky's three parts, and the root of its weight.
 * @internal
 */
export const PAIR_FIELDS = 9;
const PAIR = { from: 0, to: 1, position: 2, moved: 5, root: 8 };

/** [pair, `PAIR_FIELDS`]. */
export function pairsOf({ blocks, path, originBlock, padding }: Frame, outlook: Outlook, hop: number): Float64Array {
  const { first, second, shares } = samplePairs(blocks.rowEnds, outlook.weights, hop, PAIRS);
  const [{ plus, cross }, [x, y, z], { positionLightS }] = [outlook.patterns, outlook.direction, blocks.motion];
  const overlap = (p: number, q: number) => plus[p]! * plus[q]! + cross[p]! * cross[q]!;
  const timeOf = (block: number) =>
    block - originBlock + x * path[6 * block]! + y * path[6 * block + 1]! + z * path[6 * block + 2]!;
  const pairs = new Float64Array(PAIR_FIELDS * PAIRS);
  let total = 0;
  for (let i = 0, at = 0; i < PAIRS; i++, at += PAIR_FIELDS) {
    const p = first[i]!;
    const q = second[i]!;
    pairs[at + PAIR.from] = timeOf(padding + blocks.blockOf[p]!);
    pairs[at + PAIR.to] = timeOf(padding + blocks.blockOf[q]!);
    for (let axis = 0; axis < 3; axis++) {
      pairs[at + PAIR.position + axis] = path[6 * (padding + blocks.blockOf[p]!) + axis]!;
      pairs[at + PAIR.moved + axis] = (positionLightS[3 * q + axis]! - positionLightS[3 * p + axis]!) / blocks.blockS;
    }
    pairs[at + PAIR.root] = (shares[i]! * overlap(p, q) ** 2) / (overlap(p, p) * overlap(q, q)) || 0;
    total += pairs[at + PAIR.root]! + 1 / PAIRS - shares[i]!;
  }
  // Half the mean square of the phase, in radians. A frequency of one cell turns it by 1/oversampling in a block.
  const scale = (2 * (Math.PI / blocks.oversampling) ** 2) / total;
  for (let at = PAIR.root; at < pairs.length; at += PAIR_FIELDS) pairs[at] = Math.sqrt(scale * pairs[at]!);
  return pairs;
}

/** Each function of the basis over each pair, times the root of the pair's weight: [function, pair]. */
function partsOf(pairs: Float64Array, rate: number, harmonics: number): Float64Array {
  const parts = new Float64Array(basisSize(harmonics) * PAIRS);
  for (let pair = 0, at = 0; pair < PAIRS; pair++, at += PAIR_FIELDS) {
    const time = (pairs[at + PAIR.from]! + pairs[at + PAIR.to]!) / 2;
    const apart = pairs[at + PAIR.to]! - pairs[at + PAIR.from]!;
    const root = pairs[at + PAIR.root]!;
    parts[BASIS.constant * PAIRS + pair] = root * apart;
    parts[BASIS.time * PAIRS + pair] = root * apart * time;
    for (let axis = 0; axis < 3; axis++)
      parts[(BASIS.sky + axis) * PAIRS + pair] = root * pairs[at + PAIR.moved + axis]!;
    for (let h = 1, to = BASIS.harmonics * PAIRS + pair; h <= harmonics; h++, to += 4 * PAIRS) {
      const length = (root * sinOfTurns((h * rate * apart) / 2)) / (Math.PI * h * rate);
      parts[to] = length * cosOfTurns(h * rate * time);
      parts[to + PAIRS] = length * sinOfTurns(h * rate * time);
      parts[to + 2 * PAIRS] = time * parts[to]!;
      parts[to + 3 * PAIRS] = time * parts[to + PAIRS]!;
    }
    for (let k = 0; harmonics > 0 && k < 6; k++)
      parts[(BASIS.delay + k) * PAIRS + pair] =
        pairs[at + PAIR.position + (k >> 1)]! * parts[(BASIS.harmonics + (k & 1)) * PAIRS + pair]!;
  }
  return parts;
}

function gramOf(pairs: Float64Array, rate: number, harmonics: number): Gram {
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

/**
 * The rate at which an index's products are made.
 * @internal
 */
export const gramRate = (frame: Frame, index: number): number =>
  rateStepOf(frame) * (index >= 10 ? index : 10 * Math.exp(index / 10 - 1));

/** It keeps those that it has made. */
export function gramsOf(frame: Frame, pairs: Float64Array): GramAt {
  const known = new Map<number, Gram>();
  return (index, all) => {
    const harmonics = Math.min(MAX_HARMONICS, all);
    const key = index * (MAX_HARMONICS + 1) + harmonics;
    if (!known.has(key)) known.set(key, gramOf(pairs, gramRate(frame, index), harmonics));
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
