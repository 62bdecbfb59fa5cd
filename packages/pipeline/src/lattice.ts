/** A band's templates and units, and the bins that its tracks reach. */

import { separationRad } from "@skyhough/ephemeris";
import { mapOptionsOver, type Units, unitAt, unitsOf } from "@skyhough/hough";
import { climbingCount, type Segments, type Settings, traitsOf } from "@skyhough/method";
import type { PowerOptions } from "@skyhough/peakmap";
import type { BinRange } from "@skyhough/sft";
import type { Template } from "@skyhough/signal";
import {
  type Bank,
  bankCounts,
  isBlockNear,
  patchesNear,
  type Range,
  regionRangeHz,
  templateBank,
  trackRangeHz,
} from "@skyhough/template-bank";
import type { Setup } from "./setup-data.js";

/**
 * What to load for some tracks.
 * @internal
 */
export interface TrackOptions extends PowerOptions {
  /** For a statistic that has a ladder. */
  readonly segments?: Segments;
}

/** A band rescores at least this many templates for each place in its toplist. */
const SHORTLIST_PER_PLACE = 2;
/** The ladder scores this many even where fewer climb, so that a shorter toplist changes none of its outliers. */
const LADDER_SHORTLIST = 10_000;
/** A vector's worth. */
const LEAST_IN_UNIT = 8;
/** A thread holds one unit's candidates, at about 1.5 kB each. */
const MAX_IN_UNIT = 200_000;

/** @internal */
export function bankOf(
  { region, observation, settings, segmented }: Pick<Setup, "region" | "observation" | "settings" | "segmented">,
  band: number,
): Bank {
  const own = segmented?.data.observationAt(segmented.segmentsOf(band).coherenceS);
  return templateBank(region, own ?? observation, settings, band);
}

function ladderUnits(bank: Bank, settings: Settings): Units {
  const [{ templates }, plain] = [bankCounts(bank), unitsOf(bank)];
  const largest =
    plain.slices.reduce((most, { tracks }) => Math.max(most, tracks), 0) *
    bank.patches.reduce((most, { length }) => Math.max(most, length), 0) *
    bank.frequenciesHz.length;
  const most = largest > MAX_IN_UNIT ? Math.floor((MAX_IN_UNIT * templates) / largest) : templates;
  const wanted = climbingCount(settings, templates);
  if (settings.candidates !== null && wanted > most)
    throw new RangeError(
      `${settings.candidates} candidates do not fit in memory: one unit of work would hold ${Math.round((wanted * largest) / templates)} of them. ` +
        `Give ${most} or fewer, or longer segments, which make more units.`,
    );
  const climbing = Math.min(wanted, most);
  const shortlist = Math.min(most, Math.max(climbing, LADDER_SHORTLIST, SHORTLIST_PER_PLACE * settings.toplist));
  const ladder = { templates, climbing: climbing / templates, listed: settings.toplist / templates };
  return { ...plain, share: shortlist / templates, minKeep: LEAST_IN_UNIT, ladder };
}

/** The units that hold the cells around a star. */
function unitsNear({ bank, slices }: Units, star: Template): number[] {
  const { fdotsHzPerS: fdots, orbits, patches } = bank;
  const [near, fdot] = [patchesNear(bank, star), star.fdotHzPerS ?? 0];
  return slices.flatMap(({ block, firstFdot, endFdot }, slice) => {
    const holdsFdot = !(fdot < fdots[firstFdot - 1]! || fdot > fdots[endFdot]!);
    const holds = holdsFdot && (block === undefined || isBlockNear(bank, orbits!.blocks[block]!, star));
    return holds
      ? [...patches.keys()].filter((patch) => near[patch]).map((patch) => slice * patches.length + patch)
      : [];
  });
}

/** Those near the part's stars; or without any, those whose patches start in its disc, and the nearest. */
export function unitsInPart(units: Units, { stars, sky }: NonNullable<Setup["part"]>): number[] | undefined {
  if (stars) return [...new Set(stars.flatMap((star) => unitsNear(units, star)))].sort((a, b) => a - b);
  if (!sky) return undefined;
  const distances = units.bank.patches.map(([first]) => separationRad(first!, sky));
  const reachRad = Math.max(
    sky.radiusRad,
    distances.reduce((a, b) => Math.min(a, b)),
  );
  return [...Array(units.count).keys()].filter((unit) => distances[unitAt(units, unit).patch]! <= reachRad);
}

/** @internal */
export function bandUnits(setup: Setup, band: number, bank: Bank = bankOf(setup, band)): Units {
  const { settings, part } = setup;
  const { toplist, rescoredFraction, literal, refine, outliers } = settings;
  if (!setup.segmented)
    return unitsOf(bank, {
      shortlist: SHORTLIST_PER_PLACE * toplist,
      rescoredFraction,
      literal,
      refined: refine ? outliers : 0,
    });
  const units = ladderUnits(bank, settings);
  return { ...units, chosen: part && unitsInPart(units, part) };
}

/**
 * The templates of the units that a search runs.
 * @internal
 */
export const templatesToRun = (units: Units): number =>
  units.chosen?.reduce((sum, unit) => sum + unitAt(units, unit).templates, 0) ?? bankCounts(units.bank).templates;

/** A series reaches this far past its tracks. A signal has 0.5% of its power beyond. */
const WING_BINS = 10;

/**
 * What to load for tracks that stay in `reachHz`, as far as the SFTs have it.
 * @internal
 */
export function optionsOver(
  { layouts, settings }: Pick<Setup, "layouts" | "settings">,
  reachHz: Range,
  band: number,
  segments?: Segments,
): TrackOptions {
  // The ladder's power map serves only the report and the search for lines.
  const options = mapOptionsOver(
    reachHz,
    band,
    layouts[0]!.coherenceS,
    traitsOf(settings).climbs ? 1 : settings.frequencyFactor,
  );
  if (!segments) return options;
  const bins = {
    first: Math.max(options.bins.first - WING_BINS, ...layouts.map((layout) => layout.bins.first)),
    end: Math.min(options.bins.end + WING_BINS, ...layouts.map((layout) => layout.bins.end)),
  };
  return { ...options, bins, segments: { ...segments, reachHz } };
}

/** @internal */
export const bandOptions = (setup: Setup, bank: Bank): TrackOptions =>
  optionsOver(setup, trackRangeHz(bank, setup.rows.motion), bank.band, setup.segmented?.segmentsOf(bank.band));

/**
 * The bins that the SFTs must have. The ladder's lattice reaches further past its region, but can do without data there.
 * @internal
 */
export const neededBins = (setup: Setup, bank: Bank): BinRange =>
  optionsOver(setup, (setup.segmented ? regionRangeHz : trackRangeHz)(bank, setup.rows.motion), bank.band).bins;
