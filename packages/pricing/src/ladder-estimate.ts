/** The network statistic's time and memory in one band, from a few of its units on blocks of noise. */
import { type Engine, FULL_CELL_GAIN, packedCell, sliceCost, type Units } from "@skyhough/hough";
import {
  type Method,
  type NetworkData,
  networkStatistic,
  type Segments,
  segmentCount,
  sweepRunner,
  sweepWork,
} from "@skyhough/method";
import { bandBlocks } from "@skyhough/network";
import type { BandSeries } from "@skyhough/noise";
import { bandOptions, evenly, type Setup } from "@skyhough/pipeline";
import { sharedBytes, withEngine } from "@skyhough/runner";
import { bankTemplates } from "@skyhough/template-bank";
import seedrandom from "seedrandom";
import { ladderCosts, oneView } from "./costs.js";
import { quickestSeconds, seconds } from "./sampling.js";

const SAMPLES_IN_BLOCK = 2;
/** A prime, so that no two rows are alike. */
const RANDOM_CELLS = 65_521;
const CELL_SIGMA = 8000;
const SAMPLED_SLICES = 3;
const SAMPLED_PATCHES = 5;

/** A series with the search's times and next to no bandwidth. Its blocks have the right rows, at no cost. */
function emptySeries({ layouts, observation }: Setup, { blockS, reachHz }: Segments): BandSeries {
  const [startGps, stepS, first] = [
    Math.floor(observation.startGps),
    blockS / SAMPLES_IN_BLOCK,
    Math.ceil(reachHz![0] * blockS),
  ];
  const length = Math.ceil((observation.endGps - startGps) / stepS) + 1;
  const detectors = layouts.map(({ detector, startGps: starts, coherenceS }) => {
    const weights = new Float32Array(length);
    for (const gps of starts)
      weights.fill(1, Math.floor((gps - startGps) / stepS), Math.ceil((gps + coherenceS - startGps) / stepS));
    const gainChanges = [{ sample: 0, gains: Float32Array.of(1) }];
    return {
      detector,
      samples: new Float32Array(2 * length),
      weights,
      variances: weights,
      gains: Float64Array.of(1),
      gainChanges,
    };
  });
  const frame = {
    startGps,
    stepS,
    length,
    heterodyneHz: first / blockS,
    coherenceS: blockS,
    unitNoisePerHz: 1,
    perStrain: 1,
  };
  return { ...frame, bins: { first, end: first + 1 }, detectors };
}

/** The network statistic's data for a band of noise. */
export function noiseBlocks(setup: Setup, units: Units): NetworkData {
  const [segments, random] = [bandOptions(setup, units.bank).segments!, seedrandom.alea("estimate")];
  const blocks = bandBlocks(emptySeries(setup, segments), segments);
  // A sum of three uniform values is near enough to Gaussian for timing.
  const part = () => 2 * CELL_SIGMA * (random() + random() + random() - 1.5);
  const cells = Int32Array.from({ length: RANDOM_CELLS }, () => packedCell(part(), part(), FULL_CELL_GAIN));
  for (let at = 0; at < blocks.cells.length; at += RANDOM_CELLS)
    blocks.cells.set(cells.subarray(0, blocks.cells.length - at), at);
  blocks.scales.fill(Math.SQRT1_2 / CELL_SIGMA);
  blocks.perGain.fill(1 / FULL_CELL_GAIN);
  blocks.variances.fill(1);
  return { blocks, lastCoherenceS: segments.lastCoherenceS, sftS: setup.observation.coherenceS };
}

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
  { engine, method }: { readonly engine: Required<Engine>; readonly method: Method },
  budgetS: number,
): Promise<LadderSample> {
  const [data, { bank, slices }] = [noiseBlocks(setup, whole), whole];
  const units = { ...whole, slices: slices.map((slice) => oneView(bank, slice)) };
  const segments = setup.segmented!.segmentsOf(bank.band);
  const [costs, sampled] = [ladderCosts(setup, units, segments), evenly([...slices.keys()], SAMPLED_SLICES)];
  // Patches of the middle size have the mean share of a unit's own cost.
  const bySize = [...bank.patches.keys()].sort((a, b) => bank.patches[a]!.length - bank.patches[b]!.length);
  const patches = Array.from(
    { length: SAMPLED_PATCHES },
    (_, i) => bySize[Math.floor((0.4 + 0.05 * i) * bySize.length)]!,
  );
  const [rates, startedMs] = [[] as number[], performance.now()];
  const isLate = () => performance.now() - startedMs > 1000 * budgetS;
  await withEngine(engine, async (engineWith) => {
    const plain = { ...method, first: { ...method.first, stages: [] } };
    const runUnit = sweepRunner(
      sweepWork(units, plain, "first", () => data),
      plain,
      engineWith,
      engine.loadCells,
    );
    for (const slice of sampled) {
      const own: number[] = [];
      // The first run also plans the slice, and the first few pay for compilation.
      for (const patch of patches)
        if (own.length < 2 || !isLate())
          own.push((await seconds(() => runUnit(slice * bank.patches.length + patch))) / bank.patches[patch]!.length);
      rates.push(Math.min(...own) / costs[slice]!);
      if (isLate()) break;
    }
  });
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
