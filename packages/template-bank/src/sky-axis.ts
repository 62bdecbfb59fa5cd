/** A band's sky grid: the paper's, or that of the segments' metric. */
import type { SkyPosition, Vector } from "@skyhough/ephemeris";
import { type Observation, type Spacing, skyStepRad } from "./metric.js";
import { isPinned, type Region } from "./region.js";
import { cellReachRad, ellipsoidPatches, reachAlong, type SkyEllipsoid, skyEllipsoid } from "./sky-ellipsoid.js";
import { skyPatches } from "./sky-grid.js";

export interface SkyAxis {
  /** With the segments' metric. */
  readonly ellipsoid?: SkyEllipsoid;
  /** The most by which a position lies from a direction in its cell. */
  readonly reachRad: number;
  /** The most by which a change of frequency makes up for that. */
  readonly marginHz: number;
  /** @param templates Those of one position. They tell how many positions make a unit worth its fixed costs. */
  patches(templates: number): SkyPosition[][];
}

/** A step that moves the Doppler shift by one bin each way, through a year. */
const MISMATCH_OF_ONE_BIN = Math.PI ** 2 / 6;
const TEMPLATES_IN_PATCH = 3e7;
const MAX_PATCH_SIDE = 12;

/**
 * Of one step on the segments' metric.
 * @internal
 */
export const skyStepMismatch = ({ pixelFactor }: Pick<Spacing, "pixelFactor">): number =>
  MISMATCH_OF_ONE_BIN / pixelFactor ** 2;

export function skyAxis(region: Region, observation: Observation, { pixelFactor }: Spacing, topHz: number): SkyAxis {
  const { metric, coherenceS } = observation;
  if (!metric) {
    const stepRad = skyStepRad(topHz, coherenceS, pixelFactor);
    return { reachRad: stepRad / Math.SQRT2, marginHz: 0, patches: () => skyPatches(stepRad, region.sky) };
  }
  // A pinned frequency cannot follow the mean Doppler shift.
  const held = isPinned(region.frequencyHz) ? (Math.PI * metric.effectiveS) ** 2 / 3 : 0;
  const perMismatch = topHz ** 2 / skyStepMismatch({ pixelFactor });
  const ellipsoid = skyEllipsoid(
    metric.sky.map(
      (row, i) =>
        row.map(
          (value, j) => perMismatch * (value + held * metric.meanBeta[i]! * metric.meanBeta[j]!),
        ) as unknown as Vector,
    ),
  );
  return {
    ellipsoid,
    reachRad: cellReachRad(ellipsoid),
    marginHz: held || region.sky?.radiusRad === 0 ? 0 : topHz * reachAlong(ellipsoid, metric.meanBeta),
    patches: (templates) =>
      ellipsoidPatches(
        ellipsoid,
        Math.min(MAX_PATCH_SIDE, Math.ceil(Math.sqrt(TEMPLATES_IN_PATCH / templates))),
        region.sky,
      ),
  };
}

/**
 * The inverse of `skyStepMismatch`.
 * @internal
 */
export const pixelFactorFor = (mismatch: number): number => Math.sqrt(MISMATCH_OF_ONE_BIN / mismatch);
