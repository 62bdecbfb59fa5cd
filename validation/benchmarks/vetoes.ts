// How often the vetoes dismiss a signal, and how often they catch a line or a glitch.
// Usage: tsx validation/benchmarks/vetoes.ts signals|isolated|artefacts COUNT [EVERY] [SEED] [pooled|median]
// The data has every EVERY-th of O1's half-overlapped SFTs (default 12: 2164 of them), and O1's listed lines.
// The pooled model takes most artefacts out before the search. The running median leaves them to the vetoes.
import { readFileSync } from "node:fs";
import { simulateSfts } from "@skyhough/injection";
import { parseLineList } from "@skyhough/peakmap";
import { VETO_NAMES } from "@skyhough/postprocess";
import type { Outlier } from "@skyhough/results";
import { observationOf, type Settings } from "@skyhough/search";
import type { SftSeries } from "@skyhough/sft";
import { middleGps, NO_ORBIT, type Range } from "@skyhough/template-bank";
import seedrandom from "seedrandom";
import { addTone, passingTone, steadyTone, withSignals } from "../artefacts.js";
import { between, binsApart, DAY, REGIONS, randomTemplate, SQRT_SN, sourceOf } from "../fixtures.js";
import { o1Times, shared } from "../lalsuite.js";
import { search } from "../power.js";
import { logBetween, type Random } from "../rough-noise.js";
import { boxOf } from "../star-boxes.js";

const [kind = "signals", count = "100", every = "12", seed = "1", model = "pooled"] = process.argv.slice(2);
const noiseModel = model as Settings["noiseModel"];
const detectors = o1Times().detectors.map(({ detector, startGps }) => ({
  detector,
  startGps: Array.from(startGps).filter((_, sft) => sft % Number(every) === 0),
  sqrtSn: SQRT_SN,
}));
const sfts = detectors.reduce((sum, { startGps }) => sum + startGps.length, 0);
const lines = detectors.flatMap(({ detector }) =>
  parseLineList(readFileSync(shared(`data/lines/O1LinesToBeCleaned_${detector}_v1.txt`), "utf8")).map((line) => ({
    ...line,
    detector,
  })),
);

/** Noise around a band, in which every listed line is present, at 0.03 to 3 times the noise's power. */
function noiseAround(lowHz: number, random: Random): SftSeries[] {
  const bandHz: Range = [lowHz - 0.12, lowHz + 0.22];
  const set = simulateSfts({ detectors, coherenceS: 900, bandHz, seed: random() });
  for (const line of lines.filter((each) => each.lowHz > bandHz[0] && each.highHz < bandHz[1])) {
    const tone = steadyTone((line.lowHz + line.highHz) / 2, logBetween([0.03, 3], random));
    addTone(set.find(({ detector }) => detector === line.detector)!, tone);
  }
  return set;
}

const groups = new Map<string, Outlier[]>();
const note = (name: string, ...outliers: Outlier[]) => groups.set(name, [...(groups.get(name) ?? []), ...outliers]);

/** Eight signals in turn, each in a box around it, in one band from 50 to 300 Hz. */
async function signalsInBand(random: Random): Promise<void> {
  const lowHz = Math.floor(logBetween([500, 3000], random)) / 10;
  const noise = noiseAround(lowHz, random);
  for (const orbit of [REGIONS.BS2, REGIONS.BS3, REGIONS.BS4, REGIONS.BS1].flatMap((each) => [each, each])) {
    const template = randomTemplate(random, [lowHz, lowHz + 0.1], orbit);
    const tascGps = middleGps(observationOf(noise)) + (random() - 0.5) * template.periodS;
    const star =
      kind === "isolated" ? { ...template, ...NO_ORBIT, fdotHzPerS: -1e-9 * random() } : { ...template, tascGps };
    // On all of O1, depths of 36 to 4.
    const h0 = (SQRT_SN / logBetween([4, 36], random)) * (26000 / sfts) ** 0.25;
    const source = { ...sourceOf(star, h0, 2 * random() - 1), psiRad: Math.PI * random() };
    const set = withSignals(noise, source);
    const region = boxOf(source, set, [lowHz, lowHz + 0.1], kind === "isolated" ? undefined : orbit);
    const [first] = (await search(set, region, { lines, noiseModel, toplist: 50, outliers: 1, threads: 1 })).outliers;
    // A weaker one is no outlier of a whole band. One that is elsewhere is not the signal's.
    if (!first || first.significance < 7) continue;
    if (binsApart(first, source, set[0]!) > 3) note("not the signal", first);
    else note(first.significance < 12 ? "7σ to 12σ" : first.significance < 50 ? "12σ to 50σ" : "over 50σ", first);
    if (first.vetoes!.length > 0) console.log("Vetoed:", JSON.stringify(first));
  }
}

