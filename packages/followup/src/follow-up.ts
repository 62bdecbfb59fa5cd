import { setImmediate } from "node:timers/promises";
import type { Line } from "@skyhough/peakmap";
import type { FollowUp, ScoredTemplate } from "@skyhough/results";
import type { SftInput } from "@skyhough/sft";
import type { OrientedStar, Template } from "@skyhough/signal";
import seedrandom from "seedrandom";
import { type Amplitude, sampleAmplitudes } from "./amplitude.js";
import { blocksOf, segmentAntennas, segmentSums } from "./blocks.js";
import { type Chain, sample } from "./chain.js";
import { moved, withEpoch } from "./coordinates.js";
import { openSfts } from "./data.js";
import { explanationsOf } from "./explanations.js";
import { dataAround, NO_DATA } from "./f-statistic.js";
import { amplitudeEstimates, phaseIntervals } from "./intervals.js";
import { climbLadder, type Ladder, measuring, problemOf, reachOf, standsOut } from "./ladder.js";
import type { Problem } from "./posterior.js";
import { jointSamples } from "./samples.js";
import { assertSettings, DEFAULT_MAX_STEPS, DEFAULT_SEED, type FollowUpSettings } from "./settings.js";
import { crossedLines } from "./spectrum.js";
import { fStatisticOf, inverses, weightedPower } from "./statistic.js";
import type { TrackData } from "./track-data.js";
import { type Judgement, judge, judgeExplanations, lengthText } from "./verdict.js";

