/** A track's frequency drifts within a long segment. So a segment has a row for each step of drift, and a track's slope names its own. */
import type { Bank } from "@skyhough/template-bank";
import type { Tracks } from "./tracks.js";

/** Evenly spaced around 0, in bins from a segment's start to its end. */
export interface Drifts {
  readonly count: number;
  readonly stepBins: number;
  /** Of the slice's middle period. */
  readonly turnsInSegment: number;
}

/**
 * A drift that is off by d bins loses π² d²/180 of the power. With steps of this size that is 7% at most, on average.
 * @internal
 */
export const DRIFT_STEP_BINS = 4;

export const NO_DRIFTS: Drifts = { count: 1, stepBins: 1, turnsInSegment: 0 };

/** SFTs have only the one row. */
export function driftsOf({ observation }: Bank, { shapes, periods }: Tracks): Drifts {
  if (!observation.metric) return NO_DRIFTS;
  const turnsInSegment = (observation.coherenceS * (periods[0]!.turnsPerS + periods.at(-1)!.turnsPerS)) / 2;
  const rangeBins = 4 * Math.PI * shapes.depthBins * turnsInSegment;
  const count = Math.max(1, Math.ceil(rangeBins / DRIFT_STEP_BINS));
  return { count, stepBins: rangeBins / count || 1, turnsInSegment };
}

export const driftsBins = ({ count, stepBins }: Drifts): number[] =>
  Array.from({ length: count }, (_, i) => (i - (count - 1) / 2) * stepBins);

export const nearestDrift = ({ count, stepBins }: Drifts, driftBins: number): number =>
  Math.max(0, Math.min(count - 1, Math.floor(driftBins / stepBins + count / 2)));
