#include <immintrin.h>

constexpr int kVectorBytes = 64;
#include "kernels.h"

namespace {
inline Words weighPairs(Words pairs, int32_t weights) { return (Words)_mm512_madd_epi16((__m512i)pairs, _mm512_set1_epi32(weights)); }
inline Words weighEven(Words pairs, int32_t weight) { return weighPairs(pairs, weight); }
inline Words weighOdd(Words pairs, int32_t weight) { return weighPairs(pairs, weight << 16); }
inline bool any(Bytes mask) { return _mm512_movepi8_mask((__m512i)mask) != 0; }
}  // namespace

const Kernels kAvx512 = {runDirect, runFold, runMix, runTrace};
