import { statSync } from "node:fs";
import { fastestCorner, loadMethod, resolveSettings } from "@skyhough/method";
import {
  assertDataCovers,
  assertSearchRegion,
  bandUnits,
  describedData,
  type Limits,
  limitsOf,
  type SearchCounts,
  type Setup,
  type SftTimes,
  setupOf,
  setupWarnings,
  totalCounts,
} from "@skyhough/pipeline";
import { depthPredictor } from "@skyhough/prediction";
import { chooseEngine, type SearchOptions, threadsFor } from "@skyhough/runner";
import type { CatalogSeries, SftInput, SftSeries } from "@skyhough/sft";
import { bankCounts, type Region, type Resolution, resolution } from "@skyhough/template-bank";
import { interpolated, spacedBands } from "./band-samples.js";
import { estimate, workOf } from "./estimate.js";
import { measuredNoise, type NoiseLevel, type PredictedBand, predictedBands } from "./reach.js";

/** What a search would be, and what it would cost on this machine. */
export interface SearchPlan extends SearchCounts, Limits {
  /** The steps, where the region's are finest. That on the sky is the paper's. */
  readonly resolution: Resolution;
  /** With the network statistic, for the highest band: the segments of the first stage and the last rung, and how many candidates climb. */
  readonly ladder?: { readonly coherenceS: number; readonly lastCoherenceS: number; readonly candidates: number };
  /** The strict 95% depth that the highest band should reach in Gaussian noise. Null for several datasets, and for a statistic or a stage of your own. */
  readonly predictedDepth: number | null;
  /** The same with h₀ for each band, or for 250 that are evenly spread. */
  readonly predictedBands: readonly PredictedBand[];
  readonly engine: string;
  readonly device: string;
  readonly isGpu: boolean;
  readonly threads: number;
  /** With a GPU: of one thread that has it to itself, as measured on that GPU. More threads share the host's part of that. */
  readonly estimatedCoreSeconds: number;
  readonly estimatedPeakBytes: number;
  readonly warnings: readonly string[];
}

export interface PlanOptions extends SearchOptions {
  /** Each detector's noise, for the predicted h₀. By default it is measured in the SFTs, if there are any. */
  readonly sqrtSn?: readonly NoiseLevel[];
}

/** Up to this many bands are all counted. Of more, only some are, which lie within this factor in frequency. */
const COUNTED = { bands: 32, ratio: 1.07 };

/** Those whose lattices are made. The others' counts are interpolated, so both sides of a change of segments are among them. */
function countedBands({ bands, segmented }: Setup): readonly number[] {
  if (bands.length <= COUNTED.bands) return bands;
  const lengthAt = (band: number) => segmented?.segmentsOf(band).coherenceS;
  const changesIn = (low: number, high: number): number[] => {
    if (lengthAt(low) === lengthAt(high)) return [];
    const middle = (low + high) >> 1;
    return middle === low ? [low, high] : [...changesIn(low, middle), ...changesIn(middle, high)];
  };
  const spaced = spacedBands(bands, COUNTED.ratio);
  return [...new Set([...spaced, ...spaced.slice(1).flatMap((band, i) => changesIn(spaced[i]!, band))])];
}

/** Times alone have none. */
function measuredLevels(sfts: SftInput | SftTimes, { layouts, region }: Setup): NoiseLevel[] | undefined {
  if (typeof sfts !== "string" && "detectors" in sfts) return undefined;
  return layouts.map((series) => measuredNoise(series as CatalogSeries | SftSeries, region.frequencyHz));
}

/** Counts a search's templates, checks its limits, predicts its depth, and estimates its cost by timing samples of it for a few seconds. */
export async function planSearch(
  sfts: SftInput | SftTimes,
  region: Region,
  { sqrtSn, ...options }: PlanOptions = {},
): Promise<SearchPlan> {
  assertSearchRegion(region);
  const settings = resolveSettings(options);
  const [method, chosen] = [await loadMethod(settings), await chooseEngine(options.engine)];
  const threads = threadsFor(chosen, options);
  const { layouts, files } = describedData(sfts);
  const setup = setupOf(layouts, region, settings);
  const warnings = setupWarnings(setup);
  const predict = depthPredictor(setup);
  const counted = new Map(
    countedBands(setup).map((band) => {
      options.signal?.throwIfAborted();
      const units = bandUnits(setup, band);
      return [
        band,
        { ...bankCounts(units.bank), work: workOf(setup, units), depth: predict?.(band, setup, units) ?? 1 },
      ];
    }),
  );
  const between = (name: "templates" | "frequencyBins" | "work" | "depth") =>
    interpolated([...counted.keys()], (band) => counted.get(band)![name]);
  const [templatesOf, binsOf, depthOf] = [between("templates"), between("frequencyBins"), between("depth")];
  const counts = setup.bands.map((band) => ({
    ...(counted.get(band) ?? counted.get(setup.bands[0]!)!),
    templates: Math.round(templatesOf(band)),
    frequencyBins: Math.round(binsOf(band)),
  }));
  if (sqrtSn && sqrtSn.length !== layouts.length)
    throw new RangeError(`There are ${sqrtSn.length} noise levels for ${layouts.length} detectors. Give one for each.`);
  let levels = sqrtSn;
  try {
    assertDataCovers(setup, [setup.bands[0]!, setup.bands.at(-1)!]);
    levels ??= measuredLevels(sfts, setup);
  } catch (error) {
    warnings.push((error as Error).message);
  }
  const fileBytes = files.reduce((sum, { path }) => sum + statSync(path).size, 0);
  const { coreSeconds, peakBytes } = await estimate(
    setup,
    setup.bands.map(between("work")),
    { engine: chosen.engine, method, threads },
    fileBytes,
  ).finally(chosen.engine.close);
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
    predictedDepth: predict ? depthOf(setup.bands.at(-1)!) : null,
    predictedBands: predict ? predictedBands({ ...setup, rangeHz: region.frequencyHz }, depthOf, levels) : [],
    engine: chosen.engine.name,
    device: chosen.engine.device,
    isGpu: chosen.engine.isGpu,
    threads,
    estimatedCoreSeconds: coreSeconds,
    estimatedPeakBytes: Math.round(peakBytes),
    warnings,
  };
}
