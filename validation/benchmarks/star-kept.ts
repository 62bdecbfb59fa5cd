// What the noise model leaves of a star, against its significance with the true noise known.
// Usage: tsx validation/benchmarks/star-kept.ts MODE COUNT [SEED] [EVERY] [KIND,…] [SIGNIFICANCE,…]
//   kept, single, deep  COUNT stars of each kind and strength in Gaussian noise: by default, in H1 alone, with the deep preset
//   crossing            COUNT stars of 12σ whose tracks cross a loud bump or line
//   depth               COUNT bands of weak stars and of noise templates, under both noise models
// The data has every EVERY-th of O1's half-overlapped SFTs. The model was chosen on seeds under 1000.
import { antennaPower, detectorMotion, lineOfSight } from "@skyhough/ephemeris";
import { scoreTemplates } from "@skyhough/hough";
import { addSignals } from "@skyhough/injection";
import type { SearchOptions } from "@skyhough/search";
import { emptySeries, type SftSeries, type SftWindow } from "@skyhough/sft";
import { frequencyTrack, type Source, type Template } from "@skyhough/signal";
import { NO_ORBIT, type OrbitRegion, type Range, type Region } from "@skyhough/template-bank";
import seedrandom from "seedrandom";
import { copyOf } from "../artefacts.js";
import { binsApart, meanAndDeviation, REGIONS, randomTemplate, SQRT_SN, sourceOf } from "../fixtures.js";
import { score, search } from "../power.js";
import {
  addFeature,
  excessOf,
  type Feature,
  isCandidate,
  logBetween,
  nearEclipticPole,
  o1Noise,
  oneOf,
  placed,
  type Random,
  SHAPES,
} from "../rough-noise.js";
import { boxOf } from "../star-boxes.js";

interface Kind {
  readonly orbit?: OrbitRegion;
  /** At 30 to 50 Hz, within 20° of an ecliptic pole, and with hardly any spin-down. Others are at 50 to 250 Hz, anywhere. */
  readonly isSlow?: boolean;
}

const KINDS: Record<string, Kind> = {
  ...Object.fromEntries(Object.entries(REGIONS).map(([name, orbit]) => [name, { orbit }])),
  isolated: {},
  "slow-isolated": { isSlow: true },
  "slow-BS4": { orbit: REGIONS.BS4, isSlow: true },
};
const [mode = "kept", count = "10", seed = "1001", every = "4", kindNames, strengths = "12,30,100"] =
  process.argv.slice(2);
const kinds = kindNames?.split(",") ?? Object.keys(KINDS);
const MIDDLE_GPS = 1131662821;
const NOISE_POWER = 450 * SQRT_SN ** 2;

function bandFor({ isSlow }: Kind, random: Random): Range {
  const lowHz = Math.floor(logBetween(isSlow ? [300, 500] : [500, 2500], random)) / 10;
  return [lowHz, lowHz + 0.1];
}

const noiseIn = ([lowHz]: Range, random: Random, more?: { every?: number; window?: SftWindow }) =>
  o1Noise({ lowHz, seed: random(), every: Number(every), ...more });

function starIn(bandHz: Range, { orbit, isSlow }: Kind, random: Random): Source {
  const drawn = randomTemplate(random, bandHz, orbit ?? REGIONS.BS2);
  const motion = orbit
    ? { tascGps: MIDDLE_GPS + (random() - 0.5) * drawn.periodS }
    : { ...NO_ORBIT, fdotHzPerS: -logBetween(isSlow ? [1e-14, 1e-12] : [1e-12, 1e-9], random) };
  const template = { ...drawn, ...motion, ...(isSlow && nearEclipticPole(Math.PI / 9, random)) };
  return { ...sourceOf(template, SQRT_SN, 2 * random() - 1), psiRad: Math.PI * random() };
}

/** A track's cell in one SFT. */
interface Cell {
  readonly series: number;
  readonly sft: number;
  readonly gps: number;
  /** Not rounded. */
  readonly bin: number;
  readonly weight: number;
}

function cellsOf(star: Template, set: readonly SftSeries[]): Cell[] {
  return set.flatMap(({ detector, startGps }, series) => {
    const motion = detectorMotion(
      detector,
      startGps.map((gps) => gps + 450),
    );
    const [weights, track] = [antennaPower(motion, star), frequencyTrack(star, lineOfSight(motion, star))];
    return Array.from(startGps, (gps, sft) => ({ series, sft, gps, bin: 900 * track[sft]!, weight: weights[sft]! }));
  });
}

/** Over the true noise: in the nearest bin, or for the deep preset at the nearest quarter of a bin, from 16 bins. */
function powerIn(set: readonly SftSeries[], { series, sft, bin }: Cell): number {
  const { bins, data } = set[series]!;
  const at = mode === "deep" ? Math.round(4 * bin) / 4 : Math.round(bin);
  const [first, last] = Number.isInteger(at) ? [at, at] : [Math.ceil(at) - 8, Math.floor(at) + 8];
  let [real, imaginary, squares] = [0, 0, 0];
  for (let other = first; other <= last; other++) {
    const tap = first === last ? 1 : 1 / (other - at);
    real += tap * data.get(sft, other - bins.first, 0);
    imaginary += tap * data.get(sft, other - bins.first, 1);
    squares += tap * tap;
  }
  return (real * real + imaginary * imaginary) / squares / NOISE_POWER;
}

