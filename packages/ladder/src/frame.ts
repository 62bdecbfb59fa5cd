/** A band's blocks as the kernel sees them, and what a region lets a candidate change. */
import { ROW_FIELDS } from "@skyhough/hough";
import type { Blocks } from "@skyhough/network";
import { type Bank, isEccentric, isPinned, middleGps } from "@skyhough/template-bank";

/** A parameter is pinned by the region, searched by it, or left out of it. Those left out are 0 at first, and are freed on the way. */
export type Freedom = "pinned" | "searched" | "left out";

export interface Frame {
  readonly blocks: Blocks;
  readonly bank: Bank;
  /** Empty blocks come before the real ones and after, so that the outermost segments are whole. */
  readonly padding: number;
  readonly rowEnds: Int32Array;
  readonly path: Float32Array;
  /** [row, `ROW_FIELDS`]. Only the three that do not depend on the sky are filled. */
  readonly rows: Float32Array;
  /** Times count in blocks from the middle of this one, among the padded ones. */
  readonly originBlock: number;
  readonly originGps: number;
  /** When a template's frequency applies, in blocks. */
  readonly epoch: number;
  /** The band's frequency, in cells from 0 Hz. */
  readonly carrier: number;
  readonly spinDown: Freedom;
  readonly ellipse: Freedom;
}

/** A region that pins the frequency comes from a star's timing, so what it does not name is known to be 0. */
export function freedomsOf({ region: { frequencyHz, fdotHzPerS, orbit } }: Bank): Pick<Frame, "spinDown" | "ellipse"> {
  const unnamed = isPinned(frequencyHz) ? "pinned" : "left out";
  const spinDown = !fdotHzPerS ? unnamed : isPinned(fdotHzPerS) ? "pinned" : "searched";
  if (!orbit?.eccentricity) return { spinDown, ellipse: orbit ? unnamed : "pinned" };
  const isFixed = !isEccentric(orbit) || (isPinned(orbit.eccentricity) && isPinned(orbit.argpRad));
  return { spinDown, ellipse: isFixed ? "pinned" : "searched" };
}

export function frameOf(blocks: Blocks, bank: Bank, longestHop: number): Frame {
  const { blockS, oversampling, blockOf, motion } = blocks;
  const [count, padding] = [blocks.rowEnds.length, oversampling * Math.ceil((2 * longestHop) / oversampling)];
  const rowEnds = new Int32Array(count + 2 * padding).fill(blockOf.length, padding);
  rowEnds.set(blocks.rowEnds, padding);
  const path = new Float32Array(6 * rowEnds.length);
  for (let at = 0; at < 3 * count; at++) {
    const to = 6 * (padding + Math.floor(at / 3)) + (at % 3);
    path[to] = blocks.path.positionLightS[at]! / blockS;
    path[to + 3] = blocks.path.beta[at]!;
  }
  const [rows, frequencyHz] = [
    new Float32Array(ROW_FIELDS * blockOf.length),
    bank.frequenciesHz[bank.frequenciesHz.length >> 1]!,
  ];
  blockOf.forEach((block, row) => {
    for (let axis = 0; axis < 3; axis++)
      rows[ROW_FIELDS * row + 1 + axis] =
        frequencyHz * (motion.positionLightS[3 * row + axis]! - blocks.path.positionLightS[3 * block + axis]!);
  });
  const middle = Math.floor((middleGps(bank.observation) - blocks.startGps) / blockS);
  const originGps = blocks.startGps + (middle + 0.5) * blockS;
  return {
    ...{ blocks, bank, padding, rowEnds, path, rows, originBlock: padding + middle, originGps },
    epoch: (bank.epochGps - originGps) / blockS,
    carrier: frequencyHz / blocks.cellHz,
    ...freedomsOf(bank),
  };
}
