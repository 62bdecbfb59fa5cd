// No intrinsics: the compiler maps these vectors to whatever every processor of its target has.
constexpr int kVectorBytes = 16;
#include "kernels.h"

namespace {
inline Words weighEven(Words pairs, int32_t weight) { return weighOdd(pairs << 16, weight); }
inline Words weighOdd(Words pairs, int32_t weight) { return (pairs >> 16) * weight; }
inline Words weighPairs(Words pairs, int32_t weights) { return weighEven(pairs, int16_t(weights)) + weighOdd(pairs, weights >> 16); }
inline bool any(Bytes mask) {
  const auto halves = (VectorOf<int64_t>::Type)mask;
  return (halves[0] | halves[1]) != 0;
}
}  // namespace

const Kernels kPortable = {runDirect, runFold, runMix, runTrace};
