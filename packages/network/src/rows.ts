/**
 * The first stage's rows. For each sky position and drift, a segment's blocks are added with that position's phases and antenna
 * weights, and squared. Along the principal axes of the segment's A, B and C the statistic is two independent powers, and the
 * second is nearly always too weak to matter.
 */
import { antennaPatterns, meanPosition, type SkyPosition, skyVector } from "@skyhough/ephemeris";
import type { LoadedCells, MixedRows, MixedView, MixPlan, RowLayout } from "@skyhough/hough";
import type { Template } from "@skyhough/signal";
import { type Blocks, firstRowOf, hopCount, hopOf, LARGEST_PART } from "./blocks.js";
import { hopMatrices, segmentAxes } from "./moments.js";
import { rootsOfUnity } from "./samples.js";

/** The segments that have data: their numbers, and their first and end rows. */
interface Segments {
  readonly hop: number;
  readonly indices: readonly number[];
  readonly firstRows: Int32Array;
  readonly endRows: Int32Array;
}

/** A patch's plan, whose terms still lack a view's cells and phases. `sizes` are the magnitudes of their weights. */
interface Draft {
  readonly plan: MixPlan;
  readonly sizes: Float64Array;
}

/** Rounding then adds 1e-4 to the variance. */
const COUNTS_PER_SIGMA = 32;
/** Neighbouring segments share half their data, which makes their sum's variance 3/2 of their own. */
const OVERLAP_GAIN = Math.sqrt(1.5);
/** Leaving out a second power of this share costs its segment 3% of a signal's significance. */
const LEAST_SECOND_POWER = 0.25;
/** The contract's bounds on a weight, on the sum of a power's, and on that of a gain. */
const MOST = { weight: 32_000, weights: 45_000, gainWeight: 2047 };
const PHASES = 1024;

function segmentsOf(blocks: Blocks, hop: number): Segments {
  const rowAt = (index: number) => firstRowOf(blocks, hop, index);
  const indices = [...Array(hopCount(blocks, hop) + 1).keys()].filter((i) => rowAt(i + 1) > rowAt(i - 1));
  return {
    hop,
    indices,
    firstRows: Int32Array.from(indices, (i) => rowAt(i - 1)),
    endRows: Int32Array.from(indices, (i) => rowAt(i + 1)),
  };
}

/** What is loud in most rows, a signal or a line, lowers the scale and stays whole. This is the most σ that it gives a segment. */
function usualPeak({ scales, variances }: Blocks, segments: Segments): number {
  const peaks = scales.map((scale, row) => (scale * LARGEST_PART) ** 2 / variances[row]! || 0).sort();
  return (peaks[Math.floor(0.9 * (peaks.length - 1))]! * 2 * peaks.length) / segments.indices.length;
}

/** A function that drafts any patch's plan, in arrays that it reuses. */
function drafter(
  blocks: Blocks,
  segments: Segments,
  { width, limit, driftsBins }: RowLayout,
): (patch: readonly SkyPosition[]) => Draft {
  const [{ scales, perGain }, { indices, firstRows, endRows }, drifts] = [blocks, segments, driftsBins.length];
  const [mostPowers, mostTerms] = [2 * drifts * indices.length, 4 * drifts * scales.length];
  const [pieceEnds, powerEnds] = [new Int32Array(drifts * indices.length), new Int32Array(mostPowers)];
  const [powerScales, terms, sizes] = [
    new Float32Array(2 * mostPowers),
    new Int32Array(4 * mostTerms),
    new Float64Array(mostTerms),
  ];
  const countsPerSigma = Math.min(COUNTS_PER_SIGMA, limit / usualPeak(blocks, segments));
  return (patch) => {
    const { plus, cross } = antennaPatterns(blocks.motion, meanPosition(patch));
    const matrices = hopMatrices(blocks, segments.hop, { plus, cross }, blocks.variances);
    const axes = segmentAxes(matrices, indices);
    const hasSecond = (segment: number) => axes[6 * segment + 3]! > LEAST_SECOND_POWER * axes[6 * segment]!;
    let variance = 0;
    for (let segment = 0; segment < indices.length; segment++)
      variance += (axes[6 * segment]! ** 2 + (hasSecond(segment) ? axes[6 * segment + 3]! ** 2 : 0)) / indices.length;
    const counts = countsPerSigma / Math.sqrt(variance) || 0;
    let [power, term] = [0, 0];
    const addPower = (segment: number, cos: number, sin: number): void => {
      let sum = 0;
      let largest = 0;
      let largestGain = 0;
      for (let row = firstRows[segment]!; row < endRows[segment]!; row++) {
        const weight = cos * plus[row]! + sin * cross[row]!;
        sum += Math.abs(weight * scales[row]!);
        largest = Math.max(largest, Math.abs(weight * scales[row]!));
        largestGain = Math.max(largestGain, weight * weight * perGain[row]!);
      }
      const perValue = 1 / (Math.max(sum / MOST.weights, largest / MOST.weight) || 1);
      const perVariance = MOST.gainWeight / (largestGain || 1);
      for (let row = firstRows[segment]!; row < endRows[segment]!; row++, term++) {
        const weight = cos * plus[row]! + sin * cross[row]!;
        sizes[term] = weight * scales[row]! * perValue;
        terms[4 * term + 3] = weight * weight * perGain[row]! * perVariance + 0.5;
      }
      powerScales[2 * power] = counts / perValue ** 2;
      powerScales[2 * power + 1] = counts / perVariance;
      powerEnds[power++] = term;
    };
    for (let piece = 0; piece < pieceEnds.length; piece++) {
      const segment = Math.floor(piece / drifts);
      addPower(segment, axes[6 * segment + 1]!, axes[6 * segment + 2]!);
      if (hasSecond(segment)) addPower(segment, axes[6 * segment + 4]!, axes[6 * segment + 5]!);
      pieceEnds[piece] = power;
    }
    const used = {
      powerEnds: powerEnds.subarray(0, power),
      scales: powerScales.subarray(0, 2 * power),
      terms: terms.subarray(0, 4 * term),
    };
    return { plan: { width, limit, pieceEnds, ...used }, sizes };
  };
}

