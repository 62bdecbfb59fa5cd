/** The amplitude that a search should reach, against frequency. */
import { noiseSpectrum } from "@skyhough/diagnostics";
import { evenly } from "@skyhough/pipeline";
import type { CatalogSeries, SftLayout, SftSeries } from "@skyhough/sft";
import { between, type Range, rangeInBands } from "@skyhough/template-bank";

/** A detector's noise in 1/√Hz: flat, or a function of the frequency. */
export type NoiseLevel = number | ((frequencyHz: number) => number);

export interface PredictedBand {
  /** Its middle. */
  readonly frequencyHz: number;
  readonly predictedDepth: number;
  /** From the harmonic mean of Sₙ over all SFTs, and that over the depth. They are absent where the noise is not known. */
  readonly sqrtSn?: number;
  readonly h0?: number;
}

const MAX_POINTS = 250;
/** A line spoils one of these, and their median stays. */
const PARTS = 5;

/** A detector's noise, from a sample of its SFTs. */
export function measuredNoise(series: CatalogSeries | SftSeries, rangeHz: Range): NoiseLevel {
  const points = PARTS * Math.min(MAX_POINTS, Math.ceil(10 * (rangeHz[1] - rangeHz[0])) + 1);
  const { frequencyHz, sqrtSn } = noiseSpectrum(series, rangeHz, points);
  return (hz) => {
    const nearest = [...frequencyHz.keys()].sort(
      (a, b) => Math.abs(frequencyHz[a]! - hz) - Math.abs(frequencyHz[b]! - hz),
    );
    const levels = nearest.slice(0, PARTS).map((point) => sqrtSn[point] ?? Infinity);
    return levels.sort((a, b) => a - b)[levels.length >> 1] ?? Infinity;
  };
}

export function predictedBands(
  { bands, rangeHz, layouts }: { bands: readonly number[]; rangeHz: Range; layouts: readonly SftLayout[] },
  depthOf: (band: number) => number,
  levels: readonly NoiseLevel[] = [],
): PredictedBand[] {
  const sfts = layouts.reduce((sum, { startGps }) => sum + startGps.length, 0);
  return evenly(bands, MAX_POINTS).map((band) => {
    const [frequencyHz, predictedDepth] = [+between(rangeInBands(rangeHz, band), 0.5).toFixed(6), depthOf(band)];
    const inverses = levels.map(
      (level, i) => layouts[i]!.startGps.length / (typeof level === "number" ? level : level(frequencyHz)) ** 2,
    );
    const sqrtSn = Math.sqrt(sfts / inverses.reduce((sum, inverse) => sum + inverse, 0));
    return {
      frequencyHz,
      predictedDepth,
      ...(sqrtSn > 0 && sqrtSn < Infinity && { sqrtSn, h0: sqrtSn / predictedDepth }),
    };
  });
}
