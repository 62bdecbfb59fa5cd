/** What the follow-up's checks against LALSuite share. */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { type Ephemeris, parseEphemerisTable } from "@skyhough/ephemeris";
import { readSfts, type SftSeries } from "@skyhough/sft";
import type { Template } from "@skyhough/signal";
import { DAY, SQRT_SN, START_GPS } from "./fixtures.js";
import { lalsuite, o1Times } from "./lalsuite.js";

export type Truth = Required<Template> & { readonly h0: number; readonly cosIota: number; readonly psiRad: number };

export const ephemerisFolder = (): string =>
  join(lalsuite(["printenv", "LALSUITE_PREFIX"]).trim(), "share", "lalpulsar");

/** LALSuite's DE405 tables: its default ones, or those of other years. */
export function lalsuiteEphemeris(years = "00-40"): Ephemeris {
  const folder = ephemerisFolder();
  const table = (name: string) => parseEphemerisTable(gunzipSync(readFileSync(join(folder, name))).toString(), name);
  return { earth: table(`earth${years}-DE405.dat.gz`), sun: table(`sun${years}-DE405.dat.gz`) };
}

/** A star's phase parameters under LALSuite's names. */
export function lalsuiteParameters(star: Required<Template>): Record<string, number | string> {
  const orbit = star.asiniS > 0 && {
    orbitasini: star.asiniS,
    orbitPeriod: star.periodS,
    orbitTp: (star.tascGps + (star.argpRad * star.periodS) / (2 * Math.PI)).toFixed(7),
    orbitEcc: star.eccentricity,
    orbitArgp: star.argpRad,
  };
  return {
    Alpha: star.raRad,
    Delta: star.decRad,
    Freq: star.frequencyHz,
    f1dot: star.fdotHzPerS,
    refTime: star.epochGps,
    ...orbit,
  };
}

/** In the syntax of `--injectionSources`. */
export function sourceText(truth: Truth): string {
  const values = { ...lalsuiteParameters(truth), h0: truth.h0, cosi: truth.cosIota, psi: truth.psiRad, phi0: 1 };
  return `{${Object.entries(values)
    .map(([name, value]) => `${name}=${value}`)
    .join(";")}}`;
}

/** Half-overlapped SFTs of the standard band from LALSuite, on the times of O1's first days. */
export function firstDaysOfO1(folder: string, days: number, seed: number, truths: readonly Truth[]): SftSeries[] {
  mkdirSync(folder);
  for (const { detector, startGps } of o1Times(0.5).detectors)
    writeFileSync(join(folder, detector), `${startGps.filter((gps) => gps < START_GPS + days * DAY).join("\n")}\n`);
  const flags = `--IFOs H1,L1 --timestampsFiles H1,L1 --sqrtSX ${SQRT_SN},${SQRT_SN} --Tsft 900 --fmin 170.1 --Band 0.3 --outSFTdir .`;
  const sources = truths.length > 0 ? ["--injectionSources", truths.map(sourceText).join(",")] : [];
  lalsuite(["lalpulsar_Makefakedata_v5", ...flags.split(" "), "--randSeed", String(seed), ...sources], { cwd: folder });
  return readSfts(join(folder, "*.sft"));
}
