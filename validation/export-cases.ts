/** Stars of each kind that the writers of `.par` files and `injectionSources` tell apart. */
import type { OrientedStar } from "@skyhough/signal";
import { DAY, STAR, START_GPS } from "./fixtures.js";

const BINARY: OrientedStar = {
  ...STAR,
  tascGps: START_GPS + 54321.123456,
  fdotHzPerS: -1e-9,
  epochGps: START_GPS - 30.3 * DAY,
  h0: 1e-24,
  cosIota: -0.4,
  psiRad: 0.3,
};

export const EXPORT_CASES: Readonly<Record<string, OrientedStar>> = {
  isolated: { ...BINARY, raRad: 6.2, decRad: -0.004, asiniS: 0, periodS: 0, tascGps: 0 },
  circular: BINARY,
  "nearly circular": { ...BINARY, eccentricity: 1e-3, argpRad: 4 },
  "at the limit of ELL1": { ...BINARY, eccentricity: 7.2e-3, argpRad: 1 },
  eccentric: { ...BINARY, eccentricity: 0.4, argpRad: 5 },
  tight: { ...BINARY, asiniS: 0.5, periodS: 0.3 * DAY, eccentricity: 0.05, argpRad: 2 },
};
