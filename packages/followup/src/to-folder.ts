import { rmSync } from "node:fs";
import { join } from "node:path";
import { EPHEMERIS_NAME } from "@skyhough/ephemeris";
import {
  type FollowUpEntry,
  type FollowUpRecord,
  type Outlier,
  outlierId,
  outliersWithIds,
  withIds,
} from "@skyhough/results";
import type { SftCatalog, SftInput } from "@skyhough/sft";
import { openJournal, sha256, whileLocked } from "@skyhough/store";
import { otherFollowUp, readFollowUps, setFollowUpsAside, writeFollowUps } from "./file.js";
import { followUpSettings } from "./settings.js";
import { type StarFiles, starFiles } from "./star-files.js";
import { type FollowUpAllOptions, followUpAll } from "./threads.js";

export interface FollowUpFolderOptions extends Omit<FollowUpAllOptions, "onResult"> {
  /** Follow only the outliers with these ids. All by default. */
  readonly ids?: readonly string[];
  /** The SFT files, if they are not those that were searched. The results then say so, and mix with no others. */
  readonly otherSfts?: SftCatalog["files"];
  /** Called first, with the numbers of outliers that are still to follow and that are done already. */
  readonly onStart?: (left: number, done: number) => void;
  /** Called as each outlier is done and saved, in any order. */
  readonly onResult?: (entry: FollowUpEntry) => void;
  readonly onWarning?: (warning: string) => void;
}

/** @internal */
export const OTHER_SFTS = "The SFTs are not those that were searched.";
/** Each result is saved in the journal. Rewriting the whole file too waits until it has grown by this factor. */
const GROWTH = 1.01;

/** A line of the journal. The samples cannot be made again from the result, so the files are saved with it. */
type Saved = FollowUpEntry & { readonly files?: StarFiles };

/** The results so far under some settings, and where new ones go. The caller holds the folder's lock. */
function openResults(
  folder: string,
  outliers: readonly Outlier[],
  settings: FollowUpRecord["settings"],
  onWarning?: (warning: string) => void,
) {
  const path = join(folder, "followup-journal.jsonl");
  const [journal, key] = [openJournal(path, {}, { onWarning }), sha256(JSON.stringify(settings))];
  const stored = readFollowUps(folder, outliers);
  let other = stored && otherFollowUp(stored, settings);
  const results = other ? [] : [...(stored?.results ?? [])];
  let unwritten: StarFiles = {};
  const take = ({ files, ...entry }: Saved): void => {
    results.push(entry);
    unwritten = { ...unwritten, ...files };
  };
  for (const saved of journal.all(key)) take(saved as Saved);
  let written = 0;
  const warned = new Set<string>();
  const warnOnce = (warning: string) => warned.size < warned.add(warning).size && onWarning?.(warning);
  const write = (): FollowUpRecord => {
    if (other) setFollowUpsAside(folder, stored!, other, onWarning);
    const record = writeFollowUps(folder, outliers, { settings, results }, unwritten, warnOnce);
    [other, written, unwritten] = [undefined, results.length, {}];
    return record;
  };
  return {
    done: new Set(results.map(({ id }) => id)),
    add(saved: Saved): void {
      journal.set(key, saved);
      take(saved);
      if (results.length >= GROWTH * written) write();
    },
    finish(): FollowUpRecord {
      const record = write();
      if (journal.keys().every((each) => each === key)) rmSync(path, { force: true });
      else journal.rewrite((each) => each === key);
      return record;
    },
  };
}

/**
 * Follows a search's outliers, and writes `followup.json`, `candidates.csv` and each confirmed star's files into a folder.
 * The same call again goes on where it stopped. Results of other settings or another method move to numbered names, once
 * there is a new one.
 *
 * @param outliers All of the search's, in the order of its `outliers.json`.
 */
export async function followUpToFolder(
  sfts: SftInput,
  outliers: readonly Outlier[],
  folder: string,
  { ids, otherSfts, onStart, onResult, onWarning, ...options }: FollowUpFolderOptions = {},
): Promise<FollowUpRecord> {
  const all = withIds(outliers);
  const chosen = ids ? outliersWithIds(all, ids) : all;
  const data = otherSfts && { sfts: sha256(...otherSfts.map((file) => file.sha256).sort()) };
  return whileLocked(folder, options.signal, async () => {
    const results = openResults(folder, all, { ...followUpSettings(options), ...data }, onWarning);
    const left = chosen.filter(({ id }) => !results.done.has(id));
    onStart?.(left.length, chosen.length - left.length);
    await followUpAll(sfts, left, {
      ...options,
      onResult(result, index, samples) {
        const warnings = [...(otherSfts ? [OTHER_SFTS] : []), ...result.warnings];
        const entry = { id: outlierId(left[index]!), outlier: all.indexOf(left[index]!), ...result, warnings };
        results.add({ ...entry, files: starFiles(entry, samples, options.ephemeris ? undefined : EPHEMERIS_NAME) });
        onResult?.(entry);
      },
    });
    return results.finish();
  });
}