export interface FollowUpOptions extends FollowUpSettings {
  readonly signal?: AbortSignal;
  /** From 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

/** A template. One that has `stages` has climbed a search's ladder, and is followed from the last of them. */
export type Lead = Template & Pick<ScoredTemplate, "stages">;

export interface SampledFollowUp {
  readonly result: FollowUp;
  /** Up to 1000 draws from the posterior, of equal weight. None unless the star is confirmed. */
  readonly samples: readonly OrientedStar[];
}

const NOTABLE_LOST_SHARE = 0.1;
/** A peak this much lower in log-likelihood has 2% of the probability. */
const CLOSE_RIVAL = 4;
const CHECKED_DRAWS = 4;
/** The most that the sampler's log-likelihood may be off the exact one, at a draw. */
const MAX_MODEL_ERROR = 3;
const NO_ESTIMATES = { h0: null, cosIota: null, psiRad: null, intervals: {}, converged: null } as const;

/** A ladder through some data, and its verdict before the last chain. */
interface Trial {
  readonly ladder: Ladder;
  readonly data: TrackData;
  readonly judgement: Judgement;
  /** The unlisted lines that were left out of the data. */
  readonly masked: readonly Required<Line>[];
}

/** What a reader of any result should know. */
function scopeWarnings({ data, masked }: Pick<Trial, "data" | "masked">): string[] {
  const places = masked.map(
    ({ detector, lowHz, highHz }) => `${lowHz.toFixed(4)} to ${highHz.toFixed(4)} Hz in ${detector}`,
  );
  return [
    masked.length > 0 && `The track crosses power that no line list names, which was masked: ${places.join(", ")}.`,
    data.lostShare > NOTABLE_LOST_SHARE &&
      `${Math.round(100 * data.lostShare)}% of the SFTs are left out: they are empty, or the track is on a masked line.`,
    new Set(data.snippets.map(({ series }) => series)).size === 1 &&
      "With one detector, a disturbance that keeps a star's phase and antenna pattern would pass for one.",
  ].filter((warning) => warning !== false);
}

/** Whether the sampler's linear phase holds across the posterior, by the exact sums at a few draws. */
function isLinear({ data, coherenceS }: Problem, { posterior, points }: Chain): boolean {
  const weights = inverses(segmentAntennas(posterior.blocks), posterior.loudness.variance);
  return points.slice(-CHECKED_DRAWS).every((point) => {
    const terms = posterior.termsAt(point);
    const exact = blocksOf(data, moved(posterior.star, terms), coherenceS, data.spanS);
    const exactPower = weightedPower(segmentSums(exact), inverses(segmentAntennas(exact), posterior.loudness.variance));
    return Math.abs(exactPower - weightedPower(segmentSums(posterior.blocks, terms), weights)) < MAX_MODEL_ERROR;
  });
}

/** Why the intervals may not hold. */
function doubtsOf({ trusted, last }: Ladder, problem: Problem, chain: Chain): string[] {
  return [
    trusted !== last &&
      `Beyond ${lengthText(problem.coherenceS)} the fit loses some of the signal, so the parameters are from there.`,
    trusted.rivals.some(({ height }) => height > trusted.posterior.height - CLOSE_RIVAL) &&
      "Another peak fits nearly as well, and the intervals may leave it out.",
    !isLinear(problem, chain) &&
      "The data leaves the orbit or the sky position loose, so the intervals are only rough.",
  ].filter((doubt) => doubt !== false);
}

function estimatesOf(chain: Chain, amplitudes: readonly Amplitude[], epochGps: number) {
  const { posterior, points, converged } = chain;
  const draws = points.map((point) => withEpoch(moved(posterior.star, posterior.termsAt(point)), epochGps));
  const { intervals, ...amplitude } = amplitudeEstimates(amplitudes);
  const onSky = draws.filter(({ decRad }) => Number.isFinite(decRad));
  return { ...amplitude, intervals: { ...phaseIntervals(posterior.star, onSky), ...intervals }, converged };
}

/** As `followUp`, with samples of the posterior beside the result. */
export async function followUpWithSamples(
  sfts: SftInput,
  outlier: Lead,
  options: FollowUpOptions = {},
): Promise<SampledFollowUp> {
  const { seed = DEFAULT_SEED, maxSteps = DEFAULT_MAX_STEPS, signal, onProgress } = options;
  signal?.throwIfAborted();
  const opened = openSfts(sfts);
  assertSettings(opened, options);
  const [data, start] = dataAround(opened, outlier, options);
  const epochGps = outlier.epochGps ?? start.epochGps;
  if (data.snippets.length === 0) {
    const warnings = scopeWarnings({ data, masked: [] });
    const empty = { coherenceS: data.sftS, twoF: 0, twoFByDetector: {}, ladder: [], warnings };
    const judgement: Judgement = { verdict: "inconclusive", reason: `${NO_DATA}.` };
    return { result: { ...judgement, ...withEpoch(start, epochGps), ...NO_ESTIMATES, ...empty }, samples: [] };
  }
  const run = {
    random: seedrandom.alea(`follow-up ${seed}`),
    pause: () => setImmediate().then(() => signal?.throwIfAborted()),
  };
  const reach = reachOf(data, outlier.stages?.at(-1)?.coherenceS, options.maxCoherenceS);
  let longestS = 0;
  const onRung = (coherenceS: number) => {
    longestS = Math.max(longestS, coherenceS);
    onProgress?.((1 + Math.log(longestS / reach.firstS)) / (2 + Math.log(reach.topS / reach.firstS)));
  };
  const tryOn = async (own: TrackData, masked: Trial["masked"]): Promise<Trial> => {
    const ladder = await climbLadder(own, start, reach, run, onRung);
    const explained = ladder.rungs.some(standsOut)
      ? judgeExplanations(await explanationsOf(own, ladder, run))
      : undefined;
    return { ladder, data: own, masked, judgement: judge(ladder, explained) };
  };
  let trial = await tryOn(data, []);
  // A line can hide a star that crosses it. Masking a loud star's own power finds nothing, so only a confirmation counts.
  const crossed = trial.judgement.verdict === "confirmed" ? [] : crossedLines(data, start);
  if (crossed.length > 0) {
    const [clear] = dataAround(opened, outlier, { ...options, lines: [...(options.lines ?? []), ...crossed] });
    const second = clear.snippets.length > 0 && (await tryOn(clear, crossed));
    if (second && second.judgement.verdict === "confirmed") trial = second;
  }
  const { ladder } = trial;
  const { coherenceS } = ladder.trusted.rung;
  const warnings = scopeWarnings(trial);
  let { judgement } = trial;
  const problem = measuring(problemOf(trial.data, start, coherenceS));
  const chain =
    judgement.verdict === "confirmed" && (await sample(problem, ladder.trusted.posterior.star, maxSteps, run));
  if (chain && !chain.converged) {
    const reason = `The chain has not converged in ${maxSteps} steps, so raise --max-steps. ${judgement.reason}`;
    judgement = { verdict: "inconclusive", reason };
  }
  if (chain) warnings.push(...doubtsOf(ladder, problem, chain));
  const { star, blocks } = (chain || ladder.trusted).posterior;
  const { twoF, twoFByDetector } = fStatisticOf(blocks, data.detectors);
  const amplitudes = chain ? await sampleAmplitudes(chain, run) : [];
  const estimates = chain ? estimatesOf(chain, amplitudes, epochGps) : NO_ESTIMATES;
  const samples =
    chain && estimates.converged
      ? await jointSamples(chain, amplitudes, { epochGps, psiRad: estimates.psiRad }, run)
      : [];
  onProgress?.(1);
  const result = {
    ...judgement,
    ...withEpoch(star, epochGps),
    coherenceS,
    twoF,
    twoFByDetector,
    ...estimates,
    ladder: ladder.rungs,
    warnings,
  };
  return { result, samples };
}

/**
 * Follows one outlier up a ladder of longer segments, to a verdict. The result depends on the data, the outlier and the
 * settings alone. It runs on the calling thread, and lets other events in as it goes.
 */
export async function followUp(sfts: SftInput, outlier: Lead, options: FollowUpOptions = {}): Promise<FollowUp> {
  return (await followUpWithSamples(sfts, outlier, options)).result;
}
