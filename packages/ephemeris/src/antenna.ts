import type { DetectorMotion } from "./motion.js";
import type { SkyPosition } from "./sky.js";

/** F₊ and F× for each row of a motion. */
export interface AntennaPatterns {
  readonly plus: Float64Array;
  readonly cross: Float64Array;
}

/**
 * Writes a = D:(XX − YY) and b = D:(XY + YX) for each row, with the response tensor D = (uu − vv)/2. X points west on the
 * sky and Y north. Without `b`, it writes a² + b² to `a`.
 */
function fillPatterns(
  { armU, armV }: DetectorMotion,
  { raRad, decRad }: SkyPosition,
  a: Float64Array,
  b?: Float64Array,
): void {
  const cosRa = Math.cos(raRad);
  const sinRa = Math.sin(raRad);
  const cosDec = Math.cos(decRad);
  const sinDec = Math.sin(decRad);
  for (let row = 0, i = 0; row < a.length; row++, i += 3) {
    const uWest = armU[i]! * sinRa - armU[i + 1]! * cosRa;
    const vWest = armV[i]! * sinRa - armV[i + 1]! * cosRa;
    const uNorth = armU[i + 2]! * cosDec - (armU[i]! * cosRa + armU[i + 1]! * sinRa) * sinDec;
    const vNorth = armV[i + 2]! * cosDec - (armV[i]! * cosRa + armV[i + 1]! * sinRa) * sinDec;
    const plus = (uWest * uWest - uNorth * uNorth - vWest * vWest + vNorth * vNorth) / 2;
    const cross = uWest * uNorth - vWest * vNorth;
    a[row] = b ? plus : plus * plus + cross * cross;
    if (b) b[row] = cross;
  }
}

/** F₊ = a cos 2ψ + b sin 2ψ and F× = b cos 2ψ − a sin 2ψ: ψ turns west towards north, as in LALSuite. */
export function antennaPatterns(motion: DetectorMotion, sky: SkyPosition, psiRad = 0): AntennaPatterns {
  const [a, b] = [new Float64Array(motion.gpsSeconds.length), new Float64Array(motion.gpsSeconds.length)];
  fillPatterns(motion, sky, a, b);
  const [cos, sin] = [Math.cos(2 * psiRad), Math.sin(2 * psiRad)];
  for (let row = 0; psiRad !== 0 && row < a.length; row++) {
    const plus = a[row]! * cos + b[row]! * sin;
    b[row] = b[row]! * cos - a[row]! * sin;
    a[row] = plus;
  }
  return { plus: a, cross: b };
}

/** F₊² + F×² for each row. It does not depend on ψ. `into` saves an allocation. */
export function antennaPower(
  motion: DetectorMotion,
  sky: SkyPosition,
  into: Float64Array = new Float64Array(motion.gpsSeconds.length),
): Float64Array {
  fillPatterns(motion, sky, into);
  return into;
}
