import {
  bandOutliers,
  type EfficiencyCurve,
  type InjectionRecord,
  type RunRecord,
  type UpperLimit,
} from "@skyhough/results";
import { bandEdgesHz, bandOf, type Region } from "@skyhough/template-bank";
import { bandData, type StudyData } from "./band-data.js";
import { efficiencyCurve, MIN_INJECTIONS, TARGET_EFFICIENCY } from "./efficiency.js";
import { hasClimbed } from "./outcomes.js";
import type { Counts } from "./probit-fit.js";
import { exactFloor, highestOf, type SearchFunction, type SearchOutput, toplistFloor } from "./search-function.js";
import { strictThreshold } from "./thresholds.js";
import {
  assertInjections,
  checkedDepths,
  DEFAULT_INJECTIONS,
  type InjectionOptions,
  isOutlier,
  marginBinsFor,
  trialsIn,
} from "./trials.js";

export interface UpperLimitOptions extends InjectionOptions {
  /** √Sₙ/h₀, in 1/√Hz. By default a few injections find where the efficiency falls, and four or more depths are put there. */
  readonly depths?: readonly number[];
}

/** A search's results. They may hold other bands too. */
export interface FinishedSearch extends Omit<SearchOutput, "run"> {
  readonly run?: Pick<RunRecord, "settings" | "noiseTails" | "leftOut">;
}

/** What an injection has to beat in one band. */
interface Bar {
  /** The last of its toplist. */
  readonly floor: number;
  readonly loudest: number | null;
  readonly strictThreshold?: number;
  counts(record: InjectionRecord): boolean;
}

const PILOT_INJECTIONS = 24;
/** For isotropic stars, 95% lies near 0.63 of the depth at which half are found. */
const SHARES_OF_HALF_DEPTH = [0.5, 0.6, 0.7, 0.85];
const MAX_ADDED_DEPTHS = 4;
const ADDED_DEPTH_FACTOR = 1.25;

const rounded = (depth: number): number => +depth.toPrecision(3);

/** A `run.json` of SkyHough 0.1 has no `outlierAt`: its preset decided. */
const ranksBySum = ({ outlierAt, preset }: RunRecord["settings"] = {}): boolean =>
  outlierAt === undefined ? preset === "paper" : outlierAt === "centroid";

/** Why the search says nothing of a band, if so. SkyHough 0.1 named none, and gave exactly 0 to a track that lines mask from end to end. */
function whyLeftOut({ toplist, run }: FinishedSearch, band: number): string | undefined {
  const own = toplist.filter(({ frequencyHz }) => bandOf(frequencyHz) === band);
  if (own.length === 0) return run?.leftOut?.find((each) => each.band === band)?.reason;
  return own.every(({ significance }) => significance === 0)
    ? "Lines mask the whole band, or its SFTs are empty."
    : undefined;
}

function barOf({ toplist, outliers, run }: FinishedSearch, band: number): Bar {
  const inBand = ({ frequencyHz }: { frequencyHz: number }) => bandOf(frequencyHz) === band;
  const [templates, rivals] = [toplist.filter(inBand), bandOutliers(outliers).filter(inBand)];
  if (templates.length === 0)
    throw new RangeError(
      `The finished search has no template in the band at ${bandEdgesHz(band)[0]} Hz. Choose a band that it covered.`,
    );
  const loudest = highestOf(rivals);
  const tail = run?.noiseTails?.find((each) => each.band === band);
  // A pair's weaker template only has to reach its toplist, which a small box makes easier than the whole band does.
  const last = tail?.pairs ? exactFloor(templates, tail) : toplistFloor(templates);
  const floor = Math.max(last, Number(run?.settings.minSignificance ?? -Infinity));
  // The paper ranks clusters by their summed significance, so one that is louder may still lose its place.
  const places = ranksBySum(run?.settings) ? Number(run!.settings.outliers) : Infinity;
  const isKept = (summed: number) => rivals.filter((rival) => rival.summedSignificance >= summed).length < places;
  return {
    floor,
    loudest,
    strictThreshold: tail && strictThreshold([tail]),
    counts(record) {
      if (!isOutlier(record, floor)) return false;
      const { significance, summedSignificance, vetoes } = record.found!;
      return vetoes.length === 0 && significance > (loudest ?? -Infinity) && isKept(summedSignificance);
    },
  };
}

