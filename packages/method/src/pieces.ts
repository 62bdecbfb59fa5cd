/** The pieces of a search that anyone can bring: a statistic and stages. A veto is `VetoTest` of `@skyhough/postprocess`. */
import type { CellTable, Metric, Scorer, SkyRows, Units } from "@skyhough/hough";
import type { BatchEngine, BatchRunner, Climbed } from "@skyhough/ladder";
import type { BandSeries } from "@skyhough/noise";
import type { LineExtent, PowerMap } from "@skyhough/peakmap";
import type { TrackTerms } from "@skyhough/postprocess";
import type { NoiseShape, ScoredTemplate } from "@skyhough/results";
import type { BinRange, SftSeries } from "@skyhough/sft";
import type { Template } from "@skyhough/signal";
import type { Bank } from "@skyhough/template-bank";
import type { Segments } from "./segments.js";

/** One band of one dataset. */
export interface BandData {
  /** Normalised and conditioned, with listed lines masked. Its `rows` say which SFTs the dataset has. */
  readonly power: PowerMap;
  /** Reads the complex SFTs of all datasets, over the bins of `power` at least. */
  readonly sfts: () => readonly SftSeries[];
  /** The dataset's own SFTs as one whitened time series for each detector, over the bins of `power`. It is made when first asked for. */
  readonly series: () => BandSeries;
  /** What was chosen for the band, if the search has a ladder. */
  readonly segments?: Segments;
}

/** How a statistic takes a significance apart. */
export interface Terms {
  /** The detector of each term. Their times are those of the metric, and rise. */
  readonly series: Int32Array;
  of(template: Template): TrackTerms;
}

/** Something loud: lines, or a signal. `found` is the best template that it gave. */
export type Cause = { readonly lines: readonly LineExtent[] } | { readonly signal: Template; readonly found: Template };

/**
 * What a search computes for each template. In Gaussian noise, its significance has a mean of 0 and a deviation of 1.
 *
 * `Data` goes to worker threads, so it holds no functions. Its typed arrays and ndarrays are shared, not copied.
 */
export interface ExactStatistic<Data = unknown> {
  /** Runs once for each band and dataset. */
  prepare(band: BandData): Data;
  /** The exact significance. With `within`, it is NaN for a track that leaves those bins. */
  scorer(data: Data, within?: BinRange): Scorer;
  /** @param lines Where the band's mean spectrum shows lines. */
  terms(data: Data, lines: readonly LineExtent[]): Terms;
  /** Its noise law: the skewness and kurtosis of some templates. `sample` gives any number of them, from all over the search. */
  noiseShapes(data: Data, sample: (count: number) => Template[]): Required<NoiseShape>[];
  metric(data: Data): Metric;
  /** A copy of the data with a cause masked, in which the band is searched again. */
  without(data: Data, cause: Cause): Data;
}

/** A statistic that engines sum over the SFTs as they are, on the paper's lattice. `Rows` go to worker threads too. */
export interface DetectionStatistic<Data = unknown, Rows = unknown> extends ExactStatistic<Data> {
  /** The integers that engines sum. It is called only for the first stage's statistic. */
  rows(data: Data, bank: Bank): Rows;
  skyRows(rows: Rows): SkyRows;
}

/** A statistic that engines sum in short segments, and whose exact significance is that of a ladder's last rung. */
export interface LadderStatistic<Data = unknown> extends ExactStatistic<Data> {
  table(data: Data): CellTable;
  /** Runs once for each band on each thread. */
  open(data: Data, units: Units, engine: BatchEngine): BatchRunner<Climbed>;
}

/** @internal */
export const hasLadder = (statistic: ExactStatistic): statistic is LadderStatistic => "table" in statistic;

/**
 * Whether a template of a sweep is the toplist's, and has not climbed.
 * @internal
 */
export const isListed = ({ coherenceS, stages }: ScoredTemplate): boolean => coherenceS !== undefined && !stages;

/** What a stage has for one band. */
export interface StageContext<Data = unknown> {
  readonly units: Units;
  /** The stage's own statistic, or else that of the stage before it. */
  readonly statistic: ExactStatistic<Data>;
  readonly data: Data;
}

/** One unit's candidates in; fewer and better ones out. They must depend on nothing but those and the band. */
export type StageRun = (candidates: ScoredTemplate[]) => ScoredTemplate[] | Promise<ScoredTemplate[]>;

/** A step after the engine's sums. Candidates come and go with the exact significance of its statistic. */
export interface SearchStage<Data = unknown> {
  /** Candidates are scored on this before they reach the stage. The last statistic of a search is that of its results. */
  readonly statistic?: ExactStatistic<Data>;
  /** Runs once for each band on each thread. A stage without it only scores. */
  open?(context: StageContext<Data>): StageRun;
}

/** The statistic that the engine sums, and the stages that follow. */
export interface Chain {
  readonly statistic: DetectionStatistic | LadderStatistic;
  readonly stages: readonly SearchStage[];
}

/**
 * The statistic that each stage has.
 * @internal
 */
export function stageStatistics({ statistic, stages }: Chain): ExactStatistic[] {
  let current: ExactStatistic = statistic;
  return stages.map((stage) => {
    current = stage.statistic ?? current;
    return current;
  });
}

/**
 * That of the results.
 * @internal
 */
export const lastStatistic = (chain: Chain): ExactStatistic => stageStatistics(chain).at(-1) ?? chain.statistic;

/**
 * Those that score candidates, each once, in order of first use.
 * @internal
 */
export const scoringStatistics = (chain: Chain): ExactStatistic[] => [
  ...new Set([
    ...(hasLadder(chain.statistic) ? [chain.statistic] : []),
    ...stageStatistics(chain),
    lastStatistic(chain),
  ]),
];
