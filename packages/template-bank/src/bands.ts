import { isPinned, type Range } from "./region.js";

const BANDS_PER_HZ = 10;
/** Frequencies typed as decimals are a few ulp off the edges that they mean. */
const SLACK = 1e-7;

/** The number of the 0.1 Hz band that holds a frequency: band 1702 starts at 170.2 Hz. */
export const bandOf = (frequencyHz: number): number => Math.floor(frequencyHz * BANDS_PER_HZ + SLACK);

/** The lowest frequency of a 0.1 Hz band, and that of the next. */
export const bandEdgesHz = (band: number): Range => [band / BANDS_PER_HZ, (band + 1) / BANDS_PER_HZ];

/**
 * The bins k, at k/T Hz, that lie in a band: `first` to `end` − 1.
 * @internal
 */
export function binsInBand(band: number, coherenceS: number): { first: number; end: number } {
  const [first, end] = [band, band + 1].map((edge) => Math.ceil(((edge - SLACK) / BANDS_PER_HZ) * coherenceS));
  return { first: first!, end: end! };
}

/** The bands that a frequency range reaches into. A range that ends on a band's edge stops there. */
export function bandsOf([lowHz, highHz]: Range): number[] {
  const first = bandOf(lowHz);
  const end = Math.max(first + 1, Math.ceil(highHz * BANDS_PER_HZ - SLACK));
  return Array.from({ length: end - first }, (_, i) => first + i);
}

/** The band's frequencies whose cells the range touches, and `marginHz` more each way. The band's outermost cells reach to its edges. */
export function frequencyAxis(range: Range, band: number, stepsPerHz: number, marginHz: number): Float64Array {
  if (isPinned(range)) return Float64Array.of(range[0]);
  const { first, end } = binsInBand(band, stepsPerHz);
  const [low, high] = range.map((hz) => Math.max(first, Math.min(end - 1, Math.round(hz * stepsPerHz)))) as [
    number,
    number,
  ];
  const margin = Math.ceil(marginHz * stepsPerHz);
  return Float64Array.from({ length: high - low + 1 + 2 * margin }, (_, i) => (low - margin + i) / stepsPerHz);
}

/**
 * The part of a range that lies in the bands `first` to `last`.
 * @internal
 */
export const rangeInBands = ([lowHz, highHz]: Range, first: number, last = first): Range =>
  lowHz === highHz ? [lowHz, highHz] : [Math.max(lowHz, bandEdgesHz(first)[0]), Math.min(highHz, bandEdgesHz(last)[1])];
