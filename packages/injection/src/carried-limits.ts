/** Limits of quiet bands that had no injections, from their predicted depths and the injections in other quiet bands. */
import type { UpperLimit } from "@skyhough/results";
import { sum } from "simple-statistics";
import { amplitudesAt, limitScale } from "./efficiency.js";

/** A band takes its calibration from this many of the nearest. */
const NEAREST = 5;
/** In the log of the depth: what the prediction misses from band to band, even where a few calibrations agree by chance. */
const LEAST_SCATTER = 0.02;
/** A 95% interval reaches this many deviations each way. */
const INTERVAL_DEVIATIONS = 1.96;

export const NOT_CARRIED =
  "It had no injections, and no quiet band of its region has a limit to carry over. Raise calibration-bands, or injections.";

/** The log of the measured depth over the predicted, and its variance. */
function calibrationOf({ fit, predictedDepth }: UpperLimit): { logRatio: number; variance: number } {
  const [low, high] = fit!.depthInterval;
  return {
    logRatio: Math.log(fit!.depth / predictedDepth!),
    variance: (Math.log(high / low) / (2 * INTERVAL_DEVIATIONS)) ** 2,
  };
}

function carried(limit: UpperLimit, measured: readonly UpperLimit[]): UpperLimit {
  const apartHz = ({ bandHz }: UpperLimit) => Math.abs(bandHz[0] - limit.bandHz[0]);
  const nearest = measured
    .toSorted((a, b) => apartHz(a) - apartHz(b))
    .slice(0, NEAREST)
    .map(calibrationOf);
  if (nearest.length === 0) return limit;
  const weight = sum(nearest.map(({ variance }) => 1 / variance));
  const logRatio = sum(nearest.map((each) => each.logRatio / each.variance)) / weight;
  // The scatter between bands that the injections' own errors do not explain, after DerSimonian and Laird.
  const chiSquared = sum(nearest.map((each) => (each.logRatio - logRatio) ** 2 / each.variance));
  const between = nearest.length > 1 ? (chiSquared / (nearest.length - 1) - 1) * (nearest.length / weight) : 0;
  const reach = INTERVAL_DEVIATIONS * Math.sqrt(1 / weight + Math.max(LEAST_SCATTER ** 2, between));
  const depth = limit.predictedDepth! * Math.exp(logRatio);
  const interval = [depth * Math.exp(-reach), depth * Math.exp(reach)] as const;
  return { ...limit, fit: { ...amplitudesAt(depth, interval, ...limitScale(limit)), curve: [] }, problem: null };
}

/**
 * Gives a limit to each band that `upperLimit` left to its prediction. That is scaled as the nearest quiet bands with injections were.
 * @param limits Of one region's bands.
 */
export function carryLimits(limits: readonly UpperLimit[]): UpperLimit[] {
  const quiet = limits.filter(({ predictedDepth }) => predictedDepth !== undefined);
  const measured = quiet.filter(({ fit, points }) => fit && points.length > 0);
  return limits.map((limit) =>
    limit.predictedDepth !== undefined && limit.points.length === 0 ? carried(limit, measured) : limit,
  );
}
