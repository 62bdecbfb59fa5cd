// A stand-in for libcuda.so.1. NVIDIA's own header declares its functions, and it runs the kernels' CUDA dialect on the processor,
// with a fibre for each thread of a group. It refuses what the driver's documentation forbids, and tells at exit what was left.
//
// Variables set the machine: STAND_IN_CARDS, _MAJOR, _VERSION and _BYTES. It fails from launch _FAILS_AT on, and with _WRONG it skips a kernel.
#include <cuda.h>
#include <ucontext.h>

#include <algorithm>
#include <atomic>
#include <climits>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <functional>
#include <map>
#include <mutex>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#define __global__
#define __device__
#define __forceinline__ inline
#define __launch_bounds__(threads, groups)
#define __shared__ static thread_local
using std::max;
using std::min;
struct alignas(16) int4 { int x, y, z, w; };
struct alignas(16) uint4 { unsigned x, y, z, w; };
static thread_local struct { unsigned x; } threadIdx, blockIdx;
static thread_local ucontext_t scheduler, fibres[256];
static void __syncthreads() { swapcontext(&fibres[threadIdx.x], &scheduler); }
static int atomicExch(int* at, int value) { return std::swap(*at, value), value; }
static int atomicAdd(int* at, int value) { return atomicExch(at, *at + value); }
static int atomicMin(int* at, int value) { return atomicExch(at, min(*at, value)); }
static int atomicMax(int* at, int value) { return atomicExch(at, max(*at, value)); }
static long long __double_as_longlong(double x) {
  long long bits;
  return memcpy(&bits, &x, 8), bits;
}

#include "../../packages/hough-gpu/kernels/kernels.cu"

struct CUctx_st {};
struct CUmod_st { std::string ptx; };
struct CUstream_st { bool isBusy; };
// Gives what runs one thread, or nothing if a pointer is not the device's.
struct CUfunc_st { std::function<std::function<void()>(void**)> bind; };

static CUctx_st primary;
static thread_local CUcontext current;
static std::mutex lock;
static std::map<CUdeviceptr, size_t> allocations;
static std::atomic<long> retained, handles, launches, refusals;
static size_t allocated;

static long setting(const char* name, long usual) {
  const char* text = getenv((std::string("STAND_IN_") + name).c_str());
  return text ? atol(text) : usual;
}

static bool hasFailed() { return launches >= setting("FAILS_AT", LONG_MAX); }

static bool isAllocated(CUdeviceptr at, size_t bytes) {
  std::lock_guard<std::mutex> held(lock);
  auto after = allocations.upper_bound(at);
  return after != allocations.begin() && (--after, at + bytes <= after->first + after->second);
}

template <class T>
static bool isValid(T value) {
  if constexpr (std::is_pointer_v<T>) return isAllocated((CUdeviceptr)value, 1);
  return true;
}

template <class... Parameters, size_t... I>
static CUfunc_st wrap(void (*kernel)(Parameters...), std::index_sequence<I...>) {
  return {[kernel](void** all) -> std::function<void()> {
    const std::tuple<Parameters...> values{*(Parameters*)all[I]...};
    if (!(isValid(std::get<I>(values)) && ...)) return nullptr;
    return [=] { std::apply(kernel, values); };
  }};
}

template <class... Parameters>
static CUfunc_st wrap(void (*kernel)(Parameters...)) { return wrap(kernel, std::index_sequence_for<Parameters...>()); }

#define NAMED(name) {#name, wrap(name)}
static std::map<std::string, CUfunc_st> kernels = {
    NAMED(alignRows),    NAMED(mixRows),       NAMED(clearWords),     NAMED(linkRows),    NAMED(foldRows),     NAMED(rotateFolds), NAMED(sumPartials),
    NAMED(projectTracks), NAMED(chooseTracks), NAMED(offerTracks),    NAMED(offerDirect), NAMED(takeOffers),   NAMED(traceTracks), NAMED(traceEccentric),
    NAMED(beginClimb),   NAMED(stepClimbers),  NAMED(cutClimbers),    NAMED(scoreHops),   NAMED(scoreWaves),   NAMED(multiplyBasis)};

static thread_local std::function<void()> body;
static thread_local bool hasEnded[THREADS];

static void runFibre() { body(), hasEnded[threadIdx.x] = true; }

