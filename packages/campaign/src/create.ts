import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { resolveInjections } from "@skyhough/injection";
import { resolveSettings, type SettingsInput, VERSION } from "@skyhough/search";
import { catalogSfts, findFiles, type SftCatalog } from "@skyhough/sft";
import { replaceFile, sha256, whileLocked } from "@skyhough/store";
import { assertRegion } from "@skyhough/template-bank";
import { coarsenessRule, MAX_COARSENESS, measureNearAnswer, scaleFor } from "./budget.js";
import {
  type Band,
  CAMPAIGN_FILE,
  type Campaign,
  digestOf,
  readCampaign,
  secondsOfBand,
  writeCampaign,
} from "./campaign.js";
import { choiceIn } from "./choices.js";
import { assertDescriptionKeys, type CampaignDescription, type CampaignRegion } from "./description.js";
import { EPHEMERIS_FILE, formatEphemeris } from "./ephemeris-file.js";
import { assertFollowUp } from "./followup-job.js";
import { writeInputs } from "./inputs.js";
import { assertLimitSettings } from "./limit-job.js";
import { type CampaignPlan, planOf } from "./plan.js";
import { type CoarsenessOf, type PricedBand, type Pricer, type PricingOptions, pricerOf } from "./prices.js";
import { bandSeconds, splitBands } from "./split.js";
import type { StageSeconds } from "./stage-prices.js";
import { storedFollowUp } from "./stored-settings.js";
import { type Subregion, subregionsOf } from "./subregions.js";
import { sum } from "./sum.js";

export interface CreateOptions extends Pick<PricingOptions, "plan" | "signal" | "onWarning"> {
  /** Called after each band with the share that has been priced. It falls back if a budget needs another round. */
  readonly onProgress?: (fraction: number) => void;
}

const DEFAULT_JOB_SECONDS = 3600;
const MAX_JOBS = 1e6;
/** The first choice of coarsenesses goes by a sample of the bands, so it leaves some room. */
const BUDGET_SHARE = 0.98;
/** Follow-up looks for noise up to 202 bins from a track, which is further than a search does. */
const FOLLOW_UP_BINS = 160;
const ELSEWHERE = "Choose another folder, or remove that one.";

/** To two figures, with room for another timing's scatter. */
const roundedUp = (hours: number): number => +(1.15 * hours).toPrecision(2);

function assertDescription({ regions, jobs, jobSeconds, budgetCoreHours, upperLimits }: CampaignDescription): void {
  const { calibrationBands = 1 } = upperLimits ?? {};
  if (!(Number.isInteger(calibrationBands) && calibrationBands >= 1))
    throw new RangeError(`The calibration bands are ${calibrationBands}, but that must be a whole number from 1 up.`);
  if (regions.length === 0) throw new RangeError("The campaign has no region. Give it one.");
  if (jobs !== undefined && jobSeconds !== undefined)
    throw new RangeError("The number of jobs and the time of each fix each other. Give one of them.");
  if (jobs !== undefined && !(Number.isInteger(jobs) && jobs >= 1 && jobs <= MAX_JOBS))
    throw new RangeError(`The number of jobs is ${jobs}, but it must be a whole number from 1 to ${MAX_JOBS}.`);
  for (const [name, value] of Object.entries({ "time of a job": jobSeconds, budget: budgetCoreHours }))
    if (value !== undefined && !(value > 0 && value < Infinity))
      throw new RangeError(`The ${name} is ${value}, but it must be above 0.`);
  const names = regions.map(nameOf);
  const twice = names.find((name, i) => names.indexOf(name) !== i);
  if (twice !== undefined) throw new RangeError(`Two regions are named ${JSON.stringify(twice)}. Rename one.`);
  for (const { region, settings = {} } of regions) {
    assertRegion(region);
    resolveSettings(settings);
    if (budgetCoreHours && (settings.mismatchAsini ?? settings.mismatchOmega ?? settings.mismatchTasc) !== undefined)
      throw new RangeError(
        "A budget sets the mismatch of all three orbital axes alike. Leave out those of single axes.",
      );
    if (budgetCoreHours && settings.candidates)
      throw new RangeError("A budget chooses how many candidates climb. Leave out one of the two.");
  }
}

