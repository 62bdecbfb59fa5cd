/** The statistics and stages that settings can name by a word. This is the only place that knows what a word means. */

import { amongBest, refiner } from "@skyhough/hough";
import { nonOverlappingRows, peakmap, type Rows, selectRows } from "@skyhough/peakmap";
import { mapStatistic, powerStatistic } from "./map-statistic.js";
import { networkStatistic } from "./network-statistic.js";
import type { Chain, SearchStage } from "./pieces.js";
import type { Settings, StageName, StatisticName } from "./settings-schema.js";

export interface NamedStatistic {
  /** With the stages that belong to it. */
  chain(settings: Settings): Chain;
  /** Settings that no other statistic reads. */
  readonly ownSettings?: readonly (keyof Settings)[];
  /** Whether it sums segments of its own, and has a ladder. */
  readonly climbs?: boolean;
  /** Whether it cannot be taken between bins. */
  readonly wholeBins?: boolean;
  /** Where the SFTs do not suit it. */
  warnings?(rows: Rows, coherenceS: number): string[];
}

/** The paper's two stages: the number count on SFTs that do not overlap, and then power on all, for its best N_C. */
function countChain({ peakThreshold, rescoredFraction, rankBy, literal }: Settings): Chain {
  const count = mapStatistic(
    (power) => peakmap(power, { kind: "count", peakThreshold }),
    (power) => selectRows(power, nonOverlappingRows(power.rows, power.coherenceS)),
  );
  const second: SearchStage = { statistic: powerStatistic };
  if (literal || rankBy === "count") return { statistic: count, stages: [second] };
  // Sums of power tell far better what will reach the toplist. Counts are then needed only for those templates.
  const cut: SearchStage = { statistic: count, open: () => (candidates) => amongBest(candidates, rescoredFraction) };
  return { statistic: powerStatistic, stages: [cut, second] };
}

export const STATISTICS: Readonly<Record<StatisticName, NamedStatistic>> = {
  network: {
    chain: () => ({ statistic: networkStatistic, stages: [] }),
    ownSettings: ["coherenceS", "candidates", "effort"],
    climbs: true,
  },
  power: { chain: () => ({ statistic: powerStatistic, stages: [] }) },
  count: {
    chain: countChain,
    ownSettings: ["peakThreshold", "rankBy"],
    wholeBins: true,
    warnings: (rows, coherenceS) =>
      nonOverlappingRows(rows, coherenceS).length === rows.sft.length
        ? [
            "The paper rescores on half-overlapped SFTs, and these do not overlap. For its full sensitivity, make them with skyhough sft reshape --overlap 0.5.",
          ]
        : [],
  },
};

export const STAGES: Readonly<Record<StageName, SearchStage>> = {
  refine: {
    open({ units: { bank, refined }, statistic, data }) {
      const refine = refiner(bank, statistic.metric(data), (bins) => statistic.scorer(data, bins));
      return (candidates) => refine(candidates, refined);
    },
  },
};

/**
 * What is known of a statistic without loading it.
 * @internal
 */
export const traitsOf = ({ statistic }: Pick<Settings, "statistic">): Omit<NamedStatistic, "chain"> =>
  typeof statistic === "string" ? STATISTICS[statistic] : {};
