/**
 * The files for HTCondor. Its languages have no sure way to quote, so no text of a user's goes into them: paths are relative
 * and of our own making, accounting tags are plain words, and the program is named only in a shell script.
 */
import { CUDA_NEEDS } from "@skyhough/hough-gpu";
import { TENSORFLOW_CAPABILITY_BELOW } from "@skyhough/hough-tfjs";
import { type EngineName, GPU_ENGINES } from "@skyhough/search";
import { BUNDLE_ARCHIVE, BUNDLE_FOLDER, BUNDLE_PROGRAM } from "./bundle.js";
import { CAMPAIGN_FILE, type Campaign } from "./campaign.js";
import { EPHEMERIS_FILE } from "./ephemeris-file.js";
import { grownAfterHolds, RELEASE } from "./holds.js";
import { type Job, STAGES, type Stage } from "./jobs.js";
import { stateFile } from "./state.js";

/** How a pool is to run the jobs. */
export interface PoolOptions {
  /** The words that start `skyhough` on the submit machine, with absolute paths: jobs get no `PATH`. */
  readonly command: readonly string[];
  /** The same on the machines that run jobs, if it differs. */
  readonly jobCommand?: readonly string[];
  /**
   * For machines that have no SkyHough: the path of the `skyhough` script. Jobs then run a copy of it, with all that it
   * needs and this Node.js. It does not go with `jobCommand`, and a campaign on `tfjs` gets none.
   */
  readonly bundle?: string;
  /** Whether the pool's machines see the campaign's folder. If not, which is the default, each job is sent its files. */
  readonly sharedFileSystem?: boolean;
  /** Ask for a GPU for each search job, and use the `cuda` engine there. A campaign that names a GPU's engine gets that one in any case. */
  readonly gpu?: boolean;
  /** How often a job that fails is tried again, each time with more memory and disk. 3 by default. */
  readonly retries?: number;
  /** Without a shared file system, how often a job sends its checkpoint home. An hour by default. */
  readonly checkpointSeconds?: number;
  readonly accountingGroup?: string;
  readonly accountingUser?: string;
  /** Submit commands for every job that runs in the pool, such as `requirements`. They are code, and are copied as they are. */
  readonly submitCommands?: string;
}

export const CONDOR_FOLDER = "condor";
export const DAG_FILE = `${CONDOR_FOLDER}/campaign.dag`;
export const NODE_STATUS_FILE = `${CONDOR_FOLDER}/nodes.status`;
/**
 * `skyhough campaign run --pause-after` ends with it. HTCondor then fetches the job's files, and starts it again.
 * @internal
 */
export const PAUSED_STATUS = 85;

/** The nodes of a DAG that are not among the campaign's jobs: its first and its last. */
export const OWN_NODES = ["trial", "merge"] as const;
type OwnNode = (typeof OWN_NODES)[number];
type Kind = Stage | OwnNode;

/** Over what `plan` says. Each retry adds half of the first request. */
const MEMORY_FACTOR = 1.5;
/** Room for the driver or TensorFlow in the host's memory. It is an allowance, and was not measured on a GPU. */
const DRIVER_BYTES = 2 ** 31;
const MERGE_BYTES = 1e9;
const TRIAL_BYTES = 300e6;
/** In the terms of `condor_gpu_discovery`. Nothing there tells whether an OpenCL device has float64, so the trial job does. */
const USABLE_GPUS: Partial<Record<EngineName, string>> = {
  cuda: `Capability >= ${CUDA_NEEDS.capability.toFixed(1)} && MaxSupportedVersion >= ${CUDA_NEEDS.driverVersion}`,
  tfjs: `Capability < ${TENSORFLOW_CAPABILITY_BELOW.toFixed(1)}`,
};
/** Jobs that read the given SFTs, at once. */
const MAX_CUTS = 4;

/** The engine of the jobs that hold a GPU, if any do. It is named, so such a job fails rather than run on the processor. */
export const gpuEngineOf = ({ engine }: Campaign, { gpu }: Pick<PoolOptions, "gpu">): EngineName | undefined =>
  GPU_ENGINES.find((name) => name === engine) ?? (gpu ? "cuda" : undefined);

/** @internal */
export const shellWord = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;

/** The job's folder has to exist even if the program cannot start, or HTCondor holds the job and hides why. */
const script = (command: readonly string[], first = ""): string =>
  `#!/bin/sh\nset -e\nmkdir -p "$1"\nshift\n${first}exec ${command.map(shellWord).join(" ")} campaign "$@"\n`;

function jobScript({ command, jobCommand, bundle, sharedFileSystem }: PoolOptions): string {
  if (!bundle) return script(jobCommand ?? command);
  // After a checkpoint, the job starts again where it has unpacked already.
  const unpack = `[ -d ${BUNDLE_FOLDER} ] || PATH=\${PATH:-/usr/bin:/bin} tar -xzf ${BUNDLE_ARCHIVE}\n`;
  return script([BUNDLE_PROGRAM], sharedFileSystem ? "" : unpack);
}

