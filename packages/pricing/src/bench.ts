import { isDeepStrictEqual } from "node:util";
import { type CellKernels, type EngineWith, referenceEngine, unitAt } from "@skyhough/hough";
import {
  assertCount,
  hasLadder,
  loadMethod,
  type Method,
  resolveSettings,
  type SweepWork,
  sweepRunner,
  sweepWork,
} from "@skyhough/method";
import {
  assertSearchRegion,
  bandUnits,
  describedData,
  evenly,
  preparer,
  type SftTimes,
  setupOf,
} from "@skyhough/pipeline";
import type { SearchOptions } from "@skyhough/runner";
import { chooseEngine, withEngine } from "@skyhough/runner";
import { bankCounts, type Region } from "@skyhough/template-bank";
import { noiseBlocks } from "./ladder-estimate.js";
import { noisePower, usage } from "./sampling.js";

export interface BenchOptions extends SearchOptions {
  /** The most blocks of orbits to time. 4 by default. */
  readonly blocks?: number;
  /** The most sky positions to time for each. A whole patch by default. */
  readonly skyPositions?: number;
  /** Also run one sky position on the reference engine, and compare. */
  readonly check?: boolean;
}

export interface BenchResult {
  readonly engine: string;
  readonly device: string;
  /** In the region's first band. */
  readonly templates: number;
  /** On one thread, with planning and exact rescoring or the ladder, without reading, normalising or clustering. */
  readonly templatesPerCoreSecond: number;
  /** By the clock. For a GPU, this is the one that counts. */
  readonly templatesPerSecond: number;
  /** Whether the sums were the reference engine's, bit for bit; null if that was not checked. */
  readonly equalsReference: boolean | null;
}

async function equalsReference(
  work: SweepWork,
  method: Method,
  engineWith: EngineWith,
  loadCells: CellKernels,
): Promise<boolean> {
  let equal = true;
  const compared: EngineWith = (rows) => ({
    ...engineWith(rows),
    async run(plan) {
      const best = await engineWith(rows).run(plan);
      equal &&= isDeepStrictEqual(best, await referenceEngine.load(rows).run(plan));
      return best;
    },
  });
  await sweepRunner(work, method, compared, loadCells)(0);
  return equal;
}

/** Times an engine on real units of a search, on noise: one sky patch, for a sample of the blocks of orbits. */
export async function bench(times: SftTimes, region: Region, options: BenchOptions = {}): Promise<BenchResult> {
  assertSearchRegion(region);
  const { blocks = 4, skyPositions, check, ...searchOptions } = options;
  assertCount("blocks", blocks, 1e6);
  assertCount("skyPositions", skyPositions ?? 1, 1e6);
  const setup = setupOf(describedData(times).layouts, region, resolveSettings(searchOptions));
  const [method, { engine }] = [await loadMethod(setup.settings), await chooseEngine(options.engine)];
  const units = bandUnits(setup, setup.bands[0]!);
  const { bank } = units;
  const patch = bank.patches.toSorted((a, b) => a.length - b.length)[bank.patches.length >> 1]!;
  const sampled = patch.slice(0, skyPositions);
  // Patch 0 has one position, and builds the tables that the whole sky shares. Patch 1 is the sample.
  const minKeep = Math.ceil((units.minKeep * sampled.length) / patch.length);
  const sample = { ...units, minKeep, bank: { ...bank, patches: [patch.slice(0, 1), sampled] } };
  const prepared = preparer(await noisePower(setup, units));
  const work = sweepWork(sample, method, "first", (statistic) =>
    hasLadder(statistic) ? noiseBlocks(setup, units) : prepared(statistic),
  );
  return withEngine(engine, async (engineWith) => {
    const runUnit = sweepRunner(work, method, engineWith, engine.loadCells);
    const total = { templates: 0, coreS: 0, wallS: 0 };
    for (const slice of evenly([...units.slices.keys()], blocks)) {
      options.signal?.throwIfAborted();
      const [first, rest] = [await usage(() => runUnit(2 * slice)), await usage(() => runUnit(2 * slice + 1))];
      // As in the whole search: the first position once, and the sample's rate for all others.
      const samples = (bankCounts(bank).skyPositions - 1) / sampled.length;
      total.templates += unitAt(sample, 2 * slice).templates + samples * unitAt(sample, 2 * slice + 1).templates;
      total.coreS += first[0] + samples * rest[0];
      total.wallS += first[1] + samples * rest[1];
    }
    return {
      engine: engine.name,
      device: engine.device,
      templates: bankCounts(bank).templates,
      templatesPerCoreSecond: total.templates / total.coreS,
      templatesPerSecond: total.templates / total.wallS,
      equalsReference: check ? await equalsReference(work, method, engineWith, engine.loadCells) : null,
    };
  });
}
