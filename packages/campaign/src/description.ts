import type { FollowUpSettings } from "@skyhough/followup";
import type { InjectionSettings, UpperLimitOptions } from "@skyhough/injection";
import { assertKnownKeys } from "@skyhough/method";
import type { EngineChoice, SettingsInput } from "@skyhough/search";
import type { SftWindow } from "@skyhough/sft";
import type { Region } from "@skyhough/template-bank";

/** One search of a campaign. */
export interface CampaignRegion {
  /** Any text. By default it is the region's number, from 1. */
  readonly name?: string;
  /** Patterns of SFT files. */
  readonly sfts: readonly string[];
  /** The window of those SFTs whose files do not tell theirs. Upper limits need it. */
  readonly window?: SftWindow;
  readonly region: Region;
  readonly settings?: SettingsInput;
  /**
   * SFT lengths to choose from. Each band takes the longest within its limit on the coherence time, or else the shortest.
   * `auto` offers round lengths, up to that of the given SFTs. By default those are searched as they are.
   */
  readonly coherenceS?: readonly number[] | "auto";
  /** The fraction that each SFT shares with the last. If it is given, SFTs are made anew even at the given length. */
  readonly overlap?: number;
}

/** The injections that set each band's upper limit. */
export interface LimitSettings extends InjectionSettings, Pick<UpperLimitOptions, "calibrationError"> {
  /**
   * How many of a region's bands have injections in any case, evenly spread. The other quiet ones have their limits carried over from
   * those. By default 2% of the bands, and at least 5.
   */
  readonly calibrationBands?: number;
}

/** How outliers are followed up. Each region's own lines are masked. */
export interface CampaignFollowUp extends Omit<FollowUpSettings, "lines"> {
  /** Follow only this many of each band's outliers. All by default. */
  readonly top?: number;
}

/** What to search, and how to split it. */
export interface CampaignDescription {
  /** Any text. */
  readonly title?: string;
  readonly regions: readonly CampaignRegion[];
  /** How many search jobs to make. By default, as many as `jobSeconds` needs. */
  readonly jobs?: number;
  /** Core-seconds for each search job. An hour by default. */
  readonly jobSeconds?: number;
  /**
   * For all jobs together. It chooses each band's segments, grid and candidates, at no more cost than a preset or an effort that its region
   * names. Without a ladder it sets the mismatch, to no less than the region's, or 0.1.
   */
  readonly budgetCoreHours?: number;
  /** What the estimates are made with, and what jobs use unless they are told otherwise. `auto` by default. */
  readonly engine?: EngineChoice;
  /** For each job. By default, one on a pool and every core here. */
  readonly threads?: number;
  /** If this is given, each band's outliers are followed up. */
  readonly followUp?: CampaignFollowUp;
  /** If this is given, each band gets an upper limit. */
  readonly upperLimits?: LimitSettings;
}

/** A list that does not compile unless it has every key. */
const keysOf = <T>(keys: Record<keyof T, 0>): string[] => Object.keys(keys);

const KEYS = {
  campaign: keysOf<CampaignDescription>({
    title: 0,
    regions: 0,
    jobs: 0,
    jobSeconds: 0,
    budgetCoreHours: 0,
    engine: 0,
    threads: 0,
    followUp: 0,
    upperLimits: 0,
  }),
  region: keysOf<CampaignRegion>({ name: 0, sfts: 0, window: 0, region: 0, settings: 0, coherenceS: 0, overlap: 0 }),
  followUp: keysOf<CampaignFollowUp>({ top: 0, seed: 0, maxCoherenceS: 0, maxSteps: 0, ephemeris: 0, sqrtSn: 0 }),
  limits: keysOf<LimitSettings>({
    injections: 0,
    seed: 0,
    boxSteps: 0,
    depths: 0,
    eccentricity: 0,
    cosIota: 0,
    orbits: 0,
    stars: 0,
    calibrationError: 0,
    calibrationBands: 0,
  }),
};

/** A misspelt key would leave its default in force for the whole campaign. */
export function assertDescriptionKeys(description: CampaignDescription): void {
  assertKnownKeys(description, KEYS.campaign, "key of a campaign");
  for (const region of description.regions) assertKnownKeys(region, KEYS.region, "key of a campaign's region");
  assertKnownKeys(description.followUp ?? {}, KEYS.followUp, "setting of a campaign's follow-up");
  assertKnownKeys(description.upperLimits ?? {}, KEYS.limits, "setting of upper limits");
}
