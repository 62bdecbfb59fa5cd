/** The first stage of a unit: the engine's best sums. */
import type { Template } from "@skyhough/signal";
import { sumCollector } from "./best-sums.js";
import type { Engine, IntegerRows, LoadedEngine } from "./engine.js";
import { type Planner, plannerOf } from "./plans.js";
import type { SkyRows } from "./sum-map.js";
import type { PlanTile } from "./tiles.js";
import { type Units, unitAt } from "./units.js";

/** The engine, with these rows loaded. */
export type EngineWith = (rows: IntegerRows) => LoadedEngine;

/**
 * Keeps loaded whichever rows were last asked for.
 * @internal
 */
export function rowsHolder(engine: Engine): { engineWith: EngineWith; release(): void } {
  let last: { rows: IntegerRows; loaded: LoadedEngine } | undefined;
  return {
    engineWith(rows) {
      if (last?.rows === rows) return last.loaded;
      // In this order, an engine can tell that its buffers are still wanted.
      const before = last;
      last = { rows, loaded: engine.load(rows) };
      before?.loaded.release();
      return last.loaded;
    },
    release: () => last?.loaded.release(),
  };
}

/**
 * The indices of the best sums of a unit's templates, rising.
 * @internal
 */
export async function bestIndices(
  tiles: Iterable<PlanTile>,
  keep: number,
  templates: number,
  engineWith: EngineWith,
): Promise<Float64Array> {
  if (keep === templates) return Float64Array.from({ length: keep }, (_, i) => i);
  const best = sumCollector(keep);
  for (const { firstIndex, rows, ...tile } of tiles) {
    const { sums, indices } = await engineWith(rows).run({ ...tile, keep, floor: best.floor() });
    sums.forEach((sum, i) => {
      best.offer(sum, firstIndex + indices[i]!);
    });
  }
  return best.best().indices.sort();
}

/**
 * A function that gives the templates of any unit's best sums, in the unit's order. It keeps the tables of the last slice,
 * so run neighbouring units in turn.
 * @internal
 */
export function shortlister(
  units: Units,
  rows: SkyRows,
  engineWith: EngineWith,
): (unit: number) => Promise<Template[]> {
  const { patches } = units.bank;
  let last: { slice: number; planner: Planner } | undefined;
  return async (index) => {
    const { slice, templates, keep, ...unit } = unitAt(units, index);
    if (last?.slice !== slice) last = { slice, planner: plannerOf(units, slice, rows) };
    const [{ planner }, patch] = [last, patches[unit.patch]!];
    const chosen = await bestIndices(planner.plans(patch), keep, templates, engineWith);
    return Array.from(chosen, (at) => planner.templateAt(patch, at));
  };
}
