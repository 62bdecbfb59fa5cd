import type { Method, Settings } from "@skyhough/method";
import { isListed, lastStatistic, type SweepWork, scoringStatistics, sweepWork } from "@skyhough/method";
import { lineExtents } from "@skyhough/peakmap";
import { bySummedSignificance } from "@skyhough/postprocess";
import { bySignificance, type Outlier, type ScoredTemplate } from "@skyhough/results";
import type { Data } from "./data.js";
import { trialsOf } from "./evidence.js";
import { bandOptions, bandUnits } from "./lattice.js";
import { emptyBandText } from "./left-out.js";
import { type BandMap, bandMapOf, type LoadedBand, loadBand, preparer, usesMedian } from "./loading.js";
import { type Band, type BandOutliers, plainOutliers, siftedOutliers } from "./outliers.js";
import type { Setup } from "./setup.js";

/**
 * The best rescored templates of one pass over all units of one dataset, best first; and after them, any that a ladder lists.
 * They do not depend on who ran which unit.
 * @internal
 */
export type Sweep = ScoredTemplate[];

/**
 * Runs every unit of each work, and keeps the best `keep` templates of each. Sweeps are checkpointed by their order
 * within a band, so the same data and settings have to ask for the same sweeps.
 * @internal
 */
export type RunSweeps = (works: readonly SweepWork[], keep: number) => Promise<Sweep[]>;

/**
 * A search's data, what it is to do, and the pieces that do it.
 * @internal
 */
export interface Pipeline {
  readonly data: Data;
  readonly setup: Setup;
  readonly method: Method;
}

type BandNoise = Pick<LoadedBand, "foundLines" | "leftOut">;

/** @internal */
export interface BandResult extends Pick<BandOutliers, "outliers">, Partial<BandNoise> {
  /** A band that is left out has none, and no templates. */
  readonly tail?: BandOutliers["tail"];
  readonly toplist: ScoredTemplate[];
}

interface Listeners {
  readonly onWarning?: (warning: string) => void;
  readonly onMap?: (loaded: BandMap) => void;
}

/** Ordinary bands rescore fewer; the limit bounds memory. */
const MAX_CLUSTERED = 200_000;

/**
 * How many of a dataset's rescored templates go on to post-processing. The paper takes just its toplist.
 * @internal
 */
export function keptTemplates({ outlierAt, datasets, toplist }: Settings): number {
  return outlierAt === "centroid" || datasets !== "one" ? toplist : Math.max(MAX_CLUSTERED, toplist);
}

/** @internal */
export const outlierOrder = ({ outlierAt }: Settings): ((a: Outlier, b: Outlier) => number) =>
  outlierAt === "centroid" ? bySummedSignificance : bySignificance;

/**
 * Loads a band, and gives the work of its first sweep, one for each dataset, and what post-processing needs. A band that
 * is left out has neither.
 * @internal
 */
export function prepareBand(
  { data, setup, method }: Pipeline,
  index: number,
  { onWarning, onMap }: Listeners,
): { works: SweepWork[]; band?: Band; noise: BandNoise } {
  const { rows, settings, datasets } = setup;
  const units = bandUnits(setup, index);
  const loaded = loadBand(data, index, { ...bandOptions(setup, units.bank), rows }, settings);
  for (const warning of loaded.warnings) onWarning?.(warning);
  const { power, suspects, foundLines, leftOut } = loaded;
  if (leftOut) return { works: [], noise: { foundLines, leftOut } };
  const [whole, judge] = [preparer(loaded), lastStatistic(method.first)];
  const parts = datasets.map((dataset) => (datasets.length === 1 ? whole : preparer(loaded.dataset(dataset.rows))));
  const works = parts.map((prepared) => sweepWork(units, method, "first", prepared));
  onMap?.(bandMapOf(index, loaded, whole, judge));
  const trials = trialsOf(
    setup,
    units,
    judge,
    parts.map((prepared) => prepared(judge)),
  );
  // Only these stay in memory while the band runs.
  const kept = [method.again.statistic, ...scoringStatistics(method.again)];
  const prepared = new Map(kept.map((statistic) => [statistic, whole(statistic)]));
  const view = { method, prepared, bins: power.bins, lines: lineExtents(power, suspects) };
  return { works, band: { setup, units, trials, view }, noise: { foundLines } };
}

async function finishBand(firstSweeps: Promise<Sweep[]>, band: Band, runSweeps: RunSweeps): Promise<BandResult> {
  const { datasets, settings } = band.setup;
  const sweeps = await firstSweeps;
  const climbed = (sweep: Sweep) => sweep.filter((template) => !isListed(template));
  const toplist = datasets.flatMap(({ name }, i) =>
    (band.units.ladder ? sweeps[i]!.filter(isListed) : sweeps[i]!)
      .slice(0, settings.toplist)
      .map((template) => (name ? { ...template, dataset: name } : template)),
  );
  const kept = sweeps.map(climbed);
  if (settings.outlierAt === "centroid" || settings.clustering === "grid" || kept.length > 1)
    return { toplist, ...plainOutliers(kept, band) };
  const sweep = async (work: SweepWork) => climbed((await runSweeps([work], keptTemplates(settings)))[0]!);
  return { toplist, ...(await siftedOutliers(kept[0]!, band, sweep)) };
}

/**
 * One band from its data to its outliers. It awaits nothing itself, so that the engine's rows are freed with their sweep.
 * @internal
 */
export function searchBand(
  pipeline: Pipeline,
  index: number,
  runSweeps: RunSweeps,
  listeners: Listeners,
): Promise<BandResult> {
  const { works, band, noise } = prepareBand(pipeline, index, listeners);
  if (!band) return Promise.resolve({ toplist: [], outliers: [], ...noise });
  return finishBand(runSweeps(works, keptTemplates(pipeline.setup.settings)), band, runSweeps).then((result) => ({
    ...result,
    ...noise,
  }));
}

/**
 * The running median refuses a search whose SFTs hold no noise in any band.
 * @internal
 */
export function assertSomeNoise({ bands, layouts, settings }: Setup, results: readonly BandResult[]): void {
  const isEmpty = bands.every((band, i) => results[i]!.leftOut === emptyBandText(band));
  if (isEmpty && usesMedian(layouts, settings)) throw new RangeError(results[0]!.leftOut);
}
