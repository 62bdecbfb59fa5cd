/** What a budget chooses for a band. */
import { traitsOf } from "@skyhough/method";
import { type LadderChoice, ladderSettings } from "@skyhough/pricing";
import { resolveSettings, type Settings, type SettingsInput } from "@skyhough/search";

/** All of it with a ladder, the mismatch alone without one, and nothing without a budget. */
export type Choice = Partial<LadderChoice>;

/** The range of mismatches that a budget takes then spans every effort that is of use. */
const EFFORT_EXPONENT = -4;

export const climbs = (settings: SettingsInput): boolean => traitsOf(resolveSettings(settings)).climbs ?? false;

export const coarsenessAt = (effort: number): number => effort ** (1 / EFFORT_EXPONENT);

export const effortAt = (coarseness: number): number => coarseness ** EFFORT_EXPONENT;

/** The choice among other fields. */
export const choiceIn = ({ coherenceS, mismatch, pixelFactor, candidates }: Choice): Choice =>
  Object.fromEntries(Object.entries({ coherenceS, mismatch, pixelFactor, candidates }).filter(([, value]) => value));

export const choiceSettings = (choice: Choice): Partial<Settings> => ladderSettings(choiceIn(choice));
