/** All that the engine asks of CUDA or OpenCL. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type Koffi from "koffi";

/**
 * The driver's own name for some of the device's memory.
 * @internal
 */
export interface DeviceBuffer {
  readonly handle: bigint;
  readonly bytes: number;
}

/**
 * A number is an int32, and a double comes in a box.
 * @internal
 */
export type Argument = DeviceBuffer | number | readonly [double: number];

/**
 * Work runs in the order that it was given.
 * @internal
 */
export interface Queue {
  allocate(bytes: number): DeviceBuffer;
  free(buffer: DeviceBuffer): void;
  /** These two return when the copy is done. */
  write(to: DeviceBuffer, offsetBytes: number, from: ArrayBufferView): void;
  read(from: DeviceBuffer, offsetBytes: number, to: ArrayBufferView): void;
  launch(kernel: string, groups: number, args: readonly Argument[]): void;
  /** Whether all work is done. It does not wait. */
  isIdle(): boolean;
  close(): void;
}

/** @internal */
export interface Device {
  readonly name: string;
  readonly bytes: number;
  readonly isGpu: boolean;
  /** Loads the kernels. */
  open(): Queue;
}

/** The machine has no driver or no device, as most have not. */
export class NoDevice extends Error {
  readonly code = "NO_DEVICE";
}

export class OutOfMemory extends Error {}

/** Of a group, and of a warp. */
export const [THREADS, LANES] = [256, 32];

export const kernelText = (name: "kernels.cl" | "kernels.ptx"): string =>
  readFileSync(new URL(`../dist/${name}`, import.meta.url), "utf8");

/** A C function that gives a status. */
export type Call = (...args: unknown[]) => number;

/** A function that binds any of a library's functions by its prototype. */
export function libraryOf(file: string, missing: string): (prototype: string) => Call {
  try {
    const library = (createRequire(import.meta.url)("koffi") as typeof Koffi).load(file);
    return (prototype) => library.func(prototype);
  } catch (cause) {
    throw new NoDevice(`${missing} (${(cause as Error).message.split("\n")[0]})`, { cause });
  }
}

/** What a call writes to a handle or a size of 64 bits. */
export function written(call: (into: BigUint64Array) => unknown): bigint {
  const into = new BigUint64Array(1);
  call(into);
  return into[0]!;
}

export const textIn = (bytes: Uint8Array): string =>
  new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0))).trim();

/** A function that gives a launch's arguments as C wants them, each in an array of its own. They are valid until the next launch. */
export function argumentPacker(): (args: readonly Argument[]) => ArrayBufferView[] {
  const room = new ArrayBuffer(8 * 64);
  const slots = Array.from({ length: 64 }, (_, i) => ({
    int: new Int32Array(room, 8 * i, 1),
    double: new Float64Array(room, 8 * i, 1),
    handle: new BigUint64Array(room, 8 * i, 1),
  }));
  return (args) =>
    args.map((arg, i) => {
      const { int, double, handle } = slots[i]!;
      return typeof arg === "number" ? int.fill(arg) : "handle" in arg ? handle.fill(arg.handle) : double.fill(arg[0]);
    });
}
