/** The upper limits of all of a finished search's bands, and their files. */

import { join } from "node:path";
import {
  formatUpperLimits,
  type LimitRow,
  limitRows,
  limitsTable,
  parseCampaignSummary,
  parseUpperLimits,
  type UpperLimit,
} from "@skyhough/results";
import { type Identity, readIfThere, replaceFile, whileLocked } from "@skyhough/store";
import { bandsOf, type Region, rangeInBands } from "@skyhough/template-bank";
import type { StudyData } from "./band-data.js";
import type { FinishedSearch } from "./bar.js";
import { type InjectionSettings, injectionPlan, shortDigest } from "./injection-settings.js";
import { injectionsJournal, type Journal } from "./journal.js";
import type { SearchFunction } from "./search-function.js";
import { type UpperLimitOptions, upperLimit } from "./upper-limit.js";

export interface LimitsFolderOptions
  extends InjectionSettings,
    Pick<
      UpperLimitOptions,
      "signal" | "onProgress" | "threads" | "lines" | "calibrationError" | "predict" | "carried"
    > {
  /** Where injections are kept as they are made. By default that is `upper-limits-journal.jsonl` in the folder. */
  readonly journal?: Journal;
  readonly onWarning?: (warning: string) => void;
}

/**
 * The limits in a folder's `upper-limits.json`, and in its `summary.json` if it is a campaign's.
 * @internal
 */
export function readLimitRows(folder: string): LimitRow[] {
  return limitRows(
    readIfThere(folder, "summary.json", parseCampaignSummary),
    readIfThere(folder, "upper-limits.json", parseUpperLimits),
  );
}

/**
 * Writes `upper-limits.csv` from both of those, so that neither's limits displace the other's. The caller holds the lock.
 * @internal
 */
export function writeLimitsTable(folder: string): void {
  const rows = readLimitRows(folder);
  if (rows.length > 0) replaceFile(join(folder, "upper-limits.csv"), limitsTable(rows));
}

/**
 * Raised whenever the same settings would give another limit. The first had injections in notches, which had to pass vetoed outliers.
 * @internal
 */
export const LIMITS_METHOD = 2;

/** A taper below this takes nothing from an injection that a limit would show. */
const MIN_TAPER = 0.01;

/**
 * The journal of a limit's injections. Where the SFTs' headers state no window, they are made again if the taper changes.
 * @internal
 */
export function limitsJournal(
  path: string,
  identity: Identity,
  sfts: StudyData,
  onWarning?: LimitsFolderOptions["onWarning"],
): Journal {
  const unstated = "files" in sfts ? sfts.series.filter(({ windowFrom }) => windowFrom !== "header") : [];
  const tapers = unstated.map(({ window }) => window.taper).filter((taper) => taper > MIN_TAPER);
  return injectionsJournal(
    path,
    { ...identity, limits: LIMITS_METHOD, ...(tapers.length > 0 && { tapers }) },
    { methods: ["tapers", "limits"], onWarning },
  );
}

/** Ids follow from the rest, and journals that were begun without them go on. */
const digestOf = ({ run, outliers }: FinishedSearch): string =>
  shortDigest([run?.settings, outliers.map(({ id, ...outlier }) => outlier)]);

/**
 * Sets the upper limit of each band of a finished search, as `upperLimit` does, and writes `upper-limits.json` and
 * `upper-limits.csv` into a folder. The same call again goes on where it stopped.
 *
 * @param search With the settings of the finished search.
 */
export async function upperLimitsToFolder(
  sfts: StudyData,
  region: Region,
  search: SearchFunction,
  finished: FinishedSearch,
  folder: string,
  options: LimitsFolderOptions = {},
): Promise<UpperLimit[]> {
  const { signal, onProgress, onWarning } = options;
  const [plan, bands] = [injectionPlan(options), bandsOf(region.frequencyHz)];
  const identity = { search: digestOf(finished), ...plan.identity };
  return whileLocked(folder, signal, async () => {
    const journal =
      options.journal ?? limitsJournal(join(folder, "upper-limits-journal.jsonl"), identity, sfts, onWarning);
    const limits: UpperLimit[] = [];
    const tell = (fraction: number) => onProgress?.((limits.length + fraction) / bands.length);
    const own = { ...options, ...plan.options, journal, onProgress: tell };
    for (const band of bands) {
      const frequencyHz = rangeInBands(region.frequencyHz, band);
      limits.push(await upperLimit(sfts, { ...region, frequencyHz }, search, finished, own));
    }
    replaceFile(join(folder, "upper-limits.json"), formatUpperLimits(limits));
    writeLimitsTable(folder);
    return limits;
  });
}
