/**
 * The contract of the kernels that read complex cells: they make an engine's rows, and follow single tracks. Like engines, they
 * agree bit for bit. Real numbers are float32, each operation is rounded by itself, and sums run in the order of the plain twins,
 * `mix.ts` and `trace.ts`. A vector's lanes hold different columns or tracks, so nothing depends on its width.
 */

/**
 * Rows of complex cells. A cell's low and high 16 bits are its real and imaginary part. The lowest 4 bits of each are also the low
 * and the high half of its gain, from 0 to `FULL_CELL_GAIN`, to which its mean power in noise is proportional.
 */
export interface CellTable {
  readonly cells: Int32Array;
  /** Cells in a row. */
  readonly stride: number;
}

/** @internal */
export const FULL_CELL_GAIN = 255;

/** @internal */
export const realOf = (cell: number): number => (cell << 16) >> 16;
/** @internal */
export const imaginaryOf = (cell: number): number => cell >> 16;
/** @internal */
export const gainOf = (cell: number): number => (cell & 15) | ((cell >> 12) & 240);

/**
 * The nearest cell to a value that has this gain. Parts must be under 32,700.
 * @internal
 */
export function packedCell(real: number, imaginary: number, gain: number): number {
  const [low, high] = [gain & 15, gain >> 4];
  // Adding 2¹⁶ lets truncation round down, and is lost from the 16 bits that are kept.
  return ((((real - low + 65544) & ~15) | low) & 0xffff) | ((((imaginary - high + 65544) & ~15) | high) << 16);
}

/**
 * Makes pieces of `width` integers, one after another. A piece is the sum of its powers, rounded and clipped. A power is
 * |Σ weight × cell|² × one scale − Σ weight × gain × another, over its terms.
 */
export interface MixPlan {
  /** A multiple of `WIDTH_MULTIPLE`. */
  readonly width: number;
  /** Up to 32,767. */
  readonly limit: number;
  /** The power after the last of each piece. */
  readonly pieceEnds: Int32Array;
  /** The term after the last of each power. */
  readonly powerEnds: Int32Array;
  /** `[power, 2]`: of the square, and of the gains. */
  readonly scales: Float32Array;
  /**
   * `[term, 4]`: its first cell in the table, its weight's real and imaginary part, and the weight of its gains, up to 2047. The
   * magnitudes of the parts of a power's weights add up to under 2¹⁶.
   */
  readonly terms: Int32Array;
}

/**
 * Sums the cells along tracks, coherently within segments. Time is counted in blocks, and frequency in cells. A block has a row of the
 * table for each detector that has data. A segment is two neighbouring hops. A track with the direction n is at
 *
 *     cell(t) = e + (`originCell` + e) ((1 + n·velocity) (1 + Σₕ cₕ cos hθ + sₕ sin hθ) − 1)
 *
 * with e = e₀ + e₁ s, θ = 2π (θ₀ + θ₁ s) and s = t + n·position. Its phase is the integral of that.
 */
export interface TracePlan {
  /** Blocks in a hop. */
  readonly hop: number;
  /** `[run, 2]`: its first block, and its number of hops. A run holds the segments between its hops, and is summed by itself. */
  readonly runs: Int32Array;
  /** The block at t = 0. */
  readonly originBlock: number;
  /** The frequency of cell 0. */
  readonly originCell: number;
  /** Cells for each cycle in a block: a power of two. Cell k of block j has been turned back by k j / `oversampling` cycles. */
  readonly oversampling: number;
  /** `[block, 6]`: position and velocity. */
  readonly path: Float32Array;
  /** The row after the last of each block. */
  readonly rowEnds: Int32Array;
  /** [row, `ROW_FIELDS`]: what it adds to the cell, what it adds to the phase for each part of n, its two weights, and that of its gain. */
  readonly rows: Float32Array;
  readonly harmonics: number;
  /** [track, `TRACK_FIELDS` + 2 `harmonics`]: e₀, e₁, n, θ₀, θ₁, and then c₁, s₁, c₂, s₂… */
  readonly tracks: Float64Array;
}

/** @internal */
export const ROW_FIELDS = 7;
/** @internal */
export const TRACK_FIELDS = 7;

/**
 * How many numbers `trace` gives.
 * @internal
 */
export const tracedLength = ({ tracks, harmonics }: TracePlan): number =>
  tracks.length + tracks.length / (TRACK_FIELDS + 2 * harmonics);

/** The kernels, with one table loaded. */
export interface LoadedCells {
  mix(plan: MixPlan, into: Int16Array): void;
  /** For each track, the derivatives of its sum by each of its fields, over 4π; and then the sum, less its mean in noise. */
  trace(plan: TracePlan): Float32Array;
}

export type CellKernels = (table: CellTable) => LoadedCells;
