/** Joint draws of all parameters, from the last chain. */
import type { OrientedStar } from "@skyhough/signal";
import { type Amplitude, amplitudeSampler, PSI_PERIOD_RAD } from "./amplitude.js";
import { nearest } from "./angles.js";
import type { Chain } from "./chain.js";
import { moved, withEpoch } from "./coordinates.js";
import type { Run } from "./fit.js";

const MAX_SAMPLES = 1000;

/**
 * Points from all along the chain, each with amplitudes that are drawn given its phase. Angles lie around the best fit's,
 * as in the intervals.
 *
 * @param marginal Draws of the amplitudes alone.
 */
export async function jointSamples(
  { posterior, points }: Chain,
  marginal: readonly Amplitude[],
  best: Pick<OrientedStar, "epochGps" | "psiRad">,
  { random, pause }: Run,
): Promise<OrientedStar[]> {
  const count = Math.min(MAX_SAMPLES, points.length);
  const amplitudeGiven = amplitudeSampler(posterior, marginal, best.psiRad, random);
  const samples: OrientedStar[] = [];
  for (let i = 0; i < count; i++) {
    // A fixed stride could stay with one walker.
    const [first, end] = [i, i + 1].map((each) => Math.floor((each * points.length) / count)) as [number, number];
    const terms = posterior.termsAt(points[first + Math.floor(random() * (end - first))]!);
    const [star, amplitude] = [withEpoch(moved(posterior.star, terms), best.epochGps), amplitudeGiven(terms)];
    samples.push({
      ...star,
      raRad: nearest(star.raRad, posterior.star.raRad, 2 * Math.PI),
      ...(star.asiniS > 0 && { argpRad: nearest(star.argpRad!, posterior.star.argpRad!, 2 * Math.PI) }),
      ...amplitude,
      psiRad: nearest(amplitude.psiRad, best.psiRad, PSI_PERIOD_RAD),
    });
    await pause();
  }
  return samples.filter(({ decRad }) => Number.isFinite(decRad));
}
