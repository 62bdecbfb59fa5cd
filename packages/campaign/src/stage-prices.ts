/** What a band costs beside its search jobs, in core-seconds. Each stage reads the band's data, and so is priced by what that takes a search job. */
import { expectedInjections } from "@skyhough/injection";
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

/** As multiples of a search job's time for the data, from a campaign on O3a's times. */
const RELATIVE = {
  cut: 0.1,
  gather: 1.8,
  /** For an outlier of noise. */
  followed: 2.5,
  predicted: 0.6,
  /** For each injection: with a ladder, its signal and its part of a search; without, its whole box. */
  injected: { climbed: 0.3, plain: 0.9 },
};

/** It holds for noise. A star or a loud line costs further sweeps, a longer follow-up, and injections of its own. */
export function stageSecondsOf(
  { fixedSeconds, unitsSeconds, starShare }: SearchPrice,
  { outliers }: Settings,
  { followUp, upperLimits }: CampaignDescription,
  isCarried: boolean,
): StageSeconds {
  const kind = starShare === undefined ? "plain" : "climbed";
  const injected = upperLimits && !isCarried ? expectedInjections(upperLimits) : 0;
  // Five stars or so share a search, and the units that lie near several.
  const eachS = RELATIVE.injected[kind] * fixedSeconds + ((1 - (1 - (starShare ?? 0)) ** 5) / 5) * unitsSeconds;
  return {
    cut: RELATIVE.cut * fixedSeconds,
    gather: RELATIVE.gather * fixedSeconds,
    followup: followUp ? Math.min(outliers, followUp.top ?? Infinity) * RELATIVE.followed * fixedSeconds : 0,
    limit: upperLimits ? RELATIVE.predicted * fixedSeconds + injected * eachS : 0,
  };
}
