import { type Engine, referenceEngine } from "@skyhough/hough";

/** Fastest first, given a GPU for `tfjs`. Each is imported only when it is asked for. */
const LOADERS = {
  tfjs: async () => (await import("@skyhough/hough-tfjs")).tfjsEngine(),
  native: async () => (await import("@skyhough/hough-native")).nativeEngine(),
  wasm: async () => (await import("@skyhough/hough-wasm")).wasmEngine(),
  reference: async () => referenceEngine,
} satisfies Record<string, () => Promise<Engine>>;

export type EngineName = keyof typeof LOADERS;
/** What the `engine` option takes by name. */
export const ENGINE_NAMES = Object.keys(LOADERS) as readonly EngineName[];

/** @internal */
export interface ChosenEngine {
  readonly engine: Required<Engine>;
  readonly reason: string;
  /** The name by which worker threads can make it again. Without one, it runs on the calling thread. */
  readonly inWorkers?: EngineName;
}

/** An engine that has no kernels for cells gets the fastest of this processor. */
async function completed(engine: Engine): Promise<Required<Engine>> {
  const loadCells = engine.loadCells?.bind(engine) ?? (await LOADERS.native().catch(LOADERS.wasm)).loadCells!;
  return { name: engine.name, device: engine.device, load: (rows) => engine.load(rows), loadCells };
}

export const loadEngine = async (name: EngineName): Promise<Required<Engine>> => completed(await LOADERS[name]());

/** TensorFlow has threads of its own, and one process should hold the GPU only once. */
async function named(name: EngineName, reason: string): Promise<ChosenEngine> {
  return { engine: await loadEngine(name), reason, inWorkers: name === "tfjs" ? undefined : name };
}

/**
 * `auto` takes the fastest engine that loads. An engine that is named is used or refused, never swapped.
 * @internal
 */
export async function chooseEngine(choice: EngineName | "auto" | Engine = "auto"): Promise<ChosenEngine> {
  if (typeof choice !== "string") return { engine: await completed(choice), reason: "supplied by the caller" };
  if (choice !== "auto") {
    if (ENGINE_NAMES.includes(choice)) return named(choice, "asked for by name");
    throw new RangeError(`There is no engine "${choice}". Use auto, ${ENGINE_NAMES.join(", ")}.`);
  }
  const reasons = ["the fastest that loads"];
  for (const name of ENGINE_NAMES) {
    try {
      const chosen = await named(name, reasons.join(". "));
      if (name !== "tfjs" || chosen.engine.device === "gpu") return chosen;
      reasons.push("TensorFlow has no GPU here");
    } catch (error) {
      // Most users have no TensorFlow, and need not be told.
      const absent = name === "tfjs" && ((error as Error).cause as NodeJS.ErrnoException)?.code === "MODULE_NOT_FOUND";
      if (!absent) reasons.push((error as Error).message);
    }
  }
  throw new Error(`No engine loads: ${reasons.slice(1).join(" ")}`);
}
