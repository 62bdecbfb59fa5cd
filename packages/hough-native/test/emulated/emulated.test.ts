// The kernels that this processor may lack: NEON under qemu, and AVX-512 with its intrinsics emulated by SIMDe.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeAll, describe } from "vitest";
import { expectCellsEqualReference, expectEqualsReference } from "../../../../validation/engine-suite.js";
import { scratchFolder } from "../../../../validation/scratch-folder.js";

const scratch = scratchFolder();
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** The numbers and tables of a plan, in the order in which harness.cpp reads them. */
function encoded({ cells, stride }, plan) {
  const numbers = [plan.keep, plan.floor, stride, plan.weights.length, plan.columns];
  const tables = [cells, plan.weights];
  if (plan.kind === "direct") {
    numbers.push(plan.starts.length / plan.weights.length);
    tables.push(plan.starts);
  } else {
    const { phases, width, stretchEnds, groupEnds, rotations, turnsPerS } = plan.folding;
    const { sectors, partialWidth, partialOffsets, shapeOffsets, trackShapes, periodEnds } = plan.projection;
    numbers.push(
      0,
      plan.shift,
      phases,
      width,
      stretchEnds.length,
      groupEnds.length,
      sectors,
      partialWidth,
      (partialOffsets.length * sectors) / phases,
    );
    tables.push(
      plan.halfStarts,
      plan.timesS,
      stretchEnds,
      groupEnds,
      rotations,
      turnsPerS,
      partialOffsets,
      shapeOffsets,
      trackShapes,
      periodEnds,
    );
  }
  return packed(numbers, tables);
}

function packed(numbers, tables) {
  const sized = [Float64Array.from(numbers), ...tables].flatMap((table) => [Int32Array.of(table.byteLength), table]);
  return Buffer.concat(sized.map((table) => new Uint8Array(table.buffer, table.byteOffset, table.byteLength)));
}

describe.each([
  ["neon", ["aarch64-linux-gnu-g++", "-static", "-DKERNELS=kNeon"], ["qemu-aarch64"]],
  ["avx512", ["g++", "-Wno-psabi", "-DKERNELS=kAvx512", "-I", path("include")], []],
])("%s", (name, [compiler, ...flags], emulator) => {
  const program = join(scratch, name);
  beforeAll(() => {
    const sources = [path("harness.cpp"), path(`../../native/${name}.cpp`)];
    execFileSync(compiler, ["-std=c++17", "-O3", "-fwrapv", "-ffp-contract=off", ...flags, ...sources, "-o", program]);
  });
  const [command, ...args] = [...emulator, program];
  const bytesOf = (kernel, numbers, tables) =>
    new Uint8Array(execFileSync(command, [...args, kernel], { input: packed(numbers, tables) })).buffer;
  expectCellsEqualReference(() => ({
    loadCells: ({ cells, stride }) => ({
      mix({ width, limit, pieceEnds, powerEnds, terms, scales }, into) {
        const numbers = [into.byteLength, width, limit, pieceEnds.length, terms.length / 4];
        into.set(new Int16Array(bytesOf("mix", numbers, [cells, pieceEnds, powerEnds, terms, scales])));
      },
      trace({ hop, runs, originBlock, oversampling, harmonics, originCell, rowEnds, path, rows, tracks }) {
        const count = tracks.length / (7 + 2 * harmonics);
        const sizes = [
          stride,
          hop,
          runs.length / 2,
          originBlock,
          oversampling,
          harmonics,
          count,
          rowEnds.length,
          rowEnds.at(-1),
        ];
        return new Float32Array(
          bytesOf(
            "trace",
            [4 * (tracks.length + count), ...sizes, originCell],
            [cells, runs, rowEnds, path, rows, tracks],
          ),
        );
      },
    }),
  }));
  expectEqualsReference(() => ({
    load: (rows) => ({
      async run(plan) {
        const lines = execFileSync(command, args, { input: encoded(rows, plan), encoding: "utf8" })
          .split("\n")
          .slice(0, -1);
        const column = (i) => Float64Array.from(lines, (line) => Number(line.split(" ")[i]));
        return { sums: column(0), indices: column(1) };
      },
      release() {},
    }),
  }));
});
