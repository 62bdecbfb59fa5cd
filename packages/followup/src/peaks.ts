/** The peaks that may be the signal's, carried from rung to rung. Gaps and short runs split a posterior into several. */
import { climb, DECISIVE, originOf, peakOf, type Run, type Spot, spotAt, starOf } from "./fit.js";
import { cholesky, combined, type Matrix, scaled, whitenedSquare } from "./matrix.js";
import type { Star } from "./nodes.js";
import { type Posterior, type Problem, posteriorAround } from "./posterior.js";
import { normalPoint } from "./sampler.js";
import { scoutingPower } from "./scout.js";
import { slipsOf } from "./slips.js";
import { logTemplates } from "./trials.js";

/** Where a signal may lie: a normal distribution about a posterior's own star. */
export interface Box {
  readonly around: Posterior;
  readonly precision: Matrix;
  /** Points outside it that are tried too. */
  readonly aliases?: readonly Float64Array[];
}

/** A posterior has longer tails than its Fisher matrix says. */
const WIDENING = 1.5;
/** A lattice's best template may lie this mismatch from its signal, along each axis: a bin in all. */
const OUTLIER_MISMATCH = 0.5;
/** Along each axis. */
const SIDE_PEAK_MISMATCH = 0.2;
/** The signal may be in a box's thin outskirts. */
const DRAWS_PER_TEMPLATE = 5;
const MAX_DRAWS = 1000;
/** How far each round of draws lies from the best of the last, as the mismatch along each axis. */
const REACHES = [Infinity, 0.3, 0.2, 0.1, 0.1, 0.05];
/** The best draws of a box that are taken to their peaks. */
const STARTS = 24;
const MAX_PEAKS = 6;
/** Peaks this many standard deviations apart are two. */
const APART = 6;
/** A peak that is lower than the best by less than this may yet be the signal's. */
const RIVAL_MARGIN = 12;

/** Where a lower rung's peak leaves the signal. */
export const boxAbove = (problem: Problem, { star, precision }: Posterior): Box => ({
  around: posteriorAround(problem, star),
  precision: scaled(WIDENING ** -2, precision),
});

/** What noise could have made may be a side peak or a partial match, so its box is searched at twice its width too. */
export const withOutskirts = (box: Box): Box[] => [
  box,
  { around: box.around, precision: scaled(1 / 4, box.precision) },
];

const boxAtPeak = (around: Posterior): Box => ({ around, precision: scaled(WIDENING ** -2, around.precision) });

/** Gaps and the antenna patterns give a peak neighbours of nearly its height. They lie a cell or two away, far outside its own width. */
const boxOfSidePeaks = ({ coherenceS }: Problem, around: Posterior): Box => ({
  around,
  precision: combined(1, around.priorPrecision, 1 / SIDE_PEAK_MISMATCH, around.metric),
  aliases: slipsOf(around, coherenceS),
});

/** So far from a template, only the rough likelihood holds. */
function boxAtTemplate({ data }: Problem, exact: Posterior): Box {
  const power = scoutingPower(data, exact.star, exact.loudness.variance);
  return {
    around: { ...exact, logDensity: (point) => exact.logDensity(point, power) },
    precision: combined(1, exact.priorPrecision, 1 / OUTLIER_MISMATCH, exact.metric),
  };
}

/**
 * Around the outlier, and across the ecliptic, where the Earth's orbit gives the same Doppler shift.
 * @param isAtPeak Whether a search has taken it to its peak already.
 */
export function firstBoxes(problem: Problem, isAtPeak: boolean): Box[] {
  const own = posteriorAround(problem, problem.outlier);
  const sides = [own, posteriorAround(problem, own.mirrored())];
  return isAtPeak
    ? sides.map(boxAtPeak)
    : [boxAtPeak(own), ...sides.flatMap((side) => withOutskirts(boxAtTemplate(problem, side)))];
}

const drawsFor = ({ around, precision }: Box): number => DRAWS_PER_TEMPLATE * Math.exp(logTemplates(precision, around));

export const isAffordable = (box: Box): boolean => drawsFor(box) <= MAX_DRAWS;

