/** From the settings that were given to all of them, checked. */
import { assertPhysical } from "@skyhough/signal";
import { STATISTICS, traitsOf } from "./built-in-pieces.js";
import { assertKnownKeys } from "./known-keys.js";
import { pinnedPiece } from "./piece-names.js";
import { PRESET_SETTINGS, SFT_PRESET_SETTINGS } from "./presets.js";
import { assertKind, count, type Kind, type Setting } from "./setting-kinds.js";
import { type Preset, SETTINGS, type Settings, type SettingsInput, SHORTHANDS } from "./settings-schema.js";

export { type Datasets, PRESETS, type Preset, type Settings, type SettingsInput } from "./settings-schema.js";

const INPUTS: Readonly<Record<string, Setting>> = { ...SETTINGS, ...SHORTHANDS };
/** A search's options hold these beside its settings. */
const RUN_OPTIONS = ["engine", "threads", "signal", "whole", "onStart", "onProgress", "onWarning", "onMap"];

/** @internal */
export const THREADS: Kind<number> = count(1024);

/** @internal */
export const assertCount = (name: string, value: number, most: number): void => assertKind(name, count(most), value);

/** The settings that have a value, with shorthands written out. */
function spelledOut(input: SettingsInput): Partial<Settings> {
  const entries = Object.entries(input).filter(([name, value]) => name in INPUTS && (value ?? null) !== null);
  for (const [name, value] of entries) assertKind(name, INPUTS[name]!, value);
  const { mismatch, ...given }: SettingsInput = Object.fromEntries(entries);
  const hasOwnMedian = (given.medianBins ?? SETTINGS.medianBins.default) !== SETTINGS.medianBins.default;
  return {
    ...(hasOwnMedian && { noiseModel: "median" }),
    ...(mismatch && { mismatchAsini: mismatch, mismatchOmega: mismatch, mismatchTasc: mismatch }),
    ...given,
  };
}

/** Parts of the methods that sum SFTs as they are. The network statistic has none of them. */
const SFT_SETTINGS = ["rescoredFraction", "literal", "refine", "datasets", "clustering", "outlierAt"] as const;

/** The first of those that some settings use. */
const sftSettingIn = (given: Partial<Settings>): string | undefined =>
  SFT_SETTINGS.find((name) => (given[name] ?? SETTINGS[name].default) !== SETTINGS[name].default) ??
  given.stages?.find((name): name is "refine" => name === "refine");

function statisticOf(given: Partial<Settings>, preset: Preset): Settings["statistic"] {
  const isOfSfts = sftSettingIn(given) !== undefined || given.noiseModel === "median";
  return given.statistic ?? PRESET_SETTINGS[preset].statistic ?? (isOfSfts ? "power" : SETTINGS.statistic.default);
}

function assertStatisticFits(settings: Settings): void {
  const { ownSettings = [], wholeBins, climbs } = traitsOf(settings);
  const foreign = climbs && sftSettingIn(settings);
  if (foreign)
    throw new RangeError(
      `${foreign} does not apply to the network statistic. Use the power statistic, or leave ${foreign} and the preset paper out.`,
    );
  for (const [name, other] of Object.entries(STATISTICS)) {
    const stray = other.ownSettings?.find(
      (key) => !ownSettings.includes(key) && settings[key] !== SETTINGS[key].default,
    );
    if (stray) throw new RangeError(`${stray} applies only to the ${name} statistic. Use that, or leave ${stray} out.`);
  }
  if (settings.frequencyFactor > 1 && (wholeBins || settings.literal))
    throw new RangeError(
      "The paper's number count and look-up table take whole bins. Use a frequency factor of 1, or the power statistic on the fast path.",
    );
}

/** The pieces, each tied to its code. `refine` and `stages` then agree. */
function namedPieces({ statistic, stages, vetoes }: Settings, refine = stages.includes("refine")): Partial<Settings> {
  const kept = stages.filter((name) => refine || name !== "refine").map(pinnedPiece);
  return {
    statistic: pinnedPiece(statistic),
    refine,
    stages: refine && !kept.includes("refine") ? [...kept, "refine"] : kept,
    vetoes: vetoes.map(pinnedPiece),
  };
}

/** The preset, with the given changes. It throws on a key that is not known, and on a value that a setting does not take. */
export function resolveSettings(input: SettingsInput = {}): Settings {
  assertKnownKeys(input, [...Object.keys(INPUTS), ...RUN_OPTIONS], "setting");
  const given = spelledOut(input);
  const defaults = Object.entries(SETTINGS).map(([name, setting]) => [name, setting.default]);
  const name = given.preset ?? SETTINGS.preset.default;
  const statistic = statisticOf(given, name);
  const preset = spelledOut((traitsOf({ statistic }).climbs ? PRESET_SETTINGS : SFT_PRESET_SETTINGS)[name]);
  const settings: Settings = { ...Object.fromEntries(defaults), ...preset, ...given, statistic };
  settings.hardwareInjections.forEach(assertPhysical);
  assertStatisticFits(settings);
  return { ...settings, ...namedPieces(settings, given.refine) };
}
