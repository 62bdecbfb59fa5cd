import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  carryLimits,
  injectionPlan,
  type Journal,
  limitsJournal,
  NoNoiseError,
  upperLimit,
  upperLimitsToFolder,
} from "@skyhough/injection";
import { type BriefLimit, briefLimit, parseUpperLimits } from "@skyhough/results";
import { predictDepth, readResults, searchWith } from "@skyhough/search";
import { catalogSfts, type SftCatalog } from "@skyhough/sft";
import { bandsOf, NO_ORBIT, type Region, rangeInBands } from "@skyhough/template-bank";
import { searchOf } from "./campaign.js";
import type { LimitSettings } from "./description.js";
import { type BandJob, resultFolder } from "./jobs.js";
import type { Home } from "./state.js";
import { bandFiles } from "./tiles.js";
import type { Work } from "./work.js";

const LIMITS_FILE = "upper-limits.json";
/** What a job of the first release left: the band's `upperLimit` and `leftOut` alone. */
const BRIEF_FILE = "limit.json";

const folderOf = (folder: string, band: number): string => join(folder, resultFolder(band, "limit"));

/** Throws now, and not after weeks of searching, if no injection can be made. It goes as far as the first one's search. */
export async function assertLimitSettings(sfts: SftCatalog, region: Region, settings: LimitSettings): Promise<void> {
  const reached = new Error("The first injection was made.");
  const [stop, { options }] = [() => Promise.reject(reached), injectionPlan(settings)];
  for (const band of bandsOf(region.frequencyHz)) {
    const frequencyHz = rangeInBands(region.frequencyHz, band);
    const toplist = [{ frequencyHz: frequencyHz[0], raRad: 0, decRad: 0, ...NO_ORBIT, significance: 1 }];
    try {
      await upperLimit(
        sfts,
        { ...region, frequencyHz },
        stop,
        { toplist, outliers: [] },
        { ...options, calibrationError: settings.calibrationError },
      );
    } catch (error) {
      // That band will be left out.
      if (error instanceof NoNoiseError) continue;
      if (error !== reached) throw error;
    }
    return;
  }
}

export const limitBand: Work<BandJob> = async ({ folder, campaign }, job, options) => {
  const { engine, threads, signal, onProgress, onWarning } = options;
  const [band, own] = [campaign.bands[job.band]!, folderOf(folder, job.band)];
  const { region: whole, settings } = searchOf(campaign, band);
  const region = { ...whole, frequencyHz: rangeInBands(whole.frequencyHz, band.band) };
  const sfts = catalogSfts(bandFiles(folder, campaign, band));
  const identity = { campaign: campaign.id, job: job.name };
  const journal = limitsJournal(join(folder, job.folder, "journal.jsonl"), identity, sfts, onWarning);
  // Injections that an earlier attempt made are no progress.
  let isNew = false;
  const set: Journal["set"] = (key, value) => {
    isNew = true;
    journal.set(key, value);
  };
  await upperLimitsToFolder(
    sfts,
    region,
    searchWith({ ...settings, engine, threads }),
    readResults(join(folder, resultFolder(job.band))),
    own,
    {
      ...campaign.upperLimits,
      journal: { get: (key) => journal.get(key), set },
      lines: settings.lines,
      predict: (given) => predictDepth(sfts, region, settings, given),
      carried: band.carried,
      threads,
      signal,
      onProgress: (fraction) => isNew && onProgress?.(fraction),
    },
  );
  return [join(own, LIMITS_FILE)];
};

/** Each band's limit. The jobs' files have to have been checked against their digests. */
export function readLimits({ folder, campaign: { bands, regions } }: Home): BriefLimit[] {
  const pathOf = (band: number, name: string) => join(folderOf(folder, band), name);
  const limitOf = (path: string) => parseUpperLimits(readFileSync(path, "utf8"), path)[0]!;
  return regions.flatMap((_, region) => {
    const own = [...bands.keys()].filter((band) => bands[band]!.region === region);
    if (existsSync(pathOf(own[0]!, LIMITS_FILE)))
      return carryLimits(own.map((band) => limitOf(pathOf(band, LIMITS_FILE)))).map(briefLimit);
    return own.map((band): BriefLimit => {
      const { upperLimit, leftOut } = JSON.parse(readFileSync(pathOf(band, BRIEF_FILE), "utf8"));
      return { upperLimit, leftOut };
    });
  });
}
