/** One length of segments, seen from one patch of the sky. */
import { type AntennaPatterns, antennaPatterns, type SkyPosition, skyVector, type Vector } from "@skyhough/ephemeris";
import { ROW_FIELDS, type TracePlan } from "@skyhough/hough";
import { deviationOf, firstRowOf, hopCount, hopMatrices } from "@skyhough/network";
import type { Frame } from "./frame.js";

/** What all rungs share at a patch. Its candidates all take the antenna patterns of its centre. */
export interface Outlook {
  readonly direction: Vector;
  readonly patterns: AntennaPatterns;
  readonly rows: Float32Array;
  /** (a² + b²) / Sₙ of each row. */
  readonly weights: Float64Array;
  readonly totalWeight: number;
}

export interface Rung {
  readonly plan: Omit<TracePlan, "harmonics" | "tracks">;
  /** Of a track's sum in noise. */
  readonly deviation: number;
  /** That of a gamma variate with the same mean and deviation. */
  readonly skewness: number;
}

/** A run's cells and sums then fit the near caches. Each run repeats one hop of the last, so it has several. */
const BLOCKS_IN_RUN = 40;
const LEAST_HOPS_IN_RUN = 10;

export function outlookOf({ blocks, rows: fixed, carrier }: Frame, sky: SkyPosition): Outlook {
  const { motion, path, blockOf, scales, perGain, variances } = blocks;
  const [direction, patterns, rows] = [skyVector(sky), antennaPatterns(motion, sky), fixed.slice()];
  const [[x, y, z], { plus, cross }, weights] = [direction, patterns, new Float64Array(blockOf.length)];
  for (let row = 0, at = 0; row < blockOf.length; row++, at += ROW_FIELDS) {
    const own = 3 * row;
    const common = 3 * blockOf[row]!;
    const power = plus[row]! * plus[row]! + cross[row]! * cross[row]!;
    rows[at] =
      carrier *
      (x * (motion.beta[own]! - path.beta[common]!) +
        y * (motion.beta[own + 1]! - path.beta[common + 1]!) +
        z * (motion.beta[own + 2]! - path.beta[common + 2]!));
    rows[at + 4] = plus[row]! * scales[row]!;
    rows[at + 5] = cross[row]! * scales[row]!;
    rows[at + 6] = power * perGain[row]!;
    weights[row] = power * variances[row]!;
  }
  return { direction, patterns, rows, weights, totalWeight: weights.reduce((sum, weight) => sum + weight, 0) };
}

/** Runs that hold each segment with data once. */
export function runsOf({ blocks, padding }: Frame, hop: number): Int32Array {
  const [most, runs] = [Math.max(LEAST_HOPS_IN_RUN, Math.ceil(BLOCKS_IN_RUN / hop)), [] as number[]];
  let endsAt: number | undefined;
  for (let segment = 0; segment <= hopCount(blocks, hop); segment++) {
    if (firstRowOf(blocks, hop, segment + 1) === firstRowOf(blocks, hop, segment - 1)) continue;
    if (endsAt === segment - 1 && runs.at(-1)! < most) runs[runs.length - 1]!++;
    else runs.push(padding + (segment - 1) * hop, 2);
    endsAt = segment;
  }
  return Int32Array.from(runs);
}

export function rungOf(
  { blocks, originBlock, path, rowEnds }: Frame,
  { rows, patterns, totalWeight }: Outlook,
  hop: number,
  runs: Int32Array,
): Rung {
  const { firstCell, oversampling, variances } = blocks;
  const deviation = deviationOf(hopMatrices(blocks, hop, patterns, variances)) || 1;
  return {
    plan: { hop, runs, originBlock, originCell: firstCell, oversampling, path, rowEnds, rows },
    deviation,
    skewness: deviation / (totalWeight || 1),
  };
}
