/** `campaign.json`: all that a job needs to know. It is written once. */

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { upgradedSettings } from "@skyhough/method";
import { formatVersioned, parseVersioned } from "@skyhough/results";
import type { Settings, SettingsInput } from "@skyhough/search";
import type { BinRange, SftWindow } from "@skyhough/sft";
import { replaceFile, sha256 } from "@skyhough/store";
import type { Range, Region } from "@skyhough/template-bank";
import { z } from "zod";
import { type Choice, choiceSettings } from "./choices.js";
import type { CampaignDescription } from "./description.js";
import type { StageSeconds } from "./stage-prices.js";
import type { StoredFollowUp } from "./stored-settings.js";
import { sum } from "./sum.js";
import { upgradeCampaign } from "./version-1.js";

/** SFTs of one length, which the campaign cuts or reshapes from the given ones. */
export interface DataSet {
  /** Which of the lists of files in `inputs.json`. */
  readonly source: number;
  /** Of the given SFTs, if the description names one. */
  readonly window?: SftWindow;
  readonly coherenceS: number;
  /** Absent if the given SFTs are only cut. `times` is a digest of the new ones' start times. */
  readonly reshaped?: { readonly overlap: number; readonly times: string };
  /** One tile of all detectors, on disk. */
  readonly tileBytes: number;
  /** What cutting it takes. */
  readonly peakBytes: number;
}

/** One 0.1 Hz band of one region. */
export interface Band extends Choice {
  /** Indices into the campaign's lists. */
  readonly region: number;
  readonly dataSet: number;
  /** It starts at `band` / 10 Hz. */
  readonly band: number;
  /** The part of the region that has this SFT length. */
  readonly subregionHz: Range;
  readonly templates: number;
  readonly units: number;
  readonly rescored: number;
  readonly bins: BinRange;
  readonly peakBytes: number;
  /** Part k of the band is in search job `firstJob` + k, starts at `firstUnits[k]`, and should take `coreSeconds[k]`. */
  readonly firstJob: number;
  readonly firstUnits: readonly number[];
  readonly coreSeconds: readonly number[];
  /** What its other jobs should take. SkyHough 0.1 did not price them. */
  readonly stageSeconds?: StageSeconds;
  /** Its limit is to be carried over from other bands, if it is quiet. */
  readonly carried?: boolean;
}

/** The price of all of a band's jobs. */
export const secondsOfBand = ({ coreSeconds, stageSeconds }: Band): number =>
  sum([...coreSeconds, ...Object.values(stageSeconds ?? {})]);

export interface Campaign extends Pick<CampaignDescription, "title" | "engine" | "threads" | "upperLimits"> {
  /** A digest of all the rest, which ties each job's results to it. */
  readonly id: string;
  /** Of the SkyHough that split it, for the record. Any later one runs it. */
  readonly version: string;
  /** Of the description and the SFT files. */
  readonly descriptionDigest: string;
  readonly regions: readonly {
    readonly name: string;
    readonly region: Region;
    /** As resolved, so that no later default can change them. */
    readonly settings: Settings;
    /** What a file of format version 1 holds in their place. */
    readonly given?: SettingsInput;
  }[];
  readonly followUp?: StoredFollowUp;
  readonly dataSets: readonly DataSet[];
  /** By region, and then by frequency. */
  readonly bands: readonly Band[];
}

export const CAMPAIGN_FILE = "campaign.json";

const FORMAT_VERSION = 2;

export const digestOf = (value: unknown): string => sha256(JSON.stringify(value)).slice(0, 16);

export function writeCampaign(folder: string, campaign: Omit<Campaign, "id">): void {
  replaceFile(join(folder, CAMPAIGN_FILE), formatVersioned({ id: digestOf(campaign), campaign }, FORMAT_VERSION));
}

/** A setting that is newer than the campaign takes the value that keeps its search as it was. */
const withAddedSettings = (campaign: Campaign) => ({
  ...campaign,
  regions: campaign.regions.map((each) => ({ ...each, settings: upgradedSettings({ ...each.settings }) })),
});

export function readCampaign(folder: string): Campaign {
  const path = join(folder, CAMPAIGN_FILE);
  if (!existsSync(path))
    throw new Error(`${folder} holds no campaign: it has no ${CAMPAIGN_FILE}. Make one with skyhough campaign create.`);
  const schema = z.object({ formatVersion: z.int(), id: z.string(), campaign: z.record(z.string(), z.unknown()) });
  const { formatVersion, id, campaign } = parseVersioned(readFileSync(path, "utf8"), path, schema, FORMAT_VERSION);
  if (id === digestOf(campaign))
    return {
      ...(formatVersion === 1 ? upgradeCampaign(campaign) : withAddedSettings(campaign as unknown as Campaign)),
      id,
    } as Campaign;
  throw new Error(`${path} is damaged, or was edited. Restore it from a copy, or create a campaign in a new folder.`);
}

/** The unsplit search that a band belongs to. */
export function searchOf(campaign: Campaign, band: Band): { region: Region; settings: Settings } {
  const { region, settings } = campaign.regions[band.region]!;
  return {
    region: { ...region, frequencyHz: band.subregionHz },
    settings: { ...settings, ...choiceSettings(band) },
  };
}
