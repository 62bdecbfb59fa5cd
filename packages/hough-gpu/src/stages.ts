/** Plans what `projectTracks` copies into shared memory: for each tile of tracks and each sector, the windows that they read. */
import type { Projection } from "@skyhough/hough";

/** As in project.h. */
const [TILE_TRACKS, WINDOWS, SLACK] = [128, 48, 32];

export interface Stages {
  /** The tracks, with each period's in the order of their shapes' ranks. */
  readonly order: Int32Array;
  /** [tile, 3]: its period, its first place in that order, and its number of tracks. */
  readonly tiles: Int32Array;
  /** The tile after the last of each period. */
  readonly tileEnds: Int32Array;
  /** The window after the last of each tile's sector, and each window's first cell, which is even. */
  readonly windowEnds: Int32Array;
  readonly windowStarts: Int32Array;
  /** [tile, sector, track]: its window × `SLACK`, plus the cell at which it starts there. */
  readonly places: Uint16Array;
}

/** A tile's windows in each sector, and its places. */
type Staged = { readonly windows: readonly number[][]; readonly places: Uint16Array };

function rankedTracks({ trackShapes, periodEnds, shapeRanks }: Projection): Int32Array {
  const order = trackShapes.map((_, track) => track);
  for (let period = 0; shapeRanks && period < periodEnds.length; period++)
    order
      .subarray(periodEnds[period - 1] ?? 0, periodEnds[period])
      .sort((a, b) => shapeRanks[trackShapes[a]!]! - shapeRanks[trackShapes[b]!]!);
  return order;
}

/** Nothing if some sector needs too many windows. */
function staged({ sectors, shapeOffsets }: Projection, shapes: Int32Array): Staged | undefined {
  const [windows, places, keys] = [
    [] as number[][],
    new Uint16Array(sectors * TILE_TRACKS),
    new Float64Array(shapes.length),
  ];
  for (let sector = 0; sector < sectors; sector++) {
    for (let i = 0; i < keys.length; i++) keys[i] = shapeOffsets[shapes[i]! * sectors + sector]! * TILE_TRACKS + i;
    const starts: number[] = [];
    let start = -SLACK;
    for (const key of keys.sort()) {
      const offset = Math.floor(key / TILE_TRACKS);
      if (offset >= start + SLACK) {
        start = offset & ~1;
        starts.push(start);
      }
      places[sector * TILE_TRACKS + key - offset * TILE_TRACKS] = (starts.length - 1) * SLACK + offset - start;
    }
    if (starts.length > WINDOWS) return undefined;
    windows.push(starts);
  }
  return { windows, places };
}

export function stagesOf(projection: Projection): Stages {
  const [{ trackShapes, periodEnds, sectors }, order] = [projection, rankedTracks(projection)];
  const [tiles, all] = [[] as number[], [] as Staged[]];
  const add = (period: number, first: number, end: number): void => {
    const own = staged(
      projection,
      order.slice(first, end).map((track) => trackShapes[track]!),
    );
    if (own) {
      tiles.push(period, first, end - first);
      all.push(own);
    } else {
      add(period, first, (first + end) >> 1);
      add(period, (first + end) >> 1, end);
    }
  };
  const tileEnds = periodEnds.map((end, period) => {
    for (let first = periodEnds[period - 1] ?? 0; first < end; first += TILE_TRACKS)
      add(period, first, Math.min(end, first + TILE_TRACKS));
    return all.length;
  });
  const [windows, places] = [all.flatMap((each) => each.windows), new Uint16Array(all.length * sectors * TILE_TRACKS)];
  for (const [tile, each] of all.entries()) places.set(each.places, tile * sectors * TILE_TRACKS);
  const windowEnds = Int32Array.from(windows, ({ length }) => length);
  for (let i = 1; i < windowEnds.length; i++) windowEnds[i]! += windowEnds[i - 1]!;
  const windowStarts = new Int32Array(windowEnds.at(-1) ?? 0);
  for (const [i, starts] of windows.entries()) windowStarts.set(starts, windowEnds[i]! - starts.length);
  return { order, tiles: Int32Array.from(tiles), tileEnds, windowEnds, windowStarts, places };
}
