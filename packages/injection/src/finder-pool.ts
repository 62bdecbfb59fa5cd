/** Searches for injections on worker threads. Each thread makes its own signals and runs whole searches, so none waits for another. */
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { sharedSeries } from "@skyhough/sft";
import type { Region } from "@skyhough/template-bank";
import { Tinypool } from "tinypool";
import type { BandData } from "./band-data.js";
import type { Finder, FinderRules } from "./outcomes.js";
import type { PortableSearch } from "./search-function.js";

/** What a worker starts with. Its SFTs' arrays have lost their methods. */
export interface FinderStart {
  readonly data: BandData;
  readonly region: Region;
  readonly search: PortableSearch;
  readonly rules: FinderRules;
}

export type FinderCall = { [Name in keyof Finder]: [Name, ...Parameters<Finder[Name]>] }[keyof Finder];

/** Runs `use` with a finder whose threads start as they are needed. */
export async function withFinderPool<T>(
  start: FinderStart,
  threads: number,
  signal: AbortSignal | undefined,
  use: (finder: Finder) => Promise<T>,
): Promise<T> {
  const filename = pathToFileURL(createRequire(import.meta.url).resolve("#finder-worker")).href;
  const workerData = { ...start, data: { ...start.data, sfts: start.data.sfts.map(sharedSeries) } };
  const pool = new Tinypool({
    filename,
    workerData,
    minThreads: 1,
    maxThreads: threads,
    idleTimeout: 6e4,
    execArgv: [],
  });
  // A worker that cannot start has no task to reject.
  let abort = () => {};
  const stopped = new Promise<never>((_, reject) => {
    abort = () => reject(signal?.reason);
    pool.on("error", reject);
  });
  signal?.addEventListener("abort", abort);
  const run = (...call: FinderCall) => pool.run(call);
  try {
    return await Promise.race([
      use({ inBox: (...call) => run("inBox", ...call), inUnits: (...call) => run("inUnits", ...call) }),
      stopped,
    ]);
  } finally {
    signal?.removeEventListener("abort", abort);
    await pool.destroy();
  }
}
