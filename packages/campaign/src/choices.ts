/** What a budget chooses for a band. */
import { traitsOf } from "@skyhough/method";
import { resolveSettings, type Settings, type SettingsInput } from "@skyhough/search";

/** One of the two, or none without a budget. */
export interface Choice {
  readonly mismatch?: number;
  /** With a ladder. */
  readonly effort?: number;
}

/** The range of mismatches that a budget takes then spans every effort that is of use. */
const EFFORT_EXPONENT = -4;

export const climbs = (settings: SettingsInput): boolean => traitsOf(resolveSettings(settings)).climbs ?? false;

export const coarsenessAt = (effort: number): number => effort ** (1 / EFFORT_EXPONENT);

export function choiceAt(settings: SettingsInput, coarseness: number | undefined): Choice {
  if (coarseness === undefined) return {};
  return climbs(settings) ? { effort: +(coarseness ** EFFORT_EXPONENT).toPrecision(3) } : { mismatch: coarseness };
}

export const choiceSettings = ({ mismatch, effort }: Choice): Partial<Settings> => ({
  ...(mismatch !== undefined && { mismatchAsini: mismatch, mismatchOmega: mismatch, mismatchTasc: mismatch }),
  ...(effort !== undefined && { effort }),
});
