/** What timing a sample of a search needs. */
import type { Engine, Units } from "@skyhough/hough";
import type { BandData } from "@skyhough/method";
import type { PowerMap } from "@skyhough/peakmap";
import { bandOptions, lazySeries, loadingOf, type Setup } from "@skyhough/pipeline";
import { emptySeries, type SftLayout } from "@skyhough/sft";
import ndarray from "ndarray";
import seedrandom from "seedrandom";

const SAMPLED_SFTS = 1500;
export const ALL_BINS = { first: 0, end: Infinity };

/** Of the whole process, and by the clock. */
export async function usage(run: () => unknown): Promise<[coreS: number, wallS: number]> {
  const [cpu, startedMs] = [process.cpuUsage(), performance.now()];
  await run();
  const { user, system } = process.cpuUsage(cpu);
  return [(user + system) / 1e6, (performance.now() - startedMs) / 1000];
}

/** This thread's time. The clock overstates it on a busy machine, and the process's time while the compiler runs. */
export const seconds = async (run: () => unknown): Promise<number> => Math.min(...(await usage(run)));

/** A thread mostly waits for a GPU, so only the clock tells that one's time. */
export const timerFor = ({ isGpu }: Pick<Engine, "isGpu">): typeof seconds =>
  isGpu ? async (run) => (await usage(run))[1] : seconds;

/** A power map of noise with the search's rows, repeated from a few SFTs, and the time that normalising all would take. */
export async function noisePower(setup: Setup, units: Units): Promise<BandData & { prepareS: number }> {
  const [{ layouts, settings }, random] = [setup, seedrandom.alea("estimate")];
  const [layout, rows] = [
    layouts.reduce((a, b) => (b.startGps.length > a.startGps.length ? b : a)),
    setup.rows.sft.length,
  ];
  const every = Math.ceil(layout.startGps.length / SAMPLED_SFTS);
  const sample = { ...layout, bins: ALL_BINS, startGps: layout.startGps.filter((_, sft) => sft % every === 0) };
  const tracks = bandOptions({ ...setup, layouts: [sample] }, units.bank);
  const { normalise, options, loadedBins } = loadingOf([sample], tracks, { ...settings, lines: [] });
  const noise = (own: SftLayout) => {
    const series = emptySeries({ ...own, bins: loadedBins });
    // A sum of two uniform values is near enough to Gaussian for timing.
    series.data.data.set(series.data.data.map(() => random() + random() - 1));
    return series;
  };
  const series = noise(sample);
  const few = normalise([series], options).power;
  const prepareS =
    ((await quickestSeconds(() => normalise([series], { ...options, rows: few.rows }))) * rows) /
    series.startGps.length;
  const repeated = ({ data, shape }: PowerMap["power"]) => {
    const values = new Float32Array(rows * shape[1]!);
    for (let at = 0; at < values.length; at += data.length) values.set(data.subarray(0, values.length - at), at);
    return ndarray(values, [rows, shape[1]!]);
  };
  const sfts = () => setup.layouts.map(noise);
  return {
    power: {
      ...few,
      rows: setup.rows,
      power: repeated(few.power),
      between: few.between.map(repeated),
      noisePerHz: new Float64Array(rows).fill(1),
      gains: undefined,
      peaks: new Float64Array(rows),
      estimates: setup.layouts.map(() => few.estimates[0]!),
    },
    sfts,
    series: lazySeries(sfts, { ...options, rows: setup.rows }, loadedBins),
    prepareS,
  };
}

/** The quickest of three runs. The first also pays for compilation, and any may be interrupted. */
export async function quickestSeconds(run: () => unknown): Promise<number> {
  return Math.min(await seconds(run), await seconds(run), await seconds(run));
}
