/** `state.json`: how a job's last attempt ended. Only this file, with all that it lists, makes a job done. */

import { existsSync, readFileSync, statSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { EPHEMERIS_NAME } from "@skyhough/ephemeris";
import { followUpSettings } from "@skyhough/followup";
import { LIMITS_METHOD } from "@skyhough/injection";
import { formatVersioned, parseVersioned } from "@skyhough/results";
import { otherSetting, replaceFile, sha256 } from "@skyhough/store";
import { z } from "zod";
import type { Campaign } from "./campaign.js";
import type { Input, Job, Stage } from "./jobs.js";

/** A campaign, and where it lies. */
export interface Home {
  readonly folder: string;
  readonly campaign: Campaign;
}

const schema = z.object({
  campaign: z.string(),
  job: z.string(),
  outcome: z.enum(["done", "failed", "stopped"]),
  /** Over all attempts that lived to tell. */
  coreSeconds: z.number(),
  wallSeconds: z.number(),
  error: z.string().optional(),
  /** A gather job found that its search jobs prepared the data by a method that is gone. */
  otherMap: z.boolean().optional(),
  /** The versions of the methods behind a result. The first release noted none. */
  methods: z.record(z.string(), z.unknown()).optional(),
  files: z.array(z.object({ path: z.string(), bytes: z.int(), sha256: z.string() })),
});

export type State = Omit<z.infer<typeof schema>, "campaign" | "job">;

/** Of how a band's templates become outliers. A search job's other methods are among the campaign's settings. */
const GATHER_METHOD = 2;

/** What a job of a stage notes as its `methods` today, if anything. */
export function methodsOf(stage: Stage): State["methods"] {
  if (stage === "cut") return undefined;
  return {
    ephemeris: EPHEMERIS_NAME,
    ...(stage !== "search" && { gather: GATHER_METHOD }),
    ...(stage === "limit" && { limits: LIMITS_METHOD }),
    ...(stage === "followup" && { followup: followUpSettings().method }),
  };
}

export const isOutdated = ({ stage }: Job, state: State | undefined): boolean =>
  state?.outcome === "done" && otherSetting(state.methods ?? {}, methodsOf(stage) ?? {}) !== undefined;

export const stateFile = (job: Job): string => `${job.folder}/state.json`;

export function writeState({ folder, campaign }: Home, job: Job, state: State): void {
  replaceFile(join(folder, stateFile(job)), formatVersioned({ campaign: campaign.id, job: job.name, ...state }));
}

export type Spent = Pick<State, "coreSeconds" | "wallSeconds">;

export const NOTHING_SPENT: Spent = { coreSeconds: 0, wallSeconds: 0 };

export const failed = (error: string, spent = NOTHING_SPENT): State => ({
  ...spent,
  outcome: "failed",
  error,
  files: [],
});

export const describeFile = ({ folder }: Home, path: string): State["files"][number] => ({
  path: relative(folder, path).replaceAll(sep, "/"),
  bytes: statSync(path).size,
  sha256: sha256(readFileSync(path)),
});

function storedState({ folder, campaign }: Home, job: Job): State | undefined {
  const path = join(folder, stateFile(job));
  if (!existsSync(path)) return undefined;
  const text = readFileSync(path, "utf8");
  try {
    const { campaign: id, job: name, ...state } = parseVersioned(text, path, schema);
    return id === campaign.id && name === job.name ? state : failed(`${path} belongs to another job.`);
  } catch (error) {
    if (error instanceof SyntaxError) return failed(`${path} is damaged.`);
    throw error;
  }
}

/** Undefined before the first attempt ends. A job that has lost a file counts as failed. */
export function readState(home: Home, job: Job): State | undefined {
  const state = storedState(home, job);
  const lost = state?.files.find(
    ({ path, bytes }) => statSync(join(home.folder, path), { throwIfNoEntry: false })?.size !== bytes,
  );
  return lost ? failed(`${join(home.folder, lost.path)} is missing or damaged.`, state) : state;
}

export const isDone = (home: Home, job: Job): boolean => readState(home, job)?.outcome === "done";

/** Throws unless the inputs are as their jobs left them. Any job whose files are not is marked as failed, to run again. */
export function assertIntact(home: Home, inputs: readonly Input[]): void {
  const faults = inputs.flatMap(({ from, path: needed }) => {
    const state = storedState(home, from);
    if (state?.outcome !== "done") return `The job ${from.name} is not done.`;
    const damaged = state.files.find(({ path, sha256: digest }) => {
      const full = join(home.folder, path);
      return `${path}/`.startsWith(`${needed}/`) && !(existsSync(full) && sha256(readFileSync(full)) === digest);
    });
    if (!damaged) return [];
    const error = `${join(home.folder, damaged.path)} is missing or damaged.`;
    writeState(home, from, failed(error, state));
    return `${error} The job ${from.name} has to run again.`;
  });
  if (faults.length > 0) throw new Error(`${faults[0]} Go on with skyhough campaign run, or submit.`);
}
