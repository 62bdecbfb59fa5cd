/**
 * Chooses how to sum a slice, from a model of the cost in additions of 16 cells. The model knows nothing of the machine or
 * the engine, because the choice changes the sums, and every engine has to give the same ones.
 */
import type { Bank } from "@skyhough/template-bank";
import { driftsOf } from "./drifts.js";
import { wholeVectors } from "./engine.js";
import { periodGroups } from "./folding.js";
import { BEND_STEP_BINS, LEVELS_PER_COLUMN, SLOPE_STEP_BINS } from "./projection.js";
import type { Tracks } from "./tracks.js";

export type Strategy = {
  readonly cost: number;
  /** Of the tables that a thread needs, roughly. */
  readonly bytes: number;
} & (
  | { readonly kind: "direct" }
  | { readonly kind: "fold"; readonly phases: number; readonly sectors: number; readonly stretches: number }
);

/** Entries in one direct plan's table. */
export const MAX_DIRECT_STARTS = 1 << 21;
/** Binning the phase then moves a track by 0.11 bin, root mean square. */
const PHASES_PER_DEPTH = 12;
const MIN_PHASES_PER_DEPTH = 8;
const MAX_PHASES = 8192;
/** Cells in a fold, or in the partial sums. With their buffers, a thread then stays under 400 MB. */
const MAX_TABLE_CELLS = 2 ** 25;
/** Each of a sum's stretch × phase terms is rounded. With more of them, 16 bits no longer hold both range and precision. */
const MAX_TERMS = 3200;
/** Sector counts are even, so that a sawtooth's jump falls between two. */
const SECTORS = [2, 4, 6, 8, 10, 12, 16, 20, 24, 32, 48, 64, 96, 128];
const STRETCHES = [1, 2, 3, 4, 6, 8, 10, 12, 16, 20, 24, 32];

/** Relative costs: 16 cells weighted into 32 bits; 16 cells of a stretch rounded and stored; one point of a track. */
const WEIGHTED_ADD = 4;
const FINISH = 4;
const TRACK_POINT = 16;

const cheapest = <T extends { readonly cost: number }>(options: readonly T[]): T =>
  options.reduce((a, b) => (b.cost < a.cost ? b : a));

const vectors = (cells: number): number => wholeVectors(cells) / 16;

function projectionOption({ shapes, columnsPerBin, periods, periodEnds }: Tracks, columns: number, sectors: number) {
  const phases = sectors * Math.max(1, Math.ceil(Math.min(MAX_PHASES, PHASES_PER_DEPTH * shapes.depthBins) / sectors));
  const halfSectorRad = Math.PI / sectors;
  const { slope, bend, jerk } = shapes.sharpness;
  const slopes = 1 + (slope * shapes.spreadBins * halfSectorRad) / SLOPE_STEP_BINS;
  const bends = 1 + (bend * shapes.spreadBins * halfSectorRad ** 2) / 3 / BEND_STEP_BINS;
  const patterns = Math.min(shapes.count, LEVELS_PER_COLUMN * slopes * Math.max(1, 0.7 * bends));
  const partialVectors = vectors(columns + columnsPerBin * shapes.spreadBins);
  // What a parabola misses of a sinusoid, root mean square.
  const faithful = ((0.018 * jerk) / slope) * shapes.depthBins * halfSectorRad ** 3 < 0.04;
  const fits = 16 * partialVectors * patterns * sectors <= MAX_TABLE_CELLS;
  const cost = periods.length * patterns * phases * partialVectors + periodEnds.at(-1)! * sectors * vectors(columns);
  return {
    sectors,
    phases,
    bytes: 32 * partialVectors * patterns * sectors + 12 * shapes.count * sectors,
    cost: faithful && fits ? cost : Infinity,
  };
}

function foldingOption(tracks: Tracks, rows: number, spanS: number, width: number, phases: number, stretches: number) {
  const foldVectors = 2 * phases * vectors(width);
  const perGroup = WEIGHTED_ADD * rows * vectors(width) + FINISH * stretches * foldVectors;
  const cost =
    periodGroups(tracks, spanS / stretches).length * perGroup + tracks.periods.length * stretches * foldVectors;
  const fits = (stretches === 1 || stretches * phases <= MAX_TERMS) && 16 * stretches * foldVectors <= MAX_TABLE_CELLS;
  return { stretches, bytes: 32 * (stretches + 3) * foldVectors, cost: fits ? cost : Infinity };
}

function directStrategy({ periodEnds }: Tracks, rows: number, columns: number): Strategy {
  const tracks = periodEnds.at(-1)!;
  return {
    kind: "direct",
    cost: tracks * rows * (TRACK_POINT + WEIGHTED_ADD * vectors(columns)),
    bytes: 4 * Math.min(MAX_DIRECT_STARTS, tracks * rows),
  };
}

/** The cheapest way to sum the tracks in one view of `rows` rows with some `drifts` each, and its cost. */
function chooseStrategy(tracks: Tracks, rows: number, spanS: number, columns: number, drifts = 1): Strategy {
  const direct = directStrategy(tracks, rows, columns);
  if (MIN_PHASES_PER_DEPTH * tracks.shapes.depthBins > MAX_PHASES) return direct;
  const { sectors, phases, ...projection } = cheapest(SECTORS.map((count) => projectionOption(tracks, columns, count)));
  const width = drifts * (columns + 2 * tracks.columnsPerBin * tracks.shapes.reachBins + 1);
  const { stretches, ...folding } = cheapest(
    STRETCHES.map((count) => foldingOption(tracks, rows, spanS, width, phases, count)),
  );
  const cost = TRACK_POINT * rows + projection.cost + folding.cost;
  return cheapest<Strategy>([
    direct,
    { kind: "fold", cost, bytes: projection.bytes + folding.bytes, phases, sectors, stretches },
  ]);
}

export function strategyOf(bank: Bank, tracks: Tracks, rows: number, literal: boolean): Strategy {
  const [{ startGps, endGps }, columns] = [bank.observation, bank.frequenciesHz.length];
  if (literal) return directStrategy(tracks, rows, columns);
  return chooseStrategy(tracks, rows, endGps - startGps, columns, driftsOf(bank, tracks).count);
}
