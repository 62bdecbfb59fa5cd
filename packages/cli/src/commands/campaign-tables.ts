/** What the campaign commands print. */
import type { CampaignPlan, CampaignStatus, JobFailure, PlannedBand, Tally } from "@skyhough/campaign";
import { formatCount, formatDuration, formatTable, plural } from "../format.js";

/** For the bands that share their region and SFT length. */
const MAX_ROWS = 12;
const SHOWN_FAILURES = 10;

const coreHours = (seconds: number): string => String(+(seconds / 3600).toPrecision(3));

/** A user's text on one line, with no control characters for the terminal to obey. */
const oneLine = (text: string): string => text.replace(/\p{Cc}+/gu, " ");

function rowGroups(bands: readonly PlannedBand[]): PlannedBand[][] {
  const subregions: PlannedBand[][] = [];
  for (const band of bands) {
    const last = subregions.at(-1);
    if (last && last[0]!.region === band.region && last[0]!.coherenceS === band.coherenceS) last.push(band);
    else subregions.push([band]);
  }
  return subregions.flatMap((subregion) => {
    const size = Math.ceil(subregion.length / MAX_ROWS);
    return Array.from({ length: Math.ceil(subregion.length / size) }, (_, i) =>
      subregion.slice(i * size, (i + 1) * size),
    );
  });
}

const spanText = (values: readonly number[]): string =>
  values.length > 0 ? [...new Set([Math.min(...values), Math.max(...values)])].join(" to ") : "";

export function planText({
  bands,
  jobs,
  estimatedCoreSeconds,
  estimatedStageSeconds,
  estimatedJobSeconds,
}: CampaignPlan): string {
  const isChosen = bands.some(({ segmentS }) => segmentS !== undefined);
  const rows = rowGroups(bands).map((group) => {
    const all = (field: Exclude<keyof PlannedBand, "region">) => group.flatMap((band) => band[field] ?? []);
    const sum = (values: number[]) => values.reduce((a, b) => a + b);
    return [
      oneLine(group[0]!.region),
      `${group[0]!.lowHz}:${group.at(-1)!.highHz}`,
      `${group[0]!.coherenceS} s`,
      `${Math.floor(group.at(-1)!.maxCoherenceS)} s`,
      spanText(all("mismatch")),
      ...(isChosen ? [spanText(all("segmentS")), spanText(all("candidates"))] : []),
      formatCount(sum(all("templates"))),
      coreHours(sum(all("estimatedCoreSeconds"))),
      `${Math.round(Math.max(...all("estimatedPeakBytes")) / 1e6)} MB`,
    ];
  });
  const others = (Object.keys(jobs) as (keyof typeof jobs)[])
    .filter((stage) => jobs[stage] > 0 && stage !== "search")
    .map(
      (stage) =>
        `${jobs[stage]} ${stage}${estimatedStageSeconds[stage] ? ` (${coreHours(estimatedStageSeconds[stage])})` : ""}`,
    );
  const each = [...new Set(estimatedJobSeconds.map(formatDuration))].join(" to ");
  const chosen = isChosen ? ["segments (s)", "candidates"] : [];
  return [
    formatTable([
      ["region", "Hz", "SFT length", "limit", "mismatch", ...chosen, "templates", "core-hours", "memory"],
      ...rows,
    ]),
    `${plural(jobs.search, "search job")} of ${each} on one core: ${coreHours(estimatedStageSeconds.search)} core-hours.`,
    `Other jobs, with their core-hours: ${others.join(", ")}.`,
    `In all: ${coreHours(estimatedCoreSeconds)} core-hours.`,
  ].join("\n");
}

export function failureLines(failures: readonly JobFailure[]): string[] {
  const more = failures.length > SHOWN_FAILURES ? [`${failures.length - SHOWN_FAILURES} more have failed.`] : [];
  return [...failures.slice(0, SHOWN_FAILURES).map(({ job, error }) => `${job} failed: ${oneLine(error)}`), ...more];
}

function outlook({ jobs, done, merged, secondsLeft, coreSecondsLeft, stages }: CampaignStatus): string {
  if (done === jobs)
    return merged ? "All jobs are done, and merged." : "All jobs are done. Next: skyhough campaign merge.";
  const untimed = stages.flatMap(({ stage, coreSecondsLeft }) => (coreSecondsLeft === null ? stage : []));
  const time =
    secondsLeft === null
      ? `${formatDuration(coreSecondsLeft)} on one core; no job is running`
      : `${formatDuration(secondsLeft)} with the jobs that are running`;
  return `Time left: ${time}.${untimed.length > 0 ? ` Not counted until one of them is done: ${untimed.join(", ")}.` : ""}`;
}

export function statusText(status: CampaignStatus): string {
  const row = (name: string, tally: Tally) => [
    name,
    ...[tally.jobs, tally.done, tally.running, tally.failed, tally.waiting].map(String),
    coreHours(tally.coreSeconds),
    tally.coreSecondsLeft === null ? "?" : coreHours(tally.coreSecondsLeft),
  ];
  const table = formatTable([
    ["stage", "jobs", "done", "running", "failed", "waiting", "core-hours spent", "left"],
    ...status.stages.map((stage) => row(stage.stage, stage)),
    row("all", status),
  ]);
  return [table, ...failureLines(status.failures), outlook(status)].join("\n");
}
