import { skyPositionFromEcliptic } from "@skyhough/ephemeris";
import { strictThreshold } from "@skyhough/postprocess";
import type { NoiseTail } from "@skyhough/results";
import {
  type Bank,
  bankCounts,
  PAPER_SPACING,
  type Region,
  type SkyDisc,
  type Spacing,
  templateBank,
} from "@skyhough/template-bank";
import { mean, sum } from "simple-statistics";
import { assumedTail } from "./assumed-tail.js";
import type { BandData } from "./band-data.js";
import { type Journal, remembered } from "./journal.js";
import { exactFloor, highestOf, type SearchFunction, type SearchOutput, toplistFloor } from "./search-function.js";

/** The least significance that counts, by each criterion. */
export interface Thresholds {
  /** The last of a whole band's toplist in noise alone, had every template been scored exactly. */
  readonly paper: number;
  /** What the loudest outlier of noise alone stays below in 99% of whole bands. */
  readonly strict: number;
}

export interface NoiseOptions {
  /** The length of the real search's toplist. 5000 by default. */
  readonly toplist?: number;
  /** The share of the sky on which noise is searched; the thresholds are scaled to all of it. 1 by default. */
  readonly skyFraction?: number;
  /** The search's grid, to count the share of the sky by. The paper's by default. */
  readonly spacing?: Spacing;
  readonly journal?: Journal;
  readonly signal?: AbortSignal;
  /** Called at once if a journal's work has to be done again. */
  readonly onWarning?: (warning: string) => void;
}

/** A part of the region, and its share of the templates. */
interface Part {
  readonly region: Region;
  readonly share: number;
}

/** What a search of one part's noise shows. */
interface NoiseSample {
  readonly floor: number;
  readonly tail: NoiseTail;
  /** Null if it has no outlier. */
  readonly loudest: number | null;
}

export interface NoiseThresholds extends Thresholds {
  /** The loudest outlier that the search of noise met. */
  readonly loudest: number;
  /** Present if the search has a ladder. `paper` is then of its first stage, and `strict` of its last rung. */
  readonly climbs?: true;
}

const PARTS = 4;
/** The discs then stay apart. */
const MAX_SKY_FRACTION = 0.25;
const MIN_PLACES = 20;
/** More than a tail needs, because a search may rank its outliers by something else, or refine them afterwards. */
const NOISE_OUTLIERS = 40;

/** Discs at evenly spaced sines of ecliptic latitude, on which the likeness of neighbouring templates depends. */
function skyDiscs(fraction: number): SkyDisc[] {
  return Array.from({ length: PARTS }, (_, i) => {
    const [z, longitudeRad] = [((-1) ** i * (i + 0.5)) / PARTS, (2 * Math.PI * i) / PARTS];
    const inPlane = Math.sqrt(1 - z * z);
    return {
      ...skyPositionFromEcliptic([inPlane * Math.cos(longitudeRad), inPlane * Math.sin(longitudeRad), z]),
      radiusRad: Math.acos(1 - (2 * fraction) / PARTS),
    };
  });
}

function partsOf(region: Region, { observation }: BandData, options: NoiseOptions & { toplist: number }): Part[] {
  const { skyFraction = 1, spacing = PAPER_SPACING, toplist } = options;
  if (skyFraction === 1) return [{ region, share: 1 }];
  if (!(skyFraction > 0 && skyFraction <= MAX_SKY_FRACTION))
    throw new RangeError(
      `The sky fraction is ${skyFraction}. Use 1, or a value above 0 and up to ${MAX_SKY_FRACTION}.`,
    );
  if (region.sky)
    throw new RangeError("A sky fraction is a part of the whole sky, and the region is less. Leave it out.");
  const positions = (sky?: SkyDisc) =>
    bankCounts(templateBank({ frequencyHz: region.frequencyHz, sky }, observation, spacing)).skyPositions;
  const all = positions();
  const parts = skyDiscs(skyFraction).map((sky) => ({ region: { ...region, sky }, share: positions(sky) / all }));
  if (parts.every(({ share }) => share * toplist >= MIN_PLACES)) return parts;
  throw new RangeError(
    `A sky fraction of ${skyFraction} holds too few of the toplist's ${toplist} places for a threshold. Raise it, or use 1.`,
  );
}

function sampleOf(output: SearchOutput, { sfts }: BandData, bankOf: () => Bank): NoiseSample {
  const { toplist, outliers, run } = output;
  if (run?.leftOut?.[0])
    throw new RangeError(
      `The search leaves this band out, so it has no depth. ${run.leftOut[0].reason} Study another band.`,
    );
  if (toplist.length === 0)
    throw new RangeError("The search of noise alone has an empty toplist, so it gives no threshold.");
  const tail = run?.noiseTails?.[0] ?? assumedTail(output, sfts, bankOf());
  // A ladder scores far more templates than its toplist holds, and its tail is of another stage.
  const floor = !tail.ladder && (run?.noiseTails || run?.templates) ? exactFloor(toplist, tail) : toplistFloor(toplist);
  return { floor, tail, loudest: highestOf(outliers) };
}

/** Searches the data without injections, and inverts the noise tail that the search returns. */
export async function noiseThresholds(
  data: BandData,
  region: Region,
  search: SearchFunction,
  options: NoiseOptions,
): Promise<NoiseThresholds> {
  const { toplist = 5000, journal = new Map(), spacing, signal } = options;
  const parts = partsOf(region, data, { ...options, toplist });
  const keyOf = (kind: string, i: number) => `${region.frequencyHz[0]} Hz, ${kind} ${i + 1} of ${parts.length}`;
  // SkyHough 0.1 kept each part's thresholds under "noise". A caller's own journal may still hold them.
  if (journal.get(keyOf("noise", 0)) !== undefined && journal.get(keyOf("noise tail", 0)) === undefined)
    options.onWarning?.("This study began with an ephemeris that this SkyHough lacks. Its work is done again.");
  const samples: NoiseSample[] = [];
  for (const [i, part] of parts.entries()) {
    signal?.throwIfAborted();
    const changes = {
      toplist: Math.round(toplist * part.share),
      outliers: NOISE_OUTLIERS,
      signal,
      ...(parts.length > 1 && { whole: { region } }),
    };
    const bankOf = () => templateBank(part.region, data.observation, spacing);
    const sample = async () => sampleOf(await search(data.sfts, part.region, changes), data, bankOf);
    samples.push(await remembered(journal, keyOf("noise tail", i), sample));
  }
  return {
    paper: mean(samples.map(({ floor }) => floor)),
    strict: strictThreshold(
      samples.map(({ tail }) => tail),
      sum(parts.map(({ share }, i) => samples[i]!.tail.ladder?.share ?? share)),
    ),
    ...(samples[0]!.tail.ladder && { climbs: true }),
    loudest: Math.max(...samples.map(({ loudest }) => loudest ?? -Infinity)),
  };
}
