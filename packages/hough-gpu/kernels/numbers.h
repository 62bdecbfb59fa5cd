// Cells, and the arithmetic of float32.ts and float64.ts of @skyhough/hough.

#define PI 3.141592653589793

// The low and the high 16 bits of a word.
DEVICE int lowOf(uint word) { return (short)word; }
DEVICE int highOf(uint word) { return (int)word >> 16; }
DEVICE int gainOf(uint cell) { return (cell & 15) | ((cell >> 12) & 240); }

DEVICE float nearest(float x) { return (x + 12582912.0f) - 12582912.0f; }
DEVICE float wrapped(float turns) { return turns - nearest(turns); }

DEVICE float sine(float x) {
  const float y = x * x;
  return ((((32.768902f * y - 74.470978f) * y + 81.365501f) * y - 41.331123f) * y + 6.2830539f) * x;
}

DEVICE float cosine(float x) {
  const float y = x * x;
  return ((((-21.071106f * y + 58.790493f) * y - 85.271622f) * y + 64.928658f) * y - 19.738981f) * y + 0.99999923f;
}

// JavaScript's truth, its `a || b`, and its Math.min and Math.max, which pass on a NaN.
DEVICE int isTrue(double x) { return x < 0 || x > 0; }
DEVICE double orElse(double a, double b) { return isTrue(a) ? a : b; }
DEVICE double least(double a, double b) { return a < b || a != a ? a : b; }
DEVICE double most(double a, double b) { return a > b || a != a ? a : b; }

DEVICE double cosOfTurns(double turns) {
  const double y = 2 * PI * (0.25 - fabs(turns - (turns + 6755399441055744.0 - 6755399441055744.0))), s = y * y;
  const double high = 1 / 362880.0 - s * (1 / 39916800.0 - s * (1 / 6227020800.0 - s * (1 / 1307674368000.0)));
  return y * (1 - s * (1 / 6.0 - s * (1 / 120.0 - s * (1 / 5040.0 - s * high))));
}

DEVICE double sinOfTurns(double turns) { return cosOfTurns(turns - 0.25); }

DEVICE double turnsOf(double x, double y) {
  double t = y / orElse(sqrt(x * x + y * y) + fabs(x), 1);
  t /= 1 + sqrt(1 + t * t);
  t /= 1 + sqrt(1 + t * t);
  const double s = t * t;
  const double turns = (4 / PI) * t * (1 - s * (1 / 3.0 - s * (1 / 5.0 - s * (1 / 7.0 - s * (1 / 9.0 - s * (1 / 11.0))))));
  return x < 0 ? (y < 0 ? -0.5 : 0.5) - turns : turns;
}

// The product of a row of a table of vectors with a direction.
DEVICE double towards(GLOBAL const double* vectors, int row, const double* n) {
  return vectors[3 * row] * n[0] + vectors[3 * row + 1] * n[1] + vectors[3 * row + 2] * n[2];
}
