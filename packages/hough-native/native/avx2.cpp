#include <immintrin.h>

constexpr int kVectorBytes = 32;
#include "kernels.h"

namespace {
inline Words weighPairs(Words pairs, int32_t weights) { return (Words)_mm256_madd_epi16((__m256i)pairs, _mm256_set1_epi32(weights)); }
inline Words weighEven(Words pairs, int32_t weight) { return weighPairs(pairs, weight); }
inline Words weighOdd(Words pairs, int32_t weight) { return weighPairs(pairs, weight << 16); }
inline bool any(Bytes mask) { return _mm256_movemask_epi8((__m256i)mask) != 0; }
}  // namespace

const Kernels kAvx2 = {runDirect, runFold, runMix, runTrace};
