/**
 * A band's series as short transforms, oversampled in frequency. A track takes one cell from each, so that a segment of any length is a
 * sum of a few cells.
 */
import { type DetectorMotion, detectorMotion } from "@skyhough/ephemeris";
import { type CellTable, FULL_CELL_GAIN, packedCell } from "@skyhough/hough";
import type { BandSeries, DetectorSeries } from "@skyhough/noise";
import { motionAt } from "@skyhough/peakmap";
import type { Range } from "@skyhough/template-bank";
import { cellGains } from "./gains.js";
import { blockTransformer } from "./transform.js";

export interface BlockShape {
  /** A signal must drift by well under a bin of this length within it. */
  readonly blockS: number;
  /** Cells for each bin: a power of two, and 4 or more. */
  readonly oversampling: number;
  /** The shortest segments that the blocks are for: two blocks by default. It sets how far a line's or a mask's edge is blurred. */
  readonly coherenceS?: number;
  /** Frequencies that the table must hold, even where the series has none. */
  readonly reachHz?: Range;
}

/**
 * A row is one detector in one block, and rows are in order of time. Cell k of block j holds the transform about the block's middle, turned
 * back by k j / `oversampling` cycles: a steady tone then keeps its phase from block to block. Plain data.
 */
export interface Blocks extends CellTable, Pick<BlockShape, "blockS" | "oversampling"> {
  /** Of block 0. */
  readonly startGps: number;
  /** Cell k is at (`firstCell` + k) `cellHz`. */
  readonly firstCell: number;
  readonly cellHz: number;
  /** The row after the last of each block. */
  readonly rowEnds: Int32Array;
  /** The first detector's position and velocity, at the middle of every block. */
  readonly path: Pick<DetectorMotion, "positionLightS" | "beta">;
  /** For each row: its block, the number of its detector, and that detector's motion. */
  readonly blockOf: Int32Array;
  readonly series: Int32Array;
  readonly motion: DetectorMotion;
  /** The value of one count of a cell. */
  readonly scales: Float32Array;
  /** A value's variance in noise, for each count of its gain, and at the row's mean gain. A signal's amplitude goes as these too. */
  readonly perGain: Float32Array;
  readonly variances: Float32Array;
  /** The middle and the length of the row's data, as shares of a block from the block's middle. */
  readonly middles: Float32Array;
  readonly lengths: Float32Array;
}

/** @internal */
export const LARGEST_PART = 32_600;
/** An engine's rows reach a few bins past their tracks, and end on whole vectors. */
const MARGIN_CELLS = 16;
const TAIL_CELLS = 128;
/** Offsets into the table have 32 bits. */
const MAX_CELLS = 2 ** 31 - 1;

/** Where a row's data lies, and its noise at a gain of 1. */
function summaryOf(
  { weights, variances }: DetectorSeries,
  first: number,
  end: number,
  middle: number,
  samples: number,
) {
  let [variance, weight, lags, squares] = [0, 0, 0, 0];
  for (let j = first; j < end; j++) {
    variance += variances[j]!;
    weight += weights[j]!;
    lags += weights[j]! * (j - middle);
    squares += weights[j]! * (j - middle) ** 2;
  }
  const lag = lags / weight;
  return {
    variance: variance / samples,
    middle: lag / samples,
    length: Math.sqrt(12 * (squares / weight - lag ** 2) + 1) / samples,
  };
}

function rowsOf(series: BandSeries, blockS: number) {
  const samples = blockS / series.stepS;
  const rowEnds = new Int32Array(Math.ceil(series.length / samples));
  const rows: ({ block: number; index: number; first: number; end: number } & ReturnType<typeof summaryOf>)[] = [];
  for (let block = 0; block < rowEnds.length; block++) {
    const [first, end] = [Math.ceil(block * samples), Math.min(series.length, Math.ceil((block + 1) * samples))];
    series.detectors.forEach((detector, index) => {
      const summary = summaryOf(detector, first, end, (block + 0.5) * samples, samples);
      if (summary.variance > 0) rows.push({ block, index, first, end, ...summary });
    });
    rowEnds[block] = rows.length;
  }
  return { rows, rowEnds };
}

/** The first detector's motion serves its own rows too. */
function motionsOf(
  { startGps, detectors }: BandSeries,
  blockS: number,
  blocks: number,
  rows: readonly { block: number; index: number }[],
) {
  const others = rows.filter(({ index }) => index > 0);
  const places = [...Array.from({ length: blocks }, (_, block) => ({ block, index: 0 })), ...others];
  const all = detectorMotion(
    places.map(({ index }) => detectors[index]!.detector),
    places.map(({ block }) => startGps + (block + 0.5) * blockS),
  );
  let next = blocks;
  const motion = motionAt(
    all,
    rows.map(({ block, index }) => (index > 0 ? next++ : block)),
  );
  return {
    motion,
    path: { positionLightS: all.positionLightS.slice(0, 3 * blocks), beta: all.beta.slice(0, 3 * blocks) },
  };
}

