/**
 * Runs examples/campaign.toml through the command line, on O3a's times, noise curves and notches, with bumps, lines and hidden stars.
 * It goes on where it stopped. Flags after the frequencies go to `campaign create`.
 *
 * tsx validation/benchmarks/rehearsal.ts FOLDER [LO:HI] [FLAG…]
 */
import { execFile } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { gunzipSync } from "node:zlib";
import { parseNoiseCurve, simulateSfts } from "@skyhough/injection";
import { parseFollowUps } from "@skyhough/results";
import { cropSfts, writeSfts } from "@skyhough/sft";
import seedrandom from "seedrandom";
import { between, binsApart, DAY, randomTemplate, sourceOf } from "../fixtures.js";
import { runTimes, shared } from "../lalsuite.js";
import { CLI } from "../run-cli.js";
import { measureCommand } from "./measure.js";

const ORBITS = { asiniS: [10, 20], periodS: [30 * DAY, 45 * DAY] } as const;
const STARS_HZ = [50.85, 53.05, 55.35, 57.65, 59.45];
const DEPTHS = [12, 18] as const;
/** Each raises Sₙ by a Lorentzian of this height and half-width. The narrow ones are lines, and those at 53.4 and 60 Hz are in notches. */
const FEATURES = [
  { hz: 51.43, widthHz: 0.01, height: 2, detectors: "H1" },
  { hz: 52.96, widthHz: 0.015, height: 0.5, detectors: "H1 L1" },
  { hz: 53.24, widthHz: 1e-4, height: 100, detectors: "L1" },
  { hz: 53.4, widthHz: 1e-3, height: 1000, detectors: "H1" },
  { hz: 56.12, widthHz: 0.03, height: 5, detectors: "L1" },
  { hz: 58.37, widthHz: 1e-4, height: 30, detectors: "H1 L1" },
  { hz: 60, widthHz: 2e-3, height: 1e4, detectors: "H1 L1" },
];
const [MARGIN_HZ, PIECE_HZ] = [0.3, 0.5];

const [folder = "rehearsal", frequencies = "50:60", ...flags] = process.argv.slice(2);
const [lowHz, highHz] = frequencies.split(":").map(Number) as [number, number];
const { coherenceS, detectors: times } = runTimes(["o3a"], 1800, 0);
const curves = times.map(({ detector }) =>
  parseNoiseCurve(gunzipSync(readFileSync(shared(`data/asd/O3a-${detector}_asd.txt.gz`))).toString()),
);
const sources = STARS_HZ.filter((hz) => hz > lowHz && hz < highHz).map((hz) => {
  const random = seedrandom(`hidden star at ${hz} Hz`);
  const star = randomTemplate(random, [hz - 0.04, hz + 0.04], ORBITS);
  return sourceOf(star, curves[0]!(hz) / between(DEPTHS, random()), 2 * random() - 1);
});

function raisedAt(hz: number, detector: string): number {
  const own = FEATURES.filter(({ detectors }) => detectors.includes(detector));
  return own.reduce((sum, each) => sum + each.height / (1 + ((hz - each.hz) / each.widthHz) ** 2), 1);
}

function writePiece(fromHz: number): void {
  const detectors = times.map((each, i) => ({
    ...each,
    sqrtSn: (hz: number) => curves[i]!(hz) * Math.sqrt(raisedAt(hz, each.detector)),
  }));
  const bandHz = [fromHz - 0.03, fromHz + PIECE_HZ + 0.03] as const;
  const near = sources.filter(({ frequencyHz }) => frequencyHz > bandHz[0] && frequencyHz < bandHz[1]);
  const bins = { first: Math.round(fromHz * coherenceS), end: Math.round((fromHz + PIECE_HZ) * coherenceS) };
  const sfts = simulateSfts({ detectors, coherenceS, bandHz, seed: `rehearsal ${bins.first}`, sources: near });
  writeSfts(
    sfts.map((series) => cropSfts(series, bins)),
    "sfts",
    { label: `from${bins.first}` },
  );
}

const notches = shared("data/lines/Official_O3_HL_notchlist.txt");
mkdirSync(folder, { recursive: true });
process.chdir(folder);
if (!existsSync("campaign.toml")) {
  for (let hz = lowHz - MARGIN_HZ; hz < highHz + MARGIN_HZ; hz += PIECE_HZ) writePiece(hz);
  copyFileSync(notches, "notches.txt");
  copyFileSync(fileURLToPath(new URL("../../examples/campaign.toml", import.meta.url)), "campaign.toml");
}
const timed = (...args: string[]): void => {
  const { stdout, coreSeconds, wallSeconds } = measureCommand(["campaign", ...args]);
  console.log(`${stdout}${args[0]}: ${coreSeconds.toFixed(0)} core-s in ${wallSeconds.toFixed(0)} s`);
};
timed("create", "campaign.toml", "--out", "campaign", "--freq", frequencies, ...flags);
const oneThread = () => promisify(execFile)(process.execPath, [CLI, "campaign", "run", "campaign", "--threads", "1"]);
await Promise.all(Array.from({ length: availableParallelism() }, oneThread));
timed("merge", "campaign");
const priced = JSON.parse(
  measureCommand([
    "campaign",
    "create",
    "campaign.toml",
    "--out",
    "campaign",
    "--freq",
    frequencies,
    ...flags,
    "--json",
  ]).stdout,
);
for (const { stage, coreSeconds } of JSON.parse(measureCommand(["campaign", "status", "campaign", "--json"]).stdout)
  .stages)
  console.log(
    `${stage}: ${coreSeconds.toFixed(0)} core-s, priced at ${priced.estimatedStageSeconds[stage].toFixed(0)}`,
  );
const { results } = parseFollowUps(readFileSync("campaign/followup.json", "utf8"));
const observed = { ...times[0]!, coherenceS };
for (const fit of results.filter(({ verdict }) => verdict !== "rejected")) {
  const isStar = sources.some((source) => binsApart(fit, source, observed) < 1);
  console.log(`${fit.frequencyHz.toFixed(4)} Hz: ${fit.verdict}, and ${isStar ? "a" : "no"} hidden star`);
}
console.log(`${sources.length} stars were hidden, and ${results.length} outliers followed.`);
