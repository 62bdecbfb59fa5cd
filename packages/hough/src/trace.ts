/** The plain twin of the kernel that sums single tracks. `TracePlan` has the equations. */
import {
  type CellTable,
  gainOf,
  imaginaryOf,
  ROW_FIELDS,
  realOf,
  TRACK_FIELDS,
  type TracePlan,
  tracedLength,
} from "./cells.js";
import { add, cosine, multiply, nearest, sine, wrapped } from "./float32.js";

/** One track over one run. */
interface Walk {
  readonly plan: TracePlan;
  readonly firstBlock: number;
  readonly blocks: number;
  /** The track's fields, with θ₀ moved to the run's first block. */
  readonly track: Float32Array;
}

/** A track at one block. `waves` are cos θ, sin θ, cos 2θ…, and `slope` is the derivative of their sum by θ in turns. */
interface Point {
  readonly cell: number;
  readonly turns: number;
  readonly waves: readonly number[];
  readonly slope: number;
}

const TURN_RAD = Math.fround(2 * Math.PI);

/** n·v, for the vector at some place of a table. */
const along = (track: Float32Array, table: Float32Array, at: number): number =>
  add(add(multiply(track[2]!, table[at]!), multiply(track[3]!, table[at + 1]!)), multiply(track[4]!, table[at + 2]!));

function orbitAt({ plan, track }: Walk, turns: number): Pick<Point, "waves" | "slope"> & { shift: number } {
  const [cos1, sin1, waves] = [cosine(turns), sine(turns), [] as number[]];
  let [cos, sin, shift, slope] = [cos1, sin1, 0, 0];
  for (let h = 1, at = TRACK_FIELDS; h <= plan.harmonics; h++, at += 2) {
    if (h > 1)
      [cos, sin] = [add(multiply(cos, cos1), -multiply(sin, sin1)), add(multiply(sin, cos1), multiply(cos, sin1))];
    waves.push(cos, sin);
    shift = add(shift, add(multiply(track[at]!, cos), multiply(track[at + 1]!, sin)));
    slope = add(slope, multiply(multiply(h, TURN_RAD), add(multiply(track[at + 1]!, cos), -multiply(track[at]!, sin))));
  }
  return { waves, shift, slope };
}

function pointsOf(walk: Walk): Point[] {
  const { plan, track, firstBlock, blocks } = walk;
  const points: Point[] = [];
  for (let i = 0, block = firstBlock; i < blocks; i++, block++) {
    const [delay, doppler] = [along(track, plan.path, 6 * block), along(track, plan.path, 6 * block + 3)];
    const { waves, slope, ...orbit } = orbitAt(walk, wrapped(add(track[5]!, multiply(track[6]!, add(i, delay)))));
    const emitted = add(track[0]!, multiply(track[1]!, add(block - plan.originBlock, delay)));
    const shift = add(add(doppler, orbit.shift), multiply(doppler, orbit.shift));
    const cell = add(emitted, multiply(add(Math.fround(plan.originCell), emitted), shift));
    const last = points.at(-1) ?? { cell: 0, turns: 0 };
    const turns = wrapped(add(last.turns, multiply(add(last.cell, cell), 0.5 / plan.oversampling)));
    points.push({ cell, turns, waves, slope });
  }
  return points;
}

const rowsOf = ({ rowEnds }: TracePlan, block: number): number[] =>
  Array.from({ length: rowEnds[block]! - (rowEnds[block - 1] ?? 0) }, (_, i) => (rowEnds[block - 1] ?? 0) + i);

/** A row's cell with the track's phase taken out, and its gain. */
function sampleAt({ cells, stride }: CellTable, { plan, track }: Walk, block: number, point: Point, row: number) {
  const { rows, oversampling } = plan;
  const column = Math.min(stride - 1, Math.max(0, nearest(add(point.cell, rows[ROW_FIELDS * row]!)) || 0));
  const ahead = multiply(column, (block % oversampling) / oversampling);
  const turns = wrapped(add(add(ahead, -point.turns), -along(track, rows, ROW_FIELDS * row + 1)));
  const [cell, cos, sin] = [cells[row * stride + column]!, cosine(turns), sine(turns)];
  return {
    row,
    real: add(multiply(realOf(cell), cos), -multiply(imaginaryOf(cell), sin)),
    imaginary: add(multiply(realOf(cell), sin), multiply(imaginaryOf(cell), cos)),
    gain: gainOf(cell),
  };
}

type Sample = ReturnType<typeof sampleAt>;

