/** OpenCL 1.2. The driver compiles the kernels' source. */
import {
  argumentPacker,
  type Device,
  kernelText,
  libraryOf,
  NoDevice,
  OutOfMemory,
  type Queue,
  THREADS,
  textIn,
  written,
} from "./driver.js";

const INFO = "uint32_t what, size_t bytes, void *into, void *bytesUsed";
const COPY = "uintptr_t queue, uintptr_t buffer, uint32_t blocks, size_t offset, size_t bytes, void *host";
const EVENTS = "uint32_t waits, void *waitList, void *event";
/** Those that give a status. Handles are pointers. */
const PROTOTYPES = {
  clGetPlatformIDs: "uint32_t room, void *platforms, void *count",
  clGetDeviceIDs: "uintptr_t platform, uint64_t type, uint32_t room, void *devices, void *count",
  clGetDeviceInfo: `uintptr_t device, ${INFO}`,
  clBuildProgram: "uintptr_t program, uint32_t count, void *devices, const char *options, void *notify, void *data",
  clGetProgramBuildInfo: `uintptr_t program, uintptr_t device, ${INFO}`,
  clSetKernelArg: "uintptr_t kernel, uint32_t index, size_t bytes, void *value",
  clEnqueueNDRangeKernel: `uintptr_t queue, uintptr_t kernel, uint32_t axes, void *offset, void *all, void *group, ${EVENTS}`,
  clEnqueueWriteBuffer: `${COPY}, ${EVENTS}`,
  clEnqueueReadBuffer: `${COPY}, ${EVENTS}`,
  clEnqueueMarkerWithWaitList: `uintptr_t queue, ${EVENTS}`,
  clGetEventInfo: `uintptr_t event, ${INFO}`,
  ...({ clFlush: "uintptr_t queue", clFinish: "uintptr_t queue", clReleaseCommandQueue: "uintptr_t queue" } as const),
  ...({
    clReleaseEvent: "uintptr_t event",
    clReleaseMemObject: "uintptr_t buffer",
    clReleaseKernel: "uintptr_t kernel",
  } as const),
  ...({ clReleaseProgram: "uintptr_t program", clReleaseContext: "uintptr_t context" } as const),
};
/** Those that give a handle, and write their status to one more argument. */
const MAKERS = {
  clCreateContext: "void *properties, uint32_t count, void *devices, void *notify, void *data",
  clCreateCommandQueue: "uintptr_t context, uintptr_t device, uint64_t properties",
  clCreateProgramWithSource: "uintptr_t context, uint32_t count, const char **texts, void *lengths",
  clCreateKernel: "uintptr_t program, const char *name",
  clCreateBuffer: "uintptr_t context, uint64_t flags, size_t bytes, void *host",
};
const DEVICE = {
  type: 0x1000,
  threads: 0x1004,
  largest: 0x1010,
  floats: 0x101b,
  bytes: 0x101f,
  name: 0x102b,
  doubles: 0x1032,
};
const [ALL_TYPES, GPU_TYPE, KEEPS_DENORMALS, READ_WRITE] = [0xffffffff, 4n, 1n, 1];
const [CONTEXT_PLATFORM, BUILD_LOG, EVENT_STATUS] = [0x1084n, 0x1183, 0x11d3];
/** For a buffer, on the device at all, and on the host; and a buffer that is too large. */
const MEMORY_STATUSES = [-4, -5, -6, -61];
const MOST_LISTED = 64;

type Api = ReturnType<typeof loadApi>;

function assertSuccess(name: string, status: number): void {
  if (status < 0) throw new (MEMORY_STATUSES.includes(status) ? OutOfMemory : Error)(`${name} gave error ${status}`);
}

function loadApi() {
  const bind = libraryOf("libOpenCL.so.1", "OpenCL's library does not load");
  const functions = new Map([
    ...Object.entries(PROTOTYPES).map(([name, own]) => [name, bind(`int ${name}(${own})`)] as const),
    ...Object.entries(MAKERS).map(([name, own]) => [name, bind(`uintptr_t ${name}(${own}, void *status)`)] as const),
  ]);
  const quietly = (name: keyof typeof PROTOTYPES, ...args: unknown[]) => functions.get(name)!(...args);
  const call = (name: keyof typeof PROTOTYPES, ...args: unknown[]) => assertSuccess(name, quietly(name, ...args));
  const make = (name: keyof typeof MAKERS, ...args: unknown[]): bigint => {
    const status = new Int32Array(1);
    const handle = functions.get(name)!(...args, status);
    assertSuccess(name, status[0]!);
    return BigInt(handle);
  };
  return { quietly, call, make };
}

/** An empty list is an error in OpenCL. */
function listed({ quietly }: Api, name: "clGetPlatformIDs" | "clGetDeviceIDs", ...args: unknown[]): bigint[] {
  const [handles, count] = [new BigUint64Array(MOST_LISTED), new Uint32Array(1)];
  return quietly(name, ...args, MOST_LISTED, handles, count) < 0 ? [] : [...handles.subarray(0, count[0])];
}

