/**
 * Follow-up of outliers that searches find in LALSuite's data on the times of O1's first DAYS: signals that come out at 7σ to 9σ, and
 * noise. Each result is a line of JSON in the file, so a run resumes.
 *
 * tsx validation/benchmarks/followup.ts FILE [DAYS] [SIGNALS] [NOISE_OUTLIERS]
 */
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { antennaPatterns, detectorMotion, eclipticVector, skyPositionFromEcliptic } from "@skyhough/ephemeris";
import { followUp } from "@skyhough/followup";
import { mapOptions, searchBank } from "@skyhough/hough";
import { nativeEngine } from "@skyhough/hough-native";
import { type Peakmap, peakmap, powerMap, rowsOf } from "@skyhough/peakmap";
import { bySignificance, type FollowUp, type ScoredTemplate } from "@skyhough/results";
import { observationOf } from "@skyhough/search";
import type { SftSeries } from "@skyhough/sft";
import { polarisationAmplitudes, type Template } from "@skyhough/signal";
import { type Observation, type Region, templateBank } from "@skyhough/template-bank";
import seedrandom from "seedrandom";
import { boxAround } from "../../packages/injection/src/box.js";
import { between, DAY, REGIONS, randomTemplate, SQRT_SN, START_GPS } from "../fixtures.js";
import { firstDaysOfO1, type Truth } from "../followup-fixtures.js";
import { o1Times } from "../lalsuite.js";
import { search } from "../power.js";
import { benchmark } from "./measure.js";

interface Trial {
  readonly name: string;
  readonly significance: number;
  readonly truth?: Truth;
  /** A signal outside the range of significance is not followed. */
  readonly run?: { readonly result: FollowUp; readonly coreSeconds: number };
}

