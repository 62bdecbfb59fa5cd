import { availableParallelism } from "node:os";
import type { Engine } from "@skyhough/hough";
import { assertKind, type SettingsInput, THREADS } from "@skyhough/method";
import type { BandMap, SearchCounts } from "@skyhough/pipeline";
import type { RunRecord } from "@skyhough/results";
import type { Template } from "@skyhough/signal";
import type { Region } from "@skyhough/template-bank";
import type { ChosenEngine, EngineChoice } from "./choice.js";

/** What is about to run. */
export interface SearchStart extends SearchCounts, Pick<RunRecord, "engine" | "engineReason" | "device" | "threads"> {}

export interface SearchOptions extends SettingsInput {
  /** `auto` by default. `tfjs`, and an engine of your own, run on the calling thread. */
  readonly engine?: EngineChoice | Engine;
  /** Every core by default, and up to 8 for a GPU; one is the calling thread. It does not change the result. */
  readonly threads?: number;
  readonly signal?: AbortSignal;
  /**
   * For studies: the region that the given one is a part of. The ladder's cuts depend on a unit's other candidates, so it then runs whole
   * units of that region's search: those around the stars, or else those in the given region's sky. Other statistics have no use for it.
   */
  readonly whole?: { readonly region: Region; readonly stars?: readonly Template[] };
  /** Called once all input has been checked. */
  readonly onStart?: (start: SearchStart) => void;
  /** Called after each unit with the share of this run's work that is done. It falls back if a band has to be searched again. */
  readonly onProgress?: (fraction: number) => void;
  readonly onWarning?: (warning: string) => void;
  /** Called with each band's map once it is loaded. `diagnose` can use it again. */
  readonly onMap?: (loaded: BandMap) => void;
}

/** Each holds a copy of the band on the card, and so many keep any card busy. */
const MOST_GPU_THREADS = 8;

/** @internal */
export function threadsFor({ engine, inWorkers }: ChosenEngine, options: SearchOptions): number {
  const { threads = Math.min(availableParallelism(), engine.isGpu ? MOST_GPU_THREADS : Infinity) } = options;
  assertKind("threads", THREADS, threads);
  return inWorkers ? threads : 1;
}
