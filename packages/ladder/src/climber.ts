/** A candidate on the ladder, in the kernel's units: time in blocks, and frequency in cells. */
import { skyPosition, skyVector, type Vector } from "@skyhough/ephemeris";
import { TRACK_FIELDS } from "@skyhough/hough";
import { eccentricityOf, ellipseOf, orbitalDelay, type Template } from "@skyhough/signal";
import { isPinned, NO_ORBIT } from "@skyhough/template-bank";
import type { Frame } from "./frame.js";

export interface Place {
  /** At the frame's epoch, from the table's first cell. */
  readonly cell: number;
  readonly spinDown: number;
  readonly direction: Vector;
  /** a_p Ω. It is 0 for an isolated star. */
  readonly beta: number;
  /** The orbit's turns since the ascending node, at time 0, and its turns in a block. */
  readonly turns: number;
  readonly rate: number;
  /** e cos ω and e sin ω. */
  readonly kappa: number;
  readonly eta: number;
}

export interface Climber {
  /** Its place among the candidates that began. */
  readonly start: number;
  /** Where it is to be scored next. */
  readonly place: Place;
  /** What it is expected to have there. */
  readonly merit: number;
  /** The part of that which its last step should have added. */
  readonly gain: number;
  /** The first stage's significance, and then that of each rung so far. */
  readonly significances: readonly number[];
  /** Its last step. */
  readonly move?: readonly number[];
}

/** @internal */
export function placeOf({ blocks: { blockS, cellHz, firstCell }, originGps }: Frame, template: Template): Place {
  const [{ frequencyHz, fdotHzPerS = 0, asiniS, periodS, tascGps }, [kappa, eta]] = [template, ellipseOf(template)];
  const perS = asiniS === 0 ? 0 : 1 / periodS;
  return {
    cell: frequencyHz / cellHz - firstCell,
    spinDown: (fdotHzPerS * blockS) / cellHz,
    direction: skyVector(template),
    beta: 2 * Math.PI * asiniS * perS,
    turns: (originGps - tascGps) * perS,
    rate: blockS * perS,
    kappa,
    eta,
  };
}

function orbitOf(
  { blocks, bank, originGps, ellipse }: Frame,
  { beta, turns, rate, kappa, eta }: Place,
  start: Template,
) {
  const { orbit } = bank.region;
  if (!orbit) return NO_ORBIT;
  const [periodS, own] = [blocks.blockS / rate, eccentricityOf([kappa, eta])];
  const shape = {
    eccentricity: isPinned(orbit.eccentricity) ? start.eccentricity : own.eccentricity,
    argpRad: isPinned(orbit.argpRad) || ellipse === "pinned" ? start.argpRad : own.argpRad,
  };
  return {
    asiniS: isPinned(orbit.asiniS) ? start.asiniS : (beta * periodS) / (2 * Math.PI),
    periodS: isPinned(orbit.periodS) ? start.periodS : periodS,
    tascGps: isPinned(orbit.tascGps) ? start.tascGps : originGps - turns * periodS,
    ...((start.eccentricity !== undefined || own.eccentricity > 0) && shape),
  };
}

/** Pinned values come back exactly as they were given. */
export function templateOf(frame: Frame, place: Place, start: Template): Template {
  const [{ blockS, cellHz, firstCell }, { region, epochGps }] = [frame.blocks, frame.bank];
  const { raRad, decRad } = region.sky?.radiusRad === 0 ? start : skyPosition(place.direction);
  const fdotHzPerS = frame.spinDown === "pinned" ? start.fdotHzPerS : (place.spinDown * cellHz) / blockS;
  const { asiniS, periodS, tascGps, ...shape } = orbitOf(frame, place, start);
  // In the order that stored files have.
  return {
    frequencyHz: isPinned(region.frequencyHz) ? start.frequencyHz : (firstCell + place.cell) * cellHz,
    raRad,
    decRad,
    ...{ asiniS, periodS, tascGps },
    ...((region.fdotHzPerS || place.spinDown !== 0) && { fdotHzPerS, epochGps }),
    ...shape,
  };
}

