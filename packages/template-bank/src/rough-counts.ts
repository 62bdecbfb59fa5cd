/** About how large a band's bank is, without making it. */
import { bandEdgesHz } from "./bands.js";
import { angularFrequency, type Observation, resolution, type Spacing } from "./metric.js";
import { between, type OrbitRegion, type Range, type Region } from "./region.js";
import { skyAxis } from "./sky-axis.js";
import { positionsOn } from "./sky-ellipsoid.js";

/** @internal */
export interface RoughCounts {
  readonly skyPositions: number;
  readonly spinDowns: number;
  readonly periods: number;
  readonly orbits: number;
}

const SAMPLES = [0.1, 0.3, 0.5, 0.7, 0.9];

const cells = ([low, high]: Range, step: number): number => 1 + (high - low) / step;
const meanOver = (range: Range, of: (value: number) => number): number =>
  SAMPLES.reduce((sum, share) => sum + of(between(range, share)), 0) / SAMPLES.length;

function orbitCounts(orbit: OrbitRegion, frequencyHz: number, observation: Observation, spacing: Spacing) {
  const omegas: Range = [angularFrequency(orbit.periodS[1]), angularFrequency(orbit.periodS[0])];
  const stepsAt = (asiniS: number, omega: number) =>
    resolution({ frequencyHz, asiniS, periodS: angularFrequency(omega) }, observation, spacing);
  const periodsAt = (asiniS: number, omega: number) =>
    cells(omegas, Math.min(omega / 10, stepsAt(asiniS, omega).omegaRadPerS));
  const shapesAt = (asiniS: number, omega: number) => {
    const step = stepsAt(asiniS, omega);
    const { tascGps = [0, Infinity], eccentricity = [0, 0] as const, argpRad = [0, 2 * Math.PI] as const } = orbit;
    const phases = cells([0, Math.min(tascGps[1] - tascGps[0], angularFrequency(omega))], step.tascS);
    const ellipses =
      cells(eccentricity, step.eccentricity) * cells(argpRad, step.eccentricity / between(eccentricity, 0.5));
    return cells(orbit.asiniS, step.asiniS) * phases * ellipses;
  };
  return {
    periods: meanOver(omegas, (omega) => periodsAt(orbit.asiniS[1], omega)),
    orbits: meanOver(omegas, (omega) =>
      meanOver(orbit.asiniS, (asiniS) => periodsAt(asiniS, omega) * shapesAt(asiniS, omega)),
    ),
  };
}

/**
 * From the volume of the region. It is quick, and good to a factor of two or so.
 * @param observation With the segments' metric.
 * @internal
 */
export function roughCounts(region: Region, observation: Observation, spacing: Spacing, band: number): RoughCounts {
  const frequencyHz = bandEdgesHz(band)[1];
  const wholeSky = positionsOn(skyAxis(region, observation, spacing, frequencyHz).ellipsoid!);
  const across = Math.sqrt(wholeSky) * Math.sin(Math.min(Math.PI, region.sky?.radiusRad ?? Math.PI) / 2);
  const { fdotHzPerS } = resolution({ frequencyHz, asiniS: 0, periodS: 0 }, observation, spacing);
  return {
    skyPositions: Math.min(wholeSky, (1 + across) ** 2),
    spinDowns: cells(region.fdotHzPerS ?? [0, 0], fdotHzPerS),
    ...(region.orbit ? orbitCounts(region.orbit, frequencyHz, observation, spacing) : { periods: 1, orbits: 1 }),
  };
}
