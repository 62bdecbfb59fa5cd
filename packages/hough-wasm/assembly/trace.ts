// AssemblyScript. The kernel of trace.h in @skyhough/hough-native, for four tracks at once; trace.ts of @skyhough/hough defines them both.

const TRACK_FIELDS = 7;
const ROW_BYTES = 28;

function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

function all(value: f32): v128 {
  return f32x4.splat(value);
}

function at(table: usize, index: i32): v128 {
  return v128.load(table + 16 * index);
}

function scalar(table: usize, index: i32): v128 {
  return v128.load32_splat(table + 4 * index);
}

function put(table: usize, index: i32, value: v128): void {
  v128.store(table + 16 * index, value);
}

function addTo(table: usize, index: i32, value: v128): void {
  put(table, index, add(at(table, index), value));
}

function nearest(x: v128): v128 {
  return sub(add(x, all(12582912)), all(12582912));
}

function wrapped(turns: v128): v128 {
  return sub(turns, nearest(turns));
}

function step(sum: v128, y: v128, coefficient: f32): v128 {
  return add(mul(sum, y), all(coefficient));
}

function along(track: usize, vector: usize): v128 {
  return add(
    add(mul(at(track, 2), scalar(vector, 0)), mul(at(track, 3), scalar(vector, 1))),
    mul(at(track, 4), scalar(vector, 2)),
  );
}

function sine(x: v128): v128 {
  const y = mul(x, x);
  return mul(step(step(step(step(all(32.768902), y, -74.470978), y, 81.365501), y, -41.331123), y, 6.2830539), x);
}

function cosine(x: v128): v128 {
  const y = mul(x, x);
  const high = step(step(all(-21.071106), y, 58.790493), y, -85.271622);
  return step(step(step(high, y, 64.928658), y, -19.738981), y, 0.99999923);
}

/** The plan, the run in hand and the room to work in. ../src/cells.ts writes it, a word for each field. */
@unmanaged
class Walk {
  cells: usize;
  stride: i32;
  hop: i32;
  originBlock: i32;
  oversampling: i32;
  harmonics: i32;
  path: usize;
  rowEnds: usize;
  rows: usize;
  /** For each block: its cell, phase and slope, and then its waves. */
  points: usize;
  /** For each row: the real and imaginary part, and the gain. */
  samples: usize;
  /** Five for each, with an empty one before and after. */
  segments: usize;
  /** The run's own sums, for each field. */
  sums: usize;
  firstBlock: i32;
  blocks: i32;
}

function rowEnd(walk: Walk, block: i32): i32 {
  return block < 0 ? 0 : load<i32>(walk.rowEnds + 4 * block);
}

function pointAt(walk: Walk, i: i32): usize {
  return walk.points + 16 * i * (3 + 2 * walk.harmonics);
}

/** Writes a point's waves and slope, and gives its shift. */
function orbitAt(walk: Walk, track: usize, turns: v128, point: usize): v128 {
  const cos1 = inline.always(cosine(turns));
  const sin1 = inline.always(sine(turns));
  let shift = all(0);
  let slope = shift;
  for (let h = 0, cos = cos1, sin = sin1; h < walk.harmonics; h++) {
    put(point, 3 + 2 * h, cos);
    put(point, 4 + 2 * h, sin);
    const c = at(track, TRACK_FIELDS + 2 * h);
    const s = at(track, TRACK_FIELDS + 2 * h + 1);
    shift = add(shift, add(mul(c, cos), mul(s, sin)));
    slope = add(slope, mul(all(f32(h + 1) * f32(2 * Math.PI)), sub(mul(s, cos), mul(c, sin))));
    const next = sub(mul(cos, cos1), mul(sin, sin1));
    sin = add(mul(sin, cos1), mul(cos, sin1));
    cos = next;
  }
  put(point, 2, slope);
  return shift;
}

