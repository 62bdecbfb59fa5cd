import type { LineOfSight } from "@skyhough/ephemeris";
import { delayCurve } from "./delay-curve.js";
import { type OrbitalDelay, orbitalDelay } from "./kepler.js";
import type { Source } from "./template.js";

/** The phase of a wave at the detector, and its rate of change. */
export interface WavePhase {
  /** Φ/2π. The strain is F₊ A₊ cos Φ + F× A× sin Φ. */
  readonly cycles: Float64Array;
  readonly frequencyHz: Float64Array;
}

/** Φ = φ₀ + 2π [f₀ (τ − t₀) + ḟ (τ − t₀)²/2 + …], with the emission time τ from the exact Keplerian orbit. */
export const wavePhase = (source: Source, sight: LineOfSight): WavePhase =>
  phaseOn((sinceS) => orbitalDelay(source, sinceS), source, sight);

/**
 * The same, with the orbit from a table. It is good to 1e-10 of a_p.
 * @internal
 */
export const quickWavePhase = (source: Source, sight: LineOfSight): WavePhase =>
  phaseOn(delayCurve(source), source, sight);

function phaseOn(
  orbitAt: (sinceAscendingNodeS: number) => OrbitalDelay,
  source: Source,
  { gpsSeconds, delayS, doppler }: LineOfSight,
): WavePhase {
  const derivatives = [source.frequencyHz, source.fdotHzPerS ?? 0, ...(source.higherFdots ?? [])];
  const cycles = new Float64Array(gpsSeconds.length);
  const frequencyHz = new Float64Array(gpsSeconds.length);
  const { tascGps, epochGps, phi0Rad } = source;
  for (let row = 0; row < gpsSeconds.length; row++) {
    const orbit = orbitAt(gpsSeconds[row]! - tascGps + delayS[row]!);
    const elapsedS = gpsSeconds[row]! - epochGps + (delayS[row]! - orbit.delayS);
    let emittedCycles = 0;
    let emittedHz = 0;
    for (let order = derivatives.length - 1; order >= 0; order--) {
      emittedCycles = ((derivatives[order]! + emittedCycles) * elapsedS) / (order + 1);
      emittedHz = derivatives[order]! + (emittedHz * elapsedS) / (order + 1);
    }
    cycles[row] = emittedCycles + phi0Rad / (2 * Math.PI);
    frequencyHz[row] = emittedHz * orbit.rate * (1 + doppler[row]!);
  }
  return { cycles, frequencyHz };
}
