/** The best sums of some units, which stay on the device as keys: see select.h. */
import type { BestSums } from "@skyhough/hough";
import type { DeviceBuffer } from "./driver.js";
import type { Scope, Session } from "./session.js";

/** One unit's. */
export interface Selection {
  readonly keep: number;
  readonly indexBits: number;
  /** Its place in `states` and `loudness`, and that of its first key in `best`. */
  readonly unit: number;
  readonly bestAt: number;
  readonly states: DeviceBuffer;
  /** Gets a bound on the magnitude of its folded sums. */
  readonly loudness: DeviceBuffer;
  readonly best: DeviceBuffer;
  readonly tally: DeviceBuffer;
}

export interface Wanted {
  readonly kind: "fold" | "direct";
  readonly keep: number;
  readonly templates: number;
  readonly floor: number;
}

export const KEY_BYTES = 8;
/** Sums are run in 16 bits first, and again in 32 if their bound is over this. */
export const MOST_NARROW = 32_767;
/** A folded sum takes 26 bits of a key, and a direct one 32. */
const INDEX_BITS = { fold: 38, direct: 32 };

const biasOf = (indexBits: number): number => 2 ** (63 - indexBits);

function barOf({ kind, floor }: Wanted): bigint {
  const bias = biasOf(INDEX_BITS[kind]);
  return BigInt(Math.max(0, Math.min(2 * bias - 1, Math.floor(floor) + 1 + bias))) << BigInt(INDEX_BITS[kind]);
}

/** They share their buffers, and their keys lie one after another. */
export function selectionsOf(scope: Scope, all: readonly Wanted[]): Selection[] {
  const large = all.find(({ kind, templates }) => templates > 2 ** INDEX_BITS[kind]);
  if (large)
    throw new RangeError(
      `One unit has ${large.templates} templates, which is more than a GPU can number. Use --engine cpu.`,
    );
  const buffers = {
    states: scope.upload(BigUint64Array.from(all.flatMap((wanted) => [barOf(wanted), 0n]))),
    loudness: scope.upload(new Int32Array(all.length)),
    best: scope.take(KEY_BYTES * all.reduce((sum, { keep }) => sum + keep, 0)),
    tally: scope.upload(new Int32Array(3)),
  };
  let end = 0;
  return all.map(({ kind, keep }, unit) => {
    end += keep;
    return { ...buffers, keep, indexBits: INDEX_BITS[kind], unit, bestAt: end - keep };
  });
}

export function takeOffers(
  session: Session,
  { tally, keep, states, unit, best, bestAt }: Selection,
  offers: DeviceBuffer,
): void {
  session.groups("takeOffers", 1, [offers, tally, keep, states, unit, best, bestAt]);
}

export async function bestSumsOf(
  session: Session,
  { states, unit, best, bestAt, indexBits }: Selection,
): Promise<BestSums> {
  const [, held] = await session.download(states, new BigUint64Array(2), 2 * KEY_BYTES * unit);
  const keys = (await session.download(best, new BigUint64Array(Number(held)), KEY_BYTES * bestAt)).sort().reverse();
  return {
    sums: Float64Array.from(keys, (key) => Number(key >> BigInt(indexBits)) - biasOf(indexBits)),
    indices: Float64Array.from(keys, (key) => Number(BigInt.asUintN(indexBits, ~key))),
  };
}
