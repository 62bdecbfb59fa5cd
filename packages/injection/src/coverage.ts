/** The frequencies of a band that a limit can speak for. Stars whose tracks lie much in a notch or a bump are left out. */
import { detectorMotion, lineOfSight } from "@skyhough/ephemeris";
import { type Line, maskOf, spreadPlaces } from "@skyhough/peakmap";
import type { SftSeries } from "@skyhough/sft";
import { frequencyTrack } from "@skyhough/signal";
import { between, type Range, type Region } from "@skyhough/template-bank";
import seedrandom from "seedrandom";
import { mean, sum } from "simple-statistics";
import type { BandData } from "./band-data.js";
import { type Population, paperPopulation } from "./population.js";

export interface Coverage {
  /** Ranges of the stars' own frequency, rising. */
  readonly leftOutHz: readonly Range[];
  /** For each detector, the share of its data's worth that the other stars keep, on average. */
  readonly keptShares: readonly number[];
  /** Whether lines and bumps take so little that a prediction can speak for the band. */
  readonly isQuiet: boolean;
}

/**
 * A quiet band keeps at least this share of its frequencies. Each detector keeps as much of its worth there, or else next to none.
 * @internal
 */
export const QUIET_SHARE = 0.85;
/** Stars are left out where they keep less than this, beside those at the band's best frequency. They lose 7% to 13% in depth there. */
const LEAST_KEPT = 0.75;
/** A bin's mean power counts as raised from this many deviations. */
const RAISED = 5;
const SAMPLED = { stars: 64, times: 24 };
const MAX_DRAWS = 1000;

/** What each bin is worth, as the square of its weight: 1 in the band's plain noise, and 0 where it is masked. */
function worthOf(series: SftSeries, inverseNoise: Float64Array, lines: readonly Line[]): Float64Array {
  const [{ data, bins, coherenceS }, isMasked] = [series, maskOf(lines, series, series.bins)];
  const [powers, count] = [new Float64Array(bins.end - bins.first), inverseNoise.filter(Boolean).length];
  inverseNoise.forEach((inverse, sft) => {
    for (let bin = 0, at = 2 * sft * data.shape[1]!; inverse > 0 && bin < powers.length; bin++, at += 2)
      powers[bin]! += ((data.data[at]! ** 2 + data.data[at + 1]! ** 2) * 2 * inverse) / coherenceS / count;
  });
  return powers.map((power, bin) =>
    isMasked(bins.first + bin) || !(power > 0) ? 0 : power > 1 + RAISED / Math.sqrt(count) ? power ** -2 : 1,
  );
}

/** How far the region's tracks lie from their stars' own frequencies, at a sample of stars and times. */
function offsetsHz({ sfts: [series], observation }: BandData, region: Region): number[] {
  const times = spreadPlaces(SAMPLED.times, series!.startGps.length).map((sft) => series!.startGps[sft]!);
  const [motion, random] = [detectorMotion(series!.detector, times), seedrandom("coverage")];
  return Array.from({ length: SAMPLED.stars }, () => paperPopulation()(random, region, observation)).flatMap((star) =>
    Array.from(frequencyTrack(star, lineOfSight(motion, star)), (hz) => hz - star.frequencyHz),
  );
}

export function coverageOf(data: BandData, region: Region, lines: readonly Line[]): Coverage {
  const [{ sfts, inverseNoise, observation }, [lowHz, highHz]] = [data, region.frequencyHz];
  const [offsets, steps] = [
    offsetsHz(data, region),
    Math.max(1, Math.round((highHz - lowHz) * observation.coherenceS)),
  ];
  const edgeHz = (step: number) => between(region.frequencyHz, step / steps);
  const kept = sfts.map((series, i) => {
    const worth = worthOf(series, inverseNoise[i]!, lines);
    const at = (hz: number) => worth[Math.round(hz * series.coherenceS) - series.bins.first] ?? 1;
    return Array.from({ length: steps }, (_, step) => mean(offsets.map((offset) => at(edgeHz(step + 0.5) + offset))));
  });
  const weights = inverseNoise.map((own) =>
    own.reduce((total, inverse) => total + (inverse * data.sqrtSn ** 2) ** 2, 0),
  );
  const totals = kept[0]!.map((_, step) => sum(kept.map((own, i) => weights[i]! * own[step]!)));
  const isCovered = totals.map((total) => total >= LEAST_KEPT * Math.max(...totals));
  const leftOutHz = isCovered.flatMap((covered, step): Range[] => {
    if (covered || isCovered[step - 1] === false) return [];
    const end = isCovered.indexOf(true, step);
    return [[+edgeHz(step).toFixed(6), +edgeHz(end < 0 ? steps : end).toFixed(6)]];
  });
  const keptShares = kept.map((own) => mean(own.filter((_, step) => isCovered[step])));
  const isQuiet =
    mean(isCovered.map(Number)) >= QUIET_SHARE &&
    keptShares.every((share) => share >= QUIET_SHARE || share <= 1 - QUIET_SHARE);
  return { leftOutHz, keptShares, isQuiet };
}

/** The population without its stars at those frequencies. */
export const populationOutside =
  (population: Population, leftOutHz: readonly Range[]): Population =>
  (...draw) => {
    for (let tries = 0; tries < MAX_DRAWS; tries++) {
      const star = population(...draw);
      if (!leftOutHz.some(([low, high]) => star.frequencyHz >= low && star.frequencyHz <= high)) return star;
    }
    const ranges = leftOutHz.map((range) => range.join(" to ")).join(", ");
    throw new RangeError(
      `The population's stars all lie where lines or bumps hide them, from ${ranges} Hz. Give others.`,
    );
  };
