// AssemblyScript. The kernels of kernels.h in @skyhough/hough-native, on 128-bit vectors; reference.ts defines them both.
// Arguments of type usize are addresses. The loops over groups and periods are in TypeScript, in ../src.

export { mix } from "./mix";
export { traceRun } from "./trace";

/** Hands a sum to the host, which answers with the lowest sum that is still worth offering. */
declare function offer(sum: i32, index: f64): i32;

/** Adds weight × a row into 32-bit sums. Even and odd columns are kept apart, which needs no shuffles. */
function addWeighted(even: usize, odd: usize, row: usize, weight: i32, width: i32): void {
  const evenWeight = i32x4.splat(weight);
  const oddWeight = i32x4.splat(weight << 16);
  for (const end = row + 2 * width; row < end; row += 32, even += 32, odd += 32) {
    const a = v128.load(row);
    const b = v128.load(row, 16);
    v128.store(even, i32x4.add(v128.load(even), i32x4.dot_i16x8_s(a, evenWeight)));
    v128.store(odd, i32x4.add(v128.load(odd), i32x4.dot_i16x8_s(a, oddWeight)));
    v128.store(even, i32x4.add(v128.load(even, 16), i32x4.dot_i16x8_s(b, evenWeight)), 16);
    v128.store(odd, i32x4.add(v128.load(odd, 16), i32x4.dot_i16x8_s(b, oddWeight)), 16);
  }
}

/** Sums one track into `sums`: the even columns, then the odd ones. */
export function sumDirect(
  cells: usize,
  stride: i32,
  rows: i32,
  weights: usize,
  starts: usize,
  width: i32,
  sums: usize,
): void {
  memory.fill(sums, 0, 4 * width);
  for (let row = 0; row < rows; row++) {
    addWeighted(
      sums,
      sums + 2 * width,
      cells + 2 * (row * stride + load<i32>(starts + 4 * row)),
      load<i32>(weights + 4 * row),
      width,
    );
  }
}

/** A bucket's quarters are: whole even, whole odd, half odd, half even. 16 bytes of zeros follow them. */
export function fillBuckets(
  cells: usize,
  stride: i32,
  firstRow: i32,
  endRow: i32,
  weights: usize,
  halfStarts: usize,
  times: usize,
  turnsPerS: f64,
  phases: i32,
  width: i32,
  buckets: usize,
): void {
  const quarter = 2 * width;
  for (let row = firstRow; row < endRow; row++) {
    const turns = load<f64>(times + 8 * row) * turnsPerS;
    const bucket = buckets + min(phases - 1, i32((turns - floor(turns)) * phases)) * (4 * quarter + 16);
    const start = load<i32>(halfStarts + 4 * row);
    const half = start & 1;
    addWeighted(
      bucket + 3 * half * quarter,
      bucket + (1 + half) * quarter,
      cells + 2 * (row * stride + (start >> 1)),
      load<i32>(weights + 4 * row),
      width,
    );
  }
}

function interleave<T>(to: usize, even: v128, odd: v128): void {
  if (sizeof<T>() === 2) {
    v128.store(to, v128.or(v128.and(even, i32x4.splat(0xffff)), i32x4.shl(odd, 16)));
  } else {
    v128.store(to, v128.shuffle<i32>(even, odd, 0, 4, 1, 5));
    v128.store(to, v128.shuffle<i32>(even, odd, 2, 6, 3, 7), 16);
  }
}

const largerMagnitude = (most: v128, a: v128, b: v128): v128 =>
  i32x4.max_s(most, i32x4.max_s(i32x4.abs(a), i32x4.abs(b)));

