/** What the network statistic chooses for each band: its segments, its blocks, and how many candidates climb. */
import { DRIFT_STEP_BINS } from "@skyhough/hough";
import type { BlockShape } from "@skyhough/network";
import {
  bandEdgesHz,
  depthBins,
  fastestDriftHzPerS,
  type Modulation,
  type Observation,
  type Region,
  roughCounts,
  type Spacing,
} from "@skyhough/template-bank";

/** The settings that the choice reads. */
interface Choices extends Spacing {
  readonly effort: number;
  readonly coherenceS: number | null;
  readonly candidates: number | null;
}

export interface Segments extends BlockShape {
  /** Of the first stage. */
  readonly coherenceS: number;
  /** Of the ladder's last rung, which outliers' significances are of. */
  readonly lastCoherenceS: number;
}

/** The data, as segments of any length see it. */
export interface SegmentedData {
  readonly spanS: number;
  /** Summed over the detectors. */
  readonly observedS: number;
  /** With the segments' metric. */
  observationAt(coherenceS: number): Observation;
}

/** A quarter of each divides half of the last rung. */
const ROUND_LENGTHS_S = [3600, 2400, 1800, 1200, 900, 600, 450, 300, 240, 180, 120, 90, 60, 40, 30, 20, 10];
/** @internal */
export const MIN_COHERENCE_S = 10;
/** The faintest stars that pass the first stage stand clear of the noise here. */
const LAST_COHERENCE_S = 28_800;
/** Short data has at least this many segments, side by side. */
const LEAST_SEGMENTS = { first: 16, last: 4 };

/** How long segments may be: in all, over the shortest period, and by their drift in bins. */
const CHOSEN = { lengthS: 3600, periods: 1 / 6, driftBins: 5 };
const ALLOWED = { lengthS: LAST_COHERENCE_S / 2, periods: 1 / 4, driftBins: 20 };
/** A block's antenna pattern is that of its middle, which loses 0.1%. Its drift loses 4% at most, on average over an orbit. */
const BLOCKS = { lengthS: 900, periods: 1 / 16, driftBins: 1.2 };
const LEAST_OVERSAMPLING = 4;

/** Relative costs: a cell that is mixed, planning its row, a cell that is folded at one period, a template, and a row that a candidate climbs. */
const COSTS = { mixed: 0.45, planned: 90, folded: 0.04, template: 2, climbed: 10 };
/** What the first stage may cost at an effort of 1, for each second of a detector's data. */
const COST_PER_S = 11_500;
/** The next shorter segments lose about 7% of the depth, and are not taken unless they cost less than this share. */
const LEAST_SAVING = 0.8;
/** How many candidates climb at an effort of 1; but no more than a share of the templates, and no fewer than it takes to see the noise's tail. */
const CANDIDATES = { perEffort: 350_000, share: 1e-3, least: 2000 };

/**
 * Where the frequency changes fastest, and the grid is finest.
 * @internal
 */
export function fastestCorner({ frequencyHz, orbit, fdotHzPerS = [0, 0] }: Region): Modulation {
  const fdot = Math.max(...fdotHzPerS.map(Math.abs));
  return {
    frequencyHz: frequencyHz[1],
    asiniS: orbit?.asiniS[1] ?? 0,
    periodS: orbit?.periodS[0] ?? 0,
    fdotHzPerS: fdot,
    eccentricity: orbit?.eccentricity?.[1] ?? 0,
  };
}

function longestS(corner: Modulation, { lengthS, periods, driftBins }: typeof CHOSEN): number {
  const { asiniS, periodS, eccentricity = 0 } = corner;
  // Periapsis is passed this much faster than the rest of the orbit.
  const briefestS = asiniS > 0 ? periodS * (1 - eccentricity) ** 1.5 : Infinity;
  return Math.min(lengthS, periods * briefestS, Math.sqrt(driftBins / fastestDriftHzPerS(corner)));
}

/** The longest blocks that make up half a segment by doubling. */
function blocksOf(corners: readonly Modulation[], coherenceS: number, leastInSegment: number): number {
  const mostS = corners.reduce((least, corner) => Math.min(least, longestS(corner, BLOCKS)), Infinity);
  return Math.max(2, leastInSegment, 2 ** Math.ceil(Math.log2(coherenceS / mostS)));
}

const lastLengthS = (spanS: number): number =>
  LAST_COHERENCE_S / 2 ** Math.max(0, Math.ceil(Math.log2((LEAST_SEGMENTS.last * LAST_COHERENCE_S) / spanS)));

/** The cells are the first stage's columns. */
function segmentsOf(corner: Modulation, coherenceS: number, spanS: number, { frequencyFactor }: Choices): Segments {
  const inSegment = blocksOf([corner], coherenceS, LEAST_OVERSAMPLING / frequencyFactor);
  const blockS = coherenceS / inSegment;
  const lastCoherenceS = Math.max(coherenceS, 2 * blockS * Math.round(lastLengthS(spanS) / 2 / blockS));
  return { coherenceS, lastCoherenceS, blockS, oversampling: inSegment * frequencyFactor };
}

/**
 * About how many segments have data. They overlap by half, and detectors share some.
 * @internal
 */
export const segmentCount = (coherenceS: number, observedS: number): number =>
  Math.ceil((1.4 * observedS) / coherenceS);

