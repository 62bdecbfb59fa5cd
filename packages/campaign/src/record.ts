/** One `run.json` for all bands. */
import { resolve } from "node:path";
import { recordedSettings } from "@skyhough/pipeline";
import type { CampaignSummary, RunRecord } from "@skyhough/results";
import type { Campaign } from "./campaign.js";
import { choiceIn, choiceSettings } from "./choices.js";
import { readInputs } from "./inputs.js";
import type { Home } from "./state.js";

type Recorded = RunRecord["settings"];

const distinct = <T>(values: readonly T[]): T[] => [...new Set(values)];

function differingNames(records: readonly Recorded[]): string[] {
  const names = distinct(records.flatMap(Object.keys));
  return names.filter((name) => distinct(records.map((record) => JSON.stringify(record[name]))).length > 1);
}

/** A region's settings, once for each choice that a budget made for its bands. */
function regionRecords({ regions, bands }: Campaign, index: number): Recorded[] {
  const { region, settings } = regions[index]!;
  const own = recordedSettings(region, settings);
  const choices = new Map(
    bands.filter((band) => band.region === index).map((band) => [JSON.stringify(choiceIn(band)), band]),
  );
  return Array.from(choices.values(), (choice) => ({ ...own, ...choiceSettings(choice) }));
}

function shared(records: readonly Recorded[]): Recorded {
  const differing = differingNames(records);
  return Object.fromEntries(Object.entries(records[0]!).filter(([name]) => !differing.includes(name)));
}

export const regionSummaries = (campaign: Campaign): CampaignSummary["regions"] =>
  campaign.regions.map(({ name }, i) => ({ name, settings: shared(regionRecords(campaign, i)) }));

/** Those of the unsplit search, if there is one. Otherwise those that all bands share, and the others' names in `varying`. */
function campaignSettings(campaign: Campaign): Recorded {
  const records = campaign.regions.flatMap((_, i) => regionRecords(campaign, i));
  const varying = [...differingNames(records), ...(campaign.dataSets.length > 1 ? ["sfts"] : [])];
  if (varying.length === 0) return records[0]!;
  const endsHz = campaign.regions.flatMap(({ region }) => region.frequencyHz);
  return { frequencyHz: [Math.min(...endsHz), Math.max(...endsHz)], ...shared(records), varying };
}

/** The given files where they were searched as they are, and the campaign's own where they were reshaped. */
function searchedFiles({ folder, campaign }: Home, runs: readonly RunRecord[]): RunRecord["inputs"] {
  const sources = readInputs(folder);
  const given = distinct(campaign.dataSets.flatMap(({ source, reshaped }) => (reshaped ? [] : sources[source]!)));
  const made = runs
    .filter((_, band) => campaign.dataSets[campaign.bands[band]!.dataSet]!.reshaped)
    .flatMap(({ inputs }) => inputs.map((input) => ({ ...input, path: resolve(folder, input.path) })));
  return [...new Map([...given, ...made].map((input) => [input.path, input])).values()];
}

/**
 * The engine is the one that gathered the first band, and the time is that of all jobs on one core.
 *
 * @param runs Of each band.
 */
export function campaignRecord(home: Home, runs: readonly RunRecord[], coreSeconds: number): RunRecord {
  return {
    ...runs[0]!,
    settings: campaignSettings(home.campaign),
    inputs: searchedFiles(home, runs),
    threads: 1,
    templates: runs.reduce((sum, { templates }) => sum + templates, 0),
    wallSeconds: coreSeconds,
    noiseTails: runs[0]!.noiseTails && runs.flatMap(({ noiseTails = [] }) => noiseTails),
    foundLines: runs[0]!.foundLines && runs.flatMap(({ foundLines = [] }) => foundLines),
    leftOut: runs[0]!.leftOut && runs.flatMap(({ leftOut = [] }) => leftOut),
    warnings: distinct(runs.flatMap(({ warnings }) => warnings)),
  };
}
