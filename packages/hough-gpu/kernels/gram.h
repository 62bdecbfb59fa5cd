// The products of a rung's basis. The twin is metric.ts of @skyhough/ladder.

#define PAIRS 400

typedef struct {
  double from, to, position[3], moved[3], root;
} Pair;

// One table of products: whose pairs it takes, at which rate, and where it goes.
typedef struct {
  double pairsAt, rate, harmonics, productsAt;
} GramOrder;

// Each function of the basis over one pair. They lie `PAIRS` apart.
DEVICE void writeParts(const Pair pair, double rate, int harmonics, GLOBAL double* parts) {
  const double time = (pair.from + pair.to) / 2;
  parts[0] = pair.root * (pair.to - pair.from), parts[PAIRS] = pair.root * (pair.to - pair.from) * time;
  UNROLL for (int axis = 0; axis < 3; axis++) parts[(SKY_BASIS + axis) * PAIRS] = pair.root * pair.moved[axis];
  for (int h = 1; h <= harmonics; h++) {
    const double span = pair.root * sinOfTurns(h * rate * (pair.to - pair.from) / 2) / (PI * h * rate);
    const double c = span * cosOfTurns(h * rate * time), s = span * sinOfTurns(h * rate * time);
    GLOBAL double* own = parts + (HARMONIC_BASIS + 4 * (h - 1)) * PAIRS;
    own[0] = c, own[PAIRS] = s, own[2 * PAIRS] = time * c, own[3 * PAIRS] = time * s;
    if (h > 1) continue;
    UNROLL for (int k = 0; k < 6; k++) parts[(DELAY_BASIS + k) * PAIRS] = pair.position[k / 2] * (k & 1 ? s : c);
  }
}

// A group makes one table.
KERNEL multiplyBasis(READ(GramOrder) orders, READ(Pair) pairs, WRITE(double) allParts, WRITE(double) products) {
  const GramOrder order = orders[GROUP];
  const int harmonics = (int)order.harmonics, size = basisSize(harmonics);
  GLOBAL double* parts = allParts + (long)GROUP * MOST_BASIS * PAIRS;
  for (int pair = THREAD; pair < PAIRS; pair += THREADS) writeParts(pairs[(int)order.pairsAt + pair], order.rate, harmonics, parts + pair);
  BARRIER;
  for (int at = THREAD; at < size * size; at += THREADS) {
    double sum = 0;
    for (int pair = 0; pair < PAIRS; pair++) sum += parts[at / size * PAIRS + pair] * parts[at % size * PAIRS + pair];
    products[(long)order.productsAt + at] = sum;
  }
}
