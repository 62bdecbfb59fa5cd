import { EPHEMERIS_NAME } from "@skyhough/ephemeris";
import type { InjectionRecord } from "@skyhough/results";
import { assertPhysical } from "@skyhough/signal";
import { middleGps, type Observation, type Region } from "@skyhough/template-bank";
import seedrandom from "seedrandom";
import type { BandData } from "./band-data.js";
import { frequencyAt } from "./box.js";
import { type Journal, remembered } from "./journal.js";
import { finderIn, type Outcome } from "./outcomes.js";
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
  readonly journal?: Journal;
  readonly signal?: AbortSignal;
  /** Called after each search with the share of the work that is done, up to 1. */
  readonly onProgress?: (fraction: number) => void;
}

/**
 * Injects star number `index` of a depth (null for h₀ = 0), and searches for it. One at a time.
 *
 * @param floor Templates below it join no cluster. A ladder has no use for it.
 */
export type Trial = (depth: number | null, index: number, floor: number) => Promise<InjectionRecord>;

/** An outlier is the injection's if it lies within this many of the paper's grid steps. */
const MATCH_STEPS = 13;
export const DEFAULT_BOX_STEPS = 3;
export const DEFAULT_INJECTIONS = 100;
/** Beyond half the running median, a search reads a few bins to flatten and to interpolate the spectrum. */
const SPARE_BINS = 30;
/** The median steps over masked bins. */
const SPARE_BINS_WITH_LINES = 300;
/**
 * With a ladder, so many stars share a search, which would otherwise spend most of its time on the noise. To each, the others are a
 * little more noise: near the threshold, under 1% in four months of data.
 */
const STARS_TOGETHER = 10;
const MAX_INJECTIONS = 1e6;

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

/** @param climbs Whether the search is known to have a ladder. Its first box tells otherwise. */
export function trialsIn(
  data: BandData,
  region: Region,
  search: SearchFunction,
  options: InjectionOptions & { readonly sureSnr?: number },
  climbs: boolean,
): Trial {
  const { observation, sqrtSn } = data;
  const { boxSteps = DEFAULT_BOX_STEPS, sureSnr = Infinity, journal = new Map(), signal } = options;
  if (!(boxSteps >= 1 && boxSteps < Infinity))
    throw new RangeError(`A box that reaches ${boxSteps} steps would hide the mismatch. Use 1 or more.`);
  if (!(sureSnr > 0)) throw new RangeError(`The sure signal-to-noise ratio is ${sureSnr}, but it must be above 0.`);
  const [drawStar, snrOf] = [starDrawer(region, observation, options), optimalSnrIn(data)];
  const finder = finderIn(data, region, search, boxSteps, signal);
  const injectedAt = (depth: number | null, index: number) => {
    const [star, h0] = [drawStar(depth, index), depth === null ? 0 : sqrtSn / depth];
    const source = sourceAt(star, h0, observation);
    // A caller's own journal has no identity, so the key keeps apart what another ephemeris gave.
    const key = `${region.frequencyHz[0]} Hz, depth ${depth}, star ${index}, ${EPHEMERIS_NAME}`;
    return { index, key, source, star, h0, snr: snrOf(source) };
  };
  /** A star's companions follow from its number, so its outcome does not depend on how many were asked for. */
  const withCompanions = async (depth: number | null, index: number): Promise<Outcome> => {
    const first = STARS_TOGETHER * Math.floor(index / STARS_TOGETHER);
    const indices = index < 0 ? [index] : Array.from({ length: STARS_TOGETHER }, (_, i) => first + i);
    const injected = indices.map((each) => injectedAt(depth, each)).filter(({ snr }) => snr <= sureSnr);
    const outcomes = await finder.inUnits(injected);
    for (const [i, each] of injected.entries()) if (each.index !== index) journal.set(each.key, outcomes[i]);
    return outcomes[injected.findIndex((each) => each.index === index)]!;
  };
  return async (depth, index, floor) => {
    signal?.throwIfAborted();
    const injected = injectedAt(depth, index);
    const injection = { depth, h0: injected.h0, snr: injected.snr, star: injected.star };
    if (injection.snr > sureSnr) return { ...injection, searched: false, bestInToplist: null, found: null };
    const outcome = await remembered(journal, injected.key, async () => {
      const inBox = climbs ? undefined : await finder.inBox(injected, floor);
      climbs = !inBox;
      return inBox ?? withCompanions(depth, index);
    });
    return { ...injection, searched: true, ...outcome };
  };
}

/** Whether the box has a template at `floor` or above, and its first outlier is the injection's. */
export function isRecovered({ bestInToplist, found }: InjectionRecord, floor: number): boolean {
  return found !== null && found.steps <= MATCH_STEPS && (bestInToplist ?? found.significance) >= floor;
}

/** The same for a real star, which has to reach the toplist only where its outlier comes from there. A ladder's does not. */
export const isOutlier = (record: InjectionRecord, floor: number): boolean =>
  isRecovered(record, record.found?.coherenceS === undefined ? floor : -Infinity);
