// Plans of the kernels that read cells. cells.ts in @skyhough/hough documents each field; read_cell_plans.h has checked them all.
#pragma once
#include <cstddef>
#include <cstdint>

constexpr int kRowFields = 7, kTrackFields = 7;

struct MixPlan {
  const int32_t* cells;
  int width, limit, pieces, termCount;
  const int32_t *pieceEnds, *powerEnds, *terms;
  const float* scales;
  int16_t* into;
};

struct TracePlan {
  const int32_t* cells;
  int stride, hop, runCount, originBlock, oversampling, harmonics, trackCount;
  // The most blocks and rows in a run.
  int mostBlocks, mostRows;
  float originCell;
  const int32_t *runs, *rowEnds;
  const float *path, *rows;
  const double* tracks;
  float* totals;
};
