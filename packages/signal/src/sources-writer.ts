import { periapsisGps } from "./periapsis.js";
import { assertPhysical, type Template } from "./template.js";

/** A template with the amplitude and the orientation of its wave. */
export interface OrientedStar extends Template {
  readonly epochGps: number;
  readonly h0: number;
  readonly cosIota: number;
  readonly psiRad: number;
}

/** To nanoseconds, and never with an exponent, which LALSuite misreads in a time. */
const gpsText = (gps: number): string => gps.toFixed(9);

/** The text of a file for LALSuite's `--injectionSources`. It leaves `phi0` at its default of 0. */
export function formatInjectionSource(star: OrientedStar, comment?: string): string {
  assertPhysical(star);
  const values = {
    Alpha: star.raRad < 0 ? star.raRad + 2 * Math.PI : star.raRad,
    Delta: star.decRad,
    Freq: star.frequencyHz,
    f1dot: star.fdotHzPerS ?? 0,
    refTime: gpsText(star.epochGps),
    h0: star.h0,
    cosi: star.cosIota,
    psi: star.psiRad,
    ...(star.asiniS > 0 && {
      orbitasini: star.asiniS,
      orbitPeriod: star.periodS,
      orbitTp: gpsText(periapsisGps(star)),
      orbitEcc: star.eccentricity ?? 0,
      orbitArgp: star.argpRad ?? 0,
    }),
  };
  return [
    ...(comment?.split(/[\r\n]+/).map((text) => `# ${text}\n`) ?? []),
    "[TS0]\n",
    ...Object.entries(values).map(([key, value]) => `${key} = ${value}\n`),
  ].join("");
}
