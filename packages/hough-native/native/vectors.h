// Vectors of any length. An instruction set's source defines kVectorBytes, includes the kernels, and defines the four functions
// that are only declared here.
#pragma once
#include "plan.h"

namespace {

template <class T>
struct VectorOf {
  typedef T Type __attribute__((vector_size(kVectorBytes), aligned(2), may_alias));
};
template <class T>
using Vector = typename VectorOf<T>::Type;
template <class T>
constexpr int kLanes = kVectorBytes / sizeof(T);
using Words = VectorOf<int32_t>::Type;
using Floats = VectorOf<float>::Type;
using Bytes = VectorOf<int8_t>::Type;

// `pairs` holds two 16-bit cells in each word, and `weights` two weights. It gives the sum of their products.
inline Words weighPairs(Words pairs, int32_t weights);
// These give a weight of 0 or more times the even cell, and times the odd one.
inline Words weighEven(Words pairs, int32_t weight);
inline Words weighOdd(Words pairs, int32_t weight);
// Whether any lane of a comparison's result is set.
inline bool any(Bytes mask);

template <class T>
inline Vector<T> load(const T* from) {
  return *reinterpret_cast<const Vector<T>*>(from);
}
template <class T>
inline void store(T* to, Vector<T> value) {
  *reinterpret_cast<Vector<T>*>(to) = value;
}
template <class V>
inline V larger(V a, V b) {
  return a > b ? a : b;
}
template <class V>
inline V smaller(V a, V b) {
  return a < b ? a : b;
}
inline Floats floats(Words whole) { return __builtin_convertvector(whole, Floats); }
inline Words words(Floats whole) { return __builtin_convertvector(whole, Words); }
// Adding 1.5 × 2²³ leaves no bits for a fraction.
inline Floats nearest(Floats x) { return (x + 12582912.0f) - 12582912.0f; }
template <class T>
inline T* buffer(Host& host, Host::Buffer which, size_t count) {
  return static_cast<T*>(host.buffer(which, count * sizeof(T)));
}
template <class T>
inline void clear(T* to, size_t count) {
  __builtin_memset(to, 0, count * sizeof(T));
}

}  // namespace
