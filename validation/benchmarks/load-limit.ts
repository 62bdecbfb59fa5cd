// How near the native kernels come to the processor's limit on loads. Usage: npx tsx validation/benchmarks/load-limit.ts
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Engine, FoldPlan } from "@skyhough/hough";
import { nativeEngine } from "@skyhough/hough-native";
import { REGIONS } from "../fixtures.js";
import { o1Times } from "../lalsuite.js";
import { bench } from "../power.js";
import { benchmark } from "./measure.js";

/** The bytes that each loop has to load, with 16-bit cells and 32-bit buckets. */
function loadedBytes({ folding, projection, weights, columns }: FoldPlan) {
  const { phases, width, stretchEnds, groupEnds } = folding;
  const periods = projection.periodEnds.length;
  return {
    fold: groupEnds.length * width * (6 * weights.length + 10 * stretchEnds.length * phases),
    rotate: periods * phases * stretchEnds.length * 4 * width,
    partialSums: periods * projection.partialOffsets.length * 2 * projection.partialWidth,
    tracks: projection.trackShapes.length * projection.sectors * 2 * columns,
  };
}

await benchmark(async (folder) => {
  const [native, bytes] = [nativeEngine(), new Map<string, number>()];
  let [seconds, templates] = [0, 0];
  const engine: Engine = {
    ...native,
    load(rows) {
      const loaded = native.load(rows);
      return {
        release: loaded.release,
        async run(plan) {
          if (plan.kind !== "fold") return loaded.run(plan);
          const startedMs = performance.now();
          const best = await loaded.run(plan);
          seconds += (performance.now() - startedMs) / 1000;
          templates += plan.projection.trackShapes.length * plan.columns;
          for (const [loop, count] of Object.entries(loadedBytes(plan)))
            bytes.set(loop, (bytes.get(loop) ?? 0) + count);
          return best;
        },
      };
    },
  };
  await bench(o1Times(), { frequencyHz: [170.2, 170.3], orbit: REGIONS.BS2 }, { engine, blocks: 100 });
  const total = [...bytes.values()].reduce((sum, count) => sum + count);
  for (const [loop, count] of bytes) console.log(`${loop}: ${(count / templates).toFixed(1)} bytes a template`);
  console.log(`Kernels (${native.device}): ${(total / seconds / 1e9).toFixed(0)} GB/s`);

  const program = join(folder, "load-rate");
  execFileSync("g++", [
    "-O3",
    "-march=native",
    "-o",
    program,
    fileURLToPath(new URL("load-rate.cpp", import.meta.url)),
  ]);
  for (const [name, kilobytes, aligned] of [
    ["First cache, aligned", 16, 1],
    ["First cache, at any cell", 16, 0],
    ["Second cache, at any cell", 200, 0],
  ] as const) {
    const rate = Number.parseFloat(execFileSync(program, [`${kilobytes * 1024}`, `${aligned}`], { encoding: "utf8" }));
    console.log(
      `${name}: ${(rate / 1e9).toFixed(0)} GB/s, and the kernels reach ${((100 * total) / seconds / rate).toFixed(0)}%`,
    );
  }
});
