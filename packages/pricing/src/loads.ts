/** What is needed to cut a search into parts. */

import { sliceCost, type Units } from "@skyhough/hough";
import {
  climbingCost,
  mixingCost,
  resolveSettings,
  type Segments,
  type Settings,
  type SettingsInput,
  segmentCount,
} from "@skyhough/method";
import { assertSftsCover } from "@skyhough/peakmap";
import {
  assertSearchRegion,
  bandOptions,
  bandUnits,
  describedData,
  evenly,
  loadingOf,
  neededBins,
  type Setup,
  type SftTimes,
  segmentedOf,
  setupOf,
} from "@skyhough/pipeline";
import type { BinRange, SftInput } from "@skyhough/sft";
import { bankCounts, type Region } from "@skyhough/template-bank";
import { ALL_BINS } from "./sampling.js";

export interface BandLoad {
  /** The band from `band` / 10 Hz. */
  readonly band: number;
  readonly templates: number;
  readonly units: number;
  /** The most templates that its checkpoints can hold between them. */
  readonly rescored: number;
  /** A search of the band reads no SFT bin outside these. */
  readonly bins: BinRange;
  /** The modelled cost of the units before this one, in additions of 16 cells. It rises from 0 to the band's at `units`. */
  costBefore(unit: number): number;
}

const MODELLED_SLICES = 16;
/** For interpolation between bins. */
const MARGIN_BINS = 32;
/** What a unit with a ladder gives at most, beyond its share of the toplist. A survivor counts for several. */
const LADDER_UNIT_TEMPLATES = 200;

const runningSums = (values: readonly number[]): Float64Array => {
  const sums = new Float64Array(values.length + 1);
  values.forEach((value, i) => {
    sums[i + 1] = sums[i]! + value;
  });
  return sums;
};

/** Each slice costs the same for each track as the nearest of a few that are modelled. */
function sliceCosts(units: Units, rows: number): number[] {
  const { slices } = units;
  const perTrack = evenly([...slices.keys()], MODELLED_SLICES).map(
    (slice) => sliceCost(units, slice, rows).additions / slices[slice]!.tracks,
  );
  return slices.map(({ tracks }, i) => tracks * perTrack[Math.floor(((i + 0.5) * perTrack.length) / slices.length)]!);
}

/** The same, with the rows that are made for each view, and the candidates that climb. */
function ladderCosts({ segmented }: Setup, units: Units, segments: Segments): number[] {
  const [{ observedS }, { bank, slices, share }] = [segmented!.data, units];
  const perCandidate = climbingCost(segments.blockS, observedS);
  return sliceCosts(units, segmentCount(segments.coherenceS, observedS)).map((cost, i) => {
    const [{ firstFdot, endFdot, tracks }, columns] = [slices[i]!, bank.frequenciesHz.length];
    const views = bank.orbits ? endFdot - firstFdot : 1;
    return (
      cost +
      views * mixingCost(segments.blockS, observedS, 1.5 * columns) +
      Math.min(1, share) * tracks * columns * perCandidate
    );
  });
}

/** It gets no bank, so that thousands of loads fit in memory. */
function costBefore(bySlice: Float64Array, byPatch: Float64Array): BandLoad["costBefore"] {
  const patches = byPatch.length - 1;
  return (unit) => {
    const [slice, patch] = [Math.floor(unit / patches), unit % patches];
    const within = patch && (bySlice[slice + 1]! - bySlice[slice]!) * byPatch[patch]!;
    return bySlice[slice]! * byPatch[patches]! + within;
  };
}

function loadOf(setup: Setup, band: number): BandLoad {
  const units = bandUnits(setup, band);
  assertSftsCover(setup.layouts, neededBins(setup, units.bank), setup.settings.medianBins);
  // The SFTs at hand may be narrower than those that the parts will be cut from.
  const unbounded = setup.layouts.map((layout) => ({ ...layout, bins: ALL_BINS }));
  const { bins, noiseBins, segments } = bandOptions({ ...setup, layouts: unbounded }, units.bank);
  const wider = { first: bins.first - MARGIN_BINS, end: bins.end + MARGIN_BINS };
  const { templates } = bankCounts(units.bank);
  const rescored = Math.min(units.rescoredFraction * templates, units.share * templates + units.minKeep * units.count);
  return {
    band,
    templates,
    units: units.count,
    rescored:
      setup.datasets.length *
      Math.ceil(
        units.ladder ? 2 * setup.settings.toplist + LADDER_UNIT_TEMPLATES * units.count : rescored + units.count,
      ),
    bins: loadingOf(unbounded, { bins: wider, noiseBins, segments }, setup.settings).loadedBins,
    costBefore: costBefore(
      runningSums(segments ? ladderCosts(setup, units, segments) : sliceCosts(units, setup.datasets[0]!.rows.length)),
      runningSums(units.bank.patches.map((patch) => patch.length)),
    ),
  };
}

/**
 * A function that gives the work of any band of a search, with its own settings or with another grid or effort. It needs the SFTs' times, and
 * none of their data. It throws if the SFTs are too narrow for the band.
 * @internal
 */
export function bandLoader(
  sfts: SftInput | SftTimes,
  region: Region,
  settings: SettingsInput = {},
): (band: number, changes?: Partial<Settings>) => BandLoad {
  assertSearchRegion(region);
  const setup = setupOf(describedData(sfts).layouts, region, resolveSettings(settings));
  return (band, changes) => {
    const own = { ...setup.settings, ...changes };
    return loadOf(
      { ...setup, settings: own, segmented: setup.segmented && segmentedOf(setup.segmented.data, region, own) },
      band,
    );
  };
}
