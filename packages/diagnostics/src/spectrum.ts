/** The noise spectrum that a report shows. */

import { evenly } from "@skyhough/pipeline";
import type { NoiseSpectrum } from "@skyhough/results";
import {
  type BinRange,
  binsOfBand,
  type CatalogSeries,
  cropSfts,
  loadSfts,
  observedSpanGps,
  type SftSeries,
} from "@skyhough/sft";
import type { Range } from "@skyhough/template-bank";

/** Cells to average in all, unless that leaves too few SFTs. */
const MAX_CELLS = 3e5;
const MIN_SFTS = 16;
/** An SFT's weight is taken over at least this many bins, so that one bin has little say in it. */
const LEVEL_BINS = 100;

/** A function that gives |X|² of the chosen SFTs. */
export function powerReader(
  series: CatalogSeries | SftSeries,
  chosen: readonly number[],
): (bins: BinRange) => Float64Array[] {
  const powerOf = ({ data: { data, shape } }: SftSeries, sft: number): Float64Array => {
    const power = new Float64Array(shape[1]!);
    for (let bin = 0, at = 2 * sft * power.length; bin < power.length; bin++, at += 2)
      power[bin] = data[at]! * data[at]! + data[at + 1]! * data[at + 1]!;
    return power;
  };
  if ("data" in series)
    return (bins) => {
      const cropped = cropSfts(series, bins);
      return chosen.map((sft) => powerOf(cropped, sft));
    };
  const startGps = Float64Array.from(chosen, (sft) => series.startGps[sft]!);
  const sample = { ...series, startGps, startNanoseconds: undefined, blocks: chosen.map((sft) => series.blocks[sft]!) };
  return (bins) => {
    const loaded = loadSfts(sample, bins);
    return chosen.map((_, sft) => powerOf(loaded, sft));
  };
}

function meanOf(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i]!;
  return sum / values.length;
}

/** The mean over SFTs, each weighted by the inverse of its own mean, so that a glitch counts for little. */
function weightedMean(powers: readonly Float64Array[]): Float64Array {
  const sums = new Float64Array(powers[0]!.length);
  let total = 0;
  for (const power of powers) {
    const weight = 1 / meanOf(power);
    if (!(weight > 0 && weight < Infinity)) continue;
    for (let bin = 0; bin < sums.length; bin++) sums[bin]! += weight * power[bin]!;
    total += weight;
  }
  return sums.map((sum) => sum / total);
}

/**
 * √Sₙ over a range and a little beyond, at a bounded cost: from an even sample of SFTs, and in wide ranges from groups of bins.
 * @internal
 */
export function noiseSpectrum(series: CatalogSeries | SftSeries, rangeHz: Range, points: number): NoiseSpectrum {
  const { detector, coherenceS } = series;
  const wanted = binsOfBand(rangeHz, coherenceS);
  const first = Math.max(series.bins.first, wanted.first - LEVEL_BINS / 2);
  const end = Math.min(series.bins.end, wanted.end + LEVEL_BINS / 2);
  const chosen = evenly([...series.startGps.keys()], Math.max(MIN_SFTS, Math.floor(MAX_CELLS / (end - first))));
  const read = powerReader(series, chosen);
  const pointBins = Math.ceil((end - first) / points);
  const pieceBins = pointBins * Math.ceil(LEVEL_BINS / pointBins);
  const [frequencyHz, sqrtSn]: [number[], (number | null)[]] = [[], []];
  for (let from = first, to = first; from < end; from = to) {
    to = from + 2 * pieceBins > end ? end : from + pieceBins;
    const power = weightedMean(read({ first: from, end: to }));
    for (let bin = 0; bin < power.length; bin += pointBins) {
      const own = power.subarray(bin, bin + pointBins);
      frequencyHz.push((from + bin + (own.length - 1) / 2) / coherenceS);
      sqrtSn.push(Number(Math.sqrt((2 / coherenceS) * meanOf(own)).toPrecision(4)) || null);
    }
  }
  const [startGps, endGps] = observedSpanGps([series]);
  const counts = { sfts: series.startGps.length, sampledSfts: chosen.length };
  return { detector, coherenceS, startGps, endGps, ...counts, frequencyHz, sqrtSn };
}