function findPoints(walk: Walk, track: usize, originCell: f32): void {
  let lastCell = all(0);
  let phase = lastCell;
  for (let i = 0, block = walk.firstBlock; i < walk.blocks; i++, block++) {
    const point = pointAt(walk, i);
    const path = walk.path + 24 * block;
    const delay = inline.always(along(track, path));
    const doppler = inline.always(along(track, path + 12));
    const turns = wrapped(add(at(track, 5), mul(at(track, 6), add(all(f32(i)), delay))));
    const orbit = inline.always(orbitAt(walk, track, turns, point));
    const emitted = add(at(track, 0), mul(at(track, 1), add(all(f32(block - walk.originBlock)), delay)));
    const cell = add(emitted, mul(add(all(originCell), emitted), add(add(doppler, orbit), mul(doppler, orbit))));
    phase = wrapped(add(phase, mul(add(lastCell, cell), all(0.5 / f32(walk.oversampling)))));
    lastCell = cell;
    put(point, 0, cell);
    put(point, 1, phase);
  }
}

function picked(cells: usize, column: v128): v128 {
  const bytes = i32x4.shl(i32x4.sub(add(column, all(12582912)), all(12582912)), 2);
  const two = v128.load32_lane(
    cells + i32x4.extract_lane(bytes, 1),
    v128.load32_zero(cells + i32x4.extract_lane(bytes, 0)),
    1,
  );
  return v128.load32_lane(
    cells + i32x4.extract_lane(bytes, 3),
    v128.load32_lane(cells + i32x4.extract_lane(bytes, 2), two, 2),
    3,
  );
}

function takeSamples(walk: Walk, track: usize): void {
  for (let i = 0, row = rowEnd(walk, walk.firstBlock - 1), sample = walk.samples; i < walk.blocks; i++) {
    const point = pointAt(walk, i);
    const lead = all(f32((walk.firstBlock + i) & (walk.oversampling - 1)) / f32(walk.oversampling));
    for (const end = rowEnd(walk, walk.firstBlock + i); row < end; row++, sample += 48) {
      const own = walk.rows + ROW_BYTES * row;
      const column = f32x4.pmin(
        f32x4.pmax(all(0), nearest(add(at(point, 0), scalar(own, 0)))),
        all(f32(walk.stride - 1)),
      );
      const turns = wrapped(sub(sub(mul(column, lead), at(point, 1)), inline.always(along(track, own + 4))));
      const cell = picked(walk.cells + 4 * row * walk.stride, column);
      const x = f32x4.convert_i32x4_s(i32x4.shr_s(i32x4.shl(cell, 16), 16));
      const y = f32x4.convert_i32x4_s(i32x4.shr_s(cell, 16));
      const cos = inline.always(cosine(turns));
      const sin = inline.always(sine(turns));
      put(sample, 0, sub(mul(x, cos), mul(y, sin)));
      put(sample, 1, add(mul(x, sin), mul(y, cos)));
      put(
        sample,
        2,
        f32x4.convert_i32x4_s(i32x4.dot_i16x8_s(v128.and(cell, i32x4.splat(0x000f000f)), i32x4.splat(0x00100001))),
      );
    }
  }
}

function power(segment: usize, k: i32): v128 {
  return add(mul(at(segment, k), at(segment, k)), mul(at(segment, k + 1), at(segment, k + 1)));
}

/** Fills `segments`, and gives their power less its mean. */
function sumSegments(walk: Walk): v128 {
  const hops = walk.blocks / walk.hop;
  memory.fill(walk.segments, 0, 80 * (hops + 1));
  for (let hop = 0, row = rowEnd(walk, walk.firstBlock - 1), sample = walk.samples; hop < hops; hop++) {
    const own = walk.segments + 80 * (hop + 1);
    for (const end = rowEnd(walk, walk.firstBlock + (hop + 1) * walk.hop - 1); row < end; row++, sample += 48) {
      const weights = walk.rows + ROW_BYTES * row + 16;
      addTo(own, 0, mul(scalar(weights, 0), at(sample, 0)));
      addTo(own, 1, mul(scalar(weights, 0), at(sample, 1)));
      addTo(own, 2, mul(scalar(weights, 1), at(sample, 0)));
      addTo(own, 3, mul(scalar(weights, 1), at(sample, 1)));
      addTo(own, 4, mul(scalar(weights, 2), at(sample, 2)));
    }
  }
  let total = all(0);
  for (let hop = 1, segment = walk.segments + 80; hop < hops; hop++, segment += 80) {
    for (let k = 0; k < 5; k++) addTo(segment, k, at(segment, 5 + k));
    total = add(total, sub(add(power(segment, 0), power(segment, 2)), at(segment, 4)));
  }
  memory.fill(walk.segments + 80 * hops, 0, 80);
  return total;
}

