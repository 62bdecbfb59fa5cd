/** The exact network statistic of one template: its own phase and antenna patterns, in float64. */
import type { AntennaPatterns } from "@skyhough/ephemeris";
import type { Template } from "@skyhough/signal";
import { type Blocks, firstRowOf, hopOf } from "./blocks.js";
import { deviationOf, hopMatrices, shapeOf } from "./moments.js";
import { courseOf, type Samples, samplesOf } from "./samples.js";

/** A significance, taken apart by row. */
export interface NetworkTerms {
  /** They add up to the significance. What two rows give together is shared between them. */
  readonly contributions: Float64Array;
  /** Each row's share of a signal's significance, which is nearly its share of the variance in noise. */
  readonly shares: Float64Array;
}

/** Fa and Fb of each hop, as [hop, 4], with an empty hop before and after. */
export function hopSums(
  blocks: Blocks,
  hop: number,
  { plus, cross }: AntennaPatterns,
  { real, imaginary }: Samples,
): Float64Array {
  const sums = new Float64Array(4 * (Math.ceil(blocks.rowEnds.length / hop) + 2));
  for (let at = 4, row = 0; row < plus.length; at += 4) {
    for (const end = firstRowOf(blocks, hop, at / 4); row < end; row++) {
      sums[at]! += plus[row]! * real[row]!;
      sums[at + 1]! += plus[row]! * imaginary[row]!;
      sums[at + 2]! += cross[row]! * real[row]!;
      sums[at + 3]! += cross[row]! * imaginary[row]!;
    }
  }
  return sums;
}

/** A hop's value with its neighbours': what the two segments that hold it have in all. */
const inBoth = (table: Float64Array, at: number, width: number): number =>
  table[at - width]! + 2 * table[at]! + table[at + width]!;

export function termsOf(blocks: Blocks, hop: number, patterns: AntennaPatterns, samples: Samples): NetworkTerms {
  const [{ plus, cross }, { real, imaginary, variances }] = [patterns, samples];
  const [sums, matrices] = [hopSums(blocks, hop, patterns, samples), hopMatrices(blocks, hop, patterns, variances)];
  const perDeviation = 1 / (deviationOf(matrices) || 1);
  const [contributions, shares] = [new Float64Array(plus.length), new Float64Array(plus.length)];
  for (let index = 1, row = 0; row < plus.length; index++) {
    const [aX, aY, bX, bY] = [0, 1, 2, 3].map((part) => inBoth(sums, 4 * index + part, 4)) as number[];
    const [A, B, C] = [0, 1, 2].map((part) => inBoth(matrices, 3 * index + part, 3)) as number[];
    for (const end = firstRowOf(blocks, hop, index); row < end; row++) {
      const a = plus[row]!;
      const b = cross[row]!;
      const power = (a * aX! + b * bX!) * real[row]! + (a * aY! + b * bY!) * imaginary[row]!;
      contributions[row] = (power - 2 * variances[row]! * (a * a + b * b)) * perDeviation;
      shares[row] = variances[row]! * (A! * a * a + B! * b * b + 2 * C! * a * b);
    }
  }
  const perShare = 1 / (sumOf(shares) || 1);
  for (let row = 0; row < shares.length; row++) shares[row]! *= perShare;
  return { contributions, shares };
}

export function sumOf(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i]!;
  return sum;
}

export function significanceOf(blocks: Blocks, hop: number, patterns: AntennaPatterns, samples: Samples): number {
  const [sums, matrices] = [
    hopSums(blocks, hop, patterns, samples),
    hopMatrices(blocks, hop, patterns, samples.variances),
  ];
  let excess = 0;
  for (let at = 4; at < sums.length; at++) excess += (sums[at]! + sums[at - 4]!) * (sums[at]! + sums[at - 4]!);
  for (let at = 0; at < matrices.length; at += 3) excess -= 2 * (matrices[at]! + matrices[at + 1]!);
  return excess / (deviationOf(matrices) || 1);
}

/** A template's significance in half-overlapped segments of `coherenceS`, which must be a whole number of pairs of blocks. */
export function networkSignificance(blocks: Blocks, coherenceS: number, template: Template): number {
  const [hop, course] = [hopOf(blocks, coherenceS), courseOf(blocks, template)];
  return significanceOf(blocks, hop, course.patterns, samplesOf(blocks, course));
}

/** The skewness and the excess kurtosis of that in noise. */
export function networkShape(
  blocks: Blocks,
  coherenceS: number,
  template: Template,
): { skewness: number; kurtosis: number } {
  const course = courseOf(blocks, template);
  return shapeOf(hopMatrices(blocks, hopOf(blocks, coherenceS), course.patterns, samplesOf(blocks, course).variances));
}
