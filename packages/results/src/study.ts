/** The files of an injection study, and of a finished search's upper limits. Depth is √Sₙ/h₀, in 1/√Hz. */
import type { Template } from "@skyhough/signal";
import Papa from "papaparse";
import { z } from "zod";
import { OPTIONAL_FIELDS, REQUIRED_FIELDS } from "./toplist.js";
import { formatVersioned, parseVersioned } from "./versioned.js";

/** How many of some injections were detected. */
export interface DetectionRate {
  readonly injections: number;
  readonly detected: number;
  readonly efficiency: number;
  /** √(E (1 − E) / N). */
  readonly error: number;
  /** Wilson's 68% interval, for error bars: it keeps a width at 0 and at 1. */
  readonly interval: readonly [low: number, high: number];
}

export interface EfficiencyPoint extends DetectionRate {
  readonly depth: number;
  readonly h0: number;
}

/** Where the fitted efficiency is 95%. Both intervals hold the true value with 95% confidence. */
export interface SensitivityFit {
  readonly depth: number;
  readonly depthInterval: readonly [low: number, high: number];
  readonly h0: number;
  readonly h0Interval: readonly [low: number, high: number];
  /** What that h₀ implies for a moment of inertia of 10³⁸ kg m². It grows in proportion to the distance. */
  readonly ellipticityAt1Kpc: number;
  /** How far a star of ellipticity 10⁻⁵ is seen. It grows in proportion to the ellipticity. */
  readonly reachKpc: number;
  /** The fitted curve, from the least to the greatest depth that was tried. */
  readonly curve: readonly { readonly depth: number; readonly efficiency: number }[];
}

export interface EfficiencyCurve {
  /** By rising depth. */
  readonly points: readonly EfficiencyPoint[];
  /** Null where the points do not fix it. `problem` then says why, and what to do. */
  readonly fit: SensitivityFit | null;
  readonly problem: string | null;
}

/** One test for "detected". */
export interface CriterionResult extends EfficiencyCurve {
  readonly threshold: number;
  /** The same test with h₀ = 0. */
  readonly control: DetectionRate;
}

/** One injection, and what the search made of it. */
export interface InjectionRecord {
  /** Null for h₀ = 0. */
  readonly depth: number | null;
  readonly h0: number;
  /** The optimal signal-to-noise ratio, in all the data. */
  readonly snr: number;
  /** False for a star above the study's `sureSnr`, which counts as detected. */
  readonly searched: boolean;
  readonly star: Template & { readonly cosIota: number; readonly psiRad: number; readonly phi0Rad: number };
  /** The highest significance in the toplist of its box; null if that is empty. With a ladder, its outlier's in the first stage. */
  readonly bestInToplist: number | null;
  /** The box's first outlier, and its distance from the star in the paper's grid steps. With a ladder, the outlier on
   * its track, and their distance in bins of 900 s. */
  readonly found:
    | (Template & {
        readonly significance: number;
        /** Of the ladder's last rung. */
        readonly coherenceS?: number;
        readonly summedSignificance: number;
        readonly vetoes: readonly string[];
        readonly steps: number;
      })
    | null;
}

/** The mean absolute error of one parameter, over the searched injections at one depth that meet the paper's criterion. */
export interface ParameterError {
  readonly depth: number;
  /** With its unit: `frequencyHz`, `skyRad` (in the plane of the ecliptic), `asiniS`, `periodS`, `tascS`, `fdotHzPerS`, or `eccentricity` (in e cos ω and e sin ω). */
  readonly parameter: string;
  readonly inUnits: number;
  /** In the paper's grid steps. */
  readonly inBins: number;
}

/** The content of `sensitivity.json`. */
export interface Study {
  /** The region, the search's settings and the study's own. */
  readonly settings: Readonly<Record<string, unknown>>;
  readonly bandHz: readonly [low: number, high: number];
  /** From the harmonic mean of Sₙ over all SFTs, in 1/√Hz. */
  readonly sqrtSn: number;
  /** In the toplist of a search of noise alone, and within 13 of the paper's grid steps. */
  readonly paper: CriterionResult;
  /** Also louder than all noise in 99% of whole bands. */
  readonly strict: CriterionResult;
  readonly errors: readonly ParameterError[];
  readonly warnings: readonly string[];
  readonly injections: readonly InjectionRecord[];
}

