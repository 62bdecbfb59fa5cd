/**
 * Offsets from a reference star, in which its phase is all but linear: frequency, spin-down, east and north on the sky, and
 * for a binary the two components of a_p (along the reference and ahead of it), Ω, κ = e cos ω and η = e sin ω.
 *
 * The phase is linear in the unit vector n̂, not in the two sky offsets. So n̂'s third component, along the reference's own,
 * is one more term of the phase, and no coordinate.
 */

import {
  type DetectorMotion,
  type LineOfSight,
  skyAxes,
  skyPosition,
  skyVector,
  type Vector,
} from "@skyhough/ephemeris";
import { eccentricityOf, ellipseOf, type Orbit, orbitalDelay, type Template } from "@skyhough/signal";
import { dot } from "./matrix.js";
import type { Star } from "./nodes.js";

const FREQUENCY = 0;
const FDOT = 1;
export const EAST = 2;
export const NORTH = 3;
const ALONG = 4;
const AHEAD = 5;
export const OMEGA = 6;
export const KAPPA = 7;
export const ETA = 8;
export const RADIAL = 9;
export const TERMS = 10;

const ECCENTRICITY_STEP = 1e-5;

/** The sum of each term times its number from `at` on. Written out, it is twice as fast as a loop. */
export const termsDot = (t: Float64Array, d: Float64Array, at: number): number =>
  t[0]! * d[at]! +
  t[1]! * d[at + 1]! +
  t[2]! * d[at + 2]! +
  t[3]! * d[at + 3]! +
  t[4]! * d[at + 4]! +
  (t[5]! * d[at + 5]! + t[6]! * d[at + 6]! + t[7]! * d[at + 7]! + t[8]! * d[at + 8]! + t[9]! * d[at + 9]!);

/** The same star with its spin given at another time. */
export function withEpoch(template: Template, epochGps: number): Star {
  const { fdotHzPerS = 0 } = template;
  const frequencyHz = template.frequencyHz + fdotHzPerS * (epochGps - (template.epochGps ?? epochGps));
  return { ...template, frequencyHz, fdotHzPerS, epochGps };
}

/** A template's own fields, with its spin given at `epochGps` and its ascending node near it. */
export function starAt(template: Template, epochGps: number): Star {
  const { frequencyHz, raRad, decRad, asiniS, periodS, tascGps, fdotHzPerS } = withEpoch(template, epochGps);
  const star = { frequencyHz, raRad, decRad, asiniS, periodS, tascGps, fdotHzPerS, epochGps };
  if (asiniS === 0) return star;
  const { eccentricity = 0, argpRad = 0 } = template;
  return { ...star, tascGps: tascGps + periodS * Math.round((epochGps - tascGps) / periodS), eccentricity, argpRad };
}

function shapeOf(orbit: Orbit, byKappa: number, byEta: number): Required<Pick<Orbit, "eccentricity" | "argpRad">> {
  const [kappa, eta] = ellipseOf(orbit);
  return eccentricityOf([kappa + byKappa, eta + byEta]);
}

/** The star at `terms` from a reference. The orbital phase pivots about the epoch. */
export function moved(star: Star, terms: Float64Array): Star {
  const [east, north, own] = skyAxes(star);
  const component = (i: number) => terms[EAST]! * east[i]! + terms[NORTH]! * north[i]! + (1 + terms[RADIAL]!) * own[i]!;
  const isolated = {
    ...star,
    ...skyPosition([component(0), component(1), component(2)]),
    frequencyHz: star.frequencyHz + terms[FREQUENCY]!,
    fdotHzPerS: star.fdotHzPerS + terms[FDOT]!,
  };
  if (star.asiniS === 0) return isolated;
  const [alongS, aheadS, omega] = [star.asiniS + terms[ALONG]!, terms[AHEAD]!, (2 * Math.PI) / star.periodS];
  const phaseAtEpochRad = omega * (star.epochGps - star.tascGps) + Math.atan2(aheadS, alongS);
  return {
    ...isolated,
    asiniS: Math.hypot(alongS, aheadS),
    periodS: (2 * Math.PI) / (omega + terms[OMEGA]!),
    tascGps: star.epochGps - phaseAtEpochRad / (omega + terms[OMEGA]!),
    ...shapeOf(star, terms[KAPPA]!, terms[ETA]!),
  };
}

