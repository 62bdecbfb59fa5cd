import type { BandData, ExactStatistic, Settings, Terms } from "@skyhough/method";
import { powerStatistic } from "@skyhough/method";
import { type BandNoise, type FoundLine, tooShortToModel } from "@skyhough/noise";
import {
  binsToLoad,
  condition,
  FLATTENING_BINS,
  flatten,
  modelledBinsToLoad,
  modelledPowerMap,
  type Peakmap,
  type PowerMap,
  type PowerOptions,
  powerMap,
  type Rows,
  type SuspectLine,
  selectRows,
  suspectLines,
} from "@skyhough/peakmap";
import type { BinRange, SftLayout, SftSeries } from "@skyhough/sft";
import { bandEdgesHz, bandOf } from "@skyhough/template-bank";
import type { Data } from "./data.js";
import type { TrackOptions } from "./lattice.js";
import { whyLeftOut } from "./left-out.js";
import { lazySeries } from "./series.js";

/** One band's power, with what a user should know about its data. */
export interface LoadedBand extends BandData {
  readonly suspects: readonly SuspectLine[];
  /** What the noise model took out. `suspects` are what is left. */
  readonly foundLines: readonly FoundLine[];
  /** Why the band has no usable noise, if it has none. */
  readonly leftOut?: string;
  readonly warnings: string[];
  /** The band with only these rows of its power. */
  dataset(rows: readonly number[]): BandData;
}

/** One band as a search loaded it. */
export interface BandMap {
  /** The band from `band` / 10 Hz. */
  readonly band: number;
  /** The power of all SFTs. */
  readonly map: Peakmap;
  /** The same, as the noise model left it. */
  readonly power: PowerMap;
  readonly rows: Rows;
  readonly suspects: readonly SuspectLine[];
  /** Of the statistic that the results are in, with their times. */
  readonly terms: Terms & { readonly gpsSeconds: Float64Array };
}

/**
 * Each statistic's data for one band and dataset.
 * @internal
 */
export type Prepared = <Data>(statistic: ExactStatistic<Data>) => Data;

/**
 * It prepares each statistic once, when it is first asked for.
 * @internal
 */
export function preparer({ power, sfts, series, segments }: BandData): Prepared {
  const known = new Map<ExactStatistic, unknown>();
  return (statistic) => {
    if (!known.has(statistic)) known.set(statistic, statistic.prepare({ power, sfts, series, segments }));
    return known.get(statistic) as never;
  };
}

/** @internal */
export function bandMapOf(band: number, loaded: LoadedBand, prepared: Prepared, judge: ExactStatistic): BandMap {
  const data = prepared(judge);
  const terms = { ...judge.terms(data, []), gpsSeconds: judge.metric(data).motion.gpsSeconds };
  return {
    band,
    map: prepared(powerStatistic).map,
    power: loaded.power,
    rows: loaded.power.rows,
    suspects: loaded.suspects,
    terms,
  };
}

/** A block's cell takes in this many of the block's own bins to each side. */
const WING_BINS = 3;
const SHOWN_LINES = 8;
/** In noise alone, one band in ten has an SFT that is clipped. */
const MIN_REPORTED_CLIPS = 3;

function maskWarnings({ estimates }: PowerMap, where: string): string[] {
  return estimates.flatMap(({ detector, masked }) => {
    const share = masked.reduce((sum, bin) => sum + bin, 0) / masked.length;
    return share > 0.5
      ? `Line lists mask ${Math.round(100 * share)}% of ${detector}'s bins ${where}, so it has little or no sensitivity there.`
      : [];
  });
}

/** The places of the loudest lines, and how many more there are. */
function loudestText<T extends { readonly significance: number }>(
  lines: readonly T[],
  placeOf: (line: T) => string,
): string {
  const shown = lines
    .toSorted((a, b) => b.significance - a.significance)
    .slice(0, SHOWN_LINES)
    .map(placeOf);
  return `${shown.join(", ")}${lines.length > shown.length ? `, and ${lines.length - shown.length} more` : ""}`;
}

function lineWarnings(suspects: readonly SuspectLine[], band: number): string[] {
  if (suspects.length === 0) return [];
  const places = loudestText(suspects, ({ detector, frequencyHz }) => `${detector} at ${frequencyHz.toFixed(4)} Hz`);
  const own = suspects.some(({ frequencyHz }) => bandOf(frequencyHz) === band) ? "in" : "beside";
  return [
    `Suspect lines that no list names, ${own} the band at ${bandEdgesHz(band)[0]} Hz: ${places}. They can cause outliers; mask them with --lines, unless they are a loud signal's own power.`,
  ];
}

/** What decides how a band is loaded. */
type LoadSettings = Pick<Settings, "noiseModel" | "medianBins" | "lines">;

