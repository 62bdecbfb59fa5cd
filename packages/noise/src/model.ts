import { DAY_S } from "@skyhough/ephemeris";
import type { BinRange, SftLayout, SftSeries } from "@skyhough/sft";
import { byColumns } from "./features.js";
import { type Fit, shaper } from "./fit.js";
import { fitPanel, isBroad } from "./panel-fit.js";
import { overlapOf, type Panel, panelsOver } from "./panels.js";
import { spectrogramOf } from "./spectrogram.js";

export interface NoiseModelOptions {
  /** The bins whose noise is wanted. The SFTs should hold `modelledBins(bins, band)`, as far as there is data. */
  readonly bins: BinRange;
  /** The bins of the search's band, which fix the panels. `bins` by default. */
  readonly band?: BinRange;
  /** Bins that a list of lines masks. They count for nothing. */
  readonly isMasked?: (series: SftLayout) => (bin: number) => boolean;
}

/** A line or a bump that the model took out. */
export interface FoundLine {
  readonly detector: string;
  readonly lowHz: number;
  readonly highHz: number;
  /** Of its loudest part, in deviations of noise. */
  readonly significance: number;
  /** `steady`: the same throughout the run. `daily`: it changes with the time of day. `changing`: it wanders, or comes and goes. */
  readonly kind: "steady" | "daily" | "changing";
}

/** One detector's noise. Arrays over bins start at the first of the bins that were asked for. */
export interface DetectorNoise {
  readonly detector: string;
  readonly taper: number;
  /** 1 for each bin that has a noise level. */
  readonly usable: Uint8Array;
  /** One-sided Sₙ of each SFT over the band, in 1/Hz: the harmonic mean. It is infinite for an unusable SFT. */
  readonly bandNoisePerHz: Float64Array;
  /** For each bin, the mean of |X|² over its noise in Gaussian noise, with SFTs weighted by 1 / `bandNoisePerHz`. It is 1 in the band's own panel. */
  readonly meanPower: Float64Array;
  /** How many independent bins an SFT's level comes from. */
  readonly levelBins: number;
  readonly lines: readonly FoundLine[];
  /**
   * Writes one SFT's one-sided Sₙ in 1/Hz at each bin, and each bin's weight beside the quiet bins around it, from 0 to 1. Where
   * there is no usable data they are infinite and 0.
   */
  spectrumInto(sft: number, noisePerHz: Float64Array, gains: Float64Array): void;
}

/** The tests that tell a star from a line compare days with one another. */
const MIN_DAYS = 6;
const MIN_SFTS = 200;
/** Gaussian noise gets here in under one panel of a million. */
const MIN_LISTED_SIGNIFICANCE = 7.5;

/** Why the noise of these SFTs cannot be modelled, if it cannot. */
export function tooShortToModel(layouts: readonly Pick<SftLayout, "startGps">[]): string | undefined {
  const isEnough = ({ startGps }: Pick<SftLayout, "startGps">) =>
    startGps.length >= MIN_SFTS && new Set(startGps.map((gps) => Math.floor(gps / DAY_S))).size >= MIN_DAYS;
  return layouts.some(isEnough) ? undefined : `No detector has ${MIN_SFTS} SFTs on ${MIN_DAYS} days or more`;
}

interface FittedPanel extends Panel {
  readonly fit: Fit;
}

function linesOf(panels: readonly FittedPanel[], { detector, coherenceS }: SftSeries, bins: BinRange): FoundLine[] {
  const found = panels.flatMap(({ core, window, fit }) =>
    fit.features
      .filter((feature) => !isBroad(feature))
      .flatMap(({ peak, significance, isDaily, firstRow, endRow }) => {
        const [first, end] = [window.first + peak.first, window.first + peak.end];
        const isOwn = first < core.end && end > core.first;
        const isSteady = endRow - firstRow === fit.spectrogram.blocks;
        return isOwn && significance > MIN_LISTED_SIGNIFICANCE ? { first, end, significance, isDaily, isSteady } : [];
      }),
  );
  return byColumns(found, (part) => part, 1).flatMap((parts): FoundLine | [] => {
    const [first, end] = [Math.min(...parts.map((part) => part.first)), Math.max(...parts.map((part) => part.end))];
    if (end <= bins.first || first >= bins.end) return [];
    return {
      detector,
      lowHz: (first - 0.5) / coherenceS,
      highHz: (end - 0.5) / coherenceS,
      significance: Math.max(...parts.map(({ significance }) => significance)),
      kind: parts.some((part) => part.isDaily) ? "daily" : parts.every((part) => part.isSteady) ? "steady" : "changing",
    };
  });
}

