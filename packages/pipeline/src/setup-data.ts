import type { Settings } from "@skyhough/method";
import type { Rows } from "@skyhough/peakmap";
import type { SftLayout } from "@skyhough/sft";
import type { Template } from "@skyhough/signal";
import type { Observation, Region, SkyDisc } from "@skyhough/template-bank";
import type { Dataset } from "./datasets.js";
import type { Segmented } from "./segmented.js";

/**
 * What a search is to do. It needs the SFTs' times, and none of their data.
 * @internal
 */
export interface Setup {
  readonly layouts: readonly SftLayout[];
  readonly region: Region;
  readonly settings: Settings;
  readonly observation: Observation;
  readonly rows: Rows;
  readonly datasets: readonly Dataset[];
  readonly bands: readonly number[];
  /** With a statistic that has a ladder. */
  readonly segmented?: Segmented;
  /** With that, a study runs only the units around some stars, or in a disc. */
  readonly part?: { readonly stars?: readonly Template[]; readonly sky?: SkyDisc };
}
