import { PAPER_SPACING } from "@skyhough/template-bank";
import type { Preset, SettingsInput } from "./settings-schema.js";

/** How each preset differs from the defaults of the schema. */
export const PRESET_SETTINGS: Readonly<Record<Preset, SettingsInput>> = {
  quick: { effort: 0.043, mismatch: 2.2, pixelFactor: 0.8 },
  standard: {},
  deep: { effort: 28, mismatch: 1.15, pixelFactor: 1.2 },
  paper: {
    ...PAPER_SPACING,
    noiseModel: "median",
    statistic: "count",
    rescoredFraction: 0.05,
    clustering: "grid",
    outlierAt: "centroid",
    outliers: 1,
  },
};

/** The same for the statistics that sum the SFTs as they are, in one stage. */
export const SFT_PRESET_SETTINGS: Readonly<Record<Preset, SettingsInput>> = {
  quick: { mismatch: 1.2, pixelFactor: 0.7, frequencyFactor: 1 },
  standard: PAPER_SPACING,
  // validation/benchmarks/deep-grid.ts compares grids of about ten times the standard cost.
  deep: { mismatch: 0.2, pixelFactor: 1.2, frequencyFactor: 2, stages: ["refine"] },
  paper: PRESET_SETTINGS.paper,
};
