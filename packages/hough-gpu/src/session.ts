/** One thread's use of a device: its queue, and its share of the memory. */
import { setTimeout } from "node:timers/promises";
import { type Argument, type DeviceBuffer, LANES, OutOfMemory, type Queue, THREADS } from "./driver.js";

/** Buffers that are given back together. */
export interface Scope {
  take(bytes: number): DeviceBuffer;
  upload(values: ArrayBufferView): DeviceBuffer;
  end(): void;
}

export interface Session {
  readonly queue: Queue;
  /** What the tables of one step of the work should fit in. */
  budgetBytes(): number;
  scope(): Scope;
  /** Launches so many threads, warps or groups, or a few more. */
  threads(kernel: string, count: number, args: readonly Argument[]): void;
  warps(kernel: string, count: number, args: readonly Argument[]): void;
  groups(kernel: string, count: number, args: readonly Argument[]): void;
  /** Waits for all work, and then fills an array. */
  download<T extends ArrayBufferView>(from: DeviceBuffer, into: T, offsetBytes?: number): Promise<T>;
  /** Runs `work` in a scope. If the memory runs out, it runs again on half the budget. */
  fitted<T>(work: (scope: Scope) => Promise<T>): Promise<T>;
  close(): void;
}

/** Kernels read a few words past a table's last cell. */
const PADDING_BYTES = 1024;
const LEAST_BUDGET_BYTES = 2 ** 20;

/** Four sizes to a doubling, so that a buffer suits many later needs. */
function sizeFor(bytes: number): number {
  const step = 2 ** (Math.floor(Math.log2(bytes + PADDING_BYTES)) - 2);
  return step * Math.ceil((bytes + PADDING_BYTES) / step);
}

/** Freeing stalls a whole card, so buffers are kept for their next use. The queue's order makes that safe at once. */
function poolOf(queue: Queue, mostSpareBytes: () => number) {
  const [live, spare] = [new Set<DeviceBuffer>(), [] as DeviceBuffer[]];
  const free = (buffer: DeviceBuffer): void => {
    if (live.delete(buffer)) queue.free(buffer);
  };
  const trim = (bytes: number): void => {
    for (let held = spare.reduce((sum, each) => sum + each.bytes, 0); held > bytes; free(spare.shift()!))
      held -= spare[0]!.bytes;
  };
  return {
    take(bytes: number): DeviceBuffer {
      const size = sizeFor(bytes);
      const at = spare.findLastIndex((each) => each.bytes >= size && each.bytes <= 1.5 * size);
      if (at >= 0) return spare.splice(at, 1)[0]!;
      trim(mostSpareBytes());
      const buffer = queue.allocate(size);
      live.add(buffer);
      return buffer;
    },
    give: (buffers: readonly DeviceBuffer[]) => spare.push(...buffers),
    trim,
    close: () => live.forEach(free),
  };
}

export function sessionOn(queue: Queue, budgetBytes: number): Session {
  const pool = poolOf(queue, () => budgetBytes);
  const scope = (): Scope => {
    const own: DeviceBuffer[] = [];
    const take = (bytes: number) => own[own.push(pool.take(bytes)) - 1]!;
    return {
      take,
      upload(values) {
        const buffer = take(values.byteLength);
        if (values.byteLength > 0) queue.write(buffer, 0, values);
        return buffer;
      },
      end: () => void pool.give(own.splice(0)),
    };
  };
  const launcher = (inGroup: number) => (kernel: string, count: number, args: readonly Argument[]) => {
    if (count > 0) queue.launch(kernel, Math.ceil(count / inGroup), args);
  };
  return {
    queue,
    budgetBytes: () => budgetBytes,
    scope,
    threads: launcher(THREADS),
    warps: launcher(THREADS / LANES),
    groups: launcher(1),
    async download(from, into, offsetBytes = 0) {
      // A driver's own wait would spin a core that another thread could plan on.
      while (!queue.isIdle()) await setTimeout(1);
      if (into.byteLength > 0) queue.read(from, offsetBytes, into);
      return into;
    },
    async fitted(work) {
      for (; ; budgetBytes /= 2) {
        const own = scope();
        try {
          return await work(own);
        } catch (error) {
          if (!(error instanceof OutOfMemory) || budgetBytes <= LEAST_BUDGET_BYTES) throw error;
        } finally {
          own.end();
        }
        pool.trim(0);
      }
    },
    close() {
      pool.close();
      queue.close();
    },
  };
}

/** Runs `work` in a scope that ends as soon as it has been queued. */
export function briefly<T>(session: Session, work: (scope: Scope) => T): T {
  const scope = session.scope();
  try {
    return work(scope);
  } finally {
    scope.end();
  }
}

/** What is made in a scope that outlives the call. If that fails, the scope ends. */
export function lasting<T>(session: Session, make: (scope: Scope) => T): { value: T; end(): void } {
  const scope = session.scope();
  try {
    return { value: make(scope), end: scope.end };
  } catch (error) {
    scope.end();
    throw error;
  }
}

/** What the device holds for objects that many plans share. */
export function residents<Key, Value>(session: Session, make: (key: Key, scope: Scope) => Value) {
  const held = new Map<Key, { value: Value; end(): void }>();
  return {
    of(key: Key): Value {
      if (!held.has(key))
        held.set(
          key,
          lasting(session, (scope) => make(key, scope)),
        );
      return held.get(key)!.value;
    },
    /** Lets go of the oldest others, until so many are left. */
    keep(keys: readonly Key[], most = 0): void {
      for (const [key, { end }] of held) if (held.size > most && !keys.includes(key) && held.delete(key)) end();
    },
  };
}

/** Cuts 0 to `count` into runs, each as long as fits, and of one at least. */
export function* runsThatFit(
  count: number,
  fits: (first: number, end: number) => boolean,
): Generator<[first: number, end: number]> {
  for (let first = 0, end = 1; first < count; first = end++) {
    while (end < count && fits(first, end + 1)) end++;
    yield [first, end];
  }
}
