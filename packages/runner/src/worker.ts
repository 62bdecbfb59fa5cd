import { parentPort, workerData } from "node:worker_threads";
import { loadMethod } from "@skyhough/method";
import { loadEngine } from "./engines.js";
import { runUnits, type SweepMessage, type UnitMessage, type WorkerStart } from "./runner.js";
import { received } from "./shared-arrays.js";

const port = parentPort!;
const start: WorkerStart = workerData;
const tools = { engine: await loadEngine(start.engine, start), method: await loadMethod(start.settings) };
let queue = Promise.resolve();

function runSweep({ id, work, units, taken }: SweepMessage): Promise<void> {
  const report = (unit: number, shortlist: UnitMessage["shortlist"]) =>
    port.postMessage({ id, unit, shortlist } satisfies UnitMessage);
  const take = (most: number): Int32Array => {
    // Batches shrink towards the end, so that every thread has some of a small band.
    const count = Math.max(1, Math.min(most, Math.ceil((units.length - Atomics.load(taken, 0)) / start.sharers)));
    const first = Atomics.add(taken, 0, count);
    return units.subarray(first, first + count);
  };
  return runUnits({ ...work, rows: received(work.rows), data: received(work.data) }, tools, take, report);
}

function leave(): void {
  tools.engine.close();
  port.close();
}

// A failure is left unhandled on purpose: it then ends this thread, and reaches the runner as an "error" event.
port.on("message", (message: SweepMessage | "leave") => {
  queue = queue.then(async () => {
    try {
      await (message === "leave" ? leave() : runSweep(message));
    } catch (error) {
      tools.engine.close();
      throw error;
    }
  });
});