/** Writes a row's values as cells, and gives the value of one count. */
function pack(values: Float64Array, gains: Uint8Array, cells: Int32Array, at: number): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) if (Math.abs(values[i]!) > largest) largest = Math.abs(values[i]!);
  const perValue = LARGEST_PART / (largest || 1);
  for (let k = 0; k < gains.length; k++)
    if (gains[k]) cells[at + k] = packedCell(perValue * values[2 * k]!, perValue * values[2 * k + 1]!, gains[k]!);
  return 1 / perValue;
}

/** The frequencies of a table, in cells. */
function cellRange(
  rangesHz: readonly Range[],
  { blockS, oversampling }: BlockShape,
): { firstCell: number; stride: number } {
  const ends = rangesHz.flat().map((hz) => hz * blockS * oversampling);
  // A whole number of cycles in a block, so that phases can count from cell 0.
  const firstCell = oversampling * Math.floor((Math.min(...ends) - MARGIN_CELLS) / oversampling);
  return { firstCell, stride: Math.ceil(Math.max(...ends)) + MARGIN_CELLS - firstCell };
}

/** The blocks of a band's series. They start with its clock. */
export function bandBlocks(series: BandSeries, shape: BlockShape): Blocks {
  const [{ blockS, oversampling, reachHz }, { bins, coherenceS }] = [shape, series];
  if (!(blockS > 0 && oversampling >= 4 && Number.isInteger(Math.log2(oversampling))))
    throw new RangeError(
      `Blocks of ${blockS} s cannot have ${oversampling} cells to a bin. Give a length above 0, and 4, 8, 16…`,
    );
  const heldHz: Range = [(bins.first - 0.5) / coherenceS, (bins.end - 0.5) / coherenceS];
  const [cellHz, { firstCell, stride }] = [1 / (blockS * oversampling), cellRange([heldHz, reachHz ?? heldHz], shape)];
  const { rows, rowEnds } = rowsOf(series, blockS);
  if (rows.length * stride + TAIL_CELLS > MAX_CELLS)
    throw new RangeError(
      `The band's ${rows.length * stride} cells do not fit in memory. Use shorter segments, or less data.`,
    );
  const [firstHeld, endHeld] = heldHz.map((hz) => Math.ceil(hz / cellHz) - firstCell) as [number, number];
  const grid = { blockS, oversampling, cellHz, firstCell: firstCell + firstHeld, count: endHeld - firstHeld };
  const [transform, gainsOf] = [
    blockTransformer(series, grid),
    series.detectors.map((each) => cellGains(series, each, grid, shape.coherenceS ?? 2 * blockS)),
  ];
  const cells = new Int32Array(rows.length * stride + TAIL_CELLS);
  const [scales, perGain, variances] = [0, 1, 2].map(() => new Float32Array(rows.length)) as Float32Array[];
  rows.forEach(({ block, index, first, end, variance, middle }, row) => {
    const { counts, largest, mean } = gainsOf[index]!((first + end) / 2 + middle * (end - first));
    scales![row] = pack(
      transform(series.detectors[index]!, block, first, end),
      counts,
      cells,
      row * stride + firstHeld,
    );
    perGain![row] = (variance * largest) / FULL_CELL_GAIN;
    variances![row] = variance * mean;
  });
  return {
    ...{ cells, stride, blockS, oversampling, startGps: series.startGps, firstCell, cellHz, rowEnds },
    ...motionsOf(series, blockS, rowEnds.length, rows),
    blockOf: Int32Array.from(rows, ({ block }) => block),
    series: Int32Array.from(rows, ({ index }) => index),
    ...{ scales: scales!, perGain: perGain!, variances: variances! },
    middles: Float32Array.from(rows, ({ middle }) => middle),
    lengths: Float32Array.from(rows, ({ length }) => length),
  };
}

/**
 * Blocks in half a segment. Throws unless that is a whole number.
 * @internal
 */
export function hopOf({ blockS }: Pick<Blocks, "blockS">, coherenceS: number): number {
  const hop = Math.round(coherenceS / 2 / blockS);
  if (hop >= 1 && Math.abs(2 * hop * blockS - coherenceS) < 1e-6 * coherenceS) return hop;
  throw new RangeError(
    `Segments of ${coherenceS} s are not made of blocks of ${blockS} s. Use a multiple of ${2 * blockS} s.`,
  );
}

/**
 * The first row of a hop, or of what follows it if it has none. Segment i is the hops i − 1 and i.
 * @internal
 */
export const firstRowOf = ({ rowEnds }: Pick<Blocks, "rowEnds">, hop: number, index: number): number =>
  index > 0 ? rowEnds[Math.min(rowEnds.length, index * hop) - 1]! : 0;

/** @internal */
export const hopCount = ({ rowEnds }: Pick<Blocks, "rowEnds">, hop: number): number => Math.ceil(rowEnds.length / hop);
