// The Node-API surface: instructionSets, runDirect, runFold, mix, trace and release. Each thread has a workspace of its own.
#include <node_api.h>

#include <string>
#include <vector>

#include "host.h"
#include "read_cell_plans.h"
#include "read_plan.h"

namespace {

struct InstructionSet {
  const char* name;
  const Kernels* kernels;
};

// Those that this processor has, fastest first.
std::vector<InstructionSet> instructionSets() {
  std::vector<InstructionSet> sets;
#if defined(__x86_64__)
  if (__builtin_cpu_supports("avx512bw")) sets.push_back({"avx512", &kAvx512});
  if (__builtin_cpu_supports("avx2")) sets.push_back({"avx2", &kAvx2});
#elif defined(__aarch64__)
  sets.push_back({"neon", &kNeon});
#endif
  sets.push_back({"portable", &kPortable});
  return sets;
}

Workspace& workspaceOf(napi_env env) {
  void* workspace = nullptr;
  napi_get_instance_data(env, &workspace);
  return *static_cast<Workspace*>(workspace);
}

const Kernels& kernelsNamed(napi_env env, napi_value text) {
  char name[16] = "";
  napi_get_value_string_utf8(env, text, name, sizeof name, nullptr);
  for (const InstructionSet& set : instructionSets())
    if (std::string(name) == set.name) return *set.kernels;
  throw std::range_error("This processor has no such instruction set.");
}

template <class Pick>
void setColumn(napi_env env, napi_value object, const char* name, const std::vector<Workspace::Sum>& best, Pick pick) {
  void* data = nullptr;
  napi_value buffer, column;
  if (napi_create_arraybuffer(env, best.size() * sizeof(double), &data, &buffer) != napi_ok) throw std::bad_alloc();
  std::transform(best.begin(), best.end(), static_cast<double*>(data), pick);
  napi_create_typedarray(env, napi_float64_array, best.size(), buffer, 0, &column);
  napi_set_named_property(env, object, name, column);
}

// Calls `body` with the kernels that the first argument names, and the others. Its exceptions become JavaScript's.
template <class Body>
napi_value called(napi_env env, napi_callback_info info, Body body) {
  size_t count = 4;
  napi_value arguments[4];
  napi_get_cb_info(env, info, &count, arguments, nullptr, nullptr);
  try {
    return body(kernelsNamed(env, arguments[0]), Object(env, arguments[1]), Object(env, arguments[2]), Object(env, arguments[3]));
  } catch (const std::bad_alloc&) {
    napi_throw_error(env, nullptr, "The native engine ran out of memory. Use fewer threads.");
  } catch (const std::exception& error) {
    napi_throw_range_error(env, nullptr, error.what());
  }
  return nullptr;
}

// (instruction set, rows, plan) → { sums, indices }
template <bool kFold>
napi_value run(napi_env env, napi_callback_info info) {
  return called(env, info, [env](const Kernels& kernels, Object rows, Object plan, Object) {
    Workspace& workspace = workspaceOf(env);
    workspace.begin(plan.integer("keep", 1, INT32_MAX), plan.number("floor"));
    if (kFold) kernels.fold(readFoldPlan(rows, plan), workspace);
    else kernels.direct(readDirectPlan(rows, plan), workspace);

    const auto& best = workspace.end();
    napi_value result;
    napi_create_object(env, &result);
    setColumn(env, result, "sums", best, [](const Workspace::Sum& each) { return double(each.sum); });
    setColumn(env, result, "indices", best, [](const Workspace::Sum& each) { return double(each.index); });
    return result;
  });
}

// (instruction set, table, plan, { into } or { totals })
template <bool kTrace>
napi_value runOnCells(napi_env env, napi_callback_info info) {
  return called(env, info, [env](const Kernels& kernels, Object table, Object plan, Object output) -> napi_value {
    if (kTrace) kernels.trace(readTracePlan(table, plan, output), workspaceOf(env));
    else kernels.mix(readMixPlan(table, plan, output), workspaceOf(env));
    return nullptr;
  });
}

napi_value release(napi_env env, napi_callback_info) {
  workspaceOf(env).release();
  return nullptr;
}

}  // namespace

NAPI_MODULE_INIT() {
  napi_set_instance_data(env, new Workspace, [](napi_env, void* data, void*) { delete static_cast<Workspace*>(data); }, nullptr);
  napi_value names;
  napi_create_array(env, &names);
  uint32_t index = 0;
  for (const InstructionSet& set : instructionSets()) {
    napi_value name;
    napi_create_string_utf8(env, set.name, NAPI_AUTO_LENGTH, &name);
    napi_set_element(env, names, index++, name);
  }
  const napi_property_descriptor properties[] = {
      {"instructionSets", nullptr, nullptr, nullptr, nullptr, names, napi_enumerable, nullptr},
      {"runDirect", nullptr, run<false>, nullptr, nullptr, nullptr, napi_enumerable, nullptr},
      {"runFold", nullptr, run<true>, nullptr, nullptr, nullptr, napi_enumerable, nullptr},
      {"mix", nullptr, runOnCells<false>, nullptr, nullptr, nullptr, napi_enumerable, nullptr},
      {"trace", nullptr, runOnCells<true>, nullptr, nullptr, nullptr, napi_enumerable, nullptr},
      {"release", nullptr, release, nullptr, nullptr, nullptr, napi_enumerable, nullptr},
  };
  napi_define_properties(env, exports, 6, properties);
  return exports;
}