// False if some threads end while others wait at a barrier.
static bool runGroup() {
  constexpr size_t kStack = 1 << 15;
  static thread_local std::vector<char> stacks(THREADS * kStack);
  static thread_local bool isReady;
  for (int i = 0; i < THREADS; i++) {
    if (!isReady) getcontext(&fibres[i]);
    fibres[i].uc_stack = {&stacks[i * kStack], 0, kStack}, fibres[i].uc_link = &scheduler, hasEnded[i] = false;
    makecontext(&fibres[i], runFibre, 0);
  }
  isReady = true;
  for (long ended = 0; ended < THREADS; ended = std::count(hasEnded, hasEnded + THREADS, true)) {
    if (ended > 0) return false;
    for (threadIdx.x = 0; threadIdx.x < THREADS; threadIdx.x++) swapcontext(&scheduler, &fibres[threadIdx.x]);
  }
  return true;
}

static struct Report {
  ~Report() {
    fprintf(stderr, "stand-in: %ld launches, %ld refusals; left %zu buffers, %ld handles, %ld contexts\n", launches.load(), refusals.load(),
            allocations.size(), handles.load(), retained.load());
  }
} report;

#define NEEDS(condition, error) if (!(condition)) return error
#define NEEDS_CONTEXT NEEDS(current && retained > 0, CUDA_ERROR_INVALID_CONTEXT)
#define NEEDS_HEALTH NEEDS_CONTEXT; NEEDS(!hasFailed(), CUDA_ERROR_LAUNCH_FAILED)