/** Turns the buckets into a stretch's fold, and empties them. Gives the sum over phases of the largest magnitude. */
function finishBuckets<T>(buckets: usize, phases: i32, width: i32, shift: i32, fold: usize): f64 {
  const quarter = 2 * width;
  const rounding = i32x4.splat((1 << shift) >> 1);
  let bound: f64 = 0;
  for (let phase = 0; phase < phases; phase++, buckets += 4 * quarter + 16, fold += 2 * width * sizeof<T>()) {
    let most = i32x4.splat(0);
    for (let at = buckets, to = fold; at < buckets + quarter; at += 16, to += 8 * sizeof<T>()) {
      const even = i32x4.add(v128.load(at), rounding);
      const odd = i32x4.add(v128.load(at + quarter), rounding);
      const halfOdd = v128.load(at + 2 * quarter);
      const a = i32x4.shr_s(i32x4.add(even, v128.load(at + 3 * quarter)), shift);
      const b = i32x4.shr_s(i32x4.add(odd, halfOdd), shift);
      const c = i32x4.shr_s(i32x4.add(even, halfOdd), shift);
      const d = i32x4.shr_s(i32x4.add(odd, v128.load(at + 3 * quarter, 4)), shift);
      interleave<T>(to, a, b);
      interleave<T>(to + width * sizeof<T>(), c, d);
      most = largerMagnitude(largerMagnitude(most, a, b), c, d);
      for (let part = 0; part < 4; part++) v128.store(at + part * quarter, i32x4.splat(0));
    }
    most = i32x4.max_s(most, v128.shuffle<i32>(most, most, 2, 3, 0, 1));
    bound += max(i32x4.extract_lane(most, 0), i32x4.extract_lane(most, 1));
  }
  return bound;
}

/** Adds four vectors from each of `terms` offsets into a table, stores them at `to`, and gives their maximum. */
function gather<T>(table: usize, offsets: usize, terms: i32, to: usize): v128 {
  let a = i32x4.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (const end = offsets + 4 * terms; offsets < end; offsets += 4) {
    const row = table + load<i32>(offsets) * sizeof<T>();
    a = v128.add<T>(a, v128.load(row));
    b = v128.add<T>(b, v128.load(row, 16));
    c = v128.add<T>(c, v128.load(row, 32));
    d = v128.add<T>(d, v128.load(row, 48));
  }
  v128.store(to, a);
  v128.store(to, b, 16);
  v128.store(to, c, 32);
  v128.store(to, d, 48);
  return v128.max<T>(v128.max<T>(a, b), v128.max<T>(c, d));
}

function sumRows<T>(table: usize, offsets: usize, terms: i32, rows: i32, width: i32, to: usize): void {
  const rowBytes = width * i32(sizeof<T>());
  for (let row = 0; row < rows; row++, offsets += 4 * terms, to += rowBytes) {
    for (let at = 0; at < rowBytes; at += 64) inline.always(gather<T>(table + at, offsets, terms, to + at));
  }
}

function project<T>(
  partials: usize,
  shapeOffsets: usize,
  sectors: i32,
  trackShapes: usize,
  firstTrack: i32,
  endTrack: i32,
  columns: i32,
  sums: usize,
  bar: i32,
): void {
  const lanes = 64 / i32(sizeof<T>());
  for (let track = firstTrack; track < endTrack; track++) {
    const offsets = shapeOffsets + 4 * sectors * load<i32>(trackShapes + 4 * track);
    for (let first = 0; first < columns; first += lanes) {
      const best = inline.always(gather<T>(partials + first * sizeof<T>(), offsets, sectors, sums));
      const least = sizeof<T>() === 2 ? max(-32768, min(32767, bar)) : bar;
      if (!v128.any_true(v128.ge<T>(best, v128.splat<T>(least as T)))) continue;
      for (let column = first; column < min(columns, first + lanes); column++) {
        const sum = i32(load<T>(sums + (column - first) * sizeof<T>()));
        if (sum >= bar) bar = offer(sum, f64(track) * columns + column);
      }
    }
  }
}

// `wide` chooses cells of 32 bits in place of 16.
export function finishBucketsIn(wide: bool, buckets: usize, phases: i32, width: i32, shift: i32, fold: usize): f64 {
  return wide
    ? finishBuckets<i32>(buckets, phases, width, shift, fold)
    : finishBuckets<i16>(buckets, phases, width, shift, fold);
}

export function sumRowsIn(
  wide: bool,
  table: usize,
  offsets: usize,
  terms: i32,
  rows: i32,
  width: i32,
  to: usize,
): void {
  if (wide) sumRows<i32>(table, offsets, terms, rows, width, to);
  else sumRows<i16>(table, offsets, terms, rows, width, to);
}

export function projectIn(
  wide: bool,
  partials: usize,
  shapeOffsets: usize,
  sectors: i32,
  trackShapes: usize,
  firstTrack: i32,
  endTrack: i32,
  columns: i32,
  sums: usize,
  bar: i32,
): void {
  if (wide) project<i32>(partials, shapeOffsets, sectors, trackShapes, firstTrack, endTrack, columns, sums, bar);
  else project<i16>(partials, shapeOffsets, sectors, trackShapes, firstTrack, endTrack, columns, sums, bar);
}
