// Each track's best sum. Nearly all tracks have none that is wanted, so the few that have are summed again in select.h.
//
// A group takes a tile of tracks that share many partial sums. For each sector it copies the windows that they read into shared
// memory, at both alignments, so that the inner loop is one load and one addition for two cells. stages.ts plans the windows.

#define TILE_TRACKS 128
#define WARP_TRACKS (TILE_TRACKS / WARPS)
#define WINDOWS 48
// A track starts within so many cells of its window.
#define SLACK 32
#define TILE_WORDS (2 * LANES)
#define COPY_WORDS (TILE_WORDS + SLACK / 2)

// Higher sums have higher keys, and of equal sums the lower index has.
DEVICE ulong keyOf(int sum, long index, int indexBits) {
  return ((ulong)(sum + (1L << (63 - indexBits))) << indexBits) | (((1UL << indexBits) - 1) - index);
}

DEVICE void stageWindows(GLOBAL const uint* partials, GLOBAL const int* starts, int windows, int wide, LOCAL uint* stage) {
  const int words = wide ? TILE_WORDS + SLACK : COPY_WORDS;
  for (int window = WARP; window < windows; window += WARPS) {
    GLOBAL const uint* from = partials + (wide ? starts[window] : starts[window] >> 1);
    LOCAL uint* to = stage + 2 * COPY_WORDS * window;
    for (int k = LANE; k < words; k += LANES) {
      if (wide) to[k] = from[k];
      else to[k] = joined(from[k]), to[COPY_WORDS + k] = joined(pairOf(from[k], from[k + 1], 1));
    }
  }
}

// The larger of a word's cells, of which `left` or more are within the columns.
DEVICE int bestCellOf(uint word, int left, int wide) {
  if (left <= 0) return INT_MIN;
  if (wide) return (int)word;
  return left == 1 ? lowOf(word) : max(lowOf(word), highOf(parted(word)));
}

// `tiles` has each one's period, its first place in `order`, and its number of tracks. `places` has window × SLACK + cell.
KERNEL projectTracks(READ(uint) partials, int periodWords, int firstPeriod, READ(int) tiles, READ(int) order, READ(int) windowEnds,
                     READ(int) windowStarts, READ(ushort) places, int firstTile, int firstTrack, int sectors, int columns, int wide,
                     WRITE(ulong) trackKeys) {
  SHARED uint stage[2 * COPY_WORDS * WINDOWS];
  SHARED int reads[TILE_TRACKS];
  const int tile = firstTile + GROUP, count = tiles[3 * tile + 2], perWord = wide ? 1 : 2;
  GLOBAL const uint* own = partials + (long)(tiles[3 * tile] - firstPeriod) * periodWords;
  int best = INT_MIN;
  for (int first = 0; first * perWord < columns; first += TILE_WORDS) {
    uint sums[WARP_TRACKS][2] = {{0}};
    for (int at = tile * sectors; at < (tile + 1) * sectors; at++) {
      const int firstWindow = at ? windowEnds[at - 1] : 0;
      stageWindows(own + first, windowStarts + firstWindow, windowEnds[at] - firstWindow, wide, stage);
      if (THREAD < TILE_TRACKS) {
        const int place = places[(long)at * TILE_TRACKS + THREAD], cell = place % SLACK;
        reads[THREAD] = 2 * COPY_WORDS * (place / SLACK) + (wide ? cell : COPY_WORDS * (cell & 1) + (cell >> 1));
      }
      BARRIER;
      if (WARP * WARP_TRACKS < count) {
        UNROLL for (int i = 0; i < WARP_TRACKS; i++) {
          const int from = reads[WARP * WARP_TRACKS + i] + LANE;
          sums[i][0] += stage[from], sums[i][1] += stage[from + LANES];
        }
      }
      BARRIER;
    }
    // One more word in a row keeps the threads that read the rows in different banks.
    const int left = columns - (first + LANE) * perWord;
    UNROLL for (int i = 0; i < WARP_TRACKS; i++)
      stage[(WARP * WARP_TRACKS + i) * (LANES + 1) + LANE] =
          max(bestCellOf(sums[i][0], left, wide), bestCellOf(sums[i][1], left - LANES * perWord, wide));
    BARRIER;
    for (int lane = 0; THREAD < count && lane < LANES; lane++) best = max(best, (int)stage[THREAD * (LANES + 1) + lane]);
    BARRIER;
  }
  if (THREAD < count) {
    const int track = order[tiles[3 * tile + 1] + THREAD];
    trackKeys[track - firstTrack] = keyOf(best, track, 32);
  }
}
