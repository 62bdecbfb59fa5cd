// One Newton step towards a candidate's peak. The twin is step.ts of @skyhough/ladder, which gives each constant's reason.

enum { SKY_BASIS = 2, DELAY_BASIS = 5, HARMONIC_BASIS = 11, MOST_BASIS = HARMONIC_BASIS + 4 * FEW_HARMONICS };
#define LEAST_SIGNIFICANCE 3
#define MOST_MISMATCH 0.64
#define MOST_RATIO 0.7
#define LEFT_OUT_MISMATCH 0.01
#define LEFT_OUT_ECCENTRICITY 0.02
#define BEND_RAD 0.3
#define LEAST_DAMPING 0.02
#define DAMPING_ROUNDS 5
#define LONGEST_SKY_RAD 0.4
#define LONGEST_SIZE 0.4
#define LONGEST_RATE 0.1
#define LONGEST_ELLIPSE 0.1

DEVICE int basisSize(int harmonics) { return harmonics ? HARMONIC_BASIS + 4 * harmonics : DELAY_BASIS; }

// What is known along the free axes.
typedef struct {
  int count, axes[AXES];
  double metric[AXES * AXES], gradient[AXES], longest[AXES], priors[AXES], wanted[AXES], steps[AXES];
} Slope;

DEVICE void solveInPlace(double* matrix, double* vector, int size) {
  for (int i = 0; i < size; i++) {
    for (int j = 0; j <= i; j++) {
      double rest = matrix[i * size + j];
      for (int k = 0; k < j; k++) rest -= matrix[i * size + k] * matrix[j * size + k];
      matrix[i * size + j] = j < i ? rest / matrix[j * size + j] : rest > 1e-12 * matrix[i * size + i] ? sqrt(rest) : (double)INFINITY;
      if (j < i) vector[i] -= matrix[i * size + j] * vector[j];
    }
    vector[i] /= matrix[i * size + i];
  }
  for (int i = size - 1; i >= 0; i--) {
    for (int k = i + 1; k < size; k++) vector[i] -= matrix[k * size + i] * vector[k];
    vector[i] /= matrix[i * size + i];
  }
}

DEVICE double dotOf(const double* a, const double* b, int size) {
  double sum = 0;
  for (int i = 0; i < size; i++) sum += a[i] * b[i];
  return sum;
}

DEVICE double within(double secondOrder, double longest) { return least(longest, orElse(sqrt(2 * BEND_RAD / secondOrder), longest)); }

DEVICE double longestStep(int axis, GLOBAL const double* products, int size, const Place* place, double carrier, double outward) {
  if (axis < SKY_AXIS) return INFINITY;
  if (axis < SIZE_AXIS) return within(sqrt(outward), LONGEST_SKY_RAD);
  if (axis == SIZE_AXIS) return LONGEST_SIZE;
  if (axis >= ELLIPSE_AXIS) return LONGEST_ELLIPSE;
  const double depth = carrier * place->beta * sqrt(products[0] / 2);
  if (axis == TURNS_AXIS) return within(depth, LONGEST_SIZE) / (2 * PI);
  return within(4 * PI * PI * depth * products[size + 1] / products[0], LONGEST_RATE * place->rate);
}

DEVICE void writeInBasis(const double* track, const double* change, double carrier, const double* phasors, int size, double* into) {
  into[0] = change[0], into[1] = change[1];
  for (int axis = 0; axis < 3; axis++) into[SKY_BASIS + axis] = carrier * change[2 + axis];
  for (int k = 0, at = HARMONIC_BASIS; at < size; k += 2, at += 4) {
    const double c = carrier * phasors[k], s = carrier * phasors[k + 1];
    const int field = TRACK_FIELDS + k;
    const double byCos = PI * (k + 2) * (track[field + 1] * c - track[field] * s);
    const double bySin = -PI * (k + 2) * (track[field] * c + track[field + 1] * s);
    into[at] = change[5] * byCos + change[field] * c + change[field + 1] * s;
    into[at + 1] = change[5] * bySin + change[field + 1] * c - change[field] * s;
    into[at + 2] = change[6] * byCos, into[at + 3] = change[6] * bySin;
    for (int axis = 0; k == 0 && axis < 3; axis++) {
      into[DELAY_BASIS + 2 * axis] = track[6] * change[2 + axis] * byCos;
      into[DELAY_BASIS + 2 * axis + 1] = track[6] * change[2 + axis] * bySin;
    }
  }
}

// Fills the metric, the gradient and the longest steps. It gives what lengthening the direction adds to the mean frequency.
DEVICE double measure(GLOBAL const Rules* rules, GLOBAL const double* products, int size, const Place* place, const double* track,
                      const double* slopes, int fields, Slope* slope) {
  const double carrier = rules->carrier;
  double common = 0, own = 0, phasors[2 * FEW_HARMONICS], change[FEW_FIELDS], inBases[AXES][MOST_BASIS], weighted[MOST_BASIS];
  for (int i = 0; i < 3; i++) {
    common += carrier * place->n[i] * products[SKY_BASIS + i];
    for (int j = 0; j < 3; j++) own += carrier * carrier * place->n[i] * place->n[j] * products[(SKY_BASIS + i) * size + SKY_BASIS + j];
  }
  const double cells = orElse(common / products[0], 0), outward = most(0, own - common * cells);
  for (int h = 1; h <= FEW_HARMONICS; h++) phasors[2 * h - 2] = cosOfTurns(h * place->turns), phasors[2 * h - 1] = sinOfTurns(h * place->turns);
  for (int i = 0; i < slope->count; i++) {
    writeChange(rules, place, track, fields, slope->axes[i], change);
    writeInBasis(track, change, carrier, phasors, size, inBases[i]);
    for (int j = 0; j < size; j++) weighted[j] = 0;
    for (int k = 0; k < size; k++)
      for (int j = 0; inBases[i][k] != 0 && j < size; j++) weighted[j] += inBases[i][k] * products[k * size + j];
    for (int j = 0; j <= i; j++) slope->metric[i * slope->count + j] = slope->metric[j * slope->count + i] = dotOf(weighted, inBases[j], size);
    slope->longest[i] = longestStep(slope->axes[i], products, size, place, carrier, outward);
    slope->gradient[i] = dotOf(change, slopes, fields);
  }
  return cells;
}

