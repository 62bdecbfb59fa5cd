/** Cartesian components. */
export type Vector = readonly [x: number, y: number, z: number];

/** A direction in the ICRS. */
export interface SkyPosition {
  readonly raRad: number;
  readonly decRad: number;
}

/** 84381.406″, the obliquity of the ecliptic at J2000.0 (IAU 2006). */
const OBLIQUITY_RAD = (84381.406 / 3600) * (Math.PI / 180);

/** The unit vector n̂ that points to the source, on ICRS axes. */
export function skyVector({ raRad, decRad }: SkyPosition): Vector {
  return [Math.cos(decRad) * Math.cos(raRad), Math.cos(decRad) * Math.sin(raRad), Math.sin(decRad)];
}

/**
 * East, north, and n̂ itself, on ICRS axes.
 * @internal
 */
export function skyAxes({ raRad, decRad }: SkyPosition): [Vector, Vector, Vector] {
  return [
    skyVector({ raRad: raRad + Math.PI / 2, decRad: 0 }),
    skyVector({ raRad, decRad: decRad + Math.PI / 2 }),
    skyVector({ raRad, decRad }),
  ];
}

/** The direction of a vector of any length, with right ascension in [0, 2π). */
export function skyPosition([x, y, z]: Vector): SkyPosition {
  return { raRad: (Math.atan2(y, x) + 2 * Math.PI) % (2 * Math.PI), decRad: Math.atan2(z, Math.hypot(x, y)) };
}

function turnedAboutX([x, y, z]: Vector, angleRad: number): Vector {
  const [cos, sin] = [Math.cos(angleRad), Math.sin(angleRad)];
  return [x, cos * y + sin * z, cos * z - sin * y];
}

/**
 * n̂ on ecliptic axes: x to the equinox, z to the north ecliptic pole.
 * @internal
 */
export const eclipticVector = (sky: SkyPosition): Vector => turnedAboutX(skyVector(sky), OBLIQUITY_RAD);

/** The direction of a vector of any length on ecliptic axes. */
export const skyPositionFromEcliptic = (vector: Vector): SkyPosition =>
  skyPosition(turnedAboutX(vector, -OBLIQUITY_RAD));

/**
 * The centre of some nearby directions.
 * @internal
 */
export function meanPosition(positions: readonly SkyPosition[]): SkyPosition {
  return skyPosition(positions.map(skyVector).reduce((a, b): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]]));
}

/** The angle between two directions. Taken from the chord, so small angles stay exact. */
export function separationRad(a: SkyPosition, b: SkyPosition): number {
  const [u, v] = [skyVector(a), skyVector(b)];
  return 2 * Math.asin(Math.min(1, Math.hypot(u[0] - v[0], u[1] - v[1], u[2] - v[2]) / 2));
}

/** The angle in radians of `h:m:s` or `±d:m:s`, or undefined if the text is not one. The seconds may be left out. */
export function parseSexagesimal(text: string, unit: "hours" | "degrees"): number | undefined {
  const [, sign, whole, minutes, seconds = "0"] =
    /^([+-]?)(\d+):([0-5]?\d)(?::([0-5]?\d(?:\.\d*)?))?$/.exec(text) ?? [];
  if (whole === undefined) return undefined;
  // The sign comes from the text, or −00:30 would lose it.
  const value = (sign === "-" ? -1 : 1) * (Number(whole) + Number(minutes) / 60 + Number(seconds) / 3600);
  return (value * Math.PI) / (unit === "hours" ? 12 : 180);
}