const nameOf = ({ name }: CampaignRegion, index: number): string => name ?? String(index + 1);

/** Catalogues each list of files once, however many regions have it. */
function sourcesOf(regions: readonly CampaignRegion[]): { catalog: SftCatalog; source: number }[] {
  const known = new Map<string, { catalog: SftCatalog; source: number }>();
  return regions.map(({ sfts, window }) => {
    const key = digestOf([findFiles(sfts), window]);
    if (!known.has(key)) known.set(key, { catalog: catalogSfts(sfts, { window }), source: known.size });
    return known.get(key)!;
  });
}

async function splitAll(
  pricers: readonly Pricer[],
  coarsenesses: readonly CoarsenessOf[],
  { jobs, jobSeconds = DEFAULT_JOB_SECONDS, followUp }: CampaignDescription,
  { signal, onProgress }: CreateOptions,
): Promise<Band[]> {
  const count = sum(pricers.map(({ subregion }) => subregion.bands.length));
  const priced: (PricedBand & { subregion: Subregion; carried: boolean })[] = [];
  for (const [i, { subregion, price, isCarried }] of pricers.entries()) {
    for (const band of subregion.bands) {
      await setImmediate();
      signal?.throwIfAborted();
      priced.push({ ...price(band, coarsenesses[i]!(band)), subregion, carried: isCarried(band) });
      onProgress?.(priced.length / count);
    }
  }
  jobs ??= Math.ceil(sum(priced.map(bandSeconds)) / jobSeconds);
  if (jobs > MAX_JOBS)
    throw new RangeError(
      `That would be ${jobs} jobs, and the limit is ${MAX_JOBS}. Make them longer, or set a budget.`,
    );
  const margin = followUp ? FOLLOW_UP_BINS : 0;
  return splitBands(priced, jobs).map((split, i) => {
    const { subregion, band, templates, units, rescored, bins, peakBytes, carried, stageSeconds } = priced[i]!;
    const first = Math.max(bins.first - margin, Math.min(...subregion.layouts.map((layout) => layout.bins.first)));
    const end = Math.min(bins.end + margin, Math.max(...subregion.layouts.map((layout) => layout.bins.end)));
    const where = {
      region: subregion.regionIndex,
      dataSet: subregion.dataSet,
      band,
      subregionHz: subregion.region.frequencyHz,
    };
    return {
      ...where,
      ...choiceIn(priced[i]!),
      templates,
      units,
      rescored,
      bins: { first, end },
      peakBytes,
      ...split,
      stageSeconds: Object.fromEntries(
        Object.entries(stageSeconds).map(([stage, seconds]) => [stage, +seconds.toPrecision(5)]),
      ) as StageSeconds,
      ...(carried && { carried }),
    };
  });
}

async function bandsOf(
  pricers: readonly Pricer[],
  description: CampaignDescription,
  options: CreateOptions,
): Promise<Band[]> {
  const split = (chosen: readonly CoarsenessOf[]) => splitAll(pricers, chosen, description, options);
  if (description.budgetCoreHours === undefined) {
    const own: CoarsenessOf = () => undefined;
    for (const pricer of pricers) await pricer.measure(own);
    return split(pricers.map(() => own));
  }
  const [budgetS, coarsenesses] = [3600 * description.budgetCoreHours, await coarsenessRule(pricers)];
  await measureNearAnswer(pricers, coarsenesses, BUDGET_SHARE * budgetS);
  for (let aimS = BUDGET_SHARE * budgetS; ; ) {
    const chosen = coarsenesses(scaleFor(pricers, coarsenesses, aimS));
    const bands = await split(chosen);
    const totalS = sum(bands.map(secondsOfBand));
    if (totalS <= budgetS) return bands;
    if (
      pricers.every(({ subregion }, i) =>
        subregion.bands.every((band) => (chosen[i]!(band) ?? Infinity) >= MAX_COARSENESS),
      )
    ) {
      throw new RangeError(
        `A budget of ${description.budgetCoreHours} core-hours is too small: the cheapest search of these regions takes ${roundedUp(totalS / 3600 / BUDGET_SHARE)}, ` +
          "with all its stages. Give that or more, or narrow the regions.",
      );
    }
    aimS -= totalS - BUDGET_SHARE * budgetS;
  }
}

