/**
 * What fits a budget. A band's coarseness m is its mismatch, or with a ladder it gives its effort. A band costs about c m^(−3/2), and
 * loses in proportion to m. For a given total cost, the mean loss over the bands is least where m = scale × c^(2/5), so one number, the
 * scale, sets them all.
 */

import { interpolated, spacedBands } from "@skyhough/pricing";
import { resolveSettings, type SettingsInput } from "@skyhough/search";
import { climbs, coarsenessAt } from "./choices.js";
import type { CoarsenessOf, PricedBand, Pricer } from "./prices.js";
import { bandSeconds } from "./split.js";
import { sum } from "./sum.js";

/** A finer grid gains next to nothing. On a coarser one, neighbouring orbits lie over 1.5 bins apart. */
const MIN_COARSENESS = 0.1;
export const MAX_COARSENESS = 4;
const MAX_EFFORT = 1000;
/** Where c is taken. */
const REFERENCE_COARSENESS = 1;
/** The total is judged from bands up to this factor apart in frequency. */
const SAMPLED_RATIO = 1.15;
const BISECTIONS = 16;
/** c^(2/5) of any band lies well within these. */
const LOG_SCALES = [-15, 15] as const;

/** Timings are repeated until the scale moves by less than this share. */
const SETTLED = 0.1;
const MAX_TIMINGS = 4;

/** Each subregion's coarsenesses, at a scale. */
export type Coarsenesses = (scale: number) => CoarsenessOf[];

const wholeSeconds = (band: PricedBand): number => sum([bandSeconds(band), ...Object.values(band.stageSeconds)]);

/** Without a ladder, a search of isolated stars has no mismatch to move. */
const canMove = ({ subregion: { region, settings } }: Pricer): boolean =>
  region.orbit !== undefined || climbs(settings);

/** A budget only ever makes a search cheaper than a preset, an effort or a mismatch that was given. */
function leastCoarseness(settings: SettingsInput): number {
  if (!climbs(settings)) return settings.mismatch ?? MIN_COARSENESS;
  return coarsenessAt((settings.preset ?? settings.effort) ? resolveSettings(settings).effort : MAX_EFFORT);
}

export async function coarsenessRule(pricers: readonly Pricer[]): Promise<Coarsenesses> {
  const rules: ((scale: number) => CoarsenessOf)[] = [];
  for (const pricer of pricers) {
    const reference = canMove(pricer) ? REFERENCE_COARSENESS : undefined;
    await pricer.measure(() => reference);
    const sampled = spacedBands(pricer.subregion.bands, SAMPLED_RATIO);
    const costOf = interpolated(sampled, (band) => pricer.price(band, reference).unitsSeconds);
    const least = leastCoarseness(pricer.subregion.settings);
    const decimals = climbs(pricer.subregion.settings) ? 3 : 2;
    rules.push(
      (scale) => (band) =>
        reference && Math.max(least, Math.min(MAX_COARSENESS, +(scale * costOf(band) ** 0.4).toFixed(decimals))),
    );
  }
  return (scale) => rules.map((rule) => rule(scale));
}

/** Bands whose limits are carried over cost less than those with injections, so each kind is sampled by itself. */
function subregionSeconds({ subregion: { bands }, price, injectedShare }: Pricer, coarsenessOf: CoarsenessOf): number {
  const kinds = [...new Set(bands.map(injectedShare))].map((share) =>
    bands.filter((band) => injectedShare(band) === share),
  );
  return kinds.reduce((total, own) => {
    const sampled = spacedBands(own, SAMPLED_RATIO).map((band) => own.find((each) => each >= band)!);
    const secondsOf = interpolated([...new Set(sampled)], (band) => wholeSeconds(price(band, coarsenessOf(band))));
    return own.reduce((seconds, band) => seconds + secondsOf(band), total);
  }, 0);
}

/** The least scale at which the bands seem to fit, by bisection. The greatest of all if none does. */
export function scaleFor(pricers: readonly Pricer[], coarsenesses: Coarsenesses, budgetSeconds: number): number {
  let [low, high]: [number, number] = [...LOG_SCALES];
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    const chosen = coarsenesses(Math.exp(middle));
    const seconds = pricers.reduce((sum, pricer, i) => sum + subregionSeconds(pricer, chosen[i]!), 0);
    if (seconds <= budgetSeconds) high = middle;
    else low = middle;
  }
  return Math.exp(high);
}

/** The speed depends on the grid, so it is measured again where the answer seems to lie, until that stays put. */
export async function measureNearAnswer(
  pricers: readonly Pricer[],
  coarsenesses: Coarsenesses,
  budgetSeconds: number,
): Promise<void> {
  for (let [round, last] = [0, Number.NaN]; round < MAX_TIMINGS; round++) {
    const scale = scaleFor(pricers, coarsenesses, budgetSeconds);
    if (Math.abs(scale / last - 1) < SETTLED) return;
    for (const [i, coarsenessOf] of coarsenesses(scale).entries()) await pricers[i]!.measure(coarsenessOf);
    last = scale;
  }
}
