/**
 * The noise tail of the ladder's last rung. A candidate gets there through a chain of small random steps, so over the candidates that
 * climb, its Gaussian deviate is nearly normal, with a mean and a width that depend on the search. Both are taken from the highest maxima.
 */
import type { Trials } from "@skyhough/results";
import {
  chanceOfAny,
  deviateOf,
  logGaussianTail,
  logTail,
  MAXIMA_USED,
  MIN_MAXIMA,
  shapeInOneBand,
  whereFallsTo,
} from "./noise-law.js";

/** The share of the candidates that is refined on the second rung. Those that were cut before have no part in the tail's curvature. */
const CONTENDING = 0.025;
/** What a region leaves out is freed by about this many of the first stage's steps. */
const LEFT_OUT_STEPS = 0.3;
/** In a continuous field, the peaks above s in one step of each axis are this × s times the templates above s. */
const PEAKS_PER_STEP = 0.7;

/** The templates of a search that had the last rung's segments throughout. The ladder reaches fewer. */
export function lastRungTemplates({ templates, dimensions, ladder }: Trials): number {
  const growth = ladder!.lastCoherenceS / ladder!.coherenceS;
  return templates * growth ** dimensions * Math.max(1, LEFT_OUT_STEPS * growth) ** ladder!.freed;
}

/** The chance that the largest of `count` exponential values is over this share of their sum (Fisher 1929). */
function chanceOfShare(share: number, count: number): number {
  if (share * count <= 1) return 1;
  let [chance, ways] = [0, 1];
  for (let j = 1; j * share < 1; j++) {
    ways *= (count - j + 1) / j;
    chance += (j % 2 ? ways : -ways) * (1 - j * share) ** (count - 1);
  }
  return Math.max(0, Math.min(1, chance));
}

/** If every peak of the last rung were found. */
function upperBound(significance: number, trials: Trials): number {
  const peaks = Math.max(1, PEAKS_PER_STEP * significance) ** (trials.dimensions + trials.ladder!.freed);
  return chanceOfAny(logTail(significance, trials), lastRungTemplates(trials) * peaks);
}

/**
 * The chance that noise gives a search's loudest outlier this significance or more. It allows for the doubt in the tail's width, so it
 * falls only as a power far out. It is never above the chance for all peaks of the last rung.
 *
 * @param maxima The loudest outlier, whatever it is; and then the highest that no signal or line explains.
 */
export function ladderProbability(significance: number, maxima: readonly number[], trials: Trials): number {
  const [bound, shape] = [upperBound(significance, trials), shapeInOneBand(trials)];
  const deviates = maxima
    .toSorted((a, b) => b - a)
    .slice(1, MAXIMA_USED)
    .map((each) => deviateOf(each, shape));
  const anchor = deviates.pop()!;
  if (deviates.length + 2 < MIN_MAXIMA || !(deviates[0]! > anchor)) return bound;
  const count = deviates.length + 1;
  const anchorAt = whereFallsTo(
    Math.log(Math.min(0.5, (count + 0.5) / (CONTENDING * trials.ladder!.climbed))),
    logGaussianTail,
  );
  // With the right width, these are independent exponential values of mean 1.
  const excessOf = (deviate: number, perWidth: number) =>
    logGaussianTail(anchorAt) - logGaussianTail(anchorAt + Math.max(0, deviate - anchor) * perWidth);
  const othersAt = (perWidth: number) => deviates.reduce((sum, each) => sum + excessOf(each, perWidth), 0);
  // The largest of them has the harmonic number as its mean.
  const perWidth = whereFallsTo(Math.log(count) + 0.577 - count, (at) => -othersAt(Math.max(0, at)));
  const deviate = deviateOf(significance, shape);
  const own = excessOf(deviate, perWidth);
  // Maxima may lie close by chance, but their tail is no steeper than that of one template.
  const steepest = chanceOfAny(logGaussianTail(deviate) - logGaussianTail(anchor), count);
  return Math.min(bound, Math.max(steepest, chanceOfShare(own / (own + othersAt(perWidth)), count)));
}
