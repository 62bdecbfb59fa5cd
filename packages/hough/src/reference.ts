import { type SumCollector, sumCollector } from "./best-sums.js";
import { type DirectPlan, type Engine, type FoldPlan, type IntegerRows, phaseOf } from "./engine.js";
import { mix } from "./mix.js";
import { trace } from "./trace.js";

/** to[at + k] += weight × from[start + k], for k below `count`. */
function addRow(
  to: Int32Array,
  at: number,
  from: Int16Array | Int32Array,
  start: number,
  count: number,
  weight = 1,
): void {
  for (let k = 0; k < count; k++) to[at + k]! += weight * from[start + k]!;
}

function offerTrack(best: SumCollector, track: number, sums: Int32Array): void {
  for (let column = 0; column < sums.length; column++) best.offer(sums[column]!, track * sums.length + column);
}

function runDirect({ cells, stride }: IntegerRows, { weights, starts, columns }: DirectPlan, best: SumCollector): void {
  const sums = new Int32Array(columns);
  for (let track = 0; track < starts.length / weights.length; track++) {
    sums.fill(0);
    weights.forEach((weight, row) => {
      addRow(sums, 0, cells, row * stride + starts[track * weights.length + row]!, columns, weight);
    });
    offerTrack(best, track, sums);
  }
}

/** The fold of one stretch of rows. */
function foldStretch({ cells, stride }: IntegerRows, plan: FoldPlan, stretch: number, turnsPerS: number): Int32Array {
  const { phases, width, stretchEnds } = plan.folding;
  const fold = new Int32Array(phases * 2 * width);
  for (let row = stretchEnds[stretch - 1] ?? 0; row < stretchEnds[stretch]!; row++) {
    const phase = phaseOf(plan.timesS[row]!, turnsPerS, phases);
    const half = plan.halfStarts[row]!;
    for (let plane = 0; plane < 2; plane++) {
      // The row's half column and the plane's meet here, so that a track is rounded to whole columns only once.
      const carry = half & plane;
      addRow(
        fold,
        (2 * phase + plane) * width,
        cells,
        row * stride + (half >> 1) + carry,
        width - carry,
        plan.weights[row]!,
      );
    }
  }
  const rounding = (1 << plan.shift) >> 1;
  return fold.map((sum) => (sum + rounding) >> plan.shift);
}

/** A period's fold, followed by zeros: the sum of its group's stretches, each rotated. */
function foldPeriod({ folding, projection }: FoldPlan, stretches: readonly Int32Array[], period: number): Int32Array {
  const { phases, width, rotations } = folding;
  const fold = new Int32Array(phases * 2 * width + projection.partialWidth);
  stretches.forEach((part, stretch) => {
    for (let phase = 0; phase < phases; phase++) {
      const rotated = (phase + rotations[period * stretches.length + stretch]!) % phases;
      addRow(fold, rotated * 2 * width, part, phase * 2 * width, 2 * width);
    }
  });
  return fold;
}

function project(
  { folding, projection, columns }: FoldPlan,
  fold: Int32Array,
  period: number,
  best: SumCollector,
): void {
  const { sectors, partialWidth, partialOffsets, shapeOffsets, trackShapes, periodEnds } = projection;
  const terms = folding.phases / sectors;
  const partials = new Int32Array((partialOffsets.length / terms) * partialWidth);
  partialOffsets.forEach((offset, i) => {
    addRow(partials, Math.floor(i / terms) * partialWidth, fold, offset, partialWidth);
  });
  const sums = new Int32Array(columns);
  for (let track = periodEnds[period - 1] ?? 0; track < periodEnds[period]!; track++) {
    sums.fill(0);
    for (let sector = 0; sector < sectors; sector++)
      addRow(sums, 0, partials, shapeOffsets[trackShapes[track]! * sectors + sector]!, columns);
    offerTrack(best, track, sums);
  }
}

function runFold(rows: IntegerRows, plan: FoldPlan, best: SumCollector): void {
  const { turnsPerS, groupEnds, stretchEnds } = plan.folding;
  turnsPerS.forEach((rate, group) => {
    const stretches = Array.from(stretchEnds, (_, stretch) => foldStretch(rows, plan, stretch, rate));
    for (let period = groupEnds[group - 1] ?? 0; period < groupEnds[group]!; period++) {
      project(plan, foldPeriod(plan, stretches, period), period, best);
    }
  });
}

/** The engine in plain TypeScript. It defines what the others compute, and is written to be read, not to be fast. */
export const referenceEngine: Engine = {
  name: "reference",
  device: "JavaScript",
  load: (rows) => ({
    async run(plan) {
      const best = sumCollector(plan.keep, plan.floor);
      if (plan.kind === "direct") runDirect(rows, plan, best);
      else runFold(rows, plan, best);
      return best.best();
    },
    release() {},
  }),
  loadCells: (table) => ({ mix: (plan, into) => mix(table, plan, into), trace: (plan) => trace(table, plan) }),
};
