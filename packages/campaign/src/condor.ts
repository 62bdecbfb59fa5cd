/** Talks to HTCondor through its own commands. */

import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { replaceFile } from "@skyhough/store";
import { removeBundle, writeBundle } from "./bundle.js";
import { readCampaign } from "./campaign.js";
import {
  assertPoolOptions,
  CONDOR_FOLDER,
  condorFiles,
  DAG_FILE,
  gpuEngineOf,
  logFile,
  NODE_STATUS_FILE,
  OWN_NODES,
  type PoolOptions,
} from "./dag.js";
import { type Job, jobsOf } from "./jobs.js";
import { retireOutdated } from "./outdated.js";
import { assertIntact, type Home, isDone, readState } from "./state.js";

export interface SubmitOptions extends PoolOptions {
  /** Write the DAG, and do not submit it. */
  readonly dryRun?: boolean;
  readonly onWarning?: (warning: string) => void;
}

export interface Submission {
  /** The DAG's path. `condor_submit_dag` has to run in the campaign's folder. */
  readonly dag: string;
  /** In the DAG, beside the trial and the merge. */
  readonly jobs: number;
  /** DAGMan's own job. Null on a dry run. */
  readonly cluster: number | null;
}

/** What the pool knows of a job. */
export type PoolState = { readonly state: "running" | "idle" } | { readonly state: "failed"; readonly error: string };

/** HTCondor's codes for a job that runs, one that sends its output, and one that is held; and DAGMan's for a failed node. */
const [RUNNING, TRANSFERRING, HELD, NODE_ERROR] = ["2", "6", "5", "6"];

