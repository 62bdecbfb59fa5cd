import { availableParallelism } from "node:os";
import { EPHEMERIS_NAME } from "@skyhough/ephemeris";
import type { InjectionRecord } from "@skyhough/results";
import { assertPhysical } from "@skyhough/signal";
import { middleGps, type Observation, type Region } from "@skyhough/template-bank";
import seedrandom from "seedrandom";
import type { BandData } from "./band-data.js";
import { frequencyAt } from "./box.js";
import { withFinderPool } from "./finder-pool.js";
import type { Journal } from "./journal.js";
import { type Finder, type FinderRules, finderIn, type Outcome } from "./outcomes.js";
import { type Population, paperPopulation, type Star, sourceAt } from "./population.js";
import type { SearchFunction } from "./search-function.js";
import { optimalSnrIn } from "./snr.js";

/** What studies and upper limits share. */
export interface InjectionOptions {
  /** At each depth. 100 by default. */
  readonly injections?: number;
  /** The paper's by default. */
  readonly population?: Population;
  /** 1 by default. A star depends on this, its depth and its number, so more depths or injections leave the others alone. */
  readonly seed?: number | string;
  /** How far each injection's box reaches each way, in the paper's grid steps. 3 by default; the paper has about 10. A ladder searches whole units instead. */
  readonly boxSteps?: number;
  /** Bins that the search needs beyond its tracks, for its estimate of the noise. By default its settings tell, or else the pooled noise model's. */
  readonly marginBins?: number;
  /** Searches to run at once, if the search is `portable`. Every core by default. It changes no result. */
  readonly threads?: number;
  readonly journal?: Journal;
  readonly signal?: AbortSignal;
  /** Called after each search with the share of the work that is done, up to 1. */
  readonly onProgress?: (fraction: number) => void;
}

/** Star number `index` of a depth, which is null for h₀ = 0. Stars of negative numbers are in no final count. */
export type Injection = readonly [depth: number | null, index: number];

/**
 * Injects some stars, and searches for them.
 *
 * @param floor Templates below it join no cluster. A ladder has no use for it.
 * @param onDone Called as each is done.
 */
export type Trials = (
  injections: readonly Injection[],
  floor: number,
  onDone: () => void,
) => Promise<InjectionRecord[]>;

/** An outlier is the injection's if it lies within this many of the paper's grid steps. */
const MATCH_STEPS = 13;
export const DEFAULT_BOX_STEPS = 3;
export const DEFAULT_INJECTIONS = 100;
/** Beyond half the running median, a search reads a few bins to flatten and to interpolate the spectrum. */
const SPARE_BINS = 30;
/** The median steps over masked bins. */
const SPARE_BINS_WITH_LINES = 300;
/**
 * With a ladder, up to so many stars share a search, which would otherwise spend most of its time on the noise.
 * @internal
 */
export const STARS_TOGETHER = 10;
const MAX_INJECTIONS = 1e6;
const NOT_SEARCHED: Outcome = { bestInToplist: null, found: null };

export function assertInjections(name: string, count: number): void {
  if (Number.isInteger(count) && count >= 1 && count <= MAX_INJECTIONS) return;
  throw new RangeError(`The number of ${name} is ${count}, but it must be a whole number from 1 to ${MAX_INJECTIONS}.`);
}

/** @param settings The search's, as `run.json` holds them. */
export function marginBinsFor(
  { marginBins }: InjectionOptions,
  settings: Readonly<Record<string, unknown>> = {},
): number | undefined {
  const { medianBins, lines, noiseModel = "median" } = settings;
  if (marginBins !== undefined || noiseModel !== "median" || typeof medianBins !== "number") return marginBins;
  return (medianBins - 1) / 2 + (lines ? SPARE_BINS_WITH_LINES : SPARE_BINS);
}

/** Rising, and each once. */
export function checkedDepths(depths: readonly number[]): number[] {
  if (depths.length > 0 && depths.every((depth) => depth > 1e-6 && depth < Infinity))
    return [...new Set(depths)].sort((a, b) => a - b);
  throw new RangeError(`The depths are "${depths.join(",")}". Give values of √Sn/h0, such as 14,18,22,26.`);
}

/** Star number `index` of a depth. Throws if the search could not find it for its frequency. */
export function starDrawer(
  region: Region,
  observation: Observation,
  { population = paperPopulation(), seed = 1 }: InjectionOptions,
): (depth: number | null, index: number) => Star {
  return (depth, index) => {
    const star = population(seedrandom(`star ${seed} ${depth} ${index}`), region, observation);
    assertPhysical(star);
    if (!(Math.abs(star.cosIota) <= 1 && Number.isFinite(star.psiRad + star.phi0Rad)))
      throw new RangeError("A star has no orientation. Give it a cosIota from -1 to 1, a psiRad and a phi0Rad.");
    const frequencyHz = frequencyAt(star, region.epochGps ?? middleGps(observation));
    if (frequencyHz >= region.frequencyHz[0] && frequencyHz <= region.frequencyHz[1]) return star;
    throw new RangeError(
      `The injection at ${frequencyHz} Hz is outside the band, ${region.frequencyHz.join(" to ")} Hz. Move it, or study its own band.`,
    );
  };
}

/** What decides a band's trials, beside its data. */
export interface TrialOptions extends InjectionOptions, Partial<Pick<FinderRules, "looksPastVetoes">> {
  readonly sureSnr?: number;
}

