/** The posterior of the phase parameters near one star, at one length of segment. */

import { eclipticVector, skyAxes, skyPositionFromEcliptic, skyVector } from "@skyhough/ephemeris";
import { ellipseOf } from "@skyhough/signal";
import { type Blocks, blocksOf, blockWeight, segmentAntennas, segmentSums } from "./blocks.js";
import { EAST, ETA, KAPPA, moved, NORTH, OMEGA, RADIAL, TERMS, termsBetween } from "./coordinates.js";
import { cholesky, combined, dot, type Matrix, quadratic, solve } from "./matrix.js";
import type { Star } from "./nodes.js";
import { inverses, type Loudness, loudnessOf, weightedPower } from "./statistic.js";
import type { TrackData } from "./track-data.js";

/** What all posteriors of one rung share. */
export interface Problem {
  readonly data: TrackData;
  /** The prior is centred on it. */
  readonly outlier: Star;
  readonly coherenceS: number;
  readonly blockS: number;
  /** Whether a spin-down or an eccentricity that the outlier lacks is expected to be small, since the search did without it. */
  readonly expectsPlain: boolean;
}

/** A point holds the coordinates' offsets from `star`. */
export interface Posterior {
  readonly star: Star;
  readonly blocks: Blocks;
  readonly loudness: Loudness;
  /** The power above noise that the weights expect of the signal. The log-density falls by this times the mismatch. */
  readonly excess: number;
  /** The phase metric: a small move loses the share pointᵀ metric point of a signal's power. */
  readonly metric: Matrix;
  readonly priorPrecision: Matrix;
  /** The log-likelihood and the log of the prior together, at the star itself. */
  readonly height: number;
  /** The Fisher matrix and the prior's precision together. */
  readonly precision: Matrix;
  /** @param power Stands in for the weighted power of the blocks. */
  logDensity(point: Float64Array, power?: (terms: Float64Array) => number): number;
  termsAt(point: Float64Array): Float64Array;
  /** How far apart two stars near this one are, in standard deviations. */
  distance(a: Star, b: Star): number;
  /** The point to which a small error in the phase, in cycles at each time, would move the peak. */
  displacement(cyclesAt: (timeS: number) => number): Float64Array;
  /** The star across the ecliptic whose phase is nearest to this one's. */
  mirrored(): Star;
}

export const FREQUENCY_PRIOR_BINS = 100;
const PRIOR_WIDTHS = { skyRad: 0.3, ellipse: 0.1 };
/** What a search leaves out is expected to move a track by this many bins, in the root mean square. A loud star overrules that. */
const LEFT_OUT_BINS = 0.025;
const MAX_ECCENTRICITY = 0.95;

/**
 * A wide Gaussian prior on each coordinate, as its centre's offset from `star` and its width. It only holds what the data
 * cannot. A search is blind to a spin-down of about a bin in the run. The sky's prior follows the fit, across the ecliptic.
 */
function priorOf({ data, outlier, expectsPlain }: Problem, star: Star): { centres: number[]; widths: number[] } {
  const { skyRad, ellipse } = PRIOR_WIDTHS;
  const spinDownBins = expectsPlain && outlier.fdotHzPerS === 0 ? Math.sqrt(12) * LEFT_OUT_BINS : 2;
  const spin = [outlier.frequencyHz - star.frequencyHz, outlier.fdotHzPerS - star.fdotHzPerS];
  const isolated = {
    centres: [...spin, 0, 0],
    widths: [FREQUENCY_PRIOR_BINS / data.sftS, spinDownBins / (data.sftS * data.spanS), skyRad, skyRad],
  };
  if (star.asiniS === 0) return isolated;
  const omega = (2 * Math.PI) / outlier.periodS;
  const [[kappa, eta], [ownKappa, ownEta]] = [ellipseOf(outlier), ellipseOf(star)];
  const binS = 1 / (outlier.frequencyHz * data.sftS * omega);
  const sizeS = Math.max(outlier.asiniS, binS) / 2;
  const plain = expectsPlain && !outlier.eccentricity ? (Math.SQRT2 * LEFT_OUT_BINS * binS) / outlier.asiniS : Infinity;
  const shape = Math.min(ellipse, plain);
  return {
    centres: [...isolated.centres, 0, 0, omega - (2 * Math.PI) / star.periodS, kappa - ownKappa, eta - ownEta],
    widths: [...isolated.widths, sizeS, sizeS, Math.min(omega / 10, 2 / data.spanS), shape, shape],
  };
}

/** Each block's share of a signal's excess power. */
function sharesOf(blocks: Blocks, antennas: Float64Array, excesses: Float64Array, excess: number): Float64Array {
  const shares = new Float64Array(blocks.series.length);
  for (let segment = 0, block = 0; segment < excesses.length; segment++) {
    const perWeight = excesses[segment]! / excess / (antennas[3 * segment]! + antennas[3 * segment + 1]!);
    for (; block < blocks.segmentEnds[segment]!; block++) shares[block] = perWeight * blockWeight(blocks, block);
  }
  return shares;
}

