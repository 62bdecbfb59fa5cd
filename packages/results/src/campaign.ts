import { z } from "zod";
import { formatVersioned, parseVersioned } from "./versioned.js";

/** The strain amplitude at which 95% of a band's injections are found above its loudest outlier that fails no veto. */
export interface BandLimit {
  readonly h0: number;
  /** It holds the true limit with 95% confidence, given the number of injections. */
  readonly h0Interval: readonly [low: number, high: number];
  /** √Sₙ/h₀, in 1/√Hz. */
  readonly depth: number;
  /** In this band. It is 0 for a limit that was carried over from other bands. */
  readonly injections: number;
  /** These are as in `upper-limits.json`. Limits that SkyHough 0.1 set lack them. */
  readonly ellipticityAt1Kpc?: number;
  readonly reachKpc?: number;
  readonly leftOutHz?: readonly (readonly [low: number, high: number])[];
  readonly calibrationError?: number;
  readonly loudest?: number | null;
}

/** One 0.1 Hz band of one region. */
export interface CampaignBand {
  /** The name of its region: the user's text. */
  readonly region: string;
  readonly lowHz: number;
  readonly highHz: number;
  readonly coherenceS: number;
  /** The largest of the three orbital axes' mismatches. */
  readonly mismatch: number;
  /** Where a budget chose them for a ladder: the first stage's segments, the sky's grid, and how many candidates climb. */
  readonly segmentS?: number;
  readonly pixelFactor?: number;
  readonly candidates?: number;
  readonly templates: number;
  /** That of its loudest outlier, vetoed or not, and be it a sidelobe of another band's; null if it has none. */
  readonly significance: number | null;
  /** Null where none was asked for, and where the band is left out. */
  readonly upperLimit: BandLimit | null;
  /** Why the band has no usable noise, or else why a limit that was asked for is missing, as a sentence. */
  readonly leftOut: string | null;
  /** As in `upper-limits.json`, where a limit was asked for. */
  readonly sqrtSn?: number;
  readonly strictThreshold?: number;
}

/** What a merged campaign found, band by band: `summary.json`, which lies beside a search's files. */
export interface CampaignSummary {
  /** The user's text. */
  readonly title: string | null;
  /** `settings` are as in `run.json`, less those that differ between the region's bands. */
  readonly regions: readonly { readonly name: string; readonly settings: Readonly<Record<string, unknown>> }[];
  /** By region, and then by frequency. */
  readonly bands: readonly CampaignBand[];
  /** Whether upper limits were asked for. SkyHough 0.1 did not say, and left a band out only if they were. */
  readonly hasLimits?: boolean;
  readonly jobs: number;
  /** As the jobs measured it. */
  readonly coreSeconds: number;
}

const summarySchema = z.object({
  title: z.string().nullable(),
  regions: z.array(z.object({ name: z.string(), settings: z.record(z.string(), z.unknown()) })),
  bands: z.array(
    z.object({
      region: z.string(),
      lowHz: z.number(),
      highHz: z.number(),
      coherenceS: z.number(),
      mismatch: z.number(),
      segmentS: z.number().optional(),
      pixelFactor: z.number().optional(),
      candidates: z.number().optional(),
      templates: z.number(),
      significance: z.number().nullable(),
      upperLimit: z
        .object({
          h0: z.number(),
          h0Interval: z.tuple([z.number(), z.number()]),
          depth: z.number(),
          injections: z.int(),
          ellipticityAt1Kpc: z.number().optional(),
          reachKpc: z.number().optional(),
          leftOutHz: z.array(z.tuple([z.number(), z.number()])).optional(),
          calibrationError: z.number().optional(),
          loudest: z.number().nullable().optional(),
        })
        .nullable(),
      leftOut: z.string().nullable(),
      sqrtSn: z.number().optional(),
      strictThreshold: z.number().optional(),
    }),
  ),
  hasLimits: z.boolean().optional(),
  jobs: z.int(),
  coreSeconds: z.number(),
});

/** The text of `summary.json`. */
export const formatCampaignSummary = (summary: CampaignSummary): string => formatVersioned(summary);

export const parseCampaignSummary = (text: string, source = "summary.json"): CampaignSummary =>
  parseVersioned(text, source, summarySchema);
