/** One block of a series, transformed to cells. The cells need not lie on an FFT's bins, as the series' clock is that of the SFTs. */
import type { BandSeries, DetectorSeries } from "@skyhough/noise";
import { fftBuffer, nextPowerOfTwo } from "@skyhough/sft";

/** `count` cells, from `firstCell` × `cellHz`. */
export interface CellGrid {
  readonly blockS: number;
  readonly oversampling: number;
  readonly cellHz: number;
  readonly firstCell: number;
  readonly count: number;
}

/** A polynomial through six bins of so padded an FFT is good to 1e-3 at a block's ends, and far better within. */
const PADDING = 4;
const NODES = [-2, -1, 0, 1, 2, 3];

/** For each cell, the FFT's bins that give it, and their weights. Cells that all lie on bins need one each. */
function taps({ heterodyneHz, stepS }: BandSeries, { cellHz, firstCell, count }: CellGrid, length: number) {
  const places = Array.from(
    { length: count },
    (_, k) => ((firstCell + k) * cellHz - heterodyneHz) * length * stepS + 1e-7,
  );
  const nodes = places.every((place) => place - Math.floor(place) < 1e-6) ? [0] : NODES;
  const lagrange = (node: number, x: number) =>
    nodes.reduce((product, other) => (other === node ? product : (product * (x - other)) / (node - other)), 1);
  return {
    each: nodes.length,
    bins: Int32Array.from(places.flatMap((place) => nodes.map((node) => (Math.floor(place) + node) & (length - 1)))),
    weights: Float64Array.from(
      places.flatMap((place) => nodes.map((node) => lagrange(node, place - Math.floor(place)))),
    ),
  };
}

/** A function that gives the cells of the samples `first` to `end` − 1, as [cell, 2]. They are valid until the next call. */
export function blockTransformer(series: BandSeries, grid: CellGrid) {
  const [{ stepS, heterodyneHz }, { blockS, oversampling, cellHz, firstCell, count }] = [series, grid];
  const length = nextPowerOfTwo(Math.max(8, (PADDING * blockS) / stepS));
  const [{ real, imaginary, transform }, { each, bins, weights }] = [fftBuffer(length), taps(series, grid, length)];
  const [values, scale] = [new Float64Array(2 * count), Math.sqrt(stepS / blockS)];
  return ({ samples }: DetectorSeries, block: number, first: number, end: number): Float64Array => {
    const middleS = (block + 0.5) * blockS;
    const centre = Math.round(middleS / stepS);
    real.fill(0);
    imaginary.fill(0);
    for (let j = first; j < end; j++) {
      real[(j - centre) & (length - 1)] = samples[2 * j]!;
      imaginary[(j - centre) & (length - 1)] = samples[2 * j + 1]!;
    }
    transform();
    // From the nearest sample to the block's middle; then without the heterodyne, and turned back.
    const [lagS, back] = [centre * stepS - middleS, (block % oversampling) / oversampling];
    const turns =
      ((heterodyneHz * middleS) % 1) - (firstCell * cellHz - heterodyneHz) * lagS - ((firstCell * back) % 1);
    const stepRad = -2 * Math.PI * (cellHz * lagS + back);
    const [stepCos, stepSin] = [Math.cos(stepRad), Math.sin(stepRad)];
    let cos = scale * Math.cos(2 * Math.PI * turns);
    let sin = scale * Math.sin(2 * Math.PI * turns);
    for (let k = 0, tap = 0; k < count; k++) {
      let x = 0;
      let y = 0;
      for (const last = tap + each; tap < last; tap++) {
        x += weights[tap]! * real[bins[tap]!]!;
        y += weights[tap]! * imaginary[bins[tap]!]!;
      }
      values[2 * k] = x * cos - y * sin;
      values[2 * k + 1] = x * sin + y * cos;
      const nextCos = cos * stepCos - sin * stepSin;
      sin = cos * stepSin + sin * stepCos;
      cos = nextCos;
    }
    return values;
  };
}