/** The upper limit of one band: `fit.h0`, at 95%. A band without a fit has no limit, and `problem` says why. */
export interface UpperLimit extends EfficiencyCurve {
  readonly bandHz: readonly [low: number, high: number];
  readonly sqrtSn: number;
  /** The significance that an injection had to pass: that of the band's loudest outlier that fails no veto, or null if it has none. */
  readonly loudest: number | null;
  /**
   * What the loudest outlier of noise stays below in 99% of such bands. One above it may be a signal or a line, and weakens the
   * limit. Absent if the search has no noise tail.
   */
  readonly strictThreshold?: number;
  /** The stars' own frequencies that the limit does not speak for, because notches or bumps hide much of their tracks. */
  readonly leftOutHz?: readonly (readonly [low: number, high: number])[];
  /** The share by which every h₀ here has been raised. Depths have not been lowered. */
  readonly calibrationError?: number;
  /** In a quiet band of a campaign. Where there are no `points`, the fit is this, scaled by injections in other bands. */
  readonly predictedDepth?: number;
}

const pair = z.tuple([z.number(), z.number()]);
const numbers = <const Name extends string>(...names: Name[]) =>
  Object.fromEntries(names.map((name) => [name, z.number()])) as Record<Name, z.ZodNumber>;

const template = z
  .object(numbers(...OPTIONAL_FIELDS))
  .partial()
  .extend(numbers(...REQUIRED_FIELDS));
const rate = z.object({ ...numbers("injections", "detected", "efficiency", "error"), interval: pair });
const curve = z.object({
  points: z.array(rate.extend(numbers("depth", "h0"))),
  fit: z
    .object({
      ...numbers("depth", "h0", "ellipticityAt1Kpc", "reachKpc"),
      depthInterval: pair,
      h0Interval: pair,
      curve: z.array(z.object(numbers("depth", "efficiency"))),
    })
    .nullable(),
  problem: z.string().nullable(),
});
const criterion = curve.extend({ threshold: z.number(), control: rate });

const studySchema = z.object({
  settings: z.record(z.string(), z.unknown()),
  bandHz: pair,
  sqrtSn: z.number(),
  paper: criterion,
  strict: criterion,
  errors: z.array(z.object({ parameter: z.string(), ...numbers("depth", "inUnits", "inBins") })),
  warnings: z.array(z.string()),
  injections: z.array(
    z.object({
      depth: z.number().nullable(),
      h0: z.number(),
      snr: z.number(),
      searched: z.boolean(),
      star: template.extend(numbers("cosIota", "psiRad", "phi0Rad")),
      bestInToplist: z.number().nullable(),
      found: template
        .extend({
          ...numbers("significance", "summedSignificance", "steps"),
          coherenceS: z.number().optional(),
          vetoes: z.array(z.string()),
        })
        .nullable(),
    }),
  ),
});

const limitsSchema = z.object({
  limits: z.array(
    curve.extend({
      bandHz: pair,
      sqrtSn: z.number(),
      loudest: z.number().nullable(),
      strictThreshold: z.number().optional(),
      leftOutHz: z.array(pair).optional(),
      calibrationError: z.number().optional(),
      predictedDepth: z.number().optional(),
    }),
  ),
});

/** The text of `sensitivity.json`. */
export const formatStudy = (study: Study): string => formatVersioned(study);

export const parseStudy = (text: string, source = "sensitivity.json"): Study =>
  parseVersioned(text, source, studySchema);

/** The text of `upper-limits.json`. */
export const formatUpperLimits = (limits: readonly UpperLimit[]): string => formatVersioned({ limits });

export const parseUpperLimits = (text: string, source = "upper-limits.json"): UpperLimit[] =>
  parseVersioned(text, source, limitsSchema).limits;

function csvOf(rows: readonly object[]): string {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  return `${Papa.unparse([...rows], { columns, newline: "\n" })}\n`;
}

const rateColumns = ({ interval, ...rest }: DetectionRate) => ({ ...rest, low: interval[0], high: interval[1] });

/** A study's CSV files, by name. The rows of h₀ = 0 have no depth. */
export function studyTables(study: Study): Record<string, string> {
  const efficiency = (["paper", "strict"] as const).flatMap((name) =>
    [...study[name].points, { depth: null, h0: 0, ...study[name].control }].map((point) => ({
      criterion: name,
      threshold: study[name].threshold,
      ...rateColumns(point),
    })),
  );
  const injections = study.injections.map(({ star, found, ...rest }) => ({
    ...rest,
    ...star,
    ...Object.fromEntries(
      Object.entries(found ? { ...found, vetoes: found.vetoes.join(" ") } : {}).map(([name, value]) => [
        `found${name[0]!.toUpperCase()}${name.slice(1)}`,
        value,
      ]),
    ),
  }));
  return {
    "efficiency.csv": csvOf(efficiency),
    "errors.csv": study.errors.length > 0 ? csvOf(study.errors) : "depth,parameter,inUnits,inBins\n",
    "injections.csv": csvOf(injections),
  };
}