DEVICE void findStep(double scale, Slope* slope) {
  const int count = slope->count;
  double matrix[AXES * AXES];
  for (int turn = 0, isLong = 1; isLong && turn < DAMPING_ROUNDS; turn++) {
    for (int at = 0; at < count * count; at++) matrix[at] = scale * slope->metric[at];
    for (int i = 0; i < count; i++) {
      matrix[i * count + i] += slope->priors[i] + LEAST_DAMPING / (slope->longest[i] * slope->longest[i]);
      slope->steps[i] = slope->wanted[i];
    }
    solveInPlace(matrix, slope->steps, count);
    isLong = 0;
    for (int i = 0; i < count; i++) {
      if (fabs(slope->steps[i]) <= slope->longest[i]) continue;
      slope->priors[i] += LEAST_DAMPING * (4 << (2 * turn)) / (slope->longest[i] * slope->longest[i]);
      isLong = 1;
    }
  }
}

DEVICE double productOf(const Slope* slope, const double* a, const double* b) {
  double sum = 0;
  for (int i = 0; i < slope->count; i++)
    for (int j = 0; j < slope->count; j++) sum += slope->metric[i * slope->count + j] * a[i] * b[j];
  return sum;
}

DEVICE void hasten(GLOBAL const double* move, Slope* slope) {
  double last[AXES];
  for (int i = 0; i < slope->count; i++) last[i] = move[i];
  const double ratio = most(-1, least(MOST_RATIO, orElse(productOf(slope, slope->steps, last) / productOf(slope, last, last), 0)));
  for (int i = 0; i < slope->count; i++) slope->steps[i] += last[i] * ratio * ratio / (1 - ratio);
}

DEVICE void weighPriors(GLOBAL const Rules* rules, const Place* place, double s, Slope* slope) {
  for (int i = 0; i < slope->count; i++) {
    const int axis = slope->axes[i];
    const double lowest = axis == SPIN_DOWN_AXIS ? 0 : 1 / (LEFT_OUT_ECCENTRICITY * LEFT_OUT_ECCENTRICITY);
    const double precision = most(lowest, slope->metric[i * slope->count + i] / (LEFT_OUT_MISMATCH * rules->growth * rules->growth));
    slope->priors[i] = (int)rules->leftOutAxes >> axis & 1 ? 1 / (2 * s * s) * precision : 0;
    slope->wanted[i] = slope->gradient[i] / (2 * s) - slope->priors[i] * valueOn(place, axis);
  }
}

// A thread moves one climber. Each party has `groupsInParty` groups. `firsts` gets the significances of the first pass.
KERNEL stepClimbers(READ(Rules) allRules, int pass, READ(Party) parties, int groupsInParty, READ(double) grams, READ(double) tracks,
                    READ(float) totals, WRITE(Climber) climbers, WRITE(double) firsts) {
  GLOBAL const Rules* rules = allRules + pass;
  const Party party = parties[GROUP / groupsInParty];
  const int own = GROUP % groupsInParty * THREADS + THREAD, harmonics = (int)party.harmonics, fields = TRACK_FIELDS + 2 * harmonics;
  if (own >= party.count) return;
  const int size = basisSize(harmonics);
  const long at = (long)party.at;
  GLOBAL Climber* climber = climbers + at + own;
  GLOBAL const float* traced = totals + at * (FEW_FIELDS + 1) + own * (fields + 1);
  double track[FEW_FIELDS], slopes[FEW_FIELDS], move[AXES] = {0};
  for (int k = 0; k < fields; k++) track[k] = tracks[at * FEW_FIELDS + own * fields + k], slopes[k] = 4 * PI * traced[k] / party.deviation;
  const double significance = traced[fields] / party.deviation, s = most(LEAST_SIGNIFICANCE, significance);

  Place place = climber->place;
  Slope slope;
  slope.count = 0;
  for (int axis = 0; axis < AXES; axis++)
    if ((int)rules->axes >> axis & 1) slope.axes[slope.count++] = axis;
  GLOBAL const double* products = grams + (long)party.gramsAt + (gramIndex(rules, place.rate) - (int)party.firstGram) * size * size;
  const double cellsOutward = measure(rules, products, size, &place, track, slopes, fields, &slope);
  weighPriors(rules, &place, s, &slope);
  findStep(1 + 1 / (2 * s * s) / rules->expectedMismatch, &slope);
  if (rules->startsRung == 0) hasten(climber->move, &slope);
  const double share = least(1, orElse(sqrt(MOST_MISMATCH / productOf(&slope, slope.steps, slope.steps)), 0));
  for (int i = 0; i < slope.count; i++) move[slope.axes[i]] = climber->move[i] = share * slope.steps[i];
  movePlace(rules, move, cellsOutward, &place);

  climber->place = place;
  climber->gain = share * dotOf(slope.gradient, slope.steps, slope.count) / 2;
  climber->merit = significance + climber->gain;
  if (pass == 0 || rules->rung > 0) climber->significances[(int)rules->rung] = significance;
  if (pass == 0) firsts[at + own] = significance;
}
