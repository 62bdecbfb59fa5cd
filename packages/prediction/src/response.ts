/** What a statistic makes of a star at one place on the sky. The star has a depth of 1, and its template is exact. */
import type { AntennaPatterns } from "@skyhough/ephemeris";
import { deviationOf, hopMatrices, shapeOf } from "@skyhough/network";

/** A symmetric 2 × 2 matrix: aa, bb and ab. With a star's P = Re(A A†), it gives the number tr(P × itself). */
export type Form = readonly [number, number, number];

export interface Response {
  /** The significance. */
  readonly signal: Form;
  /** What the star's beat with the noise adds to that one's variance. */
  readonly beat: Form;
  /** In noise. */
  readonly skewness: number;
}

/** Data in rows: each one's T / 2Sₙ, with Sₙ in units of its harmonic mean. */
export interface WeightedRows {
  readonly weights: Float64Array;
}

/** Rows in order of time, in blocks of one length. */
export interface BlockRows extends WeightedRows {
  readonly blockS: number;
  readonly rowEnds: Int32Array;
}

const scaled = ([aa, bb, ab]: Form, factor: number): Form => [factor * aa, factor * bb, factor * ab];

/**
 * The network statistic is Σ xᵢ† Bᵢⱼ xⱼ over hops, with B = (1, 2, 1) and ⟨x⟩ = N A. With U = B N, a star adds Σ A† N U A to its mean,
 * and 2 Σ A† U N U A to its variance.
 */
export function networkResponse(rows: BlockRows, patterns: AntennaPatterns, coherenceS: number): Response {
  const hop = Math.max(1, Math.round(coherenceS / 2 / rows.blockS));
  const n = hopMatrices(rows, hop, patterns, rows.weights);
  const [signal, beat] = [new Float64Array(3), new Float64Array(3)];
  for (let at = 3; at < n.length - 3; at += 3) {
    const [a, b, c] = [n[at]!, n[at + 1]!, n[at + 2]!];
    const p = n[at - 3]! + 2 * a + n[at + 3]!;
    const q = n[at - 2]! + 2 * b + n[at + 4]!;
    const r = n[at - 1]! + 2 * c + n[at + 5]!;
    signal[0]! += a * p + c * r;
    signal[1]! += b * q + c * r;
    signal[2]! += (a * r + c * q + c * p + b * r) / 2;
    beat[0]! += 2 * (a * p * p + 2 * c * p * r + b * r * r);
    beat[1]! += 2 * (a * r * r + 2 * c * q * r + b * q * q);
    beat[2]! += 2 * (a * p * r + c * (p * q + r * r) + b * q * r);
  }
  // Segments that are no whole number of blocks have other hops by this factor, and as many fewer.
  const [stretch, deviation] = [coherenceS / 2 / hop / rows.blockS, deviationOf(n)];
  return {
    signal: scaled([signal[0]!, signal[1]!, signal[2]!], Math.sqrt(stretch) / deviation),
    beat: scaled([beat[0]!, beat[1]!, beat[2]!], stretch / deviation ** 2),
    skewness: Math.sqrt(stretch) * shapeOf(n).skewness,
  };
}

/**
 * Each SFT's power, weighted by its sensitivity.
 * @param inflation The variance of a sum over SFTs that overlap, over that of as many independent ones.
 */
export function powerResponse(
  { weights }: WeightedRows,
  { plus, cross }: AntennaPatterns,
  inflation: number,
): Response {
  const [signal, beat] = [new Float64Array(3), new Float64Array(3)];
  let cubes = 0;
  weights.forEach((weight, row) => {
    const parts = [plus[row]! ** 2, cross[row]! ** 2, plus[row]! * cross[row]!];
    const own = weight * (parts[0]! + parts[1]!);
    for (let i = 0; i < 3; i++) {
      signal[i]! += own * weight * parts[i]!;
      beat[i]! += 2 * own * own * weight * parts[i]!;
    }
    cubes += own ** 3;
  });
  const squares = signal[0]! + signal[1]!;
  return {
    signal: scaled([signal[0]!, signal[1]!, signal[2]!], 1 / Math.sqrt(inflation * squares)),
    beat: scaled([beat[0]!, beat[1]!, beat[2]!], 1 / squares),
    skewness: (2 * Math.sqrt(inflation) * cubes) / squares ** 1.5,
  };
}
