import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import {
  type FollowUpSettings,
  followUpAll,
  followUpPath,
  followUpToFolder,
  fStatistic,
  otherFollowUp,
  readFollowUps,
  readStarFiles,
  setFollowUpsAside,
  starsFolder,
  writeFollowUps,
} from "@skyhough/followup";
import { type FollowUpRecord, type Outlier, outlierId, parseOutliers } from "@skyhough/results";
import { catalogSfts, type SftCatalog } from "@skyhough/sft";
import { NO_ORBIT, type Region } from "@skyhough/template-bank";
import type { CampaignFollowUp } from "./description.js";
import { readEphemeris } from "./ephemeris-file.js";
import { type BandJob, resultFolder } from "./jobs.js";
import { gatheredOutliers, sourcesInBand } from "./sources.js";
import type { Home } from "./state.js";
import { bandFiles } from "./tiles.js";
import type { Work } from "./work.js";

type Warn = ((warning: string) => void) | undefined;

const folderOf = ({ folder }: Home, band: number): string => join(folder, resultFolder(band, "followup"));

/** Throws now, and not after weeks of searching, if no outlier could be followed. */
export async function assertFollowUp(
  sfts: SftCatalog,
  region: Region,
  { top, ...settings }: CampaignFollowUp,
): Promise<void> {
  if (top !== undefined && !(Number.isInteger(top) && top >= 1))
    throw new RangeError(`The outliers to follow in each band are ${top}, but that must be a whole number from 1 up.`);
  await followUpAll(sfts, [], { ...settings, threads: 1 });
  const star = { frequencyHz: region.frequencyHz[0], raRad: 0, decRad: 0, ...NO_ORBIT };
  if (settings.ephemeris) fStatistic(sfts, star, { ephemeris: settings.ephemeris, sqrtSn: 1 });
}

function settingsOf({ folder, campaign }: Home): FollowUpSettings {
  const { seed, maxSteps, maxCoherenceS, sqrtSn, ephemeris } = campaign.followUp!;
  return {
    seed,
    maxSteps,
    maxCoherenceS: maxCoherenceS ?? Infinity,
    sqrtSn: sqrtSn ?? undefined,
    ephemeris: ephemeris === null ? undefined : readEphemeris(folder, ephemeris),
  };
}

export const followBand: Work<BandJob> = async (home, job, { threads, signal, onProgress, onWarning }) => {
  const { folder, campaign } = home;
  const [band, own] = [campaign.bands[job.band]!, folderOf(home, job.band)];
  const formerJournal = join(folder, job.folder, "journal.jsonl");
  if (existsSync(formerJournal))
    onWarning?.(`${job.name} was begun by a method that this SkyHough lacks. It starts again.`);
  rmSync(formerJournal, { force: true });
  const sources = (await sourcesInBand(home, job.band)).slice(0, campaign.followUp!.top ?? undefined);
  const { results } = await followUpToFolder(
    catalogSfts(bandFiles(folder, campaign, band)),
    gatheredOutliers(home, job.band),
    own,
    {
      ...settingsOf(home),
      lines: campaign.regions[band.region]!.settings.lines,
      ids: sources.map(outlierId),
      ...{ threads, signal, onProgress, onWarning },
    },
  );
  const stars = Object.keys(readStarFiles(starsFolder(own), results)).map((name) => join(starsFolder(own), name));
  return [followUpPath(own), ...stars];
};

/** Call before the merged outliers are replaced: the entries of any `followup.json` then follow them to their new places. */
export function carryFollowUps(folder: string, outliers: readonly Outlier[], onWarning: Warn): void {
  const path = join(folder, "outliers.json");
  if (!existsSync(followUpPath(folder))) return;
  const record = readFollowUps(folder, existsSync(path) ? parseOutliers(readFileSync(path, "utf8"), path) : outliers)!;
  if (record.results.every(({ id, outlier }) => outliers[outlier]?.id === id)) return;
  const ids = new Set(outliers.map(({ id }) => id));
  const standing = record.results.filter(({ id }) => ids.has(id));
  const aside =
    standing.length < record.results.length &&
    setFollowUpsAside(folder, record, "has outliers that no longer stand by themselves", onWarning);
  writeFollowUps(folder, outliers, record, aside ? readStarFiles(aside, standing) : {});
}

const methodOf = ({ settings }: FollowUpRecord): number => Number(settings.method ?? 1);

/** The files of those stars that the bands' jobs confirmed, and that stand among the merged outliers. */
function starsOfBands(home: Home, records: readonly FollowUpRecord[], outliers: readonly Outlier[]) {
  const ids = new Set(outliers.map(({ id }) => id));
  const filesOf = ({ results }: FollowUpRecord, band: number) =>
    readStarFiles(
      starsFolder(folderOf(home, band)),
      results.filter(({ id }) => ids.has(id)),
    );
  return Object.fromEntries(records.map(filesOf).flatMap((files) => Object.entries(files)));
}

/** Writes `followup.json` and the stars' files for the merged outliers. What `skyhough followup` has put there is kept. */
export function mergeFollowUps(home: Home, outliers: readonly Outlier[], onWarning: Warn): void {
  const { folder, campaign } = home;
  const records = campaign.bands.map((_, band) => readFollowUps(folderOf(home, band), gatheredOutliers(home, band))!);
  const sameLines = records.every((record) => record.settings.lines === records[0]!.settings.lines);
  const settings = { ...records[0]!.settings, ...(!sameLines && { lines: "varying" }) };
  const own = { settings, results: records.flatMap(({ results }) => results) };
  const earlier = readFollowUps(folder, outliers) ?? own;
  const other = otherFollowUp(earlier, settings);
  const write = (results: FollowUpRecord["results"]) =>
    writeFollowUps(folder, outliers, { settings, results }, starsOfBands(home, records, outliers), onWarning);
  if (!other) write([...earlier.results, ...own.results]);
  else if (methodOf(earlier) < methodOf(own)) {
    setFollowUpsAside(folder, earlier, other, onWarning);
    write(own.results);
  } else
    onWarning?.(
      `The follow-up in ${followUpPath(folder)} ${other}, and is left as it is. For the campaign's own, rename it and merge again.`,
    );
}
