/** Blocks of noise for a search's times, at next to no cost. Engines are timed and checked on them. */
import { FULL_CELL_GAIN, packedCell, type Units } from "@skyhough/hough";
import type { NetworkData, Segments } from "@skyhough/method";
import { bandBlocks } from "@skyhough/network";
import type { BandSeries } from "@skyhough/noise";
import { bandOptions, type Setup } from "@skyhough/pipeline";
import seedrandom from "seedrandom";

const SAMPLES_IN_BLOCK = 2;
/** A prime, so that no two rows are alike. */
const RANDOM_CELLS = 65_521;
const CELL_SIGMA = 8000;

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

/** @internal */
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
