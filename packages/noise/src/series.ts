/** A band's SFTs as one narrow complex time series for each detector, whitened and cleaned, on one clock. */
import {
  type BinRange,
  commonCoherenceS,
  fftBuffer,
  nextPowerOfTwo,
  observedSpanGps,
  type SftLayout,
  type SftSeries,
  sampledWindow,
} from "@skyhough/sft";
import { type Cleaner, cleaner } from "./cleaning.js";
import { quantile } from "./fit.js";
import { type NoiseModelOptions, noiseModel, tooShortToModel } from "./model.js";
import { overlapOf } from "./panels.js";
import { type BandNoise, plainNoise } from "./series-noise.js";

export interface BandSeriesOptions extends NoiseModelOptions {
  /** The bins that the series holds. Reach 8 or more past every track: a signal's wings beyond them are lost. */
  readonly bins: BinRange;
  /** Noise that is at hand already, over `bins` at least. By default it is modelled, or is a plain level if the data is too short. */
  readonly noise?: BandNoise;
  /** For each detector, the SFTs to use. All by default. The clock and the unit of the weights do not depend on it. */
  readonly sfts?: readonly (readonly number[])[];
}

/** One detector's part of a `BandSeries`. */
export interface DetectorSeries {
  readonly detector: string;
  /** z, with the shape [sample, 2]: real, then imaginary. */
  readonly samples: Float32Array;
  /** For each sample, `unitNoisePerHz` over the band's Sₙ, times any taper that is left. It is 0 in gaps. */
  readonly weights: Float32Array;
  /** Noise gives Σ c z a variance of Σ |c|² `variances`. They are the `weights`, times the taper that is left once more. */
  readonly variances: Float32Array;
  /** For each of the bins, its weight beside the band's, averaged over time. It scales both of those, and is near 0 on a line. */
  readonly gains: Float64Array;
  /** The same through time: each holds from its `sample` up to the next one's. */
  readonly gainChanges: readonly { readonly sample: number; readonly gains: Float32Array }[];
}

/**
 * Sample j is at t = `startGps` + j `stepS`. A strain of Re(H exp(iΦ)) gives it
 * z = `weights` × `perStrain` × H exp(iΦ − 2πi `heterodyneHz` j `stepS`).
 */
export interface BandSeries {
  /** A whole second. */
  readonly startGps: number;
  readonly stepS: number;
  /** Of every detector's samples. */
  readonly length: number;
  readonly heterodyneHz: number;
  /** The frequencies that it holds are those of these bins, in SFTs of `coherenceS`. */
  readonly bins: BinRange;
  readonly coherenceS: number;
  /** The one-sided Sₙ, in 1/Hz, that has a weight of 1 in every detector. */
  readonly unitNoisePerHz: number;
  /** √(`stepS` / 2 `unitNoisePerHz`). */
  readonly perStrain: number;
  readonly detectors: readonly DetectorSeries[];
}

type Frame = Omit<BandSeries, "detectors">;

/**
 * A window is undone down to this share of its top. Taking a line out disturbs a whole SFT at that frequency, and dividing
 * by less would blow that up at the SFT's ends.
 */
const LEAST_UNDONE = 0.25;
/** A gain that moves by less than this has not changed. */
const SAME_GAIN = 1e-3;
/** 8 GB for each detector. */
const MAX_SAMPLES = 2 ** 29;

/** Seconds from a whole second to an SFT's start, with its exact fraction where that is known. */
function secondsTo({ startGps, startNanoseconds }: SftLayout, sft: number, fromGps: number): number {
  const fractionS = startNanoseconds && startNanoseconds[sft]! * 1e-9;
  if (fractionS === undefined) return startGps[sft]! - fromGps;
  return Math.round(startGps[sft]! - fractionS) - fromGps + fractionS;
}

/** A function that gives one SFT's weighted bins as the clock's samples from `first` on. They lie `lag` steps after the SFT's own. */
function inverter(series: SftSeries, bins: BinRange, frame: Frame) {
  const { coherenceS, stepS, heterodyneHz, startGps, perStrain } = frame;
  const [count, centreBin] = [Math.round(coherenceS / stepS), Math.round(heterodyneHz * coherenceS)];
  const { real, imaginary, transform } = fftBuffer(count);
  return (sft: number, weight: number, values: Float64Array) => {
    const offsetS = secondsTo(series, sft, startGps);
    const first = Math.max(0, Math.ceil(offsetS / stepS));
    const lag = first - offsetS / stepS;
    // An SFT's phases count from its own start, and the heterodyne's from the clock's.
    const turns = ((bins.first - centreBin) * lag) / count - (((centreBin * offsetS) / coherenceS) % 1);
    const [stepCos, stepSin] = [Math.cos((2 * Math.PI * lag) / count), Math.sin((2 * Math.PI * lag) / count)];
    const scale = (2 * weight * perStrain) / coherenceS;
    let [cos, sin] = [scale * Math.cos(2 * Math.PI * turns), scale * Math.sin(2 * Math.PI * turns)];
    real.fill(0);
    imaginary.fill(0);
    for (let i = 0, at = 0; at < values.length; i++, at += 2) {
      // Frequencies in reverse make the forward transform an inverse one.
      const place = (centreBin - bins.first - i) & (count - 1);
      real[place] = values[at]! * cos - values[at + 1]! * sin;
      imaginary[place] = values[at]! * sin + values[at + 1]! * cos;
      const nextCos = cos * stepCos - sin * stepSin;
      sin = cos * stepSin + sin * stepCos;
      cos = nextCos;
    }
    transform();
    return { first, lag, real, imaginary };
  };
}

/**
 * Each SFT holds w x, the strain under its window, so Σ w (w x) / Σ w² has each instant once, however many SFTs share it.
 * It divides those sums in place, and `variances` holds Σ w² until then.
 */
