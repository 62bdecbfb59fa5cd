import { realpathSync } from "node:fs";
import {
  campaignSearches,
  campaignStatus,
  createCampaign,
  mergeCampaign,
  PAUSED_STATUS,
  type RunOptions,
  runCampaign,
  submitCampaign,
  tryCampaign,
} from "@skyhough/campaign";
import { readText } from "@skyhough/sft";
import { whileLocked } from "@skyhough/store";
import { Command, CommanderError } from "commander";
import { defineCommand, type Flags, toggle, type Values } from "../command.js";
import { plural } from "../format.js";
import { interruptible } from "../interruption.js";
import { outlierTable } from "../outlier-table.js";
import { type ProgressBar, progressBar } from "../progress.js";
import { SETTINGS_FLAGS } from "../search-flags.js";
import { commandText, openReport, tellNext, tellWritten } from "../sign-off.js";
import { durationS, number, text } from "../values.js";
import { warn } from "../warn.js";
import { CREATE_FLAGS, descriptionOf } from "./campaign-description.js";
import { failureLines, planText, statusText } from "./campaign-tables.js";
import { finish } from "./report.js";
import { SEARCH_FILES } from "./search.js";
import { LIMITS_FILES, saveLimitsPlot } from "./sensitivity-limits.js";

const FOLDER = ["<DIR>", "the campaign's folder"] as const;
const JSON_FLAG = { json: toggle("print JSON") } as const;
const WORK_FLAGS = {
  engine: { ...SETTINGS_FLAGS.engine, help: "as for search (default: the campaign's)" },
  threads: { ...SETTINGS_FLAGS.threads, help: "worker threads (default: the campaign's, or every core)" },
} as const satisfies Flags;

const onFolder = (verb: string, folder: string): string => commandText("campaign", verb, folder);
const runOrSubmit = (folder: string): string =>
  `${onFolder("run", folder)}, or on HTCondor ${onFolder("submit", folder)}`;

/** Runs work that a signal stops, with a bar for each of its stages. */
async function inStages<T>(
  work: (signal: AbortSignal, show: (fraction: number, stage: string) => void) => Promise<T>,
): Promise<T> {
  let shown: { stage: string; bar: ProgressBar } | undefined;
  const show = (fraction: number, stage: string): void => {
    if (shown?.stage !== stage) {
      shown?.bar.stop();
      console.error(`Stage: ${stage}`);
      shown = { stage, bar: progressBar() };
    }
    shown.bar.update(fraction);
  };
  return interruptible((signal) => work(signal, show)).finally(() => shown?.bar.stop());
}

const createCommand = (): Command =>
  defineCommand({
    name: "create",
    summary: "Split the searches of a TOML file into jobs of about equal time",
    example: "skyhough campaign create all-sky.toml --budget 20000 --out all-sky",
    operand: ["<FILE.toml>", "flags as keys, and a table [[region]] for each of several regions"],
    flags: { ...CREATE_FLAGS, ...JSON_FLAG },
    async run(values, [path = ""]) {
      const { description, out } = descriptionOf(path, values);
      const plan = await inStages((signal, show) =>
        createCampaign(description, out, {
          signal,
          onWarning: warn,
          onProgress: (fraction) => show(fraction, "pricing"),
        }),
      );
      if (plan.jobs.search < (description.jobs ?? 0))
        warn(`The search has only ${plural(plan.jobs.search, "unit")} of work, and so as many jobs.`);
      console.log(values.json ? JSON.stringify(plan, null, 2) : planText(plan));
      tellWritten(out, ["campaign.json", "inputs.json", "ephemeris.json"]);
      tellNext(runOrSubmit(out));
    },
  });

const RUN_FLAGS = {
  job: { value: "NAME", help: "run only this job, such as search-12", parse: text, many: true },
  "pause-after": {
    value: "DURATION",
    help: `then save at the next chance, and end with status ${PAUSED_STATUS}`,
    parse: durationS,
  },
  ...WORK_FLAGS,
} as const satisfies Flags;

function runJobs(folder: string, values: Values<typeof RUN_FLAGS>): ReturnType<typeof runCampaign> {
  const { job: jobs, engine, threads, "pause-after": pauseS = Infinity } = values;
  const [pause, startedMs] = [new AbortController(), performance.now()];
  return inStages((interruption, show) => {
    // Pausing only on progress, and not by a timer, makes sure that each run gets further than the last.
    const onProgress: RunOptions["onProgress"] = (fraction, stage) => {
      show(fraction, stage);
      if (performance.now() - startedMs > 1000 * pauseS)
        pause.abort(new CommanderError(PAUSED_STATUS, "paused", "Paused. Run the same command to go on."));
    };
    interruption.addEventListener("abort", () => pause.abort(interruption.reason));
    return runCampaign(folder, {
      jobs,
      engine,
      threads,
      waits: true,
      signal: pause.signal,
      onProgress,
      onWarning: warn,
    });
  }).catch((error) => {
    if (error instanceof CommanderError) console.error(error.message);
    throw error;
  });
}

const runCommand = (): Command =>
  defineCommand({
    name: "run",
    summary: "Work through the jobs here; the same command again resumes, or joins in",
    example: "skyhough campaign run all-sky",
    operand: FOLDER,
    flags: RUN_FLAGS,
    async run(values, [folder = ""]) {
      const { failures, skipped } = await runJobs(folder, values);
      for (const line of failureLines(failures)) console.error(line);
      if (failures.length > 0)
        throw new Error(
          `${plural(failures.length, "job")} failed, and ${skipped} more could not run. Mend that, and run the same command again.`,
        );
      if (skipped > 0)
        console.error(`${plural(skipped, "job")} left: another process is running those, or what they need.`);
      else console.error(values.job ? "Done." : "All jobs are done.");
      tellWritten(folder, ["sfts/", "jobs/"]);
      tellNext(onFolder(skipped > 0 || values.job ? "status" : "merge", folder));
    },
  });

