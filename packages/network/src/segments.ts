/** The first stage's segments, which are the rows that an engine sums. */
import type { MixedRows } from "@skyhough/hough";
import { type Blocks, firstRowOf, hopCount, hopOf, LARGEST_PART } from "./blocks.js";

/** Those that have data. Plain data. */
export interface RowSegments extends MixedRows {
  /** Blocks in half a segment. */
  readonly hop: number;
  /** Their numbers, and their first and end rows of the blocks. */
  readonly indices: Int32Array;
  readonly firstRows: Int32Array;
  readonly endRows: Int32Array;
  /** What is loud in most rows, a signal or a line, lowers the scale and stays whole. This is the most σ that it gives a segment. */
  readonly usualPeak: number;
}

/** Rounding then adds 1e-4 to the variance. */
export const COUNTS_PER_SIGMA = 32;
/** Neighbouring segments share half their data, which makes their sum's variance 3/2 of their own. */
const OVERLAP_GAIN = Math.sqrt(1.5);

/** @param middleGps The middle of the data, as the bank has it. */
export function rowSegments(blocks: Blocks, coherenceS: number, middleGps: number): RowSegments {
  const hop = hopOf(blocks, coherenceS);
  const rowAt = (index: number) => firstRowOf(blocks, hop, index);
  const indices = Int32Array.from(Array(hopCount(blocks, hop) + 1).keys()).filter((i) => rowAt(i + 1) > rowAt(i - 1));
  const peaks = blocks.scales.map((scale, row) => (scale * LARGEST_PART) ** 2 / blocks.variances[row]! || 0).sort();
  return {
    hop,
    indices,
    firstRows: indices.map((i) => rowAt(i - 1)),
    endRows: indices.map((i) => rowAt(i + 1)),
    timesS: Float64Array.from(indices, (i) => blocks.startGps + (i * coherenceS) / 2 - middleGps),
    cellSigma: OVERLAP_GAIN * COUNTS_PER_SIGMA,
    usualPeak: (peaks[Math.floor(0.9 * (peaks.length - 1))]! * 2 * peaks.length) / indices.length,
  };
}
