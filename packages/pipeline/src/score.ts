import { lineOfSight } from "@skyhough/ephemeris";
import { scoreWith } from "@skyhough/hough";
import {
  builtInMethod,
  lastStatistic,
  type Method,
  resolveSettings,
  type SettingsInput,
  segmentsToScore,
  traitsOf,
} from "@skyhough/method";
import { assertSftsCover, type Rows, rowsOf, spanOfBins } from "@skyhough/peakmap";
import type { ScoredTemplate } from "@skyhough/results";
import type { SftInput } from "@skyhough/sft";
import { assertPhysical, frequencyTrack, type Template } from "@skyhough/signal";
import { bandOf, type Range } from "@skyhough/template-bank";
import { observationOf, openData } from "./data.js";
import { type Dataset, datasetsOf } from "./datasets.js";
import { optionsOver } from "./lattice.js";
import { loadBand } from "./loading.js";

export interface ScoreOptions extends SettingsInput {
  /** From `loadMethod`. It is needed if the settings name a statistic or a stage of your own. */
  readonly method?: Method;
  readonly onWarning?: (warning: string) => void;
  /** Checked before each band. */
  readonly signal?: AbortSignal;
  /** Called after each band. */
  readonly onProgress?: (fraction: number) => void;
}

/** The lowest and highest frequency on any of the tracks. */
function reachHz(templates: readonly Template[], { motion }: Rows): Range {
  const trackHz = new Float64Array(motion.gpsSeconds.length);
  let [lowHz, highHz] = [Infinity, -Infinity];
  for (const template of templates) {
    frequencyTrack(template, lineOfSight(motion, template), trackHz);
    for (let row = 0; row < trackHz.length; row++) {
      if (trackHz[row]! < lowHz) lowHz = trackHz[row]!;
      if (trackHz[row]! > highHz) highHz = trackHz[row]!;
    }
  }
  return [lowHz, highHz];
}

/** The indices of the templates, in groups of one key. Within a group, equal sky positions stand together. */
function groupedBy<Key>(
  templates: readonly Template[],
  indices: Iterable<number>,
  keyOf: (index: number) => Key,
): Map<Key, number[]> {
  const groups = new Map<Key, number[]>();
  for (const i of [...indices].sort(
    (a, b) => templates[a]!.raRad - templates[b]!.raRad || templates[a]!.decRad - templates[b]!.decRad,
  )) {
    if (!groups.has(keyOf(i))) groups.set(keyOf(i), []);
    groups.get(keyOf(i))!.push(i);
  }
  return groups;
}

function rowsNamed(datasets: readonly Dataset[], name: string | undefined, rows: Rows): readonly number[] {
  if (name === undefined) return [...rows.sft.keys()];
  const dataset = datasets.find((each) => each.name === name);
  if (dataset) return dataset.rows;
  throw new RangeError(
    `A template names the dataset "${name}". Give the datasets setting of its search, or leave that column out.`,
  );
}

/**
 * The exact significance of any templates, in their order. It equals what a search with these settings reports. A template
 * that names a `dataset` is scored on that one. With the network statistic, it is scored in segments of its own `coherenceS`, or
 * else on the last rung.
 */
export function score(
  sfts: SftInput,
  templates: readonly Omit<ScoredTemplate, "significance">[],
  { method, ...options }: ScoreOptions = {},
): ScoredTemplate[] {
  const settings = resolveSettings(options);
  const statistic = lastStatistic((method ?? builtInMethod({ ...settings, vetoes: [] })).first);
  templates.forEach(assertPhysical);
  const data = openData(sfts);
  const [rows, { startGps, endGps }, { layouts }] = [rowsOf(data.layouts), observationOf(data.layouts), data];
  const datasets = datasetsOf(data.layouts, rows, settings.datasets);
  const pick = (indices: readonly number[]) => indices.map((i) => templates[i]!);
  const { climbs } = traitsOf(settings);
  const bands = [...groupedBy(templates, templates.keys(), (i) => bandOf(templates[i]!.frequencyHz))].flatMap(
    ([band, all]) =>
      Array.from(
        groupedBy(templates, all, (i) => (climbs ? templates[i]!.coherenceS : undefined)),
        ([coherenceS, indices]) => {
          const [own, segments] = [
            reachHz(pick(indices), rows),
            climbs ? segmentsToScore(pick(indices), endGps - startGps, coherenceS) : undefined,
          ];
          return {
            band,
            indices,
            needed: optionsOver({ layouts, settings }, own, band).bins,
            map: optionsOver({ layouts, settings }, own, band, segments),
          };
        },
      ),
  );
  if (bands.length > 0) assertSftsCover(layouts, spanOfBins(bands.map(({ needed }) => needed)), settings.medianBins);

  const scored = new Array<ScoredTemplate>(templates.length);
  for (const [done, { band, indices, map }] of bands.entries()) {
    options.signal?.throwIfAborted();
    const { dataset, warnings } = loadBand(data, band, { ...map, rows }, settings);
    for (const warning of warnings) options.onWarning?.(warning);
    for (const [name, own] of groupedBy(templates, indices, (i) => templates[i]!.dataset)) {
      const prepared = statistic.prepare(dataset(rowsNamed(datasets, name, rows)));
      scoreWith(statistic.scorer(prepared), pick(own)).forEach((template, i) => {
        scored[own[i]!] = template;
      });
    }
    options.onProgress?.((done + 1) / bands.length);
  }
  return scored;
}
