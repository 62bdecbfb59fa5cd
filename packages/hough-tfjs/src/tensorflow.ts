import { createRequire } from "node:module";
import { NoDevice } from "@skyhough/hough-gpu";

export interface Tensor {
  readonly shape: readonly number[];
  dataSync(): Float32Array | Int32Array;
  dispose(): void;
}

/**
 * All of TensorFlow.js that the engine may use. Each operation has a CUDA kernel for float32; one that had not would fall
 * back to the CPU in silence. int32 tensors are only ever indices.
 */
export interface TensorFlow {
  tensor(values: Float32Array | Int32Array, shape?: readonly number[]): Tensor;
  zeros(shape: readonly number[]): Tensor;
  reshape(x: Tensor, shape: readonly number[]): Tensor;
  slice(x: Tensor, begin: readonly number[], size: readonly number[]): Tensor;
  concat(parts: readonly Tensor[], axis?: number): Tensor;
  transpose(x: Tensor): Tensor;
  gather(x: Tensor, indices: Tensor): Tensor;
  unsortedSegmentSum(x: Tensor, segments: Tensor, count: number): Tensor;
  add(a: Tensor, b: Tensor | number): Tensor;
  addN(terms: readonly Tensor[]): Tensor;
  mul(a: Tensor, b: Tensor | number): Tensor;
  floor(x: Tensor): Tensor;
  max(x: Tensor, axis: number): Tensor;
  topk(x: Tensor, count: number): { values: Tensor; indices: Tensor };
  /** Frees every tensor that `make` creates, except what it returns. */
  tidy<T>(make: () => T): T;
  keep(x: Tensor): Tensor;
  backend(): { readonly isUsingGpuDevice: boolean };
  memory(): { readonly numTensors: number };
}

const PACKAGE = "@tensorflow/tfjs-node-gpu";

const require = createRequire(import.meta.url);

export function assertInstalled(): void {
  try {
    require.resolve(PACKAGE);
  } catch (cause) {
    throw new NoDevice(
      `The tfjs engine needs ${PACKAGE}, which is not installed. Install CUDA 11.2 and cuDNN 8.1, then run ` +
        `\`npm install ${PACKAGE}@4.22.0\` beside SkyHough (see docs/gpu.md); or use --engine auto.`,
      { cause },
    );
  }
}

export function loadTensorFlow(): TensorFlow {
  // TensorFlow would reserve nearly all of a card's memory.
  process.env.TF_FORCE_GPU_ALLOW_GROWTH ??= "true";
  // The package calls these two, which Node.js 23 removed.
  const util = require("node:util");
  util.isNullOrUndefined ??= (value: unknown) => value === null || value === undefined;
  util.isArray ??= Array.isArray;
  try {
    return require(PACKAGE);
  } catch (cause) {
    const [reason] = (cause as Error).message.split("\n");
    throw new Error(
      `${PACKAGE} is installed but does not load (${reason}). Run \`npm rebuild ${PACKAGE}\`; or use --engine auto.`,
      { cause },
    );
  }
}
