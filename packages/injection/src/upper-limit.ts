import type { Line } from "@skyhough/peakmap";
import type { EfficiencyCurve, UpperLimit } from "@skyhough/results";
import { bandOf, type Region } from "@skyhough/template-bank";
import { type BandData, bandData, type StudyData } from "./band-data.js";
import { type Bar, barOf, type FinishedSearch } from "./bar.js";
import { NOT_CARRIED } from "./carried-limits.js";
import { type Coverage, coverageOf, populationOutside } from "./coverage.js";
import { efficiencyCurve, limitScale, MIN_INJECTIONS, nextDepth } from "./efficiency.js";
import { hasClimbed } from "./outcomes.js";
import { paperPopulation } from "./population.js";
import type { Counts } from "./probit-fit.js";
import type { SearchFunction } from "./search-function.js";
import {
  assertInjections,
  assertTrialOptions,
  checkedDepths,
  DEFAULT_INJECTIONS,
  type Injection,
  type InjectionOptions,
  marginBinsFor,
  withTrials,
} from "./trials.js";

export interface UpperLimitOptions extends InjectionOptions {
  /** √Sₙ/h₀, in 1/√Hz. By default a few injections find where the efficiency falls, and four or more depths are put there. */
  readonly depths?: readonly number[];
  /** The lines that the search masked. By default those of its `run`. */
  readonly lines?: readonly Line[];
  /** The share by which the strain's calibration may be off. The limit on h₀ is raised by it. 0 by default. */
  readonly calibrationError?: number;
  /** The depth that the search should reach in a quiet band, for `carryLimits`. `predictDepth` of `@skyhough/search` takes these options. */
  readonly predict?: (band: { readonly threshold: number; readonly inverseNoise: Float64Array[] }) => number | null;
  /** Whether a band that has such a prediction gets no injections, and waits for `carryLimits`. */
  readonly carried?: boolean;
}

/** Says of each injection whether it counts. */
type Judge = (injections: readonly Injection[]) => Promise<boolean[]>;

/** A round of the pilot has this many stars, at depths that lie these factors apart. */
const PILOT = { stars: 10, ratios: [1.25, 1.1], mostRounds: 12 };
/** For isotropic stars, 95% lies near 0.63 of the depth at which half are found. */
const SHARES_OF_HALF_DEPTH = [0.5, 0.6, 0.7, 0.85];
const MAX_ADDED_DEPTHS = 4;
/** A ladder's last rung has about this many times the first stage's significance. */
const LADDER_GAIN = 4;

/**
 * What a band's limit takes, unless its pilot or its fit needs more.
 * @internal
 */
export const expectedInjections = ({
  injections = DEFAULT_INJECTIONS,
  depths,
}: Pick<UpperLimitOptions, "injections" | "depths">): number =>
  depths ? depths.length * injections : PILOT.stars * PILOT.ratios.length + SHARES_OF_HALF_DEPTH.length * injections;

const rounded = (depth: number): number => +depth.toPrecision(3);

/** Why the search says nothing of a band, if so. SkyHough 0.1 named none, and gave exactly 0 to a track that lines mask from end to end. */
function whyLeftOut({ toplist, run }: FinishedSearch, band: number): string | undefined {
  const own = toplist.filter(({ frequencyHz }) => bandOf(frequencyHz) === band);
  if (own.length === 0) return run?.leftOut?.find((each) => each.band === band)?.reason;
  return own.every(({ significance }) => significance === 0)
    ? "Lines mask the whole band, or its SFTs are empty."
    : undefined;
}

/** Where half are found, by Spearman and Kärber's count. A round that finds all or none is followed by another like it. */
async function halfDepth(start: number, judge: Judge): Promise<number> {
  let [depth, narrowed] = [start, 0];
  for (let round = 0; round < PILOT.mostRounds && narrowed < PILOT.ratios.length; round++) {
    const at = (place: number) => Math.max(1e-3, depth * PILOT.ratios[narrowed]! ** (place - PILOT.stars / 2));
    const stars = Array.from(
      { length: PILOT.stars },
      (_, i): Injection => [rounded(at(i + 0.5)), -1 - i - round * PILOT.stars],
    );
    const found = (await judge(stars)).filter(Boolean).length;
    depth = at(found);
    if (found > 0 && found < PILOT.stars) narrowed++;
  }
  return depth;
}

/** Roughly where a typical star's significance, 0.03 T √N / D² for N SFTs of length T, reaches the bar. */
function startingDepth({ sfts, observation }: BandData, { loudest, floor }: Bar, climbs: boolean): number {
  const count = sfts.reduce((sum, { startGps }) => sum + startGps.length, 0);
  const level = Math.max(3, climbs ? floor : 0, (loudest ?? 0) / (climbs ? LADDER_GAIN : 1));
  return Math.sqrt((0.03 * observation.coherenceS * Math.sqrt(count)) / level);
}

