// The folds, and the partial sums. The twin is reference.ts of @skyhough/hough.
//
// A word holds two cells of 16 bits, or one of 32 where `wide` is set. Two cells are added at once in the form low + 2¹⁶ high,
// which is linear. Tables that are read at odd columns keep the two halves apart instead.

DEVICE uint joined(uint apart) { return apart - ((apart & 0x8000) << 1); }
DEVICE uint parted(uint joint) { return joint + ((joint & 0x8000) << 1); }

// The two cells that start at the first word's low half, or at its high one.
DEVICE uint pairOf(uint first, uint second, int isOdd) { return (uint)((((ulong)second << 32) | first) >> (16 * isOdd)); }

KERNEL clearWords(WRITE(int) words, int count) {
  if (EACH_THREAD < count) words[EACH_THREAD] = 0;
}

// Chains each row into its bucket: one for each group, stretch and phase. Links count rows from 1.
KERNEL linkRows(READ(double) timesS, int rows, READ(int) stretchEnds, int stretches, int phases, READ(double) turnsPerS,
                int firstGroup, int groups, WRITE(int) heads, WRITE(int) links) {
  const int group = EACH_THREAD / rows, row = EACH_THREAD % rows;
  if (group >= groups) return;
  int stretch = 0;
  while (row >= stretchEnds[stretch]) stretch++;
  const double turns = timesS[row] * turnsPerS[firstGroup + group];
  const int phase = min(phases - 1, (int)((turns - floor(turns)) * phases));
  links[EACH_THREAD] = atomicExch(&heads[(group * stretches + stretch) * phases + phase], row + 1);
}

// A warp folds one bucket into its two planes. Each group's bound gets the largest magnitude of each of its buckets.
KERNEL foldRows(READ(uint) cells, int stride, READ(int) weights, READ(int) halfStarts, int rows, READ(int) heads, READ(int) links,
                int bucketsInGroup, int groups, int width, int shift, int wide, WRITE(uint) folds, WRITE(int) bounds) {
  SHARED int peaks[WARPS];
  const int bucket = EACH_WARP, group = bucket / bucketsInGroup, rounding = (1 << shift) >> 1;
  if (LANE == 0) peaks[WARP] = 0;
  BARRIER;
  int peak = 0;
  for (int first = 2 * LANE; group < groups && first < width; first += 2 * AT_ONCE * LANES) {
    // Two columns of the first plane, and then of the second.
    int sums[AT_ONCE][4] = {{0}};
    for (int link = heads[bucket]; link; link = links[(long)group * rows + link - 1]) {
      const int weight = weights[link - 1], isHalf = halfStarts[link - 1] & 1;
      const long start = (long)(link - 1) * stride + (halfStarts[link - 1] >> 1) + first;
      UNROLL for (int i = 0; i < AT_ONCE; i++) {
        const int column = first + 2 * i * LANES;
        if (column >= width) continue;
        const uint low = cells[(start >> 1) + i * LANES], high = cells[(start >> 1) + i * LANES + 1];
        const uint pair = pairOf(low, high, start & 1);
        const int third = column + 2 == width ? 0 : start & 1 ? highOf(high) : lowOf(high);
        sums[i][0] += weight * lowOf(pair);
        sums[i][1] += weight * highOf(pair);
        sums[i][2] += weight * (isHalf ? highOf(pair) : lowOf(pair));
        sums[i][3] += weight * (isHalf ? third : highOf(pair));
      }
    }
    UNROLL for (int i = 0; i < AT_ONCE; i++) {
      const int column = first + 2 * i * LANES;
      if (column >= width) continue;
      UNROLL for (int plane = 0; plane < 2; plane++) {
        const int even = (sums[i][2 * plane] + rounding) >> shift, odd = (sums[i][2 * plane + 1] + rounding) >> shift;
        const long at = (2L * bucket + plane) * width + column;
        peak = max(peak, max(max(even, -even), max(odd, -odd)));
        if (wide) folds[at] = even, folds[at + 1] = odd;
        else folds[at / 2] = (uint)even + ((uint)odd << 16);
      }
    }
  }
  atomicMax(&peaks[WARP], min(peak, 32768));
  BARRIER;
  if (LANE == 0 && group < groups) atomicAdd(&bounds[group], peaks[WARP]);
}

// A thread adds four words of each stretch into a period's fold, which ends in zeros. `loudness` gets the largest bound.
KERNEL rotateFolds(READ(uint4) stretchFolds, READ(int) bounds, READ(int) periodGroups, READ(int) rotations, int stretches, int phases,
                   int phaseQuads, int periodQuads, int firstGroup, int firstPeriod, int periods, int wide, WRITE(uint4) folds,
                   WRITE(int) loudness, int unit) {
  const int own = EACH_THREAD / periodQuads, quad = EACH_THREAD % periodQuads, phase = quad / phaseQuads;
  if (own >= periods) return;
  const int period = firstPeriod + own, group = periodGroups[period] - firstGroup;
  if (quad == 0) atomicMax(&loudness[unit], bounds[group]);
  uint4 sum;
  sum.x = sum.y = sum.z = sum.w = 0;
  for (int stretch = 0; phase < phases && stretch < stretches; stretch++) {
    const int from = phase - rotations[period * stretches + stretch];
    const long bucket = (long)(group * stretches + stretch) * phases + (from < 0 ? from + phases : from);
    const uint4 part = stretchFolds[bucket * phaseQuads + quad % phaseQuads];
    sum.x += part.x, sum.y += part.y, sum.z += part.z, sum.w += part.w;
  }
  if (!wide) sum.x = parted(sum.x), sum.y = parted(sum.y), sum.z = parted(sum.z), sum.w = parted(sum.w);
  folds[EACH_THREAD] = sum;
}

// A warp makes one partial sum of one period.
KERNEL sumPartials(READ(uint) folds, int foldWords, READ(int) offsets, int terms, int partials, int partialWords, int periods,
                   int wide, WRITE(uint) into) {
  const int period = EACH_WARP / partials, partial = EACH_WARP % partials;
  if (period >= periods) return;
  for (int first = LANE; first < partialWords; first += AT_ONCE * LANES) {
    uint sums[AT_ONCE] = {0};
    for (int term = 0; term < terms; term++) {
      const int offset = offsets[partial * terms + term];
      GLOBAL const uint* row = folds + (long)period * foldWords + (wide ? offset : offset >> 1) + first;
      UNROLL for (int i = 0; i < AT_ONCE; i++) {
        if (first + i * LANES >= partialWords) continue;
        sums[i] += wide ? row[i * LANES] : joined(pairOf(row[i * LANES], row[i * LANES + 1], offset & 1));
      }
    }
    UNROLL for (int i = 0; i < AT_ONCE; i++)
      if (first + i * LANES < partialWords) into[(long)EACH_WARP * partialWords + first + i * LANES] = wide ? sums[i] : parted(sums[i]);
  }
}
