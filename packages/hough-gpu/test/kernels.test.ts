import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PTX, ptxStamp } from "../scripts/source.mjs";

const ptx = readFileSync(PTX, "utf8");

test("the PTX is of these sources: scripts/ptx.mjs makes it again", () => {
  expect(ptx.split("\n", 1)).toEqual([ptxStamp()]);
});

test("the PTX rounds each operation by itself, and exactly", () => {
  // The assembler may fuse an addition or a multiplication that names no rounding.
  const used = new Set(ptx.match(/\b(add|sub|mul|fma|mad|div|sqrt|rcp|rsqrt)\.[\w.]*f(32|64)\b/g));
  expect(used).toContain("mul.rn.f32");
  expect([...used].filter((name) => !/^(add|sub|mul|div|sqrt|rcp)\.rn\.f\d+$/.test(name))).toEqual([]);
});
