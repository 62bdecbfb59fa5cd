import { type Engine, referenceEngine } from "@skyhough/hough";
import { type BatchEngine, hostBand } from "@skyhough/ladder";

/** What an engine is made for. */
interface Use {
  /** How many threads make one each. */
  readonly sharers?: number;
  /** Whether `auto` asks, which takes no processor for a GPU. */
  readonly onlyGpu?: boolean;
}

/** Each is imported only when it is asked for. */
const LOADERS = {
  cuda: async (use: Use) => (await import("@skyhough/hough-gpu")).cudaEngine(use),
  opencl: async (use: Use) => (await import("@skyhough/hough-gpu")).openclEngine(use),
  tfjs: async () => (await import("@skyhough/hough-tfjs")).tfjsEngine(),
  native: async () => (await import("@skyhough/hough-native")).nativeEngine(),
  wasm: async () => (await import("@skyhough/hough-wasm")).wasmEngine(),
  reference: async () => referenceEngine,
} satisfies Record<string, (use: Use) => Promise<Engine>>;

export type EngineName = keyof typeof LOADERS;
/** What the `engine` option takes by name, beside `auto` and `cpu`. */
export const ENGINE_NAMES = Object.keys(LOADERS) as readonly EngineName[];
/**
 * Fastest first.
 * @internal
 */
export const GPU_ENGINES: readonly EngineName[] = ["cuda", "opencl", "tfjs"];

/** @internal */
export type FullEngine = Required<BatchEngine>;

/** An engine that has no kernels for cells gets the fastest of this processor, and one that takes no batches gets the host's. */
export async function completed(engine: Engine & Partial<BatchEngine>): Promise<FullEngine> {
  const loadCells = engine.loadCells?.bind(engine) ?? (await LOADERS.native().catch(LOADERS.wasm)).loadCells!;
  return {
    name: engine.name,
    device: engine.device,
    isGpu: engine.isGpu ?? false,
    load: (rows) => engine.load(rows),
    loadCells,
    loadBand: (band) => engine.loadBand?.(band) ?? hostBand(engine, loadCells, band),
    close: () => engine.close?.(),
  };
}

/** @internal */
export const loadEngine = async (name: EngineName, use: Use = {}): Promise<FullEngine> =>
  completed(await LOADERS[name](use));
