/**
 * The contract between the ladder and an engine that takes whole batches of units. Such an engine makes each view's rows, sums them,
 * selects the best, and takes those up the ladder as far as it can. The host does the rest, with the very same arithmetic. So the
 * results do not depend on where an engine stops.
 */
import type { Engine, MixedSlice, TracePlan } from "@skyhough/hough";
import type { Draft, RowSegments } from "@skyhough/network";
import type { Template } from "@skyhough/signal";
import type { Climber } from "./climber.js";
import type { Course, Site } from "./course.js";

/** What all units of a band share. */
export interface BandPlan extends Course {
  readonly segments: RowSegments;
}

/** Units share their slices, sites and drafts wherever they can, so an engine may keep what it derives from those. */
export interface UnitPlan {
  readonly slice: MixedSlice;
  readonly site: Site;
  readonly draft: Draft;
  /** Templates with no orbit. A unit's indices run over view, track and frequency. */
  readonly views: readonly Template[];
  /** How many of the best sums climb. */
  readonly keep: number;
  /** How many go on after each pass. */
  readonly places: readonly number[];
}

/** How far an engine has taken a unit. */
export interface Ascent {
  /** Those of the best sums, rising. A climber's `start` is its place among them. */
  readonly indices: Float64Array;
  /** How many passes it has made. The last one's cut is still to come. */
  readonly passes: number;
  /** After those passes, if there were any. */
  readonly climbers?: readonly Climber[];
  /** For each index, from the first pass. */
  readonly significances?: Float64Array;
}

/** An engine with one band loaded. */
export interface LoadedBand {
  /** The most units that it takes in a batch. */
  readonly batchUnits: number;
  ascend(units: readonly UnitPlan[]): Promise<Ascent[]>;
  trace(plans: readonly TracePlan[]): Promise<Float32Array[]>;
  /** `networkSignificance` of each, on the last rung. */
  score(templates: readonly Template[]): Promise<number[]>;
  release(): void;
}

export interface BatchEngine extends Engine {
  loadBand(band: BandPlan): LoadedBand;
}
