// Reads the plans of cell_plans.h from JavaScript, and checks every length and offset in them.
#pragma once
#include "cell_plans.h"
#include "read_plan.h"

inline const float* readFloats(const Object& from, const char* name, int64_t size) {
  const auto values = from.array<float>(name, napi_float32_array);
  demand(values.size == size, std::string(name) + " has the wrong length");
  return values.data;
}

// `output` has the array `into`.
inline MixPlan readMixPlan(const Object& table, const Object& from, const Object& output) {
  MixPlan plan;
  const auto cells = table.array<int32_t>("cells", napi_int32_array), terms = from.array<int32_t>("terms", napi_int32_array);
  plan.width = readWidth(from, "width");
  plan.limit = from.integer("limit", 0, INT16_MAX);
  demand(terms.size % 4 == 0, "terms has the wrong length");
  bool inside = true;
  for (int at = 0; at < terms.size; at += 4) inside &= terms.data[at] >= 0 && terms.data[at] <= cells.size - plan.width;
  demand(inside, "a term leaves the cells");
  const auto powerEnds = from.ends("powerEnds", terms.size / 4), pieceEnds = from.ends("pieceEnds", powerEnds.size);
  const auto into = output.array<int16_t>("into", napi_int16_array);
  demand(into.size == int64_t(pieceEnds.size) * plan.width, "the pieces do not fill their array");
  plan.cells = cells.data, plan.terms = terms.data, plan.termCount = terms.size / 4;
  plan.powerEnds = powerEnds.data, plan.pieceEnds = pieceEnds.data, plan.pieces = pieceEnds.size;
  plan.scales = readFloats(from, "scales", 2 * int64_t(powerEnds.size));
  plan.into = const_cast<int16_t*>(into.data);
  return plan;
}

inline void readRuns(const Object& from, int blocks, TracePlan& plan) {
  const auto runs = from.integers("runs", 0, blocks, 2);
  plan.runs = runs.data, plan.runCount = runs.size / 2, plan.mostBlocks = plan.mostRows = 0;
  for (int at = 0; at < runs.size; at += 2) {
    const int64_t first = runs.data[at], end = first + int64_t(plan.hop) * runs.data[at + 1];
    if (first >= end || end > blocks) demand(false, "a run is empty, or leaves the blocks");
    plan.mostBlocks = std::max(plan.mostBlocks, int(end - first));
    plan.mostRows = std::max(plan.mostRows, plan.rowEnds[end - 1] - (first ? plan.rowEnds[first - 1] : 0));
  }
}

// `output` has the array `totals`, of zeros.
inline TracePlan readTracePlan(const Object& table, const Object& from, const Object& output) {
  TracePlan plan;
  const auto cells = table.array<int32_t>("cells", napi_int32_array), rowEnds = from.ends("rowEnds", -1);
  plan.cells = cells.data, plan.rowEnds = rowEnds.data;
  plan.stride = table.integer("stride", 1, 1 << 22);
  demand(int64_t(rowEnds.last()) * plan.stride <= cells.size, "there are more rows than the table has");
  plan.hop = from.integer("hop", 1, rowEnds.size);
  plan.originBlock = from.integer("originBlock", -(1 << 23), 1 << 23);
  plan.originCell = float(from.number("originCell"));
  plan.oversampling = from.integer("oversampling", 1, 1 << 16);
  plan.harmonics = from.integer("harmonics", 0, 1 << 10);
  plan.path = readFloats(from, "path", 6 * int64_t(rowEnds.size));
  plan.rows = readFloats(from, "rows", kRowFields * int64_t(rowEnds.last()));
  readRuns(from, rowEnds.size, plan);
  const int fields = kTrackFields + 2 * plan.harmonics;
  const auto tracks = from.array<double>("tracks", napi_float64_array);
  demand(tracks.size % fields == 0, "tracks has the wrong length");
  plan.tracks = tracks.data, plan.trackCount = tracks.size / fields;
  plan.totals = const_cast<float*>(readFloats(output, "totals", int64_t(plan.trackCount) * (fields + 1)));
  return plan;
}
