// What each grid costs and recovers: the measurement that chose the deep preset's.
// Usage: npx tsx validation/benchmarks/deep-grid.ts [INJECTIONS] [FREQUENCY_FACTOR,PIXEL_FACTOR,MISMATCH ...]
import { mapMetric, mapOptions, refiner, scoreTemplates, searchBank, trackScorer } from "@skyhough/hough";
import { nativeEngine } from "@skyhough/hough-native";
import { peakmap, powerMap, type Rows, rowsOf, spanOfBins } from "@skyhough/peakmap";
import { observationOf } from "@skyhough/search";
import { binsInBand, type Spacing, templateBank } from "@skyhough/template-bank";
import { REGIONS } from "../fixtures.js";
import { o1Times } from "../lalsuite.js";
import { bench } from "../power.js";
import { boxAround, injections, summary } from "./injections.js";

const GRIDS = ["1,1,0.4", "2,1,0.4", "2,2,0.4", "2,1.5,0.25", "2,1.2,0.2", "2,1.1,0.16", "2,1,0.14", "4,1,0.22"];
/** Loud, so that noise adds little scatter to a share. */
const DEPTH = 10;

const grids = (process.argv.length > 3 ? process.argv.slice(3) : GRIDS).map((text) => {
  const [frequencyFactor, pixelFactor, m] = text.split(",").map(Number) as [number, number, number];
  const spacing: Spacing = { frequencyFactor, pixelFactor, mismatchAsini: m, mismatchOmega: m, mismatchTasc: m };
  return { text, spacing, onGrid: [] as number[], refined: [] as number[] };
});

let rows: Rows | undefined;
for (const injection of injections(Number(process.argv[2] ?? 24), [DEPTH], 0)) {
  const { source, set } = injection;
  rows ??= rowsOf(set);
  const banks = grids.map(({ spacing }) => templateBank(boxAround(injection, 1.5, 2.5), observationOf(set), spacing));
  const bins = spanOfBins(banks.map((bank) => mapOptions(bank, rows!.motion).bins));
  const power = powerMap(set, { bins, noiseBins: binsInBand(1702, 900), rows, interpolate: true });
  const [fine, whole] = [peakmap(power), peakmap({ ...power, between: [] })];
  const truth = scoreTemplates(fine, [source])[0]!.significance;
  for (const [i, { spacing, onGrid, refined }] of grids.entries()) {
    const map = spacing.frequencyFactor > 1 ? fine : whole;
    const found = await searchBank(banks[i]!, map, nativeEngine(), { shortlist: 1 });
    onGrid.push(found[0]!.significance / truth);
    refined.push(refiner(banks[i]!, mapMetric(map), () => trackScorer(map))(found, 1)[0]!.significance / truth);
  }
}

console.log("Shares of the interpolated significance at the true parameters, and core-seconds for the standard band");
console.log(
  "| Frequency factor, pixel factor, mismatch | Templates | Seconds | On the grid | Refined |\n| --- | --- | --- | --- | --- |",
);
for (const { text, spacing, onGrid, refined } of grids) {
  const region = { frequencyHz: [170.2, 170.3], orbit: REGIONS.BS2 } as const;
  const { templates, templatesPerCoreSecond } = await bench(o1Times(), region, { ...spacing, skyPositions: 4 });
  const seconds = (templates / templatesPerCoreSecond).toFixed(0);
  console.log(`| ${text} | ${templates.toPrecision(2)} | ${seconds} | ${summary(onGrid)} | ${summary(refined)} |`);
}
