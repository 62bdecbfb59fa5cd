/** Which candidates go on. */
import { cosOfTurns, sinOfTurns } from "@skyhough/hough";
import type { Climber, Place } from "./climber.js";
import type { Frame } from "./frame.js";

/** Noise seldom gets here on any rung. Candidates that do take no place from the others, so that a star and its sidelobes hide no fainter one. */
export const SURE_SIGNIFICANCE = 11;
const LEAST_SURE_PLACES = 12;
/** Sure candidates whose tracks lie this far apart may be two sources. So many have a place each, however many side peaks the louder ones have. */
const SOURCES = { apartHz: 2 / 900, most: 24 };
/** Candidates that are nearer than this mismatch climb to the same peak. */
const SAME_PEAK = 0.15;
/** A little over the root of that. */
const BUCKET = 0.4;
const COMPARED_TIMES = 12;
/** The rows whose delays stand for all. */
const COMPARED_DELAYS = 3;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** How a rung sketches a place: as numbers whose squared distances are about the mismatch between two places. */
export interface Sketching {
  /** The padded blocks at which tracks are compared. */
  readonly times: readonly number[];
  readonly perCell: number;
  readonly perRad: number;
  /** The mismatch from which two tracks may be two sources. */
  readonly sameSource: number;
}

export function sketchingOf({ blocks, rows, padding }: Frame, binCells: number): Sketching {
  const rowAt = (i: number) => Math.floor(((0.5 + i * GOLDEN) % 1) * blocks.blockOf.length);
  let longest = 0;
  for (let at = 0; at < rows.length; at++) longest = Math.max(longest, Math.abs(rows[at]!));
  return {
    times: Array.from({ length: COMPARED_TIMES }, (_, i) => padding + blocks.blockOf[rowAt(i)]!),
    perCell: Math.PI / Math.sqrt(3 * COMPARED_TIMES) / binCells,
    perRad: longest,
    sameSource: (Math.PI ** 2 / 3) * ((SOURCES.apartHz * blocks.blockS * blocks.oversampling) / binCells) ** 2,
  };
}

/** Eccentricity counts to first order. */
function sketch(
  { path, originBlock, carrier, epoch }: Frame,
  { times, perCell, perRad }: Sketching,
  { cell, spinDown, direction: [x, y, z], beta, turns, rate, kappa, eta }: Place,
  into: Float64Array,
  at: number,
): void {
  for (const block of times) {
    const time = block - originBlock + x * path[6 * block]! + y * path[6 * block + 1]! + z * path[6 * block + 2]!;
    const [cos, sin] = [cosOfTurns(turns + rate * time), sinOfTurns(turns + rate * time)];
    const doppler = x * path[6 * block + 3]! + y * path[6 * block + 4]! + z * path[6 * block + 5]!;
    const shift = doppler - beta * (cos + kappa * (cos * cos - sin * sin) + 2 * eta * sin * cos);
    into[at++] = perCell * (cell + spinDown * (time - epoch) + carrier * shift);
  }
  into.set([perRad * x, perRad * y, perRad * z], at);
}

/** The best `places` of some candidates, as many that are sure, and each sure source's best: best first, and one for each peak. */
export function cut(frame: Frame, sketching: Sketching, climbers: readonly Climber[], places: number): Climber[] {
  const width = COMPARED_TIMES + COMPARED_DELAYS;
  const [kept, sketches] = [[] as Climber[], new Float64Array(width * climbers.length)];
  // Sketches that are near have their first number in the same bucket, or in the next.
  const [buckets, sources] = [new Map<number, number[]>(), [] as number[]];
  const isWithin = (most: number) => (other: number) => {
    let mismatch = 0;
    for (let k = 0, at = width * kept.length; k < width && mismatch < most; k++) {
      const apart = sketches[at + k]! - sketches[width * other + k]!;
      mismatch += apart * apart;
    }
    return mismatch < most;
  };
  const [isSamePeak, isSameSource] = [isWithin(SAME_PEAK), isWithin(sketching.sameSource)];
  const left = { source: SOURCES.most, sure: Math.max(LEAST_SURE_PLACES, places), other: places };
  for (const climber of climbers.toSorted((a, b) => b.merit - a.merit)) {
    const isSure = climber.merit > SURE_SIGNIFICANCE;
    if (left.other + (isSure ? left.sure + left.source : 0) === 0) break;
    sketch(frame, sketching, climber.place, sketches, width * kept.length);
    const isNew = isSure && left.source > 0 && !sources.some(isSameSource);
    const kind = isNew ? "source" : isSure && left.sure > 0 ? "sure" : "other";
    const bucket = Math.floor(sketches[width * kept.length]! / BUCKET);
    if (left[kind] === 0 || [-1, 0, 1].some((side) => buckets.get(bucket + side)?.some(isSamePeak))) continue;
    if (isNew) sources.push(kept.length);
    if (!buckets.has(bucket)) buckets.set(bucket, []);
    buckets.get(bucket)!.push(kept.push(climber) - 1);
    left[kind]--;
  }
  return kept;
}