/** Throws on options that no trial could take. */
export function assertTrialOptions({
  boxSteps = DEFAULT_BOX_STEPS,
  sureSnr = Infinity,
  threads = 1,
}: TrialOptions): void {
  if (!(boxSteps >= 1 && boxSteps < Infinity))
    throw new RangeError(`A box that reaches ${boxSteps} steps would hide the mismatch. Use 1 or more.`);
  if (!(sureSnr > 0)) throw new RangeError(`The sure signal-to-noise ratio is ${sureSnr}, but it must be above 0.`);
  if (!(Number.isInteger(threads) && threads >= 1))
    throw new RangeError(`The number of threads is ${threads}, but it must be a whole number from 1 up.`);
}

/** Does each of some tasks, with so many under way at once. None starts after a failure. */
async function inLanes(tasks: readonly (() => Promise<void>)[], lanes: number): Promise<void> {
  let next = 0;
  const lane = async () => {
    try {
      while (next < tasks.length) await tasks[next++]!();
    } finally {
      next = tasks.length;
    }
  };
  await Promise.all(Array.from({ length: lanes }, lane));
}

/** A star's companions follow from its number, so its outcome does not depend on how many were asked for. */
function groupsOf(injections: readonly Injection[]): Injection[][] {
  const groups = new Map<string, Injection[]>();
  for (const [depth, index] of injections.filter(([, index]) => index >= 0)) {
    const first = STARS_TOGETHER * Math.floor(index / STARS_TOGETHER);
    groups.set(
      `${depth} ${first}`,
      Array.from({ length: STARS_TOGETHER }, (_, i) => [depth, first + i]),
    );
  }
  return [injections.filter(([, index]) => index < 0), ...groups.values()];
}

function trialsOf(
  data: BandData,
  region: Region,
  finder: Finder,
  options: TrialOptions,
  lanes: number,
  climbs: boolean,
): Trials {
  const { observation, sqrtSn } = data;
  const { sureSnr = Infinity, journal = new Map(), signal } = options;
  const [drawStar, snrOf] = [starDrawer(region, observation, options), optimalSnrIn(data)];
  const injectedAt = ([depth, index]: Injection) => {
    const [star, h0] = [drawStar(depth, index), depth === null ? 0 : sqrtSn / depth];
    const source = sourceAt(star, h0, observation);
    // A caller's own journal has no identity, so the key keeps apart what another ephemeris gave.
    const key = `${region.frequencyHz[0]} Hz, depth ${depth}, star ${index}, ${EPHEMERIS_NAME}`;
    return { key, source, depth, h0, snr: snrOf(source), star };
  };
  return async (injections, floor, onDone) => {
    const [wanted, records] = [new Set(injections.map(String)), new Map<string, InjectionRecord>()];
    const search = async (group: readonly Injection[]): Promise<void> => {
      signal?.throwIfAborted();
      const injected = group.map(injectedAt);
      const searched = injected.filter(({ snr }) => snr <= sureSnr);
      if (searched.some(({ key }) => journal.get(key) === undefined)) {
        const outcomes = climbs ? await finder.inUnits(searched) : [await finder.inBox(searched[0]!, floor)];
        if (!outcomes[0]) {
          climbs = true;
          return;
        }
        for (const [i, { key }] of searched.entries()) journal.set(key, outcomes[i]);
      }
      injected.forEach(({ key, source: _, ...injection }, i) => {
        if (!wanted.has(String(group[i]))) return;
        const outcome = injection.snr <= sureSnr && (journal.get(key) as Outcome);
        records.set(String(group[i]), { ...injection, searched: Boolean(outcome), ...(outcome || NOT_SEARCHED) });
        onDone();
      });
    };
    if (!climbs)
      await inLanes(
        injections.map((each) => async () => (climbs ? undefined : search([each]))),
        lanes,
      );
    const left = injections.filter((each) => !records.has(String(each)));
    await inLanes(
      groupsOf(left).map((group) => () => search(group)),
      lanes,
    );
    return injections.map((each) => records.get(String(each))!);
  };
}

/**
 * Runs `use` with a band's trials.
 * @param climbs Whether the search is known to have a ladder. Its first box tells otherwise.
 */
export function withTrials<T>(
  data: BandData,
  region: Region,
  search: SearchFunction,
  options: TrialOptions,
  climbs: boolean,
  use: (trials: Trials) => Promise<T>,
): Promise<T> {
  const { boxSteps = DEFAULT_BOX_STEPS, looksPastVetoes = false, threads = availableParallelism(), signal } = options;
  const [rules, { portable }] = [{ boxSteps, looksPastVetoes }, search];
  const useWith = (lanes: number) => (finder: Finder) => use(trialsOf(data, region, finder, options, lanes, climbs));
  if (!portable || threads === 1) return useWith(1)(finderIn(data, region, search, rules, signal));
  return withFinderPool({ data, region, search: portable, rules }, threads, signal, useWith(threads));
}

/** Whether the box has a template at `floor` or above, and its first outlier is the injection's. */
export function isRecovered({ bestInToplist, found }: InjectionRecord, floor: number): boolean {
  return found !== null && found.steps <= MATCH_STEPS && (bestInToplist ?? found.significance) >= floor;
}

/** The same for a real star, which has to reach the toplist only where its outlier comes from there. A ladder's does not. */
export const isOutlier = (record: InjectionRecord, floor: number): boolean =>
  isRecovered(record, record.found?.coherenceS === undefined ? floor : -Infinity);