export function assertPoolOptions(options: PoolOptions): void {
  const { accountingGroup, accountingUser, retries = 0, checkpointSeconds = 1, submitCommands = "" } = options;
  const tag = [accountingGroup, accountingUser].find((each) => each !== undefined && !/^\w[\w.@+-]*$/.test(each));
  if (tag !== undefined)
    throw new RangeError(
      `The accounting tag ${JSON.stringify(tag)} is not one. Use letters, digits and . _ @ + - only.`,
    );
  if (!(Number.isInteger(retries) && retries >= 0 && retries <= 1000))
    throw new RangeError(`The number of retries is ${retries}, but it must be a whole number from 0 to 1000.`);
  if (!(checkpointSeconds > 0 && checkpointSeconds < Infinity))
    throw new RangeError(`The time between checkpoints is ${checkpointSeconds} s, but it must be above 0.`);
  if (options.bundle && options.jobCommand)
    throw new RangeError("A bundle takes the place of jobCommand. Leave one of them out.");
  if (/^\s*queue\b/im.test(submitCommands))
    throw new RangeError("The submit commands have a queue statement, which would run each job twice. Leave it out.");
}

/** Without a shared file system, only the submit machine has the given SFTs and all the results. */
const isLocal = (kind: Kind, { sharedFileSystem }: PoolOptions): boolean =>
  !sharedFileSystem && (kind === "cut" || kind === "merge");

function submitFile(campaign: Campaign, kind: Kind, options: PoolOptions): string {
  const { sharedFileSystem, checkpointSeconds = 3600, accountingGroup, accountingUser, submitCommands = "" } = options;
  const [local, gpu] = [
    isLocal(kind, options),
    (kind === "search" || kind === "trial") && gpuEngineOf(campaign, options),
  ];
  const transfers = !sharedFileSystem && !local;
  const threads = ["trial", "search", "gather"].includes(kind) ? (campaign.threads ?? 1) : 1;
  // A job that holds no GPU must not take one that it happens to see.
  const engine = gpu || ((campaign.engine ?? "auto") === "auto" || gpuEngineOf(campaign, {}) ? "cpu" : undefined);
  const isJob = kind !== "trial" && kind !== "merge";
  const words = [
    isJob ? "$(folder) run . --job $(name)" : `. ${kind} .`,
    `--threads ${threads}`,
    engine && `--engine ${engine}`,
    transfers && isJob && `--pause-after ${checkpointSeconds}`,
  ];
  const commands = {
    universe: local ? "local" : "vanilla",
    executable: `${CONDOR_FOLDER}/${local ? "local" : "job"}.sh`,
    arguments: words.filter(Boolean).join(" "),
    error: "$(log_file)",
    request_cpus: threads,
    request_gpus: gpu && 1,
    require_gpus: gpu && USABLE_GPUS[gpu],
    request_memory: grownAfterHolds("$(megabytes) * (2 + $(attempt)) / 2", "memory"),
    request_disk: grownAfterHolds("$(kilobytes) * (2 + $(attempt)) / 2", "disk"),
    accounting_group: accountingGroup,
    accounting_group_user: accountingUser,
    "My.SkyHoughCampaign": `"${campaign.id}"`,
    // The trial has no checkpoint to lose, and has to fail for the DAG to stop.
    ...(kind === "trial"
      ? { periodic_remove: "JobStatus == 5 && HoldReasonCode != 1" }
      : { periodic_release: RELEASE }),
    should_transfer_files: transfers ? "YES" : "NO",
    ...(transfers && {
      transfer_input_files: [
        CAMPAIGN_FILE,
        options.bundle && BUNDLE_ARCHIVE,
        kind === "followup" && campaign.followUp?.ephemeris && EPHEMERIS_FILE,
        isJob && "$(inputs)",
      ]
        .filter(Boolean)
        .join(", "),
      transfer_output_files: isJob ? "$(folder)" : '""',
      preserve_relative_paths: "true",
    }),
    ...(transfers &&
      isJob && {
        when_to_transfer_output: "ON_EXIT_OR_EVICT",
        erase_output_and_error_on_restart: "false",
        checkpoint_exit_code: PAUSED_STATUS,
      }),
  };
  const lines = Object.entries(commands).flatMap(([name, value]) => (value ? `${name} = ${value}` : []));
  return [...lines, local ? "" : `${submitCommands}\n`, "queue\n"].join("\n");
}

/** Where a job's messages go. */
export const logFile = (job: Job | OwnNode): string =>
  `${CONDOR_FOLDER}/logs/${typeof job === "string" ? job : job.folder.slice("jobs/".length)}.log`;

const megabytes = (bytes: number): number => Math.ceil((MEMORY_FACTOR * bytes) / 2 ** 20);

/**
 * What `accounting_group` and the like would give DAGMan's own job. They stand in the DAG, so that a rescue by hand has them too.
 */