function build({ quietly, call }: Api, program: bigint, device: bigint): void {
  if (quietly("clBuildProgram", program, 1, BigUint64Array.of(device), "-cl-std=CL1.2 -w", null, null) === 0) return;
  const log = Buffer.alloc(
    Number(written((bytes) => call("clGetProgramBuildInfo", program, device, BUILD_LOG, 0, null, bytes))) + 1,
  );
  call("clGetProgramBuildInfo", program, device, BUILD_LOG, log.length, log, null);
  throw new Error(`the driver does not compile the kernels: ${textIn(log).slice(0, 2000)}`);
}

function queueOn(api: Api, platform: bigint, device: bigint): Queue {
  const { quietly, call, make } = api;
  const properties = BigUint64Array.of(CONTEXT_PLATFORM, platform, 0n);
  const context = make("clCreateContext", properties, 1, BigUint64Array.of(device), null, null);
  const [kernels, pack, state] = [new Map<string, bigint>(), argumentPacker(), new Int32Array(1)];
  let [queue, program, marker] = [0n, 0n, 0n];
  const dropMarker = (): void => {
    if (marker) quietly("clReleaseEvent", marker);
    marker = 0n;
  };
  const close = (): void => {
    if (queue) quietly("clFinish", queue);
    dropMarker();
    for (const kernel of kernels.values()) quietly("clReleaseKernel", kernel);
    if (program) quietly("clReleaseProgram", program);
    if (queue) quietly("clReleaseCommandQueue", queue);
    quietly("clReleaseContext", context);
  };
  try {
    queue = make("clCreateCommandQueue", context, device, 0);
    program = make("clCreateProgramWithSource", context, 1, [kernelText("kernels.cl")], null);
    build(api, program, device);
  } catch (error) {
    close();
    throw error;
  }
  const [all, group] = [new BigUint64Array(1), BigUint64Array.of(BigInt(THREADS))];
  return {
    allocate: (bytes) => ({ handle: make("clCreateBuffer", context, READ_WRITE, bytes, null), bytes }),
    free(buffer) {
      quietly("clFinish", queue);
      quietly("clReleaseMemObject", buffer.handle);
    },
    write: (to, offset, from) =>
      call("clEnqueueWriteBuffer", queue, to.handle, 1, offset, from.byteLength, from, 0, null, null),
    read: (from, offset, to) =>
      call("clEnqueueReadBuffer", queue, from.handle, 1, offset, to.byteLength, to, 0, null, null),
    launch(name, groups, args) {
      if (!kernels.has(name)) kernels.set(name, make("clCreateKernel", program, name));
      const kernel = kernels.get(name)!;
      for (const [i, value] of pack(args).entries()) call("clSetKernelArg", kernel, i, value.byteLength, value);
      dropMarker();
      call("clEnqueueNDRangeKernel", queue, kernel, 1, null, all.fill(BigInt(groups * THREADS)), group, 0, null, null);
    },
    isIdle() {
      if (!marker) {
        marker = written((event) => call("clEnqueueMarkerWithWaitList", queue, 0, null, event));
        call("clFlush", queue);
      }
      call("clGetEventInfo", marker, EVENT_STATUS, state.byteLength, state, null);
      assertSuccess("A kernel", state[0]!);
      return state[0] === 0;
    },
    close,
  };
}

function describe(api: Api, platform: bigint, device: bigint): Device & { readonly lacks?: string } {
  const info = (what: number) => written((into) => api.call("clGetDeviceInfo", device, what, 8, into, null));
  const name = Buffer.alloc(1024);
  api.call("clGetDeviceInfo", device, DEVICE.name, name.length, name, null);
  const needs = {
    float64: info(DEVICE.doubles) !== 0n,
    "denormal numbers": (info(DEVICE.floats) & KEEPS_DENORMALS) !== 0n,
    [`groups of ${THREADS} threads`]: info(DEVICE.threads) >= THREADS,
  };
  return {
    name: textIn(name),
    bytes: Math.min(Number(info(DEVICE.bytes)), 4 * Number(info(DEVICE.largest))),
    isGpu: (info(DEVICE.type) & GPU_TYPE) !== 0n,
    lacks: Object.keys(needs).find((need) => !needs[need]),
    open: () => queueOn(api, platform, device),
  };
}

/** The GPU with the most memory that can run the kernels; or else any such device, unless only a GPU will do. */
export function openclDevice(onlyGpu: boolean): Device {
  const api = loadApi();
  const devices = listed(api, "clGetPlatformIDs")
    .flatMap((platform) =>
      listed(api, "clGetDeviceIDs", platform, ALL_TYPES).map((each) => describe(api, platform, each)),
    )
    .filter(({ isGpu }) => isGpu || !onlyGpu)
    .sort((a, b) => Number(b.isGpu) - Number(a.isGpu) || b.bytes - a.bytes);
  const usable = devices.find(({ lacks }) => !lacks);
  if (usable) return usable;
  if (devices.length === 0) throw new NoDevice(`OpenCL shows no ${onlyGpu ? "GPU" : "device"}`);
  throw new Error(devices.map(({ name, lacks }) => `the ${name} lacks ${lacks}`).join(", and "));
}
