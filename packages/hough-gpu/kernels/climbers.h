// Candidates on the ladder. The twins are climber.ts and metric.ts of @skyhough/ladder. The records' layouts are in records.ts.

#define AXES 9
#define MOST_RUNGS 14
#define COMPARED_TIMES 12

typedef struct {
  double cell, spinDown, n[3], beta, turns, rate, kappa, eta;
} Place;

typedef struct {
  Place place;
  double merit, gain, start, move[AXES], significances[MOST_RUNGS];
} Climber;

// What one pass goes by. Sets of axes are bits.
typedef struct {
  double carrier, epoch, originBlock, rateStep, hasOrbit, pinsFrequency, pinsAsini, pinsTasc, pinsArgp, argpCos, argpSin,
      pinsEccentricity, eccentricity, leftOutAxes, axes, rung, startsRung, growth, expectedMismatch, leastHarmonics, binsPerBeta,
      perCell, perRad, times[COMPARED_TIMES];
} Rules;

// One unit in one pass: where its climbers and its metric's products are, and where so many go next.
typedef struct {
  double at, count, harmonics, gramsAt, firstGram, deviation, places, nextAt;
} Party;

// What the host needs to plan a unit's next pass. It takes over if there are too many harmonics, or no count.
typedef struct {
  int count, harmonics, firstGram, lastGram;
} Outline;

// Any number above FEW_HARMONICS stands for all.
DEVICE int harmonicsOf(const Place* place, double binsPerBeta) {
  if (place->beta == 0) return 0;
  const double square = place->kappa * place->kappa + place->eta * place->eta, root = sqrt(1 - square);
  const double ratio = sqrt(square) * (2.718281828459045 * (root + (1 - root) * (1 - root) / 2)) / (1 + root) + place->beta;
  int harmonics = 1;
  for (double bins = place->beta * binsPerBeta * ratio; bins > 0.03 && harmonics <= FEW_HARMONICS; bins *= ratio) harmonics++;
  return harmonics;
}

DEVICE int gramIndex(GLOBAL const Rules* rules, double rate) {
  const double steps = rate / rules->rateStep;
  if (steps >= 10 || steps == 0) return (int)floor(steps + 0.5);
  int index = 10;
  for (double bound = 9.51229424500714; steps < bound && index > -200; bound *= 0.9048374180359595) index--;
  return index;
}

// c₁, s₁, c₂ and s₂.
DEVICE void writeHarmonics(double beta, double kappa, double eta, double* into) {
  into[0] = -beta, into[1] = 0, into[2] = beta * (beta - kappa), into[3] = -beta * eta;
}

DEVICE void writeTrack(GLOBAL const Rules* rules, const Place* place, int harmonics, GLOBAL double* into) {
  double waves[2 * FEW_HARMONICS];
  writeHarmonics(place->beta, place->kappa, place->eta, waves);
  into[0] = place->cell - place->spinDown * rules->epoch, into[1] = place->spinDown;
  into[2] = place->n[0], into[3] = place->n[1], into[4] = place->n[2], into[5] = place->turns, into[6] = place->rate;
  UNROLL for (int k = 0; k < 2 * FEW_HARMONICS; k++) {
    const double x = PI * (k / 2 + 1) * place->rate;
    if (k < 2 * harmonics) into[TRACK_FIELDS + k] = waves[k] * (1 + x * x / 6);
  }
}

// A whole group readies its unit's climbers for a pass.
DEVICE void outlinePass(GLOBAL const Rules* rules, GLOBAL const Climber* climbers, int count, LOCAL Outline* own,
                        GLOBAL double* tracks, GLOBAL Outline* outline) {
  if (THREAD == 0) own->count = count, own->harmonics = (int)rules->leastHarmonics, own->firstGram = INT_MAX, own->lastGram = INT_MIN;
  BARRIER;
  for (int i = THREAD; i < count; i += THREADS) {
    const Place place = climbers[i].place;
    atomicMax(&own->harmonics, harmonicsOf(&place, rules->binsPerBeta));
    atomicMin(&own->firstGram, gramIndex(rules, place.rate));
    atomicMax(&own->lastGram, gramIndex(rules, place.rate));
  }
  BARRIER;
  const int harmonics = own->harmonics;
  for (int i = THREAD; harmonics <= FEW_HARMONICS && i < count; i += THREADS) {
    const Place place = climbers[i].place;
    writeTrack(rules, &place, harmonics, tracks + i * (TRACK_FIELDS + 2 * harmonics));
  }
  if (THREAD == 0) *outline = *own;
}

// A whole group sorts by key, and then by tag. This form of Batcher's network only ever moves large keys up, so it needs no padding.
DEVICE void sortKeys(GLOBAL ulong* keys, GLOBAL int* tags, int count) {
  for (int size = 2; size / 2 < count; size *= 2) {
    for (int reach = size / 2; reach > 0; reach /= 2) {
      BARRIER;
      for (int pair = THREAD; 2 * pair - (pair & (reach - 1)) < count; pair += THREADS) {
        const int i = 2 * pair - (pair & (reach - 1)), j = reach == size / 2 ? i ^ (size - 1) : i + reach;
        if (j >= count || keys[i] < keys[j] || (keys[i] == keys[j] && tags[i] < tags[j])) continue;
        const ulong key = keys[i];
        const int tag = tags[i];
        keys[i] = keys[j], tags[i] = tags[j], keys[j] = key, tags[j] = tag;
      }
    }
  }
  BARRIER;
}

// One group turns a unit's best sums into climbers. Each takes its cell from its column, its direction from its view, and its
// orbit from its track. One of the last two has the spin-down.
KERNEL beginClimb(READ(Rules) rules, WRITE(ulong) best, WRITE(int) tags, int at, int count, int indexBits, READ(double) columnCells,
                  int columns, READ(Place) trackPlaces, int trackCount, READ(Place) viewPlaces, int viewsAt, WRITE(double) indices,
                  WRITE(Climber) climbers, WRITE(double) tracks, WRITE(Outline) outlines, int unit) {
  SHARED Outline outline;
  for (int i = at + THREAD; i < at + count; i += THREADS) best[i] = ~best[i] & ((1UL << indexBits) - 1), tags[i] = 0;
  sortKeys(best + at, tags + at, count);
  for (int i = at + THREAD; i < at + count; i += THREADS) {
    const long track = best[i] / columns;
    const Place view = viewPlaces[viewsAt + track / trackCount];
    Place place = trackPlaces[track % trackCount];
    place.cell = columnCells[best[i] % columns], place.spinDown += view.spinDown;
    UNROLL for (int k = 0; k < 3; k++) place.n[k] = view.n[k];
    climbers[i].place = place, climbers[i].start = i - at, indices[i] = (double)best[i];
  }
  outlinePass(rules, climbers + at, count, &outline, tracks + (long)at * FEW_FIELDS, outlines + unit);
}
