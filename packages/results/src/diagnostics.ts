/** `diagnostics.json`: what a report shows of the SFTs themselves, kept so that it can be drawn again without them. */
import { z } from "zod";
import { formatVersioned, parseVersioned } from "./versioned.js";

/** One detector's SFTs of one length. */
export interface NoiseSpectrum {
  readonly detector: string;
  readonly coherenceS: number;
  readonly startGps: number;
  readonly endGps: number;
  readonly sfts: number;
  /** The spectrum comes from this many of them, evenly spread. */
  readonly sampledSfts: number;
  readonly frequencyHz: readonly number[];
  /** √Sₙ in 1/√Hz, with each SFT weighted by 1/Sₙ. Null where no SFT is usable. */
  readonly sqrtSn: readonly (number | null)[];
}

/** One detector's noise in one band, bin by bin, and the model that the search divided it by. */
export interface ModelledNoise extends Pick<NoiseSpectrum, "detector" | "frequencyHz" | "sqrtSn"> {
  /** The band from `band` / 10 Hz. */
  readonly band: number;
  /** Null where a bin is masked. */
  readonly modelSqrtSn: readonly (number | null)[];
}

/** The depth that a search should reach at one frequency, in Gaussian noise. */
export interface DepthPrediction {
  readonly frequencyHz: number;
  readonly depth: number;
}

export interface MarkedLine {
  /** A line that was masked, or one that shows in the data and is in no list. */
  readonly kind: "listed" | "suspect";
  readonly lowHz: number;
  readonly highHz: number;
}

/** The power around a track, with the detector's motion and the spin-down taken out. */
export interface FoldedPower {
  /** The columns divide one orbit from the ascending node, or for an isolated star the whole run, into equal parts. */
  readonly against: "phase" | "time";
  /** Whether the orbit's shift is taken out too, because it spans too many bins to show. */
  readonly straightened: boolean;
  /** For each column, the significance of each bin. The middle one is the star's frequency. Null where there is no data. */
  readonly significance: readonly (readonly (number | null)[])[];
  /** The track, in bins from the star's frequency, at equal steps from the first column's start to the last one's end. */
  readonly trackBins: readonly number[];
}

/** The significance of a track in the SFTs up to each time. */
export interface BuildUp {
  readonly gps: readonly number[];
  readonly total: readonly number[];
  /** What a steady signal with the same final significance would give, on average. */
  readonly steady: readonly number[];
  readonly byDetector: Readonly<Record<string, readonly number[]>>;
}

export interface OutlierDiagnostics {
  /** These three are the outlier's own. Files of SkyHough 0.1 have no id. */
  readonly id?: string;
  readonly frequencyHz: number;
  readonly significance: number;
  readonly coherenceS: number;
  readonly fold: FoldedPower;
  readonly buildUp: BuildUp;
}

export interface Diagnostics {
  readonly spectra: readonly NoiseSpectrum[];
  /** For the bands of the outliers below. Files of SkyHough 0.1 have none. */
  readonly models?: readonly ModelledNoise[];
  /** Only where a page had neither a candidate nor a limit to open with. */
  readonly predicted?: DepthPrediction;
  /** Suspect lines are looked for only in the bands of the outliers below. */
  readonly lines: readonly MarkedLine[];
  readonly outliers: readonly OutlierDiagnostics[];
}

const numbers = z.array(z.number());
const withGaps = z.array(z.number().nullable());

const schema = z.object({
  spectra: z.array(
    z.object({
      detector: z.string(),
      coherenceS: z.number(),
      startGps: z.number(),
      endGps: z.number(),
      sfts: z.int(),
      sampledSfts: z.int(),
      frequencyHz: numbers,
      sqrtSn: withGaps,
    }),
  ),
  models: z
    .array(
      z.object({ band: z.int(), detector: z.string(), frequencyHz: numbers, sqrtSn: withGaps, modelSqrtSn: withGaps }),
    )
    .optional(),
  predicted: z.object({ frequencyHz: z.number(), depth: z.number() }).optional(),
  lines: z.array(z.object({ kind: z.enum(["listed", "suspect"]), lowHz: z.number(), highHz: z.number() })),
  outliers: z.array(
    z.object({
      id: z.string().optional(),
      frequencyHz: z.number(),
      significance: z.number(),
      coherenceS: z.number(),
      fold: z.object({
        against: z.enum(["phase", "time"]),
        straightened: z.boolean(),
        significance: z.array(withGaps).min(1),
        trackBins: numbers,
      }),
      buildUp: z.object({
        gps: numbers.min(1),
        total: numbers.min(1),
        steady: numbers,
        byDetector: z.record(z.string(), numbers),
      }),
    }),
  ),
});

/** The text of `diagnostics.json`. */
export const formatDiagnostics = (diagnostics: Diagnostics): string => formatVersioned(diagnostics);

export const parseDiagnostics = (text: string, source = "diagnostics.json"): Diagnostics =>
  parseVersioned(text, source, schema);
