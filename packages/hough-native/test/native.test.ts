import { describe, expect, test } from "vitest";
import { cellResults, randomCellPlans, randomFold } from "../../../validation/engine-plans.js";
import { expectCellsEqualReference, expectEqualsReference } from "../../../validation/engine-suite.js";
import { instructionSets, nativeEngine } from "../src/index.js";

describe.each(instructionSets())("%s", (set) => {
  test("is the one that runs", () => {
    expect(nativeEngine(set)).toMatchObject({ name: "native", device: set });
  });
  expectEqualsReference(() => nativeEngine(set));
  expectCellsEqualReference(() => nativeEngine(set));
});

test("the fastest instruction set is the default, and one that the processor lacks is refused", () => {
  expect(nativeEngine().device).toBe(instructionSets()[0]);
  expect(() => nativeEngine(process.arch === "arm64" ? "avx2" : "neon")).toThrow(/does not have/);
});

test("a plan with any table cut short or out of range is refused", async () => {
  const { rows, plan } = randomFold("bad plans", 100);
  const run = (changed) => nativeEngine().load(rows).run(changed);
  await run(plan);
  let tried = 0;
  for (const part of [undefined, "folding", "projection"]) {
    for (const [name, table] of Object.entries(part ? plan[part] : plan)) {
      if (!ArrayBuffer.isView(table)) continue;
      const wild = table instanceof Int32Array ? [-1, 2 ** 30] : [Number.NaN, Infinity];
      for (const bad of [table.slice(0, -1), [...table], undefined, ...wild.map((value) => table.with(-1, value))]) {
        const changed = part ? { ...plan, [part]: { ...plan[part], [name]: bad } } : { ...plan, [name]: bad };
        await expect(run(changed), name).rejects.toThrow(/plan is not valid/);
        tried++;
      }
    }
  }
  expect(tried).toBe(55);
  for (const change of [
    { keep: 0 },
    { columns: 1e7 },
    { shift: 31 },
    { kind: "direct", starts: plan.halfStarts.map(() => rows.stride) },
  ]) {
    await expect(run({ ...plan, ...change })).rejects.toThrow(/plan is not valid/);
  }
});

test("so is a plan for cells", () => {
  const plans = randomCellPlans("bad plans");
  const run = (part, change) =>
    cellResults(nativeEngine().loadCells, { ...plans, [part]: { ...plans[part], ...change } });
  const { terms, powerEnds } = plans.mix;
  for (const change of [
    { terms: terms.with(0, -1) },
    { terms: terms.with(-4, plans.table.cells.length) },
    { powerEnds: powerEnds.slice(0, -1) },
    { scales: undefined },
  ])
    expect(() => run("mix", change)).toThrow(/plan is not valid/);
  const { runs, rowEnds, path, rows } = plans.trace;
  for (const change of [
    { runs: runs.with(-1, 7) },
    { runs: runs.with(1, 0) },
    { rowEnds: rowEnds.with(-1, 1e6) },
    { path: path.slice(1) },
    { rows: rows.slice(1) },
  ])
    expect(() => run("trace", change)).toThrow(/plan is not valid/);
  expect(run("trace", { tracks: plans.trace.tracks.map(() => Number.NaN) }).traced.every(Number.isNaN)).toBe(true);
});
