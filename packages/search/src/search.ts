import { EPHEMERIS_NAME } from "@skyhough/ephemeris";
import { loadMethod, resolveSettings, traitsOf } from "@skyhough/method";
import {
  assertDataCovers,
  assertSearchRegion,
  assertSomeNoise,
  bandUnits,
  openData,
  outlierOrder,
  type Pipeline,
  recordedSettings,
  type SearchCounts,
  type Setup,
  searchBand,
  setupOf,
  setupWarnings,
  sourcesOverBands,
  templatesToRun,
  totalCounts,
} from "@skyhough/pipeline";
import { bySignificance, type Outlier, type RunRecord, type ScoredTemplate, withIds } from "@skyhough/results";
import {
  assertOutsideWorkers,
  type ChosenEngine,
  callingThreadRunner,
  chooseEngine,
  type EngineName,
  GPU_ENGINES,
  type Runner,
  type SearchOptions,
  type SearchStart,
  threadsFor,
  workerRunner,
} from "@skyhough/runner";
import type { SftInput } from "@skyhough/sft";
import { bankCounts, type Region } from "@skyhough/template-bank";
import { version } from "../package.json";
import { type BandRecord, type Checkpoint, NO_CHECKPOINT } from "./checkpoint-records.js";
import { progressOf } from "./progress.js";
import { type SweepContext, sweeper } from "./sweeper.js";

/** SkyHough's version, as `run.json` records it. */
export const VERSION: string = version;

export interface SearchResult {
  /** The best templates of each band, best first over all bands. */
  readonly toplist: readonly ScoredTemplate[];
  /** The best clusters of each band, best first over all bands. Those that another band's explains are its `sidelobes`. */
  readonly outliers: readonly Outlier[];
  readonly run: RunRecord;
}

/** Units are counted in 32 bits. */
const MAX_UNITS = 2 ** 30;

/** Counts the templates, and throws if any band cannot be searched, before any work is done. */
function checkedCounts(setup: Setup): SearchCounts {
  // The two ends first, so that a mistyped range fails at once.
  if (setup.bands.length > 2) assertDataCovers(setup, [setup.bands[0]!, setup.bands.at(-1)!]);
  assertDataCovers(setup, setup.bands);
  const counts = setup.bands.map((band) => {
    const units = bandUnits(setup, band);
    const { bank, count } = units;
    if (count > MAX_UNITS)
      throw new RangeError(
        `One band has ${count} units of work, which would take centuries. Narrow it; skyhough plan prices a region.`,
      );
    return { ...bankCounts(bank), templates: templatesToRun(units) };
  });
  return totalCounts(counts);
}

/** A search whose input has been checked. */
export interface Task extends Pipeline {
  readonly chosen: ChosenEngine;
  readonly start: SearchStart;
  readonly options: SearchOptions;
  readonly startedMs: number;
  /** Whether it has all of its region's bands, as a job of a campaign has not. */
  readonly isWhole: boolean;
}

/** Checks all input. `bands` narrows the search to some of the region's. */
export async function taskOf(
  sfts: SftInput,
  region: Region,
  options: SearchOptions,
  bands?: readonly number[],
): Promise<Task> {
  const startedMs = performance.now();
  assertOutsideWorkers();
  assertSearchRegion(region);
  const settings = resolveSettings(options);
  const [method, chosen] = [await loadMethod(settings), await chooseEngine(options.engine)];
  const threads = threadsFor(chosen, options);
  const data = openData(sfts);
  const larger = traitsOf(settings).climbs ? options.whole : undefined;
  const whole = setupOf(data.layouts, larger?.region ?? region, settings);
  const stray = bands?.find((band) => !whole.bands.includes(band));
  if (stray !== undefined)
    throw new RangeError(`Band ${stray} is not in the region, which has ${whole.bands[0]} to ${whole.bands.at(-1)}.`);
  const setup = { ...whole, bands: bands ?? whole.bands, part: larger && { stars: larger.stars, sky: region.sky } };
  const counts = checkedCounts(setup);
  const { name, device } = chosen.engine;
  const start = { ...counts, engine: name, engineReason: chosen.reason, device, threads };
  return { data, setup, method, start, chosen, options, startedMs, isWhole: !bands };
}

