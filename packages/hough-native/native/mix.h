// The kernel that makes an engine's rows. Its plain twin is mix.ts of @skyhough/hough.
#pragma once
#include "cell_plans.h"
#include "vectors.h"

namespace {

inline int32_t paired(int32_t low, int32_t high) { return (low & 0xffff) | (high << 16); }

// The table does not fit the caches, and a term's cells are too few for the processor to see them coming.
inline void prefetchTerms(const MixPlan& plan, int first, int end, int column) {
  constexpr int kTermsAhead = 12;
  if (end + kTermsAhead > plan.termCount) return;
  for (int term = first; term < end; term++) __builtin_prefetch(plan.cells + plan.terms[4 * (term + kTermsAhead)] + column);
}

// Adds one power at two vectors of columns. `pairs` has three words for each of its terms.
inline void addPower(const MixPlan& plan, int power, const int32_t* pairs, int column, Floats* sums) {
  const int first = power ? plan.powerEnds[power - 1] : 0, end = plan.powerEnds[power];
  Words real[2] = {}, imaginary[2] = {}, gains[2] = {};
  prefetchTerms(plan, first, end, column);
  for (int term = first; term < end; term++, pairs += 3) {
    const int32_t* cells = plan.cells + plan.terms[4 * term] + column;
#pragma GCC unroll 2
    for (int k = 0; k < 2; k++) {
      const Words cell = load(cells + k * kLanes<int32_t>);
      real[k] += weighPairs(cell, pairs[0]);
      imaginary[k] += weighPairs(cell, pairs[1]);
      gains[k] += weighPairs(cell & 0x000f000f, pairs[2]);
    }
  }
#pragma GCC unroll 2
  for (int k = 0; k < 2; k++) {
    const Floats x = floats(real[k]), y = floats(imaginary[k]);
    sums[k] += (x * x + y * y) * plan.scales[2 * power] - floats(gains[k]) * plan.scales[2 * power + 1];
  }
}

void runMix(const MixPlan& plan, Host& host) {
  typedef int16_t Halves __attribute__((vector_size(kVectorBytes / 2), aligned(2), may_alias));
  int32_t* pairs = buffer<int32_t>(host, Host::kScratch, 3 * size_t(plan.termCount));
  for (int term = 0; term < plan.termCount; term++) {
    const int32_t* own = plan.terms + 4 * term;
    pairs[3 * term] = paired(own[1], -own[2]), pairs[3 * term + 1] = paired(own[2], own[1]);
    pairs[3 * term + 2] = paired(own[3], 16 * own[3]);
  }
  const Floats limit = Floats{} + float(plan.limit);
  for (int piece = 0, firstPower = 0; piece < plan.pieces; firstPower = plan.pieceEnds[piece++]) {
    for (int column = 0; column < plan.width; column += 2 * kLanes<float>) {
      Floats sums[2] = {};
      for (int power = firstPower; power < plan.pieceEnds[piece]; power++)
        addPower(plan, power, pairs + 3 * size_t(power ? plan.powerEnds[power - 1] : 0), column, sums);
      Halves* to = reinterpret_cast<Halves*>(plan.into + size_t(piece) * plan.width + column);
#pragma GCC unroll 2
      for (int k = 0; k < 2; k++) to[k] = __builtin_convertvector(words(nearest(smaller(larger(sums[k], -limit), limit))), Halves);
    }
  }
}

}  // namespace
