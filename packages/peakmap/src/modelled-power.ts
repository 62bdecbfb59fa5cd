/** Power over the pooled noise model of `@skyhough/noise`. */
import { type BandNoise, type DetectorNoise, type FoundLine, modelledBins, noiseModel } from "@skyhough/noise";
import { type BinRange, commonCoherenceS, emptySeries, type SftLayout, type SftSeries } from "@skyhough/sft";
import ndarray from "ndarray";
import { DEFAULT_MEDIAN_BINS, spanOfBins } from "./coverage.js";
import { INTERPOLATED_COLUMNS, interpolator, REACH_BINS } from "./interpolation.js";
import type { NoiseEstimate } from "./noise-estimate.js";
import { FULL_GAIN, type PowerMap } from "./power.js";
import type { PowerOptions } from "./power-options.js";
import { type Rows, rowsOf } from "./rows.js";
import { maskOf } from "./windows.js";

/** An SFT's peak is taken this far around the band, so that it does not depend on the region. */
const PEAK_MARGIN_BINS = 35;
/** A weight that is off by this much costs a track under 0.2%. */
const NEARLY_FULL = 0.85;

const widened = ({ first, end }: BinRange, bins: number): BinRange => ({ first: first - bins, end: end + bins });

function rangesOf({ bins, noiseBins: band = bins }: PowerOptions) {
  const peakBins = widened(band, PEAK_MARGIN_BINS);
  return { band, peakBins, wanted: spanOfBins([bins, peakBins]) };
}

/**
 * The bins to load so that a modelled map is the same as from all the data.
 * @internal
 */
export function modelledBinsToLoad(options: PowerOptions): BinRange {
  const { band, wanted } = rangesOf(options);
  return widened(modelledBins(wanted, band), REACH_BINS);
}

/** For each fraction of a bin, a series whose bins have the power there. A line's wings differ between them, and so does the noise. */
function shiftedSeries(series: SftSeries, options: PowerOptions, taper: number): SftSeries[] {
  const loaded = modelledBinsToLoad(options);
  const own = { first: Math.max(loaded.first, series.bins.first), end: Math.min(loaded.end, series.bins.end) };
  const [count, isMasked] = [own.end - own.first, maskOf(options.lines ?? [], series, own)];
  const usable = Int32Array.from({ length: count }, (_, i) => own.first + i).filter((bin) => !isMasked(bin));
  const powerOf = interpolator(series, own, usable, taper);
  const shifted = Array.from({ length: INTERPOLATED_COLUMNS - 1 }, () =>
    emptySeries({ ...series, bins: own, window: { name: "tukey", taper } }),
  );
  for (let sft = 0; sft < series.startGps.length; sft++) {
    const power = powerOf(sft);
    shifted.forEach(({ data: { data } }, plane) => {
      for (let bin = 0; bin < count; bin++)
        data[2 * (sft * count + bin)] = Math.sqrt(power[shifted.length * bin + plane]!);
    });
  }
  return shifted;
}

/** One plane of a map: ρ and the gains, as [row, bin], and each row's peak. */
function planeOf(set: readonly SftSeries[], noises: readonly DetectorNoise[], rows: Rows, options: PowerOptions) {
  const [{ bins }, { wanted, peakBins }] = [options, rangesOf(options)];
  const count = bins.end - bins.first;
  const [power, gains] = [new Float32Array(rows.sft.length * count), new Uint8Array(rows.sft.length * count)];
  const [noisePerHz, ownGains] = [
    new Float64Array(wanted.end - wanted.first),
    new Float64Array(wanted.end - wanted.first),
  ];
  const peaks = Float64Array.from(rows.series, (index, row) => {
    const [{ data, bins: held, coherenceS }, sft] = [set[index]!, rows.sft[row]!];
    noises[index]!.spectrumInto(sft, noisePerHz, ownGains);
    const [values, start, usable] = [data.data, sft * data.shape[1]! - held.first, noises[index]!.usable];
    const isUsable = noises[index]!.bandNoisePerHz[sft]! < Infinity;
    let peak = 0;
    for (let bin = wanted.first, i = 0; bin < wanted.end; bin++, i++) {
      const gain = ownGains[i]! > NEARLY_FULL ? FULL_GAIN : Math.round(FULL_GAIN * ownGains[i]!);
      const at = 2 * (start + bin);
      // What has no weight counts as noise wherever the power is looked at without the gains.
      const rho =
        gain > 0 ? (2 * (values[at]! ** 2 + values[at + 1]! ** 2)) / (coherenceS * noisePerHz[i]!) : usable[i]!;
      if (rho > peak && bin >= peakBins.first && bin < peakBins.end) peak = rho;
      if (bin < bins.first || bin >= bins.end) continue;
      power[row * count + bin - bins.first] = isUsable ? rho : 0;
      gains[row * count + bin - bins.first] = usable[i] && isUsable ? gain : FULL_GAIN;
    }
    return peak;
  });
  return { power: ndarray(power, [rows.sft.length, count]), gains, peaks };
}

function hasLowGain(gains: Uint8Array): boolean {
  for (let at = 0; at < gains.length; at++) if (gains[at]! < FULL_GAIN) return true;
  return false;
}

function estimateOf(
  { detector, taper, usable, meanPower, levelBins }: DetectorNoise,
  options: PowerOptions,
): NoiseEstimate {
  const [first, count] = [options.bins.first - rangesOf(options).wanted.first, options.bins.end - options.bins.first];
  return {
    detector,
    taper,
    levelBins,
    level: meanPower.slice(first, first + count),
    masked: usable.slice(first, first + count).map((flag) => 1 - flag),
    medianSpread: 0,
    windowShare: new Float64Array(count),
    binShare: new Float64Array(count),
  };
}

/**
 * Divides each SFT's power by its detector's modelled noise, and merges the detectors. Lines and bumps get the little weight
 * that their noise deserves. It needs days of data: see `tooShortToModel`.
 */
export function modelledPowerMap(
  set: readonly SftSeries[],
  options: PowerOptions,
): PowerMap & { readonly foundLines: FoundLine[]; readonly noise: BandNoise } {
  const { bins, lines = [], medianBins = DEFAULT_MEDIAN_BINS, rows = rowsOf(set) } = options;
  const [coherenceS, { band, wanted }] = [commonCoherenceS(set), rangesOf(options)];
  const isMasked = (series: SftLayout) => maskOf(lines, series, series.bins);
  const modelOf = (each: readonly SftSeries[]) => noiseModel(each, { bins: wanted, band, isMasked });
  const noises = modelOf(set);
  const shifted = options.interpolate ? set.map((series, i) => shiftedSeries(series, options, noises[i]!.taper)) : [[]];
  const between = shifted[0]!.map((_, plane) => {
    const own = shifted.map((planes) => planes[plane]!);
    return planeOf(own, modelOf(own), rows, options);
  });
  const whole = planeOf(set, noises, rows, options);
  const gains = [whole, ...between].map((plane) => plane.gains);
  return {
    coherenceS,
    bins,
    rows,
    medianBins,
    power: whole.power,
    between: between.map(({ power }) => power),
    gains: gains.some(hasLowGain) ? gains : undefined,
    noisePerHz: Float64Array.from(rows.series, (series, row) => noises[series]!.bandNoisePerHz[rows.sft[row]!]!),
    peaks: whole.peaks,
    estimates: noises.map((noise) => estimateOf(noise, options)),
    foundLines: noises.flatMap((noise) => noise.lines),
    noise: { bins: wanted, detectors: noises },
  };
}
