// Sums single tracks. The twin is trace.ts of @skyhough/hough.
//
// A thread takes one track over one run. Slopes need each segment's sums, so it walks the run twice, one walker a hop ahead of the
// other. That keeps everything in registers.

#define TRACK_FIELDS 7
#define ROW_FIELDS 7
// A track's fields stay in registers up to the first of these.
#define FEW_HARMONICS 2
#define MOST_HARMONICS 48
#define FEW_FIELDS (TRACK_FIELDS + 2 * FEW_HARMONICS)

// Up to a warp's width of tracks of one plan. Places count in their tables' own numbers.
typedef struct {
  int count, tracksAt, totalsAt, harmonics, rowsAt, runsAt, runCount, hop;
} TraceTile;

typedef struct {
  GLOBAL const uint* cells;
  GLOBAL const float *path, *rows;
  GLOBAL const int* rowEnds;
  int stride, originBlock, oversampling, hop, harmonics, firstBlock;
  float originCell, perCell;
} Ground;

// A track at the block that it has reached.
typedef struct {
  float cell, turns, cos1, sin1, slope;
} Walker;

typedef struct {
  float real, imaginary, gain;
} Sample;

DEVICE float along(const float* track, GLOBAL const float* vector) {
  return track[2] * vector[0] + track[3] * vector[1] + track[4] * vector[2];
}

// Turns cos hθ and sin hθ into those of the next harmonic.
DEVICE void nextHarmonic(const Walker* walker, float* c, float* s) {
  const float turned = *c * walker->cos1 - *s * walker->sin1;
  *s = *s * walker->cos1 + *c * walker->sin1, *c = turned;
}

DEVICE void advance(const Ground* ground, const float* track, const int room, int block, Walker* walker) {
  const float delay = along(track, ground->path + 6 * block), doppler = along(track, ground->path + 6 * block + 3);
  const float turns = wrapped(track[5] + track[6] * ((float)(block - ground->firstBlock) + delay));
  float c = walker->cos1 = cosine(turns), s = walker->sin1 = sine(turns), orbit = 0;
  walker->slope = 0;
  for (int h = 0; h < room && h < ground->harmonics; h++) {
    if (h) nextHarmonic(walker, &c, &s);
    const float byCos = track[TRACK_FIELDS + 2 * h], bySin = track[TRACK_FIELDS + 2 * h + 1];
    orbit += byCos * c + bySin * s;
    walker->slope += (float)(h + 1) * 6.2831855f * (bySin * c - byCos * s);
  }
  const float emitted = track[0] + track[1] * ((float)(block - ground->originBlock) + delay);
  const float cell = emitted + (ground->originCell + emitted) * (doppler + orbit + doppler * orbit);
  walker->turns = wrapped(walker->turns + (walker->cell + cell) * (0.5f * ground->perCell));
  walker->cell = cell;
}

DEVICE Sample sampleAt(const Ground* ground, const float* track, int block, const Walker* walker, int row) {
  GLOBAL const float* own = ground->rows + ROW_FIELDS * row;
  const float near = nearest(walker->cell + own[0]), last = (float)(ground->stride - 1);
  const float column = near > last ? last : near > 0 ? near : 0, lead = (float)(block & (ground->oversampling - 1)) * ground->perCell;
  const float turns = wrapped(column * lead - walker->turns - along(track, own + 1)), c = cosine(turns), s = sine(turns);
  const uint cell = ground->cells[row * ground->stride + (int)column];
  const float x = (float)lowOf(cell), y = (float)highOf(cell);
  const Sample sample = {x * c - y * s, x * s + y * c, (float)gainOf(cell)};
  return sample;
}

DEVICE void sumHop(const Ground* ground, const float* track, const int room, int first, Walker* walker, float* sums) {
  UNROLL for (int k = 0; k < 5; k++) sums[k] = 0;
  for (int block = first, row = first ? ground->rowEnds[first - 1] : 0; block < first + ground->hop; block++) {
    advance(ground, track, room, block, walker);
    for (; row < ground->rowEnds[block]; row++) {
      const Sample sample = sampleAt(ground, track, block, walker, row);
      GLOBAL const float* weights = ground->rows + ROW_FIELDS * row + 4;
      sums[0] += weights[0] * sample.real, sums[1] += weights[0] * sample.imaginary;
      sums[2] += weights[1] * sample.real, sums[3] += weights[1] * sample.imaginary;
      sums[4] += weights[2] * sample.gain;
    }
  }
}

// `both` has the sums of the two segments that hold the hop.
DEVICE void addSlopes(const Ground* ground, const float* track, const int room, int first, const float* both, Walker* walker,
                      float* pulled, float* sums) {
  for (int block = first, row = first ? ground->rowEnds[first - 1] : 0; block < first + ground->hop; block++) {
    advance(ground, track, room, block, walker);
    const float before = *pulled;
    for (; row < ground->rowEnds[block]; row++) {
      const Sample sample = sampleAt(ground, track, block, walker, row);
      GLOBAL const float* own = ground->rows + ROW_FIELDS * row;
      const float pull = (own[4] * both[0] + own[5] * both[2]) * sample.imaginary - (own[4] * both[1] + own[5] * both[3]) * sample.real;
      *pulled += pull;
      sums[2] += pull * own[1], sums[3] += pull * own[2], sums[4] += pull * own[3];
    }
    const float time = (float)(block - ground->originBlock), byCell = (before + *pulled) * (-0.5f * ground->perCell);
    const float byShift = byCell * (ground->originCell + track[0]), byTurns = byShift * walker->slope, byDelay = byTurns * track[6];
    sums[0] += byCell, sums[1] += byCell * time, sums[5] += byTurns, sums[6] += byTurns * time;
    UNROLL for (int k = 0; k < 3; k++) sums[2 + k] += byShift * ground->path[6 * block + 3 + k] + byDelay * ground->path[6 * block + k];
    float c = walker->cos1, s = walker->sin1;
    for (int h = 0; h < room && h < ground->harmonics; h++) {
      if (h) nextHarmonic(walker, &c, &s);
      sums[TRACK_FIELDS + 2 * h] += byShift * c, sums[TRACK_FIELDS + 2 * h + 1] += byShift * s;
    }
  }
}

