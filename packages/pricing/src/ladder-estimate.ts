/** The network statistic's time and memory in one band, from small samples of its units on blocks of noise. */
import { type Engine, FULL_CELL_GAIN, packedCell, shortlister, sliceCost, type Units, unitAt } from "@skyhough/hough";
import { type NetworkData, networkStatistic, type Segments } from "@skyhough/method";
import { bandBlocks } from "@skyhough/network";
import type { BandSeries } from "@skyhough/noise";
import { bandOptions, evenly, type Setup } from "@skyhough/pipeline";
import { sharedBytes, withEngine } from "@skyhough/runner";
import { bankCounts } from "@skyhough/template-bank";
import seedrandom from "seedrandom";
import { seconds } from "./sampling.js";

const SAMPLES_IN_BLOCK = 2;
/** A prime, so that no two rows are alike. */
const RANDOM_CELLS = 65_521;
const CELL_SIGMA = 8000;
const SAMPLED_SLICES = 3;
/** The ladder is timed on this many candidates, and on a few, which give its fixed cost. */
const SAMPLED_CANDIDATES = { few: 8, many: 600 };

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
  /** Of all the band's units. */
  readonly searchS: number;
  /** Of one exact score. */
  readonly exactS: number;
  readonly sharedBytes: number;
  readonly threadBytes: number;
}

export async function sampleLadder(
  setup: Setup,
  whole: Units,
  engine: Required<Engine>,
  budgetS: number,
): Promise<LadderSample> {
  const [data, { bank, slices }] = [noiseBlocks(setup, whole), whole];
  const [{ templates, skyPositions }, sky] = [bankCounts(bank), bank.patches[bank.patches.length >> 1]![0]!];
  // With an orbit, every spin-down is one more view, so one stands for all.
  const viewsOf = ({ firstFdot, endFdot }: (typeof slices)[number]) => (bank.orbits ? endFdot - firstFdot : 1);
  const reduced = slices.map((own) =>
    bank.orbits ? { ...own, endFdot: own.firstFdot + 1, tracks: own.tracks / viewsOf(own) } : own,
  );
  const units = {
    ...whole,
    bank: { ...bank, patches: [[sky]] },
    slices: reduced,
    share: 0,
    minKeep: SAMPLED_CANDIDATES.many,
  };
  const { rows, climb } = networkStatistic.open(data, units, engine.loadCells(data.blocks));
  const sampled = evenly([...slices.keys()], SAMPLED_SLICES);
  let [candidates, perTrackS, timed] = [[] as Parameters<typeof climb>[0], 0, 0];
  await withEngine(engine, async (engineWith) => {
    const [shortlist, startedMs] = [shortlister(units, rows, engineWith), performance.now()];
    for (const slice of sampled) {
      if (timed > 0 && performance.now() - startedMs > 500 * budgetS) break;
      const run = () => seconds(async () => (candidates = await shortlist(slice)));
      // The first run also plans the slice, and pays for compilation.
      const firstS = await run();
      perTrackS += (4 * firstS > budgetS ? firstS : Math.min(await run(), await run())) / reduced[slice]!.tracks;
      timed++;
    }
  });
  const climbing = whole.ladder!.climbing / whole.share;
  const climbS = async (count: number) => {
    const some = candidates.slice(0, count);
    const quota = {
      ...units,
      ladder: {
        ...units.ladder!,
        climbing: (climbing * some.length) / unitAt(units, 0).templates,
        templates: Infinity,
      },
    };
    const own = networkStatistic.open(data, quota, engine.loadCells(data.blocks)).climb;
    return Math.min(await seconds(() => own(some, 0)), await seconds(() => own(some, 0)));
  };
  const [manyS, fewS] = [await climbS(SAMPLED_CANDIDATES.many), await climbS(SAMPLED_CANDIDATES.few)];
  const perCandidateS = Math.max(0, manyS - fewS) / Math.max(1, candidates.length - SAMPLED_CANDIDATES.few);
  const exactS = await seconds(() => networkStatistic.scorer(data)(candidates[0]!));
  const tracks = slices.reduce((sum, slice) => sum + slice.tracks, 0);
  const rowBytes = (2 * rows.timesS.length * data.blocks.stride * data.blocks.oversampling) / 4;
  return {
    searchS:
      (skyPositions * tracks * perTrackS) / timed +
      whole.count * (fewS + exactS) +
      Math.min(1, whole.share) * templates * perCandidateS,
    exactS,
    sharedBytes: sharedBytes(data),
    threadBytes:
      rowBytes +
      Math.max(...sampled.map((slice) => sliceCost(whole, slice, rows.timesS.length).bytes)) +
      (engine.name === "wasm" ? data.blocks.cells.byteLength : 0),
  };
}
