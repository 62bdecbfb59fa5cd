// AssemblyScript. The kernel of mix.h in @skyhough/hough-native; mix.ts of @skyhough/hough defines them both.

function paired(low: i32, high: i32): v128 {
  return i32x4.splat((low & 0xffff) | (high << 16));
}

function powerOf(real: v128, imaginary: v128, gains: v128, scales: usize): v128 {
  const x = f32x4.convert_i32x4_s(real);
  const y = f32x4.convert_i32x4_s(imaginary);
  const square = f32x4.mul(f32x4.add(f32x4.mul(x, x), f32x4.mul(y, y)), v128.load32_splat(scales));
  return f32x4.sub(square, f32x4.mul(f32x4.convert_i32x4_s(gains), v128.load32_splat(scales, 4)));
}

/** Adds one term's cells into `sums`, which has the real parts, the imaginary parts and the gains of each vector in turn. */
function addTerm(cells: usize, term: usize, width: i32, sums: usize): void {
  const toReal = paired(load<i32>(term, 4), -load<i32>(term, 8));
  const toImaginary = paired(load<i32>(term, 8), load<i32>(term, 4));
  const toGain = paired(load<i32>(term, 12), 16 * load<i32>(term, 12));
  const nibbles = i32x4.splat(0x000f000f);
  for (let at = cells + 4 * load<i32>(term), end = at + 4 * width; at < end; at += 16, sums += 48) {
    const cell = v128.load(at);
    v128.store(sums, i32x4.add(v128.load(sums), i32x4.dot_i16x8_s(cell, toReal)));
    v128.store(sums, i32x4.add(v128.load(sums, 16), i32x4.dot_i16x8_s(cell, toImaginary)), 16);
    v128.store(sums, i32x4.add(v128.load(sums, 32), i32x4.dot_i16x8_s(v128.and(cell, nibbles), toGain)), 32);
  }
}

function rounded(sum: v128, limit: f32): v128 {
  const clipped = f32x4.pmin(f32x4.pmax(sum, f32x4.splat(-limit)), f32x4.splat(limit));
  // Once 1.5 × 2²³ is added, the lowest bits hold the nearest whole number.
  return i32x4.sub(f32x4.add(clipped, f32x4.splat(12582912)), f32x4.splat(12582912));
}

/** `scratch` has 16 bytes for each column. */
export function mix(
  cells: usize,
  pieceEnds: usize,
  powerEnds: usize,
  scales: usize,
  terms: usize,
  pieces: i32,
  width: i32,
  limit: f32,
  scratch: usize,
  into: usize,
): void {
  const sums = scratch + 4 * width;
  for (let piece = 0, power = 0, term = 0; piece < pieces; piece++) {
    memory.fill(scratch, 0, 4 * width);
    for (; power < load<i32>(pieceEnds + 4 * piece); power++) {
      memory.fill(sums, 0, 12 * width);
      for (; term < load<i32>(powerEnds + 4 * power); term++) addTerm(cells, terms + 16 * term, width, sums);
      for (let to = scratch, at = sums; to < sums; to += 16, at += 48) {
        const own = inline.always(powerOf(v128.load(at), v128.load(at, 16), v128.load(at, 32), scales + 8 * power));
        v128.store(to, f32x4.add(v128.load(to), own));
      }
    }
    for (let at = scratch; at < sums; at += 32, into += 16)
      v128.store(into, i16x8.narrow_i32x4_s(rounded(v128.load(at), limit), rounded(v128.load(at, 16), limit)));
  }
}
