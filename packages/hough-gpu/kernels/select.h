// Keeps a unit's best sums, as keys. The twin is best-sums.ts of @skyhough/hough.
//
// The best `keep` sums lie in the best `keep` tracks. So the list of offers has a known bound, and the host need never look at it.

// A unit's state: the key that an offer has to reach, and how many keys it holds.
#define BAR(unit) (2 * (unit))
#define HELD(unit) (2 * (unit) + 1)
// The tally: how many offers wait, how many tracks were chosen, and the least of their best sums.
#define OFFERS 0
#define CHOSEN 1
#define LEAST_SUM 2
#define DIGITS 256

// A value that exactly `keep` of some distinct keys reach, or 0 if all are kept. It is found a byte at a time.
DEVICE ulong barOf(GLOBAL const ulong* keys, int count, int keep, LOCAL int* counts) {
  ulong bar = 0;
  for (int shift = 56, wanted = count > keep ? keep : 0; wanted > 0; shift -= 8) {
    counts[THREAD] = 0;
    BARRIER;
    // Most keys share their first bytes, so a thread counts each run of one digit by itself.
    int last = 0, run = 0;
    for (int i = THREAD; i < count; i += THREADS) {
      const ulong high = (keys[i] ^ bar) >> shift;
      if (high >= DIGITS) continue;
      if ((int)high != last && run) atomicAdd(&counts[last], run), run = 0;
      last = (int)high, run++;
    }
    if (run) atomicAdd(&counts[last], run);
    BARRIER;
    if (THREAD == 0) {
      int digit = DIGITS - 1, left = wanted;
      while (counts[digit] < left) left -= counts[digit--];
      counts[DIGITS] = digit, counts[DIGITS + 1] = counts[digit] == left ? 0 : left;
    }
    BARRIER;
    bar |= (ulong)counts[DIGITS] << shift, wanted = counts[DIGITS + 1];
  }
  return bar;
}

// One group.
KERNEL chooseTracks(READ(ulong) trackKeys, int count, int keep, WRITE(int) chosen, WRITE(int) tally) {
  SHARED int counts[DIGITS + 2];
  SHARED int taken;
  if (THREAD == 0) taken = 0;
  const ulong bar = barOf(trackKeys, count, keep, counts);
  BARRIER;
  for (int i = THREAD; i < count; i += THREADS)
    if (trackKeys[i] >= bar) chosen[atomicAdd(&taken, 1)] = i;
  BARRIER;
  if (THREAD == 0) tally[CHOSEN] = taken, tally[LEAST_SUM] = (int)((long)(bar >> 32) - (1L << 31));
}

// A warp offers the sums of one chosen track. `tracks` has each one's shape and period.
KERNEL offerTracks(READ(uint) partials, int periodWords, int firstPeriod, READ(int) tracks, READ(int) shapeOffsets, int sectors,
                   int columns, int wide, READ(int) chosen, int firstTrack, double firstIndex, int indexBits, READ(ulong) states,
                   int unit, WRITE(int) tally, WRITE(ulong) offers) {
  if (EACH_WARP >= tally[CHOSEN]) return;
  const int track = firstTrack + chosen[EACH_WARP], leastSum = tally[LEAST_SUM];
  GLOBAL const uint* own = partials + (long)(tracks[2 * track + 1] - firstPeriod) * periodWords;
  GLOBAL const int* offsets = shapeOffsets + (long)tracks[2 * track] * sectors;
  for (int column = LANE; column < columns; column += LANES) {
    int sum = 0;
    for (int sector = 0; sector < sectors; sector++) {
      const int at = offsets[sector] + column;
      sum += wide ? (int)own[at] : at & 1 ? highOf(own[at >> 1]) : lowOf(own[at >> 1]);
    }
    const ulong key = keyOf(sum, (long)firstIndex + (long)track * columns + column, indexBits);
    if (sum >= leastSum && key >= states[BAR(unit)]) offers[atomicAdd(&tally[OFFERS], 1)] = key;
  }
}

// A group sums one track cell by cell, at a warp's width of columns, and offers those. Its warps share out the rows.
KERNEL offerDirect(READ(short) cells, int stride, READ(int) weights, int rows, READ(int) starts, int firstTrack, int columns,
                   double firstIndex, int indexBits, READ(ulong) states, int unit, WRITE(int) tally, WRITE(ulong) offers) {
  SHARED int parts[THREADS];
  const int pieces = (columns + LANES - 1) / LANES, track = firstTrack + GROUP / pieces, column = GROUP % pieces * LANES + LANE;
  int sum = 0;
  for (int row = WARP; column < columns && row < rows; row += WARPS)
    sum += weights[row] * cells[(long)row * stride + starts[(long)track * rows + row] + column];
  parts[THREAD] = sum;
  BARRIER;
  if (WARP > 0 || column >= columns) return;
  for (int warp = 1; warp < WARPS; warp++) sum += parts[warp * LANES + LANE];
  const ulong key = keyOf(sum, (long)firstIndex + (long)track * columns + column, indexBits);
  if (key >= states[BAR(unit)]) offers[atomicAdd(&tally[OFFERS], 1)] = key;
}

// One group keeps the best of the offers and of what the unit holds, in no order. The offers have room for both.
KERNEL takeOffers(WRITE(ulong) offers, WRITE(int) tally, int keep, WRITE(ulong) states, int unit, WRITE(ulong) best, int bestAt) {
  SHARED int counts[DIGITS + 2];
  SHARED int taken;
  const int offered = tally[OFFERS], count = offered + (int)states[HELD(unit)];
  for (int i = offered + THREAD; i < count; i += THREADS) offers[i] = best[bestAt + i - offered];
  if (THREAD == 0) taken = 0;
  BARRIER;
  const ulong bar = barOf(offers, count, keep, counts);
  BARRIER;
  for (int i = THREAD; i < count; i += THREADS)
    if (offers[i] >= bar) best[bestAt + atomicAdd(&taken, 1)] = offers[i];
  BARRIER;
  if (THREAD == 0) {
    if (bar > states[BAR(unit)]) states[BAR(unit)] = bar;
    states[HELD(unit)] = taken, tally[OFFERS] = 0;
  }
}
