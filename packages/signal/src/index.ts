export { delayTable } from "./delay-curve.js";
export { type OrbitalDelay, orbitalDelay } from "./kepler.js";
export type { Measured } from "./measured.js";
export { parseParFile } from "./par-file.js";
export { formatParFile, type ParFileOptions } from "./par-writer.js";
export { quickWavePhase, type WavePhase, wavePhase } from "./phase.js";
export { rateCurve } from "./rate-curve.js";
export { formatInjectionSource, type OrientedStar } from "./sources-writer.js";
export {
  assertPhysical,
  eccentricityOf,
  ellipseOf,
  type Orbit,
  peakBeta,
  polarisationAmplitudes,
  type Source,
  type Template,
} from "./template.js";
export { type Drift, driftAt, skyAt, type TimedOrbit, type TimingSolution, type Variation } from "./timing-solution.js";
export { frequencyTrack, trackDistance } from "./track.js";
