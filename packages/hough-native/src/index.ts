import { createRequire } from "node:module";
import {
  type BestSums,
  type CellTable,
  type DirectPlan,
  type Engine,
  type FoldPlan,
  type IntegerRows,
  type MixPlan,
  type TracePlan,
  tracedLength,
} from "@skyhough/hough";

export type InstructionSet = "avx512" | "avx2" | "neon" | "portable";

interface Addon {
  readonly instructionSets: readonly InstructionSet[];
  runDirect(set: InstructionSet, rows: IntegerRows, plan: DirectPlan): BestSums;
  runFold(set: InstructionSet, rows: IntegerRows, plan: FoldPlan): BestSums;
  mix(set: InstructionSet, table: CellTable, plan: MixPlan, output: { into: Int16Array }): void;
  trace(set: InstructionSet, table: CellTable, plan: TracePlan, output: { totals: Float32Array }): void;
  release(): void;
}

function loadAddon(): Addon {
  try {
    return createRequire(import.meta.url)("../build/kernels.node");
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    throw new Error(
      `The native engine ${code === "MODULE_NOT_FOUND" ? "is not built" : `does not load (${message})`}. ` +
        "Install g++ or clang++, then run `npm run setup` in a checkout, or `npm rebuild` where SkyHough is installed.",
      { cause },
    );
  }
}

/** The instruction sets that this processor has, fastest first. Throws if the addon is not built. */
export function instructionSets(): InstructionSet[] {
  return [...loadAddon().instructionSets];
}

/** The native engine, on the fastest instruction set or on the one named. A plan runs on the calling thread. */
export function nativeEngine(instructionSet?: InstructionSet): Engine {
  const addon = loadAddon();
  const set = instructionSet ?? addon.instructionSets[0]!;
  if (!addon.instructionSets.includes(set)) {
    throw new RangeError(`This processor does not have ${set}. Use one of ${addon.instructionSets.join(", ")}.`);
  }
  let loads = 0;
  return {
    name: "native",
    device: set,
    load(rows) {
      loads++;
      return {
        run: async (plan) => (plan.kind === "fold" ? addon.runFold(set, rows, plan) : addon.runDirect(set, rows, plan)),
        release() {
          // The buffers serve whatever rows are still loaded.
          if (--loads <= 0) addon.release();
        },
      };
    },
    loadCells: (table) => ({
      mix: (plan, into) => addon.mix(set, table, plan, { into }),
      trace(plan) {
        const totals = new Float32Array(tracedLength(plan));
        addon.trace(set, table, plan, { totals });
        return totals;
      },
    }),
  };
}
