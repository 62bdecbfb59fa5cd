import type { Orbit } from "./template.js";

/** t_p = t_asc + ω/Ω. */
export const periapsisGps = ({ tascGps, periodS, argpRad = 0 }: Orbit): number =>
  tascGps + (argpRad * periodS) / (2 * Math.PI);