const sumOf = <T>(list: readonly T[], term: (each: T) => number) => list.reduce((sum, each) => sum + term(each), 0);
const meanOf = (values: readonly number[]) => sumOf(values, (value) => value) / values.length;
const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

/** Of Σ w ρ in noise. Half-overlapped cells that are g whole bins apart have the correlation (sin(πg/2)/πg)². */
function varianceOf(cells: readonly Cell[]): number {
  return cells.reduce((sum, { gps, bin, weight }, i) => {
    const before = cells[i - 1];
    if (before?.gps !== gps - 450) return sum + weight ** 2;
    const rad = Math.PI * (Math.round(bin) - Math.round(before.bin)) + 1e-9;
    return sum + weight ** 2 + 2 * weight * before.weight * (Math.sin(rad / 2) / rad) ** 2;
  }, 0);
}

/** @param noise 1 for data with noise, and 0 for a signal alone. */
const knownSignificance = (cells: readonly Cell[], set: readonly SftSeries[], noise = 1): number =>
  sumOf(cells, (cell) => cell.weight * (powerIn(set, cell) - noise)) / Math.sqrt(varianceOf(cells));

/** A function that adds the star to data in place, at a strength that gives this significance on average. */
function adderOf(star: Source, significance: number, cells: readonly Cell[], like: readonly SftSeries[]) {
  const alone = like.map((series) => emptySeries(series));
  for (const series of alone) addSignals(series, [star]);
  const scale = Math.sqrt(significance / knownSignificance(cells, alone, 0));
  return (set: SftSeries[]) => {
    set.forEach(({ data: { data } }, series) => {
      const signal = alone[series]!.data.data;
      for (let at = 0; at < data.length; at++) data[at]! += scale * signal[at]!;
    });
    return set;
  };
}

/** A search's outliers, and the significance that its map gives the star's true track. */
async function searched(set: SftSeries[], star: Source, region: Region, options: SearchOptions) {
  let significance = 0;
  const onMap: SearchOptions["onMap"] = ({ map }) => {
    significance = scoreTemplates(map, [star])[0]!.significance;
  };
  const { outliers } = await search(set, region, { threads: 1, onMap, ...options });
  return { outliers, significance };
}

async function keptOf(name: string, index: number) {
  const [kind, random] = [KINDS[name]!, seedrandom(`kept ${seed} ${name} ${index}`)];
  const bandHz = bandFor(kind, random);
  const [noise, star] = [noiseIn(bandHz, random).slice(0, mode === "single" ? 1 : 2), starIn(bandHz, kind, random)];
  const [cells, region] = [cellsOf(star, noise), boxOf(star, noise, bandHz, kind.orbit)];
  const options = { toplist: 5, outliers: 1, sweeps: 1, preset: mode === "deep" ? "deep" : "standard" } as const;
  const results = [];
  for (const strength of strengths.split(",").map(Number)) {
    const set = adderOf(star, strength, cells, noise)(copyOf(noise));
    const { outliers, significance } = await searched(set, star, region, options);
    const [kept, vetoes] = [significance / knownSignificance(cells, set), outliers[0]!.vetoes!];
    if (kept < 0.95 || !isCandidate(outliers[0]!))
      console.error(`${name} ${index} at ${strength}σ keeps ${percent(kept)} [${vetoes}]`, JSON.stringify(star));
    results.push({ kept, isLost: !isCandidate(outliers[0]!) });
  }
  return results;
}

async function keptTable(): Promise<void> {
  console.log(`| Stars | ${strengths.split(",").join("σ | ")}σ | No candidate |`);
  const all: Awaited<ReturnType<typeof keptOf>>[] = [];
  const printRow = (name: string, stars: typeof all) => {
    const columns = stars[0]!.map((_, column) => stars.map((star) => star[column]!));
    const shares = columns.map((column) => column.map(({ kept }) => kept));
    const texts = shares.map((kept) => `${percent(meanOf(kept))}, ${percent(Math.min(...kept))}`);
    const lost = columns.map((column) => column.filter(({ isLost }) => isLost).length);
    console.log(`| ${name} | ${texts.join(" | ")} | ${lost.join(", ")} of ${stars.length} |`);
  };
  for (const name of kinds) {
    for (let index = 0; index < Number(count); index++) all.push(await keptOf(name, index));
    printRow(name, all.slice(-Number(count)));
  }
  printRow("All", all);
}