const usableIn = ({ window, fit }: FittedPanel, range: BinRange): number => {
  const { first, end } = overlapOf(window, range);
  return fit.spectrogram.usable.subarray(first - window.first, end - window.first).reduce((sum, flag) => sum + flag, 0);
};

/** Sₙ over the band for each SFT. If the band is all masked, that of the panel's other bins. */
function bandNoise(panel: FittedPanel, band: BinRange, coherenceS: number): Float64Array {
  const { fit, window } = panel;
  const { usable, scales } = fit.spectrogram;
  const { first, end } = usableIn(panel, band) > 0 ? overlapOf(window, band) : window;
  const [shapeOf, count] = [shaper(fit), usableIn(panel, { first, end })];
  let mean = 0;
  return fit.levels.map((level, sft) => {
    if (sft === 0 || fit.features.length > 0) {
      const { inverses, gains } = shapeOf(sft);
      mean = 0;
      for (let at = first - window.first; at < end - window.first; at++)
        if (usable[at] && gains[at]) mean += inverses[at]! / count;
    }
    return ((2 / coherenceS) * level * scales[sft]!) / mean || Infinity;
  });
}

function detectorNoise(
  series: SftSeries,
  panels: readonly FittedPanel[],
  bins: BinRange,
  band: BinRange,
): DetectorNoise {
  const { detector, coherenceS } = series;
  const home = panels.find((panel) => usableIn(panel, panel.window) > 0) ?? panels[0]!;
  const { taper } = home.fit.spectrogram;
  const levelBins = Math.max(1, home.fit.levelBins);
  const [usable, meanPower] = [new Uint8Array(bins.end - bins.first), new Float64Array(bins.end - bins.first).fill(1)];
  for (const panel of panels) {
    const { first, end } = overlapOf(panel.core, bins);
    // An SFT's weight comes from the band's panel. It falls with a loud bin there, and rises with a low level in a panel that shares bins.
    const shared = usableIn(panel, home.window) / usableIn(panel, panel.window) || 0;
    for (let bin = first; bin < end; bin++) {
      usable[bin - bins.first] = panel.fit.spectrogram.usable[bin - panel.window.first]!;
      meanPower[bin - bins.first]! += (shared - Number(bin >= home.window.first && bin < home.window.end)) / levelBins;
    }
  }
  const shapes = panels.map(({ fit }) => shaper(fit));
  const spectrumInto: DetectorNoise["spectrumInto"] = (sft, noisePerHz, gains) => {
    panels.forEach(({ core, window, fit }, i) => {
      const { first, end } = overlapOf(core, bins);
      if (first >= end) return;
      const level = (2 / coherenceS) * fit.levels[sft]! * fit.spectrogram.scales[sft]!;
      const shape = shapes[i]!(sft);
      for (let bin = first; bin < end; bin++) {
        const gain = level > 0 ? shape.gains[bin - window.first]! : 0;
        gains[bin - bins.first] = gain;
        noisePerHz[bin - bins.first] = gain > 0 ? level / shape.inverses[bin - window.first]! : Infinity;
      }
    });
  };
  const bandNoisePerHz = bandNoise(home, band, coherenceS);
  return {
    detector,
    taper,
    usable,
    bandNoisePerHz,
    meanPower,
    levelBins,
    lines: linesOf(panels, series, bins),
    spectrumInto,
  };
}

/**
 * Each detector's noise as a function of time and frequency: a level for each SFT, and a shape that is pooled over as many SFTs
 * and bins as it is steady for. It follows bumps, steps and lines, and leaves alone what may be a star. The detectors are fitted
 * together, and need SFTs of one length.
 */
export function noiseModel(
  set: readonly SftSeries[],
  { bins, band = bins, isMasked }: NoiseModelOptions,
): DetectorNoise[] {
  const short = tooShortToModel(set);
  if (short)
    throw new RangeError(`${short}, so a star cannot be told from a line. Add data, or use the running median.`);
  const masks = set.map((series) => isMasked?.(series) ?? (() => false));
  const panels = panelsOver(bins, band);
  const fits = panels.map(({ window }) => fitPanel(set.map((series, i) => spectrogramOf(series, window, masks[i]!))));
  return set.map((series, i) =>
    detectorNoise(
      series,
      panels.map((panel, t) => ({ ...panel, fit: fits[t]![i]! })),
      bins,
      band,
    ),
  );
}
