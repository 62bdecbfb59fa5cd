/** What a report shows of the SFTs themselves. */

import { setImmediate } from "node:timers/promises";
import { lineOfSight } from "@skyhough/ephemeris";
import {
  lastStatistic,
  loadMethod,
  resolveSettings,
  type Settings,
  type SettingsInput,
  segmentsToScore,
  traitsOf,
} from "@skyhough/method";
import { type Rows, rowsOf, skyWeights } from "@skyhough/peakmap";
import {
  type BandMap,
  bandMapOf,
  type Data,
  evenly,
  loadBand,
  observationOf,
  openData,
  optionsOver,
  preparer,
} from "@skyhough/pipeline";
import type {
  Diagnostics,
  MarkedLine,
  ModelledNoise,
  NoiseSpectrum,
  OutlierDiagnostics,
  ScoredTemplate,
} from "@skyhough/results";
import { catalogSfts, isPatterns, joinSegments, type SftInput } from "@skyhough/sft";
import { frequencyTrack } from "@skyhough/signal";
import { bandEdgesHz, bandOf, bandsOf, type Range, type Region } from "@skyhough/template-bank";
import { buildUp } from "./build-up.js";
import { foldedPower, foldLayout } from "./fold.js";
import { modelledNoise } from "./model.js";
import { noiseSpectrum } from "./spectrum.js";

/** The arguments of one search. */
export interface SearchedData {
  readonly sfts: SftInput;
  readonly region: Region;
  readonly settings?: SettingsInput;
  /** A band that the search gave to `onMap`, which is then not loaded again. */
  readonly loaded?: BandMap;
}

export interface DiagnoseOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (fraction: number) => void;
}

/** Lines that are nearer than this share of the whole range cannot be told apart in a plot. */
const LINE_RESOLUTION = 1e-3;
const SPECTRUM_POINTS = 600;
/** Opening a set of SFT files reads all of it, and a campaign has thousands. The spectrum comes from this many. */
const MAX_SETS = 32;

const spanOf = (ranges: readonly Range[]): Range =>
  ranges.reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);

function grouped<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>(items.map((item) => [keyOf(item), []]));
  for (const item of items) groups.get(keyOf(item))!.push(item);
  return groups;
}

/** The search that found a template. It may lie half a step outside the orbits, so this is the nearest in its band. */
function searchOf(template: ScoredTemplate, searches: readonly SearchedData[]): SearchedData {
  const outside = (value: number, [low, high]: Range = [0, 0]) => Math.max(0, low - value, value - high) / (value || 1);
  const distance = ({ region: { orbit } }: SearchedData) =>
    outside(template.asiniS, orbit?.asiniS) + outside(template.periodS, orbit?.periodS);
  const [nearest] = searches
    .filter(({ region }) => bandsOf(region.frequencyHz).includes(bandOf(template.frequencyHz)))
    .sort((a, b) => distance(a) - distance(b));
  // A refined frequency can cross the edge of the outermost band.
  const gapHz = ({ region }: SearchedData) => outside(template.frequencyHz, region.frequencyHz);
  return nearest ?? searches.reduce((best, search) => (gapHz(search) < gapHz(best) ? search : best));
}

function listedLines(searches: readonly SearchedData[]): MarkedLine[] {
  const [lowHz, highHz] = spanOf(searches.map(({ region }) => bandsAround(region.frequencyHz)));
  const gapHz = LINE_RESOLUTION * (highHz - lowHz);
  const lines = [...new Set(searches.map(({ settings }) => settings?.lines ?? []))]
    .flat()
    .filter((line) => line.highHz >= lowHz && line.lowHz <= highHz);
  return joinSegments(lines.map((line) => [line.lowHz, line.highHz + gapHz])).map(([from, to]) => ({
    kind: "listed",
    lowHz: from,
    highHz: Math.max(from, to - gapHz),
  }));
}

/** From the start of the first band to the end of the last. */
const bandsAround = (rangeHz: Range): Range => spanOf(bandsOf(rangeHz).map(bandEdgesHz));

