/** One detector's SFTs, weighted by 1/Sₙ(t, f) and without their glitches and lines. */
import type { BinRange, SftSeries } from "@skyhough/sft";
import { fitClips, glitchLimits } from "./glitches.js";
import type { BandNoise } from "./series-noise.js";
import { projectOut, toneShapes } from "./tones.js";

export interface Cleaner {
  /** The Sₙ that each SFT is believed to have over the band. It is infinite for an unusable SFT. */
  readonly noisePerHz: Float64Array;
  /** A usable SFT's bins, and the gains that they have had beside the SFT's weight. Both are valid until the next call. */
  clean(sft: number): { readonly values: Float64Array; readonly gains: Float64Array };
}

/** @param bins Within those of the series and of the noise. */
export function cleaner(
  { data, bins: held, coherenceS }: SftSeries,
  noise: BandNoise["detectors"][number],
  noiseBins: BinRange,
  bins: BinRange,
): Cleaner {
  const [count, noiseCount] = [bins.end - bins.first, noiseBins.end - noiseBins.first];
  const [spectrum, modelGains] = [new Float64Array(noiseCount), new Float64Array(noiseCount)];
  const own = spectrum.subarray(bins.first - noiseBins.first);
  const [powers, gains, values] = [new Float64Array(count), new Float64Array(count), new Float64Array(2 * count)];
  const startOf = (sft: number) => 2 * (sft * data.shape[1]! + bins.first - held.first);
  /** Writes each cell's power over its noise, and gives the largest. */
  const measure = (sft: number): number => {
    noise.spectrumInto(sft, spectrum, modelGains);
    let peak = 0;
    for (let i = 0, at = startOf(sft); i < count; i++, at += 2) {
      const real = data.data[at]!;
      const imaginary = data.data[at + 1]!;
      powers[i] = (2 * (real * real + imaginary * imaginary)) / (coherenceS * own[i]!);
      if (powers[i]! > peak) peak = powers[i]!;
    }
    return peak;
  };
  const levels = noise.bandNoisePerHz;
  const peaks = levels.map((level, sft) => (level < Infinity ? measure(sft) : 0));
  const { clip, leastNoise } = glitchLimits(
    peaks.filter((_, sft) => levels[sft]! < Infinity),
    levels.filter(Number.isFinite),
  );
  const clips = fitClips(peaks).map((own) => Math.min(clip, own));
  const [weights, fresh] = [new Float64Array(count), new Float64Array(count)];
  let shapes: Float64Array[] = [];
  return {
    noisePerHz: levels.map((level) => Math.max(level, leastNoise || 0)),
    clean(sft) {
      measure(sft);
      // The noise's shape seldom changes from one SFT to the next, but for rounding.
      let isSame = true;
      for (let i = 0; i < count; i++) {
        fresh[i] = levels[sft]! / own[i]!;
        isSame &&= Math.abs(fresh[i]! - weights[i]!) <= 1e-9 * fresh[i]!;
      }
      if (!isSame) {
        weights.set(fresh);
        shapes = toneShapes(modelGains, noise.taper, bins.first - noiseBins.first, weights);
      }
      for (let i = 0, at = startOf(sft); i < count; i++, at += 2) {
        // A glitch is its own cell's noise. A cell that is not finite counts for nothing.
        const share = powers[i]! <= clips[sft]! ? 1 : 1 / powers[i]! || 0;
        gains[i] = share * weights[i]!;
        values[2 * i] = share && share * data.data[at]!;
        values[2 * i + 1] = share && share * data.data[at + 1]!;
      }
      for (const part of [0, 1]) projectOut(shapes, weights, values, part, 2);
      // Taking out a tone leaves its wing in a glitch's emptied cell, so that cell's own gain applies.
      for (let i = 0; i < values.length; i++) values[i]! *= gains[i >> 1]!;
      for (const shape of shapes) for (let i = 0; i < count; i++) gains[i]! -= (weights[i]! * shape[i]!) ** 2;
      return { values, gains };
    },
  };
}
