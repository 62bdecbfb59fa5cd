/** The metric of a network's half-overlapped segments, from the times at which each detector has data. */
import { antennaPatterns, detectorMotion, type Vector } from "@skyhough/ephemeris";
import { samplePairs } from "./pairs.js";

/** What a lattice needs of it. Weights are averaged over the sky, and take all detectors' noise as equal. */
export interface SegmentMetric {
  /** The length of whole segments that resolve frequency as well. Gaps make it shorter than the real ones. */
  readonly effectiveS: number;
  /** The mean and the deviation of the times that resolve frequency. */
  readonly meanGps: number;
  readonly spreadS: number;
  /** The detectors' mean velocity over c. A move δn on the sky is best met by δf = −f δn·`meanBeta`. */
  readonly meanBeta: Vector;
  /** With that δf, its mismatch is f² δnᵀ `sky` δn. It holds the Doppler shifts and the delays between detectors. */
  readonly sky: readonly Vector[];
}

/** When each detector has data: from each start, for `coherenceS`. */
export interface Coverage {
  readonly detector: string;
  readonly startGps: Float64Array;
  readonly coherenceS: number;
}

const PAIRS = 1500;
const LEAST_BLOCKS_IN_HOP = 4;
/** The corners of an icosahedron, one of each opposite pair. Means over them are near those over the sky. */
const SKIES = [0, 1, 2, 3, 4, 5].map((i) => ({ raRad: 0.4 * Math.PI * i, decRad: i ? Math.atan(0.5) : Math.PI / 2 }));

/** A row for each block whose middle a detector has. */
function rowsOf(coverage: readonly Coverage[], startGps: number, blockS: number, blocks: number) {
  const covered = coverage.map(({ startGps: starts, coherenceS }) => {
    const flags = new Uint8Array(blocks);
    for (const gps of starts)
      flags.fill(1, Math.round((gps - startGps) / blockS), Math.round((gps + coherenceS - startGps) / blockS));
    return flags;
  });
  const [blockOf, detectorOf, rowEnds] = [[] as number[], [] as number[], new Int32Array(blocks)];
  for (let block = 0; block < blocks; block++) {
    for (let i = 0; i < covered.length; i++) {
      if (!covered[i]![block]) continue;
      blockOf.push(block);
      detectorOf.push(i);
    }
    rowEnds[block] = blockOf.length;
  }
  return { blockOf, detectorOf, rowEnds };
}

/** Each pair's time, lag, change of position and weight. Detectors that see other polarisations add little to one another. */
function pairsOf(coverage: readonly Coverage[], startGps: number, endGps: number, coherenceS: number) {
  const hop = Math.max(LEAST_BLOCKS_IN_HOP, Math.ceil(coherenceS / 2 / coverage[0]!.coherenceS));
  const blockS = coherenceS / 2 / hop;
  const { blockOf, detectorOf, rowEnds } = rowsOf(coverage, startGps, blockS, Math.ceil((endGps - startGps) / blockS));
  const { first, second, shares } = samplePairs(rowEnds, new Uint8Array(blockOf.length).fill(1), hop, PAIRS);
  const rows = [...first, ...second];
  const motion = detectorMotion(
    rows.map((row) => coverage[detectorOf[row]!]!.detector),
    rows.map((row) => startGps + (blockOf[row]! + 0.5) * blockS),
  );
  const patterns = SKIES.map((sky) => antennaPatterns(motion, sky));
  const overlap = (p: number, q: number) =>
    patterns.reduce((sum, { plus, cross }) => sum + (plus[p]! * plus[q]! + cross[p]! * cross[q]!) ** 2, 0);
  const { gpsSeconds, positionLightS } = motion;
  const pairs = Array.from(shares, (share, p) => ({
    gps: (gpsSeconds[p]! + gpsSeconds[PAIRS + p]!) / 2,
    lagS: gpsSeconds[PAIRS + p]! - gpsSeconds[p]!,
    moveS: [0, 1, 2].map((axis) => positionLightS[3 * (PAIRS + p) + axis]! - positionLightS[3 * p + axis]!),
    weight: (share * overlap(p, PAIRS + p)) / Math.sqrt(overlap(p, p) * overlap(PAIRS + p, PAIRS + p)),
  }));
  const total = pairs.reduce((sum, { weight }, p) => sum + weight + 1 / PAIRS - shares[p]!, 0);
  return { pairs: pairs.map((pair) => ({ ...pair, weight: pair.weight / total })), blockS };
}

/** The metric of segments of `coherenceS` that start at `startGps`, and at every half of their length from there. */
export function segmentMetric(
  coverage: readonly Coverage[],
  { startGps, endGps, coherenceS }: { readonly startGps: number; readonly endGps: number; readonly coherenceS: number },
): SegmentMetric {
  const { pairs, blockS } = pairsOf(coverage, Math.floor(startGps), endGps, coherenceS);
  type Pair = (typeof pairs)[number];
  const mean = (of: (pair: Pair) => number) => pairs.reduce((sum, pair) => sum + pair.weight * of(pair), 0);
  const vector = <T>(of: (axis: number) => T) => [of(0), of(1), of(2)] as const;
  const lags = mean(({ lagS }) => lagS ** 2);
  const byLag = (of: (pair: Pair) => number) => mean((pair) => pair.lagS * of(pair)) / lags || 0;
  const meanGps = startGps + byLag(({ lagS, gps }) => lagS * (gps - startGps));
  const meanBeta = vector((axis) => byLag(({ moveS }) => moveS[axis]!));
  const left = ({ moveS, lagS }: Pair, axis: number) => moveS[axis]! - meanBeta[axis]! * lagS;
  return {
    // Whole segments have a mean squared lag of T²/6, of which the blocks hide their own.
    effectiveS: Math.min(coherenceS, Math.sqrt(6 * lags + blockS ** 2)),
    meanGps,
    spreadS: Math.sqrt(byLag(({ lagS, gps }) => lagS * (gps - meanGps) ** 2) + blockS ** 2),
    meanBeta,
    sky: vector((i) => vector((j) => 2 * Math.PI ** 2 * mean((pair) => left(pair, i) * left(pair, j)))),
  };
}