/** Steps deeper after each detection and back after each miss, ever less far, and so settles where half are found. */
async function halfDepth(start: number, isFound: (depth: number, index: number) => Promise<boolean>): Promise<number> {
  let [depth, turns] = [start, 0];
  let last: boolean | undefined;
  for (let step = 0; step < PILOT_INJECTIONS; step++) {
    // Negative numbers keep these stars out of the final counts.
    const found = await isFound(rounded(depth), -1 - step);
    if (last === !found) turns++;
    last = found;
    depth = Math.max(1e-3, depth * 1.5 ** ((found ? 1 : -1) / (1 + turns / 2)));
  }
  return depth;
}

/** The depth that is most likely to mend a curve without a fit. */
function nextDepth({ points }: EfficiencyCurve): number {
  const [first, last] = [points[0]!, points.at(-1)!];
  if (last.efficiency >= 0.8) return last.depth * ADDED_DEPTH_FACTOR;
  if (first.efficiency < 1) return first.depth / ADDED_DEPTH_FACTOR;
  const below = points.findIndex(({ efficiency }) => efficiency < TARGET_EFFICIENCY);
  return Math.sqrt(points[below - 1]!.depth * points[below]!.depth);
}

/**
 * The 95% upper limit on h₀ in one 0.1 Hz band of a finished search. An injection into the same data counts if the search
 * would have kept it as an outlier, it fails no veto, and it is louder than the band's loudest outlier, vetoed or not.
 * A band that the search left out gets no limit, and the reason as its `problem`.
 *
 * @param region The search's region, with its frequencies cut to one band.
 * @param search With the settings of the finished search.
 */
export async function upperLimit(
  sfts: StudyData,
  region: Region,
  search: SearchFunction,
  finished: FinishedSearch,
  options: UpperLimitOptions = {},
): Promise<UpperLimit> {
  const { injections = DEFAULT_INJECTIONS, onProgress } = options;
  assertInjections("injections", injections);
  if (injections < MIN_INJECTIONS)
    throw new RangeError(`${injections} injections at a depth are too few to show 95%. Use ${MIN_INJECTIONS} or more.`);
  const given = options.depths && checkedDepths(options.depths);
  const problem = whyLeftOut(finished, bandOf(region.frequencyHz[0]));
  // No injection is made, so its noise is not measured.
  if (problem) return { bandHz: region.frequencyHz, sqrtSn: 0, loudest: null, points: [], fit: null, problem };
  const data = bandData(sfts, region, marginBinsFor(options, finished.run?.settings));
  const bar = barOf(finished, bandOf(region.frequencyHz[0]));
  const trial = trialsIn(data, region, search, options, hasClimbed(finished.run));

  const expected = given ? given.length * injections : PILOT_INJECTIONS + SHARES_OF_HALF_DEPTH.length * injections;
  let done = 0;
  const isFound = async (depth: number, index: number): Promise<boolean> => {
    const record = await trial(depth, index, bar.floor);
    onProgress?.(Math.min(1, ++done / expected));
    return bar.counts(record);
  };
  const counts: Counts[] = [];
  const measure = async (depth: number): Promise<void> => {
    let detected = 0;
    for (let index = 0; index < injections; index++) detected += Number(await isFound(depth, index));
    counts.push({ depth, injections, detected });
  };
  const curve = () => efficiencyCurve(counts, data.sqrtSn, (region.frequencyHz[0] + region.frequencyHz[1]) / 2);

  const half = given ? 0 : await halfDepth(startingDepth(data.sfts, bar, hasClimbed(finished.run)), isFound);
  for (const depth of given ?? SHARES_OF_HALF_DEPTH.map((share) => rounded(share * half))) await measure(depth);
  for (let added = 0; !given && !curve().fit && added < MAX_ADDED_DEPTHS; added++) {
    const depth = rounded(nextDepth(curve()));
    if (counts.every((each) => each.depth !== depth)) await measure(depth);
  }
  const { loudest, strictThreshold } = bar;
  return {
    bandHz: region.frequencyHz,
    sqrtSn: data.sqrtSn,
    loudest,
    ...(strictThreshold !== undefined && { strictThreshold }),
    ...curve(),
  };
}

/** Roughly where a typical star's significance, 0.03 T √N / D² for N SFTs of length T, reaches the bar: with a ladder, the toplist. */
function startingDepth(
  sfts: readonly { startGps: Float64Array; coherenceS: number }[],
  { loudest, floor }: Bar,
  climbs: boolean,
): number {
  const count = sfts.reduce((sum, { startGps }) => sum + startGps.length, 0);
  return Math.sqrt((0.03 * sfts[0]!.coherenceS * Math.sqrt(count)) / Math.max(3, climbs ? floor : (loudest ?? 0)));
}
