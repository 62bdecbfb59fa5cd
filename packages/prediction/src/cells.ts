/** A bank's steps in the metric's own units, at a typical star of its region. */
import { type DetectorMotion, type SkyPosition, skyAxes, type Vector } from "@skyhough/ephemeris";
import {
  type Bank,
  bandEdgesHz,
  between,
  isEccentric,
  isPinned,
  type Modulation,
  type Range,
  resolution,
  skyStepMismatch,
  WIDEST_SKY_STEP_RAD,
} from "@skyhough/template-bank";
import type { Cells, SkyStep } from "./nearest.js";

/** A change of frequency δf has the mismatch (`perHz` δf)², and one on the sky f² δnᵀ `sky` δn once the frequency has followed it. */
export interface TrackMetric {
  readonly perHz: number;
  readonly meanBeta: Vector;
  readonly sky: readonly Vector[];
}

/** The periods' nested grids are finer than they need be, by a factor of 1 to 2. */
const NESTED_STEP = Math.SQRT1_2;

const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const vectorOf = (of: (axis: number) => number): Vector => [of(0), of(1), of(2)];

/** For whole segments or SFTs of this length. */
export const perHzOf = (effectiveS: number): number => (Math.PI * effectiveS) / Math.sqrt(3);

/** Summed power knows the sky by the Doppler shift alone. */
export function dopplerMetric({ beta }: DetectorMotion, perHz: number): TrackMetric {
  const meanOf = (of: (at: number) => number): number => {
    let sum = 0;
    for (let at = 0; at < beta.length; at += 3) sum += of(at);
    return (3 * sum) / beta.length;
  };
  const meanBeta = vectorOf((axis) => meanOf((at) => beta[at + axis]!));
  const spread = (i: number, j: number) => meanOf((at) => beta[at + i]! * beta[at + j]!) - meanBeta[i]! * meanBeta[j]!;
  return { perHz, meanBeta, sky: [0, 1, 2].map((i) => vectorOf((j) => perHz ** 2 * spread(i, j))) };
}

/** A star in the middle of the bank's region. */
export function typicalStar({ region: { orbit, fdotHzPerS = [0, 0] }, band }: Bank): Modulation {
  const middle = (range: Range = [0, 0]) => between(range, 0.5);
  return {
    frequencyHz: bandEdgesHz(band)[1],
    asiniS: middle(orbit?.asiniS),
    periodS: middle(orbit?.periodS),
    eccentricity: middle(orbit?.eccentricity),
    fdotHzPerS: middle(fdotHzPerS),
  };
}

/** The paper's grid runs east and north. That of the segments' metric follows the metric's own axes. */
function skyStepsAt(position: SkyPosition, bank: Bank, { perHz, meanBeta, sky }: TrackMetric): [SkyStep, SkyStep] {
  const star = typicalStar(bank);
  const axes = skyAxes(position);
  const form = (a: Vector, b: Vector) =>
    star.frequencyHz ** 2 *
    dot(
      a,
      vectorOf((i) => dot(sky[i]!, b)),
    );
  const turnRad = Math.atan2(2 * form(axes[0], axes[1]), form(axes[0], axes[0]) - form(axes[1], axes[1])) / 2;
  const turned = (rad: number) => vectorOf((i) => Math.cos(rad) * axes[0][i]! + Math.sin(rad) * axes[1][i]!);
  const principal = [turned(turnRad), turned(turnRad + Math.PI / 2)] as const;
  const perRad = principal.map((axis) => Math.sqrt(Math.max(0, form(axis, axis))));
  const stepAlong = (axis: Vector, rad: number): SkyStep => [
    rad * perRad[0]! * dot(axis, principal[0]),
    rad * perRad[1]! * dot(axis, principal[1]),
    rad * perHz * star.frequencyHz * dot(axis, meanBeta),
  ];
  // The stars of a disc scatter about its centre as they would in a cell of √3 times its radius.
  const widestRad = Math.min(WIDEST_SKY_STEP_RAD, Math.sqrt(3) * (bank.region.sky?.radiusRad ?? Infinity));
  const stepOf = (i: 0 | 1) =>
    bank.observation.metric
      ? stepAlong(principal[i], Math.min(widestRad, Math.sqrt(skyStepMismatch(bank.spacing)) / perRad[i]!))
      : stepAlong(axes[i], resolution(star, bank.observation, bank.spacing).skyRad);
  return [stepOf(0), stepOf(1)];
}

/** The steps in the orbit and the spin-down. The paper's are for a rectangular window. */
function otherStepsOf(bank: Bank, { perHz }: TrackMetric): number[] {
  const { region, observation, spacing } = bank;
  const { orbit, fdotHzPerS } = region;
  const perBin = perHz / perHzOf(observation.metric?.effectiveS ?? observation.coherenceS);
  const step = (isFree: boolean | undefined, mismatch: number) => (isFree ? [perBin * Math.sqrt(mismatch)] : []);
  const isEllipse = orbit && isEccentric(orbit);
  return [
    ...step(orbit && !isPinned(orbit.asiniS), spacing.mismatchAsini),
    ...step(orbit && !isPinned(orbit.tascGps), spacing.mismatchTasc),
    ...step(orbit && !isPinned(orbit.periodS), NESTED_STEP ** 2 * spacing.mismatchOmega),
    ...step(isEllipse && !isPinned(orbit.eccentricity), spacing.mismatchAsini),
    ...step(isEllipse && !isPinned(orbit.argpRad), spacing.mismatchAsini),
    // The paper's step is one bin over the run.
    ...step(fdotHzPerS && !isPinned(fdotHzPerS), observation.metric ? spacing.mismatchOmega : Math.PI ** 2 / 36),
  ];
}

export function cellsOf(bank: Bank, metric: TrackMetric, skies: readonly SkyPosition[], rounding: number): Cells {
  const { region, observation, spacing } = bank;
  return {
    skySteps: region.sky?.radiusRad === 0 ? [] : skies.map((sky) => skyStepsAt(sky, bank, metric)),
    frequencyStep: isPinned(region.frequencyHz) ? 0 : metric.perHz / (observation.coherenceS * spacing.frequencyFactor),
    otherSteps: otherStepsOf(bank, metric),
    rounding,
  };
}
