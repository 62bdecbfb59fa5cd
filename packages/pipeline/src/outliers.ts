/** From a band's rescored templates to its outliers, with their false-alarm probabilities and vetoes. */
import type { Units } from "@skyhough/hough";
import { hasLadder, type SweepWork, sweepWork } from "@skyhough/method";
import {
  applyVetoes,
  bySummedSignificance,
  centroid,
  coincidences,
  type Evidence,
  type Finding,
  falseAlarmProbability,
  findClusters,
  highestMaxima,
  outlierOf,
  pairTail,
  sift,
  siftBySubtraction,
  trackClusters,
  trimCluster,
} from "@skyhough/postprocess";
import { bySignificance, type NoiseTail, type Outlier, type ScoredTemplate, type Trials } from "@skyhough/results";
import { type Template, trackDistance } from "@skyhough/signal";
import { type BandView, evidenceOf, judgeOf, trackMetric, trialsOf, viewWithout } from "./evidence.js";
import { unitsInPart } from "./lattice.js";
import type { Setup } from "./setup.js";

/** One band of a search. */
export interface Band {
  readonly setup: Setup;
  readonly units: Units;
  readonly view: BandView;
  /** Of one dataset's search, before anything that it finds is masked. */
  readonly trials: Trials;
}

export interface BandOutliers {
  readonly outliers: Outlier[];
  /** From the last sweep. */
  readonly tail: NoiseTail;
}

/** From here on, a signal's sidelobes crowd weaker signals out of the units' shortlists. A line's do sooner. */
const CROWDING_SIGNIFICANCE = 20;
/** Sums only rank templates roughly, so the rescored ones hold every peak only in this best part of their list. */
const COMPLETE_SHARE = 0.25;
/** Refining reorders peaks, so only this best part of the refined ones are surely the highest. */
const REFINED_SHARE = 0.4;

/** Well within what a study takes for a match. */
const CLAIM_BINS = 0.5;

/** Exactly 0 is a track that lines mask from end to end. */
const usable = (templates: readonly ScoredTemplate[], { settings }: Setup): ScoredTemplate[] =>
  templates.filter(({ significance }) => significance !== 0 && significance >= (settings.minSignificance ?? -Infinity));

const chanceIn = (tail: NoiseTail, significance: number): number =>
  falseAlarmProbability(significance, tail.maxima, tail);

/** The best `count` findings among one sweep's templates, and the tail of its noise. */
function siftSweep(templates: readonly ScoredTemplate[], { setup, units, view, trials }: Band, count: number) {
  const evidence = evidenceOf(view, setup, trials);
  const completeAbove = templates[Math.floor(COMPLETE_SHARE * templates.length)]?.significance ?? Infinity;
  let cleaned = view;
  const without = (finding: Finding) => {
    cleaned = viewWithout(cleaned, finding, setup);
    return evidenceOf(cleaned, setup, trials);
  };
  const clusters = trackClusters(templates, trackMetric(setup));
  const { findings, noiseMaxima } = hasLadder(judgeOf(view).statistic)
    ? siftBySubtraction(clusters, evidence, without, count)
    : sift(clusters, evidence, { count, completeAbove });
  // Peaks that were left on the grid are lower than refined ones, and would make those look rare.
  const maxima = highestMaxima(noiseMaxima).slice(
    0,
    units.refined ? REFINED_SHARE * units.refined * units.count : undefined,
  );
  return { findings, evidence, tail: { ...trials, maxima } };
}

