/** A folder's `followup.json`, and the files that go with it. They hold results of one method and one set of settings; others get numbered names. */
import { existsSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import {
  CANDIDATES_FILE,
  type FollowUpEntry,
  type FollowUpRecord,
  formatCandidates,
  formatFollowUps,
  isCandidatesTable,
  type Outlier,
  outlierId,
  parseFollowUps,
} from "@skyhough/results";
import { type Files, otherSetting, replaceFile, replaceFiles } from "@skyhough/store";
import { type StarFiles, starsFolder } from "./star-files.js";

/** @internal */
export const followUpPath = (folder: string): string => join(folder, "followup.json");

/**
 * The folder's record, if it has one. Entries that name their outlier only by its place get its id.
 * @internal
 */
export function readFollowUps(folder: string, outliers: readonly Outlier[]): FollowUpRecord | undefined {
  const path = followUpPath(folder);
  if (!existsSync(path)) return undefined;
  const { settings, results } = parseFollowUps(readFileSync(path, "utf8"), path);
  const idAt = (place: number) => outliers[place] && outlierId(outliers[place]);
  return { settings, results: results.map((entry) => ({ ...entry, id: entry.id ?? idAt(entry.outlier) })) };
}

/**
 * `candidates.csv`, unless a table of the user's has that name.
 * @internal
 */
export function candidatesFiles(
  folder: string,
  outliers: readonly Outlier[],
  results: readonly FollowUpEntry[] | undefined,
  onWarning?: (warning: string) => void,
): Files {
  const path = join(folder, CANDIDATES_FILE);
  if (!existsSync(path) || isCandidatesTable(readFileSync(path, "utf8")))
    return [[path, formatCandidates(outliers, results)]];
  onWarning?.(
    `${path} is not SkyHough's table, and is left as it is. To get that, rename it and give the command again.`,
  );
  return [];
}

function unusedNames(folder: string, number = 1): { readonly path: string; readonly stars: string } {
  const [path, stars] = [join(folder, `followup.${number}.json`), `${starsFolder(folder)}.${number}`];
  return existsSync(path) || existsSync(stars) ? unusedNames(folder, number + 1) : { path, stars };
}

/**
 * Writes the results of those outliers that have one, in their order, with `candidates.csv` and any new files of stars.
 * Of two entries for an outlier, the later counts.
 * @internal
 */
export function writeFollowUps(
  folder: string,
  outliers: readonly Outlier[],
  { settings, results }: FollowUpRecord,
  stars: StarFiles = {},
  onWarning?: (warning: string) => void,
): FollowUpRecord {
  const byId = new Map(results.map((entry) => [entry.id, entry]));
  const placed = outliers.map(outlierId).flatMap((id, outlier) => (byId.has(id) ? { ...byId.get(id)!, outlier } : []));
  // Stars whose followup.json was removed or renamed belong to no record here. That file comes first for the same reason.
  if (!existsSync(followUpPath(folder)) && existsSync(starsFolder(folder))) {
    const aside = unusedNames(folder).stars;
    renameSync(starsFolder(folder), aside);
    onWarning?.(`${starsFolder(folder)} belongs to no followup.json. It is kept as ${aside}.`);
  }
  replaceFiles([
    [followUpPath(folder), formatFollowUps({ settings, results: placed })],
    ...candidatesFiles(folder, outliers, placed, onWarning),
    ...Object.entries(stars).map(([name, text]) => [join(starsFolder(folder), name), text] as const),
  ]);
  return { settings, results: placed };
}

/**
 * Keeps a record in the first free one of `followup.1.json`, `followup.2.json` and so on, and says so. Its stars move to
 * the folder of the same number, whose path is returned.
 *
 * @param why The end of "The earlier follow-up …".
 * @internal
 */
export function setFollowUpsAside(
  folder: string,
  record: FollowUpRecord,
  why: string,
  onWarning?: (warning: string) => void,
): string {
  const [{ path, stars }, hasStars] = [unusedNames(folder), existsSync(starsFolder(folder))];
  replaceFile(path, formatFollowUps(record));
  if (hasStars) renameSync(starsFolder(folder), stars);
  onWarning?.(`The earlier follow-up ${why}. It is kept as ${path}${hasStars ? `, and its stars in ${stars}` : ""}.`);
  return stars;
}

/**
 * What sets a stored record apart from results under these settings, as the end of "The follow-up …".
 * @internal
 */
export function otherFollowUp(stored: FollowUpRecord, settings: FollowUpRecord["settings"]): string | undefined {
  if (stored.settings.method !== settings.method) return "was made by another method, which this SkyHough lacks";
  const differs = otherSetting(stored.settings, settings);
  return differs && `had ${differs}`;
}