/** The terms at which `other` lies from `star`: the inverse of `moved`. */
export function termsBetween(star: Star, other: Star): Float64Array {
  const [east, north, own] = skyAxes(star).map((axis) => dot(axis, skyVector(other)));
  const terms = new Float64Array(TERMS);
  terms.set([other.frequencyHz - star.frequencyHz, other.fdotHzPerS - star.fdotHzPerS, east!, north!]);
  terms[RADIAL] = own! - 1;
  if (star.asiniS === 0) return terms;
  const turns = ({ epochGps, tascGps, periodS }: Star) => (epochGps - tascGps) / periodS;
  const aheadRad = 2 * Math.PI * (turns(other) - turns(star));
  const [[kappa, eta], [otherKappa, otherEta]] = [ellipseOf(star), ellipseOf(other)];
  const omega = (2 * Math.PI) / other.periodS - (2 * Math.PI) / star.periodS;
  const size = [other.asiniS * Math.cos(aheadRad) - star.asiniS, other.asiniS * Math.sin(aheadRad)];
  terms.set([...size, omega, otherKappa - kappa, otherEta - eta], ALONG);
  return terms;
}

/** The cycles that one unit of each term adds to the phase: `TERMS` numbers for each row of the motion. */
export function phaseDerivatives(star: Star, { positionLightS }: DetectorMotion, sight: LineOfSight): Float64Array {
  const { asiniS, periodS, tascGps, epochGps } = star;
  const derivatives = new Float64Array(TERMS * sight.delayS.length);
  const [east, north, own] = skyAxes(star);
  const orbitWith = (byKappa: number, byEta: number): Orbit => ({
    asiniS,
    periodS,
    tascGps,
    ...shapeOf(star, byKappa, byEta),
  });
  const [orbit, moreKappa, moreEta] = [
    orbitWith(0, 0),
    orbitWith(ECCENTRICITY_STEP, 0),
    orbitWith(0, ECCENTRICITY_STEP),
  ];
  const towards = (axis: Vector, at: number) =>
    positionLightS[at]! * axis[0] + positionLightS[at + 1]! * axis[1] + positionLightS[at + 2]! * axis[2];
  for (let row = 0, at = 0; row < sight.delayS.length; row++, at += TERMS) {
    const sinceNodeS = sight.gpsSeconds[row]! - tascGps + sight.delayS[row]!;
    const { delayS, rate } = orbitalDelay(orbit, sinceNodeS);
    const elapsedS = sight.gpsSeconds[row]! - epochGps + sight.delayS[row]! - delayS;
    const hz = star.frequencyHz + star.fdotHzPerS * elapsedS;
    derivatives[at + FREQUENCY] = elapsedS;
    derivatives[at + FDOT] = (elapsedS * elapsedS) / 2;
    derivatives[at + EAST] = hz * rate * towards(east, 3 * row);
    derivatives[at + NORTH] = hz * rate * towards(north, 3 * row);
    derivatives[at + RADIAL] = hz * rate * towards(own, 3 * row);
    if (asiniS === 0) continue;
    const perOrbitalRad = (hz * (rate - 1) * periodS) / (2 * Math.PI);
    derivatives[at + ALONG] = (-hz * rate * delayS) / asiniS;
    derivatives[at + AHEAD] = perOrbitalRad / asiniS;
    derivatives[at + OMEGA] = perOrbitalRad * elapsedS;
    derivatives[at + KAPPA] = (hz * (delayS - orbitalDelay(moreKappa, sinceNodeS).delayS)) / ECCENTRICITY_STEP;
    derivatives[at + ETA] = (hz * (delayS - orbitalDelay(moreEta, sinceNodeS).delayS)) / ECCENTRICITY_STEP;
  }
  return derivatives;
}
