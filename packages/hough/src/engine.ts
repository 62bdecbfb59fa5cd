/**
 * The contract between the planner and the engines. An engine adds rows of integers and knows no astronomy. All
 * arithmetic is exact, so engines agree bit for bit; `reference.ts` is the definition.
 */
import type { CellKernels } from "./cells.js";

/** Widths in a plan are multiples of this, so that an engine can work in whole vectors. */
export const WIDTH_MULTIPLE = 32;

/** One row of integers for each SFT or segment. Sums of weights × cells over all rows stay under 2³⁰. */
export interface IntegerRows {
  readonly cells: Int16Array;
  /** Cells in a row. */
  readonly stride: number;
}

/** The largest weight of a row. */
export const MAX_WEIGHT = 64;

interface PlanBase {
  /** 0 to MAX_WEIGHT for each row. */
  readonly weights: Int32Array;
  /** Each track is summed at this many neighbouring columns. A sum's index is track × `columns` + column. */
  readonly columns: number;
  /** How many of the best sums to give back. */
  readonly keep: number;
  /** Sums at or below this are not wanted. */
  readonly floor: number;
}

/** Sums each track cell by cell. */
export interface DirectPlan extends PlanBase {
  readonly kind: "direct";
  /** The column at which each track starts in each row: [track, row]. */
  readonly starts: Int32Array;
}

/**
 * How to get a fold for each period. The rows are cut into stretches, and periods into groups. Each stretch is folded
 * once for a group; a period's fold is the sum of those, each rotated by some phases.
 *
 * A fold has the shape [phase, 2, width]. Its second plane lies half a column above the first.
 */
export interface Folding {
  readonly phases: number;
  readonly width: number;
  /** The row after the last of each stretch. */
  readonly stretchEnds: Int32Array;
  /** For each group. See `phaseOf`. */
  readonly turnsPerS: Float64Array;
  /** The period after the last of each group. */
  readonly groupEnds: Int32Array;
  /** 0 to `phases` − 1, added to the phase: [period, stretch]. */
  readonly rotations: Int32Array;
}

/**
 * How to get tracks from a fold. The phases are cut into sectors. A partial sum adds one row of the fold for each phase
 * of a sector, and a shape adds one partial sum for each sector. So a track takes one cell from each phase, which bounds
 * its sum. Offsets count cells from the start of the flat table.
 */
export interface Projection {
  readonly sectors: number;
  readonly partialWidth: number;
  /** Into the fold, which is followed by `partialWidth` zeros: [partial sum, phase of its sector]. */
  readonly partialOffsets: Int32Array;
  /** Into the partial sums: [shape, sector]. */
  readonly shapeOffsets: Int32Array;
  /** The shape of each track, period after period. */
  readonly trackShapes: Int32Array;
  /** The track after the last of each period. */
  readonly periodEnds: Int32Array;
  /** For each shape. Those of neighbouring ranks share many partial sums, so an engine may take them together. */
  readonly shapeRanks?: Int32Array;
}

/** Folds the rows at each period, and sums tracks through the folds. */
export interface FoldPlan extends PlanBase {
  readonly kind: "fold";
  /** Where each row's part of the fold starts, in half columns. */
  readonly halfStarts: Int32Array;
  readonly timesS: Float64Array;
  /** A stretch's fold is divided by 2^shift, and rounded half up, so that most sums fit 16 bits, and all fit 24. */
  readonly shift: number;
  /** The same objects serve many plans, so an engine may keep what it derives from them. */
  readonly folding: Folding;
  readonly projection: Projection;
}

export type Plan = DirectPlan | FoldPlan;

/** The best sums of a plan, best first. Of equal sums, the lower index is the better. */
export interface BestSums {
  readonly sums: Float64Array;
  readonly indices: Float64Array;
}

/** An engine with one band's rows loaded. */
export interface LoadedEngine {
  run(plan: Plan): Promise<BestSums>;
  /** Frees whatever the engine holds for these rows. */
  release(): void;
}

export interface Engine {
  readonly name: string;
  /** What it runs on: an instruction set or a device. */
  readonly device: string;
  /** Its time is then measured by the clock, as the host mostly waits. */
  readonly isGpu?: boolean;
  load(rows: IntegerRows): LoadedEngine;
  /** The kernels of the network statistic and its ladder. An engine without them borrows the fastest of this processor. */
  readonly loadCells?: CellKernels;
  /** Frees whatever it holds of a device. It takes that again if it is used again. */
  close?(): void;
}

/** The least multiple of `WIDTH_MULTIPLE` that holds a width. */
export const wholeVectors = (width: number): number => WIDTH_MULTIPLE * Math.ceil(width / WIDTH_MULTIPLE);

/** The phase bin of a row. Engines in other languages have to round exactly as this does. */
export function phaseOf(timeS: number, turnsPerS: number, phases: number): number {
  const turns = timeS * turnsPerS;
  return Math.min(phases - 1, Math.floor((turns - Math.floor(turns)) * phases));
}
