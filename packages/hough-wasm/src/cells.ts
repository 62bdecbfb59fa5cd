/** Runs the kernels of ../assembly/mix.ts and trace.ts, which document their arguments. */
import { type MixPlan, TRACK_FIELDS, type TracePlan, tracedLength } from "@skyhough/hough";
import type { Machine } from "./run.js";

const LANES = 4;
const VECTOR_BYTES = 16;

export function runMix({ kernels, heap, cells }: Machine, plan: MixPlan, into: Int16Array): void {
  const { pieceEnds, powerEnds, scales, terms, width, limit } = plan;
  const tables = [pieceEnds, powerEnds, scales, terms].map(heap.copy);
  const [scratch, pieces] = [heap.reserve(VECTOR_BYTES * width), heap.reserve(into.byteLength)];
  kernels.mix(cells, ...tables, pieceEnds.length, width, limit, scratch, pieces);
  into.set(new Int16Array(heap.words(pieces, 0).buffer, pieces, into.length));
}

/** Where a track's field lies in a table of the shape [vector, field, lane]. */
const placeOf = (track: number, field: number, fields: number): number =>
  (Math.floor(track / LANES) * fields + field) * LANES + (track % LANES);

export function runTrace({ kernels, heap, cells, stride }: Machine, plan: TracePlan): Float32Array {
  const { hop, runs, rowEnds, harmonics } = plan;
  const fields = TRACK_FIELDS + 2 * harmonics;
  const vectors = Math.ceil(plan.tracks.length / fields / LANES);
  const [exact, rounded] = [new Float64Array(vectors * LANES * fields), new Float32Array(vectors * LANES * fields)];
  exact.set(plan.tracks);
  exact.forEach((value, i) => {
    rounded[placeOf(Math.floor(i / fields), i % fields, fields)] = value;
  });
  let [blocks, rows] = [0, 0];
  for (let at = 0; at < runs.length; at += 2) {
    blocks = Math.max(blocks, hop * runs[at + 1]!);
    rows = Math.max(rows, rowEnds[runs[at]! + hop * runs[at + 1]! - 1]! - (rowEnds[runs[at]! - 1] ?? 0));
  }
  const room = [blocks * (3 + 2 * harmonics), 3 * rows, 5 * blocks + 5, fields].map((size) =>
    heap.reserve(VECTOR_BYTES * size),
  );
  const tables = [plan.path, rowEnds, plan.rows].map(heap.copy);
  const fixed = [cells, stride, hop, plan.originBlock, plan.oversampling, harmonics, ...tables, ...room];
  const [walk, tracks] = [heap.copy(Int32Array.of(...fixed, 0, 0)), [exact, rounded].map(heap.copy)];
  const totals = heap.zeros(VECTOR_BYTES * vectors * (fields + 1));
  const words = heap.words(walk, fixed.length + 2);
  for (let at = 0; at < runs.length; at += 2) {
    words.set([runs[at]!, hop * runs[at + 1]!], fixed.length);
    kernels.traceRun(walk, plan.originCell, ...tracks, totals, vectors);
  }
  const sums = new Float32Array(words.buffer, totals, LANES * vectors * (fields + 1));
  return new Float32Array(tracedLength(plan)).map(
    (_, i) => sums[placeOf(Math.floor(i / (fields + 1)), i % (fields + 1), fields + 1)]!,
  );
}