/** The counts at the given depths; or else at some around where a pilot puts 95%, with more until they give a fit. */
async function measuredCurve(
  judge: Judge,
  { given, start, injections }: { given?: readonly number[]; start: number; injections: number },
  curveOf: (counts: readonly Counts[]) => EfficiencyCurve,
): Promise<EfficiencyCurve> {
  const counts: Counts[] = [];
  const measure = async (depths: readonly number[]): Promise<void> => {
    const found = await judge(
      depths.flatMap((depth) => Array.from({ length: injections }, (_, i): Injection => [depth, i])),
    );
    for (const [i, depth] of depths.entries())
      counts.push({
        depth,
        injections,
        detected: found.slice(i * injections, (i + 1) * injections).filter(Boolean).length,
      });
  };
  const half = given ? 0 : await halfDepth(start, judge);
  await measure(given ?? SHARES_OF_HALF_DEPTH.map((share) => rounded(share * half)));
  for (let added = 0; !given && !curveOf(counts).fit && added < MAX_ADDED_DEPTHS; added++) {
    const depth = rounded(nextDepth(curveOf(counts)));
    if (counts.every((each) => each.depth !== depth)) await measure([depth]);
  }
  return curveOf(counts);
}

/** Only a quiet band has one. A mask takes the root of its share from a detector's weight. */
function predictionFor(
  data: BandData,
  bar: Bar,
  { keptShares, isQuiet }: Coverage,
  { predict }: UpperLimitOptions,
): number | undefined {
  if (!bar.isNoise || !isQuiet) return undefined;
  const inverseNoise = data.inverseNoise.map((own, i) =>
    own.map((inverse) => inverse * data.sqrtSn ** 2 * Math.sqrt(keptShares[i]!)),
  );
  return predict?.({ threshold: bar.loudest ?? bar.floor, inverseNoise }) ?? undefined;
}

function assertLimitOptions(options: UpperLimitOptions): void {
  const { injections = DEFAULT_INJECTIONS, calibrationError = 0 } = options;
  assertInjections("injections", injections);
  if (injections < MIN_INJECTIONS)
    throw new RangeError(`${injections} injections at a depth are too few to show 95%. Use ${MIN_INJECTIONS} or more.`);
  if (!(calibrationError >= 0 && calibrationError < 1))
    throw new RangeError(
      `The calibration error is ${calibrationError}. Give a share from 0 to below 1, such as 0.05 for 5%.`,
    );
  assertTrialOptions(options);
}

/**
 * The 95% upper limit on h₀ in one 0.1 Hz band of a finished search. An injection into the same data counts if the search
 * would have kept it as an outlier, it fails no veto, and it is louder than the band's loudest outlier that fails none. Frequencies
 * that a notch or a bump hides are left out, and named. A band that the search left out gets no limit, and the reason as its `problem`.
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
  assertLimitOptions(options);
  const { injections = DEFAULT_INJECTIONS, calibrationError = 0, population = paperPopulation(), onProgress } = options;
  const [given, bandHz] = [options.depths && checkedDepths(options.depths), region.frequencyHz];
  const problem = whyLeftOut(finished, bandOf(bandHz[0]));
  // No injection is made, so its noise is not measured.
  if (problem) return { bandHz, sqrtSn: 0, loudest: null, points: [], fit: null, problem };
  const data = bandData(sfts, region, marginBinsFor(options, finished.run?.settings));
  const [bar, climbs] = [barOf(finished, bandOf(bandHz[0])), hasClimbed(finished.run)];
  const coverage = coverageOf(data, region, options.lines ?? finished.run?.maskedLines ?? []);
  const [{ loudest, strictThreshold }, { leftOutHz }, predictedDepth] = [
    bar,
    coverage,
    predictionFor(data, bar, coverage, options),
  ];
  const facts = {
    bandHz,
    sqrtSn: data.sqrtSn,
    loudest,
    ...(strictThreshold !== undefined && { strictThreshold }),
    ...(leftOutHz.length > 0 && { leftOutHz }),
    ...(calibrationError > 0 && { calibrationError }),
    ...(predictedDepth !== undefined && { predictedDepth }),
  };
  if (options.carried && predictedDepth !== undefined) return { ...facts, points: [], fit: null, problem: NOT_CARRIED };

  const expected = expectedInjections({ injections, depths: given });
  let done = 0;
  const own = { ...options, population: populationOutside(population, leftOutHz), looksPastVetoes: true };
  const curve = await withTrials(data, region, search, own, climbs, (trials) =>
    measuredCurve(
      async (some) =>
        (await trials(some, bar.floor, () => onProgress?.(Math.min(1, ++done / expected)))).map(bar.counts),
      { given, start: startingDepth(data, bar, climbs), injections },
      (counts) => efficiencyCurve(counts, ...limitScale(facts)),
    ),
  );
  return { ...facts, ...curve };
}