/** Clusters as the paper takes them: all from one list, and none the sidelobe of another. */
export function plainOutliers(rescored: readonly ScoredTemplate[][], band: Band): BandOutliers {
  const { observation, settings } = band.setup;
  const within = (radius: number) => ({ spacing: settings, radius });
  const [kept, single] = [rescored.map((list) => usable(list, band.setup)), rescored.length === 1];
  const templates = single ? kept[0]! : coincidences(kept, observation, within(settings.coincidenceRadius));
  const tail = single
    ? siftSweep(templates, band, 0).tail
    : pairTail(kept, band.trials, band.units.bank, trackMetric(band.setup), settings.coincidenceRadius);
  const clusters =
    settings.clustering === "grid"
      ? findClusters(templates, observation, within(settings.clusterRadius))
      : [...trackClusters(templates, trackMetric(band.setup))];
  const atCentroids = settings.outlierAt === "centroid";
  const chosen = clusters
    .map((cluster) => (atCentroids && single ? trimCluster(cluster, observation, within(settings.cutRadius)) : cluster))
    .map((cluster) => ({ cluster, outlier: outlierOf(cluster) }))
    .sort((a, b) => (atCentroids ? bySummedSignificance : bySignificance)(a.outlier, b.outlier))
    .slice(0, settings.outliers);
  const evidence = evidenceOf(band.view, band.setup, band.trials);
  const outliers = chosen.map(({ cluster, outlier }) => {
    const { vetoes, ownSignificance } = applyVetoes(evidence.termsOf(cluster[0]!), evidence);
    return {
      ...outlier,
      ...(atCentroids && centroid(cluster, observation, settings)),
      falseAlarmProbability: chanceIn(tail, single ? ownSignificance : outlier.significance),
      vetoes,
    };
  });
  return { outliers, tail };
}

function crowds({ cause, significance }: Finding, noiseLevel: number, { ladder }: Trials): boolean {
  const inFirstStage = significance * Math.sqrt(ladder ? ladder.coherenceS / ladder.lastCoherenceS : 1);
  return (
    cause !== undefined && (cause === "lines" ? significance >= noiseLevel : inFirstStage >= CROWDING_SIGNIFICANCE)
  );
}

/** Of a study's stars: the findings that are theirs, and those that have none. */
function claimsOf(stars: readonly Template[], findings: readonly Finding[], { termsOf }: Evidence) {
  const tracks = stars.length > 0 ? findings.map(({ members }) => termsOf(members[0]!).bins) : [];
  const claims = stars.map((star) => {
    const { bins } = termsOf(star);
    return findings[tracks.findIndex((track) => trackDistance(track, bins) <= CLAIM_BINS)];
  });
  return { claimed: new Set(claims), missing: stars.filter((_, i) => !claims[i]) };
}

/**
 * One outlier for each cause. Where one is loud enough to hide others, it is masked and the band is swept again. A
 * study wants only its own stars, so it sweeps again only around those that are missing.
 *
 * @param first The first sweep's templates, best first.
 */
export async function siftedOutliers(
  first: readonly ScoredTemplate[],
  whole: Band,
  sweep: (work: SweepWork) => Promise<ScoredTemplate[]>,
): Promise<BandOutliers> {
  const { setup, units } = whole;
  const { statistic, data: unmasked } = judgeOf(whole.view);
  const outliers: Outlier[] = [];
  let [templates, band, stars] = [usable(first, setup), whole, setup.part?.stars];
  for (let sweeps = 1; ; sweeps++) {
    const wanted = setup.settings.outliers - outliers.length;
    const { findings, evidence, tail } = siftSweep(templates, band, wanted);
    const loud = findings.filter((finding) => crowds(finding, evidence.noiseLevel, tail));
    const { claimed, missing } = claimsOf((loud.length > 0 && stars) || [], findings, evidence);
    const settled = findings.filter((finding) => loud.includes(finding) || claimed.has(finding));
    stars &&= missing;
    const again = loud.length > 0 && settled.length < wanted && sweeps < setup.settings.sweeps && stars?.length !== 0;
    for (const { members, significance, vetoes, ownSignificance } of again ? settled : findings) {
      const { stages } = members[0]!;
      const unmaskedSignificance = sweeps > 1 ? statistic.scorer(unmasked)(members[0]!) : members[0]!.significance;
      outliers.push({
        ...outlierOf(members),
        significance,
        ...(stages && { stages: stages.with(-1, { ...stages.at(-1)!, significance }) }),
        falseAlarmProbability: chanceIn(tail, ownSignificance),
        vetoes,
        ...(unmaskedSignificance !== significance && { unmaskedSignificance }),
      });
    }
    if (!again) return { outliers: outliers.sort(bySignificance), tail };
    const view = settled.reduce((masked, finding) => viewWithout(masked, finding, setup), band.view);
    band = { ...band, view, trials: trialsOf(setup, units, statistic, [judgeOf(view).data]) };
    const left = stars ? { ...units, chosen: unitsInPart(units, { stars }) } : units;
    templates = usable(await sweep(sweepWork(left, view.method, "again", (each) => view.prepared.get(each))), setup);
  }
}
