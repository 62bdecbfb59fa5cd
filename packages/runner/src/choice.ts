/** Which engine runs a search. */
import { availableParallelism } from "node:os";
import type { Engine } from "@skyhough/hough";
import { equalsReference, unitSeconds } from "./check.js";
import { completed, ENGINE_NAMES, type EngineName, type FullEngine, GPU_ENGINES, loadEngine } from "./engines.js";

/** A name; `cpu`, for the fastest of this processor; or `auto`, which may take a GPU too. */
export type EngineChoice = EngineName | "auto" | "cpu";

/** @internal */
export const ENGINE_CHOICES: readonly EngineChoice[] = ["auto", "cpu", ...ENGINE_NAMES];

/** @internal */
export interface ChosenEngine {
  readonly engine: FullEngine;
  readonly reason: string;
  /** The name by which worker threads can make it again. Without one, it runs on the calling thread. */
  readonly inWorkers?: EngineName;
}

/** TensorFlow has threads of its own, and one process should hold the GPU only once. */
const chosen = (engine: FullEngine, reasons: readonly string[]): ChosenEngine => ({
  engine,
  reason: reasons.join(". "),
  inWorkers: engine.name === "tfjs" ? undefined : (engine.name as EngineName),
});

/** Most machines have no GPU and no TensorFlow, and their users need not be told. */
const isAbsent = (error: unknown): boolean => (error as NodeJS.ErrnoException).code === "NO_DEVICE";

async function fastestOfProcessor(): Promise<ChosenEngine> {
  const reasons = ["the fastest that loads"];
  for (const name of ["native", "wasm"] as const) {
    try {
      return chosen(await loadEngine(name), reasons);
    } catch (error) {
      reasons.push((error as Error).message);
    }
  }
  return chosen(await loadEngine("reference"), reasons);
}

/** Why `auto` leaves a GPU alone, if it does. */
async function faultOfGpu(gpu: FullEngine, cpu: FullEngine, cores: number): Promise<string | undefined> {
  const named = `The ${gpu.name} engine (${gpu.device})`;
  try {
    if (!gpu.isGpu) return `${named} has no GPU here`;
    if (!(await equalsReference(gpu))) return `${named} gives other results than the reference engine`;
    const worth = (await unitSeconds(cpu)) / (await unitSeconds(gpu));
    return worth > cores ? undefined : `${named} is worth ${worth.toPrecision(2)} of this machine's ${cores} cores`;
  } catch (error) {
    return (error as Error).message;
  } finally {
    gpu.close();
  }
}

/** A study makes hundreds of searches, and the machine stays the same. So a thread judges each device once. */
const verdicts = new Map<string, Promise<string | undefined>>();

async function fastest(): Promise<ChosenEngine> {
  const [cpu, faults] = [await fastestOfProcessor(), [] as string[]];
  for (const name of GPU_ENGINES) {
    try {
      const gpu = await loadEngine(name, { onlyGpu: true });
      if (!verdicts.has(name)) verdicts.set(name, faultOfGpu(gpu, cpu.engine, availableParallelism()));
      const fault = await verdicts.get(name);
      if (!fault)
        return chosen(gpu, ["a GPU that passes its check, and is faster than this machine's cores", ...faults]);
      faults.push(fault);
    } catch (error) {
      if (!isAbsent(error)) faults.push((error as Error).message);
    }
  }
  return { ...cpu, reason: [cpu.reason, ...faults].join(". ") };
}

/**
 * An engine that is named is used or refused, never swapped. Close it after use.
 * @internal
 */
export async function chooseEngine(choice: EngineChoice | Engine = "auto"): Promise<ChosenEngine> {
  if (typeof choice !== "string") return { engine: await completed(choice), reason: "supplied by the caller" };
  if (choice === "auto") return fastest();
  if (choice === "cpu") return fastestOfProcessor();
  if (ENGINE_NAMES.includes(choice)) return chosen(await loadEngine(choice), ["asked for by name"]);
  throw new RangeError(`There is no engine "${choice}". Use ${ENGINE_CHOICES.join(", ")}.`);
}
