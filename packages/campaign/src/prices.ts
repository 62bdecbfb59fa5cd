/** What each band costs: the planner's model of its work, at the speed that `planSearch` measures on a few bands. */

import { bandLoader } from "@skyhough/pricing";
import { type BandLoad, planSearch, type SearchOptions, type SearchPlan } from "@skyhough/search";
import type { Region } from "@skyhough/template-bank";
import { rangeInBands } from "@skyhough/template-bank";
import { choiceAt, choiceSettings } from "./choices.js";
import type { Subregion } from "./subregions.js";

export interface PricedBand extends BandLoad {
  readonly coarseness?: number;
  /** What a job spends on the band's data, however few units it runs. */
  readonly fixedSeconds: number;
  /** For all of its units. */
  readonly unitsSeconds: number;
  readonly peakBytes: number;
}

/** A band's coarseness. Undefined is its region's own. */
export type CoarsenessOf = (band: number) => number | undefined;

export interface Pricer {
  readonly subregion: Subregion;
  /** Times a few bands on this machine. Call it before `price`, and again for each other grid that matters. */
  measure(coarsenessOf: CoarsenessOf): Promise<void>;
  price(band: number, coarseness: number | undefined): PricedBand;
}

export interface PricingOptions extends Pick<SearchOptions, "engine" | "threads" | "signal" | "onWarning"> {
  /** In place of `planSearch`, such as to price jobs for other machines than this one. */
  readonly plan?: (
    ...search: Parameters<typeof planSearch>
  ) => Promise<Pick<SearchPlan, "estimatedCoreSeconds" | "estimatedPeakBytes" | "warnings">>;
}

/** What `planSearch` said of one band. Where a budget sets no coarseness, the band has one timing, and 1 stands for it. */
type Timing = Readonly<Record<"band" | "coarseness" | "fixedS" | "secondsPerCost" | "bytes", number>>;

/** Bands that are timed lie up to this factor apart in frequency. */
const TIMED_RATIO = 2;
/** A subregion that is narrower than this factor is timed at its top alone. */
const NARROW_RATIO = 1.1;
/** Timing is noisy, and a tiny search may seem to take less than an empty one. */
const MAX_FIXED_SHARE = 0.9;

/** Bands from the first to the last, no more than a factor apart in frequency, where they are that dense. */
export function spacedBands(bands: readonly number[], ratio: number): number[] {
  const [low, high] = [bands[0]! + 1, bands.at(-1)! + 1];
  const steps = Math.max(1, Math.ceil(Math.log(high / low) / Math.log(ratio)));
  return [...new Set(Array.from({ length: steps + 1 }, (_, i) => Math.round(low * (high / low) ** (i / steps)) - 1))];
}

/** A power law between each two points, and constant beyond them. All numbers are positive. */
function powerLaw(points: readonly (readonly [x: number, y: number])[], x: number): number {
  const sorted = points.toSorted((a, b) => a[0] - b[0]);
  const above = sorted.findIndex((point) => point[0] >= x);
  if (above <= 0) return sorted.at(above)![1];
  const [[lowX, lowY], [highX, highY]] = [sorted[above - 1]!, sorted[above]!];
  return lowY * (highY / lowY) ** (Math.log(x / lowX) / Math.log(highX / lowX));
}

/** A quantity for any band, from its values at a few. */
export function interpolated(bands: readonly number[], valueAt: (band: number) => number): (band: number) => number {
  const points = bands.map((band) => [band + 1, valueAt(band)] as const);
  return (band) => powerLaw(points, band + 1);
}

export function pricerOf(subregion: Subregion, options: PricingOptions): Pricer {
  const { layouts, region, settings, bands } = subregion;
  const { engine, threads = 1, signal, onWarning, plan = planSearch } = options;
  const times = { coherenceS: layouts[0]!.coherenceS, detectors: layouts };
  const loadOf = bandLoader(times, region, settings);
  const top = bands.at(-1)!;
  const timed = top + 1 < NARROW_RATIO * (bands[0]! + 1) ? [top] : spacedBands(bands, TIMED_RATIO);
  const planOf = (part: Omit<Region, "frequencyHz">, band: number, coarseness?: number) => {
    signal?.throwIfAborted();
    const frequencyHz = rangeInBands(region.frequencyHz, band);
    return plan(
      times,
      { ...part, frequencyHz },
      { ...settings, ...choiceSettings(choiceAt(settings, coarseness)), engine, threads },
    );
  };
  let emptyS: number | undefined;
  const timings: Timing[] = [];
  const timedValue = (name: keyof Timing, band: number, coarseness = 1): number => {
    const pointsOf = (own: number) =>
      timings.filter((each) => each.band === own).map((each) => [each.coarseness, each[name]] as const);
    return interpolated(timed, (own) => powerLaw(pointsOf(own), coarseness))(band);
  };
  return {
    subregion,
    async measure(coarsenessOf) {
      emptyS ??= (await planOf({ sky: { raRad: 0, decRad: 0, radiusRad: 0 } }, top)).estimatedCoreSeconds;
      for (const band of timed) {
        const coarseness = coarsenessOf(band);
        if (timings.some((each) => each.band === band && each.coarseness === (coarseness ?? 1))) continue;
        const { units, costBefore } = loadOf(band, choiceSettings(choiceAt(settings, coarseness)));
        const { estimatedCoreSeconds, estimatedPeakBytes: bytes, warnings } = await planOf(region, band, coarseness);
        if (band === top && timings.length < timed.length) for (const warning of warnings) onWarning?.(warning);
        const fixedS = Math.min(emptyS, MAX_FIXED_SHARE * estimatedCoreSeconds);
        const secondsPerCost = (estimatedCoreSeconds - fixedS) / costBefore(units);
        timings.push({ band, coarseness: coarseness ?? 1, fixedS, secondsPerCost, bytes });
      }
    },
    price(band, coarseness) {
      const load = loadOf(band, choiceSettings(choiceAt(settings, coarseness)));
      return {
        ...load,
        coarseness,
        fixedSeconds: timedValue("fixedS", band, coarseness),
        unitsSeconds: timedValue("secondsPerCost", band, coarseness) * load.costBefore(load.units),
        peakBytes: Math.round(timedValue("bytes", band, coarseness)),
      };
    },
  };
}
