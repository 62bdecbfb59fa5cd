/** CUDA's driver API. The driver compiles the kernels' PTX for whichever card it has, and keeps the result. */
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

/** The oldest card and driver that take the PTX. */
export const CUDA_NEEDS = { capability: 6, driverVersion: 12_000 } as const;

export interface CudaCard {
  readonly name: string;
  /** Such as 7.5. */
  readonly capability: number;
  readonly bytes: number;
}

/** Handles are pointers, and a `CUdevice` is an int. */
const PROTOTYPES = {
  cuInit: "uint32_t flags",
  cuDriverGetVersion: "void *version",
  cuDeviceGetCount: "void *count",
  cuDeviceGet: "void *device, int ordinal",
  cuDeviceGetName: "void *name, int length, int device",
  cuDeviceGetAttribute: "void *value, int attribute, int device",
  cuDeviceTotalMem_v2: "void *bytes, int device",
  cuDevicePrimaryCtxRetain: "void *context, int device",
  cuDevicePrimaryCtxRelease_v2: "int device",
  cuCtxSetCurrent: "uintptr_t context",
  cuModuleLoadData: "void *module, const char *image",
  cuModuleGetFunction: "void *function, uintptr_t module, const char *name",
  cuModuleUnload: "uintptr_t module",
  cuStreamCreate: "void *stream, uint32_t flags",
  cuStreamQuery: "uintptr_t stream",
  cuStreamSynchronize: "uintptr_t stream",
  cuStreamDestroy_v2: "uintptr_t stream",
  cuMemAlloc_v2: "void *address, size_t bytes",
  cuMemFree_v2: "uint64_t address",
  cuMemcpyHtoDAsync_v2: "uint64_t to, void *from, size_t bytes, uintptr_t stream",
  cuMemcpyDtoHAsync_v2: "void *to, uint64_t from, size_t bytes, uintptr_t stream",
  cuLaunchKernel:
    "uintptr_t function, uint32_t gridX, uint32_t gridY, uint32_t gridZ, uint32_t blockX, uint32_t blockY, uint32_t blockZ, " +
    "uint32_t sharedBytes, uintptr_t stream, void **parameters, void **extra",
};
const STATUS = { success: 0, outOfMemory: 2, noDevice: 100, notReady: 600 };
const [CAPABILITY_MAJOR, CAPABILITY_MINOR, STREAM_NON_BLOCKING] = [75, 76, 1];

type Api = ReturnType<typeof loadApi>;

/** `call` throws on a failure. `quietly` is for freeing, which a device that has failed refuses too. */
function loadApi() {
  const bind = libraryOf("libcuda.so.1", "NVIDIA's driver does not load");
  const functions = new Map(Object.entries(PROTOTYPES).map(([name, own]) => [name, bind(`int ${name}(${own})`)]));
  const nameError = bind("int cuGetErrorName(int error, _Out_ const char **name)");
  const quietly = (name: keyof typeof PROTOTYPES, ...args: unknown[]) => functions.get(name)!(...args);
  const call: typeof quietly = (name, ...args) => {
    const [status, names] = [quietly(name, ...args), [null]];
    if (status === STATUS.success || status === STATUS.notReady) return status;
    nameError(status, names);
    const Kind = status === STATUS.outOfMemory ? OutOfMemory : status === STATUS.noDevice ? NoDevice : Error;
    throw new Kind(`${name} gave ${names[0] ?? `error ${status}`}`);
  };
  const integer = (name: keyof typeof PROTOTYPES, ...args: unknown[]): number => {
    const into = new Int32Array(1);
    call(name, into, ...args);
    return into[0]!;
  };
  const handle = (name: keyof typeof PROTOTYPES, ...args: unknown[]) => written((into) => call(name, into, ...args));
  call("cuInit", 0);
  return { quietly, call, integer, handle };
}

function cardsOf({ call, integer, handle }: Api): (CudaCard & { readonly device: number })[] {
  return Array.from({ length: integer("cuDeviceGetCount") }, (_, ordinal) => {
    const [device, name] = [integer("cuDeviceGet", ordinal), Buffer.alloc(256)];
    call("cuDeviceGetName", name, name.length, device);
    const [major, minor] = [CAPABILITY_MAJOR, CAPABILITY_MINOR].map((each) =>
      integer("cuDeviceGetAttribute", each, device),
    );
    return {
      device,
      name: textIn(name),
      capability: major! + minor! / 10,
      bytes: Number(handle("cuDeviceTotalMem_v2", device)),
    };
  });
}

/** The NVIDIA cards that this process can see. There are none without a driver. */
export function cudaCards(): CudaCard[] {
  try {
    return cardsOf(loadApi());
  } catch (error) {
    if (error instanceof NoDevice) return [];
    throw error;
  }
}

/** All threads share the card's primary context, and each queue has a stream of its own. */
function queueOn({ quietly, call, handle }: Api, device: number): Queue {
  const context = handle("cuDevicePrimaryCtxRetain", device);
  let [module, stream] = [0n, 0n];
  const close = (): void => {
    quietly("cuCtxSetCurrent", context);
    if (stream) quietly("cuStreamSynchronize", stream);
    if (stream) quietly("cuStreamDestroy_v2", stream);
    if (module) quietly("cuModuleUnload", module);
    quietly("cuDevicePrimaryCtxRelease_v2", device);
  };
  try {
    call("cuCtxSetCurrent", context);
    module = handle("cuModuleLoadData", kernelText("kernels.ptx"));
    stream = handle("cuStreamCreate", STREAM_NON_BLOCKING);
  } catch (error) {
    close();
    throw error;
  }
  const [kernels, pack] = [new Map<string, bigint>(), argumentPacker()];
  return {
    allocate: (bytes) => ({ handle: handle("cuMemAlloc_v2", bytes), bytes }),
    free(buffer) {
      quietly("cuStreamSynchronize", stream);
      quietly("cuMemFree_v2", buffer.handle);
    },
    write(to, offsetBytes, from) {
      call("cuMemcpyHtoDAsync_v2", to.handle + BigInt(offsetBytes), from, from.byteLength, stream);
      call("cuStreamSynchronize", stream);
    },
    read(from, offsetBytes, to) {
      call("cuMemcpyDtoHAsync_v2", to, from.handle + BigInt(offsetBytes), to.byteLength, stream);
      call("cuStreamSynchronize", stream);
    },
    launch(name, groups, args) {
      if (!kernels.has(name)) kernels.set(name, handle("cuModuleGetFunction", module, name));
      call("cuLaunchKernel", kernels.get(name), groups, 1, 1, THREADS, 1, 1, 0, stream, pack(args), null);
    },
    isIdle: () => call("cuStreamQuery", stream) === STATUS.success,
    close,
  };
}

/** The first card that `CUDA_VISIBLE_DEVICES` shows. */
export function cudaDevice(): Device {
  const api = loadApi();
  const [[card], version] = [cardsOf(api), api.integer("cuDriverGetVersion")];
  if (!card) throw new NoDevice("NVIDIA's driver shows no card");
  if (card.capability < CUDA_NEEDS.capability)
    throw new Error(
      `the ${card.name} has compute capability ${card.capability}, and the kernels need ${CUDA_NEEDS.capability}`,
    );
  if (version < CUDA_NEEDS.driverVersion)
    throw new Error(
      `the driver is for CUDA ${Math.floor(version / 1000)}.${(version % 1000) / 10}, and the kernels need 12.0 (driver 525)`,
    );
  return { name: card.name, bytes: card.bytes, isGpu: true, open: () => queueOn(api, card.device) };
}
