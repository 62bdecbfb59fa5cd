/** Runs every kernel on tables that a simulator can manage, and throws unless the results are the reference engine's. */
import { deepStrictEqual } from "node:assert";
import { referenceEngine } from "@skyhough/hough";
import { batchRunner, hostBand } from "@skyhough/ladder";
import { resolveSettings } from "@skyhough/method";
import { bandUnits, describedData, setupOf } from "@skyhough/pipeline";
import { noiseBlocks } from "@skyhough/runner";
import { kernelSource } from "../../packages/hough-gpu/scripts/source.mjs";
import { engineOn } from "../../packages/hough-gpu/src/engine.js";
import { openclDevice } from "../../packages/hough-gpu/src/opencl.js";
import { cellResults, randomCellPlans, randomFold } from "../engine-plans.js";

const [device, unused] = [
  openclDevice(false),
  new Set(Array.from(kernelSource().matchAll(/^(?:KERNEL |TRACE_KERNEL\()(\w+)/gm), ([, name]) => name)),
];
const open = () => {
  const queue = device.open();
  return { ...queue, launch: (name, ...rest) => [unused.delete(name), queue.launch(name, ...rest)] };
};
const engine = engineOn("opencl", { ...device, open }, {});

const smallest = (make, sizeOf) =>
  Array.from({ length: 300 }, (_, seed) => make(`small ${seed}`)).sort((a, b) => sizeOf(a) - sizeOf(b))[0];
for (const loudest of [30, 30_000]) {
  const { rows, plan, direct } = smallest(
    (seed) => randomFold(seed, loudest),
    ({ plan: { folding, projection } }) =>
      projection.periodEnds.length *
      (folding.phases * folding.width + 2000 * projection.sectors) *
      projection.partialWidth,
  );
  for (const each of [
    { ...plan, keep: 3 },
    { ...direct, columns: 20, keep: 3 },
  ])
    deepStrictEqual(await engine.load(rows).run(each), await referenceEngine.load(rows).run(each));
}
const plans = smallest(randomCellPlans, ({ trace }) =>
  trace.harmonics > 2 ? trace.tracks.length * trace.hop : Infinity,
);
deepStrictEqual(cellResults(engine.loadCells, plans), cellResults(referenceEngine.loadCells, plans));

const startGps = Float64Array.from({ length: 24 }, (_, i) => 1126073529 + 1800 * i);
const region = {
  frequencyHz: [170.2, 170.204],
  sky: { raRad: 2.1, decRad: -0.6, radiusRad: 0 },
  orbit: { asiniS: [1, 1.1], periodS: [86_400, 86_400], tascGps: [1126073529, 1126074000] },
};
const setup = setupOf(
  describedData({ coherenceS: 900, detectors: [{ detector: "H1", startGps }] }).layouts,
  region,
  resolveSettings({ coherenceS: 1800 }),
);
const whole = bandUnits(setup, setup.bands[0]);
const units = { ...whole, share: 0, minKeep: 6, ladder: { templates: 1e9, climbing: 0, listed: 0 } };
const { blocks } = noiseBlocks(setup, units);
const reference = { loadBand: (band) => hostBand(referenceEngine, referenceEngine.loadCells, band) };
deepStrictEqual(
  await batchRunner(blocks, 1800, units, engine).run([0]),
  await batchRunner(blocks, 1800, units, reference).run([0]),
);
engine.close();
console.log(JSON.stringify({ device: device.name, unused: [...unused] }));
