import { createRequire } from "node:module";
import { setImmediate } from "node:timers/promises";
import { Worker, workerData } from "node:worker_threads";
import type { Method, Settings } from "@skyhough/method";
import { type SweepWork, searchInWorker, withSweep } from "@skyhough/method";
import type { ScoredTemplate } from "@skyhough/results";
import { type EngineName, type FullEngine, GPU_ENGINES } from "./engines.js";
import { share } from "./shared-arrays.js";

export type OnUnit = (unit: number, shortlist: ScoredTemplate[]) => void;

/**
 * Hands out units, and has no say in their results. A band may be queued while the one before it runs.
 * @internal
 */
export interface Runner {
  run(work: SweepWork, units: Int32Array, onUnit: OnUnit): Promise<void>;
  close(): Promise<void>;
}

/** What a worker is started with. */
export interface WorkerStart {
  readonly runsUnits: true;
  readonly engine: EngineName;
  /** How many workers there are. */
  readonly sharers: number;
  readonly settings: Settings;
}

/** To a worker. Every worker gets every band, and takes `units` by the shared counter until none are left. */
export interface SweepMessage {
  readonly id: number;
  readonly work: SweepWork;
  readonly units: Int32Array;
  readonly taken: Int32Array;
}

/** From a worker. */
export interface UnitMessage {
  readonly id: number;
  readonly unit: number;
  readonly shortlist: ScoredTemplate[];
}

/** Runs batches of a band's units for as long as `take` gives any. */
export const runUnits = (
  work: SweepWork,
  { engine, method }: { readonly engine: FullEngine; readonly method: Method },
  take: (most: number) => Int32Array | Promise<Int32Array>,
  onUnit: OnUnit,
): Promise<void> =>
  withSweep(work, method, engine, async ({ run, batchUnits }) => {
    for (let batch = await take(batchUnits); batch.length > 0; batch = await take(batchUnits))
      for (const [i, shortlist] of (await run([...batch])).entries()) onUnit(batch[i]!, shortlist);
  });

/**
 * For one thread, and for an engine that cannot be made again inside a worker.
 * @internal
 */
export function callingThreadRunner(engine: FullEngine, method: Method, signal?: AbortSignal): Runner {
  let [queue, closed] = [Promise.resolve(), false];
  return {
    run(work, units, onUnit) {
      let taken = 0;
      const take = async (most: number) => {
        await setImmediate();
        signal?.throwIfAborted();
        taken += most;
        return units.subarray(taken - most, closed ? 0 : taken);
      };
      queue = queue.then(() => runUnits(work, { engine, method }, take, onUnit));
      return queue;
    },
    async close() {
      closed = true;
      await queue.catch(() => {});
      engine.close();
    },
  };
}

/**
 * A piece's module that searched on being imported would start threads without end.
 * @internal
 */
export function assertOutsideWorkers(): void {
  if ((workerData as Partial<WorkerStart> | null)?.runsUnits) throw searchInWorker();
}

/** @internal */
export function workerRunner(engine: EngineName, settings: Settings, threads: number, signal?: AbortSignal): Runner {
  // Resolved through package.json, which holds for the sources, the built package and the bundle alike.
  const path = createRequire(import.meta.url).resolve("#worker");
  // The lines are in the maps already.
  const start: WorkerStart = { runsUnits: true, engine, sharers: threads, settings: { ...settings, lines: [] } };
  const workers = Array.from({ length: threads }, () => new Worker(path, { workerData: start, execArgv: [] }));
  const exits = workers.map((worker) => new Promise((resolve) => worker.once("exit", resolve)));
  const bands = new Map<number, { onUnit: OnUnit; reject(error: unknown): void; stop(): void }>();
  const spare: SharedArrayBuffer[] = [];
  let [nextId, failure]: [number, unknown] = [0, undefined];
  const fail = (error: unknown): void => {
    failure ??= error;
    for (const { reject, stop } of bands.values()) {
      stop();
      reject(failure);
    }
    bands.clear();
  };
  const abort = () => fail(signal!.reason);
  if (signal?.aborted) abort();
  signal?.addEventListener("abort", abort);
  for (const worker of workers) {
    worker.on("message", ({ id, unit, shortlist }: UnitMessage) => {
      try {
        bands.get(id)?.onUnit(unit, shortlist);
      } catch (error) {
        fail(error);
      }
    });
    worker.on("error", fail);
    worker.on("exit", (code) =>
      fail(new Error(`A worker thread ended with status ${code}. If memory ran out, use fewer threads.`)),
    );
  }
  return {
    run(work, units, onUnit) {
      const id = nextId++;
      const shared = share({ rows: work.rows, data: work.data }, spare);
      // The counter is never reused, so a worker that comes late to a finished band takes no unit of it.
      const message: SweepMessage = {
        id,
        work: { ...work, ...shared.value },
        units,
        taken: new Int32Array(new SharedArrayBuffer(4)),
      };
      for (const worker of failure === undefined ? workers : []) worker.postMessage(message);
      return completion(id, units.length, message.taken, onUnit, shared.buffer);
    },
    async close() {
      signal?.removeEventListener("abort", abort);
      for (const { stop } of bands.values()) stop();
      // A thread that is cut short would leave its memory on the device.
      for (const worker of workers) GPU_ENGINES.includes(engine) ? worker.postMessage("leave") : worker.terminate();
      await Promise.all(exits);
    },
  };

  // Apart from `run`, so that its closures do not keep the band's maps alive.
  function completion(
    id: number,
    units: number,
    taken: Int32Array,
    onUnit: OnUnit,
    buffer: SharedArrayBuffer,
  ): Promise<void> {
    let left = units;
    return new Promise((resolve, reject) => {
      if (failure !== undefined) return reject(failure);
      const count: OnUnit = (unit, shortlist) => {
        onUnit(unit, shortlist);
        if (--left > 0) return;
        bands.delete(id);
        spare.push(buffer);
        resolve();
      };
      bands.set(id, { onUnit: count, reject, stop: () => Atomics.store(taken, 0, units) });
    });
  }
}