/** Loads a band as its search did, as far as the pictures of some outliers in it reach. */
async function loadAround(
  data: Data,
  rows: Rows,
  settings: Settings,
  outliers: readonly ScoredTemplate[],
): Promise<BandMap> {
  const [band, { coherenceS, startGps, endGps }] = [bandOf(outliers[0]!.frequencyHz), observationOf(data.layouts)];
  const reaches = outliers.map((outlier): Range => {
    const { middleHz, reachBins } = foldLayout(outlier, lineOfSight(rows.motion, outlier), coherenceS);
    const [lowHz, highHz] = [middleHz.reduce((a, b) => Math.min(a, b)), middleHz.reduce((a, b) => Math.max(a, b))];
    return [lowHz - reachBins / coherenceS, highHz + reachBins / coherenceS];
  });
  const segments = traitsOf(settings).climbs
    ? segmentsToScore(outliers, endGps - startGps, outliers[0]!.coherenceS)
    : undefined;
  const options = optionsOver(
    { layouts: data.layouts, settings },
    spanOf([bandEdgesHz(band), ...reaches]),
    band,
    segments,
  );
  const bins = {
    first: Math.max(options.bins.first, ...data.layouts.map((layout) => layout.bins.first)),
    end: Math.min(options.bins.end, ...data.layouts.map((layout) => layout.bins.end)),
  };
  const { first } = await loadMethod({ ...settings, vetoes: [] });
  const loaded = loadBand(data, band, { ...options, bins, rows }, settings);
  return bandMapOf(band, loaded, preparer(loaded), lastStatistic(first));
}

function diagnoseOutlier(
  { map, terms }: BandMap,
  detectors: readonly string[],
  outlier: ScoredTemplate,
): OutlierDiagnostics {
  const [{ frequencyHz, significance }, { coherenceS }] = [outlier, map];
  const [sight, weights] = [lineOfSight(map.motion, outlier), skyWeights(map, outlier)];
  // The ladder may take a track a little past the data.
  const isOnMap = (hz: number) => hz * coherenceS >= map.bins.first - 0.5 && hz * coherenceS < map.bins.end - 0.5;
  if (frequencyTrack(outlier, sight).filter(isOnMap).length < weights.length / 2)
    throw new RangeError(`The track at ${frequencyHz} Hz leaves the SFTs' band. Give the SFTs that were searched.`);
  return {
    frequencyHz,
    significance,
    coherenceS,
    fold: foldedPower(map, weights, foldLayout(outlier, sight, coherenceS)),
    buildUp: buildUp(terms, terms.of(outlier), coherenceS, detectors),
  };
}

/**
 * The noise spectrum and the lines of a search, or of a campaign's many searches; and for each outlier in turn its folded power, and
 * how its significance builds up. Each band that holds one of the outliers is loaded once more, so give only a few.
 */
export async function diagnose(
  searches: readonly SearchedData[],
  outliers: readonly ScoredTemplate[],
  { signal, onProgress }: DiagnoseOptions = {},
): Promise<Diagnostics> {
  if (searches.length === 0) throw new RangeError("There are no searches to diagnose. Give at least one.");
  const found = grouped(outliers, (outlier) => searchOf(outlier, searches));
  const diagnosed = new Map<ScoredTemplate, OutlierDiagnostics>();
  const [spectra, models, lines] = [[] as NoiseSpectrum[], [] as ModelledNoise[], listedLines(searches)];
  const sets = [...grouped(searches, ({ sfts }) => (isPatterns(sfts) ? JSON.stringify(sfts) : sfts)).values()];
  const sampled = evenly(sets, MAX_SETS);
  const opened = sets.filter((sharing) => sampled.includes(sharing) || sharing.some((search) => found.has(search)));
  for (const sharing of opened) {
    await setImmediate();
    signal?.throwIfAborted();
    const input = sharing[0]!.sfts;
    const sfts = isPatterns(input) ? catalogSfts(input) : input;
    const set = "files" in sfts ? sfts.series : sfts;
    const rangeHz = spanOf(sharing.map(({ region }) => region.frequencyHz));
    spectra.push(...set.map((series) => noiseSpectrum(series, rangeHz, SPECTRUM_POINTS / opened.length)));
    const detectors = set.map(({ detector }) => detector);
    let rows: Rows | undefined;
    for (const search of sharing) {
      const { loaded, settings } = search;
      for (const [band, own] of grouped(found.get(search) ?? [], ({ frequencyHz }) => bandOf(frequencyHz))) {
        // This lets an interruption be heard.
        await setImmediate();
        signal?.throwIfAborted();
        rows ??= loaded?.rows ?? rowsOf(set);
        const map =
          loaded?.band === band ? loaded : await loadAround(openData(sfts), rows, resolveSettings(settings), own);
        for (const outlier of own) diagnosed.set(outlier, diagnoseOutlier(map, detectors, outlier));
        if (!models.some((each) => each.band === band)) models.push(...modelledNoise(set, map.power, band));
        lines.push(...map.suspects.map(({ frequencyHz: hz }) => ({ kind: "suspect", lowHz: hz, highHz: hz }) as const));
        onProgress?.(diagnosed.size / outliers.length);
      }
    }
  }
  return { spectra, models, lines, outliers: outliers.map((outlier) => diagnosed.get(outlier)!) };
}
