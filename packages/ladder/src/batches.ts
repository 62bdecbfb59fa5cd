/** Plans batches of a band's units, hands them to an engine, and finishes what it gives back. */

import { type MixedSlice, mixedSlice, type Units, unitAt } from "@skyhough/hough";
import { type Blocks, countsWithin, type Draft, draftOf, rowSegments } from "@skyhough/network";
import { middleGps } from "@skyhough/template-bank";
import type { BatchEngine, LoadedBand, UnitPlan } from "./batch.js";
import { climb, survivorOf, type Tracing } from "./climb.js";
import { courseOf, placesOf, type Site, siteOf } from "./course.js";
import type { Climbed } from "./ladder.js";
import { LEAST_SURVIVORS } from "./passes.js";

/** Gives a result for each unit of a batch. */
export interface BatchRunner<Result> extends Pick<LoadedBand, "batchUnits" | "release"> {
  run(units: readonly number[]): Promise<Result[]>;
}

/**
 * A thread keeps the plans of so many slices.
 * @internal
 */
export const SLICES_TOGETHER = 8;
/** A unit gives this many times its share of the toplist, or enough to show the peak of a star. */
const LISTED = { shares: 2, least: 100 };

/**
 * Units in the order that shares the most plans: a few slices at one patch, and then the same at the next.
 * @internal
 */
export function inSharingOrder({ bank: { patches } }: Units, units: Int32Array): Int32Array {
  const perGroup = SLICES_TOGETHER * patches.length;
  // Within a group of slices, this swaps the two axes.
  const swapped = (inner: number, outer: number) => (index: number) => {
    const own = index % perGroup;
    return index - own + (own % inner) * outer + Math.floor(own / inner);
  };
  const places = Float64Array.from(units, swapped(patches.length, SLICES_TOGETHER)).sort();
  return Int32Array.from(places, swapped(SLICES_TOGETHER, patches.length));
}

/** Runs them in step, so that the engine gets all their plans at once. */
async function together<Result>(tracings: readonly Tracing<Result>[], engine: LoadedBand): Promise<Result[]> {
  let states = tracings.map((tracing) => tracing.next());
  while (states.some(({ done }) => !done)) {
    const totals = await engine.trace(states.flatMap((state) => (state.done ? [] : state.value)));
    states = states.map((state, i) => (state.done ? state : tracings[i]!.next(totals.shift()!)));
  }
  return states.map(({ value }) => value as Result);
}

/** @internal */
export function batchRunner(
  blocks: Blocks,
  lastCoherenceS: number,
  units: Units,
  engine: BatchEngine,
): BatchRunner<Climbed> {
  const { bank, ladder: shares } = units;
  const course = courseOf(blocks, bank, lastCoherenceS);
  const segments = rowSegments(blocks, bank.observation.coherenceS, middleGps(bank.observation));
  const [loaded, slices] = [engine.loadBand({ ...course, segments }), new Map<number, MixedSlice>()];
  let last: { patch: number; site: Site; drafts: Map<number, Draft> } | undefined;

  function planOf(unit: number): UnitPlan {
    const { slice: index, patch, templates, keep } = unitAt(units, unit);
    if (!slices.has(index)) slices.set(index, mixedSlice(units, index, segments));
    if (slices.size > SLICES_TOGETHER) slices.delete(slices.keys().next().value!);
    if (last?.patch !== patch) last = { patch, site: siteOf(course, bank.patches[patch]!), drafts: new Map() };
    const [slice, { site, drafts }] = [slices.get(index)!, last];
    const counts = countsWithin(segments, slice.layout.limit);
    if (!drafts.has(counts)) drafts.set(counts, draftOf(blocks, segments, site.outlook.patterns, counts));
    const places = placesOf(course, {
      climbing: shares!.climbing * templates,
      surviving: Math.ceil((LEAST_SURVIVORS * templates) / shares!.templates),
    });
    return { slice, site, draft: drafts.get(counts)!, views: slice.viewsOf(bank.patches[patch]!), keep, places };
  }

  return {
    batchUnits: loaded.batchUnits,
    async run(batch) {
      const plans = batch.map(planOf);
      const tracings = (await loaded.ascend(plans)).map(({ indices, ...ascent }, i) => {
        const [{ slice, site, places }, { patch, templates }] = [plans[i]!, unitAt(units, batch[i]!)];
        return climb(course, {
          ...{ ...ascent, site, places, count: indices.length },
          startAt: (candidate) => slice.templateAt(bank.patches[patch]!, indices[candidate]!),
          listed: Math.max(LISTED.least, Math.ceil(LISTED.shares * shares!.listed * templates)),
        });
      });
      const summits = await together(tracings, loaded);
      const exact = (await loaded.score(summits.flatMap(({ tops }) => tops.map(({ template }) => template)))).values();
      return summits.map(({ listed, tops }) => ({
        scored: listed,
        survivors: tops.map((top) => survivorOf(course, top, exact.next().value!)),
      }));
    },
    release: loaded.release,
  };
}
