/** The ladder by itself, for any templates. */
import type { SkyPosition } from "@skyhough/ephemeris";
import type { LoadedCells } from "@skyhough/hough";
import { type Blocks, networkSignificance } from "@skyhough/network";
import type { ScoredTemplate } from "@skyhough/results";
import type { Template } from "@skyhough/signal";
import type { Bank } from "@skyhough/template-bank";
import { climb, type PassListener, survivorOf } from "./climb.js";
import { courseOf, placesOf, type Quota, siteOf } from "./course.js";

export interface Climbed {
  /** Candidates where they began, with their significance in the first stage's segments, best first. */
  readonly scored: ScoredTemplate[];
  /** Those that reached the last rung, at their peaks, with their exact significance and their `stages`. */
  readonly survivors: ScoredTemplate[];
}

export type Ladder = (
  patch: readonly SkyPosition[],
  candidates: readonly Template[],
  quota: Quota,
  onPass?: PassListener,
) => Climbed;

/** A function that climbs from any templates of a bank on the segments' metric, up to segments of `lastCoherenceS`. */
export function ladderOf(blocks: Blocks, kernels: LoadedCells, bank: Bank, lastCoherenceS: number): Ladder {
  const course = courseOf(blocks, bank, lastCoherenceS);
  return (patch, candidates, quota, onPass) => {
    const [count, site, places] = [candidates.length, siteOf(course, patch), placesOf(course, quota)];
    const tracing = climb(course, {
      site,
      count,
      startAt: (i) => candidates[i]!,
      places,
      listed: count,
      passes: 0,
      onPass,
    });
    let state = tracing.next();
    while (!state.done) state = tracing.next(kernels.trace(state.value));
    return {
      scored: state.value.listed,
      survivors: state.value.tops.map((top) =>
        survivorOf(course, top, networkSignificance(blocks, lastCoherenceS, top.template)),
      ),
    };
  };
}