const [file = "followup.jsonl", days = "30", signalCount = "50", noiseCount = "50"] = process.argv.slice(2);
const REGION: Region = { frequencyHz: [170.2, 170.3], orbit: REGIONS.BS2 };
const PER_BAND = 16;
/** The method was tuned on the stars of lower numbers, which would flatter it. */
const FIRST_SIGNAL_BAND = 201;
const BOX_STEPS = 2.5;
const engine = nativeEngine();
const motions = o1Times(0).detectors.map(({ detector, startGps }) =>
  detectorMotion(
    detector,
    startGps.filter((gps) => gps < START_GPS + Number(days) * DAY).map((gps) => gps + 450),
  ),
);
const sftCount = motions.reduce((count, { gpsSeconds }) => count + gpsSeconds.length, 0);
const SPAN_S = Math.min(Number(days) * DAY, 1.118e7);
const MIDDLE_GPS = START_GPS + SPAN_S / 2;
const trials: Trial[] = existsSync(file)
  ? readFileSync(file, "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line))
  : [];
const signals = () => trials.filter(({ truth, run }) => truth && run);
const noise = () => trials.filter(({ truth }) => !truth);

/** ρ² for h₀ = 1. */
function unitSnrSquared(star: Template, cosIota: number, psiRad: number): number {
  const { aPlus, aCross } = polarisationAmplitudes(1, cosIota);
  const powers = motions.map((motion) => {
    const { plus, cross } = antennaPatterns(motion, star, psiRad);
    return plus.reduce((sum, value, i) => sum + (aPlus * value) ** 2 + (aCross * cross[i]!) ** 2, 0);
  });
  return (900 * powers.reduce((a, b) => a + b)) / SQRT_SN ** 2;
}

/** Isotropic. Every second one has a spin-down and an eccentricity, of which the search knows nothing. */
function truthOf(name: string, hasExtras: boolean): Truth {
  const random = seedrandom(name);
  const star = randomTemplate(random, [170.205, 170.295], REGIONS.BS2);
  const [cosIota, psiRad] = [2 * random() - 1, (Math.PI / 2) * (random() - 0.5)];
  const h0 = Math.sqrt((between([11, 17], random()) * Math.sqrt(sftCount)) / unitSnrSquared(star, cosIota, psiRad));
  const tascGps = star.tascGps + star.periodS * Math.round((MIDDLE_GPS - star.tascGps) / star.periodS);
  const [fdotHzPerS, eccentricity] = hasExtras ? [(-0.3 * random()) / (900 * SPAN_S), 0.01 * random()] : [0, 0];
  return {
    ...star,
    tascGps,
    fdotHzPerS,
    epochGps: MIDDLE_GPS,
    eccentricity,
    argpRad: 2 * Math.PI * random(),
    h0,
    cosIota,
    psiRad,
  };
}

async function timedFollowUp(sfts: SftSeries[], outlier: Template): Promise<Trial["run"]> {
  const before = process.cpuUsage();
  const result = await followUp(sfts, outlier);
  const { user, system } = process.cpuUsage(before);
  return { result, coreSeconds: (user + system) / 1e6 };
}

function record(trial: Trial, outlier: Template): void {
  trials.push(trial);
  appendFileSync(file, `${JSON.stringify({ ...trial, outlier })}\n`);
}

/** The best template of the search's own lattice near a signal, or near its image across the ecliptic. */
async function outlierOf(truth: Truth, map: Peakmap, observation: Observation): Promise<ScoredTemplate> {
  const [x, y, z] = eclipticVector(truth);
  const found: ScoredTemplate[] = [];
  for (const sky of [{}, skyPositionFromEcliptic([x, y, -z])]) {
    const box = boxAround({ ...truth, fdotHzPerS: 0, eccentricity: 0, ...sky }, REGION, observation, BOX_STEPS);
    found.push((await searchBank(templateBank(box, observation), map, engine, { shortlist: 1 }))[0]!);
  }
  return found.sort(bySignificance)[0]!;
}

async function followSignals(folder: string, band: number): Promise<void> {
  const names = Array.from({ length: PER_BAND }, (_, i) => `star ${band} ${i}`);
  if (names.every((name) => trials.some((trial) => trial.name === name))) return;
  const truths = names.map((name, i) => truthOf(name, i % 2 === 1));
  const sfts = firstDaysOfO1(folder, Number(days), 1000 + 2 * band, truths);
  const [observation, rows] = [observationOf(sfts), rowsOf(sfts)];
  const map = peakmap(powerMap(sfts, { ...mapOptions(templateBank(REGION, observation), rows.motion), rows }));
  for (const [i, truth] of truths.entries()) {
    if (signals().length >= Number(signalCount) || trials.some(({ name }) => name === names[i])) continue;
    const outlier = await outlierOf(truth, map, observation);
    const { significance } = outlier;
    const run = significance < 7 || significance > 9 ? undefined : await timedFollowUp(sfts, outlier);
    record({ name: names[i]!, significance, truth, run }, outlier);
  }
}

/** The ten best outliers of the standard band, with a twentieth of its periods. */
async function followNoise(folder: string, band: number): Promise<void> {
  const sfts = firstDaysOfO1(folder, Number(days), 100 + 2 * band, []);
  const { outliers } = await search(
    sfts,
    { ...REGION, orbit: { ...REGIONS.BS2, periodS: [86900, 86943] } },
    { threads: 1 },
  );
  for (const [i, outlier] of outliers.entries()) {
    const name = `noise ${band} ${i}`;
    if (noise().length < Number(noiseCount) && !trials.some((trial) => trial.name === name))
      record({ name, significance: outlier.significance, run: await timedFollowUp(sfts, outlier) }, outlier);
  }
}

/** How far the truth is from the middle of each interval, in its half-widths. */
function misses({ truth, run }: Trial): [field: string, miss: number][] {
  const intervals = Object.entries(run!.result.intervals);
  return intervals
    .filter(([field]) => field !== "argpRad" || truth!.eccentricity > 0)
    .map(([field, [low, high]]) => {
      const period = { raRad: 2 * Math.PI, argpRad: 2 * Math.PI, psiRad: Math.PI / 2, tascGps: truth!.periodS }[field];
      const offset = truth![field as keyof Truth] - (low + high) / 2;
      return [field, Math.abs(period ? offset - period * Math.round(offset / period) : offset) / ((high - low) / 2)];
    });
}

function coverage(confirmed: readonly Trial[]): void {
  const share = (found: [string, number][]) => `${found.filter(([, miss]) => miss <= 1).length}/${found.length}`;
  const all = confirmed.flatMap((trial) => misses(trial));
  const fields = [...new Set(all.map(([field]) => field))].map(
    (name) => `${name} ${share(all.filter(([field]) => field === name))}`,
  );
  console.log(`  90% intervals cover ${share(all)}: ${fields.join(", ")}`);
  // Three half-widths are five standard deviations.
  const astray = confirmed.filter((trial) =>
    misses(trial).some(([field, miss]) => /asini|tasc|frequency/.test(field) && miss > 3),
  );
  const isWarned = ({ run }: Trial) => run!.result.warnings.some((warning) => /intervals|parameters/.test(warning));
  const unwarned = confirmed.filter((trial) => !isWarned(trial));
  console.log(`  ${astray.length} on a side peak, ${astray.filter(isWarned).length} of them with a warning`);
  console.log(`  the ${unwarned.length} without a warning cover ${share(unwarned.flatMap((trial) => misses(trial)))}`);
  console.log(
    `  those on the main peak cover ${share(confirmed.filter((trial) => !astray.includes(trial)).flatMap((trial) => misses(trial)))}`,
  );
}

function summarise(title: string, chosen: readonly Trial[]): void {
  if (chosen.length === 0) return;
  const withVerdict = (verdict: string) => chosen.filter(({ run }) => run!.result.verdict === verdict);
  const spread = (values: number[]) => {
    const sorted = values.toSorted((a, b) => a - b);
    return `${sorted[0]?.toFixed(1)} to ${sorted.at(-1)?.toFixed(1)}, median ${sorted[sorted.length >> 1]?.toFixed(1)}`;
  };
  console.log(`${chosen.length} ${title}, significance ${spread(chosen.map((trial) => trial.significance))}`);
  console.log(
    `  ${["confirmed", "inconclusive", "rejected"].map((verdict) => `${withVerdict(verdict).length} ${verdict}`).join(", ")}`,
  );
  console.log(`  core-seconds ${spread(chosen.map(({ run }) => run!.coreSeconds))}`);
  if (chosen[0]?.truth) coverage(withVerdict("confirmed"));
}

await benchmark(async (folder) => {
  for (let band = FIRST_SIGNAL_BAND; signals().length < Number(signalCount); band++)
    await followSignals(join(folder, `signals-${band}`), band);
  for (let band = 1 + Math.floor(noise().length / 10); noise().length < Number(noiseCount); band++)
    await followNoise(join(folder, `noise-${band}`), band);
  console.log(
    `${trials.length - noise().length - signals().length} signals came out below 7σ or above 9σ, and were not followed`,
  );
  console.log(`${sftCount} SFTs that do not overlap`);
  summarise("signals", signals());
  summarise("noise outliers", noise());
});
