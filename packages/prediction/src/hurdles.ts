/** A star is found if it passes every hurdle. Each asks for some amplitude, and the highest of those decides. */
import { polarisationAmplitudes } from "@skyhough/signal";
import { type Draws, SAMPLES } from "./draws.js";
import type { Form, Response } from "./response.js";

export interface Hurdle {
  /** The significance to pass. */
  readonly level: number;
  /** For each of the exposure's places. Star i is at place i, modulo their number. */
  readonly responses: readonly Response[];
  /** For each star: the share of its significance that counts, and what noise adds, as a Gaussian deviate. */
  share(star: number): number;
  noise(star: number): number;
}

const EFFICIENCY = 0.95;

export const meanSkewness = (responses: readonly Response[]): number =>
  responses.reduce((sum, { skewness }) => sum + skewness / responses.length, 0);

/** A Gaussian deviate as a significance, by Wilson and Hilferty's form for a gamma variate. */
export const skewed = (deviate: number, skewness: number): number =>
  (2 / skewness) * ((1 + (skewness * deviate) / 6 - skewness ** 2 / 36) ** 3 - 1);

/** P = Re(A A†) of an isotropic star with h₀ = 1, with its ab counted twice. */
function polarisationOf(star: number, turn: number): Form {
  const { aPlus, aCross } = polarisationAmplitudes(1, (star + 0.5) / SAMPLES);
  const [sum, difference] = [(aPlus ** 2 + aCross ** 2) / 2, (aPlus ** 2 - aCross ** 2) / 2];
  const [cos, sin] = [Math.cos(2 * Math.PI * turn), Math.sin(2 * Math.PI * turn)];
  return [sum + difference * cos, sum - difference * cos, 2 * difference * sin];
}

const product = (a: Form, b: Form): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** The depth at which 95% of isotropic stars pass all the hurdles. */
export function depthOver(hurdles: readonly Hurdle[], draws: Draws): number {
  const beats = draws.normal("beat");
  const amplitudes = draws.uniform("polarisation").map((turn, star) => {
    const polarisation = polarisationOf(star, turn);
    let needed = 0;
    for (const { level, responses, share, noise } of hurdles) {
      const { signal, beat, skewness } = responses[star % responses.length]!;
      // The root of  signal h₀² + beat h₀ + noise = level.
      const square = share(star) * product(signal, polarisation);
      const linear = beats[star]! * Math.sqrt(share(star) * product(beat, polarisation));
      const short = Math.max(0, level - skewed(noise(star), skewness));
      needed = Math.max(needed, (Math.sqrt(linear * linear + 4 * square * short) - linear) / (2 * square));
    }
    return needed;
  });
  return 1 / amplitudes.sort()[Math.floor(EFFICIENCY * SAMPLES)]!;
}
