/** Searches for injected stars, and says what was found of each. */

import { separationRad } from "@skyhough/ephemeris";
import type { InjectionRecord, Outlier } from "@skyhough/results";
import { cropSfts } from "@skyhough/sft";
import { type Source, type Template, trackDistance } from "@skyhough/signal";
import { gridDistance, gridPoint, type Region } from "@skyhough/template-bank";
import { type BandData, binsToKeep } from "./band-data.js";
import { boxAround } from "./box.js";
import { type Companion, MATCH_HZ, sharingRuleIn, trackIn } from "./companions.js";
import type { Star } from "./population.js";
import { highestOf, type SearchFunction, type SearchOutput } from "./search-function.js";
import { addWave } from "./signal.js";
import { waveformsIn } from "./waveform.js";

export type Outcome = Pick<InjectionRecord, "bestInToplist" | "found">;

export interface Injected extends Companion {
  readonly star: Star;
  readonly source: Source;
}

export interface Finder {
  /** Searches a box around one star. Undefined if the search has a ladder, whose cuts a box would flatter. */
  inBox(injected: Injected, floor: number): Promise<Outcome | undefined>;
  /** Searches the whole units around some stars, and so passes them through the cuts of the whole region's search. */
  inUnits(injected: readonly Injected[]): Promise<Outcome[]>;
}

export interface FinderRules {
  readonly boxSteps: number;
  /** Whether a box's first outlier that passes the vetoes counts, where there is one. A vetoed line then hides no star beside it. */
  readonly looksPastVetoes: boolean;
}

/** Enough for the centroid of a weak signal's cluster. Each template kept costs an exact rescoring. */
const BOX_TOPLIST = 50;
/** Stars this near on the sky may share a unit, where the louder one's side peaks take the other's place. A lost one then has a search without it. */
const NEAR_RAD = 0.3;
/** Beside the stars themselves, for whatever else the band holds. */
const SPARE_OUTLIERS = 30;
const BOX_OUTLIERS = 3;

/** Whether a search's significances are those of a ladder's last rung. */
export const hasClimbed = (run: SearchOutput["run"]): boolean => run?.noiseTails?.some(({ ladder }) => ladder) ?? false;

function foundOf(outlier: Outlier, steps: number): InjectionRecord["found"] {
  const { frequencyHz, raRad, decRad, asiniS, periodS, tascGps, significance, summedSignificance, vetoes } = outlier;
  const { fdotHzPerS, epochGps, eccentricity, argpRad, coherenceS } = outlier;
  return {
    ...{ frequencyHz, raRad, decRad, asiniS, periodS, tascGps },
    ...(fdotHzPerS !== undefined && { fdotHzPerS, epochGps }),
    ...(eccentricity !== undefined && { eccentricity, argpRad }),
    significance,
    ...(coherenceS !== undefined && { coherenceS }),
    summedSignificance,
    vetoes: vetoes ?? [],
    steps,
  };
}

export function finderIn(
  data: BandData,
  region: Region,
  search: SearchFunction,
  { boxSteps, looksPastVetoes }: FinderRules,
  signal?: AbortSignal,
): Finder {
  const [{ sfts, observation, marginBins }, trackOf] = [data, trackIn(data)];
  const mayShare = sharingRuleIn(data, trackOf);
  const distanceHz = (a: Template, b: Template) => trackDistance(trackOf(a), trackOf(b));
  const waveforms = sfts.map(waveformsIn);
  const withStars = (within: Region, injected: readonly Injected[]) =>
    sfts.map((series, i) => {
      const copy = cropSfts(series, binsToKeep(within, observation, marginBins));
      for (const { source } of injected) if (source.aPlus > 0) addWave(copy, waveforms[i]!(source));
      return copy;
    });
  const together = async (injected: readonly Injected[]): Promise<Outcome[]> => {
    const whole = { region, stars: injected.map(({ star }) => star) };
    const changes = { toplist: BOX_TOPLIST, outliers: injected.length + SPARE_OUTLIERS, whole, signal };
    const { outliers } = await search(withStars(region, injected), region, changes);
    return injected.map(({ star }) => {
      const own = outliers.find((outlier) => distanceHz(outlier, star) <= MATCH_HZ);
      return {
        bestInToplist: own?.stages?.[0]?.significance ?? null,
        found: own ? foundOf(own, distanceHz(own, star) / MATCH_HZ) : null,
      };
    });
  };
  return {
    async inBox(injected, minSignificance) {
      const box = boxAround(injected.star, region, observation, boxSteps);
      const changes = {
        toplist: BOX_TOPLIST,
        outliers: looksPastVetoes ? BOX_OUTLIERS : 1,
        minSignificance,
        threads: 1,
        signal,
      };
      const { toplist, outliers, run } = await search(withStars(box, [injected]), box, changes);
      if (hasClimbed(run)) return undefined;
      const own = outliers.find(({ vetoes }) => looksPastVetoes && !vetoes?.length) ?? outliers[0];
      const stepsTo = (outlier: Outlier) =>
        gridDistance(gridPoint(injected.star, observation), gridPoint(outlier, observation));
      return { bestInToplist: highestOf(toplist), found: own ? foundOf(own, stepsTo(own)) : null };
    },
    async inUnits(injected) {
      const [groups, outcomes] = [[] as Injected[][], new Map<Injected, Outcome>()];
      for (const each of injected) {
        const group = groups.find((others) => mayShare([...others, each]));
        if (group) group.push(each);
        else groups.push([each]);
      }
      for (const group of groups) {
        for (const [i, outcome] of (await together(group)).entries()) outcomes.set(group[i]!, outcome);
        const found = group.filter((each) => outcomes.get(each)!.found);
        const isNear = ({ star }: Injected) => found.some((other) => separationRad(star, other.star) < NEAR_RAD);
        const crowded = group.filter((each) => !found.includes(each) && isNear(each));
        if (crowded.length > 0) groups.push(crowded);
      }
      return injected.map((each) => outcomes.get(each)!);
    },
  };
}
