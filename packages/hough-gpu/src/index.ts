import type { BatchEngine } from "@skyhough/ladder";
import { cudaDevice } from "./cuda.js";
import { type Device, NoDevice } from "./driver.js";
import { engineOn, type GpuOptions } from "./engine.js";
import { openclDevice } from "./opencl.js";

export { CUDA_NEEDS, type CudaCard, cudaCards } from "./cuda.js";
export { type Argument, type Device, type DeviceBuffer, NoDevice, type Queue } from "./driver.js";
export { engineOn, type GpuOptions } from "./engine.js";
export { CLIMBER_FIELDS, OUTLINE_FIELDS, PLACE_FIELDS } from "./records.js";

export interface OpenclOptions extends GpuOptions {
  /** Refuse a device that is no GPU, such as PoCL's processor. */
  readonly onlyGpu?: boolean;
}

function found(name: string, find: () => Device, remedy: string): Device {
  try {
    return find();
  } catch (cause) {
    const Kind = cause instanceof NoDevice ? NoDevice : Error;
    throw new Kind(`The ${name} engine cannot run here: ${(cause as Error).message}. ${remedy}, or use --engine cpu.`, {
      cause,
    });
  }
}

/** The engine for NVIDIA's cards, on the first that `CUDA_VISIBLE_DEVICES` shows. It throws `NoDevice` without a driver or a card. */
export function cudaEngine(options: GpuOptions = {}): Required<BatchEngine> {
  return engineOn("cuda", found("cuda", cudaDevice, "Check the card and its driver with nvidia-smi"), options);
}

/** The engine for any device that has OpenCL 1.2 and float64. It takes the GPU with the most memory, and throws `NoDevice` if there is no device. */
export function openclEngine({ onlyGpu = false, ...options }: OpenclOptions = {}): Required<BatchEngine> {
  return engineOn(
    "opencl",
    found("opencl", () => openclDevice(onlyGpu), "Check the device and its driver with clinfo"),
    options,
  );
}
