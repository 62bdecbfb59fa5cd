// The kernels, for any vector length. Those that add rows are here, and have their plain twins in reference.ts of @skyhough/hough.
#pragma once
#include "mix.h"
#include "trace.h"
#include "vectors.h"

namespace {

// Adds weight × a row into 32-bit sums. Even and odd columns are kept apart, which needs no shuffles.
inline void addWeighted(int32_t* even, int32_t* odd, const int16_t* row, int32_t weight, int width) {
  for (int k = 0; k < width / 2; k += kLanes<int32_t>) {
    const Words pairs = (Words)load(row + 2 * k);
    store(even + k, load(even + k) + weighEven(pairs, weight));
    store(odd + k, load(odd + k) + weighOdd(pairs, weight));
  }
}

void runDirect(const DirectPlan& plan, Host& host) {
  const Rows rows = plan.rows;
  const int width = (plan.columns + kWidthMultiple - 1) / kWidthMultiple * kWidthMultiple;
  int32_t* sums = buffer<int32_t>(host, Host::kBuckets, width);
  for (int64_t track = 0; track < plan.tracks; track++) {
    clear(sums, width);
    const int32_t* starts = plan.starts + track * rows.count;
    for (int row = 0; row < rows.count; row++)
      addWeighted(sums, sums + width / 2, rows.cells + row * rows.stride + starts[row], rows.weights[row], width);
    for (int column = 0; column < plan.columns; column++) {
      const int32_t sum = sums[column % 2 * (width / 2) + column / 2];
      if (sum >= host.bar) host.offer(sum, track * plan.columns + column);
    }
  }
}

// One phase's bucket has four quarters of width / 2 sums, and then zeros. Rows that start on a whole column go to the
// first two, and those that start on a half to the others.
enum Quarter { kWholeEven, kWholeOdd, kHalfOdd, kHalfEven };
inline size_t bucketSize(int width) { return 2 * width + kWidthMultiple / 2; }

// A stretch's rows in the order of their buckets, of which each phase has two: for whole and for half starts.
struct Sorted {
  int32_t *ends, *bucketOfRow, *rows;
};

void sortRows(const FoldPlan& plan, int firstRow, int endRow, double turnsPerS, const Sorted& sorted) {
  const int phases = plan.phases;
  clear(sorted.ends, 2 * phases + 1);
  for (int row = firstRow; row < endRow; row++) {
    const double turns = plan.timesS[row] * turnsPerS;
    sorted.bucketOfRow[row] = 2 * smaller(int((turns - __builtin_floor(turns)) * phases), phases - 1) + (plan.halfStarts[row] & 1);
    sorted.ends[sorted.bucketOfRow[row] + 1]++;
  }
  for (int bucket = 1; bucket <= 2 * phases; bucket++) sorted.ends[bucket] += sorted.ends[bucket - 1];
  for (int row = firstRow; row < endRow; row++) sorted.rows[sorted.ends[sorted.bucketOfRow[row]]++] = row;
}

inline const int16_t* startOf(const FoldPlan& plan, int row) { return plan.rows.cells + row * plan.rows.stride + (plan.halfStarts[row] >> 1); }

// Adds N of the sorted rows at once, which spares the bucket its loads and stores. It writes over the bucket if these are its first.
template <int N>
inline void addRows(const FoldPlan& plan, const int32_t* rows, const int32_t* later, bool isFirst, int32_t* even, int32_t* odd) {
  const int16_t *cells[N], *ahead[N];
  int32_t weights[N];
  for (int i = 0; i < N; i++) cells[i] = startOf(plan, rows[i]), ahead[i] = startOf(plan, later[i]), weights[i] = plan.rows.weights[rows[i]];
  for (int k = 0; k < plan.width / 2; k += kWidthMultiple / 2) {
    // The rows do not fit the near caches, and lie too far apart for the processor to see them coming.
#pragma GCC unroll 4
    for (int i = 0; i < N; i++) __builtin_prefetch(ahead[i] + 2 * k);
#pragma GCC unroll 4
    for (int at = k; at < k + kWidthMultiple / 2; at += kLanes<int32_t>) {
      Words evens = isFirst ? Words{} : load(even + at), odds = isFirst ? Words{} : load(odd + at);
#pragma GCC unroll 4
      for (int i = 0; i < N; i++) {
        const Words pairs = (Words)load(cells[i] + 2 * at);
        evens += weighEven(pairs, weights[i]), odds += weighOdd(pairs, weights[i]);
      }
      store(even + at, evens), store(odd + at, odds);
    }
  }
}

// Sums the sorted rows `first` to `end` − 1, of `count` in all.
inline void fillQuarters(const FoldPlan& plan, const int32_t* rows, int first, int end, int count, int32_t* even, int32_t* odd) {
  constexpr int kRowsAhead = 6;
  if (first == end) clear(even, plan.width / 2), clear(odd, plan.width / 2);
  for (int at = first; at < end; at += 4) {
    const int32_t* later = rows + (at + kRowsAhead + 4 <= count ? at + kRowsAhead : at);
    switch (end - at) {
      case 1: addRows<1>(plan, rows + at, later, at == first, even, odd); break;
      case 2: addRows<2>(plan, rows + at, later, at == first, even, odd); break;
      case 3: addRows<3>(plan, rows + at, later, at == first, even, odd); break;
      default: addRows<4>(plan, rows + at, later, at == first, even, odd);
    }
  }
}

inline void interleave(int16_t* to, Words even, Words odd) { store(to, (Vector<int16_t>)((even & 0xffff) | (odd << 16))); }
inline void interleave(int32_t* to, Words even, Words odd) {
  for (int lane = 0; lane < kLanes<int32_t>; lane++) to[2 * lane] = even[lane], to[2 * lane + 1] = odd[lane];
}

// Turns a bucket into the two planes of its phase. Returns the largest magnitude there.
template <class T>
inline int32_t finishBucket(const int32_t* bucket, int width, int shift, T* planes) {
  const int quarter = width / 2;
  const int32_t rounding = (1 << shift) >> 1;
  Words high = {}, low = {};
  for (int k = 0; k < quarter; k += kLanes<int32_t>) {
    const Words even = load(bucket + kWholeEven * quarter + k) + rounding, odd = load(bucket + kWholeOdd * quarter + k) + rounding;
    const int32_t *halfEven = bucket + kHalfEven * quarter + k, *halfOdd = bucket + kHalfOdd * quarter + k;
    const Words cells[] = {(even + load(halfEven)) >> shift, (odd + load(halfOdd)) >> shift,
                           (even + load(halfOdd)) >> shift, (odd + load(halfEven + 1)) >> shift};
    interleave(planes + 2 * k, cells[0], cells[1]);
    interleave(planes + width + 2 * k, cells[2], cells[3]);
    for (const Words& each : cells) high = larger(high, each), low = low < each ? low : each;
  }
  high = larger(high, -low);
  int32_t peak = 0;
  for (int lane = 0; lane < kLanes<int32_t>; lane++) peak = larger(peak, high[lane]);
  return peak;
}

// Folds every stretch. Returns a bound on the magnitude of any sum of one cell from each stretch and phase.
template <class T>
int64_t foldStretches(const FoldPlan& plan, double turnsPerS, int32_t* bucket, T* folds) {
  int32_t* const ends = bucket + bucketSize(plan.width);
  const Sorted sorted = {ends, ends + 2 * plan.phases + 1, ends + 2 * plan.phases + 1 + plan.rows.count};
  const int quarter = plan.width / 2;
  int64_t bound = 0;
  for (int stretch = 0, firstRow = 0; stretch < plan.stretches; firstRow = plan.stretchEnds[stretch++]) {
    const int count = plan.stretchEnds[stretch] - firstRow;
    sortRows(plan, firstRow, firstRow + count, turnsPerS, sorted);
    for (int phase = 0, first = 0; phase < plan.phases; first = ends[2 * phase++ + 1], folds += 2 * plan.width) {
      fillQuarters(plan, sorted.rows, first, ends[2 * phase], count, bucket + kWholeEven * quarter, bucket + kWholeOdd * quarter);
      fillQuarters(plan, sorted.rows, ends[2 * phase], ends[2 * phase + 1], count, bucket + kHalfEven * quarter, bucket + kHalfOdd * quarter);
      bound += finishBucket(bucket, plan.width, plan.shift, folds);
    }
  }
  return bound;
}

// Adds N vectors from each of `terms` offsets into a table, in registers.
template <int N, class T>
__attribute__((always_inline)) inline void gather(const T* table, const int32_t* offsets, int terms, Vector<T>* sums) {
#pragma GCC unroll 8
  for (int k = 0; k < N; k++) sums[k] = load(table + offsets[0] + k * kLanes<T>);
  for (int term = 1; term < terms; term++) {
    const T* row = table + offsets[term];
#pragma GCC unroll 8
    for (int k = 0; k < N; k++) sums[k] += load(row + k * kLanes<T>);
  }
}

template <int N>
struct Count {
  static constexpr int value = N;
};

// Calls `pass(Count<N>, first column)` for runs of up to 8 vectors, which is what the registers hold.
template <class T, class Pass>
inline void inPasses(int columns, Pass pass) {
  for (int first = 0; first < columns; first += 8 * kLanes<T>) {
    switch ((columns - first + kLanes<T> - 1) / kLanes<T>) {
      case 1: pass(Count<1>(), first); break;
      case 2: pass(Count<2>(), first); break;
      case 3: pass(Count<3>(), first); break;
      case 4: pass(Count<4>(), first); break;
      case 5: pass(Count<5>(), first); break;
      case 6: pass(Count<6>(), first); break;
      case 7: pass(Count<7>(), first); break;
      default: pass(Count<8>(), first);
    }
  }
}

// Row i of `to` is the sum of the rows of `table` at offsets i × terms and onwards.
template <class T>
void sumRows(const T* table, const int32_t* offsets, int terms, int rows, int width, T* to) {
  constexpr int kRowsAtOnce = 16;  // Their terms stay in the first cache from one pass to the next.
  for (int firstRow = 0; firstRow < rows; firstRow += kRowsAtOnce) {
    const int endRow = firstRow + kRowsAtOnce < rows ? firstRow + kRowsAtOnce : rows;
    inPasses<T>(width, [=](auto count, int first) {
      constexpr int n = decltype(count)::value;
      for (size_t row = firstRow; row < size_t(endRow); row++) {
        Vector<T> sums[n];
        gather<n>(table + first, offsets + row * terms, terms, sums);
#pragma GCC unroll 8
        for (int k = 0; k < n; k++) store(to + row * width + first + k * kLanes<T>, sums[k]);
      }
    });
  }
}

// Offers the sums of one track, from column `first`. Out of line: nearly every track has none that is good enough.
template <class T>
__attribute__((noinline)) void offerTrack(const T* sums, int first, int end, int64_t firstIndex, Host& host) {
  for (int column = first; column < end; column++)
    if (sums[column - first] >= host.bar) host.offer(sums[column - first], firstIndex + column);
}

template <class T>
void projectTracks(const FoldPlan& plan, const T* partials, int firstTrack, int endTrack, Host& host) {
  constexpr int32_t kMost = sizeof(T) == 2 ? INT16_MAX : INT32_MAX;
  const int sectors = plan.sectors, columns = plan.columns;
  const int32_t *shapeOffsets = plan.shapeOffsets, *trackShapes = plan.trackShapes;
  inPasses<T>(columns, [=, &host](auto count, int first) {
    constexpr int n = decltype(count)::value;
    for (int64_t track = firstTrack; track < endTrack; track++) {
      Vector<T> sums[n];
      gather<n>(partials + first, shapeOffsets + size_t(trackShapes[track]) * sectors, sectors, sums);
      Vector<T> best = sums[0];
#pragma GCC unroll 8
      for (int k = 1; k < n; k++) best = larger(best, sums[k]);
      const T bar = T(host.bar > kMost ? kMost : larger(host.bar, -kMost - 1));
      if (__builtin_expect(!any((Bytes)(best >= bar)), 1)) continue;
      T spilled[n * kLanes<T>];
#pragma GCC unroll 8
      for (int k = 0; k < n; k++) store(spilled + k * kLanes<T>, sums[k]);
      offerTrack(spilled, first, first + n * kLanes<T> < columns ? first + n * kLanes<T> : columns, track * columns, host);
    }
  });
}

// Runs one group of periods in cells of type T. Returns false, with nothing offered, if a sum might not fit them.
template <class T>
bool runGroup(const FoldPlan& plan, int group, int32_t* buckets, Host& host) {
  const int phases = plan.phases, stretches = plan.stretches, planes = 2 * plan.width;
  const size_t foldSize = size_t(phases) * planes, partialsSize = size_t(plan.partials) * plan.partialWidth;
  T* stretchFolds = buffer<T>(host, Host::kStretches, stretches * foldSize);
  if (foldStretches(plan, plan.turnsPerS[group], buckets, stretchFolds) > INT16_MAX && sizeof(T) == 2) return false;

  T* fold = buffer<T>(host, Host::kFold, foldSize + plan.partialWidth);
  T* partials = buffer<T>(host, Host::kPartials, partialsSize + kWidthMultiple);
  int32_t* offsets = buffer<int32_t>(host, Host::kOffsets, size_t(phases) * stretches);
  clear(fold + foldSize, plan.partialWidth);
  clear(partials + partialsSize, kWidthMultiple);
  for (int period = group ? plan.groupEnds[group - 1] : 0; period < plan.groupEnds[group]; period++) {
    for (int stretch = 0; stretch < stretches; stretch++) {
      const int rotation = plan.rotations[size_t(period) * stretches + stretch];
      for (int phase = 0; phase < phases; phase++)
        offsets[phase * stretches + stretch] = (stretch * phases + phase - rotation + (phase < rotation ? phases : 0)) * planes;
    }
    sumRows(stretchFolds, offsets, stretches, phases, planes, fold);
    sumRows(fold, plan.partialOffsets, phases / plan.sectors, plan.partials, plan.partialWidth, partials);
    projectTracks(plan, partials, period ? plan.periodEnds[period - 1] : 0, plan.periodEnds[period], host);
  }
  return true;
}

void runFold(const FoldPlan& plan, Host& host) {
  // One phase's bucket, and then room to sort the rows.
  int32_t* buckets = buffer<int32_t>(host, Host::kBuckets, bucketSize(plan.width) + 2 * size_t(plan.phases + plan.rows.count) + 1);
  clear(buckets, bucketSize(plan.width));
  // What is too loud for 16 bits at one period is likely to be so at the next.
  int group = 0;
  while (group < plan.groups && runGroup<int16_t>(plan, group, buckets, host)) group++;
  for (; group < plan.groups; group++) runGroup<int32_t>(plan, group, buckets, host);
}

}  // namespace