function fitted(own: usize, segment: usize, part: i32): v128 {
  return add(
    mul(scalar(own, 4), add(at(segment, part), at(segment, 5 + part))),
    mul(scalar(own, 5), add(at(segment, 2 + part), at(segment, 7 + part))),
  );
}

function addSlopes(walk: Walk, track: usize, originCell: f32): void {
  const sums = walk.sums;
  const carrier = add(all(originCell), at(track, 0));
  let pulled = all(0);
  for (let i = 0, row = rowEnd(walk, walk.firstBlock - 1), sample = walk.samples; i < walk.blocks; i++) {
    const block = walk.firstBlock + i;
    const segment = walk.segments + 80 * (i / walk.hop);
    const before = pulled;
    for (const end = rowEnd(walk, block); row < end; row++, sample += 48) {
      const own = walk.rows + ROW_BYTES * row;
      const real = inline.always(fitted(own, segment, 0));
      const pull = sub(mul(real, at(sample, 1)), mul(inline.always(fitted(own, segment, 1)), at(sample, 0)));
      pulled = add(pulled, pull);
      for (let k = 0; k < 3; k++) addTo(sums, 2 + k, mul(pull, scalar(own, 1 + k)));
    }
    const point = pointAt(walk, i);
    const path = walk.path + 24 * block;
    const time = all(f32(block - walk.originBlock));
    const byCell = mul(add(before, pulled), all(-0.5 / f32(walk.oversampling)));
    const byShift = mul(byCell, carrier);
    const byTurns = mul(byShift, at(point, 2));
    const byDelay = mul(byTurns, at(track, 6));
    addTo(sums, 0, byCell);
    addTo(sums, 1, mul(byCell, time));
    for (let k = 0; k < 3; k++)
      addTo(sums, 2 + k, add(mul(byShift, scalar(path, 3 + k)), mul(byDelay, scalar(path, k))));
    addTo(sums, 5, byTurns);
    addTo(sums, 6, mul(byTurns, time));
    for (let k = 0; k < 2 * walk.harmonics; k++) addTo(sums, TRACK_FIELDS + k, mul(byShift, at(point, 3 + k)));
  }
}

/**
 * Adds one run to the totals of some vectors of tracks.
 * @param exact [track, field], in float64. `tracks` and `totals` are [vector, field, lane], in float32.
 */
export function traceRun(walk: Walk, originCell: f32, exact: usize, tracks: usize, totals: usize, vectors: i32): void {
  const fields = TRACK_FIELDS + 2 * walk.harmonics;
  for (let vector = 0; vector < vectors; vector++, tracks += 16 * fields, totals += 16 * (fields + 1)) {
    for (let lane = 0; lane < 4; lane++, exact += 8 * fields) {
      const turns = load<f64>(exact, 40) + load<f64>(exact, 48) * f64(walk.firstBlock - walk.originBlock);
      store<f32>(tracks + 4 * lane, f32(turns - floor(turns)), 80);
    }
    memory.fill(walk.sums, 0, 16 * fields);
    findPoints(walk, tracks, originCell);
    takeSamples(walk, tracks);
    addTo(totals, fields, sumSegments(walk));
    addSlopes(walk, tracks, originCell);
    for (let k = 0; k < fields; k++) addTo(totals, k, at(walk.sums, k));
  }
}
