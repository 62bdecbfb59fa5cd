/** The gains of a series' bins, at the frequencies of cells. */
import { FULL_CELL_GAIN } from "@skyhough/hough";
import type { BandSeries, DetectorSeries } from "@skyhough/noise";
import type { CellGrid } from "./transform.js";

export interface CellGains {
  /** For each cell. `FULL_CELL_GAIN` stands for `largest`, and a cell with 0 must be left empty. */
  readonly counts: Uint8Array;
  readonly largest: number;
  readonly mean: number;
}

/** A tone has 1% to 3% of its power further from its own bin than this. */
const REACH_BINS = 8;
/** Under this share of the largest gain, what leaks in from other bins makes a cell's noise too uncertain to use. */
const LEAST_GAIN = 1 / 32;

/**
 * The share of a segment's noise that comes from a bin at some distance. Two instants share noise only if one SFT and one segment hold
 * both, so it is the transform of (1 − |τ|)(1 − |τ| / `length`), with times in SFTs.
 */
function leakage(bins: number, length: number): number {
  const [rad, end, slope] = [2 * Math.PI * bins, Math.min(1, length), 1 + 1 / length];
  if (Math.abs(rad * end) < 0.01) return 2 * end - slope * end ** 2 + (2 * end ** 3) / (3 * length);
  const turned = ((2 * end) / length - slope) * Math.cos(rad * end) - (2 * Math.sin(rad * end)) / (length * rad);
  return (2 * (slope + turned)) / rad ** 2;
}

/** The outermost bins stand for all that lie beyond them. Past the series' ends the gain is 0. */
function sharesOf({ bins, coherenceS }: BandSeries, { cellHz, firstCell, count }: CellGrid, segmentS: number) {
  return Array.from({ length: count }, (_, k) => {
    const place = (firstCell + k) * cellHz * coherenceS - bins.first;
    const first = Math.round(place) - REACH_BINS;
    const shares = new Float64Array(2 * REACH_BINS + 1).map((_, i) =>
      leakage(first + i - place, segmentS / coherenceS),
    );
    const beyond = 1 - shares.reduce((sum, share) => sum + share);
    for (const end of [0, 2 * REACH_BINS]) shares[end]! += beyond / 2;
    return { first, shares };
  });
}

/** A function that gives one detector's gains at a sample, for segments of `segmentS`. Ask for samples in order. */
export function cellGains(
  series: BandSeries,
  { gainChanges }: DetectorSeries,
  grid: CellGrid,
  segmentS: number,
): (sample: number) => CellGains {
  const [cells, values] = [sharesOf(series, grid, segmentS), new Float64Array(grid.count)];
  const gainsOf = (gains: Float32Array): CellGains => {
    let [largest, sum] = [0, 0];
    cells.forEach(({ first, shares }, k) => {
      let gain = 0;
      for (let i = Math.max(0, -first), end = Math.min(shares.length, gains.length - first); i < end; i++)
        gain += shares[i]! * gains[first + i]!;
      values[k] = Math.max(0, gain);
      largest = Math.max(largest, gain);
      sum += values[k]!;
    });
    const counts = new Uint8Array(values.length);
    for (let k = 0; k < counts.length; k++)
      if (values[k]! > LEAST_GAIN * largest) counts[k] = (FULL_CELL_GAIN * values[k]!) / largest + 0.5;
    return { counts, largest, mean: sum / values.length };
  };
  let [change, known] = [0, undefined as CellGains | undefined];
  return (sample) => {
    for (; (gainChanges[change + 1]?.sample ?? Infinity) <= sample; change++) known = undefined;
    known ??= gainsOf(gainChanges[change]!.gains);
    return known;
  };
}
