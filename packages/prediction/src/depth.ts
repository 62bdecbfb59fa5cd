import { resolveSettings, type Settings, type SettingsInput } from "@skyhough/method";
import {
  assertSearchRegion,
  bandUnits,
  countedTrials,
  describedData,
  type Setup,
  type SftTimes,
  setupOf,
} from "@skyhough/pipeline";
import { strictThreshold } from "@skyhough/postprocess";
import type { SftInput } from "@skyhough/sft";
import type { Region } from "@skyhough/template-bank";
import { fixedDraws } from "./draws.js";
import { exposureOf, type InverseNoise } from "./exposure.js";
import { depthOver } from "./hurdles.js";
import { ladderHurdles } from "./ladder-hurdles.js";
import { powerHurdles } from "./power-hurdles.js";

export interface PredictionOptions {
  /** The significance that a star has to pass. By default the strict threshold: what noise stays below in 99% of bands. */
  readonly threshold?: number;
  /** For each detector, 1/Sₙ of each SFT, in the unit that the depth is to have. 1 by default. */
  readonly inverseNoise?: InverseNoise;
}

/** @internal */
export const isPredictable = ({ statistic, stages, datasets }: Settings): boolean =>
  typeof statistic === "string" && stages.every((stage) => typeof stage === "string") && datasets === "one";

/**
 * A function that predicts the depth of any band, under a setup that has this one's data, region and statistic.
 * @internal
 */
export function depthPredictor(
  first: Setup,
  { threshold, inverseNoise }: PredictionOptions = {},
): ((band: number, setup?: Setup, units?: ReturnType<typeof bandUnits>) => number) | undefined {
  if (!isPredictable(first.settings)) return undefined;
  const [exposure, draws] = [exposureOf(first, inverseNoise), fixedDraws()];
  return (band, setup = first, units = bandUnits(setup, band)) => {
    const trials = countedTrials(setup, units);
    // Without maxima, the tail is that of all templates as if they were independent.
    const levelAt = (skewness: number, maxima: readonly number[] = []) =>
      threshold ?? strictThreshold([{ ...trials, skewness, maxima }]);
    const hurdles = setup.segmented
      ? ladderHurdles(units, setup.segmented.segmentsOf(band), trials, levelAt, exposure, draws)
      : powerHurdles(setup, units, trials, levelAt, exposure, draws);
    return depthOver(hurdles, draws);
  };
}

/**
 * The depth √Sₙ/h₀, in 1/√Hz, at which a search of the region's highest band should find 95% of isotropic stars in Gaussian noise. It is null
 * for several datasets, and for a statistic or a stage of your own.
 */
export function predictDepth(
  sfts: SftInput | SftTimes,
  region: Region,
  settings: SettingsInput = {},
  options: PredictionOptions = {},
): number | null {
  assertSearchRegion(region);
  const setup = setupOf(describedData(sfts).layouts, region, resolveSettings(settings));
  return depthPredictor(setup, options)?.(setup.bands.at(-1)!) ?? null;
}