/** Runs `each` on every band of a task. It prepares a band while the one before it runs, so two are in memory at most. */
export async function overBands<T>(
  { setup, method, start, chosen, options }: Task,
  each: (band: number, runner: Runner) => Promise<T>,
): Promise<T[]> {
  const { signal } = options;
  signal?.throwIfAborted();
  options.onStart?.(start);
  const runner =
    chosen.inWorkers && start.threads > 1
      ? workerRunner(chosen.inWorkers, setup.settings, start.threads, signal)
      : callingThreadRunner(chosen.engine, method, signal);
  try {
    const started: Promise<T>[] = [];
    for (const band of setup.bands) {
      await started.at(-2);
      signal?.throwIfAborted();
      started.push(each(band, runner));
      // A failure is reported where the band is awaited.
      started.at(-1)!.catch(() => {});
    }
    return await Promise.all(started);
  } finally {
    await runner.close();
  }
}

export async function runTask(
  task: Task,
  checkpoint: Checkpoint,
  choose?: SweepContext["choose"],
): Promise<SearchResult> {
  const { data, setup, method, options } = task;
  const { engine, engineReason, device, threads, templates } = task.start;
  const progress = progressOf(templates * setup.datasets.length, options.onProgress);
  const tell = (warning: string) => options.onWarning?.(warning);
  const general = setupWarnings(setup);
  general.forEach(tell);
  if (GPU_ENGINES.includes(engine as EngineName) && !task.chosen.engine.isGpu)
    tell(`The ${engine} engine has no GPU here, and runs on the processor. --engine cpu is far faster.`);
  const results = await overBands(task, async (band, runner): Promise<BandRecord> => {
    const finished = checkpoint.finishedBand(band);
    const skip = () => progress.skip(templatesToRun(bandUnits(setup, band)) * setup.datasets.length);
    if (finished) {
      finished.warnings.forEach(tell);
      skip();
      return finished;
    }
    const warnings: string[] = [];
    const result = await searchBand(task, band, sweeper({ method, runner, checkpoint, progress, choose }), {
      onMap: options.onMap,
      onWarning(warning) {
        warnings.push(warning);
        tell(warning);
      },
    });
    if (result.leftOut) skip();
    else checkpoint.addBand(band, { ...result, warnings });
    return { ...result, warnings };
  });
  if (task.isWhole) assertSomeNoise(setup, results);
  const ofBands = results.map((result) => result.outliers);
  const outliers = await sourcesOverBands(task, ofBands, options.signal);
  return {
    toplist: results.flatMap((result) => result.toplist).sort(bySignificance),
    outliers: withIds(outliers.sort(outlierOrder(setup.settings))),
    run: {
      settings: recordedSettings(setup.region, setup.settings),
      versions: { skyhough: VERSION, node: process.versions.node, ephemeris: EPHEMERIS_NAME },
      inputs: data.files,
      engine,
      engineReason,
      device,
      threads,
      templates,
      wallSeconds: (performance.now() - task.startedMs) / 1000,
      warnings: [...general, ...results.flatMap((result) => result.warnings)],
      ...(setup.settings.lines.length > 0 && { maskedLines: setup.settings.lines }),
      noiseTails: results.flatMap(({ tail }, i) => (tail ? { band: setup.bands[i]!, ...tail } : [])),
      foundLines: results.flatMap(({ foundLines = [] }, i) =>
        foundLines.map((line) => ({ band: setup.bands[i]!, ...line })),
      ),
      leftOut: results.flatMap(({ leftOut }, i) => (leftOut ? { band: setup.bands[i]!, reason: leftOut } : [])),
    },
  };
}

/** Searches a region of any number of bands. It prints nothing and writes nothing. */
export async function search(sfts: SftInput, region: Region, options: SearchOptions = {}): Promise<SearchResult> {
  return runTask(await taskOf(sfts, region, options), NO_CHECKPOINT);
}
