/** One unit from the engine's sums through every stage. */

import { rowsHolder, scoreWith, shortlister, type Units } from "@skyhough/hough";
import type { BatchEngine, BatchRunner, Climbed } from "@skyhough/ladder";
import type { ScoredTemplate } from "@skyhough/results";
import type { Method } from "./method.js";
import {
  type Chain,
  type ExactStatistic,
  hasLadder,
  type StageRun,
  scoringStatistics,
  stageStatistics,
} from "./pieces.js";

/**
 * All that a thread needs, beside the method, to run any unit of one sweep. Plain data.
 * @internal
 */
export interface SweepWork {
  readonly units: Units;
  readonly chain: keyof Pick<Method, "first" | "again">;
  /** Of the statistic that the engine sums, unless that has a ladder. */
  readonly rows: unknown;
  /** Of each statistic that scores, in order of first use. */
  readonly data: readonly unknown[];
}

/** @internal */
export function sweepWork(
  units: Units,
  method: Method,
  chain: SweepWork["chain"],
  prepared: (statistic: ExactStatistic) => unknown,
): SweepWork {
  const { statistic } = method[chain];
  const rows = hasLadder(statistic) ? undefined : statistic.rows(prepared(statistic), units.bank);
  return { units, chain, rows, data: scoringStatistics(method[chain]).map(prepared) };
}

/**
 * The cells that the engine sums at the first sky position. They tell one sweep's data from another's.
 * @internal
 */
export function firstCells({ units, chain, rows, data }: SweepWork, method: Method): Int16Array | Int32Array {
  const { statistic } = method[chain];
  return (hasLadder(statistic) ? statistic.table(data[0]) : statistic.skyRows(rows).at(units.bank.patches[0]![0]!))
    .cells;
}

/**
 * The scoring and the stages of a chain, in order. Candidates are scored wherever the statistic changes. A ladder scores its own.
 * @internal
 */
export function stepsOf(chain: Chain, { units, data }: SweepWork): { isScoring: boolean; run: StageRun }[] {
  const scoring = scoringStatistics(chain);
  const stages = chain.stages.length > 0 ? chain.stages : [{}];
  return stageStatistics({ ...chain, stages }).flatMap((statistic, i, all) => {
    const own = data[scoring.indexOf(statistic)];
    const scorer = statistic !== all[i - 1] && !hasLadder(statistic) && statistic.scorer(own);
    const run = stages[i]!.open?.({ units, statistic, data: own });
    return [
      ...(scorer ? [{ isScoring: true, run: (candidates: ScoredTemplate[]) => scoreWith(scorer, candidates) }] : []),
      ...(run ? [{ isScoring: false, run }] : []),
    ];
  });
}

/** The engine's best sums, as candidates that the first step has yet to score. */
function firstStage({ units, rows, data }: SweepWork, { statistic }: Chain, engine: BatchEngine): BatchRunner<Climbed> {
  if (hasLadder(statistic)) return statistic.open(data[0], units, engine);
  const { engineWith, release } = rowsHolder(engine);
  const shortlist = shortlister(units, statistic.skyRows(rows), engineWith);
  const run = async (batch: readonly number[]) => {
    const results: Climbed[] = [];
    for (const unit of batch) results.push({ survivors: (await shortlist(unit)) as ScoredTemplate[], scored: [] });
    return results;
  };
  return { batchUnits: 1, run, release };
}

/**
 * Lends `use` a runner of any units. It gives each one's candidates after the last stage, and then any that a ladder lists. Run
 * neighbouring units in turn.
 * @internal
 */
export async function withSweep<T>(
  work: SweepWork,
  method: Method,
  engine: BatchEngine,
  use: (runner: BatchRunner<ScoredTemplate[]>) => Promise<T>,
): Promise<T> {
  const [steps, first] = [stepsOf(method[work.chain], work), firstStage(work, method[work.chain], engine)];
  const run = async (batch: readonly number[]) => {
    const results: ScoredTemplate[][] = [];
    for (const { survivors, scored } of await first.run(batch)) {
      let candidates = survivors;
      for (const step of steps) candidates = await step.run(candidates);
      results.push([...candidates, ...scored]);
    }
    return results;
  };
  try {
    return await use({ ...first, run });
  } finally {
    first.release();
  }
}
