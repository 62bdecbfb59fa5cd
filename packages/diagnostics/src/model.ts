/** What the noise model made of one band. */
import type { PowerMap } from "@skyhough/peakmap";
import { evenly } from "@skyhough/pipeline";
import type { ModelledNoise } from "@skyhough/results";
import type { CatalogSeries, SftSeries } from "@skyhough/sft";
import { bandEdgesHz } from "@skyhough/template-bank";
import { powerReader } from "./spectrum.js";

/** The data's mean then scatters by 2% in amplitude. */
const SAMPLED_SFTS = 600;

/** A cell's normalised power is its power over the model, which gives the model back. SFTs are weighted by 1/Sₙ in both means. */
export function modelledNoise(
  set: readonly (CatalogSeries | SftSeries)[],
  { bins: loaded, rows, power, noisePerHz, coherenceS }: PowerMap,
  band: number,
): ModelledNoise[] {
  const [low, high] = bandEdgesHz(band).map((hz) => Math.round(hz * coherenceS)) as [number, number];
  const bins = { first: Math.max(loaded.first, low), end: Math.min(loaded.end, high + 1) };
  if (bins.end <= bins.first) return [];
  const frequencyHz = Array.from({ length: bins.end - bins.first }, (_, bin) => (bins.first + bin) / coherenceS);
  return set.flatMap((series, i) => {
    const usable = [...rows.series.keys()].filter((row) => rows.series[row] === i && noisePerHz[row]! < Infinity);
    const chosen = evenly(usable, SAMPLED_SFTS);
    if (chosen.length === 0) return [];
    const powers = powerReader(
      series,
      chosen.map((row) => rows.sft[row]!),
    )(bins);
    const meanOf = (valueAt: (sft: number, bin: number) => number) =>
      frequencyHz.map((_, bin) => {
        let [sum, total] = [0, 0];
        for (let sft = 0; sft < chosen.length; sft++) {
          const value = valueAt(sft, bin);
          if (!Number.isFinite(value)) continue;
          sum += value / noisePerHz[chosen[sft]!]!;
          total += 1 / noisePerHz[chosen[sft]!]!;
        }
        return Number(Math.sqrt(((2 / coherenceS) * sum) / total).toPrecision(4)) || null;
      });
    return {
      ...{ band, detector: series.detector, frequencyHz },
      sqrtSn: meanOf((sft, bin) => powers[sft]![bin]!),
      modelSqrtSn: meanOf((sft, bin) => powers[sft]![bin]! / power.get(chosen[sft]!, bins.first - loaded.first + bin)),
    };
  });
}
