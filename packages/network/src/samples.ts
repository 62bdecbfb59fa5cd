/** The blocks along one template's exact track, with its phase taken out. */
import { type AntennaPatterns, antennaPatterns, type LineOfSight, lineOfSight } from "@skyhough/ephemeris";
import { cosOfTurns, gainOf, imaginaryOf, realOf, sinOfTurns } from "@skyhough/hough";
import { quickWavePhase, type Template } from "@skyhough/signal";
import type { Blocks } from "./blocks.js";

/** Where a template is in each row. */
export interface Course {
  /** In cells of the table. */
  readonly places: Float64Array;
  /** How far it drifts within the block, in the block's own bins. */
  readonly drifts: Float64Array;
  /** Its mean phase over the block. */
  readonly cos: Float64Array;
  readonly sin: Float64Array;
  readonly patterns: AntennaPatterns;
}

/** One complex value for each row, and its variance in noise. */
export interface Samples {
  readonly real: Float64Array;
  readonly imaginary: Float64Array;
  readonly variances: Float64Array;
}

/** Shapiro's delay is left out. It changes by under 0.03 ms in eight hours, even beside the Sun. */
function sightOf({ relativity, ...motion }: Blocks["motion"], template: Template): LineOfSight {
  const sight = lineOfSight(motion, template);
  for (let row = 0; relativity && row < sight.delayS.length; row++) sight.delayS[row]! += relativity.einsteinS[row]!;
  return sight;
}

export function courseOf({ motion, blockOf, series, blockS, cellHz, firstCell }: Blocks, template: Template): Course {
  const source = {
    ...template,
    epochGps: template.epochGps ?? motion.gpsSeconds[0]!,
    aPlus: 0,
    aCross: 0,
    psiRad: 0,
    phi0Rad: 0,
  };
  const { cycles, frequencyHz } = quickWavePhase(source, sightOf(motion, template));
  const [drifts, sin, lastRows] = [new Float64Array(cycles.length), new Float64Array(cycles.length), [] as number[]];
  for (let row = 0; row < cycles.length; row++) {
    const last = lastRows[series[row]!] ?? row;
    if (blockOf[last] === blockOf[row]! - 1) drifts[row] = (frequencyHz[row]! - frequencyHz[last]!) * blockS;
    lastRows[series[row]!] = row;
    const turns = cycles[row]! - Math.floor(cycles[row]!) + drifts[row]! / 24;
    cycles[row] = cosOfTurns(turns);
    sin[row] = sinOfTurns(turns);
  }
  for (let row = 0; row < cycles.length; row++) frequencyHz[row] = frequencyHz[row]! / cellHz - firstCell;
  return { places: frequencyHz, drifts, cos: cycles, sin, patterns: antennaPatterns(motion, template) };
}

/**
 * cos and sin of i/`count` turns, as [i, 2].
 * @internal
 */
export const rootsOfUnity = (count: number): Float64Array =>
  new Float64Array(2 * count).map((_, at) => (at % 2 ? Math.sin : Math.cos)((2 * Math.PI * (at >> 1)) / count));

/**
 * A parabola through three cells gives the transform X between them. Its curvature gives the drift's effect too, as the mean of t² under
 * the transform is −X″/4π². A track that leaves the table has no data there.
 *
 * @param shiftCells A whole number to add to the frequency.
 */
export function samplesOf(blocks: Blocks, { places, drifts, cos, sin }: Course, shiftCells = 0): Samples {
  const { cells, stride, oversampling, blockOf, scales, perGain } = blocks;
  const [real, imaginary, variances] = [0, 1, 2].map(() => new Float64Array(places.length)) as [
    Float64Array,
    Float64Array,
    Float64Array,
  ];
  const roots = rootsOfUnity(oversampling);
  for (let row = 0; row < places.length; row++) {
    const column = Math.floor(places[row]! + shiftCells + 0.5);
    if (!(column >= 1 && column < stride - 1)) continue;
    const x = places[row]! + shiftCells - column;
    const bend = (drifts[row]! * oversampling * oversampling) / (4 * Math.PI);
    let gain = 0;
    let leastGain = 0;
    let sumX = 0;
    let sumY = 0;
    for (let side = -1; side <= 1; side++) {
      const cell = cells[row * stride + column + side]!;
      const root = 2 * (Math.imul(column + side - shiftCells, blockOf[row]!) & (oversampling - 1));
      const cellX = realOf(cell) * roots[root]! - imaginaryOf(cell) * roots[root + 1]!;
      const cellY = realOf(cell) * roots[root + 1]! + imaginaryOf(cell) * roots[root]!;
      const along = side ? (x * (x + side)) / 2 : 1 - x * x;
      const across = side ? bend : (Math.PI * drifts[row]!) / 12 - 2 * bend;
      sumX += along * cellX - across * cellY;
      sumY += along * cellY + across * cellX;
      gain += gainOf(cell) * (side ? Math.max(0, side * x) : 1 - Math.abs(x));
      leastGain += gainOf(cell) * along * along;
    }
    const scale = scales[row]! / Math.sqrt(1 + (Math.PI * Math.PI * drifts[row]! * drifts[row]!) / 180);
    // Beside empty cells, the furthest of the three may hold all the noise.
    variances[row] = perGain[row]! * Math.max(gain, leastGain);
    real[row] = scale * (sumX * cos[row]! + sumY * sin[row]!);
    imaginary[row] = scale * (sumY * cos[row]! - sumX * sin[row]!);
  }
  return { real, imaginary, variances };
}
