import { existsSync } from "node:fs";
import { join } from "node:path";
import { isLocked } from "@skyhough/store";
import { readCampaign } from "./campaign.js";
import { type PoolState, poolStates } from "./condor.js";
import { logFile, OWN_NODES } from "./dag.js";
import { type Job, jobsOf, STAGES, type Stage } from "./jobs.js";
import { outdatedJobs, outdatedWarning } from "./outdated.js";
import type { JobFailure } from "./run.js";
import { type Home, readState, type Spent } from "./state.js";

/** Counts of jobs, and their time. */
export interface Tally {
  readonly jobs: number;
  readonly done: number;
  readonly running: number;
  readonly failed: number;
  readonly waiting: number;
  /** As the jobs measured it. */
  readonly coreSeconds: number;
  /** At the pace of the jobs that are done. Only a search has an estimate before that, so others have null. */
  readonly coreSecondsLeft: number | null;
}

/** The totals, in which a stage with no estimate counts as no time. */
export interface CampaignStatus extends Tally {
  readonly coreSecondsLeft: number;
  /** If as many jobs keep running as do now, each on as many cores as search jobs have had. Null if none is. */
  readonly secondsLeft: number | null;
  readonly stages: readonly (Tally & { readonly stage: Stage })[];
  readonly failures: readonly JobFailure[];
  readonly merged: boolean;
}

interface Seen extends Spent {
  readonly job: Job;
  readonly state: "done" | "running" | "failed" | "waiting";
  readonly error?: string;
}

function look(home: Home, job: Job, pool: PoolState | undefined, isOutdated: boolean): Seen {
  const { outcome, coreSeconds = 0, wallSeconds = 0, error } = readState(home, job) ?? {};
  const seen = { job, coreSeconds, wallSeconds, error };
  if (outcome === "done" && !isOutdated) return { ...seen, state: "done" };
  if (pool?.state === "running" || isLocked(join(home.folder, job.folder))) return { ...seen, state: "running" };
  if (pool?.state === "failed")
    return { ...seen, state: "failed", error: error ?? `${pool.error} See ${join(home.folder, logFile(job))}.` };
  return { ...seen, state: outcome === "failed" && !pool ? "failed" : "waiting" };
}

const total = <T>(all: readonly T[], of: (each: T) => number): number => all.reduce((sum, each) => sum + of(each), 0);

function coreSecondsLeft(seen: readonly Seen[]): number | null {
  const [done, left] = [seen.filter(({ state }) => state === "done"), seen.filter(({ state }) => state !== "done")];
  if (done.length === 0 && left[0]!.job.estimatedSeconds === undefined) return null;
  const size = ({ job }: Seen) => job.estimatedSeconds ?? 1;
  const pace = done.length === 0 ? 1 : total(done, ({ coreSeconds }) => coreSeconds) / total(done, size);
  return total(left, (each) => Math.max(0, pace * size(each) - each.coreSeconds));
}

function countsOf(seen: readonly Seen[]): Omit<Tally, "coreSecondsLeft"> {
  const count = (state: Seen["state"]) => total(seen, (each) => Number(each.state === state));
  return {
    jobs: seen.length,
    done: count("done"),
    running: count("running"),
    failed: count("failed"),
    waiting: count("waiting"),
    coreSeconds: total(seen, ({ coreSeconds }) => coreSeconds),
  };
}

/** How far a campaign is, from its folder and, if it was submitted, from HTCondor's queue. It changes nothing. */
export function campaignStatus(
  folder: string,
  options: { readonly onWarning?: (warning: string) => void } = {},
): CampaignStatus {
  const home = { folder, campaign: readCampaign(folder) };
  let pool = new Map<string, PoolState>();
  try {
    pool = poolStates(home);
  } catch (error) {
    options.onWarning?.(`Jobs in the pool count as waiting, because ${(error as Error).message}`);
  }
  const jobs = jobsOf(home.campaign);
  const outdated = new Set(outdatedJobs(home, jobs));
  if (outdated.size > 0) options.onWarning?.(outdatedWarning([...outdated]));
  const seen = jobs.map((job) => look(home, job, pool.get(job.name), outdated.has(job)));
  const stages = STAGES.flatMap((stage) => {
    const own = seen.filter(({ job }) => job.stage === stage);
    return own.length === 0 ? [] : { stage, ...countsOf(own), coreSecondsLeft: coreSecondsLeft(own) };
  });
  const [counts, left] = [countsOf(seen), total(stages, (stage) => stage.coreSecondsLeft ?? 0)];
  const merged = existsSync(join(folder, "summary.json"));
  const failures = seen.flatMap(({ job, state, error }) =>
    state === "failed" ? { job: job.name, error: error! } : [],
  );
  for (const job of OWN_NODES) {
    const node = pool.get(job);
    if (!merged && node?.state === "failed")
      failures.push({ job, error: `${node.error} See ${join(folder, logFile(job))}.` });
  }
  const timed = seen.filter(({ job, wallSeconds }) => job.stage === "search" && wallSeconds > 0);
  const coresPerJob =
    total(timed, (each) => each.coreSeconds) / total(timed, (each) => each.wallSeconds) || (home.campaign.threads ?? 1);
  const secondsLeft = counts.running > 0 ? left / (counts.running * coresPerJob) : null;
  return { ...counts, coreSecondsLeft: left, secondsLeft, stages, failures, merged };
}
