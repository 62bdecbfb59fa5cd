/** Fits at longer and longer segments. Each rung searches the box that the one below leaves. */

import { DAY_S } from "@skyhough/ephemeris";
import type { LadderRung } from "@skyhough/results";
import type { Run } from "./fit.js";
import { briefestPeriodS, type Star } from "./nodes.js";
import { type Box, boxAbove, firstBoxes, highestPeaks, isAffordable, peaksIn, withOutskirts } from "./peaks.js";
import type { Posterior, Problem } from "./posterior.js";
import { slipsOf } from "./slips.js";
import { meanTwoF } from "./statistic.js";
import { type Strength, strengthOf } from "./strength.js";
import type { TrackData } from "./track-data.js";
import { logTrials } from "./trials.js";

/** Segments grow by this, or by its root where the box would hold too many templates. */
const GROWTH = 4;
/** A signal keeps at least this share of its ρ² up the ladder, or the second share where noise may have made part of it. */
const KEPT_SHARE = 2 / 3;
const KEPT_SHARE_OF_FAINT = 1 / 2;
/** What the blocks and the bins beside a track may lose of a loud star's ρ². */
const ROUNDING = 0.01;

/** A rung, with the fit behind it. */
interface Step {
  readonly rung: LadderRung;
  readonly posterior: Posterior;
  readonly strength: Strength;
  /** Other peaks that are nearly as high. */
  readonly rivals: readonly Posterior[];
}

export interface Ladder {
  readonly rungs: readonly LadderRung[];
  /** The last rung that kept most of what those below it had found. */
  readonly last: Step;
  /** The last that kept all of it. A fit above this one may sit on a side peak, so its parameters are not believed. */
  readonly trusted: Step;
}

export const standsOut = ({ snrSquared, noiseSnrSquared }: LadderRung): boolean => snrSquared > noiseSnrSquared;

/** The lengths of a ladder's first and last segments. */
export interface Reach {
  readonly firstS: number;
  readonly topS: number;
  /** Whether a search has taken the outlier to its peak in segments of `firstS` or longer. */
  readonly isAtPeak: boolean;
}

/** @param climbedS The segments of the search's last rung, if it had a ladder. */
export function reachOf({ sftS, spanS }: TrackData, climbedS?: number, maxCoherenceS = Infinity): Reach {
  const topS = Math.min(spanS, maxCoherenceS);
  return { firstS: Math.max(sftS, Math.min(climbedS ?? 0, topS / GROWTH)), topS, isAtPeak: climbedS !== undefined };
}

/** A last step that would be tiny is joined to the one before. */
const grownS = (lengthS: number, growth: number, topS: number): number =>
  1.25 * growth * lengthS < topS ? growth * lengthS : topS;

/** From one SFT to `topS`. */
export function segmentLengthsS(sftS: number, topS: number): number[] {
  const lengthsS = [sftS];
  while (lengthsS.at(-1)! < topS) lengthsS.push(grownS(lengthsS.at(-1)!, GROWTH, topS));
  return lengthsS;
}

/** One rung's problem. Blocks are short beside the segment, the run, the day and the orbit. */
export function problemOf(data: TrackData, outlier: Star, coherenceS: number): Problem {
  const blockS = Math.min(coherenceS / 4, data.spanS / 32, DAY_S / 12, briefestPeriodS(outlier) / 12);
  return { data, outlier, coherenceS, blockS, expectsPlain: true };
}

/** The same for the last chain. Its blocks give a peak's width to about 1%, and its prior favours no value. */
export const measuring = (problem: Problem): Problem => ({
  ...problem,
  blockS: problem.blockS / 2,
  expectsPlain: false,
});

/** What a signal would give at the next rung. A fit flatters the rungs that noise could explain, so the others overrule them. */
function expectedSnrSquared(below: readonly Step[]): number | null {
  const standing = below.filter(({ rung }) => standsOut(rung));
  const lows = (standing.length > 0 ? standing : below).map(
    ({ strength }) => strength.snrSquared - 2 * strength.deviation,
  );
  return below.length === 0 ? null : Math.max(0, ...lows);
}

function hasLost(rung: LadderRung, below: readonly Step[]): boolean {
  const share = below.some((step) => standsOut(step.rung)) ? KEPT_SHARE : standsOut(rung) ? 0 : KEPT_SHARE_OF_FAINT;
  return rung.signalSnrSquared !== null && rung.snrSquared < share * rung.signalSnrSquared;
}

/** Whether ρ² has fallen by more than noise explains. The two rungs share the signal's beat with the noise. */
function hasSlipped(before: Strength, after: Strength): boolean {
  const scatter = Math.sqrt(Math.max(0, before.deviation ** 2 - after.deviation ** 2));
  return after.snrSquared < before.snrSquared - 3 * (scatter + ROUNDING * before.snrSquared);
}

async function stepOf(problem: Problem, boxes: readonly Box[], below: readonly Step[], run: Run): Promise<Step> {
  const [posterior, ...rivals] = (await (below.length === 0 ? highestPeaks : peaksIn)(problem, boxes, run)) as [
    Posterior,
  ];
  const { blocks, loudness } = posterior;
  const strength = strengthOf(blocks, loudness.variance);
  const rung = {
    coherenceS: problem.coherenceS,
    segments: blocks.segmentEnds.length,
    twoF: meanTwoF(blocks),
    snrSquared: strength.snrSquared,
    signalSnrSquared: expectedSnrSquared(below),
    noiseSnrSquared: strength.noiseSnrSquared(logTrials(posterior)),
  };
  return { rung, posterior, strength, rivals };
}

/** The next rung's problem, and a box for each of the peaks below. */
function rungAbove({ data, outlier, coherenceS }: Problem, below: Step, topS: number): [Problem, Box[]] {
  const grown = (growth: number): [Problem, Box] => {
    const problem = problemOf(data, outlier, grownS(coherenceS, growth, topS));
    return [problem, boxAbove(problem, below.posterior)];
  };
  const long = grown(GROWTH);
  const [problem, box] = isAffordable(long[1]) ? long : grown(Math.sqrt(GROWTH));
  const isSignal = standsOut(below.rung);
  const own = {
    ...box,
    aliases: isSignal || problem.coherenceS === topS ? slipsOf(box.around, problem.coherenceS) : [],
  };
  return [
    problem,
    [...(isSignal ? [own] : withOutskirts(own)), ...below.rivals.map((rival) => boxAbove(problem, rival))],
  ];
}

/**
 * Climbs until the top, or until a rung has lost what those below it found.
 * @param onRung Gets the length of each rung that is done.
 */
export async function climbLadder(
  data: TrackData,
  outlier: Star,
  { firstS, topS, isAtPeak }: Reach,
  run: Run,
  onRung: (coherenceS: number) => void,
): Promise<Ladder> {
  const steps: Step[] = [];
  let problem = problemOf(data, outlier, firstS);
  let [boxes, trusted] = [firstBoxes(problem, isAtPeak), undefined as Step | undefined];
  for (;;) {
    const step = await stepOf(problem, boxes, steps, run);
    const rungs = [...steps, step].map(({ rung }) => rung);
    if (hasLost(step.rung, steps)) return { rungs, last: steps.at(-1)!, trusted: trusted! };
    steps.push(step);
    if (!trusted || !standsOut(trusted.rung) || !hasSlipped(trusted.strength, step.strength)) trusted = step;
    onRung(problem.coherenceS);
    if (problem.coherenceS >= topS) return { rungs, last: step, trusted };
    [problem, boxes] = rungAbove(problem, step, topS);
  }
}
