/**
 * What the host spends on a GPU's search of the standard band, beside the native engine's whole time. The device answers at once.
 * The host does the whole search, from the SFTs to the outliers. The native engine's units are an even sample.
 *
 * tsx validation/benchmarks/host-share.ts [PRESET] [SAMPLED UNITS]
 */
import { unitAt } from "@skyhough/hough";
import { engineOn } from "@skyhough/hough-gpu";
import { simulateSfts } from "@skyhough/injection";
import { loadMethod, resolveSettings, sweepWork, withSweep } from "@skyhough/method";
import { bandUnits, describedData, evenly, setupOf } from "@skyhough/pipeline";
import { loadEngine, noiseBlocks } from "@skyhough/runner";
import { search } from "@skyhough/search";
import { bankCounts } from "@skyhough/template-bank";
import { SQRT_SN } from "../fixtures.js";
import { instantDevice, type Launches } from "./instant-device.js";
import { LADDER_CASES, timesOf } from "./ladder-cases.js";

const [preset = "deep", sampled = "32"] = process.argv.slice(2);
const [{ region, settings }, times] = [LADDER_CASES[preset]!, timesOf(LADDER_CASES[preset]!)];
/** Of the whole process: the compiler's and the collector's threads count too. */
const coreSeconds = (): number => (process.cpuUsage().user + process.cpuUsage().system) / 1e6;

/** @returns All of it, and the part that is in the units, which threads share. */
async function hostSeconds(): Promise<[wholeS: number, unitsS: number]> {
  const detectors = times.detectors.map((each) => ({ ...each, sqrtSn: SQRT_SN }));
  const sfts = simulateSfts({ ...times, detectors, bandHz: [170.1, 170.4], seed: 1 });
  const launches: Launches = new Map();
  const engine = engineOn("instant", instantDevice(launches), {});
  let unitsS = 0;
  const loadBand: typeof engine.loadBand = (band) => {
    const [loaded, fromS] = [engine.loadBand(band), coreSeconds()];
    const release = () => {
      unitsS += coreSeconds() - fromS;
      loaded.release();
    };
    return { ...loaded, release };
  };
  const [fromS, timed] = [coreSeconds(), { ...engine, loadBand }];
  await search(sfts, region, { ...settings, engine: timed });
  console.table(Object.fromEntries(launches));
  return [coreSeconds() - fromS, unitsS];
}

/** Whole patches, so that the native engine shares their plans as in a search. */
async function nativeUnitsSeconds(): Promise<number> {
  const setup = setupOf(describedData(times).layouts, region, resolveSettings(settings));
  const [units, method] = [bandUnits(setup, setup.bands[0]!), await loadMethod(setup.settings)];
  const { bank, slices } = units;
  const unitsOf = (patch: number) => slices.map((_, slice) => slice * bank.patches.length + patch);
  const sample = evenly([...bank.patches.keys()], Math.ceil(Number(sampled) / slices.length)).flatMap(unitsOf);
  const share = sample.reduce((sum, unit) => sum + unitAt(units, unit).templates, 0) / bankCounts(bank).templates;
  const work = sweepWork(units, method, "first", () => noiseBlocks(setup, units));
  return withSweep(work, method, await loadEngine("native"), async ({ run }) => {
    await run(unitsOf(0));
    const fromS = coreSeconds();
    for (const unit of sample) await run([unit]);
    return (coreSeconds() - fromS) / share;
  });
}

const [wholeS, unitsS] = await hostSeconds();
const nativeS = wholeS - unitsS + (await nativeUnitsSeconds());
const shown = (seconds: number) => `${seconds.toFixed(1)} core-s, or ${((100 * seconds) / nativeS).toFixed(2)}%`;
console.log(
  `The native engine: ${nativeS.toFixed(0)} core-s. The host: ${shown(wholeS)}. In its units: ${shown(unitsS)}.`,
);
