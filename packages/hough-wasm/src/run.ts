import { type DirectPlan, type FoldPlan, type SumCollector, wholeVectors } from "@skyhough/hough";
import type { Heap } from "./heap.js";

type Kernel = (...args: (number | boolean)[]) => number;

/** An instance of assembly/kernels.ts, which documents the arguments, with a band's rows in its memory. */
export interface Machine {
  readonly kernels: Record<
    "sumDirect" | "fillBuckets" | "finishBucketsIn" | "sumRowsIn" | "projectIn" | "mix" | "traceRun",
    Kernel
  >;
  readonly heap: Heap;
  readonly cells: number;
  readonly stride: number;
}

/** The lowest sum that is worth offering, in 32 bits. */
export const barAbove = (floor: number): number => Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, Math.floor(floor) + 1));

export function runDirect({ kernels, heap, cells, stride }: Machine, plan: DirectPlan, best: SumCollector): void {
  const [rows, width] = [plan.weights.length, wholeVectors(plan.columns)];
  const [weights, starts, sums] = [heap.copy(plan.weights), heap.copy(plan.starts), heap.reserve(4 * width)];
  for (let track = 0; track < plan.starts.length / rows; track++) {
    kernels.sumDirect(cells, stride, rows, weights, starts + 4 * track * rows, width, sums);
    const words = heap.words(sums, width);
    for (let column = 0; column < plan.columns; column++)
      best.offer(words[(column % 2) * (width / 2) + (column >> 1)]!, track * plan.columns + column);
  }
}

/** A function that runs one group of periods. It gives false, with nothing offered, if a sum might not fit 16 bits. */
function groupRunner(
  { kernels, heap, cells, stride }: Machine,
  plan: FoldPlan,
  wide: boolean,
  best: SumCollector,
): (group: number) => boolean {
  const { phases, width, stretchEnds, groupEnds, rotations, turnsPerS } = plan.folding;
  const { sectors, partialWidth, periodEnds, ...tables } = plan.projection;
  const [cellBytes, stretches, terms] = [wide ? 4 : 2, stretchEnds.length, phases / sectors];
  const [foldBytes, partialCount] = [2 * phases * width * cellBytes, tables.partialOffsets.length / terms];
  const rowTables = [plan.weights, plan.halfStarts, plan.timesS].map(heap.copy);
  const [partialOffsets, shapeOffsets, trackShapes] = [
    heap.copy(tables.partialOffsets),
    heap.copy(tables.shapeOffsets),
    heap.copy(tables.trackShapes),
  ];
  const [buckets, fold] = [heap.zeros(phases * (8 * width + 16)), heap.zeros(foldBytes + partialWidth * cellBytes)];
  const [stretchFolds, partials] = [
    heap.reserve(stretches * foldBytes),
    heap.reserve(partialCount * partialWidth * cellBytes + 64),
  ];
  const [offsets, sums] = [heap.reserve(4 * phases * stretches), heap.reserve(64)];
  const offsetWords = heap.words(offsets, phases * stretches);

  return (group) => {
    let bound = 0;
    stretchEnds.forEach((end, stretch) => {
      kernels.fillBuckets(
        cells,
        stride,
        stretchEnds[stretch - 1] ?? 0,
        end,
        ...rowTables,
        turnsPerS[group]!,
        phases,
        width,
        buckets,
      );
      bound += kernels.finishBucketsIn(wide, buckets, phases, width, plan.shift, stretchFolds + stretch * foldBytes);
    });
    if (!wide && bound > 32767) return false;
    for (let period = groupEnds[group - 1] ?? 0; period < groupEnds[group]!; period++) {
      for (let stretch = 0; stretch < stretches; stretch++) {
        const back = phases - rotations[period * stretches + stretch]!;
        for (let phase = 0; phase < phases; phase++)
          offsetWords[phase * stretches + stretch] = (stretch * phases + ((phase + back) % phases)) * 2 * width;
      }
      kernels.sumRowsIn(wide, stretchFolds, offsets, stretches, phases, 2 * width, fold);
      kernels.sumRowsIn(wide, fold, partialOffsets, terms, partialCount, partialWidth, partials);
      const tracks = [periodEnds[period - 1] ?? 0, periodEnds[period]!];
      kernels.projectIn(
        wide,
        partials,
        shapeOffsets,
        sectors,
        trackShapes,
        ...tracks,
        plan.columns,
        sums,
        barAbove(best.floor()),
      );
    }
    return true;
  };
}

export function runFold(machine: Machine, plan: FoldPlan, best: SumCollector): void {
  const groups = plan.folding.groupEnds.length;
  let group = 0;
  for (const wide of [false, true]) {
    if (group === groups) return;
    machine.heap.scope(() => {
      const runGroup = groupRunner(machine, plan, wide, best);
      while (group < groups && runGroup(group)) group++;
    });
  }
}
