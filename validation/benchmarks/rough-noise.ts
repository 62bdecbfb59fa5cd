// Searches of rough noise on O1's observing times: how many have a candidate, and whether the loudest outlier's chance is uniform.
// Usage: tsx validation/benchmarks/rough-noise.ts COUNT|SEED,SEED… [FIRST_SEED] [EVERY] [pooled|median] [SETTINGS_JSON]
// The data has every EVERY-th of O1's half-overlapped SFTs. The model was chosen on seeds under 5000.
import { type SearchOptions, search } from "@skyhough/search";
import type { OrbitRegion, Range, Region } from "@skyhough/template-bank";
import seedrandom from "seedrandom";
import { DAY, REGIONS, randomTemplate } from "../fixtures.js";
import { isCandidate, logBetween, nearEclipticPole, o1Noise, type Random, roughen } from "../rough-noise.js";
import { uniformityOf } from "../uniformity.js";

const [count = "200", firstSeed = "5001", every = "4", noiseModel = "pooled", settings = "{}"] = process.argv.slice(2);

/** Binary and isolated in turn. Every other pair is near an ecliptic pole, where tracks are most like lines. */
function regionOf(seed: number, frequencyHz: Range, random: Random): Region {
  const { asiniS, periodS, ...anywhere } = randomTemplate(random, frequencyHz, REGIONS.BS2);
  const { raRad, decRad } = seed % 4 < 2 ? nearEclipticPole(0.2, random) : anywhere;
  const sky = (radiusRad: number) => ({ raRad, decRad, radiusRad: (radiusRad * 100) / frequencyHz[0] });
  if (seed % 2 === 0) return { frequencyHz, sky: sky(0.6), fdotHzPerS: [-5e-10, 1e-10] };
  const orbit: OrbitRegion =
    seed % 8 < 4
      ? { asiniS: [asiniS - 0.4, asiniS], periodS: [DAY - 200, DAY + 100] }
      : { asiniS: [4, 8], periodS: [15 * DAY, 16 * DAY] };
  return { frequencyHz, sky: sky(0.25), orbit };
}

async function outcomeOf(seed: number) {
  const random = seedrandom(`rough ${seed}`);
  const lowHz = Math.floor(logBetween([400, 2000], random)) / 10;
  const [set, bandHz] = [o1Noise({ lowHz, seed, every: Number(every) }), [lowHz, lowHz + 0.1] as const];
  const [features, region] = [roughen(set, bandHz, random), regionOf(seed, bandHz, random)];
  let [done, sweptAgain] = [0, false];
  const onProgress = (share: number) => {
    sweptAgain ||= done === 1;
    done = share;
  };
  const options = {
    threads: 1,
    toplist: 300,
    outliers: 10,
    noiseModel,
    onProgress,
    ...JSON.parse(settings),
  } as SearchOptions;
  const { outliers, run } = await search(set, region, options);
  const unvetoed = outliers.filter(({ vetoes }) => vetoes!.length === 0);
  const chance = Math.min(1, ...unvetoed.map((outlier) => outlier.falseAlarmProbability!));
  const candidates = outliers.filter(isCandidate);
  const described = [...new Set([outliers[0]!, ...candidates])].map(
    ({ significance, frequencyHz, vetoes }) =>
      `${significance.toFixed(1)}σ at ${frequencyHz.toFixed(4)} Hz [${vetoes}]`,
  );
  const flags = `${candidates.length > 0 ? " CANDIDATE" : ""}${sweptAgain ? " swept again" : ""}`;
  console.log(`${seed}: p ${chance.toPrecision(2)}${flags}; ${described.join(", ")} | ${features.join(" | ")}`);
  return { chance, sweptAgain, candidates: candidates.length, listed: run.foundLines!.length };
}

const seeds = count.includes(",")
  ? count.split(",").filter(Boolean).map(Number)
  : Array.from({ length: Number(count) }, (_, i) => Number(firstSeed) + i);
const outcomes: Awaited<ReturnType<typeof outcomeOf>>[] = [];
for (const seed of seeds) outcomes.push(await outcomeOf(seed));
const having = (test: (outcome: (typeof outcomes)[number]) => unknown) => outcomes.filter(test).length;
const { distance, limit } = uniformityOf(outcomes.map(({ chance }) => chance));
console.log(`${seeds.length} searches in ${(process.cpuUsage().user / 1e6).toFixed(0)} core-s
With a candidate: ${having(({ candidates }) => candidates)}, with ${outcomes.reduce((sum, each) => sum + each.candidates, 0)} in all
With p under 1%, 5% and 10%: ${[0.01, 0.05, 0.1].map((level) => having(({ chance }) => chance < level)).join(", ")}
Kolmogorov distance: ${distance.toFixed(3)}; its 5% limit: ${limit.toFixed(3)}
Swept again: ${having(({ sweptAgain }) => sweptAgain)}
With a line listed: ${having(({ listed }) => listed)}`);
