/** The power around a track, folded at its orbit. */
import type { LineOfSight } from "@skyhough/ephemeris";
import { type Peakmap, trackDeviation } from "@skyhough/peakmap";
import type { FoldedPower } from "@skyhough/results";
import { frequencyTrack, type Template } from "@skyhough/signal";

/** A deeper orbit would spread a signal over too many cells to be seen. */
const MAX_DEPTH_BINS = 24;
const MARGIN_BINS = 6;
const MIN_COLUMNS = 16;
const TRACK_POINTS = 97;

/** Where each row of a map goes in the picture. */
export interface FoldLayout extends Omit<FoldedPower, "significance"> {
  /** For each row, the frequency of the picture's middle. */
  readonly middleHz: Float64Array;
  /** For each row, its place along the picture, from 0 to 1. */
  readonly shares: Float64Array;
  readonly columns: number;
  /** How far the picture reaches each way. */
  readonly reachBins: number;
}

export const toHundredths = (value: number): number => Math.round(100 * value) / 100;

/** The orbit's own shift over one turn from the ascending node. */
function orbitShiftBins(template: Template, coherenceS: number): Float64Array {
  const zeros = new Float64Array(TRACK_POINTS);
  const gpsSeconds = zeros.map((_, i) => template.tascGps + (i / (TRACK_POINTS - 1)) * template.periodS);
  const trackHz = frequencyTrack({ ...template, fdotHzPerS: 0 }, { gpsSeconds, delayS: zeros, doppler: zeros });
  return trackHz.map((hz) => (hz - template.frequencyHz) * coherenceS);
}

export function foldLayout(template: Template, sight: LineOfSight, coherenceS: number): FoldLayout {
  const { gpsSeconds, delayS } = sight;
  const shiftBins = orbitShiftBins(template, coherenceS);
  const straightened = shiftBins.some((bins) => Math.abs(bins) > MAX_DEPTH_BINS);
  const trackBins = Array.from(shiftBins, (bins) => (straightened ? 0 : toHundredths(bins)));
  const depthBins = Math.ceil(Math.max(...trackBins.map(Math.abs)));
  const spanS = gpsSeconds.at(-1)! - gpsSeconds[0]! + coherenceS;
  const shareOf = (gps: number, row: number): number => {
    if (template.asiniS === 0) return (gps - gpsSeconds[0]! + coherenceS / 2) / spanS;
    const turns = (gps + delayS[row]! - template.tascGps) / template.periodS;
    return turns - Math.floor(turns);
  };
  return {
    against: template.asiniS === 0 ? "time" : "phase",
    straightened,
    trackBins,
    middleHz: frequencyTrack(straightened ? template : { ...template, asiniS: 0 }, sight),
    shares: gpsSeconds.map(shareOf),
    columns: Math.max(MIN_COLUMNS, 2 * depthBins),
    reachBins: depthBins + MARGIN_BINS,
  };
}

/** Σ w z and Σ w² in each cell of the picture: [column, bin]. */
function cellSums(
  { cells, mask, columnsPerBin }: Peakmap,
  weights: Float64Array,
  middles: Int32Array,
  places: Int32Array,
  { columns, reachBins }: FoldLayout,
): { sums: Float64Array; squares: Float64Array } {
  const [data, rows, mapColumns, height] = [cells.data, weights.length, cells.shape[1]! | 0, 2 * reachBins + 1];
  const [sums, squares] = [new Float64Array(columns * height), new Float64Array(columns * height)];
  for (let row = 0; row < rows; row++) {
    const weight = weights[row]!;
    for (let bin = 0, at = places[row]! * height; bin < height; bin++, at++) {
      const column = (middles[row]! + (bin - reachBins) * columnsPerBin) | 0;
      if (column < 0 || column >= mapColumns) continue;
      const open = mask ? weight * (1 - mask.bins[mask.rowStarts[row]! + column]!) : weight;
      sums[at]! += weight * data[column * rows + row]!;
      squares[at]! += open * open;
    }
  }
  return { sums, squares };
}

/** Σ w z over its deviation in noise, for each cell of the picture. Cells that are masked or off the map count in neither. */
export function foldedPower(map: Peakmap, weights: Float64Array, layout: FoldLayout): FoldedPower {
  const { against, straightened, trackBins, middleHz, shares, columns, reachBins } = layout;
  const { coherenceS, columnsPerBin, bins } = map;
  const [middles, places] = [new Int32Array(weights.length), new Int32Array(weights.length)];
  let squares = 0;
  for (let row = 0; row < weights.length; row++) {
    middles[row] = Math.round((middleHz[row]! * coherenceS - bins.first) * columnsPerBin);
    places[row] = Math.min(columns - 1, shares[row]! * columns);
    squares += weights[row]! * weights[row]!;
  }
  // Overlapping SFTs widen every cell's noise about as much as that of the whole middle line.
  const widening = trackDeviation(map, weights, middles) / Math.sqrt(squares);
  const [cells, height] = [cellSums(map, weights, middles, places, layout), 2 * reachBins + 1];
  const significanceAt = (at: number) =>
    cells.squares[at]! > 0 ? toHundredths(cells.sums[at]! / Math.sqrt(cells.squares[at]!) / widening) : null;
  const significance = Array.from({ length: columns }, (_, column) =>
    Array.from({ length: height }, (_, bin) => significanceAt(column * height + bin)),
  );
  return { against, straightened, significance, trackBins };
}