/** A model of the first stage's cost for a whole band. It knows nothing of the machine, as the choice changes the results. */
function firstStageCost(
  region: Region,
  band: number,
  segments: Segments,
  data: SegmentedData,
  settings: Choices,
): number {
  const [{ coherenceS, blockS }, corner] = [segments, fastestCorner({ ...region, frequencyHz: bandEdgesHz(band) })];
  const { skyPositions, spinDowns, periods, orbits } = roughCounts(
    region,
    data.observationAt(coherenceS),
    settings,
    band,
  );
  const columns = 0.1 * coherenceS * settings.frequencyFactor;
  const sweptBins = 2 * depthBins(corner.frequencyHz, coherenceS, corner.asiniS, corner.periodS);
  const width =
    columns +
    settings.frequencyFactor * (sweptBins + (region.orbit ? 0 : corner.fdotHzPerS! * data.spanS * coherenceS));
  const drifts = Math.ceil((2 * fastestDriftHzPerS(corner) * coherenceS ** 2) / DRIFT_STEP_BINS);
  const perDrift =
    mixingCost(blockS, data.observedS, width) +
    COSTS.folded * periods * width * segmentCount(coherenceS, data.observedS);
  const views = skyPositions * (region.orbit ? spinDowns : 1);
  return views * drifts * perDrift + COSTS.template * skyPositions * spinDowns * orbits * columns;
}

function assertShortEnough(coherenceS: number, corner: Modulation, spanS: number): void {
  const mostS = Math.floor(Math.min(longestS(corner, ALLOWED), spanS));
  if (coherenceS <= mostS) return;
  const cause =
    mostS === Math.floor(spanS)
      ? "they are longer than the data"
      : mostS === ALLOWED.lengthS
        ? "longer ones are the ladder's"
        : `at ${corner.frequencyHz} Hz, its fastest signal changes its frequency too much within one`;
  throw new RangeError(
    `Segments of ${coherenceS} s are too long for this search: ${cause}. ` +
      (mostS >= MIN_COHERENCE_S
        ? `Give a coherence of ${mostS} s or less, or leave it to the preset.`
        : "Check the units of the period."),
  );
}

/**
 * The lengths that a band's first segments are chosen from, longest first.
 * @internal
 */
export function roundLengthsS(region: Region, band: number, spanS: number): number[] {
  const corner = fastestCorner({ ...region, frequencyHz: bandEdgesHz(band) });
  const mostS = Math.min(longestS(corner, CHOSEN), spanS / LEAST_SEGMENTS.first);
  return ROUND_LENGTHS_S.filter((lengthS) => lengthS <= Math.max(MIN_COHERENCE_S, mostS));
}

/**
 * A band's segments. Unless the settings give their length, it is the longest round one that the region allows and the effort pays for.
 * So a band costs about the same at any frequency, and a small region is searched deeper. The region's own frequencies play no part.
 * `cost` is the first stage's, by the model.
 * @internal
 */
export function chooseSegments(
  region: Region,
  band: number,
  data: SegmentedData,
  settings: Choices,
): Segments & { readonly cost: number } {
  const corner = fastestCorner({ ...region, frequencyHz: bandEdgesHz(band) });
  const costOf = (lengthS: number) =>
    firstStageCost(region, band, segmentsOf(corner, lengthS, data.spanS, settings), data, settings);
  const isPaidFor = (lengthS: number) => costOf(lengthS) <= settings.effort * effortCost(data.observedS);
  // Shorter segments have shorter blocks, and so cost more on the ladder. Past some length, that outweighs the smaller lattice.
  const totalOf = (lengthS: number) =>
    costOf(lengthS) +
    climbingCost(segmentsOf(corner, lengthS, data.spanS, settings).blockS, data.observedS) *
      CANDIDATES.perEffort *
      settings.effort;
  const lengthsS = roundLengthsS(region, band, data.spanS);
  const isBest = (lengthS: number, i: number) =>
    i === lengthsS.length - 1 || isPaidFor(lengthS) || totalOf(lengthsS[i + 1]!) > LEAST_SAVING * totalOf(lengthS);
  const coherenceS = settings.coherenceS ?? lengthsS.find(isBest)!;
  assertShortEnough(coherenceS, corner, data.spanS);
  return { ...segmentsOf(corner, coherenceS, data.spanS, settings), cost: costOf(coherenceS) };
}

/**
 * The segments in which to score some templates of one band.
 * @param coherenceS By default that of the last rung.
 * @internal
 */
export function segmentsToScore(
  templates: readonly Modulation[],
  spanS: number,
  coherenceS = lastLengthS(spanS),
): Segments {
  if (!(coherenceS >= MIN_COHERENCE_S && coherenceS < Infinity))
    throw new RangeError(
      `A template has a coherenceS of ${coherenceS}. Give ${MIN_COHERENCE_S} s or more, or none for the last rung.`,
    );
  const blockS = coherenceS / blocksOf(templates, coherenceS, 2);
  return { coherenceS, lastCoherenceS: coherenceS, blockS, oversampling: LEAST_OVERSAMPLING };
}

/**
 * How many of a band's templates climb.
 * @internal
 */
export function climbingCount({ candidates, effort }: Choices, templates: number): number {
  const chosen = Math.max(CANDIDATES.least, Math.min(CANDIDATES.perEffort * effort, CANDIDATES.share * templates));
  return Math.ceil(Math.min(templates, candidates ?? chosen));
}

/**
 * The cost of making one view's rows for one drift.
 * @internal
 */
export const mixingCost = (blockS: number, observedS: number, width: number): number =>
  (2 * (COSTS.mixed * width + COSTS.planned) * observedS) / blockS;

/**
 * The cost of one candidate on the ladder.
 * @internal
 */
export const climbingCost = (blockS: number, observedS: number): number => (COSTS.climbed * observedS) / blockS;

/**
 * What the first stage may cost at an effort of 1. A whole band then costs about as much.
 * @internal
 */
export const effortCost = (observedS: number): number => COST_PER_S * observedS;
