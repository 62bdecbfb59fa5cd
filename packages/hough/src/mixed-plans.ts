/** Plans for rows that are made anew for each sky position, already aligned with it and weighted for it. */
import type { SkyPosition } from "@skyhough/ephemeris";
import type { Template } from "@skyhough/signal";
import { type Bank, bankTemplate, NO_ORBIT } from "@skyhough/template-bank";
import { type Drifts, driftsBins, driftsOf, nearestDrift } from "./drifts.js";
import { MAX_WEIGHT, wholeVectors } from "./engine.js";
import { planFolding } from "./folding.js";
import { planProjection } from "./projection.js";
import { MAX_DIRECT_STARTS, type Strategy } from "./strategy.js";
import { countsPerSigma, MIN_SHIFT, type Plans, type PlanTile } from "./tiles.js";
import { centralHz, type Tracks } from "./tracks.js";

/** A row has `width` columns for each drift, side by side. */
export interface RowLayout {
  readonly width: number;
  /** The first column is the last whole one that is at or below a view's own frequency plus this many columns. */
  readonly fromColumns: number;
  /** In bins over a segment, beside the view's own. */
  readonly driftsBins: readonly number[];
  /** No cell is larger. */
  readonly limit: number;
}

/** The rows of one view. Its arrays are valid until the next one. */
export interface MixedView {
  readonly cells: Int16Array;
  /** For each row, how far that frequency lies above the first column: from 0 to 1. */
  readonly fractions: Float64Array;
  /** The rows' times at the barycentre. */
  readonly timesS: Float64Array;
}

/** What an engine sums, where the rows depend on the sky position. */
export interface MixedRows {
  /** Since the middle of the data, rising. */
  readonly timesS: Float64Array;
  /** The root mean square of the cells in noise, at most. */
  readonly cellSigma: number;
  /** For a layout, then a patch, and then a view: a template in the patch that has no orbit. */
  mixer(layout: RowLayout): (patch: readonly SkyPosition[]) => (view: Template) => MixedView;
}

type Tile = PlanTile extends infer Each ? (Each extends PlanTile ? Omit<Each, "rows" | "firstIndex"> : never) : never;

/** How one slice's tracks are summed in any view. */
interface Summing {
  readonly layout: RowLayout;
  tiles(view: MixedView): Generator<[tile: Tile, tracks: number]>;
}

/** From the band's central frequency, whose track a view has, to its first. */
const firstColumn = ({ frequenciesHz }: Bank): number => -(frequenciesHz.length - 1) / 2;

/** The contract holds sums under 2³⁰. */
const limitFor = (rows: number, weight: number): number => Math.min(32767, Math.floor(2 ** 30 / (rows * weight)) - 1);

function folded(
  bank: Bank,
  rows: MixedRows,
  tracks: Tracks,
  drifts: Drifts,
  strategy: Strategy & { kind: "fold" },
): Summing {
  const [count, columns, { phases, sectors, stretches }] = [rows.timesS.length, bank.frequenciesHz.length, strategy];
  const { projection, lowColumns, width } = planProjection(tracks, phases, sectors, columns, drifts);
  const folding = planFolding(tracks, rows.timesS, stretches, phases, drifts.count * width);
  const wanted =
    (2 ** MIN_SHIFT * countsPerSigma(folding.stretchEnds.length * phases)) / (rows.cellSigma * Math.sqrt(count));
  const weight = Math.max(1, Math.min(MAX_WEIGHT, Math.floor(wanted)));
  const [weights, halfStarts] = [new Int32Array(count).fill(weight), new Int32Array(count)];
  // The fold rounds a sum of half columns down, and so does a row's start. Each takes a quarter of a column off on average.
  const fromColumns = firstColumn(bank) + lowColumns + 0.5;
  return {
    layout: { width, fromColumns, driftsBins: driftsBins(drifts), limit: limitFor(count, weight) },
    *tiles({ fractions, timesS }) {
      for (let row = 0; row < count; row++) halfStarts[row] = 2 * fractions[row]!;
      const tile = {
        kind: "fold",
        weights,
        columns,
        halfStarts,
        timesS,
        shift: MIN_SHIFT,
        folding,
        projection,
      } as const;
      yield [tile, projection.trackShapes.length];
    },
  };
}

/** The line through a curve at these two places either side of a segment's middle fits its phase best. */
const NODE = 1 / Math.sqrt(20);

function direct(bank: Bank, rows: MixedRows, { shapes, periods, columnsPerBin }: Tracks, drifts: Drifts): Summing {
  const [count, columns] = [rows.timesS.length, bank.frequenciesHz.length];
  const reach = Math.ceil(columnsPerBin * shapes.reachBins) + 1;
  const width = wholeVectors(2 * reach + wholeVectors(columns));
  const all = periods.flatMap(({ turnsPerS, shapes: own }) => Array.from(own, (shape) => ({ turnsPerS, shape })));
  const perPlan = Math.min(all.length, Math.ceil(MAX_DIRECT_STARTS / count));
  const [weights, table] = [new Int32Array(count).fill(1), new Int32Array(perPlan * count)];
  const fill = ({ turnsPerS, shape }: (typeof all)[number], { fractions, timesS }: MixedView, at: number): void => {
    const nodeTurns = NODE * bank.observation.coherenceS * turnsPerS;
    for (let row = 0; row < count; row++) {
      const before = shapes.shiftBins(shape, timesS[row]! * turnsPerS - nodeTurns);
      const after = shapes.shiftBins(shape, timesS[row]! * turnsPerS + nodeTurns);
      const column = Math.round(reach + fractions[row]! + (columnsPerBin * (before + after)) / 2);
      table[at + row] =
        nearestDrift(drifts, (after - before) / (2 * NODE)) * width + Math.max(0, Math.min(2 * reach, column));
    }
  };
  return {
    layout: {
      width,
      fromColumns: firstColumn(bank) - reach,
      driftsBins: driftsBins(drifts),
      limit: limitFor(count, 1),
    },
    *tiles(view) {
      for (let first = 0; first < all.length; first += perPlan) {
        const some = all.slice(first, first + perPlan);
        for (const [i, track] of some.entries()) fill(track, view, i * count);
        yield [{ kind: "direct", weights, columns, starts: table.subarray(0, some.length * count) }, some.length];
      }
    },
  };
}

export function mixedPlans(bank: Bank, rows: MixedRows, tracks: Tracks, strategy: Strategy): Plans {
  const drifts = driftsOf(bank, tracks);
  const { layout, tiles } =
    strategy.kind === "fold" ? folded(bank, rows, tracks, drifts, strategy) : direct(bank, rows, tracks, drifts);
  const mixerAt = rows.mixer(layout);
  return function* (patch) {
    const mix = mixerAt(patch);
    let firstIndex = 0;
    for (const sky of patch) {
      for (const fdotHzPerS of tracks.viewFdots) {
        const view = mix(bankTemplate(bank, centralHz(bank), sky, NO_ORBIT, fdotHzPerS));
        const own = { cells: view.cells, stride: drifts.count * layout.width };
        for (const [tile, count] of tiles(view)) {
          yield { ...tile, rows: own, firstIndex };
          firstIndex += count * bank.frequenciesHz.length;
        }
      }
    }
  };
}