function undoWindows({ samples, weights, variances }: DetectorSeries, least: number): void {
  for (let j = 0; j < weights.length; j++) {
    if (variances[j] === 0) continue;
    const window = Math.sqrt(variances[j]!);
    const taper = Math.min(1, window / least);
    const factor = taper / variances[j]!;
    samples[2 * j]! *= factor;
    samples[2 * j + 1]! *= factor;
    weights[j]! *= factor;
    variances[j] = taper * weights[j]!;
  }
}

function differs(gains: Float64Array, known: Float32Array, offset: number): boolean {
  for (let i = 0; i < gains.length; i++) if (Math.abs(gains[i]! - known[offset + i]!) > SAME_GAIN) return true;
  return false;
}

function detectorSeries(
  series: SftSeries,
  sfts: Iterable<number>,
  { bins, taper, noisePerHz, clean }: Cleaner & { readonly bins: BinRange; readonly taper: number },
  frame: Frame,
): DetectorSeries {
  const { length, unitNoisePerHz } = frame;
  const count = Math.round(frame.coherenceS / frame.stepS);
  const [window, invert] = [sampledWindow(taper, count), inverter(series, bins, frame)];
  const [samples, weights, squares] = [
    new Float32Array(2 * length),
    new Float32Array(length),
    new Float32Array(length),
  ];
  const gainSums = new Float64Array(frame.bins.end - frame.bins.first);
  const [gainChanges, offset] = [[] as DetectorSeries["gainChanges"][number][], bins.first - frame.bins.first];
  let [total, lastEnd] = [0, 0];
  for (const sft of sfts) {
    const weight = unitNoisePerHz / noisePerHz[sft]!;
    if (!(weight > 0)) continue;
    const { values, gains } = clean(sft);
    for (let i = 0; i < gains.length; i++) gainSums[offset + i]! += weight * gains[i]!;
    total += weight;
    const { first, lag, real, imaginary } = invert(sft, weight, values);
    const known = gainChanges.at(-1)?.gains;
    if (!known || differs(gains, known, offset)) {
      // SFTs that overlap hand over in the middle of what they share.
      gainChanges.push({ sample: known ? (first + lastEnd) / 2 : 0, gains: new Float32Array(gainSums.length) });
      gainChanges.at(-1)!.gains.set(gains, offset);
    }
    lastEnd = first + count;
    for (let i = 0, j = first; i < count; i++, j++) {
      const w = window[i]! + lag * (window[i + 1]! - window[i]!);
      samples[2 * j]! += w * real[i]!;
      samples[2 * j + 1]! += w * imaginary[i]!;
      weights[j]! += w * w * weight;
      squares[j]! += w * w;
    }
  }
  const gains = gainSums.map((sum) => Math.max(0, sum / total) || 0);
  const joined = { detector: series.detector, samples, weights, variances: squares, gains, gainChanges };
  undoWindows(joined, LEAST_UNDONE * window[count >> 1]!);
  return joined;
}

function frameOf(set: readonly SftSeries[], bins: BinRange, noise: BandNoise): Frame {
  const coherenceS = commonCoherenceS(set);
  const [firstGps, endGps] = observedSpanGps(set);
  const [startGps, stepS] = [Math.floor(firstGps), coherenceS / nextPowerOfTwo(Math.max(2, bins.end - bins.first))];
  const length = Math.ceil((endGps - startGps) / stepS) + 1;
  if (length > MAX_SAMPLES)
    throw new RangeError(`A series of ${length} samples does not fit in memory. Take fewer bins, or a shorter span.`);
  const levels = noise.detectors.map(({ bandNoisePerHz }) => quantile(bandNoisePerHz.filter(Number.isFinite), 0.5));
  // 1/Sₙ of real strain overflows float32.
  const unitNoisePerHz = Math.min(1, ...levels.filter(Boolean));
  const heterodyneHz = Math.floor((bins.first + bins.end) / 2) / coherenceS;
  const perStrain = Math.sqrt(stepS / (2 * unitNoisePerHz));
  return { startGps, stepS, length, heterodyneHz, bins, coherenceS, unitNoisePerHz, perStrain };
}

function noiseFor(set: readonly SftSeries[], options: NoiseModelOptions): BandNoise {
  return tooShortToModel(set) ? plainNoise(set, options) : { bins: options.bins, detectors: noiseModel(set, options) };
}

/**
 * Each detector's SFTs as one complex time series, weighted by 1/Sₙ(t, f), so that lines and glitches count for nothing. All are on
 * one clock and one heterodyne, so they add coherently. The SFTs need one length, and may have any window, overlap and start times.
 */
export function bandSeries(set: readonly SftSeries[], options: BandSeriesOptions): BandSeries {
  const { bins } = options;
  if (!(Number.isInteger(bins.first) && Number.isInteger(bins.end) && bins.first < bins.end))
    throw new RangeError(`The bins are ${bins.first} to ${bins.end}. Give a lower, then a higher whole number.`);
  const noise = options.noise ?? noiseFor(set, options);
  if (noise.detectors.length !== set.length || noise.bins.first > bins.first || noise.bins.end < bins.end)
    throw new RangeError("The noise is of other detectors or fewer bins than the series. Model it for these.");
  const frame = frameOf(set, bins, noise);
  const detectors = set.map((series, i) => {
    const [own, held] = [noise.detectors[i]!, overlapOf(bins, series.bins)];
    const cleaned = { ...cleaner(series, own, noise.bins, held), bins: held, taper: own.taper };
    return detectorSeries(series, options.sfts?.[i] ?? series.startGps.keys(), cleaned, frame);
  });
  return { ...frame, detectors };
}
