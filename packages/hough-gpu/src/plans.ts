/** The engine's single plans, for statistics whose rows the host makes. */
import type { BestSums, FoldPlan, IntegerRows, LoadedEngine, Plan, Projection } from "@skyhough/hough";
import { bestSumsOf, MOST_NARROW, selectionsOf } from "./selection.js";
import { residents, type Scope, type Session } from "./session.js";
import { type DeviceRows, type FoldTables, foldTables, queueDirect, queueFold } from "./sums.js";

type Slice = Pick<FoldPlan, "folding" | "projection">;

function selectionFor(scope: Scope, plan: Plan) {
  const tracks = plan.kind === "fold" ? plan.projection.trackShapes.length : plan.starts.length / plan.weights.length;
  const templates = tracks * plan.columns;
  return selectionsOf(scope, [{ ...plan, templates, keep: Math.max(1, Math.min(plan.keep, templates)) }])[0]!;
}

/** A function that loads any rows. They share the tables of the last slice, and whether it was too loud for 16 bits. */
export function planLoader(session: Session): (rows: IntegerRows) => LoadedEngine {
  const tables = residents<Slice, FoldTables>(session, foldTables);
  let [last, wide]: [(Slice & { projection: Projection }) | undefined, 0 | 1] = [undefined, 0];

  async function runFold(scope: Scope, rows: DeviceRows, plan: FoldPlan): Promise<BestSums> {
    const { folding, projection } = plan;
    if (last?.folding !== folding || last.projection !== projection) last = { folding, projection };
    tables.keep([last]);
    const [weights, halfStarts, timesS] = [plan.weights, plan.halfStarts, plan.timesS].map(scope.upload);
    const work = {
      ...plan,
      rows,
      rowCount: plan.weights.length,
      weights: weights!,
      halfStarts: halfStarts!,
      timesS: timesS!,
    };
    const [selection, wasWide] = [selectionFor(scope, plan), wide];
    queueFold(session, { ...work, tables: tables.of(last), selection, firstIndex: 0, wide });
    const [loudness] = await session.download(selection.loudness, new Int32Array(1));
    wide = loudness! > MOST_NARROW ? 1 : 0;
    return wide > wasWide ? runFold(scope, rows, plan) : bestSumsOf(session, selection);
  }

  return (integers) => {
    const cells = residents(session, (own: IntegerRows, scope) => scope.upload(own.cells));
    return {
      run: (plan) =>
        session.fitted((scope) => {
          const rows = { cells: cells.of(integers), stride: integers.stride };
          if (plan.kind === "fold") return runFold(scope, rows, plan);
          const selection = selectionFor(scope, plan);
          queueDirect(session, rows, plan, selection, 0);
          return bestSumsOf(session, selection);
        }),
      release: () => cells.keep([]),
    };
  };
}
