// Which candidates go on. The twin is cut.ts of @skyhough/ladder. A unit that has a sure candidate is left to the host.

#define SURE_SIGNIFICANCE 11
#define SAME_PEAK 0.15
#define SKETCH_FIELDS (COMPARED_TIMES + 3)

DEVICE void writeSketch(GLOBAL const Rules* rules, GLOBAL const float* path, const Place place, GLOBAL double* into) {
  for (int i = 0; i < COMPARED_TIMES; i++) {
    GLOBAL const float* own = path + 6 * (int)rules->times[i];
    const double time = rules->times[i] - rules->originBlock + place.n[0] * own[0] + place.n[1] * own[1] + place.n[2] * own[2];
    const double c = cosOfTurns(place.turns + place.rate * time), s = sinOfTurns(place.turns + place.rate * time);
    const double doppler = place.n[0] * own[3] + place.n[1] * own[4] + place.n[2] * own[5];
    const double shift = doppler - place.beta * (c + place.kappa * (c * c - s * s) + 2 * place.eta * s * c);
    into[i] = rules->perCell * (place.cell + place.spinDown * (time - rules->epoch) + rules->carrier * shift);
  }
  UNROLL for (int k = 0; k < 3; k++) into[COMPARED_TIMES + k] = rules->perRad * place.n[k];
}

DEVICE int isSamePeak(GLOBAL const double* sketches, int a, int b) {
  double mismatch = 0;
  for (int k = 0; k < SKETCH_FIELDS && mismatch < SAME_PEAK; k++) {
    const double apart = sketches[a * SKETCH_FIELDS + k] - sketches[b * SKETCH_FIELDS + k];
    mismatch += apart * apart;
  }
  return mismatch < SAME_PEAK;
}

// Higher merits have lower keys.
DEVICE ulong meritKey(double merit) {
  const ulong bits = bitsOf(merit + 0.0);
  return bits >> 63 ? bits : ~bits ^ (1UL << 63);
}

enum { CLEAR, DOUBTFUL, BEATEN };

// Of one group's worth of candidates from `first`, only those near an earlier one depend on the order. One thread settles those.
DEVICE int keepInOrder(GLOBAL const double* sketches, LOCAL const int* fates, int first, int end, int places, GLOBAL int* kept,
                       const int before) {
  int held = before;
  for (int rank = first; rank < end && held < places; rank++) {
    int isBeaten = fates[rank - first] == BEATEN;
    for (int k = before; fates[rank - first] == DOUBTFUL && !isBeaten && k < held; k++) isBeaten = isSamePeak(sketches, rank, kept[k]);
    if (!isBeaten) kept[held++] = rank;
  }
  return held;
}

// A group cuts one party, and readies those that go on for the next pass.
KERNEL cutClimbers(READ(Rules) allRules, int pass, READ(Party) parties, READ(float) path, READ(Climber) climbers,
                   WRITE(ulong) allKeys, WRITE(int) allTags, WRITE(double) allSketches, WRITE(int) allKept, WRITE(Climber) next,
                   WRITE(double) tracks, WRITE(Outline) outlines) {
  SHARED int fates[THREADS];
  SHARED int keptCount;
  SHARED Outline outline;
  const Party party = parties[GROUP];
  const long at = (long)party.at, nextAt = (long)party.nextAt;
  const int count = (int)party.count;
  GLOBAL ulong* keys = allKeys + at;
  GLOBAL int *tags = allTags + at, *kept = allKept + at;
  GLOBAL double* sketches = allSketches + at * SKETCH_FIELDS;
  for (int i = THREAD; i < count; i += THREADS) keys[i] = meritKey(climbers[at + i].merit), tags[i] = i;
  sortKeys(keys, tags, count);
  const int places = climbers[at + tags[0]].merit <= SURE_SIGNIFICANCE ? (int)party.places : 0;
  int held = 0;
  for (int first = 0; first < count && held < places; first += THREADS) {
    const int rank = first + THREAD;
    if (rank < count) writeSketch(allRules + pass, path, climbers[at + tags[rank]].place, sketches + rank * SKETCH_FIELDS);
    BARRIER;
    int fate = rank < count ? CLEAR : BEATEN;
    for (int k = 0; fate == CLEAR && k < held; k++) fate = isSamePeak(sketches, rank, kept[k]) ? BEATEN : CLEAR;
    for (int other = first; fate == CLEAR && other < rank; other++) fate = isSamePeak(sketches, rank, other) ? DOUBTFUL : CLEAR;
    fates[THREAD] = fate;
    BARRIER;
    if (THREAD == 0) keptCount = keepInOrder(sketches, fates, first, min(count, first + THREADS), places, kept, held);
    BARRIER;
    held = keptCount;
  }
  for (int i = THREAD; i < held; i += THREADS) next[nextAt + i] = climbers[at + tags[kept[i]]];
  outlinePass(allRules + pass + 1, next + nextAt, held, &outline, tracks + nextAt * FEW_FIELDS, outlines + GROUP);
}