/** The phase metric: the covariance, within segments, of the phase's derivatives in radians. */
function metricOf({ derivatives }: Blocks, shares: Float64Array): Matrix {
  const flat = new Float64Array(TERMS * TERMS);
  for (let block = 0, at = 0; block < shares.length; block++, at += TERMS) {
    for (let i = 0; i < TERMS; i++) {
      const weighted = 4 * Math.PI ** 2 * shares[block]! * derivatives[at + i]!;
      for (let j = 0; j <= i; j++) flat[TERMS * i + j]! += weighted * derivatives[at + j]!;
    }
  }
  return Array.from({ length: TERMS }, (_, i) =>
    Float64Array.from({ length: TERMS }, (_, j) => flat[TERMS * Math.max(i, j) + Math.min(i, j)]!),
  );
}

export const precisionOf = (widths: readonly number[]): Matrix =>
  widths.map((width, i) => Float64Array.from(widths, (_, j) => (i === j ? width ** -2 : 0)));

/** A function that completes a move on the sky with the offsets of spin and orbit that best make up for it. */
function compensator(metric: Matrix, curvature: number, widths: readonly number[]) {
  const skyHeld = precisionOf(widths.map((width, i) => (i === EAST || i === NORTH ? 1e-100 : width)));
  const lower = cholesky(combined(1, skyHeld, curvature, metric));
  return (east: number, north: number, radial: number): Float64Array => {
    const pull = (row: Float64Array) => -curvature * (row[EAST]! * east + row[NORTH]! * north + row[RADIAL]! * radial);
    const terms = solve(lower, Float64Array.from(metric, pull));
    [terms[EAST], terms[NORTH], terms[RADIAL]] = [east, north, radial];
    return terms;
  };
}

/** Whether the terms leave a point on the sky and a bound orbit. */
function isPhysical(star: Star, [kappa, eta]: readonly [number, number], terms: Float64Array): boolean {
  const eccentricity = Math.sqrt((kappa + terms[KAPPA]!) ** 2 + (eta + terms[ETA]!) ** 2);
  const isBound = eccentricity < MAX_ECCENTRICITY || eccentricity < (star.eccentricity ?? 0) + 1e-9;
  return !Number.isNaN(terms[RADIAL]) && isBound && Math.abs(terms[OMEGA]! * star.periodS) < Math.PI;
}

export function posteriorAround(problem: Problem, star: Star): Posterior {
  const blocks = blocksOf(problem.data, star, problem.coherenceS, problem.blockS);
  const [loudness, antennas] = [loudnessOf(blocks), segmentAntennas(blocks)];
  const weights = inverses(antennas, loudness.variance);
  const excess = loudness.excesses.reduce((sum, each) => sum + each, 0);
  const shares = sharesOf(blocks, antennas, loudness.excesses, excess);
  const metric = metricOf(blocks, shares);
  const { centres, widths } = priorOf(problem, star);
  const priorPrecision = precisionOf(widths);
  const precision = combined(1, priorPrecision, 2 * excess, metric);
  const compensated = compensator(metric, 2 * excess, widths);
  // Taking the spin and the orbit along with n̂'s radial part straightens the ridge that the sky's curvature bends.
  const perRadial = compensated(0, 0, 1);
  const termsAt = (point: Float64Array, terms = new Float64Array(TERMS)): Float64Array => {
    const radial = Math.sqrt(1 - point[EAST]! ** 2 - point[NORTH]! ** 2) - 1;
    for (let i = 0; i < TERMS; i++) terms[i] = (i < point.length ? point[i]! : 0) + radial * perRadial[i]!;
    return terms;
  };
  const shape = ellipseOf(star);
  const [terms, x] = [new Float64Array(TERMS), new Float64Array(4 * blocks.segmentEnds.length)];
  const blocksPower = (at: Float64Array) => weightedPower(segmentSums(blocks, at, x), weights);
  return {
    star,
    blocks,
    loudness,
    excess,
    metric: metric.slice(0, widths.length).map((row) => row.slice(0, widths.length)),
    priorPrecision,
    height: widths.reduce((sum, width, i) => sum - (centres[i]! / width) ** 2 / 2, loudness.logLikelihood),
    precision,
    termsAt: (point) => termsAt(point),
    logDensity(point, power = blocksPower) {
      if (!isPhysical(star, shape, termsAt(point, terms))) return -Infinity;
      const distance = widths.reduce((sum, width, i) => sum + ((terms[i]! - centres[i]!) / width) ** 2, 0);
      return power(terms) - distance / 2;
    },
    distance(a, b) {
      const [from, to] = [termsBetween(star, a), termsBetween(star, b)];
      return Math.sqrt(
        2 *
          excess *
          Math.abs(
            quadratic(
              metric,
              to.map((value, i) => value - from[i]!),
            ),
          ),
      );
    },
    displacement(cyclesAt) {
      const pull = new Float64Array(widths.length);
      shares.forEach((share, block) => {
        const weighted = 8 * Math.PI ** 2 * excess * share * cyclesAt(blocks.timesS[block]!);
        for (let i = 0; i < pull.length; i++) pull[i]! += weighted * blocks.derivatives[TERMS * block + i]!;
      });
      return solve(cholesky(precision), pull);
    },
    mirrored() {
      const [eclipticX, eclipticY, eclipticZ] = eclipticVector(star);
      const image = skyVector(skyPositionFromEcliptic([eclipticX, eclipticY, -eclipticZ]));
      const [east, north, own] = skyAxes(star);
      const toImage = compensated(dot(image, east), dot(image, north), dot(image, own) - 1);
      return moved(star, isPhysical(star, shape, toImage) ? toImage : toImage.fill(0, OMEGA, ETA + 1));
    },
  };
}
