/**
 * Angles in turns, for what a GPU computes too. Libraries round their sines differently, so these use only the operations that
 * IEEE 754 defines exactly. They are good to 1e-10.
 */

/** Adding this leaves no bits for a fraction. */
const ROUNDER = 1.5 * 2 ** 52;

/** @internal */
export function cosOfTurns(turns: number): number {
  // cos 2πx = sin y, with y = 2π (1/4 − |x|) in [−π/2, π/2].
  const y = 2 * Math.PI * (0.25 - Math.abs(turns - (turns + ROUNDER - ROUNDER)));
  const s = y * y;
  const high = 1 / 362880 - s * (1 / 39916800 - s * (1 / 6227020800 - s * (1 / 1307674368000)));
  return y * (1 - s * (1 / 6 - s * (1 / 120 - s * (1 / 5040 - s * high))));
}

/** @internal */
export const sinOfTurns = (turns: number): number => cosOfTurns(turns - 0.25);

/**
 * The angle of a vector, from −1/2 to 1/2. Halving it three times leaves a short series.
 * @internal
 */
export function turnsOf(x: number, y: number): number {
  let t = y / (Math.sqrt(x * x + y * y) + Math.abs(x) || 1);
  t /= 1 + Math.sqrt(1 + t * t);
  t /= 1 + Math.sqrt(1 + t * t);
  const s = t * t;
  const turns = (4 / Math.PI) * t * (1 - s * (1 / 3 - s * (1 / 5 - s * (1 / 7 - s * (1 / 9 - s * (1 / 11))))));
  return x < 0 ? (y < 0 ? -0.5 : 0.5) - turns : turns;
}
