import type { CriterionResult, InjectionRecord, Study } from "@skyhough/results";
import type { Region } from "@skyhough/template-bank";
import { bandData, type StudyData } from "./band-data.js";
import { detectionRate, efficiencyCurve, MIN_INJECTIONS } from "./efficiency.js";
import { parameterErrors } from "./parameter-errors.js";
import type { SearchFunction } from "./search-function.js";
import { type NoiseOptions, type NoiseThresholds, noiseThresholds, type Thresholds } from "./thresholds.js";
import {
  assertInjections,
  assertTrialOptions,
  checkedDepths,
  DEFAULT_BOX_STEPS,
  DEFAULT_INJECTIONS,
  type Injection,
  type InjectionOptions,
  isOutlier,
  isRecovered,
  marginBinsFor,
  starDrawer,
  withTrials,
} from "./trials.js";

export interface StudyOptions extends InjectionOptions, NoiseOptions {
  /** √Sₙ/h₀, in 1/√Hz. By default the paper's 14, 18, 22 and 26, or with a ladder 20, 24, 28 and 32. */
  readonly depths?: readonly number[];
  /** How many boxes to search with h₀ = 0. By default as many as at a depth, up to 100. */
  readonly controls?: number;
  /**
   * In place of a search of noise alone. A search that returns no noise tail needs them, unless its significance is a sum of
   * power with mean 0 and deviation 1 in noise.
   */
  readonly thresholds?: Thresholds;
  /**
   * Stars above this optimal signal-to-noise ratio count as detected without a search. By default all are searched. The study
   * warns unless those just below it bear that out. For clean data only: a line can hide a loud star.
   */
  readonly sureSnr?: number;
  /** What the result should record about the search, beside the study's own settings. */
  readonly settings?: Readonly<Record<string, unknown>>;
  /** Called when the search of noise is done, before the first injection. */
  readonly onThresholds?: (thresholds: Thresholds) => void;
}

const PAPER_DEPTHS = [14, 18, 22, 26];
const LADDER_DEPTHS = [20, 24, 28, 32];
/** A criterion that noise meets more often than this flatters the depth. */
const MAX_CONTROL_RATE = 0.05;
/** Stars from this share of the sure signal-to-noise ratio up have to vouch for the louder ones. */
const NEAR_SURE = 0.9;

/** @param strict The threshold of the strict criterion. Without it, the criterion is the paper's. */
const isDetected = (record: InjectionRecord, floor: number, strict?: number): boolean =>
  !record.searched ||
  (strict === undefined ? isRecovered(record, floor) : isOutlier(record, floor) && record.found!.significance > strict);

/** Each star's depth and number. The depths take turns, so a study that is cut short is even. */
function orderOfTrials(depths: readonly number[], injections: number, controls: number): Injection[] {
  return Array.from({ length: Math.max(injections, controls) }, (_, index) =>
    [...(index < injections ? depths : []), ...(index < controls ? [null] : [])].map(
      (depth): Injection => [depth, index],
    ),
  ).flat();
}

function warningsOf({ paper, strict }: Pick<Study, "paper" | "strict">, loudest: number): string[] {
  const flattered = Object.entries({ paper, strict }).filter(
    ([, { control }]) => control.efficiency > MAX_CONTROL_RATE,
  );
  const warnings = flattered.map(
    ([name, { control }]) =>
      `The ${name} criterion "detects" ${control.detected} of ${control.injections} injections with h0 = 0, so noise flatters its depth.`,
  );
  if (loudest <= strict.threshold) return warnings;
  return [
    ...warnings,
    `Without injections, the data has an outlier at ${loudest.toFixed(1)}σ, above the strict threshold. A line or a signal may distort both thresholds; mask it.`,
  ];
}

/** Why the stars that were not searched may not be sure after all, if so. */
function doubtsOf(records: readonly InjectionRecord[], thresholds: Thresholds, sureSnr: number): string[] {
  if (records.every(({ searched }) => searched)) return [];
  const near = records.filter(({ searched, snr }) => searched && snr >= NEAR_SURE * sureSnr);
  const missed = near.filter((each) => !isDetected(each, thresholds.paper, thresholds.strict));
  if (near.length >= MIN_INJECTIONS && missed.length === 0) return [];
  return [
    `Stars above a signal-to-noise ratio of ${sureSnr} count as detected, but of the ${near.length} just below it the strict criterion misses ${missed.length}. ` +
      `That takes ${MIN_INJECTIONS} or more, and no miss; raise the ratio, or add injections.`,
  ];
}

/**
 * Measures how deep a search reaches in one 0.1 Hz band. It searches the data as it is for thresholds, and then adds one star
 * at a time and searches a small box of the region around it; or with a ladder, ten at a time and the whole units that hold them.
 * The SFTs that are given stay unchanged.
 */
export async function sensitivityStudy(
  sfts: StudyData,
  region: Region,
  search: SearchFunction,
  options: StudyOptions = {},
): Promise<Study> {
  const { injections = DEFAULT_INJECTIONS, controls = Math.min(injections, DEFAULT_INJECTIONS) } = options;
  assertInjections("injections", injections);
  assertInjections("controls", controls);
  if (options.depths) checkedDepths(options.depths);
  assertTrialOptions(options);
  const data = bandData(sfts, region, marginBinsFor(options, options.settings));
  // Bad options and a bad star are refused now, and not after the search of noise.
  const drawStar = starDrawer(region, data.observation, options);
  const planned = (climbs: boolean) => {
    const depths = checkedDepths(options.depths ?? (climbs ? LADDER_DEPTHS : PAPER_DEPTHS));
    const order = orderOfTrials(depths, injections, controls);
    for (const [depth, index] of order) drawStar(depth, index);
    return { depths, order };
  };
  const inBoxes = planned(false);

  const thresholds: NoiseThresholds = options.thresholds
    ? { ...options.thresholds, loudest: -Infinity }
    : await noiseThresholds(data, region, search, options);
  options.onThresholds?.(thresholds);
  const { depths, order } = thresholds.climbs ? planned(true) : inBoxes;
  let done = 0;
  const records = await withTrials(data, region, search, options, thresholds.climbs ?? false, (trials) =>
    trials(order, thresholds.paper, () => options.onProgress?.(++done / order.length)),
  );

  const detectedAt = (depth: number | null, least?: number) =>
    records.filter((each) => each.depth === depth && isDetected(each, thresholds.paper, least));
  const middleHz = (region.frequencyHz[0] + region.frequencyHz[1]) / 2;
  const criterion = (threshold: number, least?: number): CriterionResult => {
    const counts = depths.map((depth) => ({ depth, injections, detected: detectedAt(depth, least).length }));
    const control = detectionRate(detectedAt(null, least).length, controls);
    return { threshold, ...efficiencyCurve(counts, data.sqrtSn, middleHz), control };
  };
  const criteria = {
    paper: criterion(thresholds.paper),
    strict: criterion(thresholds.strict, thresholds.strict),
  };
  const { seed = 1, boxSteps = DEFAULT_BOX_STEPS, skyFraction = 1, sureSnr } = options;
  return {
    settings: {
      ...options.settings,
      seed,
      boxSteps,
      skyFraction,
      sureSnr: sureSnr ?? null,
      depths,
      injections,
      controls,
    },
    bandHz: region.frequencyHz,
    sqrtSn: data.sqrtSn,
    ...criteria,
    errors: depths.flatMap((depth) => parameterErrors(depth, detectedAt(depth), data.observation)),
    warnings: [...warningsOf(criteria, thresholds.loudest), ...doubtsOf(records, thresholds, sureSnr ?? Infinity)],
    injections: records,
  };
}
