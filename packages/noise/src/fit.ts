/**
 * A detector's noise in a panel is S(t, f) = L(t) F(t, f): a level that can change from one SFT to the next, and a shape. The
 * shape is a product of features, and is 1 where the data asks for none.
 */
import { fitClips, MAX_QUIETNESS } from "./glitches.js";
import { ownLevel, poolLevels } from "./levels.js";
import { DAY_PHASES, type Spectrogram } from "./spectrogram.js";

/** Rows `firstRow` to `endRow` − 1 of a grid, and columns `first` to `end` − 1. */
export interface Box {
  readonly firstRow: number;
  readonly endRow: number;
  readonly first: number;
  readonly end: number;
}

/** One factor of the shape. Its rows are blocks of time, or else all parts of the day. */
export interface Feature extends Box {
  readonly isDaily: boolean;
  /** For each of its columns; or, if it is daily, [part of the day, column]. */
  readonly factors: Float32Array;
  /** The columns where it was found, without those that it fades out over. */
  readonly peak: { readonly first: number; readonly end: number };
  /** Of what it took out. It is below 0 for a dip. */
  readonly significance: number;
}

export interface Fit {
  readonly spectrogram: Spectrogram;
  readonly features: readonly Feature[];
  /** 1/F is the product of these: [block, column] and [part of the day, column]. */
  readonly inTime: Float32Array;
  readonly inDay: Float32Array;
  /** For each column, the shape's level in the quiet bins around it. */
  readonly floor: Float64Array;
  /** L of each row, in the spectrogram's units. It is 0 for an unusable SFT. */
  readonly levels: Float64Array;
  /** A row's power over its noise counts only up to this. */
  readonly clips: Float64Array;
  /** How many independent bins a level comes from, in the harmonic mean. */
  readonly levelBins: number;
  /** 1/L in strain, scaled by `unit`. */
  readonly weights: Float64Array;
  /** The same for every detector. */
  readonly unit: number;
}

const FLOOR_REACH_BINS = 32;
/** Noise this far under its surroundings has been filtered out, and any star with it. */
const MAX_DIP = 50;

/** A cell's weight beside that of the quiet bins around it, from their shape over its own. */
const gainOf = (ratio: number): number => (ratio > MAX_DIP ? 0 : Math.min(ratio, 1));

export const quantile = (values: Float64Array, share: number): number =>
  values.toSorted()[Math.floor(share * values.length)] ?? 0;

/** Divides a grid by a feature. */
export function divideBy(
  grid: Float32Array,
  width: number,
  { firstRow, endRow, first, end, factors, isDaily }: Feature,
): void {
  for (let row = firstRow; row < endRow; row++) {
    const start = (isDaily ? row * (end - first) : 0) - first;
    for (let column = first; column < end; column++) grid[row * width + column]! /= factors[start + column]!;
  }
}

function columnMeans(grid: Float32Array, width: number): Float64Array {
  const sums = new Float64Array(width);
  for (let start = 0; start < grid.length; start += width)
    for (let column = 0; column < width; column++) sums[column]! += grid[start + column]!;
  return sums.map((sum) => (sum * width) / grid.length);
}

/** The lower quartile nearby. Beyond a step the weights so come back to 1, and stars there still reach the shortlist. */
function floorOf({ width, usable }: Spectrogram, inTime: Float32Array, inDay: Float32Array): Float64Array {
  const daily = columnMeans(inDay, width);
  const shape = columnMeans(inTime, width).map((mean, column) => 1 / (mean * daily[column]!));
  const around = (first: number, end: number) => shape.subarray(first, end).filter((_, i) => usable[first + i]);
  const least = quantile(around(0, width), 0.5) / 4;
  return shape.map((_, column) => {
    const near = around(Math.max(0, column - FLOOR_REACH_BINS), column + FLOOR_REACH_BINS + 1);
    return usable[column] ? Math.max(least, quantile(near, 0.25)) : 0;
  });
}

