/** The chance that noise gives one template, or one coincident pair, a significance. */
import type { NoiseLaw, NoiseShape } from "@skyhough/results";
import normalLogCdf from "@stdlib/stats-base-dists-normal-logcdf";

/**
 * A noise tail rests on up to this many maxima. More would reach down to where batches merge, or where the ladder's cuts act.
 * @internal
 */
export const MAXIMA_USED = 6;
export const MIN_MAXIMA = 4;

/** Below these, rounding would swamp the saddlepoint's corrections, which vanish there. */
const MIN_SKEWNESS = 1e-5;
const MIN_SIGNIFICANCE = 1e-2;
const PAIR_SLICES = 100;
/** Tracks whose skewness is within this factor share one shape. */
const SAME_SHAPE = 1.2;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/**
 * ln P(Z > z) for a Gaussian, however far out.
 * @internal
 */
export const logGaussianTail = (z: number): number => normalLogCdf(-z, 0, 1);

/** ln Σ exp, without underflow. */
function logSum(logs: readonly number[]): number {
  const largest = Math.max(...logs);
  return largest === -Infinity ? largest : largest + Math.log(sum(logs.map((each) => Math.exp(each - largest))));
}

/** A gamma variate less its mean, whose cumulants are κₙ = (n − 1)! × variance × scaleⁿ⁻². */
interface Gamma {
  readonly variance: number;
  readonly scale: number;
}

/**
 * Summed power is a sum of exponential values whose scales differ, by the weights and by the noise of each median. The far
 * tail comes from the largest. Skewness and kurtosis give the scales' mean and spread; these two gammas are the Gauss
 * quadrature of a log-normal distribution that has those.
 */
function gammasOf({ skewness, kurtosis }: Required<NoiseShape>): [Gamma, Gamma] {
  const spread = Math.max(1, kurtosis / (1.5 * skewness ** 2));
  const middle = (spread * (spread + 1)) / 2;
  const half = Math.sqrt(middle ** 2 - spread ** 2);
  const variance = half > 0 ? (1 - middle + half) / (2 * half) : 0;
  return [
    { variance: 1 - variance, scale: ((middle - half) * skewness) / 2 },
    { variance, scale: ((middle + half) * skewness) / 2 },
  ];
}

/**
 * The skewness that a shape is taken to have. With too little for its kurtosis, the tail would rest on a sliver of a gamma, where
 * a saddlepoint fails. Sums of power have enough. Other shapes, such as symmetric ones, are given more, and so err high.
 */
const usedSkewness = ({ skewness, kurtosis = 0 }: NoiseShape): number =>
  Math.max(skewness, kurtosis > 0 ? Math.sqrt(kurtosis / 1.5 / (1 + Math.min(0.5, 1 / kurtosis))) : 0);

/** The Gaussian deviate that is as rare as a significance: Barndorff-Nielsen's r*, at the saddlepoint t. */
export function deviateOf(significance: number, given: NoiseShape): number {
  const shape = { skewness: usedSkewness(given), kurtosis: given.kurtosis ?? 0 };
  if (!(shape.skewness > MIN_SKEWNESS && Number.isFinite(significance))) return significance;
  if (Math.abs(significance) < MIN_SIGNIFICANCE) return significance + shape.skewness / 6;
  const [a, b] = gammasOf(shape);
  const square = a.variance * b.scale + b.variance * a.scale + significance * a.scale * b.scale;
  // No sum of power is below 0.
  if (square <= 0) return -Infinity;
  const linear = 1 + significance * (a.scale + b.scale);
  const t = (2 * significance) / (linear + Math.sqrt(linear ** 2 - 4 * square * significance));
  const generating = ({ variance, scale }: Gamma) => (-variance * (Math.log1p(-scale * t) + scale * t)) / scale ** 2;
  const curvature = ({ variance, scale }: Gamma) => variance / (1 - scale * t) ** 2;
  const root = Math.sign(t) * Math.sqrt(2 * (t * significance - generating(a) - generating(b)));
  return root + Math.log((t * Math.sqrt(curvature(a) + curvature(b))) / root) / root;
}