/** The settings that have a value, in an order that does not depend on how they were given. */
const givenEntries = (settings: SettingsInput = {}): [string, unknown][] =>
  Object.entries(settings)
    .filter(([, value]) => value !== undefined && !(Array.isArray(value) && value.length === 0))
    .sort(([a], [b]) => (a < b ? -1 : 1));

/** The regions as a description's digest takes them. Format version 1 took their settings in the order that it stored. */
function digestedRegions(regions: readonly CampaignRegion[], stored?: Campaign): object[] {
  return regions.map((each, i) => {
    const [own, first] = [givenEntries(each.settings), stored?.regions[i]?.given];
    const isFirst = first && digestOf(givenEntries(first)) === digestOf(own);
    return { ...each, settings: isFirst ? each.settings && first : own };
  });
}

/** Whether the folder holds this very campaign. Throws if it holds anything else that would be in the way. */
function isCreated(folder: string, digestFor: (stored: Campaign) => string): boolean {
  if (existsSync(join(folder, CAMPAIGN_FILE))) {
    const stored = readCampaign(folder);
    if (stored.descriptionDigest === digestFor(stored)) return true;
    throw new Error(`${folder} holds a campaign with another description, or other SFTs. ${ELSEWHERE}`);
  }
  const [taken] = (existsSync(folder) ? readdirSync(folder) : []).filter((name) =>
    /^(jobs|sfts|condor|checkpoint|toplist\.csv|(run|outliers|summary|followup|masked-lines)\.json|upper-limits\.\w+)$/.test(
      name,
    ),
  );
  if (taken) throw new Error(`${folder} already holds ${taken}, which is not overwritten. ${ELSEWHERE}`);
  return false;
}

/**
 * Splits a campaign into jobs of about equal time on this machine, and writes it into a folder. If the folder holds this
 * very campaign, it is left as it is. Any other is refused.
 */
export async function createCampaign(
  description: CampaignDescription,
  folder: string,
  options: CreateOptions = {},
): Promise<CampaignPlan> {
  assertDescriptionKeys(description);
  assertDescription(description);
  const { title, engine, threads, upperLimits } = description;
  const ephemeris = description.followUp?.ephemeris && formatEphemeris(description.followUp.ephemeris);
  const followUp = description.followUp && { ...description.followUp, ephemeris: ephemeris && sha256(ephemeris) };
  const sources = sourcesOf(description.regions);
  const files = [...new Set(sources)].map(({ catalog }) => catalog.files);
  const digestFor = (stored?: Campaign) =>
    digestOf([{ ...description, regions: digestedRegions(description.regions, stored), followUp }, files]);
  if (isCreated(folder, digestFor)) return planOf(readCampaign(folder));

  const { subregions, dataSets } = subregionsOf(description.regions, sources);
  const pricers = subregions.map((subregion) => pricerOf(subregion, description, { ...options, engine, threads }));
  for (const [i, { region }] of description.regions.entries()) {
    if (description.followUp) await assertFollowUp(sources[i]!.catalog, region, description.followUp);
    if (upperLimits) await assertLimitSettings(sources[i]!.catalog, region, upperLimits);
  }
  const bands = await bandsOf(pricers, description, options);
  const regions = description.regions.map((each, i) => ({
    name: nameOf(each, i),
    region: each.region,
    settings: resolveSettings(each.settings),
  }));
  const later = {
    followUp: description.followUp && storedFollowUp(description.followUp, followUp!.ephemeris),
    upperLimits: upperLimits && resolveInjections(upperLimits),
  };
  const chosen = { title, engine, threads, ...later, regions, dataSets, bands };
  await whileLocked(folder, options.signal, async () => {
    if (isCreated(folder, digestFor)) return;
    writeInputs(folder, files);
    if (ephemeris) replaceFile(join(folder, EPHEMERIS_FILE), ephemeris);
    writeCampaign(folder, { version: VERSION, descriptionDigest: digestFor(), ...chosen });
  });
  return planOf(readCampaign(folder));
}