/** A function that gives 1/F and the gain of each cell in a row. They are valid until the next call. */
export function shaper({
  spectrogram: { width, blockRows, dayPhases },
  features,
  inTime,
  inDay,
  floor,
}: Pick<Fit, "spectrogram" | "features" | "inTime" | "inDay" | "floor">) {
  const shape = { inverses: new Float64Array(width), gains: new Float64Array(width) };
  const isDaily = features.some((feature) => feature.isDaily);
  const changes = features.length > 0;
  let [lastTime, lastDay] = [-1, -1];
  return (row: number): typeof shape => {
    const time = changes ? Math.floor(row / blockRows) * width : 0;
    const day = isDaily ? dayPhases[row]! * width : 0;
    if (time === lastTime && day === lastDay) return shape;
    for (let column = 0; column < width; column++) {
      const inverse = inTime[time + column]! * inDay[day + column]!;
      shape.inverses[column] = inverse;
      shape.gains[column] = gainOf(floor[column]! * inverse);
    }
    [lastTime, lastDay] = [time, day];
    return shape;
  };
}

function peakOf(power: Float32Array, start: number, inverses: Float64Array, gains: Float64Array): number {
  let peak = 0;
  for (let column = 0; column < gains.length; column++) {
    const value = power[start + column]! * inverses[column]!;
    if (value > peak && gains[column]! > 0) peak = value;
  }
  return peak;
}

/** @param unit A typical |X|², which keeps the weights near 1. */
export function fitWith(spectrogram: Spectrogram, features: readonly Feature[], unit: number): Fit {
  const { width, blocks, power, scales, independentBins } = spectrogram;
  const [inTime, inDay] = [new Float32Array(blocks * width).fill(1), new Float32Array(DAY_PHASES * width).fill(1)];
  for (const feature of features) divideBy(feature.isDaily ? inDay : inTime, width, feature);
  const shape = { spectrogram, features, inTime, inDay, floor: floorOf(spectrogram, inTime, inDay) };
  const [shapeOf, peaks] = [shaper(shape), new Float64Array(scales.length)];
  const inStrain = scales.map((scale, row) => {
    if (scale === 0) return 0;
    const { inverses, gains } = shapeOf(row);
    const level = ownLevel(power, row * width, inverses, gains);
    peaks[row] = peakOf(power, row * width, inverses, gains) / level || 0;
    return scale * level;
  });
  const levelBins = independentBins * poolLevels(inStrain, independentBins);
  const [levels, inverseLevels] = [
    inStrain.map((level, row) => level && level / scales[row]!),
    inStrain.map((level) => level && unit / level),
  ];
  const most = MAX_QUIETNESS * quantile(inverseLevels.filter(Boolean), 0.9);
  const weights = inverseLevels.map((weight) => Math.min(most, weight));
  return { ...shape, levels, clips: fitClips(peaks), levelBins, weights, unit };
}

/** Calls `visit` with each usable row's power over its noise, and its gains. Both are valid until the next call. */
export function forEachRow(
  fit: Fit,
  visit: (row: number, powers: Float64Array, gains: Float64Array) => void,
  [firstRow, endRow] = [0, fit.levels.length],
): void {
  const { width, power } = fit.spectrogram;
  const [shapeOf, powers] = [shaper(fit), new Float64Array(width)];
  for (let row = firstRow; row < endRow; row++) {
    if (fit.levels[row] === 0) continue;
    const { inverses, gains } = shapeOf(row);
    const perLevel = 1 / fit.levels[row]!;
    for (let column = 0; column < width; column++)
      powers[column] = power[row * width + column]! * inverses[column]! * perLevel;
    const clip = fit.clips[row]!;
    if (clip < Infinity) powers.set(powers.map((value) => Math.min(value, clip)));
    visit(row, powers, gains);
  }
}
