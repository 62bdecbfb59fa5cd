/**
 * The statistic is β = Σ |Fa|² + |Fb|² over half-overlapped segments. In noise, the two sums of one hop have the covariance
 * N = [A C; C B], and β is a quadratic form whose matrix is N times (1, 2, 1) over neighbouring hops. Its cumulants are traces of that.
 */
import type { AntennaPatterns } from "@skyhough/ephemeris";
import { type Blocks, firstRowOf, hopCount } from "./blocks.js";

/**
 * A, B and C of each hop, as [hop, 3], with an empty hop before and after.
 * @internal
 */
export function hopMatrices(
  blocks: Pick<Blocks, "rowEnds">,
  hop: number,
  { plus, cross }: AntennaPatterns,
  variances: ArrayLike<number>,
): Float64Array {
  const matrices = new Float64Array(3 * (hopCount(blocks, hop) + 2));
  for (let at = 3, row = 0; row < plus.length; at += 3) {
    let aa = 0;
    let bb = 0;
    let ab = 0;
    for (const end = firstRowOf(blocks, hop, at / 3); row < end; row++) {
      aa += variances[row]! * plus[row]! * plus[row]!;
      bb += variances[row]! * cross[row]! * cross[row]!;
      ab += variances[row]! * plus[row]! * cross[row]!;
    }
    matrices[at] = aa;
    matrices[at + 1] = bb;
    matrices[at + 2] = ab;
  }
  return matrices;
}

/**
 * The deviation of β in noise.
 * @internal
 */
export function deviationOf(matrices: Float64Array): number {
  let variance = 0;
  for (let at = 3; at < matrices.length; at++)
    variance += (at % 3 === 2 ? 2 : 1) * matrices[at]! * (4 * matrices[at]! + 2 * matrices[at - 3]!);
  return Math.sqrt(variance);
}

type Matrix = readonly [number, number, number, number];

const times = (a: Matrix, b: Matrix): Matrix => [
  a[0] * b[0] + a[1] * b[2],
  a[0] * b[1] + a[1] * b[3],
  a[2] * b[0] + a[3] * b[2],
  a[2] * b[1] + a[3] * b[3],
];

function trace(...factors: Matrix[]): number {
  const [first, , , last] = factors.reduce(times);
  return first + last;
}

/**
 * The skewness and the excess kurtosis of β in noise: κₙ = (n − 1)! tr Mⁿ, summed over the closed walks among hops.
 * @internal
 */
export function shapeOf(matrices: Float64Array): { skewness: number; kurtosis: number } {
  const at = (hop: number): Matrix => [
    matrices[3 * hop]!,
    matrices[3 * hop + 2]!,
    matrices[3 * hop + 2]!,
    matrices[3 * hop + 1]!,
  ];
  let [third, fourth] = [0, 0];
  for (let hop = 1; hop < matrices.length / 3 - 1; hop++) {
    const [before, n, next] = [at(hop - 1), at(hop), at(hop + 1)];
    third += 8 * trace(n, n, n) + 6 * (trace(n, n, next) + trace(n, next, next));
    fourth += 16 * (trace(n, n, n, n) + trace(n, n, n, next) + trace(n, n, next, next) + trace(n, next, next, next));
    fourth += 2 * trace(n, next, n, next) + 4 * trace(before, n, next, n);
  }
  const deviation = deviationOf(matrices) || 1;
  return { skewness: (2 * third) / deviation ** 3, kurtosis: (6 * fourth) / deviation ** 4 };
}

/**
 * The eigenvalues of each segment's [A C; C B], larger first, each with its unit vector: [segment, 2, (value, cos, sin)].
 *
 * @param segments Their numbers.
 */
export function segmentAxes(matrices: Float64Array, segments: ArrayLike<number>): Float64Array {
  const axes = new Float64Array(6 * segments.length);
  for (let i = 0, to = 0; i < segments.length; i++, to += 6) {
    const at = 3 * segments[i]!;
    const a = matrices[at]! + matrices[at + 3]!;
    const b = matrices[at + 1]! + matrices[at + 4]!;
    const c = matrices[at + 2]! + matrices[at + 5]!;
    const half = Math.sqrt(((a - b) * (a - b)) / 4 + c * c);
    // Of the two forms of the vector, the one that is no difference of near equals.
    const long = Math.abs(a - b) / 2 + half || 1;
    const perLength = 1 / Math.sqrt(long * long + c * c);
    const cos = perLength * (a >= b ? long : c);
    const sin = perLength * (a >= b ? c : long);
    axes[to] = (a + b) / 2 + half;
    axes[to + 3] = (a + b) / 2 - half;
    axes[to + 1] = axes[to + 5] = cos;
    axes[to + 2] = sin;
    axes[to + 4] = -sin;
  }
  return axes;
}
