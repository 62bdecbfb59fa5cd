/** What a band costs beside its search jobs, in core-seconds. Each stage reads the band's data, and so is priced by what that takes a search job. */
import { expectedInjections, STARS_TOGETHER } from "@skyhough/injection";
import type { Settings } from "@skyhough/search";
import type { CampaignDescription } from "./description.js";

export type StageSeconds = Readonly<Record<"cut" | "gather" | "followup" | "limit", number>>;

/** A band's search jobs. */
interface SearchPrice {
  readonly fixedSeconds: number;
  readonly unitsSeconds: number;
  /** The share of its units that hold the cells around one star. It is absent without a ladder. */
  readonly starShare?: number;
}

/** As multiples of a search job's time for the data, as measured in single bands on O3a's times. */
const RELATIVE = {
  cut: 0.1,
  gather: 1.8,
  /** For an outlier of noise. */
  followed: 2.5,
  predicted: 0.6,
  /** For each injection: with a ladder, its signal and its part of a search; without, its whole box. */
  injected: { climbed: 0.45, plain: 0.9 },
};

/** A star or a loud line costs further sweeps and a longer follow-up, which this leaves out. */
export function stageSecondsOf(
  { fixedSeconds, unitsSeconds, starShare }: SearchPrice,
  { outliers }: Settings,
  { followUp, upperLimits }: CampaignDescription,
  injectedShare: number,
): StageSeconds {
  const kind = starShare === undefined ? "plain" : "climbed";
  const injected = upperLimits ? injectedShare * expectedInjections(upperLimits) : 0;
  // The stars of one search share the units that lie near several.
  const unitsShare = (1 - (1 - (starShare ?? 0)) ** STARS_TOGETHER) / STARS_TOGETHER;
  const eachS = RELATIVE.injected[kind] * fixedSeconds + unitsShare * unitsSeconds;
  return {
    cut: RELATIVE.cut * fixedSeconds,
    gather: RELATIVE.gather * fixedSeconds,
    followup: followUp ? Math.min(outliers, followUp.top ?? Infinity) * RELATIVE.followed * fixedSeconds : 0,
    limit: upperLimits ? RELATIVE.predicted * fixedSeconds + injected * eachS : 0,
  };
}
