// Runs one plan through the kernels named by -DKERNELS, with no Node.js. Standard input holds tables, each as its size in
// bytes and then its contents, in the order of emulated.test.ts. It prints the best sums and their indices; or, given the
// argument mix or trace, writes that kernel's bytes.
#include <cstdio>
#include <deque>
#include <vector>

#include "../../native/host.h"

template <class T>
const T* next() {
  static std::deque<std::vector<T>> tables;
  int32_t bytes = 0;
  if (std::fread(&bytes, sizeof bytes, 1, stdin) != 1) std::abort();
  auto& table = tables.emplace_back(bytes / sizeof(T));
  if (std::fread(table.data(), 1, bytes, stdin) != size_t(bytes)) std::abort();
  return table.data();
}

int main(int count, char** arguments) {
  const double* numbers = next<double>();
  const auto integer = [&] { return int(*numbers++); };
  Workspace workspace;
  if (count > 1) {
    std::vector<char> output(integer());
    if (arguments[1][0] == 'm')
      KERNELS.mix({next<int32_t>(), integer(), integer(), integer(), integer(), next<int32_t>(), next<int32_t>(), next<int32_t>(), next<float>(),
                   reinterpret_cast<int16_t*>(output.data())},
                  workspace);
    else
      KERNELS.trace({next<int32_t>(), integer(), integer(), integer(), integer(), integer(), integer(), integer(), integer(), integer(),
                     float(*numbers++), next<int32_t>(), next<int32_t>(), next<float>(), next<float>(), next<double>(),
                     reinterpret_cast<float*>(output.data())},
                    workspace);
    return std::fwrite(output.data(), 1, output.size(), stdout) != output.size();
  }
  const int keep = integer();
  workspace.begin(keep, *numbers++);
  const Rows rows = {next<int16_t>(), size_t(integer()), integer(), next<int32_t>()};
  const int columns = integer(), directTracks = integer();
  if (directTracks > 0) {
    KERNELS.direct({rows, columns, directTracks, next<int32_t>()}, workspace);
  } else {
    KERNELS.fold({rows, columns, integer(), next<int32_t>(), next<double>(),
                  integer(), integer(), integer(), integer(), next<int32_t>(), next<int32_t>(), next<int32_t>(), next<double>(),
                  integer(), integer(), integer(), next<int32_t>(), next<int32_t>(), next<int32_t>(), next<int32_t>()},
                 workspace);
  }
  for (const auto& best : workspace.end()) std::printf("%d %lld\n", best.sum, static_cast<long long>(best.index));
}
