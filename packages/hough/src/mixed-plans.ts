/** Plans for rows that are made anew for each sky position, already aligned with it and weighted for it. */
import type { SkyPosition } from "@skyhough/ephemeris";
import type { Template } from "@skyhough/signal";
import { type Bank, bankTemplate, NO_ORBIT } from "@skyhough/template-bank";
import { type Drifts, driftsBins, driftsOf, nearestDrift } from "./drifts.js";
import { type DirectPlan, type FoldPlan, MAX_WEIGHT, wholeVectors } from "./engine.js";
import { planFolding } from "./folding.js";
import { planProjection } from "./projection.js";
import { MAX_DIRECT_STARTS, type Strategy, strategyOf } from "./strategy.js";
import { countsPerSigma, MIN_SHIFT } from "./tiles.js";
import { centralHz, type Tracks, templateFinder, tracksOf } from "./tracks.js";
import type { Units } from "./units.js";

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

/** Where the rows of one view lie. */
export interface RowPlaces {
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
}

type Tile = Omit<DirectPlan, "keep" | "floor"> | Omit<FoldPlan, "keep" | "floor">;

/** How one slice's tracks are summed in any view. */
interface Summing {
  readonly layout: RowLayout;
  /** Each with the index in the view of its first sum. Its tables are valid until the next one. */
  tiles(places: RowPlaces): Generator<[tile: Tile, firstIndex: number]>;
  /** If they are folded: all of the one tile that does not depend on the view. A row's half start is twice its fraction, rounded down. */
  readonly fold?: Omit<FoldPlan, "keep" | "floor" | "halfStarts" | "timesS">;
}

export interface MixedSlice extends Summing {
  readonly trackCount: number;
  /** Templates in each view: tracks × frequencies. */
  readonly perView: number;
  /** A view is a template in the patch that has no orbit. */
  viewsOf(patch: readonly SkyPosition[]): Template[];
  /** A track's template at the first frequency, in a view that has no spin-down. */
  trackAt(track: number): Template;
  templateAt(patch: readonly SkyPosition[], index: number): Template;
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
  const weights = new Int32Array(count).fill(weight);
  const fold = { kind: "fold", weights, columns, shift: MIN_SHIFT, folding, projection } as const;
  // The fold rounds a sum of half columns down, and so does a row's start. Each takes a quarter of a column off on average.
  const fromColumns = firstColumn(bank) + lowColumns + 0.5;
  const halfStarts = new Int32Array(count);
  return {
    layout: { width, fromColumns, driftsBins: driftsBins(drifts), limit: limitFor(count, weight) },
    fold,
    *tiles({ fractions, timesS }) {
      for (let row = 0; row < count; row++) halfStarts[row] = 2 * fractions[row]!;
      yield [{ ...fold, halfStarts, timesS }, 0];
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
  const weights = new Int32Array(count).fill(1);
  const fill = (
    { turnsPerS, shape }: (typeof all)[number],
    { fractions, timesS }: RowPlaces,
    starts: Int32Array,
  ): void => {
    const nodeTurns = NODE * bank.observation.coherenceS * turnsPerS;
    for (let row = 0; row < count; row++) {
      const before = shapes.shiftBins(shape, timesS[row]! * turnsPerS - nodeTurns);
      const after = shapes.shiftBins(shape, timesS[row]! * turnsPerS + nodeTurns);
      const column = Math.round(reach + fractions[row]! + (columnsPerBin * (before + after)) / 2);
      starts[row] =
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
    *tiles(places) {
      const table = new Int32Array(perPlan * count);
      for (let first = 0; first < all.length; first += perPlan) {
        const some = all.slice(first, first + perPlan);
        for (const [i, track] of some.entries()) fill(track, places, table.subarray(i * count));
        yield [{ kind: "direct", weights, columns, starts: table.subarray(0, some.length * count) }, first * columns];
      }
    },
  };
}

/** @internal */
export function mixedSlice({ bank, slices }: Units, slice: number, rows: MixedRows): MixedSlice {
  const tracks = tracksOf(bank, slices[slice]!);
  const [drifts, strategy] = [driftsOf(bank, tracks), strategyOf(bank, tracks, rows.timesS.length, false)];
  const trackCount = tracks.periodEnds.at(-1)!;
  return {
    ...(strategy.kind === "fold" ? folded(bank, rows, tracks, drifts, strategy) : direct(bank, rows, tracks, drifts)),
    trackCount,
    perView: trackCount * bank.frequenciesHz.length,
    viewsOf: (patch) =>
      patch.flatMap((sky) =>
        Array.from(tracks.viewFdots, (fdot) => bankTemplate(bank, centralHz(bank), sky, NO_ORBIT, fdot)),
      ),
    trackAt(track) {
      const { orbit, fdotHzPerS } = tracks.at(track);
      return bankTemplate(bank, bank.frequenciesHz[0]!, bank.patches[0]![0]!, orbit, fdotHzPerS);
    },
    templateAt: templateFinder(bank, tracks),
  };
}
