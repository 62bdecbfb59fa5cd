/** The WebAssembly memory, as far as it is used here. Node's types leave it out. */
export interface Memory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

/** Hands out addresses in a memory, one after another. */
export interface Heap {
  /** `bytes` of zeros. */
  zeros(bytes: number): number;
  /** `bytes` with any contents. */
  reserve(bytes: number): number;
  copy(table: Int16Array | Int32Array | Float32Array | Float64Array): number;
  /** Valid until the next address is handed out. */
  words(address: number, count: number): Int32Array;
  /** Runs `use`, and then takes back all that it was handed. */
  scope<T>(use: () => T): T;
}

const PAGE_BYTES = 65536;

/** It takes the whole memory, whatever that held. */
export function heapOf(memory: Memory): Heap {
  // The compiler keeps the first page for its own data.
  let top = PAGE_BYTES;
  const reserve = (bytes: number): number => {
    const address = top;
    top += 64 * Math.ceil(bytes / 64);
    try {
      if (top > memory.buffer.byteLength) memory.grow(Math.ceil((top - memory.buffer.byteLength) / PAGE_BYTES));
    } catch (cause) {
      throw new RangeError(
        "This band needs more memory than WebAssembly can have. Use the native engine, or less data.",
        { cause },
      );
    }
    return address;
  };
  const bytesAt = (address: number, bytes: number) => new Uint8Array(memory.buffer, address, bytes);
  return {
    reserve,
    zeros(bytes) {
      return bytesAt(reserve(bytes), bytes).fill(0).byteOffset;
    },
    copy(table) {
      const address = reserve(table.byteLength);
      bytesAt(address, table.byteLength).set(new Uint8Array(table.buffer, table.byteOffset, table.byteLength));
      return address;
    },
    words: (address, count) => new Int32Array(memory.buffer, address, count),
    scope(use) {
      const before = top;
      try {
        return use();
      } finally {
        top = before;
      }
    },
  };
}
