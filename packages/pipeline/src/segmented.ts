/** The SFTs' times, as the network statistic's segments see them. */
import { chooseSegments, type SegmentedData, type Settings } from "@skyhough/method";
import type { SftLayout } from "@skyhough/sft";
import { type Observation, type Region, segmentMetric } from "@skyhough/template-bank";

/** @internal */
export interface Segmented {
  readonly data: SegmentedData;
  segmentsOf(band: number): ReturnType<typeof chooseSegments>;
}

function memoised<Value>(make: (key: number) => Value): (key: number) => Value {
  const known = new Map<number, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, make(key));
    return known.get(key)!;
  };
}

/** Time that SFTs share counts once. */
const observedS = ({ startGps, coherenceS }: SftLayout): number =>
  startGps.reduce((sum, gps, i) => sum + Math.min(coherenceS, (startGps[i + 1] ?? Infinity) - gps), 0);

/** It depends on the times alone, so no noise, injection or job can move a lattice. */
export function segmentedData(layouts: readonly SftLayout[], { startGps, endGps }: Observation): SegmentedData {
  return {
    spanS: endGps - startGps,
    observedS: layouts.reduce((sum, layout) => sum + observedS(layout), 0),
    observationAt: memoised((coherenceS) => {
      const observation = { coherenceS, startGps, endGps };
      return { ...observation, metric: segmentMetric(layouts, observation) };
    }),
  };
}

export const segmentedOf = (data: SegmentedData, region: Region, settings: Settings): Segmented => ({
  data,
  segmentsOf: memoised((band) => chooseSegments(region, band, data, settings)),
});
