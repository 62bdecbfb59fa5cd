/** The chance that noise alone reaches a significance anywhere in a band's search, and its inverse. */

import type { NoiseTail, Trials } from "@skyhough/results";
import { type Bank, bankCounts, type Range } from "@skyhough/template-bank";
import { ladderProbability, lastRungTemplates } from "./ladder-tail.js";
import {
  chanceOfAny,
  deviateOf,
  logGaussianTail,
  logPairTail,
  logTail,
  MAXIMA_USED,
  MIN_MAXIMA,
  shapeInOneBand,
  templateThreshold,
  whereFallsTo,
} from "./noise-law.js";

/** Tracks that are nearer than this, in the root mean square, share so many cells that their maxima rise and fall together. */
export const MAXIMA_APART_BINS = 1.5;
/** Below this Gaussian deviate, a search is too small for its maxima to be in the tail. */
const MIN_ANCHOR = 2;
const MIN_NOISE_LEVEL = 3;
const STRICT_PROBABILITY = 0.01;

/** How many parameters a bank searches. */
export function dimensionsOf(bank: Bank): number {
  const { frequencyBins, skyPositions, spinDowns, orbits } = bankCounts(bank);
  const isFree = (range?: Range) => !range || range[0] < range[1];
  const { asiniS, periodS, tascGps, eccentricity = [0, 0], argpRad } = bank.region.orbit ?? {};
  const orbital = [asiniS, periodS, tascGps, ...(eccentricity[1] > 0 ? [eccentricity, argpRad] : [])].filter(isFree);
  const others = [frequencyBins, skyPositions, skyPositions, spinDowns].filter((count) => count > 1);
  return others.length + (orbits > 1 ? orbital.length : 0);
}

/** Those of a search's maxima that its noise tail rests on, falling. */
export const highestMaxima = (maxima: readonly number[]): number[] =>
  maxima.toSorted((a, b) => b - a).slice(0, MAXIMA_USED);

/**
 * Of the templates along one axis that pass a level, the share that are peaks. Tracks take whole bins, so the significance
 * moves from one template to the next as a random walk does; y is half the level times a step's deviation. This is 2y² ν(2y),
 * with Siegmund and Yakir's form of ν.
 */
function peakShare(y: number): number {
  const below = -Math.expm1(logGaussianTail(y));
  return (2 * y * (below - 0.5)) / (y * below + Math.exp(-(y * y) / 2) / Math.sqrt(2 * Math.PI));
}

/**
 * A higher peak is narrower, so peaks thin out more slowly than templates: by this factor, at a deviate that is `ratio` times
 * the anchor's. `share`, the peaks for each template at the anchor, tells how fine the grid is. On a coarse one every
 * template is a peak already. Off the grid, peaks go as a power of the height for each dimension.
 */
function peakGain(ratio: number, share: number, { dimensions, refined }: Trials): number {
  if (refined) return ratio ** dimensions;
  if (share >= 1 || dimensions === 0) return 1;
  const perAxis = share ** (1 / dimensions);
  const y = whereFallsTo(-perAxis, (at) => -peakShare(Math.max(0, at)));
  return (peakShare(ratio * y) / perAxis) ** dimensions;
}

/** The significance that one of the templates passes in noise, on average, and at least 3. The loudest is usually lower. */
export const noiseLevel = (trials: Trials): number =>
  Math.max(
    MIN_NOISE_LEVEL,
    templateThreshold(1 / Math.max(2, trials.ladder ? lastRungTemplates(trials) : trials.templates), trials),
  );

/**
 * The chance that noise alone gives this significance or more, from the search's own batch maxima (after Tenorio, Modafferi,
 * Keitel and Sintes, arXiv:2111.12032). Above the lowest of those, the others are independent draws from a tail whose shape is
 * known, so only its height comes from the data. With fewer than four maxima, or low ones, this gives an upper bound: the chance if all
 * templates were independent.
 *
 * @param maxima The highest significances of batches of templates that share no cause, such as clusters, without signals
 * or lines. Only the highest six are used, and none of those may be missing. With a ladder, the tail's width comes from
 * the data too.
 */
export function falseAlarmProbability(significance: number, maxima: readonly number[], trials: Trials): number {
  const { templates, pairs, ladder } = trials;
  if (ladder) return ladderProbability(significance, maxima, trials);
  if (pairs) return -Math.expm1(-pairs.count * Math.exp(logPairTail(significance, pairs.floor, trials)));
  const highest = highestMaxima(maxima);
  const anchor = highest.at(-1) ?? 0;
  const shape = shapeInOneBand(trials);
  const anchorDeviate = deviateOf(anchor, shape);
  if (highest.length < MIN_MAXIMA || anchorDeviate < MIN_ANCHOR)
    return chanceOfAny(logTail(significance, trials), templates);
  if (significance <= anchor) return 1;
  const [deviate, logAnchor] = [deviateOf(significance, shape), logGaussianTail(anchorDeviate)];
  const gain = peakGain(deviate / anchorDeviate, (highest.length - 0.5) / templates / Math.exp(logAnchor), trials);
  return chanceOfAny(logGaussianTail(deviate) - logAnchor + Math.log(gain), highest.length - 1);
}

/** The significance that noise passes with this probability in any of some searches: bands, say, or parts of the sky. */
export function falseAlarmThreshold(probability: number, tails: readonly NoiseTail[]): number {
  if (!(probability > 0 && probability < 1 && tails.length > 0))
    throw new RangeError(
      `A probability of ${probability} in ${tails.length} searches has no threshold. Give one between 0 and 1, and a search's noise tails.`,
    );
  const expected = (at: number) =>
    tails.reduce((sum, tail) => sum - Math.log1p(-falseAlarmProbability(at, tail.maxima, tail)), 0);
  return whereFallsTo(-Math.log1p(-probability), expected);
}

/**
 * What the loudest outlier of noise stays below in 99% of whole bands, from the tails of this share of one.
 * @internal
 */
export const strictThreshold = (tails: readonly NoiseTail[], share = 1): number =>
  falseAlarmThreshold(1 - (1 - STRICT_PROBABILITY) ** share, tails);
