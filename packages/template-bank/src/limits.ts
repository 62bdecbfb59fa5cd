/** Where the method holds (Covas and Sintes 2019, sections V B to V D). */
import { orbitalDelay } from "@skyhough/signal";
import { angularFrequency, depthBins } from "./metric.js";

/** The part of a template that sets the limits. An `asiniS` of 0 is an isolated star. */
export interface Modulation {
  readonly frequencyHz: number;
  readonly asiniS: number;
  readonly periodS: number;
  readonly fdotHzPerS?: number;
  readonly eccentricity?: number;
}

/** 4π² R / (c T²) for the Earth's radius and the sidereal day: a detector's largest acceleration, over c. */
const EARTH_ACCELERATION_PER_S = (4 * Math.PI ** 2 * 6.378e6) / (299_792_458 * 86164.1 ** 2);

/** The fastest change of frequency that the orbit, at periapsis, and the spin-down make together. */
function steepestHzPerS({ frequencyHz, asiniS, periodS, fdotHzPerS = 0, eccentricity = 0 }: Modulation): number {
  const orbital = asiniS === 0 ? 0 : asiniS * (angularFrequency(periodS) / (1 - eccentricity)) ** 2;
  return frequencyHz * orbital + Math.abs(fdotHzPerS);
}

/**
 * The same at a detector, which turns with the Earth.
 * @internal
 */
export const fastestDriftHzPerS = (modulation: Modulation): number =>
  modulation.frequencyHz * EARTH_ACCELERATION_PER_S + steepestHzPerS(modulation);

/** The longest SFT in which the frequency moves by no more than half a bin: 1/√(2 |ḟ|max). It is a cautious limit. */
export function maxCoherenceS(modulation: Modulation): number {
  return 1 / Math.sqrt(2 * fastestDriftHzPerS(modulation));
}

/** The largest eccentricity that keeps a track within half a bin of the circular one: 1 / (2 T f a_p Ω). */
export function maxEccentricity({ frequencyHz, asiniS, periodS }: Modulation, coherenceS: number): number {
  return 1 / (2 * depthBins(frequencyHz, coherenceS, asiniS, periodS));
}

/** The smallest a_p that moves the frequency by a whole bin. Below it, a binary looks like an isolated star. */
export function minAsiniS(frequencyHz: number, periodS: number, coherenceS: number): number {
  return 1 / depthBins(frequencyHz, coherenceS, 1, periodS);
}

/**
 * The share of a signal's power in its track's bin that is lost because the frequency changes within an SFT, on average
 * over the orbit and over where in the bin the track lies. For a rectangular window.
 */
export function chirpLoss(modulation: Modulation, coherenceS: number): number {
  const { frequencyHz, asiniS, periodS, eccentricity, fdotHzPerS = 0 } = modulation;
  // The loss hardly depends on where periapsis lies.
  const orbit = { asiniS, periodS, tascGps: 0, eccentricity, argpRad: Math.PI / 4 };
  const sweepBins = steepestHzPerS(modulation) * coherenceS ** 2;
  const samples = Math.min(4096, 64 + 8 * Math.ceil(sweepBins));
  const times = new Float64Array(samples).map((_, i) => (i + 0.5) / samples - 0.5);
  const power = (offsetBins: number, extraCycles?: Float64Array): number => {
    let [real, imaginary] = [0, 0];
    for (let i = 0; i < samples; i++) {
      const phase = 2 * Math.PI * (offsetBins * times[i]! + (extraCycles?.[i] ?? 0));
      real += Math.cos(phase);
      imaginary += Math.sin(phase);
    }
    return real ** 2 + imaginary ** 2;
  };
  let [chirped, steady] = [0, 0];
  for (let i = 0.5; i < 16; i++) {
    const middleS = (periodS * i) / 16;
    const { rate } = orbitalDelay(orbit, middleS);
    const cycles = times.map((t) => {
      const s = t * coherenceS;
      return (fdotHzPerS * s * s) / 2 - frequencyHz * (orbitalDelay(orbit, middleS + s).delayS - (1 - rate) * s);
    });
    for (let offsetBins = -7 / 16; offsetBins < 0.5; offsetBins += 1 / 8) {
      chirped += power(offsetBins, cycles);
      steady += power(offsetBins);
    }
  }
  return 1 - chirped / steady;
}
