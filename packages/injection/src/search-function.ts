import { templateThreshold } from "@skyhough/postprocess";
import type { NoiseTail, Outlier, ScoredTemplate, Trials } from "@skyhough/results";
import type { SftSeries } from "@skyhough/sft";
import type { Template } from "@skyhough/signal";
import type { Region } from "@skyhough/template-bank";

/** What a study changes from one search to the next. These are options of `search` in `@skyhough/search` too. */
export interface SearchChanges {
  /** How many templates to keep for each dataset, and how many outliers. */
  readonly toplist: number;
  readonly outliers: number;
  /** Templates below this would miss the whole band's toplist, so they are to join no cluster. */
  readonly minSignificance?: number;
  /** 1 for an injection's box, which is too small to share out. */
  readonly threads?: number;
  /**
   * The region that the given one stands for. A search whose cuts depend on its other templates has to make them as it would there: it
   * runs that region's units around the stars, or else those in the given region's sky.
   */
  readonly whole?: { readonly region: Region; readonly stars?: readonly Template[] };
  readonly signal?: AbortSignal;
}

export interface SearchOutput {
  readonly toplist: readonly ScoredTemplate[];
  /** In the search's own order of preference. */
  readonly outliers: readonly Outlier[];
  readonly run?: {
    /** How many templates it tried. A search whose toplist is the best of a shortlist has to say so, here or in its tail. */
    readonly templates?: number;
    /** One for the band. Without it, the search is taken to sum power, and its outliers to be the maxima of its noise. */
    readonly noiseTails?: readonly NoiseTail[];
    /** Why the band has no usable noise, if it has none. */
    readonly leftOut?: readonly { readonly reason: string }[];
  };
}

/** A search as plain data: a module's export, which takes SFTs, a region, and these options with a study's changes. */
export interface PortableSearch {
  /** A URL. */
  readonly module: string;
  readonly export: string;
  readonly options: object;
}

/**
 * Any search. Its grid must not depend on the region, or a box around an injection would hide the mismatch. It must not
 * change the SFTs.
 */
export interface SearchFunction {
  (sfts: readonly SftSeries[], region: Region, changes: SearchChanges): SearchOutput | Promise<SearchOutput>;
  /** The same search, for worker threads. With it, injections are searched on every core. `searchWith` of `@skyhough/search` gives one. */
  readonly portable?: PortableSearch;
}

export const highestOf = (templates: readonly ScoredTemplate[]): number | null =>
  templates.length === 0 ? null : templates.reduce((top, { significance }) => Math.max(top, significance), -Infinity);

/** The significance of each dataset's last template, averaged over the datasets. The toplist must hold some. */
export function toplistFloor(toplist: readonly ScoredTemplate[]): number {
  const floors = new Map<string | undefined, number>();
  for (const { dataset, significance } of toplist)
    floors.set(dataset, Math.min(significance, floors.get(dataset) ?? Infinity));
  return [...floors.values()].reduce((sum, floor) => sum + floor) / floors.size;
}

/**
 * Where a toplist of noise would end if every template were scored exactly, and never below where it did end. A toplist that
 * is the best of a shortlist ends lower, but most templates down there never reach it.
 */
export function exactFloor(toplist: readonly ScoredTemplate[], trials: Trials): number {
  const share = toplist.length / new Set(toplist.map(({ dataset }) => dataset)).size / trials.templates;
  return Math.max(toplistFloor(toplist), share < 0.5 ? templateThreshold(share, trials) : -Infinity);
}
