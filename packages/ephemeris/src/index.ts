export { type AntennaPatterns, antennaPatterns, antennaPower } from "./antenna.js";
export { type Detector, detectorNamed } from "./detectors.js";
export {
  type DetectorMotion,
  detectorMotion,
  dopplerRange,
  EPHEMERIS_NAME,
  type LineOfSight,
  lineOfSight,
} from "./motion.js";
export {
  eclipticVector,
  meanPosition,
  parseSexagesimal,
  type SkyPosition,
  separationRad,
  skyAxes,
  skyPosition,
  skyPositionFromEcliptic,
  skyVector,
  type Vector,
} from "./sky.js";
export { type Ephemeris, type EphemerisTable, parseEphemerisTable } from "./tables.js";
export { DAY_S, gpsFromMjd } from "./time.js";
