/** The metric's products for one pass, made on the device. Units of one patch share theirs. */
import { basisSize, type Frame, gramRate, type Landing, PAIR_FIELDS } from "@skyhough/ladder";
import type { DeviceBuffer } from "./driver.js";
import type { Scope, Session } from "./session.js";
import { FEW_HARMONICS, joined } from "./trace.js";

/** What one unit's climbers need: the range of their `gramIndex`. */
export interface GramRange {
  readonly landing: Landing;
  readonly harmonics: number;
  readonly firstGram: number;
  readonly lastGram: number;
}

const ORDER_FIELDS = 4;

/** @returns For each range, where its first table is. */
export function queueGrams(
  session: Session,
  { upload, take }: Scope,
  frame: Frame,
  ranges: readonly GramRange[],
): { products: DeviceBuffer; productsAt: number[] } {
  const landings = [...new Set(ranges.map(({ landing }) => landing))];
  const [pairs, pairsAt] = joined(
    Float64Array,
    landings.map((landing) => landing.pairs),
  );
  const [orders, productsAt] = [[] as number[], ranges.map(() => -1)];
  let length = 0;
  for (const [i, { landing, harmonics }] of ranges.entries()) {
    if (productsAt[i]! >= 0) continue;
    const alike = ranges.filter((other) => other.landing === landing && other.harmonics === harmonics);
    // Units of other slices may lie far off in period, so only those within reach of this one's range join it.
    const [{ firstGram, lastGram }, size] = [ranges[i]!, basisSize(harmonics) ** 2];
    const near = alike.filter((other) => other.firstGram <= lastGram && other.lastGram >= firstGram);
    const [first, last] = [
      Math.min(...near.map((each) => each.firstGram)),
      Math.max(...near.map((each) => each.lastGram)),
    ];
    for (const each of near) productsAt[ranges.indexOf(each)] = length + (each.firstGram - first) * size;
    for (let index = first; index <= last; index++, length += size)
      orders.push(pairsAt[landings.indexOf(landing)]! / PAIR_FIELDS, gramRate(frame, index), harmonics, length);
  }
  const [count, products] = [orders.length / ORDER_FIELDS, take(8 * length)];
  const parts = take((count * basisSize(FEW_HARMONICS) * landings[0]!.pairs.byteLength) / PAIR_FIELDS);
  session.groups("multiplyBasis", count, [upload(Float64Array.from(orders)), upload(pairs), parts, products]);
  return { products, productsAt };
}
