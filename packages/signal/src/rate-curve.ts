import { hasteOf } from "./delay-curve.js";
import { orbitalDelay } from "./kepler.js";
import type { Orbit } from "./template.js";

/** For a circular orbit. A cubic through four of them is then good to 1e-6 of the modulation, at any eccentricity. */
const NODES = 192;

/**
 * The exact Keplerian orbit's `rate` − 1, as a function of (t_SSB − t_asc)/P. Kepler's equation is slow to solve, so a
 * curve that is used many times is interpolated from a table.
 *
 * @param uses About how often the function will be called.
 * @internal
 */
export function rateCurve(orbit: Omit<Orbit, "tascGps">, uses: number): (turns: number) => number {
  const { asiniS, periodS, eccentricity: e = 0, argpRad } = orbit;
  const whole = { asiniS, periodS, tascGps: 0, eccentricity: e, argpRad };
  const exact = (turns: number) => orbitalDelay(whole, turns * periodS).rate - 1;
  const nodes = Math.ceil(NODES * hasteOf(orbit));
  if (!(uses > 2 * nodes)) return exact;
  const table = new Float64Array(nodes + 4).map((_, i) => exact((i - 1) / nodes));
  return (turns) => {
    const position = (turns - Math.floor(turns)) * nodes;
    const i = position | 0;
    const x = position - i;
    const outer = (table[i + 3]! * (x + 1) - table[i]! * (x - 2)) * x * (x - 1);
    const inner = (table[i + 1]! * (x - 1) - table[i + 2]! * x) * (x + 1) * (x - 2);
    return outer * (1 / 6) + inner * 0.5;
  };
}
