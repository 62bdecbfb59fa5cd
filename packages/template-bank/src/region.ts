import type { SkyPosition } from "@skyhough/ephemeris";

/** Both ends belong to a range. Equal ends pin the parameter to that value. */
export type Range = readonly [low: number, high: number];

/** A disc on the sky. A radius of 0 pins the position. */
export interface SkyDisc extends SkyPosition {
  readonly radiusRad: number;
}

/** The orbits to search. */
export interface OrbitRegion {
  readonly asiniS: Range;
  readonly periodS: Range;
  /** At any epoch. A whole orbit if absent. */
  readonly tascGps?: Range;
  /** From 0 to 0.5. Circular orbits if absent. */
  readonly eccentricity?: Range;
  /** The argument of periapsis, with an eccentricity. A whole turn if absent. */
  readonly argpRad?: Range;
}

/** The part of parameter space to search. */
export interface Region {
  readonly frequencyHz: Range;
  /** The whole sky if absent. */
  readonly sky?: SkyDisc;
  /** An isolated star if absent. */
  readonly orbit?: OrbitRegion;
  /** No spin-down if absent. */
  readonly fdotHzPerS?: Range;
  /** When the frequency applies, if there is a spin-down. The middle of the data if absent. */
  readonly epochGps?: number;
}

/** @internal */
export const isPinned = (range: Range | undefined): boolean => range !== undefined && range[0] === range[1];

/** @internal */
export const isEccentric = ({ eccentricity }: OrbitRegion): boolean =>
  eccentricity !== undefined && eccentricity[1] > 0;

/** The lattice's steps are known to hold up to here. */
export const MAX_ECCENTRICITY = 0.5;
/** The model is first order in the orbital speed. The fastest known binary pulsars reach 0.001 c. */
const MAX_ORBITAL_BETA = 0.1;
/** Above the Nyquist frequency of any detector. */
const MAX_FREQUENCY_HZ = 10_000;

function assertRange(name: string, [low, high]: Range, unit: string, holds = true, rule = ""): void {
  const text = `The ${name} range ${low}:${high} ${unit}`.trimEnd();
  if (!Number.isFinite(low) || !Number.isFinite(high)) throw new RangeError(`${text} is not finite. Give two numbers.`);
  if (low > high) throw new RangeError(`${text} is reversed. Put the lower value first.`);
  if (!holds) throw new RangeError(`${text} is not physical. ${rule}`);
}

function assertEllipse(orbit: OrbitRegion): void {
  const { eccentricity = [0, 0], argpRad } = orbit;
  assertRange("eccentricity", eccentricity, "", eccentricity[0] >= 0, "Give values of 0 or more.");
  if (eccentricity[1] > MAX_ECCENTRICITY)
    throw new RangeError(
      `The eccentricity reaches ${eccentricity[1]}, and a search covers up to ${MAX_ECCENTRICITY}. Narrow it; skyhough score takes single templates of any eccentricity.`,
    );
  if (!argpRad) return;
  const inRadians = argpRad.every((end) => Math.abs(end) <= 4 * Math.PI);
  assertRange("argp", argpRad, "rad", inRadians, "Give radians, or add deg.");
  if (!isEccentric(orbit))
    throw new RangeError("A circular orbit has no periapsis. Give an eccentricity above 0, or no argp.");
}

function assertOrbit({ asiniS, periodS, tascGps }: OrbitRegion): void {
  assertRange(
    "asini",
    asiniS,
    "s",
    asiniS[0] >= 0 && asiniS[1] > 0,
    "Give positive sizes, or no orbit for an isolated star.",
  );
  assertRange("period", periodS, "s", periodS[0] > 0, "Give periods above 0.");
  if (tascGps) assertRange("tasc", tascGps, "(GPS)");
  const beta = (2 * Math.PI * asiniS[1]) / periodS[0];
  if (beta <= MAX_ORBITAL_BETA) return;
  throw new RangeError(
    `An orbit of asini ${asiniS[1]} s and period ${periodS[0]} s moves at ${beta.toPrecision(2)} times the speed of ` +
      `light, and the limit is ${MAX_ORBITAL_BETA}. Check the units: a bare period is in seconds, and 1d is a day.`,
  );
}

function assertSky({ raRad, decRad, radiusRad }: SkyDisc): void {
  // The slack lets π/2 and 2π be typed to a few digits.
  if (raRad >= 0 && raRad <= 2 * Math.PI + 1e-4 && Math.abs(decRad) <= Math.PI / 2 + 1e-4 && radiusRad >= 0) return;
  throw new RangeError(
    `The sky position ${raRad}, ${decRad} with radius ${radiusRad} rad is not physical. Give a right ascension from 0 ` +
      "to 2π, a declination from −π/2 to π/2, and a radius of 0 or more.",
  );
}

/** Throws a RangeError, with the remedy, for a reversed or unphysical range. */
export function assertRegion({ frequencyHz, sky, orbit, fdotHzPerS, epochGps }: Region): void {
  const audible = frequencyHz[0] > 0 && frequencyHz[1] <= MAX_FREQUENCY_HZ;
  assertRange("frequency", frequencyHz, "Hz", audible, `Give frequencies above 0 and up to ${MAX_FREQUENCY_HZ} Hz.`);
  if (sky) assertSky(sky);
  if (orbit) assertOrbit(orbit);
  if (orbit) assertEllipse(orbit);
  if (fdotHzPerS) assertRange("fdot", fdotHzPerS, "Hz/s");
  if (epochGps !== undefined && !Number.isFinite(epochGps))
    throw new RangeError(`The epoch ${epochGps} is not a GPS time.`);
}

/**
 * The value this share of the way through a range.
 * @internal
 */
export const between = ([low, high]: Range, share: number): number => low + (high - low) * share;

/**
 * Two shares that are uniform give a position that is isotropic within the disc: a distance from its centre, and a bearing.
 * @internal
 */
export function positionInDisc(
  inward: number,
  around: number,
  disc: SkyDisc = { raRad: 0, decRad: 0, radiusRad: Math.PI },
): SkyPosition {
  const cos = between([Math.cos(Math.min(Math.PI, disc.radiusRad)), 1], inward);
  const [sin, bearingRad] = [Math.sqrt(1 - cos * cos), 2 * Math.PI * around];
  const [north, east] = [sin * Math.cos(bearingRad), sin * Math.sin(bearingRad)];
  const outward = cos * Math.cos(disc.decRad) - north * Math.sin(disc.decRad);
  const up = cos * Math.sin(disc.decRad) + north * Math.cos(disc.decRad);
  return {
    raRad: (disc.raRad + Math.atan2(east, outward) + 2 * Math.PI) % (2 * Math.PI),
    decRad: Math.atan2(up, Math.hypot(east, outward)),
  };
}