CUresult cuInit(unsigned flags) {
  NEEDS(flags == 0, CUDA_ERROR_INVALID_VALUE);
  return setting("CARDS", 1) ? CUDA_SUCCESS : CUDA_ERROR_NO_DEVICE;
}
CUresult cuGetErrorName(CUresult error, const char** name) {
  static const std::map<CUresult, const char*> names = {{CUDA_ERROR_NO_DEVICE, "CUDA_ERROR_NO_DEVICE"},
                                                        {CUDA_ERROR_OUT_OF_MEMORY, "CUDA_ERROR_OUT_OF_MEMORY"},
                                                        {CUDA_ERROR_LAUNCH_FAILED, "CUDA_ERROR_LAUNCH_FAILED"}};
  *name = names.count(error) ? names.at(error) : nullptr;
  return *name ? CUDA_SUCCESS : CUDA_ERROR_INVALID_VALUE;
}
CUresult cuDriverGetVersion(int* version) { return *version = setting("VERSION", CUDA_VERSION), CUDA_SUCCESS; }
CUresult cuDeviceGetCount(int* count) { return *count = setting("CARDS", 1), CUDA_SUCCESS; }
// A handle is not its ordinal.
CUresult cuDeviceGet(CUdevice* device, int ordinal) { return *device = 40 + ordinal, CUDA_SUCCESS; }
CUresult cuDeviceGetName(char* name, int length, CUdevice) { return snprintf(name, length, "Stand-in"), CUDA_SUCCESS; }
CUresult cuDeviceTotalMem(size_t* bytes, CUdevice) { return *bytes = 1UL << 33, CUDA_SUCCESS; }
CUresult cuDeviceGetAttribute(int* value, CUdevice_attribute attribute, CUdevice device) {
  NEEDS(device >= 40, CUDA_ERROR_INVALID_DEVICE);
  if (attribute == CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MAJOR) return *value = setting("MAJOR", 8), CUDA_SUCCESS;
  return *value = 2, attribute == CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MINOR ? CUDA_SUCCESS : CUDA_ERROR_INVALID_VALUE;
}
CUresult cuDevicePrimaryCtxRetain(CUcontext* context, CUdevice device) {
  NEEDS(device == 40, CUDA_ERROR_INVALID_DEVICE);
  return retained++, *context = &primary, CUDA_SUCCESS;
}
CUresult cuDevicePrimaryCtxRelease(CUdevice) { return retained--, CUDA_SUCCESS; }
CUresult cuCtxSetCurrent(CUcontext context) { return current = context, context == &primary ? CUDA_SUCCESS : CUDA_ERROR_INVALID_CONTEXT; }
CUresult cuModuleLoadData(CUmodule* module, const void* image) {
  NEEDS_HEALTH;
  NEEDS(strstr((const char*)image, "\n.version 8.0\n"), CUDA_ERROR_INVALID_PTX);
  return handles++, *module = new CUmod_st{(const char*)image}, CUDA_SUCCESS;
}
CUresult cuModuleUnload(CUmodule module) {
  NEEDS_CONTEXT;
  return handles--, delete module, CUDA_SUCCESS;
}
CUresult cuModuleGetFunction(CUfunction* function, CUmodule module, const char* name) {
  NEEDS(module->ptx.find(std::string(".entry ") + name + "(") != std::string::npos && kernels.count(name), CUDA_ERROR_NOT_FOUND);
  return *function = &kernels.at(name), CUDA_SUCCESS;
}
CUresult cuStreamCreate(CUstream* stream, unsigned flags) {
  NEEDS_HEALTH;
  NEEDS(flags == CU_STREAM_NON_BLOCKING, CUDA_ERROR_INVALID_VALUE);
  return handles++, *stream = new CUstream_st{}, CUDA_SUCCESS;
}
CUresult cuStreamDestroy(CUstream stream) { return handles--, delete stream, CUDA_SUCCESS; }
CUresult cuStreamQuery(CUstream stream) {
  NEEDS_HEALTH;
  return std::exchange(stream->isBusy, false) ? CUDA_ERROR_NOT_READY : CUDA_SUCCESS;
}
CUresult cuStreamSynchronize(CUstream stream) {
  NEEDS_HEALTH;
  return stream->isBusy = false, CUDA_SUCCESS;
}
CUresult cuMemAlloc(CUdeviceptr* at, size_t bytes) {
  NEEDS_HEALTH;
  NEEDS(bytes > 0, CUDA_ERROR_INVALID_VALUE);
  std::lock_guard<std::mutex> held(lock);
  NEEDS(allocated + bytes <= size_t(setting("BYTES", LONG_MAX)), (refusals++, CUDA_ERROR_OUT_OF_MEMORY));
  // A card's memory is not cleared.
  *at = (CUdeviceptr)memset(aligned_alloc(256, bytes), 0xa5, bytes);
  return allocated += allocations[*at] = bytes, CUDA_SUCCESS;
}
CUresult cuMemFree(CUdeviceptr at) {
  NEEDS_CONTEXT;
  std::lock_guard<std::mutex> held(lock);
  NEEDS(allocations.count(at), CUDA_ERROR_INVALID_VALUE);
  return allocated -= allocations[at], allocations.erase(at), free((void*)at), CUDA_SUCCESS;
}
CUresult cuMemcpyHtoDAsync(CUdeviceptr to, const void* from, size_t bytes, CUstream) {
  NEEDS_HEALTH;
  NEEDS(isAllocated(to, bytes), CUDA_ERROR_INVALID_VALUE);
  return memcpy((void*)to, from, bytes), CUDA_SUCCESS;
}
CUresult cuMemcpyDtoHAsync(void* to, CUdeviceptr from, size_t bytes, CUstream) {
  NEEDS_HEALTH;
  NEEDS(isAllocated(from, bytes), CUDA_ERROR_INVALID_VALUE);
  return memcpy(to, (void*)from, bytes), CUDA_SUCCESS;
}
CUresult cuLaunchKernel(CUfunction function, unsigned gridX, unsigned gridY, unsigned gridZ, unsigned blockX, unsigned blockY, unsigned blockZ,
                        unsigned sharedBytes, CUstream stream, void** parameters, void** extra) {
  NEEDS_HEALTH;
  NEEDS(gridX > 0 && gridX <= INT_MAX && gridY * gridZ * blockY * blockZ == 1 && blockX == THREADS, CUDA_ERROR_INVALID_VALUE);
  NEEDS(!sharedBytes && parameters && !extra && (body = function->bind(parameters)), CUDA_ERROR_INVALID_VALUE);
  launches++, stream->isBusy = true;
  if (setting("WRONG", 0) && function == &kernels.at("scoreWaves")) return CUDA_SUCCESS;
  // Groups may run in any order.
  for (blockIdx.x = gridX; blockIdx.x-- > 0;) NEEDS(runGroup(), CUDA_ERROR_LAUNCH_FAILED);
  return CUDA_SUCCESS;
}