interface NoiseMethod {
  /** How far a map reaches past its tracks. */
  readonly marginBins: number;
  binsToLoad(layouts: readonly SftLayout[], options: PowerOptions): BinRange;
  /** The conditioned map, the noise if it is modelled, how many SFTs were clipped, and the detectors whose median was flattened. */
  normalise(
    set: readonly SftSeries[],
    options: PowerOptions,
  ): Pick<LoadedBand, "power" | "foundLines"> & { noise?: BandNoise; clipped: number; flattened: string[] };
}

const MEDIAN: NoiseMethod = {
  marginBins: FLATTENING_BINS,
  binsToLoad,
  normalise(set, options) {
    const power = powerMap(set, options);
    return { power, foundLines: [], clipped: condition(power), flattened: flatten(power) };
  },
};

const POOLED: NoiseMethod = {
  // For the vetoes, which look beside a track.
  marginBins: 8,
  binsToLoad: (_, options) => modelledBinsToLoad(options),
  normalise(set, options) {
    const { foundLines, noise, ...power } = modelledPowerMap(set, options);
    return { power, foundLines, noise, clipped: condition(power), flattened: [] };
  },
};

/** Why the running median stands in for the pooled model, if it does. */
export const medianStandsIn = (layouts: readonly SftLayout[], { noiseModel }: LoadSettings): string | undefined =>
  noiseModel === "pooled" ? tooShortToModel(layouts) : undefined;

/** @internal */
export const usesMedian = (layouts: readonly SftLayout[], settings: LoadSettings): boolean =>
  settings.noiseModel === "median" || medianStandsIn(layouts, settings) !== undefined;

/**
 * How a band's noise is estimated, the options of its map, and the bins that it reads.
 * @internal
 */
export function loadingOf(
  layouts: readonly SftLayout[],
  { segments, ...options }: TrackOptions,
  settings: LoadSettings,
) {
  const method = usesMedian(layouts, settings) ? MEDIAN : POOLED;
  const marginBins = Math.max(
    method.marginBins,
    segments ? Math.ceil((WING_BINS * layouts[0]!.coherenceS) / segments.blockS) : 0,
  );
  const bins = {
    first: Math.max(options.bins.first - marginBins, ...layouts.map((layout) => layout.bins.first)),
    end: Math.min(options.bins.end + marginBins, ...layouts.map((layout) => layout.bins.end)),
  };
  const wider = { ...options, bins, medianBins: settings.medianBins, lines: settings.lines };
  return { normalise: method.normalise, options: wider, loadedBins: method.binsToLoad(layouts, wider) };
}

function foundWarnings(lines: readonly FoundLine[], where: string): string[] {
  if (lines.length === 0) return [];
  const places = loudestText(
    lines,
    ({ detector, lowHz, highHz }) => `${detector} at ${lowHz.toFixed(4)} to ${highHz.toFixed(4)} Hz`,
  );
  return [`Lines and bumps that no list names were taken out ${where}: ${places}.`];
}

/**
 * Loads no more than one band needs, normalises it, and conditions it. The data has to cover `tracks.bins`.
 * @internal
 */
export function loadBand(data: Data, band: number, tracks: TrackOptions, settings: LoadSettings): LoadedBand {
  const { normalise, options, loadedBins } = loadingOf(data.layouts, tracks, settings);
  const sfts = () => data.load(loadedBins);
  const { power, foundLines, noise, clipped, flattened } = normalise(sfts(), options);
  const dataOf = (own: PowerMap): BandData => ({
    power: own,
    sfts,
    series: lazySeries(sfts, { ...options, rows: own.rows }, loadedBins, noise),
    segments: tracks.segments,
  });
  const dataset = (rows: readonly number[]) => dataOf(selectRows(power, rows));
  const [where, total] = [`in the band at ${bandEdgesHz(band)[0]} Hz`, power.noisePerHz.length];
  const [suspects, leftOut] = [suspectLines(power), whyLeftOut(power, band, tracks, data.layouts, settings.lines)];
  const loaded = { ...dataOf(power), dataset, suspects, foundLines, leftOut };
  if (leftOut) return { ...loaded, warnings: [`The band at ${bandEdgesHz(band)[0]} Hz is left out. ${leftOut}`] };
  const hasBins = power.estimates.map(({ masked }) => masked.includes(0));
  const unusable = power.noisePerHz.reduce(
    (count, noise, row) => count + Number(noise === Infinity && hasBins[power.rows.series[row]!]),
    0,
  );
  const warnings = [
    ...(unusable > 0 ? [`${unusable} of ${total} SFTs are zero or not finite ${where}, and are left out.`] : []),
    ...(clipped >= MIN_REPORTED_CLIPS
      ? [`${clipped} of ${total} SFTs have a glitch ${where}, and its power is clipped.`]
      : []),
    ...maskWarnings(power, where),
    ...flattened.map(
      (detector) =>
        `${detector}'s spectrum is not flat ${where}. Its mean is taken from the data, which costs a signal about 3% of its significance.`,
    ),
    ...foundWarnings(foundLines, where),
    ...lineWarnings(suspects, band),
  ];
  return { ...loaded, warnings };
}