/** A loud bump or line at a point of the track, which raises the noise by half or more for 2% to 25% of the track's weight. */
function crossedBy(
  cells: readonly Cell[],
  random: Random,
): { text: string; features: Feature[]; on: number; most: number } {
  const shapeOf = oneOf([SHAPES.bump, SHAPES.bump, SHAPES.line, SHAPES.shoulders, SHAPES.swing, SHAPES.wander], random);
  for (let tries = 0; ; tries++) {
    const shape = (tries < 50 ? shapeOf : SHAPES.line)(oneOf(cells, random).bin / 900, 0.5 + 0.5 * random(), random);
    const { text, features } = placed(shape, 2, random);
    const meanOver = (term: (excess: number) => number) =>
      sumOf(
        cells,
        ({ series, gps, bin, weight }) => weight ** 2 * term(excessOf(features[series]!, gps, Math.round(bin), 900)),
      ) / sumOf(cells, ({ weight }) => weight ** 2);
    const on = meanOver((excess) => Number(excess >= 0.5));
    if (on > 0.02 && on < 0.25)
      return { text, features, on, most: Math.sqrt(meanOver((excess) => (1 + excess) ** -2)) };
  }
}

async function crossingOf(index: number) {
  const [name, random] = [kinds[index % kinds.length]!, seedrandom(`crossing ${seed} ${index}`)];
  const [kind, bandHz] = [KINDS[name]!, bandFor(KINDS[name]!, random)];
  const [noise, star] = [noiseIn(bandHz, random), starIn(bandHz, kind, random)];
  const cells = cellsOf(star, noise);
  const [addStar, { text, features, on, most }] = [adderOf(star, 12, cells, noise), crossedBy(cells, random)];
  const clean = knownSignificance(cells, addStar(copyOf(noise)));
  noise.forEach((series, i) => {
    addFeature(series, features[i]!, random);
  });
  const region = { ...boxOf(star, noise, bandHz, kind.orbit), frequencyHz: bandHz };
  const { outliers, significance } = await searched(addStar(noise), star, region, { toplist: 100, outliers: 5 });
  const candidates = outliers.filter(isCandidate);
  const isAlone = candidates.length === 1 && binsApart(candidates[0]!, star, noise[0]!) < 2;
  const kept = significance / clean;
  const found = isAlone
    ? "alone"
    : `NOT ALONE: ${outliers.map((each) => `${each.significance.toFixed(1)} [${each.vetoes}]`)}`;
  console.log(`${index} ${name}: on ${percent(on)}, most ${percent(most)}, kept ${percent(kept)}, ${found} | ${text}`);
  return { on, most, kept, isAlone };
}

async function crossings(): Promise<void> {
  const cases: Awaited<ReturnType<typeof crossingOf>>[] = [];
  for (let index = 0; index < Number(count); index++) cases.push(await crossingOf(index));
  for (const key of ["on", "most", "kept"] as const) {
    const values = cases.map((each) => each[key]);
    console.log(
      `${key}: ${percent(meanOf(values))}, from ${percent(Math.min(...values))} to ${percent(Math.max(...values))}`,
    );
  }
  console.log(`Keep 85%: ${cases.filter(({ kept }) => kept >= 0.85).length} of ${cases.length}`);
  console.log(`The only candidate: ${cases.filter(({ isAlone }) => isAlone).length}`);
}

/** Five stars of 7σ share each band, one of each kind that is not slow. */
function depthRow(name: string, data: { every: number; window?: SftWindow }): void {
  const models = (["pooled", "median"] as const).map((noiseModel) => ({
    noiseModel,
    stars: [] as number[],
    noise: [] as number[],
  }));
  for (let band = 0; band < Number(count); band++) {
    const random = seedrandom(`depth ${seed} ${name} ${band}`);
    const bandHz = bandFor({}, random);
    const set = noiseIn(bandHz, random, data);
    const stars = Object.values(KINDS).flatMap((kind) => (kind.isSlow ? [] : starIn(bandHz, kind, random)));
    const templates = Array.from({ length: 200 }, () => randomTemplate(random, bandHz, REGIONS.BS2));
    const scored = (each: Template[], noiseModel: "pooled" | "median") =>
      score(set, each, { noiseModel }).map(({ significance }) => significance);
    for (const model of models) model.noise.push(...scored(templates, model.noiseModel));
    for (const star of stars) adderOf(star, 7, cellsOf(star, set), set)(set);
    for (const model of models) model.stars.push(...scored(stars, model.noiseModel));
  }
  const [pooled, median] = models.map(({ stars }) => sumOf(stars, (value) => value)) as [number, number];
  const moments = models.map(({ noise }) => meanAndDeviation(noise));
  const texts = moments.map(({ mean, deviation }) => `${mean.toFixed(3)}, ${deviation.toFixed(3)}`);
  console.log(`| ${name} | ${(pooled / median).toFixed(3)} | ${texts.join(" | ")} |`);
}

if (mode === "depth") {
  console.log("| SFTs | Stars, pooled over median | Noise, pooled | Noise, median |");
  depthRow("Not overlapped", { every: 2 });
  depthRow("Half-overlapped", { every: 1 });
  depthRow("Half-overlapped, Hann", { every: 1, window: { name: "tukey", taper: 1 } });
} else await (mode === "crossing" ? crossings() : keptTable());
console.log(`${(process.cpuUsage().user / 1e6).toFixed(0)} core-s`);
