// A view's rows. The twins are align.ts of @skyhough/network, and mix.ts of @skyhough/hough.

#define WEIGHT_PHASES 1024

typedef struct {
  double n[3], frequencyHz, fdotHzPerS, epochGps, cellHz, firstCell;
} View;

// A view's phase in cycles and its frequency in cells, at one row of the blocks.
typedef struct {
  double cycles, place;
} Sighting;

DEVICE Sighting sightingOf(const View* view, GLOBAL const double* gpsSeconds, GLOBAL const double* positions, GLOBAL const double* betas,
                           int row) {
  const double sinceS = gpsSeconds[row] - view->epochGps + towards(positions, row, view->n);
  const double hz = (view->frequencyHz + view->fdotHzPerS * sinceS) * (1 + towards(betas, row, view->n));
  const Sighting sighting = {(view->frequencyHz + view->fdotHzPerS * sinceS / 2) * sinceS, hz / view->cellHz - view->firstCell};
  return sighting;
}

// A thread completes a draft for one segment and drift. `segments` has each one's number, first row and end row.
KERNEL alignRows(READ(double) gpsSeconds, READ(double) positions, READ(double) betas, READ(int) blockOf, READ(int) segments,
                 READ(double) segmentTimesS, READ(double) roots, int segmentCount, int hop, int oversampling, int stride,
                 double cellHz, double firstCell, READ(double) drifts, int driftCount, double fromColumns, int lastStart,
                 READ(int) draftSegmentEnds, READ(int) draftPowerEnds, READ(float) draftScales, READ(float) sizes,
                 READ(short) gainWeights, double x, double y, double z, double frequencyHz, double fdotHzPerS, double epochGps,
                 WRITE(int) pieceEnds, WRITE(int) powerEnds, WRITE(float) scales, WRITE(int4) terms, WRITE(int) halfStarts,
                 WRITE(double) timesS) {
  const int piece = EACH_THREAD, segment = piece / driftCount, plane = piece % driftCount;
  if (segment >= segmentCount) return;
  const View view = {{x, y, z}, frequencyHz, fdotHzPerS, epochGps, cellHz, firstCell};
  const int first = segments[3 * segment + 1], end = segments[3 * segment + 2], rows = end - first;
  double place = 0;
  for (int row = first; row < end; row++) place += sightingOf(&view, gpsSeconds, positions, betas, row).place;
  place /= rows;
  const double column = floor(place + fromColumns), drift = drifts[plane];
  if (plane == 0) {
    halfStarts[segment] = (int)(2 * (place + fromColumns - column));
    timesS[segment] = segmentTimesS[segment] + towards(positions, first, view.n);
  }
  const int drafted = segment ? draftSegmentEnds[segment - 1] : 0, powers = draftSegmentEnds[segment] - drafted;
  const int from = draftPowerEnds[drafted] - rows;
  const int firstPower = driftCount * drafted + plane * powers, firstTerm = driftCount * from + plane * powers * rows;
  const double firstCycles = sightingOf(&view, gpsSeconds, positions, betas, first).cycles;
  for (int row = first; row < end; row++) {
    const Sighting at = sightingOf(&view, gpsSeconds, positions, betas, row);
    const double time = blockOf[row] + 0.5 - segments[3 * segment] * hop;
    const double shift = floor(at.place - place + oversampling * drift * time + 0.5);
    const double own = at.cycles - firstCycles - place * (blockOf[row] - blockOf[first]) / oversampling + drift * time * time / 2;
    const int root = 2 * (int)((long)floor((shift * blockOf[row] / oversampling - own) * WEIGHT_PHASES + 0.5) & (WEIGHT_PHASES - 1));
    for (int k = row - first; k < powers * rows; k += rows) {
      int4 term;
      term.x = (int)most(0, least(lastStart, (double)row * stride + column + shift));
      term.y = (int)(sizes[from + k] * roots[root]);
      term.z = (int)(sizes[from + k] * roots[root + 1]);
      term.w = gainWeights[from + k];
      terms[firstTerm + k] = term;
    }
  }
  for (int power = 0; power < powers; power++) {
    scales[2 * (firstPower + power)] = draftScales[2 * (drafted + power)];
    scales[2 * (firstPower + power) + 1] = draftScales[2 * (drafted + power) + 1];
    powerEnds[firstPower + power] = firstTerm + (power + 1) * rows;
  }
  pieceEnds[piece] = firstPower + powers;
}

// A lane takes so many words at a time, a warp's width apart, so that each load of a plan serves several of cells.
#define AT_ONCE 4

// A warp makes one piece.
KERNEL mixRows(READ(uint) cells, READ(int) pieceEnds, READ(int) powerEnds, READ(float) scales, READ(int4) terms, int pieces,
               int width, int limit, WRITE(short) into) {
  const int piece = EACH_WARP;
  if (piece >= pieces) return;
  for (int column = LANE; column < width; column += AT_ONCE * LANES) {
    float sums[AT_ONCE] = {0};
    for (int power = piece ? pieceEnds[piece - 1] : 0; power < pieceEnds[piece]; power++) {
      int real[AT_ONCE] = {0}, imaginary[AT_ONCE] = {0}, gains[AT_ONCE] = {0};
      for (int at = power ? powerEnds[power - 1] : 0; at < powerEnds[power]; at++) {
        const int4 term = terms[at];
        UNROLL for (int i = 0; i < AT_ONCE; i++) {
          const uint cell = column + i * LANES < width ? cells[term.x + column + i * LANES] : 0;
          real[i] += term.y * lowOf(cell) - term.z * highOf(cell);
          imaginary[i] += term.z * lowOf(cell) + term.y * highOf(cell);
          gains[i] += term.w * gainOf(cell);
        }
      }
      UNROLL for (int i = 0; i < AT_ONCE; i++) {
        const float x = (float)real[i], y = (float)imaginary[i];
        sums[i] += (x * x + y * y) * scales[2 * power] - (float)gains[i] * scales[2 * power + 1];
      }
    }
    UNROLL for (int i = 0; i < AT_ONCE; i++) {
      const float clipped = sums[i] > limit ? limit : sums[i] > -limit ? sums[i] : -limit;
      if (column + i * LANES < width) into[(long)piece * width + column + i * LANES] = (short)nearest(clipped);
    }
  }
}
