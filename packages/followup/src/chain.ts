/** The last chain, which samples the posterior of a star's phase. */
import { climb, DECISIVE, originOf, type Run, starOf } from "./fit.js";
import { cholesky, combined, type Matrix, scaled, whitenedSquare } from "./matrix.js";
import type { Star } from "./nodes.js";
import { type Posterior, type Problem, posteriorAround } from "./posterior.js";
import {
  advance,
  bestOf,
  differentialMove,
  type Ensemble,
  normalPoint,
  type Random,
  redrawingMove,
  splitRHat,
  type Walker,
} from "./sampler.js";

/** The points of the cold walkers, after their burn-in. */
export interface Chain {
  readonly posterior: Posterior;
  readonly points: readonly Float64Array[];
  readonly converged: boolean;
}

const WALKERS = 16;
const BETAS = [1, 0.4, 0.16];
/** What is left at an infinite temperature is a normal distribution this many times wider than the peak. */
const BASE_WIDTH = 6;
const CHECK_EVERY_STEPS = 50;
/** With 32 half-paths, this takes about 500 independent points. */
const MAX_R_HAT = 1.03;

function ensembleOf(posterior: Posterior, random: Random): Ensemble {
  const precision = scaled(BASE_WIDTH ** -2, posterior.precision);
  const base = cholesky(precision);
  const walkerAt = (point: Float64Array): Walker => ({
    point,
    logDensity: posterior.logDensity(point),
    logBase: -whitenedSquare(base, point) / 2,
  });
  const draw = (lower: Matrix, scale: number): Walker => {
    const walker = walkerAt(normalPoint(lower, random).map((value) => scale * value));
    return walker.logDensity > -Infinity ? walker : draw(lower, 0.8 * scale);
  };
  const levels = BETAS.map((beta) => {
    const lower = cholesky(combined(beta, posterior.precision, 1 - beta, precision));
    const walkers = Array.from({ length: WALKERS }, () => draw(lower, 1));
    return { beta, moves: [redrawingMove(lower), differentialMove], walkers };
  });
  return { walkerAt, levels };
}

/** Samples until the chain has converged, or for `maxSteps`. A chain that finds a higher peak starts again from it. */
export async function sample(problem: Problem, start: Star, maxSteps: number, run: Run): Promise<Chain> {
  const posterior = await climb(problem, posteriorAround(problem, start), run);
  const ensemble = ensembleOf(posterior, run.random);
  const steps: Walker[][] = [];
  const kept = () => steps.slice(steps.length >> 2);
  const peakDensity = originOf(posterior).logDensity;
  let converged = false;
  while (!converged && steps.length < maxSteps) {
    advance(ensemble, run.random);
    steps.push([...ensemble.levels[0]!.walkers]);
    await run.pause();
    if (steps.length % CHECK_EVERY_STEPS > 0 && steps.length < maxSteps) continue;
    const best = bestOf(steps.flat());
    const isElsewhere = best.logDensity > peakDensity + DECISIVE;
    if (isElsewhere && steps.length < maxSteps)
      return sample(problem, starOf(posterior, best), maxSteps - steps.length, run);
    converged = !isElsewhere && splitRHat(kept()) < MAX_R_HAT;
  }
  return { posterior, points: kept().flatMap((walkers) => walkers.map(({ point }) => point)), converged };
}
