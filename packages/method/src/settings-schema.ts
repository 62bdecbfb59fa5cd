/** Every setting of a search, once. Types, defaults, checks, flags, help, config files and `run.json` all come from here. */
import { DEFAULT_MEDIAN_BINS, type Line, MIN_MEDIAN_BINS, THRESHOLD_RANGE } from "@skyhough/peakmap";
import { PAPER_RADIUS, VETO_NAMES } from "@skyhough/postprocess";
import type { Template } from "@skyhough/signal";
import { z } from "zod";
import { type OwnPiece, piece, pieces } from "./piece-names.js";
import { MIN_COHERENCE_S } from "./segments.js";
import {
  boolean,
  count,
  type Kind,
  numberThat,
  oneOf,
  orChosen,
  positive,
  radius,
  type Setting,
  setting,
  version,
} from "./setting-kinds.js";

/** The names that the `preset` option takes. */
export const PRESETS = ["standard", "paper", "deep", "quick"] as const;
export type Preset = (typeof PRESETS)[number];

const STATISTIC_NAMES = ["network", "power", "count"] as const;
export type StatisticName = (typeof STATISTIC_NAMES)[number];

const STAGE_NAMES = ["refine"] as const;
export type StageName = (typeof STAGE_NAMES)[number];

/** `one` is the paper's option B. The others are its option A: a dataset for each detector, or N over time. */
export type Datasets = "one" | "detector" | `time:${number}`;

/** The network statistic's lattice is coarse, as its ladder refines every candidate. */
const MISMATCH = 1.3;
const MAX_TOPLIST = 1e6;
/** Over 5 Hz of 1800 s SFTs, which is no local estimate of the noise. */
const MAX_MEDIAN_BINS = 10_001;

const datasets: Kind<Datasets> = {
  type: z.custom<Datasets>((value) => typeof value === "string" && /^(one|detector|time:\d+)$/.test(value)),
  rule: "one, detector or time:N",
  text: "word",
};

/** Lists run to millions, so this is no schema of its own. */
function isLine(value: unknown): boolean {
  const { lowHz, highHz, detector = "" } = Object(value);
  return typeof lowHz === "number" && typeof highHz === "number" && lowHz <= highHz && typeof detector === "string";
}

const lines: Kind<readonly Line[]> = {
  type: z.array(z.custom<Line>(isLine)),
  rule: "a list of { lowHz, highHz, detector }, each with lowHz up to highHz",
  text: "files",
};

const templates: Kind<readonly Template[]> = {
  type: z.array(z.custom<Template>((value) => typeof value === "object" && value !== null)),
  rule: "a list of templates",
  text: "files",
};

