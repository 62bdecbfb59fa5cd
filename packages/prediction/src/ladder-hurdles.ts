/** The network statistic's hurdles: the first stage's cut, the cut after each rung, and the threshold on the last. */
import { DRIFT_STEP_BINS, type Units } from "@skyhough/hough";
import { LEAST_PLACES, LEAST_SURVIVORS, passesOf, rungHops } from "@skyhough/ladder";
import type { Segments } from "@skyhough/method";
import { hopOf } from "@skyhough/network";
import { templateThreshold } from "@skyhough/postprocess";
import type { Trials } from "@skyhough/results";
import { type Bank, fastestDriftHzPerS } from "@skyhough/template-bank";
import { cellsOf, perHzOf, typicalStar } from "./cells.js";
import type { Draws } from "./draws.js";
import type { Exposure } from "./exposure.js";
import { type Hurdle, meanSkewness, skewed } from "./hurdles.js";
import { nearestIn } from "./nearest.js";
import { highestOf, levelOf, noisePeaks, onward, refined } from "./noise-climb.js";

/** What the engine's fold and a patch's one antenna pattern lose, and what the ladder's nearest cell does. */
const ROUNDING = { engine: 0.07, ladder: 0.02 };

/** A drift of d bins that is not followed loses π² d²/180. */
function driftMismatch(bank: Bank, { coherenceS, blockS }: Segments): number {
  const most = fastestDriftHzPerS(typicalStar(bank));
  const inSegment = Math.min(DRIFT_STEP_BINS ** 2 / 12, (most * coherenceS ** 2) ** 2 / 2);
  return (Math.PI ** 2 / 180) * (inSegment + (most * blockS ** 2) ** 2 / 2);
}

/** @param threshold On the last rung, from the skewness there and the highest maxima of its noise. */
export function ladderHurdles(
  { bank, count, ladder }: Units,
  segments: Segments,
  { dimensions, ladder: climb }: Pick<Trials, "dimensions" | "ladder">,
  threshold: (skewness: number, maxima: readonly number[]) => number,
  exposure: Exposure,
  draws: Draws,
): Hurdle[] {
  const [firstHop, lastHop] = [hopOf(segments, segments.coherenceS), hopOf(segments, segments.lastCoherenceS)];
  const [hops, passes] = [rungHops(firstHop, lastHop), passesOf(firstHop, lastHop)];
  const responses = hops.map((hop) => exposure.network(2 * hop * segments.blockS));
  const climbed = ladder!.climbing * ladder!.templates;
  const leastShare = Math.min(1, Math.max(LEAST_SURVIVORS, LEAST_PLACES * count) / climbed);
  const shares = hops.slice(1).map((hop) => Math.max(leastShare, passes.find((pass) => pass.hop === hop)!.share));
  const first = templateThreshold(Math.min(0.5, ladder!.climbing), { skewness: 0 });
  const peaks = noisePeaks(first, shares, (rung) => dimensions + (rung > 0 ? climb!.freed : 0), draws);
  const cuts = shares.map((share, rung) => levelOf(peaks[rung]!, share / (shares[rung - 1] ?? 1)));
  const maxima = highestOf(peaks.at(-1)!, (shares.at(-1) ?? 1) * climbed);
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
    levelOf(peaks[0]!, Math.max(leastShare, passes[1]!.share)),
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
    const level =
      rung < cuts.length
        ? skewed(cuts[rung]!, skewness)
        : threshold(
            skewness,
            maxima.map((deviate) => skewed(deviate, skewness)),
          );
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
