import type { SearchOptions } from "@skyhough/runner";
import type { SftInput } from "@skyhough/sft";
import type { Region } from "@skyhough/template-bank";
import { type SearchResult, search } from "./search.js";

/** A search whose options are fixed, but for some changes. */
export interface FixedSearch {
  (sfts: SftInput, region: Region, changes?: SearchOptions): Promise<SearchResult>;
  /** The same as plain data, which a worker thread can run. An engine that runs only on the calling thread leaves none. */
  readonly portable?: { readonly module: string; readonly export: string; readonly options: object };
}

/** What `sensitivityStudy` and `upperLimit` of `@skyhough/injection` take, so that they can use every core. */
export function searchWith(options: SearchOptions = {}): FixedSearch {
  const run: FixedSearch = (sfts, region, changes) => search(sfts, region, { ...options, ...changes });
  if (options.engine === "tfjs" || typeof options.engine === "object") return run;
  const plain = Object.entries(options).filter(([name, value]) => typeof value !== "function" && name !== "signal");
  // The built package is one module.
  return Object.assign(run, {
    portable: { module: import.meta.url, export: "search", options: Object.fromEntries(plain) },
  });
}
