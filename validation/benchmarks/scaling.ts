// How time and memory grow, and how well `skyhough plan` predicts them. Usage: npx tsx validation/benchmarks/scaling.ts [CASE…]
import { join } from "node:path";
import { simulateSfts } from "@skyhough/injection";
import { timestampsInSegments, writeSfts } from "@skyhough/sft";
import type { Range } from "@skyhough/template-bank";
import { DAY, SQRT_SN, START_GPS } from "../fixtures.js";
import { o1Times } from "../lalsuite.js";
import { benchmark, measureCommand } from "./measure.js";

const O1 = o1Times().detectors;
const YEAR = ["H1", "L1", "V1"].map((detector) => ({
  detector,
  startGps: timestampsInSegments([[START_GPS, START_GPS + 365 * DAY]], 900, 0.5),
}));
const DATA = {
  o1: [O1, [170.1, 171.3]],
  tenth: [
    O1.map(({ detector, startGps }) => ({ detector, startGps: startGps.filter((_, i) => i % 10 === 0) })),
    [170.1, 170.4],
  ],
  wide: [O1, [170.1, 173.3]],
  high: [O1, [1199.65, 1200.45]],
  year: [YEAR, [170.1, 170.4]],
} satisfies Record<string, [typeof O1, Range]>;

const BS2 = "--asini 0.5:1.5 --period 1d:1.01d";
const PATCHES = "--sky 2.1,-0.6,0.3";
const CASES: Record<string, [keyof typeof DATA, string]> = {
  "one-band": ["o1", `--freq 170.2:170.3 ${BS2} ${PATCHES} --toplist 500`],
  "ten-bands": ["o1", `--freq 170.2:171.2 ${BS2} ${PATCHES} --toplist 500`],
  "three-bands": ["wide", `--freq 170.2:170.5 ${BS2} --sky 2.1,-0.6,0.1 --toplist 500`],
  "thirty-bands": ["wide", `--freq 170.2:173.2 ${BS2} --sky 2.1,-0.6,0.1 --toplist 500`],
  "tenth-of-sfts": ["tenth", `--freq 170.2:170.3 ${BS2} ${PATCHES} --toplist 500`],
  paper: ["o1", `--freq 170.2:170.3 --asini 3:13 --period 10d:20d ${PATCHES} --preset paper`],
  isolated: ["o1", "--freq 170.2:170.3 --fdot=-5e-9:1e-9"],
  "BS2-1200Hz": ["high", `--freq 1200:1200.1 ${BS2} --sky 2.1,-0.6 --mismatch 0.4 --toplist 500`],
  "BS3-1200Hz": [
    "high",
    "--freq 1200:1200.1 --asini 3:13 --period 10d:20d --sky 2.1,-0.6,0.02 --mismatch 6.4 --toplist 500",
  ],
  "year-of-three": ["year", `--freq 170.2:170.3 ${BS2} --sky 2.1,-0.6,0.1 --toplist 500`],
};

await benchmark((folder) => {
  const files = new Map<string, string[]>();
  console.log("| Case | Core-s | Planned | MB | Planned | Main thread, s |\n| --- | --- | --- | --- | --- | --- |");
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CASES)) {
    const [data, flags] = CASES[name]!;
    const [times, bandHz] = DATA[data];
    if (!files.has(data)) {
      const detectors = times.map((each) => ({ ...each, sqrtSn: SQRT_SN }));
      files.set(data, writeSfts(simulateSfts({ detectors, coherenceS: 900, bandHz, seed: 1 }), join(folder, data)));
    }
    const args = [
      "--sfts",
      ...files.get(data)!,
      ...flags.split(" "),
      ...(name === "paper" ? [] : ["--statistic", "power"]),
      "--threads",
      "2",
    ];
    const plan = JSON.parse(measureCommand(["plan", ...args, "--json"]).stdout);
    const { coreSeconds, peakMegabytes, mainThreadSeconds } = measureCommand([
      "search",
      ...args,
      "--out",
      join(folder, name),
    ]);
    const figures = [
      coreSeconds.toFixed(1),
      plan.estimatedCoreSeconds.toFixed(1),
      peakMegabytes.toFixed(0),
      (plan.estimatedPeakBytes / 1e6).toFixed(0),
      mainThreadSeconds.toFixed(1),
    ];
    console.log(`| ${name} | ${figures.join(" | ")} |`);
  }
});
