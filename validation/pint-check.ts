/**
 * Has PINT read the `.par` files that SkyHough writes, and holds its phase to ours over 120 days.
 * It needs a `python` on the path that has PINT: `npx tsx validation/pint-check.ts`.
 */
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { formatParFile, wavePhase } from "@skyhough/signal";
import { EXPORT_CASES } from "./export-cases.js";
import { START_GPS } from "./fixtures.js";

const MAX_CYCLES = 0.01;
const MAX_SKY_RAD = 1e-11;

const gpsSeconds = Float64Array.from({ length: 300 }, (_, i) => START_GPS + 34567 * i);
const atBarycentre = { gpsSeconds, delayS: gpsSeconds.map(() => 0), doppler: gpsSeconds.map(() => 0) };
const cases = Object.entries(EXPORT_CASES);
const pars = cases.map(([name, star]) => formatParFile(star, { comment: name, ephemeris: "DE405" }));
const readings: { raRad: number; decRad: number; turns: number[] }[] = JSON.parse(
  execFileSync("python", [fileURLToPath(new URL("pint_phase.py", import.meta.url))], {
    input: JSON.stringify({ gpsSeconds: [...gpsSeconds], pars }),
    encoding: "utf8",
  }),
);
cases.forEach(([name, star], i) => {
  const { raRad, decRad, turns } = readings[i]!;
  const { cycles } = wavePhase({ ...star, aPlus: 1, aCross: 0, phi0Rad: 0 }, atBarycentre);
  const errorCycles = Math.max(...turns.map((turn, at) => Math.abs(2 * turn - (cycles[at]! - cycles[0]!))));
  const errorRad = Math.hypot(raRad - star.raRad, decRad - star.decRad);
  console.log(
    `${name}: within ${errorCycles.toExponential(1)} cycles of the wave, and ${errorRad.toExponential(1)} rad`,
  );
  if (!(errorCycles < MAX_CYCLES && errorRad < MAX_SKY_RAD)) process.exitCode = 1;
});
