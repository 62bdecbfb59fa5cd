import { readFileSync } from "node:fs";
import { join } from "node:path";
import { candidatesFiles, readFollowUps } from "@skyhough/followup";
import { writeLimitsTable } from "@skyhough/injection";
import { outlierOrder } from "@skyhough/pipeline";
import {
  bySignificance,
  type CampaignSummary,
  formatCampaignSummary,
  formatOutliers,
  formatRunRecord,
  type Outlier,
  parseRunRecord,
  type RunRecord,
  withIds,
} from "@skyhough/results";
import { maskedLinesFiles } from "@skyhough/search";
import { replaceFile, replaceFiles, whileLocked } from "@skyhough/store";
import { type Campaign, readCampaign } from "./campaign.js";
import { carryFollowUps, mergeFollowUps } from "./followup-job.js";
import { type Job, jobsOf, resultFolder, type Stage } from "./jobs.js";
import { readLimits } from "./limit-job.js";
import { retireOutdated } from "./outdated.js";
import { factsOf } from "./plan.js";
import { campaignRecord, regionSummaries } from "./record.js";
import { overJobs, type RunOptions, runJob } from "./run.js";
import { allSources, gatheredOutliers } from "./sources.js";
import { assertIntact, type Home, readState } from "./state.js";
import { mergedToplistLines } from "./toplists.js";

export type MergeCampaignOptions = Omit<RunOptions, "jobs">;

export interface MergedCampaign {
  readonly summary: CampaignSummary;
  /** Best first over all regions and bands. */
  readonly outliers: readonly Outlier[];
  /** The bands that have no usable noise, as in `run.json`. */
  readonly leftOut: NonNullable<RunRecord["leftOut"]>;
}

const SHOWN_JOBS = 5;

/** The core-seconds that the jobs took. Throws unless all are done. */
function spentOn(home: Home, jobs: readonly Job[], consequence: string): number {
  const missing: string[] = [];
  let coreSeconds = 0;
  for (const job of jobs) {
    const state = readState(home, job);
    if (state?.outcome === "done") coreSeconds += state.coreSeconds;
    else missing.push(job.name);
  }
  if (missing.length === 0) return coreSeconds;
  const names = `${missing.slice(0, SHOWN_JOBS).join(", ")}${missing.length > SHOWN_JOBS ? ", …" : ""}`;
  throw new Error(
    `Not all jobs are done: ${missing.length} of ${jobs.length} missing (${names}). ${consequence} ` +
      "skyhough campaign status says why; go on with skyhough campaign run, or submit.",
  );
}

function assertResultsIntact(home: Home, jobs: readonly Job[]): void {
  assertIntact(
    home,
    jobs.map((from) => ({ from, path: from.folder })),
  );
}

/** The paper's order only where every region has it. */
function orderOf({ regions }: Campaign): (a: Outlier, b: Outlier) => number {
  const [first, ...others] = regions.map(({ settings }) => outlierOrder(settings));
  return others.every((order) => order === first) ? first! : bySignificance;
}

/** Gives why each band is left out, if it is. */
function writeSearchFiles(
  home: Home,
  outliers: readonly Outlier[],
  coreSeconds: number,
  onWarning: RunOptions["onWarning"],
): RunRecord["leftOut"][] {
  const { folder, campaign } = home;
  const pathsOf = (name: string) => campaign.bands.map((_, band) => join(folder, resultFolder(band), name));
  const runs = pathsOf("run.json").map((path) => parseRunRecord(readFileSync(path, "utf8"), path));
  const record = campaignRecord(home, runs, coreSeconds);
  // Where the regions' lines differ, run.json names none.
  const lines = record.settings.lines ? campaign.regions[0]!.settings.lines : [];
  replaceFiles([
    ...maskedLinesFiles(folder, lines),
    [join(folder, "toplist.csv"), mergedToplistLines(pathsOf("toplist.csv"))],
    [join(folder, "outliers.json"), formatOutliers(outliers)],
    ...candidatesFiles(folder, outliers, readFollowUps(folder, outliers)?.results, onWarning),
    [join(folder, "run.json"), formatRunRecord(record)],
  ]);
  return runs.map(({ leftOut }) => leftOut);
}

function bandSummaries(home: Home, leftOut: readonly RunRecord["leftOut"][]): CampaignSummary["bands"] {
  const { campaign } = home;
  const limits = campaign.upperLimits && readLimits(home);
  return campaign.bands.map((band, i) => ({
    ...factsOf(campaign, band),
    significance: gatheredOutliers(home, i).sort(bySignificance)[0]?.significance ?? null,
    ...(limits?.[i] ?? { upperLimit: null, leftOut: leftOut[i]?.[0]?.reason ?? null }),
  }));
}

/**
 * Writes the files of the unsplit search into the campaign's folder, with `summary.json`, and the follow-up and the upper
 * limits if the campaign has them. It gathers any bands that are left, and throws if another job is not done or damaged.
 */
export async function mergeCampaign(folder: string, options: MergeCampaignOptions = {}): Promise<MergedCampaign> {
  const home = { folder, campaign: readCampaign(folder) };
  const { campaign } = home;
  const jobs = jobsOf(campaign);
  const inStages = (...stages: Stage[]) => jobs.filter(({ stage }) => stages.includes(stage));
  const [gathers, later] = [inStages("gather"), inStages("followup", "limit")];
  return whileLocked(folder, options.signal, async () => {
    retireOutdated(home, jobs, options.onWarning);
    let coreSeconds = spentOn(home, inStages("cut", "search"), "Nothing is merged.");
    const left = gathers.filter((job) => readState(home, job)?.outcome !== "done");
    await overJobs(left, options, (job, work) => runJob(home, job, work));
    assertResultsIntact(home, gathers);
    coreSeconds += spentOn(home, gathers, "Nothing is merged.");
    const outliers = withIds((await allSources(home, options.signal)).sort(orderOf(campaign)));
    carryFollowUps(folder, outliers, options.onWarning);
    const leftOut = writeSearchFiles(home, outliers, coreSeconds, options.onWarning);

    coreSeconds += spentOn(home, later, "The toplist and the outliers are merged, but not what follows them.");
    assertResultsIntact(home, later);
    if (campaign.followUp) mergeFollowUps(home, outliers, options.onWarning);
    const [regions, bands] = [regionSummaries(campaign), bandSummaries(home, leftOut)];
    const hasLimits = Boolean(campaign.upperLimits);
    const summary = { title: campaign.title ?? null, regions, bands, hasLimits, jobs: jobs.length, coreSeconds };
    replaceFile(join(folder, "summary.json"), formatCampaignSummary(summary));
    writeLimitsTable(folder);
    return { summary, outliers, leftOut: leftOut.flatMap((own = []) => own) };
  });
}