function dagAttributes({ id }: Campaign, { accountingGroup, accountingUser }: PoolOptions): string[] {
  const user = accountingUser ? `"${accountingUser}"` : "Owner";
  return Object.entries({
    SkyHoughCampaign: `"${id}"`,
    JobBatchName: `"skyhough-${id}"`,
    AcctGroup: accountingGroup && `"${accountingGroup}"`,
    AcctGroupUser: (accountingGroup || accountingUser) && user,
    AccountingGroup: accountingGroup ? `strcat("${accountingGroup}.", ${user})` : accountingUser && user,
  }).flatMap(([name, value]) => (value ? `SET_JOB_ATTR ${name} = ${value}\n` : []));
}

function* dagLines(
  campaign: Campaign,
  jobs: readonly Job[],
  options: PoolOptions,
  bundleBytes: number,
): Generator<string> {
  const kilobytes = (bytes: number) => Math.ceil((bytes + bundleBytes) / 1024);
  const gpuBytes = gpuEngineOf(campaign, options) ? DRIVER_BYTES : 0;
  const [included, needed] = [new Set(jobs), new Set<Job>()];
  const variables = (name: string, values: object) =>
    `VARS ${name} ${Object.entries(values)
      .map(([key, value]) => `${key}="${value}"`)
      .join(" ")}\n`;
  yield* dagAttributes(campaign, options);
  if (jobs.length > 0) {
    yield `JOB trial ${CONDOR_FOLDER}/trial.sub\n`;
    yield variables("trial", {
      log_file: logFile("trial"),
      megabytes: megabytes(TRIAL_BYTES + gpuBytes),
      kilobytes: kilobytes(OWN_DISK_BYTES),
    });
  }
  for (const job of jobs) {
    const { name, stage, folder, peakBytes } = job;
    const parents = [...new Set(job.inputs.map(({ from }) => from))];
    const sent = !options.sharedFileSystem && parents.length > 0;
    yield `JOB ${name} ${CONDOR_FOLDER}/${stage}.sub\n`;
    yield variables(name, {
      ...{
        name,
        folder,
        log_file: logFile(job),
        megabytes: megabytes(peakBytes + (stage === "search" ? gpuBytes : 0)),
      },
      kilobytes: kilobytes(diskBytes(campaign, job)),
      ...(sent && { inputs: [...parents.map(stateFile), ...job.inputs.map((input) => input.path)].join(",") }),
    });
    if (stage === "cut") yield `CATEGORY ${name} cut\n`;
    const awaited = parents.filter((parent) => included.has(parent));
    yield `PARENT ${awaited.map((parent) => parent.name).join(" ") || "trial"} CHILD ${name}\n`;
    for (const parent of awaited) needed.add(parent);
  }
  yield `JOB merge ${CONDOR_FOLDER}/merge.sub\n`;
  yield variables("merge", { log_file: logFile("merge"), megabytes: megabytes(MERGE_BYTES), kilobytes: 1024 });
  for (const job of jobs) if (!needed.has(job)) yield `PARENT ${job.name} CHILD merge\n`;
  yield `VARS ALL_NODES attempt="$(RETRY)"\nRETRY ALL_NODES ${options.retries ?? 3}\n`;
  if (jobs[0]?.stage === "cut") yield `MAXJOBS cut ${MAX_CUTS}\n`;
  yield `NODE_STATUS_FILE ${NODE_STATUS_FILE} 60\n`;
}

const OWN_DISK_BYTES = 200e6;
/** For each template in a checkpoint: it takes under half of this, and a job that resumes makes a copy. */
const TEMPLATE_BYTES = 200;

function diskBytes({ dataSets, bands }: Campaign, job: Job): number {
  if (job.stage === "cut") return OWN_DISK_BYTES;
  const parts =
    job.stage === "search"
      ? job.parts
      : [{ band: job.band, firstUnit: 0, endUnit: job.stage === "gather" ? bands[job.band]!.units : 0 }];
  const templates = parts.reduce(
    (sum, { band, firstUnit, endUnit }) => sum + (bands[band]!.rescored * (endUnit - firstUnit)) / bands[band]!.units,
    0,
  );
  const tileBytes = Math.max(...parts.map(({ band }) => dataSets[bands[band]!.dataSet]!.tileBytes));
  const tiles = job.inputs.filter(({ from }) => from.stage === "cut").length;
  return OWN_DISK_BYTES + tiles * tileBytes + templates * TEMPLATE_BYTES;
}

/** The files of a DAG of the trial, these jobs and the merge, by their paths in the campaign's folder. */
export function condorFiles(
  campaign: Campaign,
  jobs: readonly Job[],
  options: PoolOptions,
  bundleBytes: number,
): Map<string, Iterable<string>> {
  const kinds: Kind[] = [...STAGES.filter((stage) => jobs.some((job) => job.stage === stage)), ...OWN_NODES];
  return new Map<string, Iterable<string>>([
    [`${CONDOR_FOLDER}/local.sh`, [script(options.command)]],
    [`${CONDOR_FOLDER}/job.sh`, [jobScript(options)]],
    ...kinds.map((kind): [string, string[]] => [`${CONDOR_FOLDER}/${kind}.sub`, [submitFile(campaign, kind, options)]]),
    [DAG_FILE, dagLines(campaign, jobs, options, bundleBytes)],
  ]);
}
