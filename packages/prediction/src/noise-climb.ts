/** How candidates of noise fare on the ladder, as Gaussian deviates. */
import { MAXIMA_USED, templateThreshold } from "@skyhough/postprocess";
import { type Draws, SAMPLES } from "./draws.js";

/** The noise of one track in segments of T and of 2T correlates by this, and its slopes by the second. */
const CORRELATION = { value: 0.85, slope: 0.62 };
/** The share of a normal variable above one deviation. */
const ONE_DEVIATION = 0.1587;

/** What going to the peak adds to a deviate. */
export const refined = (deviate: number, chiSquared: number): number =>
  deviate + chiSquared / (2 * Math.max(3, deviate));

/** The noise on the next rung. */
export const onward = (deviate: number, fresh: number): number =>
  CORRELATION.value * deviate + Math.sqrt(1 - CORRELATION.value ** 2) * fresh;

/**
 * The deviates that candidates of noise reach on each rung, rising.
 * @param shares Of the candidates that go on after each rung but the last.
 * @param dimensionsOn How many parameters a rung refines.
 */
export function noisePeaks(
  first: number,
  shares: readonly number[],
  dimensionsOn: (rung: number) => number,
  draws: Draws,
): Float64Array[] {
  // Above a high level, a Gaussian's tail is exponential in half the square.
  let climbers: Float64Array = draws
    .uniform("candidate")
    .map((value) => Math.sqrt(Math.max(0, first) ** 2 - 2 * Math.log(1 - value)));
  return [...shares, 1].map((share, rung) => {
    const [fresh, slopes] = [
      draws.normal(`candidate ${rung}`),
      draws.chiSquared(`candidate's slopes ${rung}`, dimensionsOn(rung)),
    ];
    const peaks = climbers
      .map((deviate, i) =>
        rung === 0
          ? refined(deviate, slopes[i]!)
          : refined(onward(deviate, fresh[i]!), (1 - CORRELATION.slope ** 2) * slopes[i]!),
      )
      .sort();
    const kept = Math.ceil(SAMPLES * Math.min(1, share / (shares[rung - 1] ?? 1)));
    climbers = peaks.map((_, i) => peaks[SAMPLES - 1 - (i % kept)]!);
    return peaks;
  });
}

/** The deviate that this share of some peaks passes. */
export const levelOf = (peaks: Float64Array, share: number): number =>
  peaks[SAMPLES - Math.ceil(SAMPLES * Math.min(1, share))]!;

/** The median highest few of `count` values like these, which are nearly normal. The kth has about k − 1/3 above it. */
export function highestOf(peaks: Float64Array, count: number): number[] {
  const [median, width] = [levelOf(peaks, 0.5), levelOf(peaks, ONE_DEVIATION) - levelOf(peaks, 0.5)];
  return Array.from(
    { length: MAXIMA_USED },
    (_, k) => median + width * templateThreshold(Math.min(0.5, (k + 2 / 3) / count), { skewness: 0 }),
  );
}