/** A harmonic that moves a track by less than this many bins is left out. */
const LEAST_HARMONIC_BINS = 0.03;
const MAX_HARMONICS = 48;

/**
 * How many harmonics an orbit needs. Each is smaller than the last by Laplace's ratio, and by the orbit's speed.
 * @param binsPerBeta f T.
 */
export function harmonicsOf({ beta, kappa, eta }: Place, binsPerBeta: number): number {
  if (beta === 0) return 0;
  const square = kappa * kappa + eta * eta;
  const root = Math.sqrt(1 - square);
  // exp(root), by its series about 1.
  const exponential = Math.E * (root + ((1 - root) * (1 - root)) / 2);
  const ratio = (Math.sqrt(square) * exponential) / (1 + root) + beta;
  let harmonics = 1;
  for (let bins = beta * binsPerBeta * ratio; bins > LEAST_HARMONIC_BINS && harmonics < MAX_HARMONICS; bins *= ratio)
    harmonics++;
  return harmonics;
}

/** Writes c₁, s₁, c₂… of an orbit's Doppler shift, from `at` on. */
export type HarmonicWriter = (beta: number, kappa: number, eta: number, into: Float64Array, at: number) => void;

/** They come from the exact Keplerian orbit, by a short Fourier transform. */
export function harmonicWriter(harmonics: number): HarmonicWriter {
  const count = 2 * harmonics + 2;
  const waves = new Float64Array(2 * harmonics * count).map((_, at) => {
    const [sample, k] = [Math.floor(at / (2 * harmonics)), at % (2 * harmonics)];
    return (2 / count) * (k % 2 ? Math.sin : Math.cos)((2 * Math.PI * ((k >> 1) + 1) * sample) / count);
  });
  return (beta, kappa, eta, into, at) => {
    into.fill(0, at, at + 2 * harmonics);
    if (harmonics === 0) return;
    if (harmonics <= 2) {
      // To first order. The light's time across the orbit adds a second harmonic too.
      into[at] = -beta;
      if (harmonics === 2) into.set([beta * (beta - kappa), -beta * eta], at + 2);
      return;
    }
    const [eccentricity, argpRad] = [Math.sqrt(kappa * kappa + eta * eta), Math.atan2(eta, kappa)];
    const orbit = { asiniS: beta / (2 * Math.PI), periodS: 1, tascGps: 0, eccentricity, argpRad };
    for (let sample = 0, wave = 0; sample < count; sample++) {
      const shift = orbitalDelay(orbit, sample / count).rate - 1;
      for (let k = 0; k < 2 * harmonics; k++) into[at + k]! += shift * waves[wave++]!;
    }
  };
}

/**
 * The kernel's tracks. It integrates by the trapezoid rule, which leaves a harmonic x / tan x of its phase, at x radians in half a
 * block. A cell has the mean over its block, which is sin x / x of it.
 */
export function tracksOf({ epoch }: Frame, places: readonly Place[], harmonics: number): Float64Array {
  const [fields, write] = [TRACK_FIELDS + 2 * harmonics, harmonicWriter(harmonics)];
  const tracks = new Float64Array(places.length * fields);
  places.forEach(({ cell, spinDown, direction, beta, turns, rate, kappa, eta }, i) => {
    tracks.set([cell - spinDown * epoch, spinDown, direction[0], direction[1], direction[2], turns, rate], i * fields);
    write(beta, kappa, eta, tracks, i * fields + TRACK_FIELDS);
    for (let k = 0; k < 2 * harmonics; k++) {
      const x = Math.PI * ((k >> 1) + 1) * rate;
      tracks[i * fields + TRACK_FIELDS + k]! *= 1 + (x * x) / 6;
    }
  });
  return tracks;
}
