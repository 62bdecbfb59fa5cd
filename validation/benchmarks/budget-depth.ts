/**
 * A budget's choice beside a preset, at the preset's modelled cost. Both search the same noise for the same stars, and each search
 * of the noise is timed. With no injections it gives only the predicted depths.
 *
 * tsx validation/benchmarks/budget-depth.ts NAME[,NAME…] [INJECTIONS] [DEPTH]
 */
import { paperPopulation, sensitivityStudy, simulateSfts } from "@skyhough/injection";
import { effortCost, resolveSettings } from "@skyhough/method";
import { bandUnits, describedData, setupOf } from "@skyhough/pipeline";
import { ladderSettings } from "@skyhough/pricing";
import { predictDepth, search, searchWith } from "@skyhough/search";
import { ladderChooser } from "../../packages/pricing/src/choice.js";
import { bandCost } from "../../packages/pricing/src/costs.js";
import { SQRT_SN } from "../fixtures.js";
import { LADDER_CASES, timesOf } from "./ladder-cases.js";

const [names = "directed", injections = "0", depth] = process.argv.slice(2);
for (const name of names.split(",")) {
  const [{ region, settings, depths }, times] = [LADDER_CASES[name]!, timesOf(LADDER_CASES[name]!)];
  const setup = setupOf(describedData(times).layouts, region, resolveSettings(settings));
  const effort = bandCost(setup, bandUnits(setup, setup.bands[0]!)) / effortCost(setup.segmented!.data.observedS);
  // The chooser rounds an effort down, by up to this factor.
  const [choice] = ladderChooser(setup, {})(setup.bands[0]!, 1.05 * effort);
  for (const [label, own] of Object.entries({ preset: settings, [JSON.stringify(choice)]: ladderSettings(choice) })) {
    console.log(`${name}, ${label}: predicted ${predictDepth(times, region, own)?.toFixed(1)}`);
    if (Number(injections) === 0) continue;
    const detectors = times.detectors.map((each) => ({ ...each, sqrtSn: SQRT_SN }));
    const sfts = simulateSfts({ ...times, detectors, bandHz: [170.1, 170.4], seed: 601 });
    const before = process.cpuUsage();
    await search(sfts, region, { ...own, threads: 1 });
    const coreS = process.cpuUsage(before).user / 1e6;
    const { strict, injections: all } = await sensitivityStudy(sfts, region, searchWith({ ...own, threads: 1 }), {
      ...{
        depths: [Number(depth ?? depths.at(-1))],
        injections: Number(injections),
        controls: 1,
        seed: 601,
        threads: 1,
      },
      population: paperPopulation({ cosIota: [0, 0.5] }),
    });
    const reached = all.filter(({ depth, found }) => depth && found).length;
    const [{ detected }] = strict.points as [(typeof strict.points)[number]];
    console.log(
      `  ${coreS.toFixed(1)} core-s; of ${injections}, ${reached} reach the top and ${detected} pass ${strict.threshold.toFixed(1)}σ`,
    );
  }
}
