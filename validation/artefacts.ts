/** Lines and glitches for tests and benchmarks of the vetoes. They are added to SFTs in place. */
import { addSignals } from "@skyhough/injection";
import { cropSfts, type SftSeries } from "@skyhough/sft";
import type { Source } from "@skyhough/signal";
import { SQRT_SN } from "./fixtures.js";
import { score } from "./power.js";

/** A sinusoid at the detector. Its functions take an SFT's start time. */
export interface Tone {
  readonly frequencyHz: (gps: number) => number;
  /** Over the noise's power in one bin. */
  readonly power: (gps: number) => number;
  /** Its phase. By default that of a tone which has always had the SFT's frequency. */
  readonly cycles?: (gps: number) => number;
}

/** Adds a tone with the leakage of a rectangular window: (e^(2πiδ) − 1)/(2πiδ) at δ bins from it. */
export function addTone({ startGps, coherenceS, bins, data }: SftSeries, tone: Tone): void {
  const count = bins.end - bins.first;
  startGps.forEach((gps, sft) => {
    const amplitude = SQRT_SN * Math.sqrt((tone.power(gps) * coherenceS) / 2);
    if (amplitude === 0) return;
    const frequencyHz = tone.frequencyHz(gps);
    const offset = frequencyHz * coherenceS - bins.first + 1e-9;
    const startRad = tone.cycles ? 2 * Math.PI * tone.cycles(gps) : 2 * Math.PI * frequencyHz * (gps - startGps[0]!);
    const phase = startRad + Math.PI * offset;
    const size = (amplitude * Math.sin(Math.PI * offset)) / Math.PI;
    const [real, imaginary] = [size * Math.cos(phase), size * Math.sin(phase)];
    for (let bin = 0; bin < count; bin++) {
      data.data[2 * (sft * count + bin)]! += real / (offset - bin);
      data.data[2 * (sft * count + bin) + 1]! += imaginary / (offset - bin);
    }
  });
}

export const steadyTone = (frequencyHz: number, power: number): Tone => ({
  frequencyHz: () => frequencyHz,
  power: () => power,
});

/** A tone that is on from `startGps` for `lengthS`. */
export const passingTone = (frequencyHz: number, power: number, startGps: number, lengthS: number): Tone => ({
  frequencyHz: () => frequencyHz,
  power: (gps) => (gps >= startGps && gps < startGps + lengthS ? power : 0),
});

export const copyOf = (set: readonly SftSeries[]): SftSeries[] => set.map((series) => cropSfts(series, series.bins));

/** The source, scaled so that it adds about this significance to the data at its true parameters. */
export function scaledTo(significance: number, source: Source, noise: readonly SftSeries[]): Source {
  const set = withSignals(noise, source);
  const [before, after] = [noise, set].map((each) => score(each, [source])[0]!.significance) as [number, number];
  const scale = Math.sqrt(significance / (after - before));
  return { ...source, aPlus: scale * source.aPlus, aCross: scale * source.aCross };
}

/** A copy of the data with signals in it. */
export function withSignals(noise: readonly SftSeries[], ...sources: Source[]): SftSeries[] {
  const set = copyOf(noise);
  for (const series of set) addSignals(series, sources);
  return set;
}