/** Undefined if HTCondor is not installed. */
function condor(folder: string, program: string, args: readonly string[]): string | undefined {
  const { error, status, stdout, stderr } = spawnSync(program, args, {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ENOENT") return undefined;
  if (status === 0) return stdout;
  throw new Error(`${program} failed: ${error?.message ?? `${stdout}${stderr}`.trim()}\nCheck that the pool is up.`);
}

/** The campaign's jobs in the queue: for each, its node, its status and why it is held. DAGMan's own has no node. */
function queued({ folder, campaign }: Home): string[][] {
  if (!existsSync(join(folder, DAG_FILE))) return [];
  const constraint = `SkyHoughCampaign == "${campaign.id}"`;
  const text = condor(folder, "condor_q", [
    "-constraint",
    constraint,
    "-af:t",
    "DAGNodeName",
    "JobStatus",
    "HoldReason",
  ]);
  return (text ?? "")
    .split("\n")
    .filter(Boolean)
    .map((line) => line.split("\t"));
}

/** By the names of the nodes that are in the queue, or that DAGMan has given up on. */
export function poolStates(home: Home): Map<string, PoolState> {
  const states = new Map<string, PoolState>();
  const path = join(home.folder, NODE_STATUS_FILE);
  const nodes = /Node = "([\w-]+)";\s*NodeStatus = (\d+);[^\n]*\s*StatusDetails = "([^\n]*)";/g;
  for (const [, name, status, details] of (existsSync(path) ? readFileSync(path, "utf8") : "").matchAll(nodes))
    if (status === NODE_ERROR) states.set(name!, { state: "failed", error: `DAGMan gave up on it: ${details}.` });
  for (const [name, status, reason] of queued(home)) {
    const state = status === RUNNING || status === TRANSFERRING ? "running" : "idle";
    states.set(name!, status === HELD ? { state: "failed", error: `HTCondor holds it: ${reason}` } : { state });
  }
  return states;
}

/** A job in the pool may have failed on a damaged copy, and could not mark the job that made it. */
function checkInputsOfFailed(home: Home, jobs: readonly Job[]): void {
  for (const job of jobs) {
    if (readState(home, job)?.outcome !== "failed") continue;
    try {
      assertIntact(home, job.inputs);
    } catch {}
  }
}

/** HTCondor learns the folder's path by itself, and then expands macros in it. Quotes, spaces and commas do no harm. */
function assertUsablePath(folder: string): void {
  const path = realpathSync(folder);
  if (!/\$\w*\(|\p{Cc}/u.test(path)) return;
  throw new RangeError(
    `HTCondor cannot work in ${JSON.stringify(path)}: it misreads $(…) and line breaks in a path. Move or rename the folder, and submit it again.`,
  );
}

/** The files by which any machine that sees the folder can tell that DAGMan has the campaign. */
function signsOfDagman(folder: string): string[] {
  const [lock, log] = [join(folder, `${DAG_FILE}.lock`), join(folder, `${DAG_FILE}.dagman.log`)];
  // DAGMan makes its lock only once it runs. Its log has the event of its submission, and later one of its end or removal.
  const events = existsSync(log) ? readFileSync(log, "utf8").match(/^00[059](?= \()/gm) : null;
  return [...(existsSync(lock) ? [lock] : []), ...(events?.at(-1) === "000" ? [log] : [])];
}

function assertNotQueued(home: Home): void {
  const removal = `Wait for it, or remove it with condor_rm -constraint 'SkyHoughCampaign == "${home.campaign.id}"'`;
  const signs = signsOfDagman(home.folder).join(" and ");
  if (signs) {
    throw new Error(
      `The campaign is still in HTCondor's queue, here or on another machine, to go by ${signs}. ${removal} on the machine that submitted it. ` +
        `If condor_q there shows none of its jobs, DAGMan has died: delete ${signs}, and submit again.`,
    );
  }
  if (queued(home).length > 0) throw new Error(`The campaign is still in HTCondor's queue. ${removal}.`);
}

function writeDag(home: Home, jobs: readonly Job[], options: PoolOptions): void {
  const { folder, campaign } = home;
  removeBundle(folder);
  // A bundle holds no TensorFlow.
  const bundle = gpuEngineOf(campaign, options) === "tfjs" ? undefined : options.bundle;
  const bundleBytes = bundle ? writeBundle(folder, bundle, !options.sharedFileSystem) : 0;
  // What DAGMan kept of an earlier DAG does not fit this one.
  for (const name of existsSync(join(folder, CONDOR_FOLDER)) ? readdirSync(join(folder, CONDOR_FOLDER)) : [])
    if (/^campaign\.dag\.(?!dagman\.out$)|^nodes\.status$/.test(name)) rmSync(join(folder, CONDOR_FOLDER, name));
  for (const logs of new Set([...jobs, ...OWN_NODES].map((job) => dirname(logFile(job)))))
    mkdirSync(join(folder, logs), { recursive: true });
  for (const [path, pieces] of condorFiles(campaign, jobs, { ...options, bundle }, bundleBytes)) {
    replaceFile(join(folder, path), pieces);
    if (path.endsWith(".sh")) chmodSync(join(folder, path), 0o755);
  }
}

/**
 * Hands DAGMan a trial, the jobs that are not done, and then the merge. After a failure, the same call submits what is
 * left. It throws, and changes nothing, if the campaign is still in any machine's queue.
 */
export function submitCampaign(folder: string, options: SubmitOptions): Submission {
  assertPoolOptions(options);
  const home = { folder, campaign: readCampaign(folder) };
  assertNotQueued(home);
  if (!options.dryRun) assertUsablePath(folder);
  const all = jobsOf(home.campaign);
  checkInputsOfFailed(home, all);
  retireOutdated(home, all, options.onWarning);
  const jobs = all.filter((job) => !isDone(home, job));
  writeDag(home, jobs, options);
  const submission = { dag: join(folder, DAG_FILE), jobs: jobs.length, cluster: null };
  if (options.dryRun) return submission;
  const output = condor(folder, "condor_submit_dag", [DAG_FILE]);
  if (output === undefined) {
    throw new Error(
      `There is no condor_submit_dag here, so ${submission.dag} is written but not submitted. Submit on a machine with HTCondor, or use skyhough campaign run.`,
    );
  }
  return { ...submission, cluster: Number(/cluster (\d+)/.exec(output)?.[1]) };
}
