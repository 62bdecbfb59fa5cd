/** The gains of a series' bins, at the frequencies of cells. */
import { FULL_CELL_GAIN } from "@skyhough/hough";
import type { BandSeries, DetectorSeries } from "@skyhough/noise";
import type { CellGrid } from "./transform.js";

export interface CellGains {
  /** For each cell. `FULL_CELL_GAIN` stands for `largest`. */
  readonly counts: Uint8Array;
  readonly largest: number;
  readonly mean: number;
}

/** A tone has 1.3% of its power further from its own bin than this. */
const REACH_BINS = 8;

/** @internal */
export const sinc = (x: number): number => (x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x));

/** A tone has the gain of each bin for the share of its power that lies there. Beyond the series' ends the gain is 0. */
function sharesOf({ bins, coherenceS }: BandSeries, { cellHz, firstCell, count }: CellGrid) {
  return Array.from({ length: count }, (_, k) => {
    const place = (firstCell + k) * cellHz * coherenceS - bins.first;
    const first = Math.round(place) - REACH_BINS;
    const shares = Float64Array.from({ length: 2 * REACH_BINS + 1 }, (_, i) => sinc(first + i - place) ** 2);
    const total = shares.reduce((sum, share) => sum + share);
    return { first, shares: shares.map((share) => share / total) };
  });
}

/** A function that gives one detector's gains at a sample. Ask for samples in order. */
export function cellGains(
  series: BandSeries,
  { gainChanges }: DetectorSeries,
  grid: CellGrid,
): (sample: number) => CellGains {
  const [cells, values] = [sharesOf(series, grid), new Float64Array(grid.count)];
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
    for (let k = 0; k < counts.length; k++) counts[k] = (FULL_CELL_GAIN * values[k]!) / largest + 0.5;
    return { counts, largest, mean: sum / values.length };
  };
  let [change, known] = [0, undefined as CellGains | undefined];
  return (sample) => {
    for (; (gainChanges[change + 1]?.sample ?? Infinity) <= sample; change++) known = undefined;
    known ??= gainsOf(gainChanges[change]!.gains);
    return known;
  };
}
