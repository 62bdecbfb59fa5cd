/**
 * A star's ρ², from segments of any length and for any polarisation. With P = Re(A A†), a segment has ⟨x x†⟩ = M + M P M, and
 * ρ² = 2 tr(P ΣM). So Σ x†Qx less its mean in noise gives ρ²/2 without bias if Σ M Q M = ΣM. Q is (ΛW + WΛ)/2, with the
 * likelihood's weights W and one Λ for all segments. For a loud star Λ is 1, and this is 2F less its mean.
 */
import { type Blocks, segmentAntennas, segmentSums } from "./blocks.js";
import { cholesky, solve } from "./matrix.js";
import { inverses, weightedPower } from "./statistic.js";

export interface Strength {
  readonly snrSquared: number;
  /** Its standard deviation at a fixed template. */
  readonly deviation: number;
  /** The ρ² that noise passes with a probability under e^(−logTrials), by Bernstein's bound on a sum of exponentials. */
  noiseSnrSquared(logTrials: number): number;
}

/** A 2 × 2 matrix, by rows. */
type Square = readonly [number, number, number, number];

const squareAt = (table: Float64Array, at: number): Square => [
  table[at]!,
  table[at + 2]!,
  table[at + 2]!,
  table[at + 1]!,
];

const times = (a: Square, b: Square): Square => [
  a[0] * b[0] + a[1] * b[2],
  a[0] * b[1] + a[1] * b[3],
  a[2] * b[0] + a[3] * b[2],
  a[2] * b[1] + a[3] * b[3],
];

const traceOf = (square: Square): number => square[0] + square[3];

/** Λ. In the coordinates (aa, bb, 2ab) its equations are symmetric. */
function multiplierOf(antennas: Float64Array, weights: Float64Array): Square {
  const [matrix, total] = [[0, 1, 2].map(() => new Float64Array(3)), new Float64Array(3)];
  for (let at = 0; at < antennas.length; at += 3) {
    const antenna = squareAt(antennas, at);
    const [[p, r, , q], [a, c, , b]] = [antenna, times(squareAt(weights, at), antenna)];
    const [first, second] = [(p * c + r * a) / 2, (r * b + q * c) / 2];
    const rows = [p * a, r * c, first, r * c, q * b, second, first, second, (p * b + q * a + 2 * r * c) / 4];
    for (let i = 0; i < 9; i++) matrix[Math.floor(i / 3)]![i % 3]! += rows[i]!;
    for (let i = 0; i < 3; i++) total[i]! += antennas[at + i]!;
  }
  const [aa, bb, twiceAb] = solve(cholesky(matrix), total);
  return [aa!, twiceAb! / 2, twiceAb! / 2, bb!];
}

/** @param variance The σ² of the weights W. */
export function strengthOf(blocks: Blocks, variance: number): Strength {
  const antennas = segmentAntennas(blocks);
  const weights = inverses(antennas, variance);
  const [multiplier, forms] = [multiplierOf(antennas, weights), new Float64Array(antennas.length)];
  let [total, mean, squares, largest, beating] = [0, 0, 0, 0, 0];
  for (let at = 0; at < antennas.length; at += 3) {
    const [weight, antenna] = [squareAt(weights, at), squareAt(antennas, at)];
    const [aa, ab, ba, bb] = times(multiplier, weight);
    forms.set([aa, bb, (ab + ba) / 2], at);
    const once = times(squareAt(forms, at), antenna);
    const twice = times(once, once);
    total += traceOf(antenna);
    mean += traceOf(once);
    squares += traceOf(twice);
    largest = Math.max(largest, (traceOf(once) + Math.sqrt(Math.abs(2 * traceOf(twice) - traceOf(once) ** 2))) / 2);
    beating += 2 * traceOf(times(twice, antenna));
  }
  const half = weightedPower(segmentSums(blocks), forms) - mean;
  return {
    snrSquared: 2 * half,
    deviation: 2 * Math.sqrt(squares + (Math.max(0, half) * beating) / total),
    noiseSnrSquared: (logTrials) => 2 * (Math.sqrt(2 * logTrials * squares) + logTrials * largest),
  };
}
