/** Which injected stars may share a search, and still fare as each would alone. */
import { detectorMotion, lineOfSight } from "@skyhough/ephemeris";
import { spreadPlaces } from "@skyhough/peakmap";
import { frequencyTrack, type Template, trackDistance } from "@skyhough/signal";
import type { Range } from "@skyhough/template-bank";
import { extent, sum } from "simple-statistics";
import type { BandData } from "./band-data.js";
import { ownSeconds } from "./snr.js";

export interface Companion {
  readonly star: Template;
  /** Its optimal signal-to-noise ratio. */
  readonly snr: number;
}

/** The ladder's outlier is a star's if their tracks are within this, in the root mean square: a bin of 900 s. */
export const MATCH_HZ = 1 / 900;
/** Tracks that are further apart than this have no outlier that matches both. */
const APART_HZ = 2.5 * MATCH_HZ;
/** The others may raise the noise under a star by this share. */
const MOST_ADDED_NOISE = 0.04;
/** A star that stands this many deviations out of the mean spectrum has no companions: the noise model would judge them as one, and take them out. */
const MOST_IN_SPECTRUM = 25;
const COMPARED_TIMES = 48;

/** A function that gives a template's frequency at a sample of the data's times. */
export function trackIn({ sfts }: Pick<BandData, "sfts">): (template: Template) => Float64Array {
  const { detector, startGps } = sfts.reduce((a, b) => (b.startGps.length > a.startGps.length ? b : a));
  const times = spreadPlaces(COMPARED_TIMES, startGps.length).map((sft) => startGps[sft]!);
  const motion = detectorMotion(detector, times);
  return (template) => frequencyTrack(template, lineOfSight(motion, template));
}

function sweptRangeHz(track: Float64Array): Range {
  const [lowHz, highHz] = extent([...track]);
  return [lowHz - APART_HZ / 2, highHz + APART_HZ / 2];
}

const overlapHz = (a: Range, b: Range): number => Math.max(0, Math.min(a[1], b[1]) - Math.max(a[0], b[0]));

/** A function that says whether two or more stars may share a search. */
export function sharingRuleIn(
  { sfts }: Pick<BandData, "sfts">,
  trackOf: (template: Template) => Float64Array,
): (stars: readonly Companion[]) => boolean {
  const dataS = sum(sfts.map((series) => sum([...ownSeconds(series)])));
  return (stars) => {
    const tracks = stars.map(({ star }) => trackOf(star));
    const ranges = tracks.map(sweptRangeHz);
    const widthsHz = ranges.map(([lowHz, highHz]) => highHz - lowHz);
    // Over a range W and a time T, a star adds ρ²/(2 T W) to the noise's power, whose mean is known to 1/√(T W).
    const excesses = stars.map(({ snr }, i) => snr ** 2 / (2 * dataS * widthsHz[i]!));
    return ranges.every((range, own) => {
      const others = [...stars.keys()].filter((other) => other !== own);
      const added = sum(others.map((other) => (excesses[other]! * overlapHz(range, ranges[other]!)) / widthsHz[own]!));
      return (
        added <= MOST_ADDED_NOISE &&
        excesses[own]! * Math.sqrt(dataS * widthsHz[own]!) <= MOST_IN_SPECTRUM &&
        others.every((other) => trackDistance(tracks[own]!, tracks[other]!) > APART_HZ)
      );
    });
  };
}
