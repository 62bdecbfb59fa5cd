import { accessSync, constants, existsSync, readFileSync, rmSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import {
  CANDIDATES_FILE,
  formatCandidates,
  formatOutliers,
  formatRunRecord,
  isCandidatesTable,
  parseOutliers,
  parseRunRecord,
  parseToplist,
  toplistLines,
} from "@skyhough/results";
import type { SearchOptions } from "@skyhough/runner";
import type { SftInput } from "@skyhough/sft";
import { createFiles, replaceFiles, whileLocked } from "@skyhough/store";
import type { Region } from "@skyhough/template-bank";
import { checkpointPath, checkpointSettings, withCheckpoint } from "./checkpoint.js";
import { continuedOptions } from "./continued.js";
import { assertSameSearch, ELSEWHERE, identityOf } from "./identity.js";
import { MASKED_LINES_FILE, maskedLinesFiles, readMaskedLines } from "./masked-lines.js";
import { runTask, type SearchResult, taskOf } from "./search.js";

/** What every finished search has; SkyHough 0.1 wrote no `candidates.csv`. `run.json` appears last, and marks the folder as finished. */
const RESULT_FILES = ["toplist.csv", "outliers.json", "run.json"] as const;

function assertFree(folder: string, names: readonly string[] = [...RESULT_FILES, CANDIDATES_FILE]): void {
  const taken = names.find((name) => existsSync(join(folder, name)));
  if (taken) throw new Error(`${folder} already holds a ${taken}, which is not overwritten. ${ELSEWHERE}`);
}

/** Throws now, and not after hours of searching, if results cannot go into the folder. */
function assertWritable(folder: string): void {
  let existing = resolve(folder);
  while (!existsSync(existing)) existing = dirname(existing);
  if (!statSync(existing).isDirectory())
    throw new Error(`${existing} is a file, so ${folder} cannot be a folder. Choose another.`);
  try {
    accessSync(existing, constants.W_OK | constants.X_OK);
  } catch {
    throw new Error(`There is no permission to write in ${existing}. Choose another folder.`);
  }
}

/** Writes the result files. None appears until all are whole, and an earlier result is never replaced. */
export function writeResults(folder: string, { toplist, outliers, run }: SearchResult): void {
  assertFree(folder);
  assertWritable(folder);
  createFiles([
    ...maskedLinesFiles(folder, run.maskedLines),
    [join(folder, "toplist.csv"), toplistLines(toplist)],
    [join(folder, "outliers.json"), formatOutliers(outliers)],
    [join(folder, CANDIDATES_FILE), formatCandidates(outliers)],
    [join(folder, "run.json"), formatRunRecord(run)],
  ]);
}

/** Reads a finished search. */
export function readResults(folder: string): SearchResult {
  const read = <T>(name: (typeof RESULT_FILES)[number], parse: (text: string, source: string) => T): T => {
    const path = join(folder, name);
    if (!existsSync(path))
      throw new Error(`${folder} holds no finished search: it has no ${name}. Search into a new folder.`);
    return parse(readFileSync(path, "utf8"), path);
  };
  const run = read("run.json", parseRunRecord);
  const { header, rows, templates } = read("toplist.csv", parseToplist);
  const toplist = templates.map((template, i) => ({
    ...template,
    significance: Number(rows[i]![header.indexOf("significance")]),
  }));
  const maskedLines = run.settings.lines ? readMaskedLines(folder) : undefined;
  return { toplist, outliers: read("outliers.json", parseOutliers), run: maskedLines ? { ...run, maskedLines } : run };
}

/** Removes what a search that was killed while it wrote its results has left. Its checkpoint still holds them. */
function removeUnfinished(folder: string): void {
  for (const name of RESULT_FILES) rmSync(join(folder, name), { force: true });
  const path = join(folder, CANDIDATES_FILE);
  if (existsSync(path) && isCandidatesTable(readFileSync(path, "utf8"))) rmSync(path);
  assertFree(folder);
}

/** With the folder's own settings in place of those that are not given, if it holds a search. */
function optionsFor(folder: string, given: SearchOptions): SearchOptions {
  const path = join(folder, "run.json");
  const settings = existsSync(path)
    ? parseRunRecord(readFileSync(path, "utf8"), path).settings
    : checkpointSettings(folder);
  if (!settings) return given;
  return continuedOptions(folder, { settings, maskedLines: settings.lines ? readMaskedLines(folder) : [] }, given);
}

/**
 * Searches, with a checkpoint every few seconds, and writes the result files. If the folder holds this very search, it
 * goes on with that, or gives its result. Any other search is refused, and so is a folder that another process is using.
 * A setting that is not given again comes from the folder's record.
 */
export async function searchToFolder(
  sfts: SftInput,
  region: Region,
  folder: string,
  given: SearchOptions = {},
): Promise<SearchResult> {
  const options = optionsFor(folder, given);
  const task = await taskOf(sfts, region, options);
  const identity = identityOf(task.data, task.setup);
  const finished = (): SearchResult | undefined => {
    if (!existsSync(join(folder, "run.json"))) return undefined;
    const stored = readResults(folder);
    assertSameSearch(folder, stored.run, identity);
    return stored;
  };
  const resume = async (): Promise<SearchResult> => {
    if (!existsSync(checkpointPath(folder))) assertFree(folder, [...RESULT_FILES, CANDIDATES_FILE, MASKED_LINES_FILE]);
    const { lines } = task.setup.settings;
    let attempts = 0;
    const found = await withCheckpoint(folder, identity, options.onWarning, (checkpoint) => {
      removeUnfinished(folder);
      replaceFiles(maskedLinesFiles(folder, lines));
      return runTask(attempts++ === 0 ? task : { ...task, options: { ...options, onStart: undefined } }, checkpoint);
    });
    const result = { ...found, run: { ...found.run, inputs: identity.inputs } };
    writeResults(folder, result);
    return result;
  };
  const stored = !existsSync(checkpointPath(folder)) && finished();
  if (stored) return stored;
  assertWritable(folder);
  return whileLocked(folder, options.signal, async () => {
    const result = finished() ?? (await resume());
    rmSync(checkpointPath(folder), { force: true });
    return result;
  });
}
