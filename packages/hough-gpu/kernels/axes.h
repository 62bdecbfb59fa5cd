// The directions in which a candidate can move, and the moves. The twin is axes.ts of @skyhough/ladder.

enum { CELL_AXIS, SPIN_DOWN_AXIS, SKY_AXIS, SIZE_AXIS = 4, TURNS_AXIS, RATE_AXIS, ELLIPSE_AXIS };
#define MAX_ECCENTRICITY 0.6
#define ELLIPSE_STEP 1e-4

DEVICE double valueOn(const Place* place, int axis) {
  return axis == SPIN_DOWN_AXIS ? place->spinDown : axis == ELLIPSE_AXIS ? place->kappa : place->eta;
}

// East, and then north.
DEVICE void writeTangents(const double* n, double* into) {
  const double across = sqrt(n[0] * n[0] + n[1] * n[1]), c = across > 0 ? n[0] / across : 1, s = across > 0 ? n[1] / across : 0;
  into[0] = -s, into[1] = c, into[2] = 0, into[3] = -n[2] * c, into[4] = -n[2] * s, into[5] = across;
}

DEVICE void writeEllipseAxes(GLOBAL const Rules* rules, const Place* place, double* into) {
  into[0] = 1, into[1] = into[2] = into[3] = 0;
  if (rules->pinsArgp != 0) into[0] = rules->argpCos, into[1] = rules->argpSin;
  else if (rules->pinsEccentricity != 0) into[0] = -place->eta / rules->eccentricity, into[1] = place->kappa / rules->eccentricity;
  else into[3] = 1;
}

// How a track's fields change along an axis.
DEVICE void writeChange(GLOBAL const Rules* rules, const Place* place, const double* track, int fields, int axis, double* into) {
  double axes[6], own[2 * FEW_HARMONICS];
  for (int k = 0; k < FEW_FIELDS; k++) into[k] = 0;
  if (axis == CELL_AXIS) {
    into[0] = 1;
  } else if (axis == SPIN_DOWN_AXIS) {
    into[0] = -rules->epoch, into[1] = 1;
  } else if (axis < SIZE_AXIS) {
    writeTangents(place->n, axes);
    for (int k = 0; k < 3; k++) into[2 + k] = axes[3 * (axis - SKY_AXIS) + k];
  } else if (axis == TURNS_AXIS) {
    into[5] = 1;
  } else if (axis < ELLIPSE_AXIS) {
    const double size = axis == SIZE_AXIS ? 1 : rules->pinsAsini / place->rate;
    for (int k = TRACK_FIELDS; k < fields; k++) into[k] = size * track[k];
    if (axis == RATE_AXIS) into[5] = rules->pinsTasc != 0 ? place->turns / place->rate : 0, into[6] = 1;
  } else {
    const int at = 2 * (axis - ELLIPSE_AXIS);
    writeEllipseAxes(rules, place, axes);
    writeHarmonics(place->beta, place->kappa, place->eta, own);
    writeHarmonics(place->beta, place->kappa + ELLIPSE_STEP * axes[at], place->eta + ELLIPSE_STEP * axes[at + 1], into + TRACK_FIELDS);
    for (int k = TRACK_FIELDS; k < fields; k++) into[k] = (into[k] - own[k - TRACK_FIELDS]) / ELLIPSE_STEP;
  }
}

DEVICE void moveOrbit(GLOBAL const Rules* rules, const double* move, Place* place) {
  const double outward = 1 + move[SIZE_AXIS], around = 2 * PI * move[TURNS_AXIS], rate = place->rate + move[RATE_AXIS];
  const double first = move[ELLIPSE_AXIS], second = move[ELLIPSE_AXIS + 1];
  double axes[4];
  writeEllipseAxes(rules, place, axes);
  const double kappa = place->kappa + (isTrue(first) ? first * axes[0] : first) + second * axes[2];
  const double eta = place->eta + (isTrue(first) ? first * axes[1] : first) + second * axes[3];
  const double own = sqrt(kappa * kappa + eta * eta);
  const int isBackward = rules->pinsArgp != 0 && kappa * axes[0] + eta * axes[1] < 0;
  const double wanted = rules->pinsEccentricity != 0 ? rules->eccentricity : isBackward ? 0 : least(MAX_ECCENTRICITY, own);
  place->beta *= rules->pinsAsini != 0 ? rate / place->rate : sqrt(outward * outward + around * around);
  place->turns = rules->pinsTasc != 0 ? place->turns * rate / place->rate : place->turns + turnsOf(outward, around);
  place->rate = rate;
  place->kappa = isTrue(own) ? kappa * wanted / own : own;
  place->eta = isTrue(own) ? eta * wanted / own : own;
}

DEVICE void movePlace(GLOBAL const Rules* rules, const double* move, double cellsOutward, Place* place) {
  const double u = move[SKY_AXIS], v = move[SKY_AXIS + 1], shrink = 1 / sqrt(1 + u * u + v * v);
  double tangents[6];
  writeTangents(place->n, tangents);
  if (rules->hasOrbit != 0) moveOrbit(rules, move, place);
  place->cell = place->cell + move[CELL_AXIS] + (rules->pinsFrequency != 0 ? 0 : (1 - shrink) * cellsOutward);
  place->spinDown += move[SPIN_DOWN_AXIS];
  for (int k = 0; k < 3; k++) place->n[k] = shrink * (place->n[k] + u * tangents[k] + v * tangents[3 + k]);
}
