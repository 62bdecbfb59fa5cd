import { isDeepStrictEqual } from "node:util";
import { type Engine, referenceEngine, unitAt } from "@skyhough/hough";
import {
  assertCount,
  hasLadder,
  loadMethod,
  type Method,
  resolveSettings,
  type SweepWork,
  sweepWork,
  withSweep,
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
import { chooseEngine, equalsReference, type FullEngine, noiseBlocks, type SearchOptions } from "@skyhough/runner";
import { bankCounts, type Region } from "@skyhough/template-bank";
import { noisePower, usage } from "./sampling.js";

export interface BenchOptions extends SearchOptions {
  /** The most blocks of orbits to time. 4 by default. */
  readonly blocks?: number;
  /** The most sky positions to time for each. A whole patch by default. */
  readonly skyPositions?: number;
  /** Also compare with the reference engine: the sums of one sky position, and all of a small search. */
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
  /** Whether the results were the reference engine's, bit for bit; null if that was not checked. */
  readonly equalsReference: boolean | null;
}

/** The most patches that one batch takes. */
const MOST_PATCHES = 32;

async function sumsEqualReference(work: SweepWork, method: Method, engine: FullEngine): Promise<boolean> {
  let equal = true;
  const load: Engine["load"] = (rows) => {
    const own = engine.load(rows);
    return {
      release: own.release,
      async run(plan) {
        const best = await own.run(plan);
        equal &&= isDeepStrictEqual(best, await referenceEngine.load(rows).run(plan));
        return best;
      },
    };
  };
  const compared = await chooseEngine({ name: engine.name, device: engine.device, load });
  await withSweep(work, method, compared.engine, ({ run }) => run([0]));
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
  // Patch 0 has one position, and builds the tables that the whole sky shares. The others are the sample.
  const minKeep = Math.ceil((units.minKeep * sampled.length) / patch.length);
  const patches = [patch.slice(0, 1), ...Array.from({ length: MOST_PATCHES }, () => sampled)];
  const sample = { ...units, minKeep, bank: { ...bank, patches } };
  const prepared = preparer(await noisePower(setup, units));
  const work = sweepWork(sample, method, "first", (statistic) =>
    hasLadder(statistic) ? noiseBlocks(setup, units) : prepared(statistic),
  );
  const total = { templates: 0, coreS: 0, wallS: 0 };
  try {
    await withSweep(work, method, engine, async ({ run, batchUnits }) => {
      for (const slice of evenly([...units.slices.keys()], blocks)) {
        options.signal?.throwIfAborted();
        const at = slice * patches.length;
        const batch = Array.from(
          { length: engine.isGpu ? Math.min(MOST_PATCHES, batchUnits) : 1 },
          (_, i) => at + 1 + i,
        );
        const [first, rest] = [await usage(() => run([at])), await usage(() => run(batch))];
        // As in the whole search: the first position once, and the sample's rate for all others.
        const samples = (bankCounts(bank).skyPositions - 1) / sampled.length;
        total.templates += unitAt(sample, at).templates + samples * unitAt(sample, at + 1).templates;
        total.coreS += first[0] + (samples * rest[0]) / batch.length;
        total.wallS += first[1] + (samples * rest[1]) / batch.length;
      }
    });
    return {
      engine: engine.name,
      device: engine.device,
      templates: bankCounts(bank).templates,
      templatesPerCoreSecond: total.templates / total.coreS,
      templatesPerSecond: total.templates / total.wallS,
      equalsReference: check
        ? (await equalsReference(engine)) && (await sumsEqualReference(work, method, engine))
        : null,
    };
  } finally {
    engine.close();
  }
}
