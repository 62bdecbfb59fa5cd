import { expect, test } from "vitest";
import { inSharingOrder, SLICES_TOGETHER } from "../src/index.js";

test("the order that shares plans has the same units, by group of slices, then patch, then slice", () => {
  const patches = 7;
  const units = Int32Array.from({ length: (2 * SLICES_TOGETHER + 1) * patches }, (_, i) => i).filter((i) => i % 5 > 0);
  const group = (unit) => Math.floor(unit / patches / SLICES_TOGETHER);
  const expected = [...units].sort((a, b) => group(a) - group(b) || (a % patches) - (b % patches) || a - b);
  expect([...inSharingOrder({ bank: { patches: new Array(patches) } }, units)]).toEqual(expected);
});
