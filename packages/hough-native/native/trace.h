// The kernel that sums single tracks, one in each lane. Its plain twin is trace.ts of @skyhough/hough.
// All tracks go through one run before the next, so that the run's cells stay in the cache.
#pragma once
#include "cell_plans.h"
#include "vectors.h"

namespace {

inline Floats wrapped(Floats turns) { return turns - nearest(turns); }
inline Floats sine(Floats x) {
  const Floats y = x * x;
  return ((((32.768902f * y - 74.470978f) * y + 81.365501f) * y - 41.331123f) * y + 6.2830539f) * x;
}
inline Floats cosine(Floats x) {
  const Floats y = x * x;
  return ((((-21.071106f * y + 58.790493f) * y - 85.271622f) * y + 64.928658f) * y - 19.738981f) * y + 0.99999923f;
}

// One vector of tracks over one run, and what the steps hand on. Rows count from the run's first.
struct Walk {
  int firstBlock, blocks, firstRow, rowCount;
  Floats* track;
  Floats *cells, *turns, *slopes, *waves;  // For each block.
  Floats *real, *imaginary, *gains;        // For each row.
  Words* picked;
  Floats* segments;  // Five for each, with an empty one before and after.
};

struct Direction {
  Floats x, y, z;
  Floats along(const float* vector) const { return x * vector[0] + y * vector[1] + z * vector[2]; }
};

// Each loop is short, so that the processor overlaps the long chains of neighbouring blocks.
template <int kHarmonics>
inline void findPoints(const TracePlan& plan, const Walk& walk) {
  const int harmonics = kHarmonics < 0 ? plan.harmonics : kHarmonics;
  const Floats* __restrict track = walk.track;
  Floats *__restrict cells = walk.cells, *__restrict turns = walk.turns, *__restrict slopes = walk.slopes, *__restrict waves = walk.waves;
  const Direction n = {track[2], track[3], track[4]};
  const float* path = plan.path + 6 * size_t(walk.firstBlock);
  const int blocks = walk.blocks, firstTime = walk.firstBlock - plan.originBlock;
  for (int i = 0; i < blocks; i++) {
    const Floats delay = n.along(path + 6 * i);
    turns[i] = wrapped(track[5] + track[6] * (float(i) + delay));
    cells[i] = track[0] + track[1] * (float(firstTime + i) + delay);
  }
  for (int i = 0; harmonics && i < blocks; i++) waves[2 * harmonics * i] = cosine(turns[i]), waves[2 * harmonics * i + 1] = sine(turns[i]);
  const float originCell = plan.originCell, perCells = 0.5f / plan.oversampling;
  Floats lastCell = {}, phase = {};
  for (int i = 0; i < blocks; i++, waves += 2 * harmonics) {
    Floats cos = {}, sin = {}, orbit = {}, slope = {};
#pragma GCC unroll 3
    for (int h = 0; h < harmonics; h++) {
      if (h) waves[2 * h] = cos * waves[0] - sin * waves[1], waves[2 * h + 1] = sin * waves[0] + cos * waves[1];
      cos = waves[2 * h], sin = waves[2 * h + 1];
      const Floats c = track[kTrackFields + 2 * h], s = track[kTrackFields + 2 * h + 1];
      orbit += c * cos + s * sin;
      slope += float(h + 1) * 6.2831855f * (s * cos - c * sin);
    }
    const Floats doppler = n.along(path + 6 * i + 3);
    const Floats cell = cells[i] + (originCell + cells[i]) * (doppler + orbit + doppler * orbit);
    turns[i] = phase = wrapped(phase + (lastCell + cell) * perCells);
    cells[i] = lastCell = cell, slopes[i] = slope;
  }
}

inline void takeSamples(const TracePlan& plan, const Walk& walk) {
  const Direction n = {walk.track[2], walk.track[3], walk.track[4]};
  const Floats lastColumn = Floats{} + float(plan.stride - 1);
  const float* rows = plan.rows + kRowFields * size_t(walk.firstRow);
  const int32_t* rowEnds = plan.rowEnds + walk.firstBlock;
  Floats *__restrict real = walk.real, *__restrict imaginary = walk.imaginary, *__restrict gains = walk.gains;
  Words* __restrict picked = walk.picked;
  const int rowCount = walk.rowCount, stride = plan.stride, mask = plan.oversampling - 1;
  const float perCell = 1.0f / plan.oversampling;
  for (int i = 0, row = 0; i < walk.blocks; i++) {
    const float lead = float((walk.firstBlock + i) & mask) * perCell;
    for (const int end = rowEnds[i] - walk.firstRow; row < end; row++) {
      const Floats column = smaller(larger(nearest(walk.cells[i] + rows[kRowFields * row]), Floats{}), lastColumn);
      picked[row] = words(column);
      real[row] = wrapped(column * lead - walk.turns[i] - n.along(rows + kRowFields * row + 1));
    }
  }
  const int32_t* cells = plan.cells + size_t(walk.firstRow) * stride;
  typedef int32_t Word __attribute__((may_alias));
  for (int row = 0; row < rowCount; row++, cells += stride) {
    Word* lanes = reinterpret_cast<Word*>(picked + row);
#pragma GCC unroll 16
    for (int lane = 0; lane < kLanes<float>; lane++) {
      int32_t cell = cells[uint32_t(lanes[lane])];
      // Plain stores are faster here than the inserts that the compiler would gather them into.
      asm("" : "+r"(cell));
      *const_cast<volatile Word*>(lanes + lane) = cell;
    }
  }
  for (int row = 0; row < rowCount; row++) {
    const Words cell = picked[row];
    const Floats x = floats((cell << 16) >> 16), y = floats(cell >> 16), cos = cosine(real[row]), sin = sine(real[row]);
    real[row] = x * cos - y * sin, imaginary[row] = x * sin + y * cos;
    gains[row] = floats((cell & 15) | ((cell >> 12) & 240));
  }
}

// Fills `segments`, and gives their power less its mean.
inline Floats sumSegments(const TracePlan& plan, const Walk& walk) {
  const float* rows = plan.rows + kRowFields * size_t(walk.firstRow);
  Floats* __restrict segment = walk.segments;
  Floats last[5] = {}, total = {};
  for (int i = plan.hop, row = 0; i <= walk.blocks; i += plan.hop, segment += 5) {
    Floats own[5] = {};
    for (const int end = plan.rowEnds[walk.firstBlock + i - 1] - walk.firstRow; row < end; row++) {
      const float* weights = rows + kRowFields * row + 4;
      own[0] += weights[0] * walk.real[row], own[1] += weights[0] * walk.imaginary[row];
      own[2] += weights[1] * walk.real[row], own[3] += weights[1] * walk.imaginary[row];
      own[4] += weights[2] * walk.gains[row];
    }
#pragma GCC unroll 5
    for (int k = 0; k < 5; k++) segment[k] = i > plan.hop ? last[k] + own[k] : Floats{}, last[k] = own[k];
    total += (segment[0] * segment[0] + segment[1] * segment[1]) + (segment[2] * segment[2] + segment[3] * segment[3]) - segment[4];
  }
  clear(segment, 5);
  return total;
}

template <int kHarmonics>
inline void addSlopes(const TracePlan& plan, const Walk& walk, Floats* __restrict totals) {
  const int harmonics = kHarmonics < 0 ? plan.harmonics : kHarmonics, hop = plan.hop, blocks = walk.blocks;
  const float *rows = plan.rows + kRowFields * size_t(walk.firstRow), perCells = -0.5f / plan.oversampling;
  const int32_t* rowEnds = plan.rowEnds + walk.firstBlock;
  const Floats carrier = plan.originCell + walk.track[0], *segment = walk.segments;
  Floats sums[kTrackFields] = {}, pulled = {}, *__restrict byShifts = walk.cells;
  for (int i = 0, row = 0; i < blocks; segment += 5) {
    const Floats both[] = {segment[0] + segment[5], segment[1] + segment[6], segment[2] + segment[7], segment[3] + segment[8]};
    for (const int endBlock = i + hop; i < endBlock; i++) {
      const Floats before = pulled;
      for (const int end = rowEnds[i] - walk.firstRow; row < end; row++) {
        const float* own = rows + kRowFields * row;
        const Floats pull = (own[4] * both[0] + own[5] * both[2]) * walk.imaginary[row] - (own[4] * both[1] + own[5] * both[3]) * walk.real[row];
        pulled += pull;
        sums[2] += pull * own[1], sums[3] += pull * own[2], sums[4] += pull * own[3];
      }
      const float time = float(walk.firstBlock + i - plan.originBlock), *path = plan.path + 6 * size_t(walk.firstBlock + i);
      const Floats byCell = (before + pulled) * perCells, byShift = byCell * carrier;
      const Floats byTurns = byShift * walk.slopes[i], byDelay = byTurns * walk.track[6];
      sums[0] += byCell, sums[1] += byCell * time, sums[5] += byTurns, sums[6] += byTurns * time;
#pragma GCC unroll 3
      for (int k = 0; k < 3; k++) sums[2 + k] += byShift * path[3 + k] + byDelay * path[k];
      byShifts[i] = byShift;
    }
  }
#pragma GCC unroll 7
  for (int k = 0; k < kTrackFields; k++) totals[k] += sums[k];
  for (int k = 0; k < 2 * harmonics; k += 2) {
    Floats byCos = {}, bySin = {};
    for (int i = 0; i < blocks; i++)
      byCos += byShifts[i] * walk.waves[2 * harmonics * i + k], bySin += byShifts[i] * walk.waves[2 * harmonics * i + k + 1];
    totals[kTrackFields + k] += byCos, totals[kTrackFields + k + 1] += bySin;
  }
}

template <int kHarmonics>
void walkRun(const TracePlan& plan, const Walk& walk, Floats* totals) {
  findPoints<kHarmonics>(plan, walk);
  takeSamples(plan, walk);
  totals[kTrackFields + 2 * plan.harmonics] += sumSegments(plan, walk);
  addSlopes<kHarmonics>(plan, walk, totals);
}

// The last vector is filled with copies of the last track.
inline const double* trackIn(const TracePlan& plan, int vector, int lane) {
  const int index = smaller(vector * kLanes<float> + lane, plan.trackCount - 1);
  return plan.tracks + size_t(index) * (kTrackFields + 2 * plan.harmonics);
}

void runTrace(const TracePlan& plan, Host& host) {
  const size_t fields = kTrackFields + 2 * plan.harmonics, blocks = plan.mostBlocks, rows = plan.mostRows;
  const int vectors = (plan.trackCount + kLanes<float> - 1) / kLanes<float>;
  Floats* next = buffer<Floats>(host, Host::kScratch, vectors * (2 * fields + 1) + blocks * (fields + 1) + 4 * rows + 5);
  const auto take = [&next](size_t count) { return (next += count) - count; };
  Floats *tracks = take(vectors * fields), *totals = take(vectors * (fields + 1));
  Walk walk;
  walk.cells = take(blocks), walk.turns = take(blocks), walk.slopes = take(blocks), walk.waves = take(2 * plan.harmonics * blocks);
  walk.real = take(rows), walk.imaginary = take(rows), walk.gains = take(rows), walk.picked = reinterpret_cast<Words*>(take(rows));
  walk.segments = take(5 * blocks + 5);
  clear(totals, vectors * (fields + 1));
  for (int vector = 0; vector < vectors; vector++)
    for (size_t field = 0; field < fields; field++)
      for (int lane = 0; lane < kLanes<float>; lane++) tracks[vector * fields + field][lane] = float(trackIn(plan, vector, lane)[field]);

  const auto walker = plan.harmonics == 0 ? walkRun<0> : plan.harmonics == 1 ? walkRun<1> : plan.harmonics == 2 ? walkRun<2> : walkRun<-1>;
  for (int run = 0; run < plan.runCount; run++) {
    walk.firstBlock = plan.runs[2 * run], walk.blocks = plan.hop * plan.runs[2 * run + 1];
    walk.firstRow = walk.firstBlock ? plan.rowEnds[walk.firstBlock - 1] : 0;
    walk.rowCount = plan.rowEnds[walk.firstBlock + walk.blocks - 1] - walk.firstRow;
    for (int vector = 0; vector < vectors; vector++) {
      walk.track = tracks + vector * fields;
      for (int lane = 0; lane < kLanes<float>; lane++) {
        const double *exact = trackIn(plan, vector, lane), turns = exact[5] + exact[6] * (walk.firstBlock - plan.originBlock);
        walk.track[5][lane] = float(turns - __builtin_floor(turns));
      }
      walker(plan, walk, totals + vector * (fields + 1));
    }
  }
  for (size_t index = 0; index < size_t(plan.trackCount); index++)
    for (size_t k = 0; k <= fields; k++)
      plan.totals[index * (fields + 1) + k] = totals[index / kLanes<float> * (fields + 1) + k][index % kLanes<float>];
}

}  // namespace
