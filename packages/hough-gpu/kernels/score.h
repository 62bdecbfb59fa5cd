// A template's exact significance, in float64. The twins are samples.ts and score.ts of @skyhough/network, and what they call.

// A template. Its table of the orbit's delay has `nodes` steps, or none.
typedef struct {
  double n[3], cosRa, sinRa, cosDec, sinDec, frequencyHz, fdotHzPerS, epochGps, tascGps, periodS, nodes, tableAt;
} Wave;

typedef struct {
  double cycles, hz;
} Phase;

// Fa and Fb, and then A, B and C.
typedef struct {
  double sums[4], matrix[3];
} Hop;

// The value of a row's cells along a track, and its gain.
typedef struct {
  double x, y, gain;
} Value;

DEVICE Phase phaseAt(const Wave* wave, GLOBAL const double* tables, double gps, double delayS, double doppler) {
  double orbitS = 0, rate = 1;
  if (wave->nodes > 0) {
    const double turns = (gps - wave->tascGps + delayS) / wave->periodS, position = (turns - floor(turns)) * wave->nodes;
    GLOBAL const double* node = tables + (long)wave->tableAt + 2 * (int)position;
    const double x = position - (int)position, rise = node[2] - node[0];
    const double square = 3 * rise - 2 * node[1] - node[3], cube = node[1] + node[3] - 2 * rise;
    orbitS = node[0] + x * (node[1] + x * (square + x * cube));
    rate = 1 - (node[1] + x * (2 * square + 3 * x * cube)) / (wave->periodS / wave->nodes);
  }
  const double elapsedS = gps - wave->epochGps + (delayS - orbitS);
  const Phase phase = {(wave->frequencyHz + wave->fdotHzPerS * elapsedS / 2) * elapsedS,
                       (wave->frequencyHz + wave->fdotHzPerS * elapsedS) * rate * (1 + doppler)};
  return phase;
}

// `cells` points at the nearest cell, which is `x` below the track.
DEVICE Value valueAt(GLOBAL const uint* cells, GLOBAL const double* roots, int oversampling, int column, int block, double x, double drift) {
  const double bend = drift * oversampling * oversampling / (4 * PI);
  double leastGain = 0;
  Value value = {0, 0, 0};
  for (int side = -1; side <= 1; side++) {
    const uint cell = cells[side];
    const int root = 2 * (int)((uint)(column + side) * (uint)block & (oversampling - 1));
    const double cellX = lowOf(cell) * roots[root] - highOf(cell) * roots[root + 1];
    const double cellY = lowOf(cell) * roots[root + 1] + highOf(cell) * roots[root];
    const double lengthwise = side ? x * (x + side) / 2 : 1 - x * x, across = side ? bend : PI * drift / 12 - 2 * bend;
    value.x += lengthwise * cellX - across * cellY;
    value.y += lengthwise * cellY + across * cellX;
    value.gain += gainOf(cell) * (side ? most(0, side * x) : 1 - fabs(x));
    leastGain += gainOf(cell) * lengthwise * lengthwise;
  }
  value.gain = most(value.gain, leastGain);
  return value;
}

DEVICE double westOf(const Wave* wave, GLOBAL const double* arm) { return arm[0] * wave->sinRa - arm[1] * wave->cosRa; }
DEVICE double northOf(const Wave* wave, GLOBAL const double* arm) {
  return arm[2] * wave->cosDec - (arm[0] * wave->cosRa + arm[1] * wave->sinRa) * wave->sinDec;
}

// A thread sums one hop of one wave. `earlierRows` has the same detector's row in the block before, or else the row itself.
KERNEL scoreHops(READ(uint) cells, int stride, READ(double) gpsSeconds, READ(double) positions, READ(double) betas,
                 READ(double) einsteinS, READ(double) armU, READ(double) armV, READ(int) blockOf, READ(int) earlierRows,
                 READ(float) scales, READ(float) perGain, READ(double) roots, int oversampling, double blockS, double cellHz,
                 double firstCell, READ(int) hopRows, int hops, READ(Wave) waves, int waveCount, READ(double) tables, WRITE(Hop) into) {
  const int hop = EACH_THREAD % hops;
  if (EACH_THREAD / hops >= waveCount) return;
  const Wave wave = waves[EACH_THREAD / hops];
  Hop own = {{0, 0, 0, 0}, {0, 0, 0}};
  for (int row = hopRows[hop]; row < hopRows[hop + 1]; row++) {
    Phase phases[2];
    UNROLL for (int k = 0; k < 2; k++) {
      const int at = k ? earlierRows[row] : row;
      phases[k] = phaseAt(&wave, tables, gpsSeconds[at], towards(positions, at, wave.n) + einsteinS[at], towards(betas, at, wave.n));
    }
    const double drift = (phases[0].hz - phases[1].hz) * blockS, place = phases[0].hz / cellHz - firstCell, column = floor(place + 0.5);
    if (!(column >= 1 && column < stride - 1)) continue;
    const Value value = valueAt(cells + row * stride + (int)column, roots, oversampling, (int)column, blockOf[row], place - column, drift);
    const double turns = phases[0].cycles - floor(phases[0].cycles) + drift / 24, c = cosOfTurns(turns), s = sinOfTurns(turns);
    const double scale = scales[row] / sqrt(1 + PI * PI * drift * drift / 180), variance = perGain[row] * value.gain;
    const double real = scale * (value.x * c + value.y * s), imaginary = scale * (value.y * c - value.x * s);
    const double uWest = westOf(&wave, armU + 3 * row), uNorth = northOf(&wave, armU + 3 * row);
    const double vWest = westOf(&wave, armV + 3 * row), vNorth = northOf(&wave, armV + 3 * row);
    const double a = (uWest * uWest - uNorth * uNorth - vWest * vWest + vNorth * vNorth) / 2, b = uWest * uNorth - vWest * vNorth;
    own.sums[0] += a * real, own.sums[1] += a * imaginary, own.sums[2] += b * real, own.sums[3] += b * imaginary;
    own.matrix[0] += variance * a * a, own.matrix[1] += variance * b * b, own.matrix[2] += variance * a * b;
  }
  into[EACH_THREAD] = own;
}

// A thread adds up one wave's hops, in order.
KERNEL scoreWaves(READ(Hop) allHops, int hops, int waveCount, WRITE(double) significances) {
  if (EACH_THREAD >= waveCount) return;
  GLOBAL const Hop* own = allHops + EACH_THREAD * hops;
  double excess = 0, variance = 0;
  for (int hop = 0; hop <= hops; hop++) {
    for (int k = 0; k < 4; k++) {
      const double sum = (hop < hops ? own[hop].sums[k] : 0) + (hop ? own[hop - 1].sums[k] : 0);
      excess += sum * sum;
    }
  }
  for (int hop = 0; hop < hops; hop++) {
    excess -= 2 * (own[hop].matrix[0] + own[hop].matrix[1]);
    for (int k = 0; k < 3; k++)
      variance += (k == 2 ? 2 : 1) * own[hop].matrix[k] * (4 * own[hop].matrix[k] + 2 * (hop ? own[hop - 1].matrix[k] : 0));
  }
  significances[EACH_THREAD] = excess / orElse(sqrt(variance), 1);
}
