/**
 * A fit can slip by a whole cycle in each orbit, or in each day, where the detectors are least sensitive to the star. The
 * frequency that they see is then one sideband off, and its orbit makes up for most of that. Such a side peak keeps nine tenths of the signal,
 * and lies further away than the metric says.
 */
import { SIDEREAL_DAY_S } from "./days.js";
import type { Posterior } from "./posterior.js";

/** Where in its period a slip is tried. */
const PLACES = 12;

/** The antenna patterns turn a wave's phase by up to two cycles a day. Near a pole, the opposite handedness turns it the other way. */
const SIDEBANDS = [-4, -3, -2, -1, 1, 2, 3, 4];

/** The points whose phases come nearest to each staircase of whole cycles, up and down and in either handedness, and to each daily sideband. */
export function slipsOf({ star, displacement }: Posterior, coherenceS: number): Float64Array[] {
  // A step that is far longer than the segments leaves no peak of its own.
  const stepsS = [SIDEREAL_DAY_S, ...(star.asiniS > 0 ? [star.periodS] : [])].filter(
    (stepS) => stepS < PLACES * coherenceS,
  );
  const stairs = stepsS.flatMap((stepS) =>
    Array.from({ length: PLACES }, (_, place) => displacement((timeS) => Math.floor(timeS / stepS + place / PLACES))),
  );
  const daily = displacement((timeS) => timeS / SIDEREAL_DAY_S);
  const times = (point: Float64Array, factor: number) => point.map((offset) => factor * offset);
  const flipped = (point: Float64Array) =>
    [-2, 0, 2].map((count) => point.map((offset, i) => offset + count * daily[i]!));
  return [
    ...stairs.flatMap((up) => [up, times(up, -1)]).flatMap(flipped),
    ...SIDEBANDS.map((count) => times(daily, count)),
  ];
}
