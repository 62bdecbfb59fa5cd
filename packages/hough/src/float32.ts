/** The arithmetic of the kernels that read cells. They use no fused multiply-add, and no library's sine. */

export const add = (a: number, b: number): number => Math.fround(a + b);
export const multiply = (a: number, b: number): number => Math.fround(a * b);

/** Adding this leaves no bits for a fraction. */
const ROUNDER = 1.5 * 2 ** 23;

/** The nearest whole number, or the even one of two. */
export const nearest = (x: number): number => add(add(x, ROUNDER), -ROUNDER);

/** What is left of some turns, from −1/2 to 1/2. */
export const wrapped = (turns: number): number => add(turns, -nearest(turns));

/** Least-squares fits in x², highest power first. They are within 6e-6 of sin 2πx and cos 2πx, for x from −1/2 to 1/2. */
const SINE = Float32Array.of(32.768902, -74.470978, 81.365501, -41.331123, 6.2830539);
const COSINE = Float32Array.of(-21.071106, 58.790493, -85.271622, 64.928658, -19.738981, 0.99999923);

function polynomial(coefficients: Float32Array, x: number): number {
  let sum = coefficients[0]!;
  for (let i = 1; i < coefficients.length; i++) sum = add(multiply(sum, x), coefficients[i]!);
  return sum;
}

export const sine = (turns: number): number => multiply(polynomial(SINE, multiply(turns, turns)), turns);
export const cosine = (turns: number): number => polynomial(COSINE, multiply(turns, turns));
