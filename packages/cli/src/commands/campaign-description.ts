/** From a TOML file and flags to a campaign's description. */
import type { CampaignDescription, CampaignRegion } from "@skyhough/campaign";
import { configValues, type Flags, toggle, type Values } from "../command.js";
import { readRegionsConfig } from "../config.js";
import { FOLLOWUP_FLAGS, followUpOptionsOf } from "../followup-flags.js";
import { DATA_FLAGS, optionsOf, REGION_FLAGS, regionOf, SETTINGS_FLAGS } from "../search-flags.js";
import { durationS, listOf, number, text } from "../values.js";
import { CALIBRATION_FLAG, INJECTION_FLAGS, injectionSettingsOf, WINDOW_FLAG } from "./sensitivity-flags.js";

const { engine, threads, ...BAND_SETTINGS } = SETTINGS_FLAGS;
const { seed, ...OWN_INJECTION_FLAGS } = INJECTION_FLAGS;
const LIMIT_FLAGS = {
  ...OWN_INJECTION_FLAGS,
  "calibration-error": CALIBRATION_FLAG,
  "calibration-bands": {
    value: "N",
    help: "of each region, the bands with injections from which quiet ones take their limits (default: 2%, and at least 5)",
    parse: number,
  },
} as const satisfies Flags;
const { seed: _, ...SAMPLER_FLAGS } = FOLLOWUP_FLAGS;
const OWN_FOLLOWUP_FLAGS = {
  top: { value: "N", help: "follow only the first N outliers of each band (default: all)", parse: number },
  ...SAMPLER_FLAGS,
} as const satisfies Flags;

/** What may differ between regions. */
const PER_REGION = {
  ...DATA_FLAGS,
  sfts: { ...DATA_FLAGS.sfts, required: false },
  ...REGION_FLAGS,
  ...BAND_SETTINGS,
  tsft: {
    value: "auto|S1,S2",
    help: "each band takes the longest SFT length within its limit on the coherence time (default: as given)",
    parse: (value: string) => (value === "auto" ? value : listOf(durationS)(value)),
    many: true,
  },
  window: WINDOW_FLAG,
  overlap: { value: "X", help: "make SFTs anew, each sharing this fraction with the last", parse: number },
} as const satisfies Flags;

export const CREATE_FLAGS = {
  out: { value: "DIR", help: "the campaign's folder (required)", parse: text },
  jobs: { value: "N", help: "how many search jobs to make (default: by --job-time)", parse: number },
  "job-time": { value: "DURATION", help: "of each search job, on one core (default: 1h)", parse: durationS },
  budget: {
    value: "HOURS",
    help: "core-hours for all jobs; it chooses each band's segments, grid and candidates",
    parse: number,
  },
  title: { value: "TEXT", help: "for the report", parse: text },
  ...PER_REGION,
  engine,
  threads: { ...threads, help: "for each job (default: 1 in a pool, and every core here)" },
  followup: toggle("go on to follow up each band's outliers"),
  ...OWN_FOLLOWUP_FLAGS,
  "upper-limits": toggle("go on to set an upper limit in each band"),
  ...LIMIT_FLAGS,
  seed: { ...seed, help: "fixes the injections and the follow-up's draws (default: 1)" },
} as const satisfies Flags;

type CreateValues = Partial<Values<typeof CREATE_FLAGS>>;

function campaignRegionOf(values: CreateValues & { name?: string }, where: string): CampaignRegion {
  const { name, sfts, tsft, overlap, window, ...rest } = values;
  if (!sfts) throw new SyntaxError(`${where}: sfts is missing. Add it, as in sfts = "data/*.sft".`);
  const all = { ...rest, sfts } as Values<typeof PER_REGION & typeof SETTINGS_FLAGS> & { tsft: undefined };
  const { engine, threads, onWarning, ...settings } = optionsOf(all);
  const coherenceS = tsft?.includes("auto") ? "auto" : (tsft?.flat() as number[] | undefined);
  try {
    return { name, sfts, region: regionOf(all), settings, coherenceS, overlap, window };
  } catch (error) {
    throw new SyntaxError(`${where}: ${(error as Error).message}`);
  }
}

/** Whether a later stage is asked for. Its flags without its switch are a slip. */
function hasStage(values: CreateValues, stage: "followup" | "upper-limits", flags: Flags): boolean {
  const stray = Object.keys(flags).find((key) => values[key as keyof CreateValues] !== undefined);
  if (values[stage] !== undefined || stray === undefined) return values[stage] ?? false;
  throw new SyntaxError(`${stray} does nothing by itself. Add ${stage} = true, or leave it out.`);
}

/** Flags win over a region's keys, and those over the file's top level. */
export function descriptionOf(path: string, flags: CreateValues): { description: CampaignDescription; out: string } {
  const config = readRegionsConfig(path);
  const given: CreateValues = Object.fromEntries(Object.entries(flags).filter(([, value]) => value !== undefined));
  const top = configValues(config.top, CREATE_FLAGS, path);
  const values = { ...top, ...given };
  if (!values.out) throw new SyntaxError("--out is missing. Add --out DIR: the campaign's folder.");
  const regions = (config.regions.length > 0 ? config.regions : [new Map()]).map((table, i) => {
    const where = config.regions.length > 0 ? `${path}, region ${i + 1}` : path;
    const own = configValues(table, { name: CREATE_FLAGS.title, ...PER_REGION }, where);
    return campaignRegionOf({ ...top, ...own, ...given }, where);
  });
  const split = given.jobs === undefined && given["job-time"] === undefined ? top : given;
  const description = {
    title: values.title,
    regions,
    jobs: split.jobs,
    jobSeconds: split["job-time"],
    budgetCoreHours: values.budget,
    engine: values.engine,
    threads: values.threads,
    followUp: hasStage(values, "followup", OWN_FOLLOWUP_FLAGS)
      ? { ...followUpOptionsOf(values as Values<typeof FOLLOWUP_FLAGS>), top: values.top }
      : undefined,
    upperLimits: hasStage(values, "upper-limits", LIMIT_FLAGS)
      ? {
          ...injectionSettingsOf(values),
          calibrationError: values["calibration-error"],
          calibrationBands: values["calibration-bands"],
        }
      : undefined,
  };
  return { description, out: values.out };
}
