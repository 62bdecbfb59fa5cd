// Templates a core-second in each region, with both statistics, on O1's observing times. Usage: npx tsx validation/benchmarks/regions.ts
import type { SearchOptions } from "@skyhough/search";
import type { Region } from "@skyhough/template-bank";
import { REGIONS, STAR } from "../fixtures.js";
import { o1Times } from "../lalsuite.js";
import { bench } from "../power.js";
import { benchmark, buildYardstick } from "./measure.js";

const band = (lowHz: number) => [lowHz, lowHz + 0.1] as const;
const around = (value: number, size: number) => [value - size, value + size] as const;
/** 20 of the paper's steps along each axis, around the standard injection. */
const BOX: Region = {
  frequencyHz: around(STAR.frequencyHz, 10 / 900),
  sky: { ...STAR, radiusRad: 0.65 },
  orbit: {
    asiniS: around(STAR.asiniS, 0.445),
    periodS: around(STAR.periodS, 150),
    tascGps: around(STAR.tascGps, 5600),
  },
};

const CASES: [string, Region, SearchOptions?][] = [
  ...(
    [
      [73.6, 0.4],
      [170.2, 0.4],
      [436.9, 1.6],
    ] as const
  ).flatMap(([lowHz, mismatch]) =>
    Object.entries(REGIONS).map(([name, orbit]): [string, Region, SearchOptions] => [
      `${name}, ${lowHz} Hz, m = ${mismatch}`,
      { frequencyHz: band(lowHz), orbit },
      { mismatch },
    ]),
  ),
  ["BS2, 1200 Hz, m = 6.4", { frequencyHz: band(1200), orbit: REGIONS.BS2 }, { mismatch: 6.4 }],
  ["Isolated, 170.2 Hz, ḟ from −1e-8 to 1e-9", { frequencyHz: band(170.2), fdotHzPerS: [-1e-8, 1e-9] }],
  [
    "BS2, 170.2 Hz, one sky position",
    { frequencyHz: band(170.2), sky: { ...STAR, radiusRad: 0 }, orbit: REGIONS.BS2 },
    { toplist: 1 },
  ],
  ["A box of 20 steps", BOX, { toplist: 1 }],
];

await benchmark(async (folder) => {
  console.log(`Yardstick: ${(6.01e10 / buildYardstick(folder)()).toExponential(2)} templates a core-second\n`);
  console.log("| Region | Templates | Power | Number count |\n| --- | --- | --- | --- |");
  for (const [name, region, options] of CASES) {
    const rates = [];
    for (const statistic of ["power", "count"] as const)
      rates.push(
        await bench(o1Times(), region, { ...options, statistic, rankBy: statistic, blocks: 3, skyPositions: 16 }),
      );
    const figures = [rates[0]!.templates, ...rates.map((rate) => rate.templatesPerCoreSecond)];
    console.log(`| ${name} | ${figures.map((figure) => figure.toExponential(1).replace("+", "")).join(" | ")} |`);
  }
});
