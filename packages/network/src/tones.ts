/** Lines that are too faint for the noise model stand out in long segments. Unlike a star, they have no Doppler shift. */

import { gainOf, imaginaryOf, realOf } from "@skyhough/hough";
import { nextPowerOfTwo } from "@skyhough/sft";
import { type Blocks, firstRowOf, hopCount } from "./blocks.js";
import { rootsOfUnity } from "./samples.js";

/** The significance of a tone in one detector, `part` / `parts` of a cell above a cell. */
function toneIn(
  blocks: Blocks,
  hop: number,
  detector: number,
  cell: number,
  part: number,
  roots: Float64Array,
): number {
  const { cells, stride, series, blockOf, scales, perGain } = blocks;
  const count = roots.length / 2;
  let [excess, variance, lastX, lastY, lastNoise] = [0, 0, 0, 0, 0];
  for (let index = 1, row = 0; index <= hopCount(blocks, hop) + 1; index++) {
    let [x, y, noise] = [0, 0, 0];
    for (const end = firstRowOf(blocks, hop, index); row < end; row++) {
      if (series[row] !== detector) continue;
      const value = cells[row * stride + cell]!;
      const root = 2 * (Math.imul(part, blockOf[row]!) & (count - 1));
      x += scales[row]! * (realOf(value) * roots[root]! + imaginaryOf(value) * roots[root + 1]!);
      y += scales[row]! * (imaginaryOf(value) * roots[root]! - realOf(value) * roots[root + 1]!);
      noise += perGain[row]! * gainOf(value);
    }
    excess += (x + lastX) ** 2 + (y + lastY) ** 2 - noise - lastNoise;
    variance += noise * (4 * noise + 2 * lastNoise);
    [lastX, lastY, lastNoise] = [x, y, noise];
  }
  return excess / Math.sqrt(variance) || 0;
}

/** The significance of the loudest tone in the cells `first` to `end` − 1, with any strength in each detector. */
export function loudestTone(blocks: Blocks, hop: number, first: number, end: number): number {
  // Two steps to a segment's bin.
  const parts = 2 * nextPowerOfTwo(Math.max(1, (2 * hop) / blocks.oversampling));
  const [roots, detectors] = [rootsOfUnity(parts * blocks.oversampling), [...new Set(blocks.series)]];
  let loudest = 0;
  for (let cell = first; cell < end; cell++) {
    for (let part = -parts / 2; part < parts / 2; part++) {
      const each = detectors.map((detector) => Math.max(0, toneIn(blocks, hop, detector, cell, part, roots)));
      loudest = Math.max(loudest, Math.hypot(...each));
    }
  }
  return loudest;
}
