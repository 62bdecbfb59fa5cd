/** What each band costs: the planner's model of its work, at the speed that `planSearch` measures on a few bands. */

import { bandLoader, interpolated, powerLaw, spacedBands } from "@skyhough/pricing";
import { type BandLoad, planSearch, resolveSettings, type SearchOptions, type SearchPlan } from "@skyhough/search";
import type { Region } from "@skyhough/template-bank";
import { rangeInBands } from "@skyhough/template-bank";
import { type Choice, choiceSettings, climbs, effortAt } from "./choices.js";
import type { CampaignDescription } from "./description.js";
import { type InjectedBands, injectedBands } from "./injected-bands.js";
import { type StageSeconds, stageSecondsOf } from "./stage-prices.js";
import type { Subregion } from "./subregions.js";

export interface PricedBand extends BandLoad, Choice {
  /** What a job spends on the band's data, however few units it runs. */
  readonly fixedSeconds: number;
  /** For all of its units. */
  readonly unitsSeconds: number;
  readonly peakBytes: number;
  readonly stageSeconds: StageSeconds;
}

/** A band's coarseness. Undefined is its region's own. */
export type CoarsenessOf = (band: number) => number | undefined;

export interface Pricer extends InjectedBands {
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

export function pricerOf(subregion: Subregion, description: CampaignDescription, options: PricingOptions): Pricer {
  const { layouts, region, settings, bands } = subregion;
  const { engine, threads = 1, signal, onWarning, plan = planSearch } = options;
  const times = { coherenceS: layouts[0]!.coherenceS, detectors: layouts };
  const [loader, injected] = [bandLoader(times, region, settings), injectedBands(subregion, description)];
  const [resolved, hasLadder] = [resolveSettings(settings), climbs(settings)];
  const loadOf = (band: number, coarseness?: number) =>
    loader(band, coarseness && hasLadder ? { effort: effortAt(coarseness) } : { mismatch: coarseness });
  const top = bands.at(-1)!;
  const timed = top + 1 < NARROW_RATIO * (bands[0]! + 1) ? [top] : spacedBands(bands, TIMED_RATIO);
  const planOf = (part: Omit<Region, "frequencyHz">, band: number, choice: Choice = {}) => {
    signal?.throwIfAborted();
    const frequencyHz = rangeInBands(region.frequencyHz, band);
    return plan(times, { ...part, frequencyHz }, { ...settings, ...choiceSettings(choice), engine, threads });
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
    ...injected,
    async measure(coarsenessOf) {
      emptyS ??= (await planOf({ sky: { raRad: 0, decRad: 0, radiusRad: 0 } }, top)).estimatedCoreSeconds;
      for (const band of timed) {
        const coarseness = coarsenessOf(band);
        if (timings.some((each) => each.band === band && each.coarseness === (coarseness ?? 1))) continue;
        const { units, costBefore, ...choice } = loadOf(band, coarseness);
        const { estimatedCoreSeconds, estimatedPeakBytes: bytes, warnings } = await planOf(region, band, choice);
        if (band === top && timings.length < timed.length) for (const warning of warnings) onWarning?.(warning);
        const fixedS = Math.min(emptyS, MAX_FIXED_SHARE * estimatedCoreSeconds);
        const secondsPerCost = (estimatedCoreSeconds - fixedS) / costBefore(units);
        timings.push({ band, coarseness: coarseness ?? 1, fixedS, secondsPerCost, bytes });
      }
    },
    price(band, coarseness) {
      const load = loadOf(band, coarseness);
      const search = {
        ...load,
        fixedSeconds: timedValue("fixedS", band, coarseness),
        unitsSeconds: timedValue("secondsPerCost", band, coarseness) * load.costBefore(load.units),
        peakBytes: Math.round(timedValue("bytes", band, coarseness)),
      };
      return {
        ...search,
        stageSeconds: stageSecondsOf(search, resolved, description, injected.injectedShare(band)),
      };
    },
  };
}
