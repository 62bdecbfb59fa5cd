/** The network statistic's time and memory in one band, from a few of its units on blocks of noise. */
import { sliceCost, type Units } from "@skyhough/hough";
import { type Method, networkStatistic, segmentCount, sweepWork, withSweep } from "@skyhough/method";
import { evenly, type Setup } from "@skyhough/pipeline";
import { type FullEngine, noiseBlocks, sharedBytes } from "@skyhough/runner";
import { bankTemplates } from "@skyhough/template-bank";
import { ladderCosts, oneView } from "./costs.js";
import { quickestSeconds, timerFor } from "./sampling.js";

const SAMPLED_SLICES = 3;
const SAMPLED_PATCHES = 5;

export interface LadderSample {
  /** For each unit of the modelled cost. */
  readonly secondsPerCost: number;
  /** Of one exact score. */
  readonly exactS: number;
  readonly sharedBytes: number;
  readonly threadBytes: number;
}

export async function sampleLadder(
  setup: Setup,
  whole: Units,
  { engine, method }: { readonly engine: FullEngine; readonly method: Method },
  budgetS: number,
): Promise<LadderSample> {
  const [data, { bank, slices }] = [noiseBlocks(setup, whole), whole];
  const units = { ...whole, slices: slices.map((slice) => oneView(bank, slice)) };
  const segments = setup.segmented!.segmentsOf(bank.band);
  const [costs, sampled] = [ladderCosts(setup, units, segments), evenly([...slices.keys()], SAMPLED_SLICES)];
  // Patches of the middle size have the mean share of a unit's own cost.
  const bySize = [...bank.patches.keys()].sort((a, b) => bank.patches[a]!.length - bank.patches[b]!.length);
  const [rates, startedMs, seconds] = [[] as number[], performance.now(), timerFor(engine)];
  const isLate = () => performance.now() - startedMs > 1000 * budgetS;
  const plain = { ...method, first: { ...method.first, stages: [] } };
  await withSweep(
    sweepWork(units, plain, "first", () => data),
    plain,
    engine,
    async ({ run, batchUnits }) => {
      const batches = Array.from({ length: SAMPLED_PATCHES }, (_, i) =>
        bySize.slice(Math.floor((0.4 + 0.05 * i) * bySize.length)).slice(0, engine.isGpu ? batchUnits : 1),
      );
      for (const slice of sampled) {
        const own: number[] = [];
        // The first run also plans the slice, and the first few pay for compilation.
        for (const patches of batches) {
          if (own.length >= 2 && isLate()) break;
          const positions = patches.reduce((sum, patch) => sum + bank.patches[patch]!.length, 0);
          own.push((await seconds(() => run(patches.map((patch) => slice * bank.patches.length + patch)))) / positions);
        }
        rates.push(Math.min(...own) / costs[slice]!);
        if (isLate()) break;
      }
    },
  );
  const [template] = bankTemplates(bank);
  const rows = segmentCount(segments.coherenceS, setup.segmented!.data.observedS);
  return {
    secondsPerCost: rates.reduce((sum, rate) => sum + rate / rates.length, 0),
    exactS: await quickestSeconds(() => networkStatistic.scorer(data)(template!)),
    sharedBytes: sharedBytes(data),
    threadBytes:
      (2 * rows * data.blocks.stride * data.blocks.oversampling) / 4 +
      Math.max(...sampled.map((slice) => sliceCost(whole, slice, rows).bytes)) +
      (engine.name === "wasm" ? data.blocks.cells.byteLength : 0),
  };
}
