// Plans as the kernels see them. engine.ts in @skyhough/hough documents each field; addon.cpp has checked them all.
#pragma once
#include <cstddef>
#include <cstdint>

#include "cell_plans.h"

constexpr int kWidthMultiple = 32;

struct Rows {
  const int16_t* cells;
  size_t stride;
  int count;
  const int32_t* weights;
};

struct DirectPlan {
  Rows rows;
  int columns, tracks;
  const int32_t* starts;
};

struct FoldPlan {
  Rows rows;
  int columns, shift;
  const int32_t* halfStarts;
  const double* timesS;

  int phases, width, stretches, groups;
  const int32_t *stretchEnds, *groupEnds, *rotations;
  const double* turnsPerS;

  int sectors, partialWidth, partials;
  const int32_t *partialOffsets, *shapeOffsets, *trackShapes, *periodEnds;
};

// What the kernels need from the rest of the addon. It is virtual so that no standard-library code is compiled with
// their instruction sets: the linker could choose that copy for a processor that lacks them.
class Host {
 public:
  enum Buffer { kBuckets, kStretches, kFold, kPartials, kOffsets, kScratch, kBuffers };

  // The lowest sum that is worth offering.
  int32_t bar;
  virtual void offer(int32_t sum, int64_t index) = 0;
  // At least `bytes`, aligned for any vector, with any contents.
  virtual void* buffer(Buffer which, size_t bytes) = 0;

 protected:
  ~Host() = default;
};

struct Kernels {
  void (*direct)(const DirectPlan&, Host&);
  void (*fold)(const FoldPlan&, Host&);
  void (*mix)(const MixPlan&, Host&);
  void (*trace)(const TracePlan&, Host&);
};

extern const Kernels kAvx512, kAvx2, kNeon, kPortable;