/** A view's phase in cycles, its frequency in cells and its delay, for each row. Relativity's delays are the same for all of a segment. */
function followView(
  { motion, cellHz, firstCell }: Blocks,
  view: Template,
  [cycles, places, delaysS]: Float64Array[],
): void {
  const [{ gpsSeconds, positionLightS, beta }, [x, y, z]] = [motion, skyVector(view)];
  const { frequencyHz, fdotHzPerS = 0, epochGps = gpsSeconds[0]! } = view;
  for (let row = 0, at = 0; row < gpsSeconds.length; row++, at += 3) {
    delaysS![row] = positionLightS[at]! * x + positionLightS[at + 1]! * y + positionLightS[at + 2]! * z;
    const sinceS = gpsSeconds[row]! - epochGps + delaysS![row]!;
    const doppler = beta[at]! * x + beta[at + 1]! * y + beta[at + 2]! * z;
    cycles![row] = (frequencyHz + (fdotHzPerS * sinceS) / 2) * sinceS;
    places![row] = ((frequencyHz + fdotHzPerS * sinceS) * (1 + doppler)) / cellHz - firstCell;
  }
}

/** A function that completes a draft for a view, and says where its rows lie. */
function aligner(blocks: Blocks, segments: Segments, layout: RowLayout, detectorTimesS: Float64Array) {
  const [{ cells, stride, oversampling, blockOf }, { hop, indices, firstRows, endRows }] = [blocks, segments];
  const [cycles, places, delaysS] = [0, 1, 2].map(() => new Float64Array(blockOf.length)) as [
    Float64Array,
    Float64Array,
    Float64Array,
  ];
  const [fractions, timesS, roots] = [
    new Float64Array(indices.length),
    new Float64Array(indices.length),
    rootsOfUnity(PHASES),
  ];
  // In cycles for each block squared.
  const [drifts, lastStart] = [layout.driftsBins.map((bins) => bins / (2 * hop) ** 2), cells.length - layout.width];
  return ({ plan: { pieceEnds, powerEnds, terms }, sizes }: Draft, view: Template): Omit<MixedView, "cells"> => {
    followView(blocks, view, [cycles, places, delaysS]);
    for (let segment = 0, piece = 0, term = 0; segment < indices.length; segment++) {
      const first = firstRows[segment]!;
      const end = endRows[segment]!;
      let place = 0;
      for (let row = first; row < end; row++) place += places[row]!;
      place /= end - first;
      const column = Math.floor(place + layout.fromColumns);
      fractions[segment] = place + layout.fromColumns - column;
      timesS[segment] = detectorTimesS[segment]! + delaysS[first]!;
      for (let plane = 0; plane < drifts.length; plane++) {
        const drift = drifts[plane]!;
        for (
          let row = first, last = powerEnds[pieceEnds[piece++]! - 1]!;
          term < last;
          term++, row = row + 1 < end ? row + 1 : first
        ) {
          const time = blockOf[row]! + 0.5 - indices[segment]! * hop;
          const shift = Math.floor(places[row]! - place + oversampling * drift * time + 0.5);
          // The cells hold the phase of a tone at the row's own column. This is what the track has beside that.
          const own =
            cycles[row]! -
            cycles[first]! -
            (place * (blockOf[row]! - blockOf[first]!)) / oversampling +
            (drift * time * time) / 2;
          const root = 2 * (Math.floor(((shift * blockOf[row]!) / oversampling - own) * PHASES + 0.5) & (PHASES - 1));
          terms[4 * term] = Math.max(0, Math.min(lastStart, row * stride + column + shift));
          terms[4 * term + 1] = sizes[term]! * roots[root]!;
          terms[4 * term + 2] = sizes[term]! * roots[root + 1]!;
        }
      }
    }
    return { fractions, timesS };
  };
}

/**
 * What an engine sums for segments of `coherenceS`. The bank's frequencies must be as far apart as the cells.
 *
 * @param kernels With the blocks loaded.
 * @param middleGps The middle of the data, as the bank has it.
 */
export function networkRows(blocks: Blocks, kernels: LoadedCells, coherenceS: number, middleGps: number): MixedRows {
  const segments = segmentsOf(blocks, hopOf(blocks, coherenceS));
  const timesS = Float64Array.from(segments.indices, (i) => blocks.startGps + (i * coherenceS) / 2 - middleGps);
  return {
    timesS,
    cellSigma: OVERLAP_GAIN * COUNTS_PER_SIGMA,
    mixer(layout) {
      const [draftAt, align] = [drafter(blocks, segments, layout), aligner(blocks, segments, layout, timesS)];
      const cells = new Int16Array(timesS.length * layout.driftsBins.length * layout.width);
      return (patch) => {
        const draft = draftAt(patch);
        return (view) => {
          const places = align(draft, view);
          kernels.mix(draft.plan, cells);
          return { cells, ...places };
        };
      };
    },
  };
}
