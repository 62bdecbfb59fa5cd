/**
 * Within a sector of phases, a shape is a level, a slope and a slight bend. Shapes that agree in slope, bend and the
 * fraction of their level share one partial sum, and read it at different columns.
 */
import { type Drifts, NO_DRIFTS, nearestDrift } from "./drifts.js";
import { type Projection, wholeVectors } from "./engine.js";
import type { Tracks } from "./tracks.js";

/** Steps in the slope and the bend, as bins at the sector's edge. They move a track by 0.05 and 0.06 bin, root mean square. */
export const SLOPE_STEP_BINS = 0.3;
export const BEND_STEP_BINS = 0.5;
/** Levels are rounded to half a column, which is what the fold resolves. */
export const LEVELS_PER_COLUMN = 2;

/** Three-point Gauss–Legendre quadrature gives the best parabola over the sector. */
const NODE = Math.sqrt(3 / 5);

interface Sector {
  /** For each pattern, its shift at each phase, in half columns. */
  readonly patterns: number[][];
  /** For each pattern, its slope at each phase, in bins a turn. */
  readonly slopes: number[][];
  /** For each shape, its pattern, and the whole columns to add to it. */
  readonly patternOf: Int32Array;
  readonly levelOf: Int32Array;
}

function sectorOf({ shapes, columnsPerBin }: Tracks, sector: number, sectors: number, terms: number): Sector {
  const [patterns, slopes]: [number[][], number[][]] = [[], []];
  const known = new Map<number, number>();
  const [patternOf, levelOf] = [new Int32Array(shapes.count), new Int32Array(shapes.count)];
  for (let shape = 0; shape < shapes.count; shape++) {
    const before = shapes.shiftBins(shape, (sector + 0.5 - NODE / 2) / sectors);
    const middle = shapes.shiftBins(shape, (sector + 0.5) / sectors);
    const after = shapes.shiftBins(shape, (sector + 0.5 + NODE / 2) / sectors);
    const steps = Math.round((LEVELS_PER_COLUMN * columnsPerBin * (5 * before + 8 * middle + 5 * after)) / 18);
    const slope = Math.round((after - before) / (2 * NODE) / SLOPE_STEP_BINS);
    const bend = Math.round(((5 / 9) * (before - 2 * middle + after)) / BEND_STEP_BINS);
    const level = Math.floor(steps / LEVELS_PER_COLUMN);
    const fraction = steps - LEVELS_PER_COLUMN * level;
    const key = (slope * 8192 + bend) * LEVELS_PER_COLUMN + fraction;
    if (!known.has(key)) {
      known.set(key, patterns.length);
      const places = Array.from({ length: terms }, (_, term) => (2 * term + 1) / terms - 1);
      patterns.push(
        places.map((x) =>
          Math.round(
            2 *
              (fraction / LEVELS_PER_COLUMN +
                columnsPerBin * slope * SLOPE_STEP_BINS * x +
                (columnsPerBin * bend * BEND_STEP_BINS * (3 * x * x - 1)) / 2),
          ),
        ),
      );
      slopes.push(places.map((x) => 2 * sectors * (slope * SLOPE_STEP_BINS + 3 * bend * BEND_STEP_BINS * x)));
    }
    patternOf[shape] = known.get(key)!;
    levelOf[shape] = level;
  }
  return { patterns, slopes, patternOf, levelOf };
}

/** The lowest and highest level at which each pattern of a sector is read. */
function levelRanges({ patterns, patternOf, levelOf }: Sector): [lows: number[], highs: number[]] {
  const [lows, highs] = [patterns.map(() => Infinity), patterns.map(() => -Infinity)];
  patternOf.forEach((pattern, shape) => {
    lows[pattern] = Math.min(lows[pattern]!, levelOf[shape]!);
    highs[pattern] = Math.max(highs[pattern]!, levelOf[shape]!);
  });
  return [lows, highs];
}

/** The levels of two sectors a quarter turn apart place a shape in a plane. The ranks follow Morton's curve through that. */
function ranksOf(first: Int32Array, second: Int32Array): Int32Array {
  const spread = (level: number) => {
    let bits = 0;
    for (let bit = 0; bit < 15; bit++) bits |= ((level + 2 ** 14) & (1 << bit)) << bit;
    return bits;
  };
  return first.map((level, shape) => spread(level) | (spread(second[shape]!) << 1));
}

/**
 * A projection, with the fold that it needs: `width` columns for each drift, side by side, from `lowColumns` above each row's own
 * position.
 */
export function planProjection(
  tracks: Tracks,
  phases: number,
  sectors: number,
  columns: number,
  drifts: Drifts = NO_DRIFTS,
): { projection: Projection; lowColumns: number; width: number } {
  const terms = phases / sectors;
  const parts = Array.from({ length: sectors }, (_, sector) => sectorOf(tracks, sector, sectors, terms));
  const ranges = parts.map(levelRanges);
  let [lowColumns, highColumns, levels] = [Infinity, -Infinity, 0];
  parts.forEach(({ patterns }, sector) => {
    const [lows, highs] = ranges[sector]!;
    patterns.forEach((halves, pattern) => {
      lowColumns = Math.min(lowColumns, lows[pattern]! + (Math.min(...halves) >> 1));
      highColumns = Math.max(highColumns, highs[pattern]! + ((Math.max(...halves) + 1) >> 1));
      levels = Math.max(levels, highs[pattern]! - lows[pattern]!);
    });
  });
  const [width, partialWidth] = [wholeVectors(highColumns - lowColumns + columns), wholeVectors(levels + columns)];

  const partialOffsets: number[] = [];
  const shapeOffsets = new Int32Array(tracks.shapes.count * sectors);
  parts.forEach(({ patterns, slopes, patternOf, levelOf }, sector) => {
    const [lows] = ranges[sector]!;
    const firstPartial = partialOffsets.length / terms;
    patterns.forEach((halves, pattern) => {
      halves.forEach((half, term) => {
        const plane = (2 * (sector * terms + term) + (half & 1)) * drifts.count;
        const drift = nearestDrift(drifts, slopes[pattern]![term]! * drifts.turnsInSegment);
        partialOffsets.push((plane + drift) * width + lows[pattern]! + (half >> 1) - lowColumns);
      });
    });
    patternOf.forEach((pattern, shape) => {
      shapeOffsets[shape * sectors + sector] =
        (firstPartial + pattern) * partialWidth + levelOf[shape]! - lows[pattern]!;
    });
  });
  const { periodEnds } = tracks;
  const trackShapes = new Int32Array(periodEnds.at(-1)!);
  tracks.periods.forEach(({ shapes }, period) => {
    trackShapes.set(shapes, periodEnds[period]! - shapes.length);
  });
  return {
    projection: {
      sectors,
      partialWidth,
      partialOffsets: Int32Array.from(partialOffsets),
      shapeOffsets,
      trackShapes,
      periodEnds,
      shapeRanks: ranksOf(parts[0]!.levelOf, parts[sectors >> 2]!.levelOf),
    },
    lowColumns,
    width,
  };
}