/** The settings, in the order in which they are recorded. */
export const SETTINGS = {
  /** It gives the defaults of the others, and does nothing else. */
  preset: setting(oneOf(PRESETS), "standard", ["NAME", PRESETS.join(", ")]),
  /** The paper's m_a: the metric mismatch of one whole step in asini. */
  mismatchAsini: setting(positive, MISMATCH, ["M", "the mismatch of one step in asini"]),
  /** The paper's m_Ω. */
  mismatchOmega: setting(positive, MISMATCH, ["M", "the mismatch of one step in the period"], "mismatch-period"),
  /** The paper's m_t. */
  mismatchTasc: setting(positive, MISMATCH, ["M", "the mismatch of one step in tasc"]),
  /** The paper's P_F: sky steps for each bin of Doppler shift. */
  pixelFactor: setting(positive, 1.1, ["X", "sky steps for each bin of Doppler shift"]),
  /** Frequency steps for each bin: 1, or with interpolated SFTs 2 or 4. */
  frequencyFactor: setting(
    numberThat((value) => [1, 2, 4].includes(value), "1, 2 or 4"),
    2,
    ["N", "frequency steps for each bin: 1, or 2 or 4 by interpolation"],
  ),
  /**
   * What the first stage sums. `network` combines the detectors coherently in segments of its own, and its candidates climb a ladder
   * of longer ones. `power` sums all SFTs as they are. `count` is the number count on those that do not overlap, with power for the
   * second stage. A setting that only those two have chooses `power`.
   */
  statistic: setting<(typeof STATISTIC_NAMES)[number] | OwnPiece>(piece(STATISTIC_NAMES), "network", [
    "NAME",
    "what the first stage sums: network, power, count, or FILE#EXPORT",
  ]),
  /** The normalised power above which a bin counts. */
  peakThreshold: setting(
    numberThat(
      (value) => value >= THRESHOLD_RANGE[0] && value <= THRESHOLD_RANGE[1],
      `from ${THRESHOLD_RANGE.join(" to ")}`,
    ),
    1.6,
    ["X", "normalised power above which a bin counts"],
  ),
  /** The paper's N_C: the best fraction of first-stage sums that may go on to the second stage. */
  rescoredFraction: setting(
    numberThat((value) => value > 0 && value <= 1, "above 0 and at most 1"),
    1,
    ["X", "N_C, the best fraction that may be rescored"],
  ),
  /** With the count statistic, what the fast path sums to tell which templates are likely to reach the toplist. */
  rankBy: setting(oneOf(["power", "count"]), "power", [
    "NAME",
    "with counts, what the fast path sums to choose what to rescore: power or count",
  ]),
  /** Rescore all of N_C, from sums through the look-up table, and skip none. For small boxes. */
  literal: setting(boolean("switch"), false, [
    "",
    "rescore all of N_C, from sums through the look-up table; for small boxes",
  ]),
  /**
   * Move the best template of each unit's best clusters off the grid, to the nearest peak of the significance. Given, it
   * adds `refine` to the end of `stages`, or takes it out.
   */
  refine: setting(boolean("yes|no"), false, [
    "yes|no",
    "add the stage refine, which moves the best templates to their peaks",
  ]),
  /** Width of the running median. */
  medianBins: setting(
    numberThat(
      (value) => value % 2 === 1 && value >= MIN_MEDIAN_BINS && value <= MAX_MEDIAN_BINS,
      `an odd number from ${MIN_MEDIAN_BINS} to ${MAX_MEDIAN_BINS}`,
    ),
    DEFAULT_MEDIAN_BINS,
    ["N", "width of the running median; another width chooses --noise-model median"],
  ),
  /** Instrumental lines to mask. */
  lines: setting(lines, [], ["[DETECTOR:]FILE", "instrumental lines to mask, by default in every detector"]),
  /** How the SFTs are split for coincidence. */
  datasets: setting(datasets, "one", ["SPLIT", "one (option B); detector or time:N (option A)"]),
  /** By the distance between tracks, or by the paper's distance in grid steps. */
  clustering: setting(oneOf(["track", "grid"]), "track", [
    "NAME",
    "by the distance between tracks, or in grid steps: track or grid",
  ]),
  /** In bins: the root-mean-square distance from a cluster's best track to its others. */
  trackRadius: setting(radius("bins"), 1, ["BINS", "from a cluster's best track to its others"]),
  /** In grid steps, between datasets. */
  coincidenceRadius: setting(radius("grid steps"), 3, ["STEPS", "between datasets"]),
  /** In grid steps, between neighbours in a cluster. */
  clusterRadius: setting(radius("grid steps"), PAPER_RADIUS, ["STEPS", "between neighbours in a cluster"]),
  /** In grid steps, from a cluster's best member, in the paper's option B. */
  cutRadius: setting(radius("grid steps"), PAPER_RADIUS, [
    "STEPS",
    "from a cluster's best member, in the paper's option B",
  ]),
  /** Templates below this join no cluster. */
  minSignificance: setting({ type: z.number().nullable(), rule: "a finite number", text: "number" }, null, [
    "X",
    "templates below this join no cluster",
  ]),
  /** The most times that a band is searched. Each time after the first, lines and loud outliers are masked. */
  sweeps: setting(count(), 3, [
    "N",
    "the most times to search a band, with lines and loud outliers masked after the first",
  ]),
  /** Signals that were put into the detectors on purpose. */
  hardwareInjections: setting(
    templates,
    [],
    ["FILE", "signals to label: a .par file, a CSV of templates, or LALSuite's injectionSources"],
  ),
  /** Templates to keep for each band and dataset. */
  toplist: setting(count(MAX_TOPLIST), 5000, ["N", "templates to keep for each 0.1 Hz band"]),
  /** Outliers to keep for each band. */
  outliers: setting(count(MAX_TOPLIST), 10, ["N", "outliers to keep for each 0.1 Hz band"]),
  /**
   * `peak`: an outlier is its cluster's best template. `centroid` is the paper's: clusters are of the toplist alone, and are
   * cut; outliers lie at their centroids, in order of summed significance.
   */
  outlierAt: setting(oneOf(["peak", "centroid"]), "peak", [
    "NAME",
    "a cluster's best template, or the paper's centroid, in order of summed significance: peak or centroid",
  ]),
  /** What each unit's candidates pass through, in order, after the statistic's own stages. */
  stages: setting(
    pieces(STAGE_NAMES),
    [],
    ["NAME", "what candidates pass through, in order: refine, FILE#EXPORT, or none"],
  ),
  /** The tests that label outliers. */
  vetoes: setting(pieces(VETO_NAMES), VETO_NAMES, [
    "NAME",
    "the tests that label outliers: built-in ones, FILE#EXPORT, or none",
  ]),
  /**
   * `pooled` follows bumps, steps and lines over many SFTs, and takes them out. `median` is the paper's running median, which
   * also serves where the data is too short for the other. A `medianBins` of your own chooses it.
   */
  noiseModel: setting(oneOf(["pooled", "median"]), "pooled", [
    "NAME",
    "pooled over many SFTs, or the paper's running median: pooled or median",
  ]),
  /** Of the noise model. */
  noiseModelVersion: setting(version(1), 1),
  /** Where the templates lie, and how units are numbered. The network statistic's choices and cuts belong to it. */
  latticeVersion: setting(version(1), 1),
  /** What a band may cost, beside `standard`. It chooses the next two where they are not given. */
  effort: setting(positive, 1, ["X", "what a band may cost, beside standard; it chooses --coherence and --candidates"]),
  /** The length of the first stage's segments, whatever the SFTs' own. */
  coherenceS: setting(
    orChosen({ ...numberThat((value) => value >= MIN_COHERENCE_S, `${MIN_COHERENCE_S} s or more`), text: "duration" }),
    null,
    ["DURATION", "the length of the first stage's segments"],
    "coherence",
  ),
  /** How many of a band's templates climb the ladder. */
  candidates: setting(orChosen(count()), null, ["N", "templates of each 0.1 Hz band that climb the ladder"]),
} satisfies Record<string, Setting>;

/** Settings that only set others, and are not recorded. */
export const SHORTHANDS = {
  /** It sets all three mismatches, and each of them overrides it. */
  mismatch: setting(positive, MISMATCH, ["M", "metric mismatch of one step along each orbital axis"]),
} satisfies Record<string, Setting>;

type ValuesOf<Table extends Record<string, Setting>> = { readonly [Name in keyof Table]: Table[Name]["default"] };

/** All that decides a search's result, beside the data and the region. */
export interface Settings extends ValuesOf<typeof SETTINGS> {}

/** Changes to a preset. */
export interface SettingsInput extends Partial<Settings>, Partial<ValuesOf<typeof SHORTHANDS>> {}
