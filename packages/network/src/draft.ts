/**
 * How a patch of the sky weights each segment's blocks. Along the principal axes of the segment's A, B and C the statistic is two
 * independent powers, and the second is nearly always too weak to matter.
 */
import type { AntennaPatterns } from "@skyhough/ephemeris";
import type { Blocks } from "./blocks.js";
import { hopMatrices, segmentAxes } from "./moments.js";
import { COUNTS_PER_SIGMA, type RowSegments } from "./segments.js";

/** A `MixPlan` for one drift, whose terms still lack a view's cells and phases. A power has a term for each row of its segment. */
export interface Draft {
  /** The power after the last of each segment. */
  readonly segmentEnds: Int32Array;
  readonly powerEnds: Int32Array;
  readonly scales: Float32Array;
  /** For each term: the magnitude of its weight, and the weight of its gains. */
  readonly sizes: Float32Array;
  readonly gainWeights: Int16Array;
}

/** Leaving out a second power of this share costs its segment 3% of a signal's significance. */
const LEAST_SECOND_POWER = 0.25;
/** The contract's bounds on a weight, on the sum of a power's, and on that of a gain. */
const MOST = { weight: 32_000, weights: 45_000, gainWeight: 2047 };

/** Counts for 1σ of a segment, where no cell may pass a limit. */
export const countsWithin = ({ usualPeak }: RowSegments, limit: number): number =>
  Math.min(COUNTS_PER_SIGMA, limit / usualPeak);

/** How many powers and terms there are, and their mean variance in noise. */
function sizeOf({ firstRows, endRows }: RowSegments, axes: Float64Array, segmentEnds: Int32Array) {
  let [powers, terms, variance] = [0, 0, 0];
  for (let segment = 0; segment < segmentEnds.length; segment++) {
    const first = axes[6 * segment]!;
    const second = axes[6 * segment + 3]!;
    const own = second > LEAST_SECOND_POWER * first ? 2 : 1;
    variance += first * first + (own - 1) * second * second;
    terms += own * (endRows[segment]! - firstRows[segment]!);
    segmentEnds[segment] = powers += own;
  }
  return { powers, terms, variance: variance / segmentEnds.length };
}

/** @param patterns Those of the patch's centre. */
export function draftOf(
  blocks: Blocks,
  segments: RowSegments,
  patterns: AntennaPatterns,
  countsPerSigma: number,
): Draft {
  const [{ scales: rowScales, perGain }, { firstRows, endRows }, { plus, cross }] = [blocks, segments, patterns];
  const axes = segmentAxes(hopMatrices(blocks, segments.hop, patterns, blocks.variances), segments.indices);
  const segmentEnds = new Int32Array(firstRows.length);
  const { powers, terms, variance } = sizeOf(segments, axes, segmentEnds);
  const [powerEnds, scales] = [new Int32Array(powers), new Float32Array(2 * powers)];
  const [sizes, gainWeights] = [new Float32Array(terms), new Int16Array(terms)];
  const counts = countsPerSigma / Math.sqrt(variance) || 0;
  for (let segment = 0, power = 0, term = 0; segment < segmentEnds.length; segment++) {
    for (let at = 6 * segment; power < segmentEnds[segment]!; power++, at += 3) {
      const cos = axes[at + 1]!;
      const sin = axes[at + 2]!;
      let sum = 0;
      let largest = 0;
      let largestGain = 0;
      for (let row = firstRows[segment]!; row < endRows[segment]!; row++) {
        const weight = cos * plus[row]! + sin * cross[row]!;
        sum += Math.abs(weight * rowScales[row]!);
        largest = Math.max(largest, Math.abs(weight * rowScales[row]!));
        largestGain = Math.max(largestGain, weight * weight * perGain[row]!);
      }
      const value = Math.max(sum * (1 / MOST.weights), largest * (1 / MOST.weight)) || 1;
      const gain = (largestGain || 1) * (1 / MOST.gainWeight);
      const perValue = 1 / value;
      const perVariance = 1 / gain;
      for (let row = firstRows[segment]!; row < endRows[segment]!; row++, term++) {
        const weight = cos * plus[row]! + sin * cross[row]!;
        sizes[term] = weight * rowScales[row]! * perValue;
        gainWeights[term] = weight * weight * perGain[row]! * perVariance + 0.5;
      }
      scales[2 * power] = counts * value * value;
      scales[2 * power + 1] = counts * gain;
      powerEnds[power] = term;
    }
  }
  return { segmentEnds, powerEnds, scales, sizes, gainWeights };
}
