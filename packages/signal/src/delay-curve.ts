import { type OrbitalDelay, orbitalDelay } from "./kepler.js";
import { type Orbit, peakBeta } from "./template.js";

/** For a circular orbit. A cubic between two of them is then good to 1e-10 of a_p, at any eccentricity. */
const NODES = 512;

/**
 * The delay, and its slope for one step, at even steps over an orbit and two more: [step, 2]. An isolated star has none.
 * @internal
 */
export function delayTable(orbit: Orbit): Float64Array {
  if (orbit.asiniS === 0) return new Float64Array(0);
  const nodes = Math.ceil(NODES * hasteOf(orbit));
  const [stepS, table] = [orbit.periodS / nodes, new Float64Array(2 * nodes + 4)];
  for (let i = 0; i <= nodes + 1; i++) {
    const { delayS, rate } = orbitalDelay(orbit, i * stepS);
    table[2 * i] = delayS;
    table[2 * i + 1] = (1 - rate) * stepS;
  }
  return table;
}

/** `orbitalDelay` as a function of t_SSB − t_asc. Kepler's equation is slow to solve, so it is interpolated from the table. */
export function delayCurve(orbit: Orbit): (sinceAscendingNodeS: number) => OrbitalDelay {
  const [{ asiniS, periodS }, table] = [orbit, delayTable(orbit)];
  if (asiniS === 0) return () => ({ delayS: 0, rate: 1 });
  const nodes = table.length / 2 - 2;
  const stepS = periodS / nodes;
  return (sinceS) => {
    const position = (sinceS / periodS - Math.floor(sinceS / periodS)) * nodes;
    const at = 2 * (position | 0);
    const x = position - at / 2;
    const rise = table[at + 2]! - table[at]!;
    const square = 3 * rise - 2 * table[at + 1]! - table[at + 3]!;
    const cube = table[at + 1]! + table[at + 3]! - 2 * rise;
    return {
      delayS: table[at]! + x * (table[at + 1]! + x * (square + x * cube)),
      rate: 1 - (table[at + 1]! + x * (2 * square + 3 * x * cube)) / stepS,
    };
  };
}

/** Periapsis is passed this much faster than a circular orbit's, and looks faster still if the star approaches at near the speed of light. */
export const hasteOf = ({ asiniS, periodS, eccentricity: e = 0 }: Omit<Orbit, "tascGps">): number =>
  (1 - e) ** -1.5 / (1 - peakBeta((2 * Math.PI * asiniS) / periodS, e)) ** 2;