/** Each takes the SFTs of both detectors, a frequency, and the summed power that would give a track on it throughout 1σ. */
const ARTEFACTS: Record<string, (set: SftSeries[], hz: number, unit: number, random: Random) => void> = {
  "steady line": ([series], hz, unit, random) =>
    addTone(series!, steadyTone(hz, unit * logBetween([40, 4000], random))),
  "line in both detectors": (set, hz, unit, random) => {
    const power = unit * logBetween([20, 2000], random);
    for (const series of set) addTone(series, steadyTone(hz, power * between([0.5, 1.5], random())));
  },
  "wandering line": ([series], hz, unit, random) => {
    const [power, bins, periodS] = [
      unit * logBetween([40, 4000], random),
      3 * random(),
      logBetween([5 * DAY, 100 * DAY], random),
    ];
    addTone(series!, {
      power: () => power,
      frequencyHz: (gps) => hz + (bins / 900) * Math.sin((2 * Math.PI * gps) / periodS),
    });
  },
  "line for 1 to 20 days": ([series], hz, unit, random) => {
    const [days, start] = [
      logBetween([1, 20], random),
      series!.startGps[Math.floor(0.8 * random() * series!.startGps.length)]!,
    ];
    addTone(series!, passingTone(hz, (unit * logBetween([40, 1000], random) * 130) / days, start, days * DAY));
  },
  "glitches for 6 hours to 4 days": ([series], hz, _, random) => {
    const [lengthS, start] = [
      logBetween([DAY / 4, 4 * DAY], random),
      series!.startGps[Math.floor(random() * series!.startGps.length)]!,
    ];
    for (let i = 0; i < 8; i++)
      addTone(
        series!,
        passingTone(hz + between([-0.01, 0.01], random()), logBetween([30, 3000], random), start, lengthS),
      );
  },
  "scattered glitches": ([series], hz, unit, random) => {
    const share = logBetween([0.01, 0.1], random);
    const power = (unit * logBetween([100, 2000], random)) / share;
    addTone(series!, {
      power: () => (random() < share ? power : 0),
      frequencyHz: () => hz + between([-0.005, 0.005], random()),
    });
  },
};

/** One artefact of each kind in turn, in a search of a whole band. Its outliers are those that noise hardly gives. */
async function artefactsInBand(random: Random): Promise<void> {
  const lowHz = Math.floor(logBetween([500, 2000], random)) / 10;
  const noise = noiseAround(lowHz, random);
  for (const [name, add] of Object.entries(ARTEFACTS)) {
    const set = withSignals(noise);
    add(random() < 0.5 ? set : set.toReversed(), lowHz + between([0.02, 0.08], random()), 1 / Math.sqrt(sfts), random);
    const { asiniS, periodS, ...sky } = randomTemplate(random, [lowHz, lowHz], REGIONS.BS2);
    const orbit = { asiniS: [asiniS, asiniS + 0.1], periodS: [periodS, periodS + 40] } as const;
    const region = { frequencyHz: [lowHz, lowHz + 0.1], sky: { ...sky, radiusRad: 0.15 }, orbit } as const;
    const { outliers } = await search(set, region, { lines, noiseModel, toplist: 300, threads: 1 });
    // Noise reaches 7σ in under one of a thousand such searches.
    const caused = outliers.filter(({ significance }) => significance > 7);
    note(name, ...caused);
    for (const each of caused) if (each.vetoes!.length === 0) console.log(`Missed, ${name}:`, JSON.stringify(each));
  }
}

const [eachBand, perBand] = kind === "artefacts" ? [artefactsInBand, 1] : [signalsInBand, 8];
for (let band = 0; band < Number(count) / perBand; band++) await eachBand(seedrandom(`${kind} ${seed} ${band}`));
console.log(`${sfts} SFTs; ${(process.cpuUsage().user / 1e6).toFixed(0)} core-s`);
for (const [name, outliers] of groups) {
  const failing = (veto: string) => `${veto} ${outliers.filter(({ vetoes }) => vetoes!.includes(veto)).length}`;
  const vetoed = outliers.filter(({ vetoes }) => vetoes!.length > 0).length;
  console.log(`${name}: ${vetoed} of ${outliers.length} vetoed (${VETO_NAMES.map(failing).join(", ")})`);
}
