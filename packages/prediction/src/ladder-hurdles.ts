/** The network statistic's hurdles: the first stage's cut, the cut after each rung, and the threshold on the last. */
import { DRIFT_STEP_BINS, type Units } from "@skyhough/hough";
import { LEAST_PLACES, passesOf, rungHops } from "@skyhough/ladder";
import type { Segments } from "@skyhough/method";
import { hopOf } from "@skyhough/network";
import { templateThreshold } from "@skyhough/postprocess";
import type { Trials } from "@skyhough/results";
import { type Bank, fastestDriftHzPerS } from "@skyhough/template-bank";
import { cellsOf, perHzOf, typicalStar } from "./cells.js";
import { type Draws, SAMPLES } from "./draws.js";
import type { Exposure } from "./exposure.js";
import { type Hurdle, meanSkewness, skewed } from "./hurdles.js";
import { nearestIn } from "./nearest.js";

/** The noise of one track in segments of T and of 2T correlates by this, and its slopes by the second. */
const CORRELATION = { value: 0.85, slope: 0.62 };
/** What the engine's fold and a patch's one antenna pattern lose, and what the ladder's nearest cell does. */
const ROUNDING = { engine: 0.07, ladder: 0.02 };

/** A drift of d bins that is not followed loses π² d²/180. */
function driftMismatch(bank: Bank, { coherenceS, blockS }: Segments): number {
  const most = fastestDriftHzPerS(typicalStar(bank));
  const inSegment = Math.min(DRIFT_STEP_BINS ** 2 / 12, (most * coherenceS ** 2) ** 2 / 2);
  return (Math.PI ** 2 / 180) * (inSegment + (most * blockS ** 2) ** 2 / 2);
}

/** What going to the peak adds to a deviate. */
const refined = (deviate: number, chiSquared: number): number => deviate + chiSquared / (2 * Math.max(3, deviate));

/** The noise on the next rung. */
const onward = (deviate: number, fresh: number): number =>
  CORRELATION.value * deviate + Math.sqrt(1 - CORRELATION.value ** 2) * fresh;

/**
 * The deviate at which each rung cuts, from candidates of noise that climb.
 * @param shares Of the candidates that are left after each rung.
 */
function cutsOf(first: number, shares: readonly number[], dimensions: number, draws: Draws): number[] {
  // Above a high level, a Gaussian's tail is exponential in half the square.
  let climbers: Float64Array = draws
    .uniform("candidate")
    .map((value) => Math.sqrt(Math.max(0, first) ** 2 - 2 * Math.log(1 - value)));
  return shares.map((share, rung) => {
    const [fresh, slopes] = [
      draws.normal(`candidate ${rung}`),
      draws.chiSquared(`candidate's slopes ${rung}`, dimensions),
    ];
    const peaks = climbers
      .map((deviate, i) =>
        rung === 0
          ? refined(deviate, slopes[i]!)
          : refined(onward(deviate, fresh[i]!), (1 - CORRELATION.slope ** 2) * slopes[i]!),
      )
      .sort();
    const kept = Math.ceil((SAMPLES * share) / (shares[rung - 1] ?? 1));
    climbers = peaks.map((_, i) => peaks[SAMPLES - 1 - (i % kept)]!);
    return peaks[SAMPLES - kept]!;
  });
}

/** @param threshold On the last rung, from the skewness there. */
export function ladderHurdles(
  { bank, count, ladder }: Units,
  segments: Segments,
  { dimensions }: Pick<Trials, "dimensions">,
  threshold: (skewness: number) => number,
  exposure: Exposure,
  draws: Draws,
): Hurdle[] {
  const [firstHop, lastHop] = [hopOf(segments, segments.coherenceS), hopOf(segments, segments.lastCoherenceS)];
  const [hops, passes] = [rungHops(firstHop, lastHop), passesOf(firstHop, lastHop)];
  const responses = hops.map((hop) => exposure.network(2 * hop * segments.blockS));
  const leastShare = Math.min(1, (LEAST_PLACES * count) / (ladder!.climbing * ladder!.templates));
  const shares = hops.slice(1).map((hop) => Math.max(leastShare, passes.find((pass) => pass.hop === hop)!.share));
  const first = templateThreshold(Math.min(0.5, ladder!.climbing), { skewness: 0 });
  const cuts = cutsOf(first, shares, dimensions, draws);
  const { effectiveS, meanBeta, sky } = bank.observation.metric!;
  const rounding = ROUNDING.engine + driftMismatch(bank, segments);
  const nearest = nearestIn(
    cellsOf(bank, { perHz: perHzOf(effectiveS), meanBeta, sky }, exposure.skies, rounding),
    Math.max(3, first),
    draws,
  );
  let own = draws.normal("rung 0");
  const atPeak = own;
  const onLattice: Hurdle = {
    level: skewed(first, meanSkewness(responses[0]!)),
    responses: responses[0]!,
    share: (star) => nearest.shares[star]!,
    noise: (star) => nearest.shares[star]! * atPeak[star]! + nearest.noise[star]!,
  };
  // The first pass sees only the slope, and so promises a star on a peak's flank less than it will get.
  const [slopes, afterOne] = [
    draws.chiSquared("slopes", dimensions),
    cutsOf(first, [Math.max(leastShare, passes[1]!.share)], dimensions, draws)[0]!,
  ];
  const byPromise: Hurdle = {
    level: skewed(afterOne, meanSkewness(responses[0]!)),
    responses: responses[0]!,
    share: (star) => nearest.shares[star]! * (1 + nearest.shares[star]! * (1 - nearest.shares[star]!)),
    noise: (star) =>
      refined(first, slopes[star]!) - first + onLattice.noise(star) - nearest.shares[star]! * nearest.noise[star]!,
  };
  const onRungs = responses.map((each, rung): Hurdle => {
    const [skewness, fresh] = [meanSkewness(each), draws.normal(`rung ${rung}`)];
    const level = rung < cuts.length ? skewed(cuts[rung]!, skewness) : threshold(skewness);
    const noise = rung === 0 ? own : own.map((deviate, star) => onward(deviate, fresh[star]!));
    own = noise;
    return {
      level,
      responses: each,
      share: () => (rung < cuts.length ? 1 - ROUNDING.ladder : 1),
      noise: (star) => noise[star]! + slopes[star]! / (2 * Math.max(3, level)),
    };
  });
  return [onLattice, byPromise, ...onRungs];
}
