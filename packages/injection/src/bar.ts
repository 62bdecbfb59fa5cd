/** What an injection has to pass in one band of a finished search: all that a real star would. */
import { strictThreshold } from "@skyhough/postprocess";
import { bandOutliers, type InjectionRecord, type RunRecord } from "@skyhough/results";
import { bandEdgesHz, bandOf } from "@skyhough/template-bank";
import { exactFloor, highestOf, type SearchOutput, toplistFloor } from "./search-function.js";
import { isOutlier } from "./trials.js";

/** A search's results. They may hold other bands too. */
export interface FinishedSearch extends Omit<SearchOutput, "run"> {
  readonly run?: Pick<RunRecord, "settings" | "noiseTails" | "leftOut" | "maskedLines">;
}

export interface Bar {
  /** The last of its toplist. */
  readonly floor: number;
  /** Of its loudest outlier that passes the vetoes. */
  readonly loudest: number | null;
  readonly strictThreshold?: number;
  /** Whether noise explains all of its outliers, vetoed or not. */
  readonly isNoise: boolean;
  counts(record: InjectionRecord): boolean;
}

/** A `run.json` of SkyHough 0.1 has no `outlierAt`: its preset decided. */
const ranksBySum = ({ outlierAt, preset }: RunRecord["settings"] = {}): boolean =>
  outlierAt === undefined ? preset === "paper" : outlierAt === "centroid";

export function barOf({ toplist, outliers, run }: FinishedSearch, band: number): Bar {
  const inBand = ({ frequencyHz }: { frequencyHz: number }) => bandOf(frequencyHz) === band;
  const [templates, rivals] = [toplist.filter(inBand), bandOutliers(outliers).filter(inBand)];
  if (templates.length === 0)
    throw new RangeError(
      `The finished search has no template in the band at ${bandEdgesHz(band)[0]} Hz. Choose a band that it covered.`,
    );
  const loudest = highestOf(rivals.filter(({ vetoes }) => !vetoes?.length));
  const tail = run?.noiseTails?.find((each) => each.band === band);
  const strict = tail && strictThreshold([tail]);
  // A pair's weaker template only has to reach its toplist, which a small box makes easier than the whole band does.
  const last = tail?.pairs ? exactFloor(templates, tail) : toplistFloor(templates);
  const floor = Math.max(last, Number(run?.settings.minSignificance ?? -Infinity));
  // A band keeps only so many outliers, vetoed ones among them. The paper ranks them by their summed significance.
  const [places, rank] = [
    Number(run?.settings.outliers ?? Infinity),
    ranksBySum(run?.settings) ? "summedSignificance" : "significance",
  ] as const;
  return {
    floor,
    loudest,
    strictThreshold: strict,
    isNoise: strict !== undefined && rivals.every(({ significance }) => significance <= strict),
    counts(record) {
      if (!isOutlier(record, floor)) return false;
      const found = record.found!;
      const isKept = rivals.filter((rival) => rival[rank] >= found[rank]).length < places;
      return found.vetoes.length === 0 && found.significance > (loudest ?? -Infinity) && isKept;
    },
  };
}
