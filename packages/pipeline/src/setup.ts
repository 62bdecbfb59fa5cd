import { assertKnownKeys, type Settings, traitsOf } from "@skyhough/method";
import { assertSftsCover, rowsOf, spanOfBins } from "@skyhough/peakmap";
import type { RunRecord } from "@skyhough/results";
import type { SftLayout } from "@skyhough/sft";
import { sha256 } from "@skyhough/store";
import {
  assertRegion,
  assertSearchableLength,
  type BankCounts,
  bandsOf,
  isEccentric,
  type OrbitRegion,
  type Region,
} from "@skyhough/template-bank";
import { observationOf } from "./data.js";
import { datasetsOf } from "./datasets.js";
import { bankOf, neededBins } from "./lattice.js";
import { segmentedData, segmentedOf } from "./segmented.js";
import type { Setup } from "./setup-data.js";

export type { Setup };

const REGION_KEYS: readonly (keyof Region)[] = ["frequencyHz", "sky", "orbit", "fdotHzPerS", "epochGps"];
const ORBIT_KEYS: readonly (keyof OrbitRegion)[] = ["asiniS", "periodS", "tascGps", "eccentricity", "argpRad"];

/**
 * Throws on a region that is not physical, or that has a key which a search would not read.
 * @internal
 */
export function assertSearchRegion(region: Region): void {
  const stray = ORBIT_KEYS.find((key) => key in region);
  if (stray) throw new RangeError(`${stray} belongs to a region's orbit. Write orbit: { ${stray}, … }.`);
  assertKnownKeys(region, REGION_KEYS, "key of a region");
  assertKnownKeys(region.orbit ?? {}, ORBIT_KEYS, "key of an orbit");
  assertRegion(region);
}

/** @internal */
export function setupOf(layouts: readonly SftLayout[], region: Region, settings: Settings): Setup {
  const [observation, bands] = [observationOf(layouts), bandsOf(region.frequencyHz)];
  assertSearchableLength(observation.coherenceS);
  const segmented = traitsOf(settings).climbs
    ? segmentedOf(segmentedData(layouts, observation), region, settings)
    : undefined;
  // The last band has the finest lattice. If that is past a limit, no work that grows with the SFTs or the bands has been done.
  bankOf({ region, observation, settings, segmented }, bands.at(-1)!);
  const rows = rowsOf(layouts);
  return {
    layouts,
    region,
    settings,
    observation,
    rows,
    datasets: datasetsOf(layouts, rows, settings.datasets),
    bands,
    segmented,
  };
}

/**
 * The same search with another grid, or other segments.
 * @internal
 */
export function withSettings(setup: Setup, changes: Partial<Settings> = {}): Setup {
  const settings = { ...setup.settings, ...changes };
  return {
    ...setup,
    settings,
    segmented: setup.segmented && segmentedOf(setup.segmented.data, setup.region, settings),
  };
}

/** `templates` and `frequencyBins` are totals. The other counts are those of the band that has the most. */
export interface SearchCounts extends BankCounts {
  readonly bands: number;
}

/** @internal */
export function totalCounts(bands: readonly BankCounts[]): SearchCounts {
  const total = (name: keyof BankCounts) => bands.reduce((sum, counts) => sum + counts[name], 0);
  const most = (name: keyof BankCounts) => bands.reduce((top, counts) => Math.max(top, counts[name]), 0);
  const [templates, frequencyBins] = [total("templates"), total("frequencyBins")];
  return {
    templates,
    orbits: most("orbits"),
    skyPositions: most("skyPositions"),
    spinDowns: most("spinDowns"),
    frequencyBins,
    bands: bands.length,
  };
}

/**
 * Throws, with the band that is needed, if the data is too narrow for any of these bands.
 * @internal
 */
export function assertDataCovers(setup: Setup, bands: readonly number[]): void {
  const needed = spanOfBins(bands.map((band) => neededBins(setup, bankOf(setup, band))));
  assertSftsCover(setup.layouts, needed, setup.settings.medianBins);
}

/**
 * The region and the settings, as `run.json` holds them.
 * @internal
 */
export function recordedSettings(region: Region, settings: Settings): RunRecord["settings"] {
  const { frequencyHz, sky, orbit, fdotHzPerS, epochGps } = region;
  const lines = [
    ...new Set(settings.lines.map(({ lowHz, highHz, detector = "" }) => `${lowHz} ${highHz} ${detector}`)),
  ].sort();
  return {
    frequencyHz,
    sky: sky ? { raRad: sky.raRad, decRad: sky.decRad, radiusRad: sky.radiusRad } : "all",
    asiniS: orbit?.asiniS ?? null,
    periodS: orbit?.periodS ?? null,
    tascGps: orbit?.tascGps ?? null,
    ...(orbit && isEccentric(orbit) && { eccentricity: orbit.eccentricity!, argpRad: orbit.argpRad ?? null }),
    fdotHzPerS: fdotHzPerS ?? null,
    epochGps: epochGps ?? null,
    ...settings,
    // A list may have thousands of lines. Their digest is enough to tell two searches apart.
    lines: lines.length === 0 ? null : { count: lines.length, sha256: sha256(lines.join("\n")) },
  };
}
