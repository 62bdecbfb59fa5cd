import type { SegmentMetric } from "./segment-metric.js";

/** What the lattice needs to know of the data. */
export interface Observation {
  /** The length of the SFTs, or of the segments that `metric` is of. */
  readonly coherenceS: number;
  /** With it, the lattice follows the real segments and detectors. Without it, the lattice is the paper's. */
  readonly metric?: SegmentMetric;
  /** The start of the first SFT and the end of the last. */
  readonly startGps: number;
  readonly endGps: number;
}

/** How fine the lattice is. */
export interface Spacing {
  /** The paper's m_a, m_Ω and m_t: the metric mismatch of one whole step along each orbital axis. */
  readonly mismatchAsini: number;
  readonly mismatchOmega: number;
  readonly mismatchTasc: number;
  /** The paper's P_F: sky steps for each bin of Doppler shift. */
  readonly pixelFactor: number;
  /** Frequency steps for each bin: 1, or with interpolated SFTs 2 or 4. */
  readonly frequencyFactor: number;
}

/** The grid of the paper's sensitivity study. */
export const PAPER_SPACING: Spacing = {
  mismatchAsini: 0.4,
  mismatchOmega: 0.4,
  mismatchTasc: 0.4,
  pixelFactor: 1,
  frequencyFactor: 1,
};

/** The distances between neighbouring templates, at one point. The orbital ones are infinite for an isolated star. */
export interface Resolution {
  readonly frequencyHz: number;
  readonly skyRad: number;
  readonly fdotHzPerS: number;
  readonly asiniS: number;
  readonly omegaRadPerS: number;
  readonly tascS: number;
  /** In e cos ω and e sin ω, near e = 0. The paper has no such step. */
  readonly eccentricity: number;
}

/** The round value of the Earth's speed that SkyHough's sky step uses. */
const EARTH_BETA = 1e-4;

/** The middle of the data, near which times of the ascending node are quoted. */
export const middleGps = ({ startGps, endGps }: Observation): number => (startGps + endGps) / 2;

export const spanS = ({ startGps, endGps }: Observation): number => endGps - startGps;

/** The length of whole segments that resolve frequency as the real ones do. */
export const effectiveS = ({ coherenceS, metric }: Observation): number => metric?.effectiveS ?? coherenceS;

/** The length of an unbroken run around some time whose data lies as far from that time, in the mean square. */
export function spanAroundS(observation: Observation, gps: number): number {
  const { meanGps, spreadS } = observation.metric ?? { meanGps: middleGps(observation), spreadS: undefined };
  return Math.sqrt((spreadS === undefined ? spanS(observation) ** 2 : 12 * spreadS ** 2) + 12 * (gps - meanGps) ** 2);
}

/** Ω = 2π/P. It is its own inverse, so it also gives P from Ω. */
export const angularFrequency = (periodS: number): number => (2 * Math.PI) / periodS;

/** The modulation depth A = f T a_p Ω: how many bins the orbit moves the frequency each way. */
export function depthBins(frequencyHz: number, coherenceS: number, asiniS: number, periodS: number): number {
  return asiniS === 0 ? 0 : frequencyHz * coherenceS * asiniS * angularFrequency(periodS);
}

/** δa_p or δt_asc, as the most that the step moves a track: √(6m)/π bins. */
export const orbitStepBins = (mismatch: number): number => Math.sqrt(6 * mismatch) / Math.PI;

/**
 * How much further a step in t_asc, Ω or ω moves an eccentric orbit's track than a nearly circular one's, root mean square.
 * Up to e = 0.5 this form is within 9% of the exact factors at every ω, and above that of a step in e.
 */
export const trackGain = (eccentricity: number): number => (1 - eccentricity ** 2) ** -1.5;

/** δΩ = √(72m) / (π A T_obs). It holds for t_asc near the middle of the data. */
export function omegaStepRadPerS(mismatch: number, depth: number, observedS: number): number {
  return Math.sqrt(72 * mismatch) / (Math.PI * depth * observedS);
}

/** δΘ = c / (v T f P_F). */
export function skyStepRad(frequencyHz: number, coherenceS: number, pixelFactor: number): number {
  return 1 / (EARTH_BETA * coherenceS * frequencyHz * pixelFactor);
}

/** The paper's δḟ = 1 / (T T_obs) is one bin over the whole run. On the segments' metric, a step has the mismatch of one in Ω. */
export function fdotStepHzPerS(observation: Observation, { mismatchOmega }: Spacing, epochGps: number): number {
  if (observation.metric)
    return (6 * Math.sqrt(mismatchOmega)) / (Math.PI * effectiveS(observation) * spanAroundS(observation, epochGps));
  // At an epoch outside the data, a step moves the whole track.
  return 1 / (observation.coherenceS * Math.max(spanS(observation), 2 * Math.abs(epochGps - middleGps(observation))));
}

/** The paper's resolutions (Covas and Sintes 2019, section V B 1) at a template. */
export function resolution(
  { frequencyHz, asiniS, periodS }: { readonly frequencyHz: number; readonly asiniS: number; readonly periodS: number },
  observation: Observation,
  spacing: Spacing = PAPER_SPACING,
): Resolution {
  const { coherenceS } = observation;
  const depth = depthBins(frequencyHz, effectiveS(observation), asiniS, periodS);
  return {
    frequencyHz: 1 / (coherenceS * spacing.frequencyFactor),
    skyRad: skyStepRad(frequencyHz, coherenceS, spacing.pixelFactor),
    fdotHzPerS: fdotStepHzPerS(observation, spacing, middleGps(observation)),
    asiniS: depth === 0 ? Infinity : (orbitStepBins(spacing.mismatchAsini) * asiniS) / depth,
    omegaRadPerS: omegaStepRadPerS(spacing.mismatchOmega, depth, spanAroundS(observation, middleGps(observation))),
    tascS: depth === 0 ? Infinity : orbitStepBins(spacing.mismatchTasc) / (depth * angularFrequency(periodS)),
    eccentricity: orbitStepBins(spacing.mismatchAsini) / depth,
  };
}

export function assertSpacing(spacing: Spacing): void {
  if (![1, 2, 4].includes(spacing.frequencyFactor))
    throw new RangeError(`The frequency factor is ${spacing.frequencyFactor}, but it must be 1, 2 or 4.`);
  for (const name of Object.keys(PAPER_SPACING) as (keyof Spacing)[]) {
    if (spacing[name] > 0 && spacing[name] < Infinity) continue;
    const kind = name === "pixelFactor" ? "pixel factor" : "mismatch";
    throw new RangeError(
      `The ${kind} is ${spacing[name]}, but it must be above 0. The paper uses ${PAPER_SPACING[name]}.`,
    );
  }
}
