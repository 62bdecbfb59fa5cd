import { type Engine, type FoldPlan, type SumCollector, sumCollector } from "@skyhough/hough";
import { runDirect } from "./direct.js";
import { alignRows, foldPeriods, foldStretches } from "./fold.js";
import { partialSums, projectTile, tilesOf } from "./project.js";
import { type DeviceRows, deviceRows } from "./rows.js";
import type { TensorFlow } from "./tensorflow.js";
import { lastTensor, TERMS_AT_ONCE } from "./tensors.js";

/** How many tensors of a batch's size are alive at once: the terms of a sum, its old and new total, and its source. */
const LIVE_TENSORS = TERMS_AT_ONCE + 3;
const MIN_BUDGET_BYTES = 1 << 20;
const OUT_OF_MEMORY = /\bOOM\b|out of memory|resource.?exhausted|failed to allocate|bad_alloc/i;

function runFold(tf: TensorFlow, rows: DeviceRows, plan: FoldPlan, budgetBytes: number, best: SumCollector): void {
  const { folding, projection, columns } = plan;
  const cellsPerTensor = budgetBytes / (4 * LIVE_TENSORS);
  const partialCells =
    ((projection.partialOffsets.length * projection.sectors) / folding.phases) * projection.partialWidth;
  const periods = projection.periodEnds.length;
  const mostPeriods = Math.max(
    1,
    Math.floor(cellsPerTensor / Math.max(partialCells, 2 * folding.phases * folding.width)),
  );
  const batch = Math.ceil(periods / Math.ceil(periods / mostPeriods));
  // An index takes as much memory as one more period.
  const tileShapes = Math.max(1, Math.floor(cellsPerTensor / (columns * (batch + 1))));

  const aligned = alignRows(tf, rows, plan);
  const stretches = lastTensor(tf, (group: number) => foldStretches(tf, rows, plan, aligned, group));
  try {
    for (let first = 0; first < periods; first += batch) {
      const end = Math.min(periods, first + batch);
      tf.tidy(() => {
        const partials = tf.tidy(() =>
          partialSums(
            tf,
            plan,
            tf.tidy(() => foldPeriods(tf, plan, stretches.of, first, end)),
          ),
        );
        for (const tile of tilesOf(plan, first, end, tileShapes))
          tf.tidy(() => projectTile(tf, plan, partials, tile, best));
      });
    }
  } finally {
    stretches.dispose();
  }
}

/** The engine on a given TensorFlow. If the device runs out of memory, the batches are halved and the plan is run again. */
export function tensorEngine(tf: TensorFlow, memoryBudgetBytes: number): Engine {
  if (!(memoryBudgetBytes > 0))
    throw new RangeError(`The memory budget is ${memoryBudgetBytes} bytes, but it must be above 0.`);
  let budgetBytes = memoryBudgetBytes;
  return {
    name: "tfjs",
    device: tf.backend().isUsingGpuDevice ? "gpu" : "cpu",
    isGpu: tf.backend().isUsingGpuDevice,
    load(integers) {
      const rows = deviceRows(tf, integers);
      return {
        async run(plan) {
          for (; ; budgetBytes /= 2) {
            const best = sumCollector(plan.keep, plan.floor);
            try {
              tf.tidy(() =>
                plan.kind === "fold" ? runFold(tf, rows, plan, budgetBytes, best) : runDirect(tf, rows, plan, best),
              );
              return best.best();
            } catch (cause) {
              if (!OUT_OF_MEMORY.test((cause as Error).message)) throw cause;
              if (budgetBytes > MIN_BUDGET_BYTES) continue;
              const megabytes = Math.ceil((16 * integers.cells.length) / 1e6);
              throw new Error(
                `The device is out of memory even for the smallest batches; this band's data alone needs about ${megabytes} MB. ` +
                  "Close other programs on the GPU, or use --engine native.",
                { cause },
              );
            }
          }
        },
        release: rows.dispose,
      };
    },
  };
}
