/** LALSuite and the public data, for the interoperability tests and the benchmarks. See docs/contributing.md. */
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { ScoredTemplate } from "@skyhough/results";
import type { SftTimes } from "@skyhough/search";
import { parseSegments, timestampsInSegments } from "@skyhough/sft";
import type { Template } from "@skyhough/signal";
import { NO_ORBIT } from "@skyhough/template-bank";

/** A path in the folder of reference material. Throws if it is not there: these checks fail, and never skip. */
export function shared(...parts: string[]): string {
  const path = resolve(
    process.env.SKYHOUGH_SHARED ?? fileURLToPath(new URL("../../shared", import.meta.url)),
    ...parts,
  );
  if (!existsSync(path))
    throw new Error(`${path} is missing. Set SKYHOUGH_SHARED to the folder of reference material.`);
  return path;
}

export function lalsuite(args: readonly string[], options: { cwd?: string; input?: string } = {}): string {
  return execFileSync("bash", [shared("tools/lalsuite"), ...args], {
    ...options,
    encoding: "utf8",
    maxBuffer: 1 << 30,
    stdio: "pipe",
  });
}

/** Runs a script of `validation/interop`, with JSON in and out. */
export function python(script: string, input: unknown): unknown {
  return JSON.parse(
    lalsuite(["python", fileURLToPath(new URL(`interop/${script}`, import.meta.url))], {
      input: JSON.stringify(input),
    }),
  );
}

/** A circular orbit in the syntax of `--injectionSources`. */
export function injectionText(
  { frequencyHz, raRad, decRad, asiniS, periodS, tascGps }: Template,
  h0: number,
  cosIota = 0.2,
): string {
  const orbit = asiniS > 0 ? `;orbitasini=${asiniS};orbitPeriod=${periodS};orbitTp=${tascGps}` : "";
  return `{Alpha=${raRad};Delta=${decRad};Freq=${frequencyHz};refTime=1131662821;h0=${h0};cosi=${cosIota};psi=0.3;phi0=1${orbit}}`;
}

export interface O1Band {
  readonly lowHz: number;
  readonly widthHz: number;
  readonly seed: number;
  readonly injection?: string;
  /** 450 for half-overlapped SFTs, the default, or 900. */
  readonly stepS?: number;
}

/** Has LALSuite write H1 and L1 SFTs on O1's observing times, in Gaussian noise. Gives the pattern of the files. */
export function makeO1Band(folder: string, { lowHz, widthHz, seed, injection, stepS = 450 }: O1Band): string {
  const args = [
    shared("tools/make-o1-band"),
    folder,
    ...[lowHz, widthHz, seed].map(String),
    ...(injection ? [injection] : []),
  ];
  execFileSync("bash", args, { env: { ...process.env, STEP_S: String(stepS) }, stdio: "pipe" });
  return join(folder, "*.sft");
}

/** The times of H1's and L1's SFTs of 900 s in O1. */
export const o1Times = (overlap = 0.5): SftTimes => runTimes(["o1"], 900, overlap);

/** The same in any observing runs. */
export function runTimes(runs: readonly string[], coherenceS: number, overlap: number): SftTimes {
  const startsOf = (detector: string) =>
    timestampsInSegments(
      runs.flatMap((run) => parseSegments(readFileSync(shared(`data/segments/${run}_${detector}_times.dat`), "utf8"))),
      coherenceS,
      overlap,
    );
  return { coherenceS, detectors: ["H1", "L1"].map((detector) => ({ detector, startGps: startsOf(detector) })) };
}

export interface DriveHoughRun {
  readonly sfts: string;
  readonly lowHz: number;
  readonly widthHz: number;
  readonly sky: { readonly raRad: number; readonly decRad: number };
  readonly candidates: number;
  readonly flags?: readonly string[];
}

/** The epoch and the step of the spin-downs in `driveHough`: 20 steps down from 0. */
export const DRIVE_HOUGH = { epochGps: 1126073529, fdotStepHzPerS: 9.94e-11 };

/** LALSuite's isolated SkyHough on one patch of 0.45 rad, at pixel factor 1. Gives its toplist, best first. */
export function driveHough(
  cwd: string,
  { sfts, lowHz, widthHz, sky, candidates, flags = [] }: DriveHoughRun,
): ScoredTemplate[] {
  const { epochGps, fdotStepHzPerS } = DRIVE_HOUGH;
  writeFileSync(join(cwd, "sky.txt"), `${sky.raRad} ${sky.decRad} 0.45 0.45\n`);
  const script =
    'e=$LALSUITE_PREFIX/share/lalpulsar; lalpulsar_DriveHoughMulti -E "$e/earth00-19-DE405.dat.gz" -S "$e/sun00-19-DE405.dat.gz" "$@"';
  const settings = `-f ${lowHz} -b ${widthHz} --skyfile sky.txt -o . -p 1 --nfSizeCylinder 21 --numCand ${candidates} --refTime ${epochGps}`;
  lalsuite(
    [
      "sh",
      "-c",
      script,
      "sh",
      "-D",
      sfts,
      "--deltaF1dot",
      (900 * fdotStepHzPerS).toFixed(14),
      ...settings.split(" "),
      ...flags,
    ],
    { cwd },
  );
  const lines = readFileSync(join(cwd, "hough_top.dat"), "utf8")
    .split("\n")
    .filter((line) => /^\d/.test(line));
  return lines
    .map((line) => {
      const [frequencyHz, raRad, decRad, fdotHzPerS, significance] = line.split(/\s+/).map(Number) as [
        number,
        number,
        number,
        number,
        number,
      ];
      return { frequencyHz, raRad, decRad, ...NO_ORBIT, fdotHzPerS, epochGps, significance };
    })
    .sort((a, b) => b.significance - a.significance);
}
