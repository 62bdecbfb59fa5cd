/** Detectors combined coherently: the first stage in short segments, and everything after it on the ladder's last rung. */
import { antennaPower } from "@skyhough/ephemeris";
import { batchRunner } from "@skyhough/ladder";
import {
  type Blocks,
  bandBlocks,
  maskRange,
  networkShape,
  networkSignificance,
  networkTerms,
  subtractStar,
} from "@skyhough/network";
import { stillShareOf } from "@skyhough/peakmap";
import type { TrackTerms } from "@skyhough/postprocess";
import type { Template } from "@skyhough/signal";
import type { LadderStatistic } from "./pieces.js";

/** What the network statistic keeps of a band. */
export interface NetworkData {
  readonly blocks: Blocks;
  readonly lastCoherenceS: number;
  /** The SFTs' length. Lines are given in their bins. */
  readonly sftS: number;
}

/**
 * Tracks are compared in bins of this length, whatever the SFTs and the segments. A track that crosses another takes its power while
 * it is about one such bin away.
 * @internal
 */
export const TRACK_COHERENCE_S = 900;

const SAMPLED_TRACKS = 4;
/** A star's own power does not reach this many of those bins. */
const NEIGHBOUR_BINS = [3, 4.5];

function termsOf({ blocks, lastCoherenceS }: NetworkData, template: Template): TrackTerms {
  const { contributions, shares, frequenciesHz, ...rest } = networkTerms(blocks, lastCoherenceS, template);
  const beside = (side: number) =>
    NEIGHBOUR_BINS.reduce((sum, bins) => sum + rest.shifted((side * bins) / TRACK_COHERENCE_S), 0) /
    NEIGHBOUR_BINS.length;
  const significance = contributions.reduce((sum, each) => sum + each, 0);
  let rivals: ReturnType<NonNullable<TrackTerms["rivals"]>> | undefined;
  return {
    contributions,
    shares,
    bins: frequenciesHz.map((hz) => hz * TRACK_COHERENCE_S),
    skewness: rest.skewness(),
    rivals() {
      rivals ??= {
        neighbours: Math.max(beside(-1), beside(1)),
        earthbound: rest.tone(),
        stillShare: stillShareOf(blocks.path.beta, template.frequencyHz * lastCoherenceS),
        // The statistic follows the antenna pattern within each segment, so nothing without one can rival it.
        unmodulated: 0,
        polarised: () => significance,
      };
      return rivals;
    },
  };
}

/** The network statistic and its ladder. It is the default. */
export const networkStatistic: LadderStatistic<NetworkData> = {
  prepare({ series, segments, power }) {
    return {
      blocks: bandBlocks(series(), segments!),
      lastCoherenceS: segments!.lastCoherenceS,
      sftS: power.coherenceS,
    };
  },
  table: ({ blocks }) => blocks,
  open: ({ blocks, lastCoherenceS }, units, engine) => batchRunner(blocks, lastCoherenceS, units, engine),
  scorer:
    ({ blocks, lastCoherenceS }) =>
    (template) =>
      networkSignificance(blocks, lastCoherenceS, template),
  terms: (data) => ({ series: data.blocks.series, of: (template) => termsOf(data, template) }),
  noiseShapes: ({ blocks, lastCoherenceS }, sample) =>
    sample(SAMPLED_TRACKS).map((template) => networkShape(blocks, lastCoherenceS, template)),
  metric: ({ blocks: { motion, variances } }) => ({
    motion,
    coherenceS: TRACK_COHERENCE_S,
    weightsAt: (sky) => antennaPower(motion, sky).map((power, row) => power * variances[row]!),
  }),
  without(data, cause) {
    const blocks = { ...data.blocks, cells: data.blocks.cells.slice() };
    if ("signal" in cause) subtractStar(blocks, data.lastCoherenceS, cause.found);
    else
      for (const { series, first, end } of cause.lines)
        maskRange(blocks, series, [(first - 0.5) / data.sftS, (end - 0.5) / data.sftS]);
    return { ...data, blocks };
  },
};
