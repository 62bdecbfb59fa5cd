import { z } from "zod";
import { type BandLine, bandLineSchema } from "./found-lines.js";
import { type BandTail, bandTailSchema } from "./noise-tail.js";
import type { Outlier } from "./outlier.js";
import { type IdentifiedOutlier, OUTLIER_ID, withIds } from "./outlier-ids.js";
import { OPTIONAL_FIELDS, REQUIRED_FIELDS } from "./toplist.js";
import { formatVersioned, parseVersioned } from "./versioned.js";

/** What was run, on what, and how it went. */
export interface RunRecord {
  /** As resolved, with every default filled in. */
  readonly settings: Readonly<Record<string, unknown>>;
  readonly versions: Readonly<Record<string, string>>;
  readonly inputs: readonly { readonly path: string; readonly sha256: string }[];
  readonly engine: string;
  readonly engineReason: string;
  /** What the engine ran on: an instruction set or a device. */
  readonly device: string;
  readonly threads: number;
  readonly templates: number;
  readonly wallSeconds: number;
  readonly warnings: readonly string[];
  /** Each band's noise tail, by rising band. A band that is left out has none, and results of SkyHough 0.1 have none at all. */
  readonly noiseTails?: readonly BandTail[];
  /** Lines and bumps that the noise model took out, by rising band. One near an edge is listed for both bands. */
  readonly foundLines?: readonly BandLine[];
  /** Bands that have no usable noise. Nothing can be said of them. */
  readonly leftOut?: readonly { readonly band: number; readonly reason: string }[];
  /** The lines whose digest `settings` holds, if there are any. A folder keeps them beside `run.json`. */
  readonly maskedLines?: readonly { readonly lowHz: number; readonly highHz: number; readonly detector?: string }[];
}

const bandOutlierSchema = z.object({
  id: z.string().regex(OUTLIER_ID).optional(),
  ...Object.fromEntries(REQUIRED_FIELDS.map((field) => [field, z.number()])),
  ...Object.fromEntries(OPTIONAL_FIELDS.map((field) => [field, z.number().optional()])),
  significance: z.number(),
  coherenceS: z.number().optional(),
  stages: z.array(z.object({ coherenceS: z.number(), significance: z.number() })).optional(),
  members: z.int(),
  summedSignificance: z.number(),
  falseAlarmProbability: z.number().nullable(),
  vetoes: z.array(z.string()).nullable(),
  unmaskedSignificance: z.number().optional(),
});

const outlierSchema = bandOutlierSchema.extend({ sidelobes: z.array(bandOutlierSchema).optional() });

const runSchema = z.object({
  settings: z.record(z.string(), z.unknown()),
  versions: z.record(z.string(), z.string()),
  inputs: z.array(z.object({ path: z.string(), sha256: z.string() })),
  engine: z.string(),
  engineReason: z.string(),
  device: z.string(),
  threads: z.int(),
  templates: z.number(),
  wallSeconds: z.number(),
  warnings: z.array(z.string()),
  noiseTails: z.array(bandTailSchema).optional(),
  foundLines: z.array(bandLineSchema).optional(),
  leftOut: z.array(z.object({ band: z.int(), reason: z.string() })).optional(),
});

/** The text of `outliers.json`. */
export const formatOutliers = (outliers: readonly Outlier[]): string =>
  formatVersioned({ outliers: withIds(outliers) });

/** Reads the text of `outliers.json`, and gives ids to outliers that have none. `source` names the file in messages. */
export function parseOutliers(text: string, source = "outliers.json"): IdentifiedOutlier[] {
  const { outliers } = parseVersioned(text, source, z.object({ outliers: z.array(outlierSchema) }));
  return withIds(outliers as unknown as Outlier[]);
}

/** The text of `run.json`. */
export const formatRunRecord = ({ maskedLines: _, ...record }: RunRecord): string => formatVersioned(record);

/** Reads the text of `run.json`. `source` names the file in messages. */
export const parseRunRecord = (text: string, source = "run.json"): RunRecord => parseVersioned(text, source, runSchema);
