/** The hurdles of the statistics that sum the SFTs as they are. */
import type { Units } from "@skyhough/hough";
import { medianBias, nonOverlappingRows } from "@skyhough/peakmap";
import { type Setup, usesMedian } from "@skyhough/pipeline";
import { templateThreshold } from "@skyhough/postprocess";
import type { Trials } from "@skyhough/results";
import { binCorrelation, sampledWindow } from "@skyhough/sft";
import { type Bank, chirpLoss, fastestDriftHzPerS } from "@skyhough/template-bank";
import { cellsOf, dopplerMetric, typicalStar } from "./cells.js";
import type { Draws } from "./draws.js";
import type { Exposure } from "./exposure.js";
import { type Hurdle, meanSkewness } from "./hurdles.js";
import { nearestIn } from "./nearest.js";

const WINDOW_STEPS = 32;
const ROUNDINGS = 16;
const SMALL_BINS = 0.1;

/** What a window leaves of a tone's power in the nearest of `columns` to a bin, on average; and the root of the mismatch of a bin's offset. */
function windowResponse(taper: number, columns: number): { share: number; perBin: number } {
  const window = sampledWindow(taper, WINDOW_STEPS);
  const amplitudeAt = (bins: number) =>
    window.reduce(
      (sum, value, i) =>
        sum + (i % WINDOW_STEPS ? 1 : 0.5) * value * Math.cos(2 * Math.PI * bins * (i / WINDOW_STEPS - 0.5)),
      0,
    ) / WINDOW_STEPS;
  const roundings = Array.from({ length: ROUNDINGS }, (_, i) => ((i + 0.5) / ROUNDINGS - 0.5) / columns);
  const shareAt = (bins: number) => roundings.reduce((sum, own) => sum + amplitudeAt(bins + own) ** 2 / ROUNDINGS, 0);
  return { share: shareAt(0), perBin: Math.sqrt(Math.log(shareAt(0) / shareAt(SMALL_BINS))) / SMALL_BINS };
}

/** 1 + 2 Σ c, over the SFTs that overlap one. A track that has moved to the next bin shares less with them. */
function inflationOf({ layouts, rows }: Setup, bank: Bank): number {
  const lags = new Map<number, number>();
  for (const { startGps, coherenceS } of layouts)
    startGps.forEach((gps, sft) => {
      for (let other = sft + 1; startGps[other]! < gps + coherenceS; other++) {
        const lag = Math.round((WINDOW_STEPS * (startGps[other]! - gps)) / coherenceS) / WINDOW_STEPS;
        lags.set(lag, (lags.get(lag) ?? 0) + 1);
      }
    });
  const [{ taper }, { coherenceS }] = [layouts[0]!.window, bank.observation];
  const driftBins = (2 / Math.PI) * fastestDriftHzPerS(typicalStar(bank)) * coherenceS ** 2;
  return [...lags].reduce((sum, [lag, count]) => {
    const moved = Math.min(1, lag * driftBins);
    const shared = (1 - moved) * binCorrelation(taper, lag, 0) ** 2 + moved * binCorrelation(taper, lag, 1) ** 2;
    return sum + (2 * count * shared) / rows.sft.length;
  }, 1);
}

/** The number count's correlation with summed power, which is also the share of a weak star's significance that it has. */
function countEfficiency({ rows, observation, settings: { peakThreshold } }: Setup, inflation: number): number {
  const chance = Math.exp(-peakThreshold);
  const used = nonOverlappingRows(rows, observation.coherenceS).length / rows.sft.length;
  return peakThreshold * Math.sqrt((chance / (1 - chance)) * Math.min(1, used * inflation));
}

/** @param threshold From the statistic's skewness. */
export function powerHurdles(
  setup: Setup,
  { bank, share: shortlisted }: Units,
  { dimensions, refined }: Pick<Trials, "dimensions" | "refined">,
  threshold: (skewness: number) => number,
  exposure: Exposure,
  draws: Draws,
): Hurdle[] {
  const { layouts, settings, rows, observation } = setup;
  const [inflation, window] = [
    inflationOf(setup, bank),
    windowResponse(layouts[0]!.window.taper, settings.frequencyFactor),
  ];
  const responses = exposure.power(inflation);
  const [skewness, level] = [meanSkewness(responses), threshold(meanSkewness(responses))];
  // A median of n bins has the relative variance 1 / (n ln² 2), which each cell's power gains twice.
  const normalised = usesMedian(layouts, settings)
    ? 1 / Math.sqrt(1 + 2 / settings.medianBins / medianBias(settings.medianBins) ** 2)
    : 1;
  const exact = window.share * normalised * (1 - chirpLoss(typicalStar(bank), observation.coherenceS));
  const metric = dopplerMetric(rows.motion, window.perBin * observation.coherenceS);
  const [nearest, atPeak] = [nearestIn(cellsOf(bank, metric, exposure.skies, 0), level, draws), draws.normal("rung 0")];
  const ofCount = draws.normal("count");
  const onLattice = (own: number, efficiency: number): Hurdle => ({
    level: own,
    responses,
    share: (star) => efficiency * exact * nearest.shares[star]!,
    noise: (star) =>
      efficiency * (nearest.shares[star]! * atPeak[star]! + nearest.noise[star]!) +
      Math.sqrt(1 - efficiency ** 2) * ofCount[star]!,
  });
  const cutAt = (share: number, efficiency: number) =>
    share < 0.5 ? [onLattice(templateThreshold(share, { skewness }), efficiency)] : [];
  const efficiency = settings.statistic === "count" ? countEfficiency(setup, inflation) : 1;
  const slopes = draws.chiSquared("slopes", dimensions);
  return [
    ...cutAt(shortlisted, settings.rankBy === "count" ? efficiency : 1),
    ...cutAt(settings.rescoredFraction, efficiency),
    refined
      ? { level, responses, share: () => exact, noise: (star) => atPeak[star]! + slopes[star]! / (2 * level) }
      : onLattice(level, 1),
  ];
}
