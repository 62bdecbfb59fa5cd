/**
 * The least time that each GPU kernel could take for the standard band, from the bytes that it moves and its operations. The counts
 * come from the plans of an even sample of units. Operations for each cell are counted by hand in the kernels' inner loops.
 *
 * tsx validation/benchmarks/gpu-bounds.ts [PRESET] [SAMPLED PATCHES]
 */
import { engineOn } from "@skyhough/hough-gpu";
import type { BandPlan, UnitPlan } from "@skyhough/ladder";
import { loadMethod, resolveSettings, sweepWork, withSweep } from "@skyhough/method";
import { bandUnits, describedData, evenly, setupOf } from "@skyhough/pipeline";
import { noiseBlocks } from "@skyhough/runner";
import { bankCounts } from "@skyhough/template-bank";
import { instantDevice } from "./instant-device.js";
import { LADDER_CASES, timesOf } from "./ladder-cases.js";

/** Bytes that have to cross the card's memory bus, bytes that threads load from caches or shared memory, and operations of 32 bits. */
type Load = [memory: number, cached: number, operations: number];

/** For each second. A multiprocessor loads 128 bytes and makes 64 integer operations in a cycle. */
const cardOf = (memory: number, multiprocessors: number, hz: number): Load => [
  memory,
  128 * multiprocessors * hz,
  64 * multiprocessors * hz,
];
const CARDS = { V100: cardOf(0.9e12, 80, 1.53e9), H100: cardOf(3.35e12, 132, 1.98e9) };

function viewLoads({ frame }: BandPlan, { slice, draft }: UnitPlan): Record<string, Load> {
  const { folding, projection, columns } = slice.fold!;
  const [rows, rowCells] = [draft.segmentEnds.length, slice.layout.width * slice.layout.driftsBins.length];
  const [groups, periods] = [folding.groupEnds.length, projection.periodEnds.length];
  const [terms, read] = [draft.sizes.length * rowCells, groups * rows * folding.width];
  const [fold, stretches] = [2 * folding.width * folding.phases, folding.stretchEnds.length];
  const added = periods * projection.partialOffsets.length * projection.partialWidth;
  const partials = (added * projection.sectors) / folding.phases;
  const projected = slice.trackCount * projection.sectors * 128 * Math.ceil(columns / 128);
  return {
    mixRows: [4 * frame.blocks.blockOf.length * slice.layout.width + 2 * rows * rowCells, 4 * terms, 8 * terms],
    foldRows: [2 * read + 2 * groups * stretches * fold, 4 * read, 5 * read],
    rotateFolds: [
      2 * (groups * stretches + periods) * fold,
      2 * periods * stretches * fold,
      (periods * stretches * fold) / 2,
    ],
    sumPartials: [2 * (periods * fold + partials), 4 * added, 2 * added],
    projectTracks: [2 * partials, 2 * projected, projected / 2],
  };
}

/** Each pass walks a track twice. A cell costs a sector of 32 bytes, unless the unit's tracks between them read the whole row. */
function traceLoad({ frame: { blocks } }: BandPlan, { keep, places }: UnitPlan): Load {
  const [rows, tracks] = [blocks.blockOf.length, [keep, ...places.slice(0, -1)]];
  const walked = rows * tracks.reduce((a, b) => a + b);
  const memory = rows * tracks.reduce((sum, count) => sum + Math.min(32 * count, 4 * blocks.stride), 0);
  return [memory, 160 * walked, 250 * walked];
}

const [preset = "deep", sampled = "8"] = process.argv.slice(2);
const { region, settings } = LADDER_CASES[preset]!;
const setup = setupOf(describedData(timesOf(LADDER_CASES[preset]!)).layouts, region, resolveSettings(settings));
const [units, method] = [bandUnits(setup, setup.bands[0]!), await loadMethod(setup.settings)];

const [totals, instant] = [new Map<string, Load>(), engineOn("instant", instantDevice(new Map()), {})];
let sampledTemplates = 0;
const add = (kernel: string, load: Load, times = 1) =>
  totals.set(kernel, load.map((each, i) => times * each + (totals.get(kernel)?.[i] ?? 0)) as Load);
const loadBand: typeof instant.loadBand = (band) => {
  const loaded = instant.loadBand(band);
  const ascend: typeof loaded.ascend = (plans) => {
    for (const plan of plans) {
      sampledTemplates += plan.views.length * plan.slice.perView;
      for (const [kernel, load] of Object.entries(viewLoads(band, plan))) add(kernel, load, plan.views.length);
      add("traceTracks", traceLoad(band, plan));
    }
    return loaded.ascend(plans);
  };
  return { ...loaded, ascend };
};

const { bank, slices } = units;
const work = sweepWork(units, method, "first", () => noiseBlocks(setup, units));
await withSweep(work, method, { ...instant, loadBand } as typeof instant, async ({ run }) => {
  for (const patch of evenly([...bank.patches.keys()], Number(sampled)))
    await run(slices.map((_, slice) => slice * bank.patches.length + patch));
});

const { templates } = bankCounts(bank);
const rows = [...totals].map(([kernel, total]) => {
  const load = total.map((each) => each / sampledTemplates);
  const seconds = Object.values(CARDS).map((rates) => templates * Math.max(...load.map((each, i) => each / rates[i]!)));
  return { kernel, values: [...load, ...seconds] };
});
const all = rows[0]!.values.map((_, i) => rows.reduce((sum, { values }) => sum + values[i]!, 0));
console.log(
  `${templates.toPrecision(2)} templates. For each: bytes of memory, cached bytes, operations. Then seconds for the band.`,
);
console.log(["kernel", "memory", "cached", "operations", ...Object.keys(CARDS)].join("\t"));
for (const { kernel, values } of [...rows, { kernel: "all", values: all }])
  console.log([kernel, ...values.map((value) => value.toPrecision(3))].join("\t"));
