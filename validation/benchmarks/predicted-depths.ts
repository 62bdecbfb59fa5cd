// The predicted depths of the studies in docs/validation.md. Usage: tsx validation/benchmarks/predicted-depths.ts
import { predictDepth, type SettingsInput } from "@skyhough/search";
import { REGIONS } from "../fixtures.js";
import { o1Times } from "../lalsuite.js";
import { LADDER_CASES, timesOf } from "./ladder-cases.js";

const POWER = { statistic: "power", noiseModel: "median" } as const;
const PAPER = { preset: "paper" } as const;
const OF_POWER: readonly [lowHz: number, keyof typeof REGIONS, SettingsInput][] = [
  [170.2, "BS2", POWER],
  [170.2, "BS2", { ...POWER, preset: "deep" }],
  [170.2, "BS2", PAPER],
  [436.9, "BS2", { ...PAPER, mismatch: 1.6 }],
  [73.6, "BS1", PAPER],
  [73.6, "BS2", PAPER],
  [73.6, "BS4", PAPER],
];

for (const [name, own] of Object.entries(LADDER_CASES))
  console.log(name, predictDepth(timesOf(own), own.region, own.settings)?.toFixed(1));
for (const [lowHz, name, settings] of OF_POWER) {
  const region = { frequencyHz: [lowHz, +(lowHz + 0.1).toFixed(1)], orbit: REGIONS[name] } as const;
  console.log(lowHz, name, JSON.stringify(settings), predictDepth(o1Times(), region, settings)?.toFixed(1));
}