// Adds a run's slopes to `sums`, and gives its power less its mean.
DEVICE float walkRun(const Ground* ground, const float* track, const int room, int hops, float* sums) {
  Walker ahead = {0, 0, 0, 0, 0}, behind = ahead;
  float last[5] = {0}, before[4] = {0}, pulled = 0, total = 0;
  for (int hop = -1; hop < hops; hop++) {
    const int first = ground->firstBlock + hop * ground->hop;
    float next[5] = {0}, segment[5] = {0}, both[4];
    if (hop + 1 < hops) sumHop(ground, track, room, first + ground->hop, &ahead, next);
    UNROLL for (int k = 0; k < 5; k++) segment[k] = hop >= 0 && hop + 1 < hops ? last[k] + next[k] : 0, last[k] = next[k];
    total += (segment[0] * segment[0] + segment[1] * segment[1]) + (segment[2] * segment[2] + segment[3] * segment[3]) - segment[4];
    UNROLL for (int k = 0; k < 4; k++) both[k] = before[k] + segment[k], before[k] = segment[k];
    if (hop >= 0) addSlopes(ground, track, room, first, both, &behind, &pulled, sums);
  }
  return total;
}

// The group's threads lie side by side in tracks, and then in runs. Their sums are added in the runs' order, a few fields at a time.
DEVICE void traceTile(Ground* ground, const TraceTile tile, GLOBAL const int* runs, GLOBAL const double* tracks, const int room,
                      float* track, float* sums, LOCAL float* parts, GLOBAL float* totals) {
  int side = 1;
  while (side < tile.count) side *= 2;
  const int own = THREAD % side, runsAtOnce = THREADS / side, fields = TRACK_FIELDS + 2 * tile.harmonics;
  GLOBAL const double* exact = tracks + tile.tracksAt + min(own, tile.count - 1) * fields;
  for (int k = 0; k < TRACK_FIELDS + 2 * room; k++) track[k] = k < fields ? (float)exact[k] : 0;
  for (int i = THREAD; i < tile.count * (fields + 1); i += THREADS) totals[tile.totalsAt + i] = 0;
  for (int firstRun = 0; firstRun < tile.runCount; firstRun += runsAtOnce) {
    const int run = firstRun + THREAD / side;
    float total = 0;
    for (int k = 0; k < TRACK_FIELDS + 2 * room; k++) sums[k] = 0;
    if (run < tile.runCount && own < tile.count) {
      ground->firstBlock = runs[tile.runsAt + 2 * run];
      // Thousands of turns need float64, once for each run.
      const double turns = exact[5] + exact[6] * (ground->firstBlock - ground->originBlock);
      track[5] = (float)(turns - floor(turns));
      total = walkRun(ground, track, room, runs[tile.runsAt + 2 * run + 1], sums);
    }
    for (int first = 0; first <= (room == FEW_HARMONICS ? 0 : fields); first += FEW_FIELDS + 1) {
      UNROLL for (int k = 0; k <= FEW_FIELDS; k++)
        parts[k * THREADS + THREAD] = first + k < fields && first + k < TRACK_FIELDS + 2 * room ? sums[first + k] : total;
      BARRIER;
      for (int i = THREAD; i < side * (FEW_FIELDS + 1); i += THREADS) {
        const int k = i / side;
        if (own >= tile.count || first + k > fields) continue;
        GLOBAL float* to = totals + tile.totalsAt + own * (fields + 1) + first + k;
        float sum = *to;
        for (int r = 0; r < min(runsAtOnce, tile.runCount - firstRun); r++) sum += parts[k * THREADS + r * side + own];
        *to = sum;
      }
      BARRIER;
    }
  }
}

#define TRACE_KERNEL(name, room)                                                                                                   \
  KERNEL name(READ(uint) cells, int stride, READ(float) path, READ(int) rowEnds, int originBlock, double originCell,               \
              int oversampling, READ(float) rows, READ(int) runs, READ(TraceTile) tiles, READ(double) tracks, WRITE(float) totals) { \
    SHARED float parts[(FEW_FIELDS + 1) * THREADS];                                                                                \
    const TraceTile tile = tiles[GROUP];                                                                                           \
    Ground ground = {cells,    path, rows + tile.rowsAt, rowEnds, stride, originBlock, oversampling, tile.hop, tile.harmonics, 0,  \
                     (float)originCell, (float)(1.0 / oversampling)};                                                              \
    float track[TRACK_FIELDS + 2 * room], sums[TRACK_FIELDS + 2 * room];                                                           \
    traceTile(&ground, tile, runs, tracks, room, track, sums, parts, totals);                                                      \
  }

TRACE_KERNEL(traceTracks, FEW_HARMONICS)
TRACE_KERNEL(traceEccentric, MOST_HARMONICS)
