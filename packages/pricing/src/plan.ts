import { statSync } from "node:fs";
import { fastestCorner, loadMethod, resolveSettings } from "@skyhough/method";
import {
  assertDataCovers,
  assertSearchRegion,
  bandUnits,
  bankOf,
  describedData,
  type Limits,
  limitsOf,
  type SearchCounts,
  type SftTimes,
  setupOf,
  setupWarnings,
  totalCounts,
} from "@skyhough/pipeline";
import { chooseEngine, type SearchOptions, threadsFor } from "@skyhough/runner";
import type { SftInput } from "@skyhough/sft";
import { bankCounts, type Region, type Resolution, resolution } from "@skyhough/template-bank";
import { estimate } from "./estimate.js";

/** What a search would be, and what it would cost on this machine. */
export interface SearchPlan extends SearchCounts, Limits {
  /** The steps, where the region's are finest. That on the sky is the paper's. */
  readonly resolution: Resolution;
  /** With the network statistic, for the highest band: the segments of the first stage and the last rung, and how many candidates climb. */
  readonly ladder?: { readonly coherenceS: number; readonly lastCoherenceS: number; readonly candidates: number };
  readonly engine: string;
  readonly threads: number;
  readonly estimatedCoreSeconds: number;
  readonly estimatedPeakBytes: number;
  readonly warnings: readonly string[];
}

/** Counts a search's templates, checks its limits, and estimates its cost by timing samples of it for a few seconds. */
export async function planSearch(
  sfts: SftInput | SftTimes,
  region: Region,
  options: SearchOptions = {},
): Promise<SearchPlan> {
  assertSearchRegion(region);
  const settings = resolveSettings(options);
  const [method, chosen] = [await loadMethod(settings), await chooseEngine(options.engine)];
  const threads = threadsFor(chosen, options);
  const { layouts, files } = describedData(sfts);
  const setup = setupOf(layouts, region, settings);
  const warnings = setupWarnings(setup);
  const counts = setup.bands.map((band) => {
    options.signal?.throwIfAborted();
    return bankCounts(bankOf(setup, band));
  });
  try {
    assertDataCovers(setup, [setup.bands[0]!, setup.bands.at(-1)!]);
  } catch (error) {
    warnings.push((error as Error).message);
  }
  const fileBytes = files.reduce((sum, { path }) => sum + statSync(path).size, 0);
  const { coreSeconds, peakBytes } = await estimate(
    setup,
    counts.map(({ templates }) => templates),
    { engine: chosen.engine, method, threads },
    fileBytes,
  );
  const [{ bank, ladder }, segments] = [
    bandUnits(setup, setup.bands.at(-1)!),
    setup.segmented?.segmentsOf(setup.bands.at(-1)!),
  ];
  return {
    ...totalCounts(counts),
    resolution: resolution(fastestCorner(region), bank.observation, settings),
    ...(ladder && {
      ladder: {
        coherenceS: segments!.coherenceS,
        lastCoherenceS: segments!.lastCoherenceS,
        candidates: Math.round(ladder.climbing * ladder.templates),
      },
    }),
    ...limitsOf(setup),
    engine: chosen.engine.name,
    threads,
    estimatedCoreSeconds: coreSeconds,
    estimatedPeakBytes: Math.round(peakBytes),
    warnings,
  };
}
