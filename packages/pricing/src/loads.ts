/** What is needed to cut a search into parts. */

import type { Units } from "@skyhough/hough";
import { resolveSettings, type SettingsInput } from "@skyhough/method";
import { assertSftsCover } from "@skyhough/peakmap";
import {
  assertSearchRegion,
  bandOptions,
  bandUnits,
  bankOf,
  describedData,
  loadingOf,
  neededBins,
  type Setup,
  type SftTimes,
  setupOf,
  withSettings,
} from "@skyhough/pipeline";
import type { BinRange, SftInput } from "@skyhough/sft";
import { type Bank, bankCounts, type Region } from "@skyhough/template-bank";
import { type LadderChoice, ladderChooser, ladderSettings } from "./choice.js";
import { ladderCosts, sliceCosts } from "./costs.js";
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
  /** With a ladder, about the share of its units that an injection's search runs. */
  readonly starShare?: number;
  /** The modelled cost of the units before this one, in additions of 16 cells. It rises from 0 to the band's at `units`. */
  costBefore(unit: number): number;
}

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

/** It gets no bank, so that thousands of loads fit in memory. */
function costBefore(bySlice: Float64Array, byPatch: Float64Array): BandLoad["costBefore"] {
  const patches = byPatch.length - 1;
  return (unit) => {
    const [slice, patch] = [Math.floor(unit / patches), unit % patches];
    const within = patch && (bySlice[slice + 1]! - bySlice[slice]!) * byPatch[patch]!;
    return bySlice[slice]! * byPatch[patches]! + within;
  };
}

/** The cells around a star lie in about three patches, and in two slices. */
const starShareOf = ({ bank, slices }: Units): number =>
  Math.min(1, 3 / bank.patches.length) * Math.min(1, 2 / slices.length);

function loadOf(setup: Setup, band: number, bank: Bank = bankOf(setup, band)): BandLoad {
  const units = bandUnits(setup, band, bank);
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
    ...(segments && { starShare: starShareOf(units) }),
    costBefore: costBefore(
      runningSums(segments ? ladderCosts(setup, units, segments) : sliceCosts(units, setup.datasets[0]!.rows.length)),
      runningSums(units.bank.patches.map((patch) => patch.length)),
    ),
  };
}

/**
 * A function that gives the work of any band of a search, with its own settings, with another mismatch, or with the best choice for an
 * effort. It needs the SFTs' times, and none of their data. It throws if the SFTs are too narrow for the band.
 * @internal
 */
export function bandLoader(
  sfts: SftInput | SftTimes,
  region: Region,
  settings: SettingsInput = {},
): (
  band: number,
  asked?: { readonly mismatch?: number; readonly effort?: number },
) => BandLoad & Partial<LadderChoice> {
  assertSearchRegion(region);
  const setup = setupOf(describedData(sfts).layouts, region, resolveSettings(settings));
  let choose: ReturnType<typeof ladderChooser> | undefined;
  return (band, { mismatch, effort } = {}) => {
    if (effort !== undefined) choose ??= ladderChooser(setup, settings);
    const [choice, bank] = effort === undefined ? [mismatch === undefined ? {} : { mismatch }] : choose!(band, effort);
    return { ...loadOf(withSettings(setup, ladderSettings(choice)), band, bank), ...choice };
  };
}
