/** A template as a `.par` file that PINT, tempo2 and `parseParFile` read. */
import { gpsFromMjd } from "@skyhough/ephemeris";
import { DAY_S, DEGREE_RAD } from "./par-values.js";
import { periapsisGps } from "./periapsis.js";
import { assertPhysical, ellipseOf, type Template } from "./template.js";

export interface ParFileOptions {
  /** Draws from the posterior, with the star's own epoch and node. Each error is their root-mean-square distance from the star. */
  readonly samples?: readonly Template[];
  /** Such as `DE405`. */
  readonly ephemeris?: string;
  /** Text for the top of the file. */
  readonly comment?: string;
}

/** A key, its quantity in the unit of its error, and how that is written if not as a plain number. */
type Entry = readonly [key: string, value: (star: Template) => number, format?: (value: number) => string];

/** The most cycles of the wave that the terms which ELL1 lacks may be worth. */
const ELL1_CYCLES = 0.01;
const TURN_RAD = 2 * Math.PI;
const ARCSECOND_RAD = DEGREE_RAD / 3600;
const TICKS_PER_SECOND = 1e8;
const GPS_ORIGIN_MJD = 44244;

/** Seconds of time or of arc. Rounding comes first, so that no field reads 60. */
function sexagesimal(seconds: number): string {
  const ticks = Math.round(Math.abs(seconds) * TICKS_PER_SECOND);
  const whole = Math.floor(ticks / TICKS_PER_SECOND);
  const fields = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, whole % 60];
  const fraction = String(ticks % TICKS_PER_SECOND).padStart(8, "0");
  return `${fields.map((field) => String(field).padStart(2, "0")).join(":")}.${fraction}`;
}

const hoursText = (seconds: number): string => sexagesimal((Number(seconds.toFixed(8)) + DAY_S) % DAY_S);
const degreesText = (seconds: number): string => `${seconds < 0 ? "-" : "+"}${sexagesimal(seconds)}`;

/** At the barycentre a "GPS" time has the Einstein delay in it, so it is TDB less a constant. */
const daysOf = (gps: number): number => (gps - gpsFromMjd(GPS_ORIGIN_MJD)) / DAY_S;

/** The whole days are added as an integer: an MJD in float64 is only good to 0.6 µs. */
const mjdText = (days: number): string => days.toFixed(13).replace(/^\d+/, (whole) => `${GPS_ORIGIN_MJD + +whole}`);

const nearRad = (rad: number, centre: number): number => rad - TURN_RAD * Math.round((rad - centre) / TURN_RAD);

/**
 * ELL1 where it is exact enough: near a circle, DD's T0 and OM have huge errors that only their covariance would cancel.
 * It lacks terms of a_p e², and a constant delay of up to 3/2 a_p e, which shifts the node.
 */
function orbitModel({ frequencyHz, asiniS, periodS, eccentricity: e = 0 }: Template): "ELL1" | "DD" {
  return frequencyHz * asiniS * e * (e + (1.5 * asiniS * TURN_RAD) / periodS) < ELL1_CYCLES ? "ELL1" : "DD";
}

function orbitEntries(star: Template): Entry[] {
  const argpOf = ({ argpRad = 0 }: Template) => nearRad(argpRad, nearRad(star.argpRad ?? 0, Math.PI));
  const shapes: Record<"ELL1" | "DD", Entry[]> = {
    ELL1: [
      ["TASC", ({ tascGps }) => daysOf(tascGps), mjdText],
      ["EPS1", (each) => ellipseOf(each)[1]],
      ["EPS2", (each) => ellipseOf(each)[0]],
    ],
    DD: [
      ["T0", (each) => daysOf(periapsisGps({ ...each, argpRad: argpOf(each) })), mjdText],
      ["ECC", ({ eccentricity = 0 }) => eccentricity],
      ["OM", (each) => argpOf(each) / DEGREE_RAD],
    ],
  };
  return [["PB", ({ periodS }) => periodS / DAY_S], ["A1", ({ asiniS }) => asiniS], ...shapes[orbitModel(star)]];
}

/** The text of a `.par` file, in TDB. The star is taken to spin at half the wave's frequency. */
export function formatParFile(
  star: Template & { readonly epochGps: number },
  { samples = [], ephemeris, comment }: ParFileOptions = {},
): string {
  assertPhysical(star);
  const line = (key: string, text: string) => `${key.padEnd(9)}${text}`;
  const fitted = ([key, quantity, format = String]: Entry): string => {
    const value = quantity(star);
    if (samples.length === 0) return line(key, format(value));
    const error = Math.sqrt(samples.reduce((sum, each) => sum + (quantity(each) - value) ** 2, 0) / samples.length);
    return line(key, `${format(value).padEnd(25)} 1 ${error.toExponential(3)}`);
  };
  const raS = ({ raRad }: Template) => nearRad(raRad, star.raRad) / (15 * ARCSECOND_RAD);
  const decS = ({ decRad }: Template) => decRad / ARCSECOND_RAD;
  const isolated: Entry[] = [
    ["RAJ", raS, hoursText],
    ["DECJ", decS, degreesText],
    ["F0", ({ frequencyHz }) => frequencyHz / 2],
    ["F1", ({ fdotHzPerS = 0 }) => fdotHzPerS / 2],
  ];
  const name = `J${hoursText(raS(star)).slice(0, 5)}${degreesText(decS(star)).slice(0, 6)}`.replaceAll(":", "");
  return [
    ...(comment?.split(/[\r\n]+/).map((text) => `# ${text}`) ?? []),
    line("PSRJ", name),
    ...isolated.map(fitted),
    line("PEPOCH", mjdText(daysOf(star.epochGps))),
    ...(star.asiniS > 0 ? [line("BINARY", orbitModel(star)), ...orbitEntries(star).map(fitted)] : []),
    ...(ephemeris ? [line("EPHEM", ephemeris)] : []),
    line("UNITS", "TDB\n"),
  ].join("\n");
}
