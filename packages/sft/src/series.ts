import ndarray, { type NdArray } from "ndarray";

/** The window that was applied before the transform. It is unknown where neither the files nor their noise tell. */
export interface SftWindow {
  readonly name: "unknown" | "rectangular" | "tukey" | "hann";
  /** Tukey's β, the fraction of the SFT that is tapered: 0 for rectangular and unknown, 1 for Hann. */
  readonly taper: number;
}

/** Bins `first` to `end` − 1. Bin k lies at k/T Hz. */
export interface BinRange {
  readonly first: number;
  readonly end: number;
}

/** One detector's SFTs, without their data. */
export interface SftLayout {
  readonly detector: string;
  /** The length T of each SFT. */
  readonly coherenceS: number;
  readonly window: SftWindow;
  readonly bins: BinRange;
  /** The start of each SFT, strictly increasing. Gaps and overlaps are allowed. */
  readonly startGps: Float64Array;
  /** The exact fraction of a second of each start, where it is known: float64 GPS times are only good to 0.2 µs. */
  readonly startNanoseconds?: Int32Array;
}

/** One detector's SFTs. In noise of one-sided spectral density Sₙ, ⟨|X|²⟩ = T Sₙ / 2. */
export interface SftSeries extends SftLayout {
  /** X in strain × seconds, packed row by row with the shape [SFT, bin, 2]: real, then imaginary. */
  readonly data: NdArray<Float32Array>;
}

/** SFTs of zeros. */
export function emptySeries(layout: SftLayout): SftSeries {
  const shape = [layout.startGps.length, layout.bins.end - layout.bins.first, 2];
  return { ...layout, data: ndarray(new Float32Array(shape[0]! * shape[1]! * 2), shape) };
}

/** The bins floor(low T) to ceil(high T) − 1, as LALSuite cuts a band: a product that is all but whole counts as whole. */
export function binsOfBand([lowHz, highHz]: readonly [number, number], coherenceS: number): BinRange {
  const slack = 1e-14 * highHz * coherenceS;
  return { first: Math.max(0, Math.floor(lowHz * coherenceS + slack)), end: Math.ceil(highHz * coherenceS - slack) };
}

/**
 * The one SFT length of all detectors. Throws if there is none, or several.
 * @internal
 */
export function commonCoherenceS(layouts: readonly SftLayout[]): number {
  const [first] = layouts;
  if (!first) throw new RangeError("There are no SFTs. Give at least one detector's.");
  const other = layouts.find(({ coherenceS }) => coherenceS !== first.coherenceS);
  if (!other) return first.coherenceS;
  throw new RangeError(
    `${first.detector} has SFTs of ${first.coherenceS} s, and ${other.detector} of ${other.coherenceS} s. ` +
      "Use SFTs of one length.",
  );
}

/** From the start of the first SFT to the end of the last, over all detectors. */
export function observedSpanGps(layouts: readonly SftLayout[]): [startGps: number, endGps: number] {
  return [
    Math.min(...layouts.map(({ startGps }) => startGps[0]!)),
    Math.max(...layouts.map(({ startGps, coherenceS }) => startGps.at(-1)! + coherenceS)),
  ];
}

/** The fraction of a detector's span that lies in at least one SFT. */
export function dutyCycle(layout: SftLayout): number {
  const { startGps, coherenceS } = layout;
  const [firstGps, endGps] = observedSpanGps([layout]);
  const coveredS = startGps.reduce((sum, gps, i) => sum + Math.min(coherenceS, (startGps[i + 1] ?? Infinity) - gps), 0);
  return coveredS / (endGps - firstGps);
}

/**
 * A copy in shared memory, which can be sent to a worker. Its array keeps its values and its shape, and has no methods.
 * @internal
 */
export function sharedSeries({ data, ...layout }: SftSeries): SftSeries {
  const values = new Float32Array(new SharedArrayBuffer(data.data.byteLength));
  values.set(data.data);
  return { ...layout, data: { data: values, shape: [...data.shape] } as SftSeries["data"] };
}
