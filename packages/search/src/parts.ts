/** A search in parts that run anywhere, and merge to the result of the whole. */

import { unitAt } from "@skyhough/hough";
import { bandUnits, keptTemplates, prepareBand, recordedSettings, type Setup } from "@skyhough/pipeline";
import type { SearchOptions } from "@skyhough/runner";
import type { SftInput } from "@skyhough/sft";
import { whileLocked } from "@skyhough/store";
import { bandEdgesHz, type Region } from "@skyhough/template-bank";
import { unitsOfPart, withCheckpoint } from "./checkpoint.js";
import { type Checkpoint, NO_CHECKPOINT } from "./checkpoint-records.js";
import { identityOf } from "./identity.js";
import { progressOf } from "./progress.js";
import { overBands, runTask, type SearchResult, taskOf } from "./search.js";
import { sweeper } from "./sweeper.js";

/** The units `firstUnit` to `endUnit` − 1 of a band. `bandLoader` says how many there are. */
export interface SearchPart {
  /** The band from `band` / 10 Hz. */
  readonly band: number;
  readonly firstUnit: number;
  readonly endUnit: number;
}

export interface MergeOptions extends SearchOptions {
  /** Merge only these of the region's bands. */
  readonly bands?: readonly number[];
  /** Where the merge keeps a checkpoint of its own, for bands that it has to search again. */
  readonly folder?: string;
}

function templatesIn(setup: Setup, { band, firstUnit, endUnit }: SearchPart): number {
  const units = bandUnits(setup, band);
  if (![firstUnit, endUnit].every(Number.isInteger) || firstUnit < 0 || firstUnit >= endUnit || endUnit > units.count)
    throw new RangeError(
      `Band ${band} has ${units.count} units, so no part runs from ${firstUnit} to ${endUnit}. Split this very search again.`,
    );
  let templates = 0;
  for (let unit = firstUnit; unit < endUnit; unit++) templates += unitAt(units, unit).templates;
  return templates;
}

/**
 * Runs parts of a search, and leaves what they find in the folder's one file, `checkpoint`. The same call again goes on
 * where it stopped. The SFTs need to have all of the search's times, but only the bins that `bandLoader` names.
 */
export async function searchParts(
  sfts: SftInput,
  region: Region,
  parts: readonly SearchPart[],
  folder: string,
  options: SearchOptions = {},
): Promise<void> {
  const task = await taskOf(sfts, region, options, [...new Set(parts.map(({ band }) => band))]);
  const { data, setup, method } = task;
  const templates = parts.reduce((sum, part) => sum + templatesIn(setup, part), 0);
  const progress = progressOf(templates * setup.datasets.length, options.onProgress);
  const workIn = (part: SearchPart) => templatesIn(setup, part) * setup.datasets.length;
  const choose = (band: number, missing: Int32Array) =>
    missing.filter((unit) => parts.some((part) => part.band === band && part.firstUnit <= unit && unit < part.endUnit));
  const run = (checkpoint: Checkpoint) =>
    overBands({ ...task, start: { ...task.start, templates } }, async (band, runner) => {
      const runSweeps = sweeper({ method, runner, checkpoint, progress, choose });
      const { works, noise } = prepareBand(task, band, options);
      if (noise.leftOut) for (const part of parts) progress.skip(part.band === band ? workIn(part) : 0);
      await runSweeps(works, keptTemplates(setup.settings));
    });
  await whileLocked(folder, options.signal, () =>
    withCheckpoint(folder, identityOf(data, setup), options.onWarning, run),
  );
}

function assertNoneMissing(band: number, missing: Int32Array): Int32Array {
  if (missing.length === 0) return missing;
  throw new Error(
    `The band at ${bandEdgesHz(band)[0]} Hz lacks ${missing.length} of its units, the first being ${missing[0]}. Run the parts that hold them to their end.`,
  );
}

/**
 * The result of the unsplit search, from the folders of its parts. It throws if a unit is missing or damaged. It reads
 * each band's SFTs for the vetoes, and searches a band again where the unsplit search would, beside a very loud signal.
 */
export async function mergeParts(
  sfts: SftInput,
  region: Region,
  foldersOfBand: (band: number) => Iterable<string>,
  { bands, folder, ...options }: MergeOptions = {},
): Promise<SearchResult> {
  const task = await taskOf(sfts, region, options, bands);
  const settings = recordedSettings(region, task.setup.settings);
  const merge = (own: Checkpoint): Promise<SearchResult> => {
    function* finishedUnits(band: number): ReturnType<Checkpoint["finishedUnits"]> {
      for (const part of foldersOfBand(band)) yield* unitsOfPart(part, settings, band);
      yield* own.finishedUnits(band);
    }
    return runTask(task, { ...own, finishedUnits }, assertNoneMissing);
  };
  const { signal, onWarning } = options;
  if (folder === undefined) return merge(NO_CHECKPOINT);
  return whileLocked(folder, signal, () => withCheckpoint(folder, identityOf(task.data, task.setup), onWarning, merge));
}
