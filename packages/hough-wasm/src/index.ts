import { readFileSync } from "node:fs";
import { type CellTable, type Engine, type IntegerRows, sumCollector } from "@skyhough/hough";
import { runMix, runTrace } from "./cells.js";
import { heapOf, type Memory } from "./heap.js";
import { barAbove, type Machine, runDirect, runFold } from "./run.js";

type Exports = Machine["kernels"] & { memory: Memory };

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Exports };
};

/** The engine in WebAssembly SIMD. It needs no compiler. A plan runs on the calling thread. */
export function wasmEngine(): Engine {
  // This path holds from the sources, the built package and the bundle alike.
  const module = new WebAssembly.Module(readFileSync(new URL("../dist/kernels.wasm", import.meta.url)));
  let [best, loads, spare] = [sumCollector(1), 0, [] as Exports[]];
  const offer = (sum: number, index: number) => barAbove(best.offer(sum, index));
  const machineOf = ({ cells, stride }: IntegerRows | CellTable, reused?: Exports) => {
    const kernels = reused ?? new WebAssembly.Instance(module, { kernels: { offer } }).exports;
    const heap = heapOf(kernels.memory);
    return { kernels, heap, cells: heap.copy(cells), stride };
  };
  return {
    name: "wasm",
    device: "simd128",
    load(rows) {
      const machine = machineOf(rows, spare.pop());
      loads++;
      return {
        async run(plan) {
          best = sumCollector(plan.keep, plan.floor);
          machine.heap.scope(() =>
            plan.kind === "fold" ? runFold(machine, plan, best) : runDirect(machine, plan, best),
          );
          return best.best();
        },
        // The memory goes with the instance, unless other rows are loaded and more may follow.
        release() {
          spare = --loads > 0 ? [machine.kernels] : [];
        },
      };
    },
    loadCells(table) {
      const machine = machineOf(table);
      return {
        mix: (plan, into) => machine.heap.scope(() => runMix(machine, plan, into)),
        trace: (plan) => machine.heap.scope(() => runTrace(machine, plan)),
      };
    },
  };
}
