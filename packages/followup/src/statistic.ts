/**
 * Sums over segments of x† (M + 1/σ²)⁻¹ x. With σ² infinite this is the F-statistic (Jaranowski, Królak and Schutz 1998;
 * Cutler and Schutz 2005). With a finite one it is the log-likelihood of amplitudes that are Gaussian with variance σ²: it
 * tends to F once one segment shows the signal, and gives shorter segments the weights that they deserve.
 */
import { type Blocks, ofDetector, segmentAntennas, segmentSums } from "./blocks.js";

/** Added to M as a share of its trace. A segment of one short SFT sees one polarisation, and its M has no inverse. */
const LEAST_RIDGE = 1e-9;

/** (M + 1/σ²)⁻¹ for each segment, laid out as M is. */
export function inverses(antennas: Float64Array, variance: number): Float64Array {
  const weights = new Float64Array(antennas.length);
  for (let at = 0; at < antennas.length; at += 3) {
    const trace = antennas[at]! + antennas[at + 1]!;
    if (trace === 0) continue;
    const ridge = 1 / variance + LEAST_RIDGE * trace;
    const [aa, bb, ab] = [antennas[at]! + ridge, antennas[at + 1]! + ridge, antennas[at + 2]!];
    const determinant = aa * bb - ab * ab;
    weights[at] = bb / determinant;
    weights[at + 1] = aa / determinant;
    weights[at + 2] = -ab / determinant;
  }
  return weights;
}

/** Σ x† W x. */
export function weightedPower(x: Float64Array, weights: Float64Array): number {
  let total = 0;
  for (let i = 0, at = 0; i < x.length; i += 4, at += 3) {
    total +=
      weights[at]! * (x[i]! * x[i]! + x[i + 1]! * x[i + 1]!) +
      weights[at + 1]! * (x[i + 2]! * x[i + 2]! + x[i + 3]! * x[i + 3]!) +
      2 * weights[at + 2]! * (x[i]! * x[i + 2]! + x[i + 1]! * x[i + 3]!);
  }
  return total;
}

/** The F-statistic of one template. */
export interface FStatistic {
  /** The mean 2F of the segments. Noise gives 4 on average, or 2 in a segment that holds a single SFT of up to 900 s. */
  readonly twoF: number;
  /** The same from each detector alone, over the segments in which it has data. 0 if it has none. */
  readonly twoFByDetector: Readonly<Record<string, number>>;
  /** Those that hold data. */
  readonly segments: number;
}

export function meanTwoF(blocks: Blocks): number {
  const weights = inverses(segmentAntennas(blocks), Infinity);
  const segments = weights.reduce((count, weight, at) => count + Number(at % 3 === 0 && weight > 0), 0);
  return segments && (2 * weightedPower(segmentSums(blocks), weights)) / segments;
}

export const fStatisticOf = (blocks: Blocks, detectors: readonly string[]): FStatistic => ({
  twoF: meanTwoF(blocks),
  twoFByDetector: Object.fromEntries(detectors.map((name, series) => [name, meanTwoF(ofDetector(blocks, series))])),
  segments: blocks.segmentEnds.length,
});

/** The two eigenvalues of each segment's M. */
function modesOf(antennas: Float64Array): Float64Array {
  const modes = new Float64Array((2 * antennas.length) / 3);
  for (let at = 0, i = 0; at < antennas.length; at += 3, i += 2) {
    const mean = (antennas[at]! + antennas[at + 1]!) / 2;
    const spread = Math.sqrt((antennas[at]! - mean) ** 2 + antennas[at + 2]! ** 2);
    modes[i] = mean + spread;
    modes[i + 1] = Math.max(0, mean - spread);
  }
  return modes;
}

/** The weights that suit a signal, and its likelihood under them. */
export interface Loudness {
  /** The σ² behind the weights. */
  readonly variance: number;
  /** The excess that a signal of σ² gives in each segment. */
  readonly excesses: Float64Array;
  /** The log of the likelihood over that of noise. */
  readonly logLikelihood: number;
}

function loudnessAt(modes: Float64Array, power: number, variance: number): Loudness & { estimate: number } {
  const excesses = new Float64Array(modes.length / 2);
  let [mean, response, logDeterminant] = [0, 0, 0];
  for (let i = 0; i < modes.length; i++) {
    const weight = modes[i]! / (modes[i]! + 1 / variance);
    mean += weight;
    response += weight * modes[i]!;
    logDeterminant += Math.log1p(variance * modes[i]!);
    excesses[i >> 1]! += variance * weight * modes[i]!;
  }
  return { variance, estimate: (power - mean) / response, excesses, logLikelihood: power - logDeterminant };
}

/** A fit looks for a signal of at least this many standard deviations, however little it has found so far. */
const LEAST_SIGNIFICANCE = 6;

/** The loudness at the blocks' own star, with σ² fitted to it. */
export function loudnessOf(blocks: Blocks): Loudness {
  const [antennas, x] = [segmentAntennas(blocks), segmentSums(blocks)];
  const modes = modesOf(antennas);
  const least = LEAST_SIGNIFICANCE / Math.sqrt(modes.reduce((sum, mode) => sum + mode * mode, 0));
  const at = (variance: number) => loudnessAt(modes, weightedPower(x, inverses(antennas, variance)), variance);
  const first = at(least);
  return first.estimate > least ? at(first.estimate) : first;
}
