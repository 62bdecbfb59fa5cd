// What differs between CUDA and OpenCL. The other files are in the C that both take.
// No multiplication may be fused with an addition: the results are those of the plain twins in TypeScript, bit for bit.

// Every kernel runs in groups of so many threads. A warp is only a way to share out work, so any real width serves.
#define THREADS 256
#define LANES 32
#define WARPS (THREADS / LANES)

#ifdef __OPENCL_VERSION__
#pragma OPENCL EXTENSION cl_khr_fp64 : enable
#pragma OPENCL FP_CONTRACT OFF
#define KERNEL __kernel __attribute__((reqd_work_group_size(THREADS, 1, 1))) void
#define DEVICE static inline __attribute__((always_inline))
#define GLOBAL __global
#define LOCAL __local
#define SHARED __local
#define THREAD ((int)get_local_id(0))
#define GROUP ((int)get_group_id(0))
#define BARRIER barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE)
#define atomicAdd atomic_add
#define atomicMin atomic_min
#define atomicMax atomic_max
#define atomicExch atomic_xchg
#define bitsOf as_ulong
#else
typedef unsigned short ushort;
typedef unsigned int uint;
typedef unsigned long ulong;
#define KERNEL extern "C" __global__ void __launch_bounds__(THREADS, 2)
#define DEVICE static __device__ __forceinline__
#define GLOBAL
#define LOCAL
#define SHARED __shared__
#define THREAD ((int)threadIdx.x)
#define GROUP ((int)blockIdx.x)
#define BARRIER __syncthreads()
#define bitsOf(x) ((ulong)__double_as_longlong(x))
#endif

// A buffer that a kernel only reads, and one that it may write.
#define READ(T) GLOBAL const T* __restrict
#define WRITE(T) GLOBAL T*
#define UNROLL _Pragma("unroll")
#define LANE (THREAD % LANES)
#define WARP (THREAD / LANES)
// A thread's and a warp's place in the whole launch.
#define EACH_THREAD ((long)GROUP * THREADS + THREAD)
#define EACH_WARP (GROUP * WARPS + WARP)
