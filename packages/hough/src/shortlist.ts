/** The first stage of a unit: the engine's best sums, as templates. */
import type { SkyPosition } from "@skyhough/ephemeris";
import type { Template } from "@skyhough/signal";
import { sumCollector } from "./best-sums.js";
import type { IntegerRows, LoadedEngine } from "./engine.js";
import type { MixedRows } from "./mixed-plans.js";
import { type Planner, plannerOf } from "./plans.js";
import type { SkyRows } from "./sum-map.js";
import { type Units, unitAt } from "./units.js";

/** The engine, with these rows loaded. */
export type EngineWith = (rows: IntegerRows) => LoadedEngine;

/** The indices of a unit's best sums, rising. */
async function bestIndices(
  planner: Planner,
  patch: readonly SkyPosition[],
  keep: number,
  engineWith: EngineWith,
): Promise<Float64Array> {
  const best = sumCollector(keep);
  for (const { firstIndex, rows, ...tile } of planner.plans(patch)) {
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
  rows: SkyRows | MixedRows,
  engineWith: EngineWith,
): (unit: number) => Promise<Template[]> {
  const { patches } = units.bank;
  let last: { slice: number; planner: Planner } | undefined;
  return async (index) => {
    const { slice, templates, keep, ...unit } = unitAt(units, index);
    if (last?.slice !== slice) last = { slice, planner: plannerOf(units, slice, rows) };
    const [{ planner }, patch] = [last, patches[unit.patch]!];
    const chosen =
      keep === templates
        ? Float64Array.from({ length: keep }, (_, i) => i)
        : await bestIndices(planner, patch, keep, engineWith);
    return Array.from(chosen, (at) => planner.templateAt(patch, at));
  };
}
