/** Months of real O1 noise in two strips, and what is known to be in them. See docs/validation.md#real-noise. */
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type FollowUp, parseFollowUps } from "@skyhough/results";
import { readResults } from "@skyhough/search";
import type { Template } from "@skyhough/signal";
import { NO_ORBIT } from "@skyhough/template-bank";
import { DAY } from "./fixtures.js";
import { injectionText, lalsuite, shared } from "./lalsuite.js";
import { isCandidate } from "./rough-noise.js";
import { startSkyhough } from "./run-cli.js";

/** From data/heterodyned/PULSAR03.par. */
export const INJECTION_3 = {
  frequencyHz: 108.8571594,
  raRad: 3.11318871,
  decRad: -0.5835788,
  ...NO_ORBIT,
  h0: 8.226e-25,
  cosIota: Math.cos(1.65154961),
  psiRad: 0.44428031,
};

/** The other strip follows the Doppler shift of this position, at 59.35 Hz. */
const CRAB = { raRad: 1.45967506, decRad: 0.38422481 };

/** Stars whose tracks stay within the other strip. */
export const ADDED_STARS = {
  isolated: { frequencyHz: 59.3531, raRad: 1.3, decRad: 0.6, ...NO_ORBIT },
  BS2: { frequencyHz: 59.3492, ...CRAB, asiniS: 1.1, periodS: 1.005 * DAY, tascGps: 1131670000 },
  BS4: { frequencyHz: 59.3474, raRad: 1.6, decRad: 0.2, asiniS: 27, periodS: 52 * DAY, tascGps: 1131000000 },
} satisfies Record<string, Template>;

/** Writes a strip's SFTs into a new folder, and gives their pattern. */
export function makeStrip(name: "pulsar3" | "crab", folder: string, coherenceS: number): string {
  lalsuite(["python", shared("tools/make-real-strip"), name, folder, String(coherenceS)]);
  return join(folder, "*.sft");
}

/** Has LALSuite add a star to a copy of some SFTs, and gives the copy's pattern. */
export function withStarAdded(sfts: string, folder: string, star: Template, h0: number): string {
  mkdirSync(folder);
  const flags = [`--noiseSFTs=${sfts}`, `--injectionSources=${injectionText(star, h0)}`, `--outSFTdir=${folder}`];
  lalsuite(["lalpulsar_Makefakedata_v5", ...flags]);
  return join(folder, "*.sft");
}

/** The amplitude that `lalpulsar_ComputeFstatistic_v2` finds at injection 3's published parameters. */
export function lalsuiteAmplitude(sfts: string, cwd: string): number {
  const { frequencyHz, raRad, decRad } = INJECTION_3;
  const flags = `--Freq=${frequencyHz} --Alpha=${raRad} --Delta=${decRad} --refTime=1131662821 --outputLoudest=loudest.txt`;
  lalsuite(["lalpulsar_ComputeFstatistic_v2", `--DataFiles=${sfts}`, ...flags.split(" ")], { cwd });
  return Number(/^h0\s*=\s*([^;]+)/m.exec(readFileSync(join(cwd, "loudest.txt"), "utf8"))![1]);
}

async function succeed(...args: (string | string[])[]): Promise<void> {
  const { status, stderr } = await startSkyhough(process.cwd(), ...args, "--threads 1").outcome;
  if (status !== 0) throw new Error(stderr);
}

/** Searches through the command line, with default settings. */
export async function searchStrip(sfts: string, region: string, out: string) {
  await succeed(["search", "--sfts", sfts, "--out", out], region);
  const result = readResults(out);
  return { ...result, candidates: result.outliers.filter(isCandidate) };
}

export async function followFirst(out: string): Promise<FollowUp> {
  await succeed(["followup", out], "--top 1");
  return parseFollowUps(readFileSync(join(out, "followup.json"), "utf8")).results[0]!;
}
