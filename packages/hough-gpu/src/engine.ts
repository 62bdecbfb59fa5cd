import type { BatchEngine } from "@skyhough/ladder";
import { loadedBand } from "./band.js";
import { loadedCells } from "./cells.js";
import { type Device, OutOfMemory } from "./driver.js";
import { planLoader } from "./plans.js";
import { type Session, sessionOn } from "./session.js";

export interface GpuOptions {
  /** How many engines use the device at once, each on a thread of its own. They share its memory. 1 by default. */
  readonly sharers?: number;
  /** For one step's tables, beside the band's own. By default a share of the device's memory, up to 1 GB. */
  readonly memoryBudgetBytes?: number;
}

/** Spare buffers take up to one more budget, and the band's own tables and other programs need room too. */
const MEMORY_SHARE = 1 / 4;
/** Launches of this size fill any card. */
const MOST_BUDGET_BYTES = 1e9;

/** A driver's message names only a call. A `RangeError` is about a plan. */
function explained(name: string, device: Device, cause: unknown): unknown {
  if (cause instanceof RangeError) return cause;
  const [what, remedy] =
    cause instanceof OutOfMemory
      ? ["is out of memory even for the smallest batches", "Close other programs on it, use fewer threads, or use"]
      : ["has failed", "Give the same command again, or use"];
  const message = `The ${name} engine's device, ${device.name}, ${what}: ${(cause as Error).message}. ${remedy} --engine cpu. A search goes on from its checkpoint.`;
  return new Error(message, { cause });
}

/**
 * The device is opened when it is first used.
 * @internal
 */
export function engineOn(name: string, device: Device, options: GpuOptions): Required<BatchEngine> {
  const { sharers = 1, memoryBudgetBytes = Math.min(MOST_BUDGET_BYTES, (MEMORY_SHARE * device.bytes) / sharers) } =
    options;
  if (!(memoryBudgetBytes > 0))
    throw new RangeError(`The memory budget is ${memoryBudgetBytes} bytes, but it must be above 0.`);
  const fail = (cause: unknown): never => {
    throw explained(name, device, cause);
  };
  const guarded =
    <Input, Result>(work: (input: Input) => Promise<Result>) =>
    (input: Input) =>
      work(input).catch(fail);
  let opened: { session: Session; load: ReturnType<typeof planLoader> } | undefined;
  const open = () => {
    try {
      const session = opened?.session ?? sessionOn(device.open(), memoryBudgetBytes);
      opened ??= { session, load: planLoader(session) };
      return opened;
    } catch (cause) {
      return fail(cause);
    }
  };
  return {
    name,
    device: device.name,
    isGpu: device.isGpu,
    load(rows) {
      const { run, release } = open().load(rows);
      return { run: guarded(run), release };
    },
    loadCells: (table) => loadedCells(open().session, table),
    loadBand(band) {
      const own = loadedBand(open().session, band);
      return { ...own, ascend: guarded(own.ascend), trace: guarded(own.trace), score: guarded(own.score) };
    },
    close() {
      opened?.session.close();
      opened = undefined;
    },
  };
}
