import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { OtherMap } from "@skyhough/search";
import { FolderInUse, isLocked, whileLocked } from "@skyhough/store";
import { readCampaign } from "./campaign.js";
import { followBand } from "./followup-job.js";
import { type Job, jobsOf, STAGES, type Stage } from "./jobs.js";
import { limitBand } from "./limit-job.js";
import { assertCurrent, retireOutdated } from "./outdated.js";
import { cutTiles, gatherBand, searchUnits } from "./search-jobs.js";
import {
  assertIntact,
  describeFile,
  failed,
  type Home,
  isDone,
  methodsOf,
  NOTHING_SPENT,
  readState,
  type Spent,
  writeState,
} from "./state.js";
import type { Work, WorkOptions } from "./work.js";

export interface RunOptions extends Omit<WorkOptions, "onProgress"> {
  /** Run only the jobs of these names, such as `search-12`. The first failure is then thrown. */
  readonly jobs?: readonly string[];
  /** Wait for the jobs that another process is running, and go on with those that need them. */
  readonly waits?: boolean;
  /** Called with the share of this run's jobs of a stage that is done. */
  readonly onProgress?: (fraction: number, stage: Stage) => void;
}

export interface JobFailure {
  readonly job: string;
  readonly error: string;
}

export interface RunOutcome {
  readonly failures: readonly JobFailure[];
  /** Jobs that another process is running, or that need one which is not done. */
  readonly skipped: number;
}

const WAIT_MS = 500;
const OTHER_MAP =
  "Its search jobs ran under a SkyHough that prepares the data otherwise. Go on with skyhough campaign run, or submit, which does them again.";

const WORK: { readonly [S in Stage]: Work<Job & { stage: S }> } = {
  cut: cutTiles,
  search: searchUnits,
  gather: gatherBand,
  followup: followBand,
  limit: limitBand,
};

function stopwatch(before = NOTHING_SPENT): () => Spent {
  const [cpu, startedMs] = [process.cpuUsage(), performance.now()];
  return () => {
    const { user, system } = process.cpuUsage(cpu);
    return {
      coreSeconds: before.coreSeconds + (user + system) / 1e6,
      wallSeconds: before.wallSeconds + (performance.now() - startedMs) / 1000,
    };
  };
}

/** Runs a job unless it is done, and records how that ended. */
export async function runJob(home: Home, job: Job, options: WorkOptions): Promise<void> {
  const { engine, threads } = home.campaign;
  await whileLocked(join(home.folder, job.folder), options.signal, async () => {
    const before = readState(home, job);
    if (before?.outcome === "done") return;
    const spent = stopwatch(before);
    try {
      assertIntact(home, job.inputs);
      assertCurrent(home, job);
      const chosen = { ...options, engine: options.engine ?? engine, threads: options.threads ?? threads };
      const files = (await (WORK[job.stage] as Work<Job>)(home, job, chosen)).map((path) => describeFile(home, path));
      writeState(home, job, { outcome: "done", ...spent(), methods: methodsOf(job.stage), files });
    } catch (error) {
      const otherMap = error instanceof OtherMap || undefined;
      const cause = otherMap ? new Error(OTHER_MAP, { cause: error }) : (error as Error);
      const stopped = { outcome: "stopped" as const, ...spent(), files: [] };
      // On a full disk this fails too, and the first error says more.
      try {
        writeState(home, job, options.signal?.aborted ? stopped : { ...failed(cause.message, spent()), otherMap });
      } catch {}
      throw cause;
    }
  });
}

/** Calls `run` on each job, stage by stage, and turns each job's progress into its stage's. */
export async function overJobs(
  jobs: readonly Job[],
  { jobs: _, waits: __, onProgress, ...options }: RunOptions,
  run: (job: Job, options: WorkOptions) => Promise<void>,
): Promise<void> {
  for (const stage of STAGES) {
    const own = jobs.filter((job) => job.stage === stage);
    for (const [i, job] of own.entries()) {
      options.signal?.throwIfAborted();
      const tell = (fraction: number) => onProgress?.((i + fraction) / own.length, stage);
      await run(job, { ...options, onProgress: tell });
      tell(1);
    }
  }
}

function jobsNamed(jobs: readonly Job[], names: readonly string[]): Job[] {
  const chosen = jobs.filter(({ name }) => names.includes(name));
  const stray = names.find((name) => !chosen.some((job) => job.name === name));
  if (stray === undefined) return chosen;
  const last = STAGES.flatMap((stage) => jobs.findLast((job) => job.stage === stage)?.name ?? []);
  throw new RangeError(`There is no job ${JSON.stringify(stray)}. They count from 0, up to ${last.join(", ")}.`);
}

/**
 * Runs the jobs that are not done, one at a time, each from its checkpoint. A failure holds up only the jobs that need
 * its results. Any number of processes may do this at once, on machines that share the folder.
 */
export async function runCampaign(folder: string, options: RunOptions = {}): Promise<RunOutcome> {
  const home = { folder, campaign: readCampaign(folder) };
  const [jobs, outcome] = [jobsOf(home.campaign), { failures: [] as JobFailure[], skipped: 0 }];
  if (options.jobs) {
    await overJobs(jobsNamed(jobs, options.jobs), options, (job, work) => runJob(home, job, work));
    return outcome;
  }
  retireOutdated(home, jobs, options.onWarning);
  const left = new Set(jobs.filter((job) => !isDone(home, job)));
  const isLeft = (job: Job) => left.has(job) && !(isDone(home, job) && left.delete(job));
  const doomed = new Set<Job>();
  const attempt = async (job: Job, work: WorkOptions): Promise<void> => {
    if (job.inputs.some(({ from }) => doomed.has(from))) doomed.add(job);
    if (job.inputs.some(({ from }) => isLeft(from)) || isLocked(join(folder, job.folder))) return;
    try {
      await runJob(home, job, work);
    } catch (error) {
      if (options.signal?.aborted) throw error;
      // Another process may have taken the job first.
      if (error instanceof FolderInUse) return;
      doomed.add(job);
      outcome.failures.push({ job: job.name, error: (error as Error).message });
    }
  };
  const open = () => [...left].filter((job) => isLeft(job) && !doomed.has(job));
  await overJobs(open(), options, attempt);
  while (options.waits && open().some((job) => !isLocked(join(folder, job.folder)))) {
    // Two processes that reach for a job at once both let go, so each waits for a time of its own.
    await setTimeout(WAIT_MS + (process.pid % WAIT_MS), undefined, { signal: options.signal }).catch(() => {});
    for (const job of open()) {
      options.signal?.throwIfAborted();
      await attempt(job, { ...options, onProgress: (fraction) => options.onProgress?.(fraction, job.stage) });
    }
  }
  return { ...outcome, skipped: [...left].filter(isLeft).length - outcome.failures.length };
}
