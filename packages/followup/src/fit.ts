/** From a point to the nearest peak, at one length of segment. */
import { moved } from "./coordinates.js";
import { cholesky, type Matrix, quadratic, solveUpper } from "./matrix.js";
import type { Star } from "./nodes.js";
import { type Posterior, type Problem, posteriorAround } from "./posterior.js";
import { bestOf, type Random, type Walker } from "./sampler.js";

/** What long work needs beside its problem. */
export interface Run {
  readonly random: Random;
  /** Lets other events in, and throws if the work has been aborted. */
  pause(): Promise<void>;
}

export type Spot = Pick<Walker, "point" | "logDensity">;

/** A gain in the log-density that is worth new blocks. */
const WORTHWHILE = 0.5;
/** A peak that is higher by this much is another peak. */
export const DECISIVE = 3;
const MAX_STEP_MISMATCH = 0.5;
const MAX_ASCENTS = 8;
const MAX_CENTRINGS = 4;

export const spotAt = ({ logDensity }: Posterior, point: Float64Array): Spot => ({
  point,
  logDensity: logDensity(point),
});

export const originOf = (posterior: Posterior): Spot => spotAt(posterior, new Float64Array(posterior.precision.length));

/** One of Newton's steps uphill, with the Fisher matrix for the curvature. */
function ascent(posterior: Posterior, lower: Matrix, from: Spot): Spot {
  const unwhitened = (whitened: Float64Array) => solveUpper(lower, whitened, whitened);
  const along = (step: Float64Array, length: number) =>
    spotAt(
      posterior,
      from.point.map((value, i) => value + length * step[i]!),
    );
  const gradient = from.point.map((_, axis) => {
    const unit = unwhitened(from.point.map((_, i) => Number(i === axis)));
    const slope = along(unit, 0.5).logDensity - along(unit, -0.5).logDensity;
    return Number.isFinite(slope) ? slope : 0;
  });
  const step = unwhitened(gradient);
  const mismatch = quadratic(posterior.metric, step);
  const longest = Math.min(2, Math.sqrt(MAX_STEP_MISMATCH / Math.abs(mismatch)));
  return bestOf([from, ...[1, 1 / 2, 1 / 4, 1 / 16].map((share) => along(step, share * longest))]);
}

export function peakOf(posterior: Posterior, start: Spot): Spot {
  const lower = cholesky(posterior.precision);
  let peak = start;
  for (let step = 0, gain = Infinity; step < MAX_ASCENTS && gain > WORTHWHILE / 5; step++) {
    const next = ascent(posterior, lower, peak);
    [peak, gain] = [next, next.logDensity - peak.logDensity];
  }
  return peak;
}

export const starOf = (posterior: Posterior, { point }: Spot): Star => moved(posterior.star, posterior.termsAt(point));

/** The posterior around the nearest peak. Each move is followed by new blocks, so its own star's statistics are exact. */
export async function climb(problem: Problem, start: Posterior, run: Run): Promise<Posterior> {
  let posterior = start;
  for (let centring = 0; centring < MAX_CENTRINGS; centring++) {
    await run.pause();
    const origin = originOf(posterior);
    const peak = peakOf(posterior, origin);
    if (peak.logDensity - origin.logDensity < WORTHWHILE) break;
    const next = posteriorAround(problem, starOf(posterior, peak));
    if (next.height < posterior.height - DECISIVE) break;
    posterior = next;
  }
  return posterior;
}
