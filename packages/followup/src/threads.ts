import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { pathToFileURL } from "node:url";
import type { FollowUp } from "@skyhough/results";
import { type SftInput, sharedSeries } from "@skyhough/sft";
import type { OrientedStar } from "@skyhough/signal";
import { Tinypool } from "tinypool";
import { type OpenSfts, openSfts } from "./data.js";
import { type FollowUpOptions, followUpWithSamples, type Lead, type SampledFollowUp } from "./follow-up.js";
import { assertSettings, type FollowUpSettings } from "./settings.js";

export interface FollowUpAllOptions extends FollowUpOptions {
  /** Outliers to follow at once. All cores by default. It changes no result. */
  readonly threads?: number;
  /** Called as each outlier is done, in any order. `index` is its place in the list, and only a confirmed star has `samples`. */
  readonly onResult?: (result: FollowUp, index: number, samples: readonly OrientedStar[]) => void;
}

/** What a worker starts with. It then answers each outlier that it is sent with its result. */
export interface WorkerStart {
  readonly sfts: OpenSfts;
  readonly settings: FollowUpSettings;
}

/** Follows many outliers, one to a thread at a time. Each result is the same as from `followUp`. */
export async function followUpAll(
  sfts: SftInput,
  outliers: readonly Lead[],
  options: FollowUpAllOptions = {},
): Promise<FollowUp[]> {
  const { threads = availableParallelism(), signal, onProgress, onResult } = options;
  if (!(Number.isInteger(threads) && threads >= 1))
    throw new RangeError(`The number of threads is ${threads}, but it must be a whole number from 1 up.`);
  const { seed, maxCoherenceS, maxSteps, ephemeris, lines, sqrtSn } = options;
  const [opened, settings] = [openSfts(sfts), { seed, maxCoherenceS, maxSteps, ephemeris, lines, sqrtSn }];
  assertSettings(opened, settings);
  signal?.throwIfAborted();
  let done = 0;
  const reported = ({ result, samples }: SampledFollowUp, index: number): FollowUp => {
    onResult?.(result, index, samples);
    onProgress?.(++done / outliers.length);
    return result;
  };
  const count = Math.min(threads, outliers.length);
  if (count <= 1) {
    const results: FollowUp[] = [];
    for (const [index, outlier] of outliers.entries())
      results.push(reported(await followUpWithSamples(opened, outlier, { ...settings, signal }), index));
    return results;
  }
  const workerData: WorkerStart = { sfts: "files" in opened ? opened : opened.map(sharedSeries), settings };
  const filename = pathToFileURL(createRequire(import.meta.url).resolve("#followup-worker")).href;
  const pool = new Tinypool({ filename, workerData, minThreads: count, maxThreads: count, execArgv: [] });
  // A worker that cannot start has no task to reject. And a signal on each task would make the pool start new threads.
  let abort = () => {};
  const stopped = new Promise<never>((_, reject) => {
    abort = () => reject(signal?.reason);
    pool.on("error", reject);
  });
  signal?.addEventListener("abort", abort);
  try {
    const results = outliers.map(async (outlier, index) => reported(await pool.run(outlier), index));
    return await Promise.race([Promise.all(results), stopped]);
  } finally {
    signal?.removeEventListener("abort", abort);
    await pool.destroy();
  }
}