/** For each segment, the real and imaginary parts of its two weighted sums, and their mean power in noise. */
function segmentSums({ hop, rows }: TracePlan, samples: readonly Sample[][]): Float32Array[] {
  const hops = Array.from({ length: samples.length / hop }, () => new Float32Array(5));
  samples.forEach((ofBlock, i) => {
    const sums = hops[Math.floor(i / hop)]!;
    for (const { row, real, imaginary, gain } of ofBlock) {
      const [a, b, noise] = rows.subarray(ROW_FIELDS * row + 4) as unknown as [number, number, number];
      [
        multiply(a, real),
        multiply(a, imaginary),
        multiply(b, real),
        multiply(b, imaginary),
        multiply(noise, gain),
      ].forEach((term, k) => {
        sums[k]! += term;
      });
    }
  });
  return hops.slice(1).map((sums, i) => sums.map((sum, k) => hops[i]![k]! + sum));
}

/** Adds each field's derivative. A change of frequency at one block turns all later ones, and a run's pulls add up to 0. */
function addSlopes(
  walk: Walk,
  points: Point[],
  samples: Sample[][],
  segments: Float32Array[],
  sums: Float32Array,
): void {
  const { plan, track, firstBlock } = walk;
  const { rows, path, hop } = plan;
  const carrier = add(Math.fround(plan.originCell), track[0]!);
  let pulled = 0;
  points.forEach(({ waves, slope }, i) => {
    const [block, own, before] = [firstBlock + i, Math.floor(i / hop), pulled];
    const both = (k: number) => add(segments[own - 1]?.[k] ?? 0, segments[own]?.[k] ?? 0);
    for (const { row, real, imaginary } of samples[i]!) {
      const at = ROW_FIELDS * row;
      const fitted = (part: number) =>
        add(multiply(rows[at + 4]!, both(part)), multiply(rows[at + 5]!, both(2 + part)));
      const pull = add(multiply(fitted(0), imaginary), -multiply(fitted(1), real));
      pulled = add(pulled, pull);
      for (let k = 0; k < 3; k++) sums[2 + k]! += multiply(pull, rows[at + 1 + k]!);
    }
    const [byCell, time] = [multiply(add(before, pulled), -0.5 / plan.oversampling), block - plan.originBlock];
    const byShift = multiply(byCell, carrier);
    const byTurns = multiply(byShift, slope);
    const byDelay = multiply(byTurns, track[6]!);
    sums[0]! += byCell;
    sums[1]! += multiply(byCell, time);
    for (let k = 0; k < 3; k++)
      sums[2 + k]! += add(multiply(byShift, path[6 * block + 3 + k]!), multiply(byDelay, path[6 * block + k]!));
    sums[5]! += byTurns;
    sums[6]! += multiply(byTurns, time);
    waves.forEach((wave, k) => {
      sums[TRACK_FIELDS + k]! += multiply(byShift, wave);
    });
  });
}

function runSums(table: CellTable, walk: Walk): Float32Array {
  const { plan, track, firstBlock } = walk;
  const [points, sums] = [pointsOf(walk), new Float32Array(track.length + 1)];
  const samples = points.map((point, i) =>
    rowsOf(plan, firstBlock + i).map((row) => sampleAt(table, walk, firstBlock + i, point, row)),
  );
  const segments = segmentSums(plan, samples);
  for (const segment of segments) {
    const power = (k: number) => add(multiply(segment[k]!, segment[k]!), multiply(segment[k + 1]!, segment[k + 1]!));
    sums[track.length]! += add(add(power(0), power(2)), -segment[4]!);
  }
  addSlopes(walk, points, samples, segments, sums);
  return sums;
}

export function trace(table: CellTable, plan: TracePlan): Float32Array {
  const { tracks, runs, hop, originBlock } = plan;
  const fields = TRACK_FIELDS + 2 * plan.harmonics;
  const totals = new Float32Array(tracedLength(plan));
  for (let index = 0; index < tracks.length / fields; index++) {
    const exact = tracks.subarray(index * fields, (index + 1) * fields);
    for (let at = 0; at < runs.length; at += 2) {
      // Thousands of turns need float64, once for each run.
      const turns = exact[5]! + exact[6]! * (runs[at]! - originBlock);
      const track = Float32Array.from(exact.with(5, turns - Math.floor(turns)));
      runSums(table, { plan, track, firstBlock: runs[at]!, blocks: hop * runs[at + 1]! }).forEach((sum, k) => {
        totals[index * (fields + 1) + k]! += sum;
      });
    }
  }
  return totals;
}
