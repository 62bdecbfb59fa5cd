import type { Engine } from "@skyhough/hough";
import { cudaCards } from "@skyhough/hough-gpu";
import { assertInUse, assertUsable } from "./cards.js";
import { tensorEngine } from "./engine.js";
import { assertInstalled, loadTensorFlow } from "./tensorflow.js";

export { TENSORFLOW_CAPABILITY_BELOW } from "./cards.js";

export interface TfjsOptions {
  /** Device memory for batches, beyond the band's data and one set of folds. 256 MB by default. */
  readonly memoryBudgetBytes?: number;
}

/**
 * The engine on tensor operations. Its `device` is "gpu" or "cpu", whichever TensorFlow really uses. Use it on the main thread. It
 * throws, with the remedy, if `@tensorflow/tfjs-node-gpu` does not load, or if there is a GPU that it cannot use.
 */
export function tfjsEngine({ memoryBudgetBytes = 256e6 }: TfjsOptions = {}): Engine {
  assertInstalled();
  const cards = cudaCards();
  assertUsable(cards);
  const engine = tensorEngine(loadTensorFlow(), memoryBudgetBytes);
  assertInUse(cards, engine.isGpu!);
  return engine;
}