const shapesOf = ({ skewness, kurtosis, others = [] }: NoiseLaw) => [
  { skewness, kurtosis, share: 1 - sum(others.map(({ share }) => share)) },
  ...others,
];

/** ln P(S > s) for one template. */
export const logTail = (significance: number, law: NoiseLaw): number =>
  logSum(shapesOf(law).map((shape) => Math.log(shape.share) + logGaussianTail(deviateOf(significance, shape))));

/**
 * The shape of the tail above a band's own maxima. What a law has beyond one gamma's tail comes from rare loud cells and low
 * medians. All of a band's templates share those, so its maxima have measured them already.
 */
export function shapeInOneBand(law: NoiseLaw): NoiseShape {
  // A track that is masked from end to end has no shape, and no maximum.
  const shapes = shapesOf(law).filter(({ skewness, kurtosis }) => skewness !== 0 || kurtosis);
  const total = sum(shapes.map(({ share }) => share));
  return { skewness: sum(shapes.map((shape) => (usedSkewness(shape) * shape.share) / total)) };
}

/** ln P((A + B)/2 > s) for two independent templates that are both above `floor`: both pass s, or one makes up for the other. */
export function logPairTail(significance: number, floor: number, law: NoiseLaw): number {
  if (significance <= floor) return 0;
  const [both, step] = [2 * logTail(significance, law), (significance - floor) / PAIR_SLICES];
  const edges = Array.from({ length: PAIR_SLICES + 1 }, (_, i) => logTail(floor + i * step, law));
  const terms = edges.slice(1).map((upper, i) => {
    const inSlice = edges[i]! + Math.log(-Math.expm1(Math.min(0, upper - edges[i]!)));
    return Math.LN2 + inSlice + logTail(2 * significance - floor - (i + 0.5) * step, law);
  });
  return logSum([both, ...terms]) - 2 * edges[0]!;
}

/** Where a falling function of the significance, or of a deviate, passes `value`. */
export function whereFallsTo(value: number, falling: (at: number) => number): number {
  let [low, high] = [-10, 10];
  while (falling(high) > value) [low, high] = [high, 2 * high];
  while (high - low > 1e-10 * Math.max(1, high)) {
    const middle = (low + high) / 2;
    if (falling(middle) > value) low = middle;
    else high = middle;
  }
  return high;
}

/** The significance that noise gives to this share of all templates. A toplist that holds that share ends there. */
export const templateThreshold = (share: number, law: NoiseLaw): number =>
  whereFallsTo(Math.log(share), (significance) => logTail(significance, law));

/** The law of a search's templates, from the shapes of an even sample of them. */
export function lawOfSample(shapes: readonly Required<NoiseShape>[]): NoiseLaw {
  const groups: Required<NoiseShape>[][] = [];
  for (const shape of shapes.toSorted((a, b) => a.skewness - b.skewness)) {
    const last = groups.at(-1);
    if (last && shape.skewness <= SAME_SHAPE * last[0]!.skewness) last.push(shape);
    else groups.push([shape]);
  }
  const meanOf = (group: readonly Required<NoiseShape>[]): NoiseShape => ({
    skewness: sum(group.map(({ skewness }) => skewness)) / group.length,
    kurtosis: sum(group.map(({ kurtosis }) => kurtosis)) / group.length,
  });
  const [most, ...rest] = groups.sort((a, b) => b.length - a.length);
  const others = rest.map((group) => ({ share: group.length / shapes.length, ...meanOf(group) }));
  return { ...meanOf(most!), ...(others.length > 0 && { others }) };
}

/** 1 − (1 − p)ⁿ. */
export const chanceOfAny = (logChance: number, count: number): number =>
  -Math.expm1(count * Math.log1p(-Math.exp(Math.min(0, logChance))));
