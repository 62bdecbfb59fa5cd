/** Settings that an earlier SkyHough stored. Nothing here may follow a change of the defaults. */
import type { Settings } from "./settings-schema.js";

type Stored = Readonly<Record<string, unknown>>;

const FIRST_DEFAULTS = {
  preset: "standard",
  mismatchAsini: 0.4,
  mismatchOmega: 0.4,
  mismatchTasc: 0.4,
  pixelFactor: 1,
  frequencyFactor: 1,
  statistic: "power",
  peakThreshold: 1.6,
  rescoredFraction: 1,
  rankBy: "power",
  literal: false,
  refine: false,
  medianBins: 101,
  lines: [],
  datasets: "one",
  clustering: "track",
  trackRadius: 1,
  coincidenceRadius: 3,
  clusterRadius: Math.sqrt(14),
  cutRadius: Math.sqrt(14),
  minSignificance: null,
  sweeps: 3,
  hardwareInjections: [],
  toplist: 5000,
  outliers: 10,
} as const;

const FIRST_PRESETS: Readonly<Record<string, Stored>> = {
  paper: { statistic: "count", rescoredFraction: 0.05, clustering: "grid", outliers: 1 },
  deep: { ...mismatches(0.2), pixelFactor: 1.2, frequencyFactor: 2, refine: true },
};

function mismatches(mismatch: unknown): Stored {
  return { mismatchAsini: mismatch, mismatchOmega: mismatch, mismatchTasc: mismatch };
}

/** For each setting that format version 1 lacks, what its searches did. A new setting does not compile without an entry. */
const addedSince = ({ preset, refine }: Stored): Omit<Settings, keyof typeof FIRST_DEFAULTS> => ({
  outlierAt: preset === "paper" ? "centroid" : "peak",
  stages: refine ? ["refine"] : [],
  vetoes: ["line", "hardware-injection", "single-detector", "chi-squared"],
  noiseModel: "median",
  noiseModelVersion: 1,
  latticeVersion: 1,
  effort: 1,
  coherenceS: null,
  candidates: null,
});

/**
 * A record of resolved settings, with those that were added since it was stored. Other keys are kept as they are.
 * @internal
 */
export function upgradedSettings(stored: Stored): Stored {
  const added = Object.entries(addedSince(stored)).filter(([name]) => !(name in stored));
  // The first release took any value for these by its truth.
  const switches = ["literal", "refine"].flatMap((name) => (name in stored ? [[name, Boolean(stored[name])]] : []));
  return { ...stored, ...Object.fromEntries([...switches, ...added]) };
}

/**
 * All settings of a campaign in format version 1, which holds only those that were given. It ignored unknown keys.
 * @internal
 */
export function firstCampaignSettings(given: Stored = {}): Settings {
  const defaults = {
    ...FIRST_DEFAULTS,
    ...FIRST_PRESETS[String(given.preset)],
    ...(given.mismatch !== undefined && mismatches(given.mismatch)),
  };
  const resolved = Object.entries(defaults).map(([name, value]) => [name, given[name] ?? value]);
  return upgradedSettings(Object.fromEntries(resolved)) as unknown as Settings;
}
