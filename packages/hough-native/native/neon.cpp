#include <arm_neon.h>

constexpr int kVectorBytes = 16;
#include "kernels.h"

namespace {
inline Words weighEven(Words pairs, int32_t weight) { return (Words)vmull_n_s16(vmovn_s32((int32x4_t)pairs), int16_t(weight)); }
inline Words weighOdd(Words pairs, int32_t weight) { return (Words)vmull_n_s16(vshrn_n_s32((int32x4_t)pairs, 16), int16_t(weight)); }
inline Words weighPairs(Words pairs, int32_t weights) { return weighEven(pairs, int16_t(weights)) + weighOdd(pairs, weights >> 16); }
inline bool any(Bytes mask) { return vmaxvq_u32((uint32x4_t)mask) != 0; }
}  // namespace

const Kernels kNeon = {runDirect, runFold, runMix, runTrace};