/** The best spots that lie further apart than 1, in the metric that `precision` gives. */
function bestApart(precision: Matrix, spots: readonly Spot[], count: number): Spot[] {
  const [lower, chosen]: [Matrix, Spot[]] = [cholesky(precision), []];
  for (const spot of spots.toSorted((a, b) => b.logDensity - a.logDensity)) {
    if (chosen.length === count || spot.logDensity === -Infinity) break;
    const offsetOf = ({ point }: Spot) => point.map((value, i) => value - spot.point[i]!);
    if (chosen.every((other) => whitenedSquare(lower, offsetOf(other)) > 1)) chosen.push(spot);
  }
  return chosen;
}

/** Points from which to climb. It draws all over a box, and then around the best that lie apart, as a peak has wide flanks. */
async function startsIn(box: Box, run: Run): Promise<Spot[]> {
  const [{ around, precision }, count] = [box, Math.min(MAX_DRAWS, drawsFor(box))];
  let best = [originOf(around)];
  for (const mismatch of REACHES) {
    const [lower, draws] = [cholesky(combined(1, precision, 1 / mismatch, around.metric)), [...best]];
    for (let i = 0; i < count; i++) {
      const { point } = best[i % best.length]!;
      draws.push(
        spotAt(
          around,
          normalPoint(lower, run.random).map((offset, axis) => point[axis]! + offset),
        ),
      );
      if (i % 64 === 0) await run.pause();
    }
    best = bestApart(combined(1, around.priorPrecision, 1, around.metric), draws, STARTS);
  }
  return best;
}

/** A box's highest peaks, each with about its height. */
async function topsIn(box: Box, run: Run) {
  const { around, aliases = [] } = box;
  const origin = originOf(around);
  const slips = aliases.map((point) => spotAt(around, point)).sort((a, b) => b.logDensity - a.logDensity);
  const starts = [origin, ...(await startsIn(box, run)), ...slips.slice(0, 2 * STARTS)];
  const peaks: Spot[] = [];
  for (const start of starts.filter(({ logDensity }) => logDensity > -Infinity)) {
    await run.pause();
    peaks.push(peakOf(around, start));
  }
  const tops = bestApart(scaled(APART ** -2, around.precision), peaks, MAX_PEAKS);
  return tops
    .filter(({ logDensity }) => logDensity > tops[0]!.logDensity - RIVAL_MARGIN)
    .map((top): { star: Star; height: number } => ({
      star: starOf(around, top),
      height: around.height + top.logDensity - origin.logDensity,
    }));
}

/** The distinct peaks in some boxes, or among those already found, that rival the best, best first. */
export async function peaksIn(
  problem: Problem,
  boxes: readonly Box[],
  run: Run,
  found: readonly Posterior[] = [],
): Promise<Posterior[]> {
  const tops = [];
  for (const box of boxes) tops.push(...(await topsIn(box, run)));
  const peaks = [...found];
  const isNew = (star: Star, known: readonly Posterior[]) =>
    known.every((other) => other.distance(other.star, star) > APART);
  for (const { star } of tops.sort((a, b) => b.height - a.height))
    if (peaks.length < found.length + MAX_PEAKS && isNew(star, peaks))
      peaks.push(await climb(problem, posteriorAround(problem, star), run));
  const chosen: Posterior[] = [];
  for (const peak of peaks.sort((a, b) => b.height - a.height))
    if (peak.height > peaks[0]!.height - RIVAL_MARGIN && isNew(peak.star, chosen)) chosen.push(peak);
  return chosen.slice(0, MAX_PEAKS);
}

/** The same, going on from each best peak to its side peaks, until none is higher. */
export async function highestPeaks(problem: Problem, boxes: readonly Box[], run: Run): Promise<Posterior[]> {
  let peaks = await peaksIn(problem, boxes, run);
  for (let height = -Infinity; peaks[0]!.height > height + DECISIVE; ) {
    height = peaks[0]!.height;
    peaks = await peaksIn(problem, [boxOfSidePeaks(problem, peaks[0]!)], run, peaks);
  }
  return peaks;
}
