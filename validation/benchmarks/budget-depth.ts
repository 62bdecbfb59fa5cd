/**
 * A budget's choice beside a preset, at the preset's modelled cost. It gives their predicted depths. With injections, both search
 * the same noise for the same stars; with `time`, each searches that noise whole.
 *
 * tsx validation/benchmarks/budget-depth.ts NAME[,NAME…] [time | INJECTIONS DEPTH]
 */
import { paperPopulation, sensitivityStudy, simulateSfts } from "@skyhough/injection";
import { effortCost, resolveSettings } from "@skyhough/method";
import { bandUnits, describedData, setupOf } from "@skyhough/pipeline";
import { ladderSettings } from "@skyhough/pricing";
import { predictDepth, type SearchOptions, search, searchWith } from "@skyhough/search";
import type { SftSeries } from "@skyhough/sft";
import type { Region } from "@skyhough/template-bank";
import { ladderChooser } from "../../packages/pricing/src/choice.js";
import { bandCost } from "../../packages/pricing/src/costs.js";
import { SQRT_SN } from "../fixtures.js";
import { LADDER_CASES, timesOf } from "./ladder-cases.js";

const SEED = 601;
const [names = "quick", task, depth] = process.argv.slice(2);

async function coreSecondsOf(sfts: SftSeries[], region: Region, settings: SearchOptions): Promise<number> {
  const before = process.cpuUsage();
  await search(sfts, region, { ...settings, threads: 1 });
  return process.cpuUsage(before).user / 1e6;
}

/** Whether each star of the fainter half passes the strict threshold. */
async function passesOf(sfts: SftSeries[], region: Region, settings: SearchOptions): Promise<boolean[]> {
  const { strict, injections } = await sensitivityStudy(sfts, region, searchWith({ ...settings, threads: 1 }), {
    ...{ depths: [Number(depth)], injections: Number(task), controls: 1, seed: SEED, threads: 1 },
    population: paperPopulation({ cosIota: [0, 0.5] }),
  });
  const found = injections.filter((each) => each.depth).map((each) => each.found);
  const passes = found.map((own) => (own?.significance ?? 0) > strict.threshold);
  const [reached, passed] = [found, passes].map((all) => all.filter(Boolean).length);
  console.log(`  of ${task}, ${reached} reach the top and ${passed} pass ${strict.threshold.toFixed(1)}σ`);
  return passes;
}

for (const name of names.split(",")) {
  const [{ region, settings }, times] = [LADDER_CASES[name]!, timesOf(LADDER_CASES[name]!)];
  const setup = setupOf(describedData(times).layouts, region, resolveSettings(settings));
  const effort = bandCost(setup, bandUnits(setup, setup.bands[0]!)) / effortCost(setup.segmented!.data.observedS);
  // The chooser rounds an effort down, by up to this factor.
  const [choice] = ladderChooser(setup, {})(setup.bands[0]!, 1.05 * effort);
  const detectors = times.detectors.map((each) => ({ ...each, sqrtSn: SQRT_SN }));
  const sfts = task ? simulateSfts({ ...times, detectors, bandHz: [170.05, 170.45], seed: SEED }) : [];
  // The first search pays for compiling.
  if (task === "time") await coreSecondsOf(sfts, region, settings);
  const passes: boolean[][] = [];
  for (const [label, own] of Object.entries({ preset: settings, [JSON.stringify(choice)]: ladderSettings(choice) })) {
    console.log(`${name}, ${label}: predicted ${predictDepth(times, region, own)?.toFixed(1)}`);
    if (task === "time") console.log(`  ${(await coreSecondsOf(sfts, region, own)).toFixed(1)} core-s`);
    else if (task) passes.push(await passesOf(sfts, region, own));
  }
  const onlyIn = (own: number) => passes[own]!.filter((passed, star) => passed && !passes[1 - own]![star]).length;
  if (passes.length > 0) console.log(`${onlyIn(0)} pass with the preset alone, and ${onlyIn(1)} with the choice alone`);
}
