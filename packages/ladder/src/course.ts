/** What is fixed of a band's ladder, and what a patch of the sky adds to that. */
import { meanPosition, type SkyPosition } from "@skyhough/ephemeris";
import { type Blocks, hopOf } from "@skyhough/network";
import type { Bank } from "@skyhough/template-bank";
import { AXIS, freeAxes } from "./axes.js";
import { type Sketching, sketchingOf } from "./cut.js";
import { type Frame, frameOf } from "./frame.js";
import { type GramAt, gramsOf, pairsOf } from "./metric.js";
import { LEAST_PLACES, type Pass, passesOf, rungHops } from "./passes.js";
import { type Outlook, outlookOf, type Rung, rungOf, runsOf } from "./rung.js";

/** A pass on a band's ladder. */
export interface CoursePass extends Pass {
  readonly rung: number;
  /** The segments' length over the first stage's. Above 1, what the region leaves out is free. */
  readonly growth: number;
  readonly axes: readonly number[];
  readonly leastHarmonics: number;
  /** f T. */
  readonly binsPerBeta: number;
}

export interface Course {
  readonly frame: Frame;
  readonly lastCoherenceS: number;
  readonly passes: readonly CoursePass[];
  readonly rungs: readonly {
    readonly hop: number;
    readonly coherenceS: number;
    readonly runs: Int32Array;
    readonly sketching: Sketching;
  }[];
}

/** A rung at a patch. */
export interface Landing extends Rung {
  /** A sample of the pairs of rows that share a segment. */
  readonly pairs: Float64Array;
  readonly gramAt: GramAt;
}

/** The ladder at a patch. */
export interface Site {
  readonly outlook: Outlook;
  readonly landings: readonly Landing[];
}

/** How many of one patch's candidates climb, and the fewest that reach the top. */
export interface Quota {
  readonly climbing: number;
  readonly surviving: number;
}

/** @param bank On the segments' metric. */
export function courseOf(blocks: Blocks, bank: Bank, lastCoherenceS: number): Course {
  const [firstHop, lastHop] = [hopOf(blocks, bank.observation.coherenceS), hopOf(blocks, lastCoherenceS)];
  const [frame, hops] = [frameOf(blocks, bank, lastHop), rungHops(firstHop, lastHop)];
  const binCellsOf = (hop: number) => blocks.oversampling / (2 * hop);
  return {
    frame,
    lastCoherenceS,
    passes: passesOf(firstHop, lastHop).map((pass) => {
      const [growth, axes] = [pass.hop / firstHop, freeAxes(frame, pass.hop > firstHop)];
      return {
        ...{ ...pass, rung: hops.indexOf(pass.hop), growth, axes },
        leastHarmonics: axes.includes(AXIS.ellipse) ? 2 : 0,
        binsPerBeta: frame.carrier / binCellsOf(pass.hop),
      };
    }),
    rungs: hops.map((hop) => ({
      hop,
      coherenceS: hop === lastHop ? lastCoherenceS : (bank.observation.coherenceS * hop) / firstHop,
      runs: runsOf(frame, hop),
      sketching: sketchingOf(frame, binCellsOf(hop)),
    })),
  };
}

export function landingOf({ frame }: Course, outlook: Outlook, { hop, runs }: Course["rungs"][number]): Landing {
  const pairs = pairsOf(frame, outlook, hop);
  return { ...rungOf(frame, outlook, hop, runs), pairs, gramAt: gramsOf(frame, pairs) };
}

export function siteOf(course: Course, patch: readonly SkyPosition[]): Site {
  const outlook = outlookOf(course.frame, meanPosition(patch));
  return { outlook, landings: course.rungs.map((rung) => landingOf(course, outlook, rung)) };
}

/** How many go on after each pass. */
export const placesOf = ({ passes }: Course, { climbing, surviving }: Quota): number[] =>
  passes.map((_, i) => {
    const next = passes[i + 1];
    return Math.max(surviving, next ? Math.max(LEAST_PLACES, Math.ceil(next.share * climbing)) : 1);
  });