const submitCommand = (): Command =>
  defineCommand({
    name: "submit",
    summary: "Hand HTCondor's DAGMan the jobs that are not done, and the merge",
    example: "skyhough campaign submit all-sky --accounting-group cw.allsky --accounting-user ada",
    operand: FOLDER,
    flags: {
      "shared-filesystem": toggle("the pool's machines see the folder (default: each job is sent its files)"),
      gpu: toggle("ask for a GPU for each search job, and use the cuda engine there"),
      retries: { value: "N", help: "for a job that fails, each with more memory (default: 3)", parse: number },
      "accounting-group": { value: "TAG", help: "HTCondor's accounting_group", parse: text },
      "accounting-user": { value: "NAME", help: "HTCondor's accounting_group_user", parse: text },
      "checkpoint-every": {
        value: "DURATION",
        help: "how often a job that was sent its files sends its checkpoint back (default: 1h)",
        parse: durationS,
      },
      program: {
        value: "PATH",
        help: "what starts skyhough on the pool's machines (default: a bundle of this Node.js and this skyhough)",
        parse: text,
        many: true,
      },
      include: { value: "FILE", help: "more submit commands for each job, such as requirements", parse: text },
      "dry-run": toggle("write the DAG, and do not submit it"),
    },
    async run(values, [folder = ""]) {
      const script = realpathSync(process.argv[1]!);
      const options = {
        command: [process.execPath, script],
        jobCommand: values.program,
        bundle: values.program ? undefined : script,
        sharedFileSystem: values["shared-filesystem"],
        gpu: values.gpu,
        retries: values.retries,
        accountingGroup: values["accounting-group"],
        accountingUser: values["accounting-user"],
        checkpointSeconds: values["checkpoint-every"],
        submitCommands: values.include && readText(values.include),
        dryRun: values["dry-run"],
        onWarning: warn,
      };
      const { dag, jobs, cluster } = await whileLocked(folder, undefined, () => submitCampaign(folder, options));
      const what = `${plural(jobs, "job")} and the merge`;
      console.log(cluster === null ? `Wrote ${what} to ${dag}.` : `Submitted ${what}, as cluster ${cluster}.`);
      tellWritten(folder, ["condor/"]);
      tellNext(onFolder(cluster === null ? "submit" : "status", folder));
    },
  });

const trialCommand = (): Command =>
  defineCommand({
    name: "trial",
    summary: "Check in seconds that this machine can run the jobs; a pool does this first",
    example: "skyhough campaign trial all-sky",
    operand: FOLDER,
    flags: WORK_FLAGS,
    async run(values, [folder = ""]) {
      const { engine, device, engineReason } = await tryCampaign(folder, values);
      console.error(
        `The trial passed on Node.js ${process.versions.node}, with the ${engine} engine (${device}): ${engineReason}.`,
      );
      tellNext(runOrSubmit(folder));
    },
  });

const statusCommand = (): Command =>
  defineCommand({
    name: "status",
    summary: "Count the jobs that are done, running and failed, and say how long the rest will take",
    example: "skyhough campaign status all-sky",
    operand: FOLDER,
    flags: JSON_FLAG,
    run({ json }, [folder = ""]) {
      const status = campaignStatus(folder, { onWarning: warn });
      console.log(json ? JSON.stringify(status, null, 2) : statusText(status));
      if (status.merged) tellNext(openReport(folder));
      else if (status.done === status.jobs) tellNext(onFolder("merge", folder));
      else tellNext(status.running > 0 ? `${onFolder("status", folder)}, later` : runOrSubmit(folder));
    },
  });

const mergeCommand = (): Command =>
  defineCommand({
    name: "merge",
    summary: "Write the files of the unsplit search into the campaign's folder, with its upper limits and report",
    example: "skyhough campaign merge all-sky",
    operand: FOLDER,
    flags: WORK_FLAGS,
    async run(values, [folder = ""]) {
      const { summary, outliers, leftOut } = await inStages((signal, onProgress) =>
        mergeCampaign(folder, { ...values, signal, onProgress, onWarning: warn }),
      );
      const count = (field: "upperLimit" | "leftOut") => summary.bands.filter((band) => band[field]).length;
      console.log(
        `Merged ${plural(summary.bands.length, "band")} with ${plural(outliers.length, "outlier")} into ${folder}.`,
      );
      if (summary.hasLimits)
        console.log(`Upper limits: ${plural(count("upperLimit"), "band")}, and ${count("leftOut")} left out.`);
      console.log(outlierTable(outliers, leftOut));
      await saveLimitsPlot(folder);
      await finish(folder, [...SEARCH_FILES, "summary.json", "followup.json", "confirmed/", ...LIMITS_FILES], () =>
        campaignSearches(folder),
      );
    },
  });

export const campaignCommand = (): Command =>
  new Command("campaign")
    .description("Split searches into jobs, run them here or on HTCondor, and merge them")
    .addCommand(createCommand())
    .addCommand(runCommand())
    .addCommand(submitCommand())
    .addCommand(trialCommand())
    .addCommand(statusCommand())
    .addCommand(mergeCommand());
