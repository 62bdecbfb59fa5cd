/** Quick trials of an engine, on a few units of noise. */
import { isDeepStrictEqual } from "node:util";
import { type Units, unitAt } from "@skyhough/hough";
import { loadMethod, resolveSettings, type SettingsInput, sweepWork, withSweep } from "@skyhough/method";
import { bandUnits, describedData, setupOf } from "@skyhough/pipeline";
import type { Region } from "@skyhough/template-bank";
import { type FullEngine, loadEngine } from "./engines.js";
import { noiseBlocks } from "./noise-blocks.js";

const [START_GPS, SFT_S] = [1126073529, 900];
const FREQUENCY_HZ = [170.2, 170.3] as const;
const ORBIT = { asiniS: [0.5, 1.5], periodS: [86_400, 87_264] } as const;
const SKY = { raRad: 2.1, decRad: -0.6, radiusRad: 0 };
/** One that is folded, and one that is summed directly. */
const CHECKED: readonly Region[] = [
  { frequencyHz: FREQUENCY_HZ, sky: SKY, orbit: ORBIT },
  {
    frequencyHz: FREQUENCY_HZ,
    sky: SKY,
    orbit: { asiniS: [1, 1], periodS: [86_400, 86_400], tascGps: [START_GPS, START_GPS] },
  },
];
const CHECKED_CANDIDATES = 24;

/** A sweep of noise, in two detectors that observe for half of some days. */
async function trialOf(
  region: Region,
  days: number,
  settings: SettingsInput,
  change: (units: Units) => Units = (units) => units,
) {
  const starts = Float64Array.from({ length: (days * 86_400) / SFT_S }, (_, i) => START_GPS + SFT_S * i);
  const detectors = ["H1", "L1"].map((detector, i) => ({
    detector,
    startGps: starts.filter((_, sft) => (sft + 20 * i) % 124 < 62),
  }));
  const setup = setupOf(describedData({ coherenceS: SFT_S, detectors }).layouts, region, resolveSettings(settings));
  const [units, method] = [change(bandUnits(setup, setup.bands[0]!)), await loadMethod(setup.settings)];
  return { method, work: sweepWork(units, method, "first", () => noiseBlocks(setup, units)) };
}

/**
 * Whether every kernel gives the reference engine's bytes.
 * @internal
 */
export async function equalsReference(engine: FullEngine): Promise<boolean> {
  const fewer = (units: Units): Units => {
    const { templates } = unitAt(units, 0);
    const ladder = { templates: 24 * templates, climbing: CHECKED_CANDIDATES / templates, listed: 0 };
    return { ...units, share: 0, minKeep: CHECKED_CANDIDATES, ladder };
  };
  for (const region of CHECKED) {
    const { work, method } = await trialOf(region, 2, { coherenceS: 1800, mismatch: 2 }, fewer);
    const resultOf = (own: FullEngine) => withSweep(work, method, own, ({ run }) => run([0]));
    if (!isDeepStrictEqual(await resultOf(engine), await resultOf(await loadEngine("reference")))) return false;
  }
  return true;
}

/** By the clock, for each sky position of a search like that of the standard band. The first run pays for its plans. */
export async function unitSeconds(engine: FullEngine): Promise<number> {
  const single = (units: Units): Units => ({
    ...units,
    bank: { ...units.bank, patches: units.bank.patches.map((patch) => patch.slice(0, 1)) },
  });
  const { work, method } = await trialOf({ frequencyHz: FREQUENCY_HZ, orbit: ORBIT }, 128, {}, single);
  return withSweep(work, method, engine, async ({ run, batchUnits }) => {
    await run([0]);
    const startedMs = performance.now();
    await run(Array.from({ length: batchUnits }, (_, i) => 1 + i));
    return (performance.now() - startedMs) / 1000 / batchUnits;
  });
}
