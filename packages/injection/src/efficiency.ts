import { logGaussianTail, templateThreshold } from "@skyhough/postprocess";
import type { DetectionRate, EfficiencyCurve, EfficiencyPoint, SensitivityFit, UpperLimit } from "@skyhough/results";
import { type Counts, type ProbitFit, probitFit } from "./probit-fit.js";

export const TARGET_EFFICIENCY = 0.95;
/** With fewer, one miss is more than 5%. */
export const MIN_INJECTIONS = 20;
const CURVE_POINTS = 41;
const ADDED_DEPTH_FACTOR = 1.25;
/** A normal variable passes this once in a thousand times. */
const Z_RARE = 3.09;

/** h₀ = 4π² G I ε f² / (c⁴ d), for I = 10³⁸ kg m², ε = 1, f = 1 Hz and d = 1 kpc. */
const UNIT_STRAIN = (4 * Math.PI ** 2 * 6.6743e-11 * 1e38) / (299_792_458 ** 4 * 3.0856775815e19);
const REACH_ELLIPTICITY = 1e-5;

export function detectionRate(detected: number, injections: number): DetectionRate {
  const efficiency = detected / injections;
  const variance = (efficiency * (1 - efficiency)) / injections;
  const centre = (detected + 0.5) / (injections + 1);
  const halfWidth = Math.sqrt(injections ** 2 * variance + 0.25) / (injections + 1);
  const interval = [Math.max(0, centre - halfWidth), Math.min(1, centre + halfWidth)] as const;
  return { injections, detected, efficiency, error: Math.sqrt(variance), interval };
}

const shown = (depth: number): number => +depth.toPrecision(3);
const percent = ({ efficiency }: DetectionRate): string => `${+(100 * efficiency).toFixed(1)}%`;

function isClearlyAbove(a: DetectionRate, b: DetectionRate): boolean {
  const pooled = (a.detected + b.detected) / (a.injections + b.injections);
  return (
    a.efficiency - b.efficiency > Z_RARE * Math.sqrt(pooled * (1 - pooled) * (1 / a.injections + 1 / b.injections))
  );
}

const showsSlope = (points: readonly EfficiencyPoint[]): boolean =>
  points.filter(({ efficiency }) => efficiency > 0 && efficiency < 1).length >= 2;

/** Why no curve may be fitted, if so. */
function problemOfPoints(points: readonly EfficiencyPoint[]): string | undefined {
  const thin = points.find(({ injections }) => injections < MIN_INJECTIONS);
  if (thin)
    return `${thin.injections} injections at depth ${shown(thin.depth)} are too few to show 95%. Use ${MIN_INJECTIONS} or more.`;
  const [first, last] = [points[0]!, points.at(-1)!];
  const better = points.find((point) => isClearlyAbove(point, first));
  if (better && first.efficiency < TARGET_EFFICIENCY)
    return `Louder injections are found less often: ${percent(first)} at depth ${shown(first.depth)}, and ${percent(better)} at ${shown(better.depth)}. Look for a veto that they fail.`;
  if (points.every(({ efficiency }) => efficiency < TARGET_EFFICIENCY))
    return `The depths do not bracket 95%: even at ${shown(first.depth)} the efficiency is ${percent(first)}. Add smaller depths.`;
  if (last.efficiency >= TARGET_EFFICIENCY)
    return `The depths do not bracket 95%: even at ${shown(last.depth)} the efficiency is ${percent(last)}. Add greater depths.`;
  if (!showsSlope(points))
    return "Fewer than two depths have both found and missed injections, which leaves the curve's slope open. Add depths where it falls.";
  return undefined;
}

/** χ² is a gamma variate of variance 2n and skewness √(8/n). */
const rareChiSquare = (freedom: number): number =>
  freedom +
  Math.sqrt(2 * freedom) * templateThreshold(Math.exp(logGaussianTail(Z_RARE)), { skewness: Math.sqrt(8 / freedom) });

function problemOfFit({ depth, interval, deviance }: ProbitFit, points: readonly Counts[]): string | undefined {
  if (depth < points[0]!.depth)
    return "The fit puts 95% before the first depth, and nothing is extrapolated. Add smaller depths.";
  if (depth > points.at(-1)!.depth)
    return "The fit puts 95% past the last depth, and nothing is extrapolated. Add greater depths.";
  if (!interval) return "The injections are too few to bound the 95% depth. Use more.";
  if (points.length > 2 && deviance > rareChiSquare(points.length - 2))
    return "The efficiencies do not follow a smooth fall. Look for loud injections that were missed, and use depths nearer to 95%.";
  return undefined;
}

/** What turns a limit's depths into amplitudes: its noise, raised by the calibration error, and the middle of its band. */
export const limitScale = ({
  sqrtSn,
  calibrationError = 0,
  bandHz,
}: Pick<UpperLimit, "sqrtSn" | "calibrationError" | "bandHz">): [sqrtSn: number, frequencyHz: number] => [
  (1 + calibrationError) * sqrtSn,
  (bandHz[0] + bandHz[1]) / 2,
];

/** A depth as an amplitude, an ellipticity and a distance. */
export function amplitudesAt(
  depth: number,
  [low, high]: readonly [number, number],
  sqrtSn: number,
  frequencyHz: number,
): Omit<SensitivityFit, "curve"> {
  const ellipticityAt1Kpc = sqrtSn / depth / (UNIT_STRAIN * frequencyHz ** 2);
  return {
    depth,
    depthInterval: [low, high],
    h0: sqrtSn / depth,
    h0Interval: [sqrtSn / high, sqrtSn / low],
    ellipticityAt1Kpc,
    reachKpc: REACH_ELLIPTICITY / ellipticityAt1Kpc,
  };
}

function sensitivityOf(fit: ProbitFit, points: readonly Counts[], sqrtSn: number, frequencyHz: number): SensitivityFit {
  const [first, last] = [points[0]!.depth, points.at(-1)!.depth];
  const depths = Array.from({ length: CURVE_POINTS }, (_, i) => first + ((last - first) * i) / (CURVE_POINTS - 1));
  return {
    ...amplitudesAt(fit.depth, fit.interval!, sqrtSn, frequencyHz),
    curve: depths.map((depth) => ({ depth, efficiency: fit.efficiencyAt(depth) })),
  };
}

/** The points up to the first below one half. Further out the curve has another shape, which must not pull on the 95% depth. */
function upperPart(points: readonly EfficiencyPoint[]): readonly EfficiencyPoint[] {
  const end = points.findIndex(
    ({ efficiency }, i) => efficiency < 0.5 && problemOfPoints(points.slice(0, i + 1)) === undefined,
  );
  return end < 0 ? points : points.slice(0, end + 1);
}

/**
 * Efficiencies with their errors, and the depth and h₀ at which they pass 95%. Where the counts do not fix that, it gives the
 * reason and no fit.
 *
 * @param sqrtSn What turns a depth into h₀, in 1/√Hz.
 * @param frequencyHz What turns h₀ into an ellipticity.
 */
export function efficiencyCurve(counts: readonly Counts[], sqrtSn: number, frequencyHz: number): EfficiencyCurve {
  if (counts.length === 0) throw new RangeError("There are no counts to fit. Give those of at least one depth.");
  const points = counts
    .map(({ depth, detected, injections }) => ({ depth, h0: sqrtSn / depth, ...detectionRate(detected, injections) }))
    .sort((a, b) => a.depth - b.depth);
  const early = problemOfPoints(points);
  if (early) return { points, fit: null, problem: early };
  const used = upperPart(points);
  const fit = probitFit(used);
  const problem = problemOfFit(fit, used) ?? null;
  return { points, fit: problem ? null : sensitivityOf(fit, used, sqrtSn, frequencyHz), problem };
}

/** The depth that is most likely to mend a curve without a fit. A slow fall puts 95% before a first depth at which none was missed. */
export function nextDepth({ points }: EfficiencyCurve): number {
  const [first, last] = [points[0]!, points.at(-1)!];
  if (last.efficiency >= 0.8) return last.depth * ADDED_DEPTH_FACTOR;
  if (first.efficiency < 1 || showsSlope(points)) return first.depth / ADDED_DEPTH_FACTOR;
  const below = points.findIndex(({ efficiency }) => efficiency < TARGET_EFFICIENCY);
  return Math.sqrt(points[below - 1]!.depth * points[below]!.depth);
}
