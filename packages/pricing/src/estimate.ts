/** Estimates a search's time and memory by running small samples of it, on noise, on this machine. */

import {
  type EngineWith,
  rowsHolder,
  type SkyRows,
  scoreWith,
  shortlister,
  sliceCost,
  type Units,
  unitAt,
} from "@skyhough/hough";
import type { Method } from "@skyhough/method";
import {
  type DetectionStatistic,
  type ExactStatistic,
  lastStatistic,
  powerStatistic,
  type SweepWork,
  stageStatistics,
  stepsOf,
  sweepWork,
} from "@skyhough/method";
import { type PowerMap, selectRows } from "@skyhough/peakmap";
import { bandUnits, evenly, keptTemplates, type Prepared, preparer, type Setup } from "@skyhough/pipeline";
import { type FullEngine, sharedBytes } from "@skyhough/runner";
import { nextPowerOfTwo } from "@skyhough/sft";
import { bankCounts, bankOrbits, bankTemplate, bankTemplates } from "@skyhough/template-bank";
import { bandCost, oneView, viewsOf } from "./costs.js";
import { sampleLadder } from "./ladder-estimate.js";
import { noisePower, quickestSeconds, seconds, timerFor } from "./sampling.js";

export interface Estimate {
  readonly coreSeconds: number;
  readonly peakBytes: number;
}

/** What would run the search. */
export interface Machinery {
  readonly engine: FullEngine;
  readonly method: Method;
  readonly threads: number;
}

const SAMPLED_BANDS = 3;
const SAMPLED_SLICES = 6;
/** A stage is timed on a unit's candidates, or on this many of them. */
const MAX_STAGE_SAMPLE = 1000;
/** Shared among the sampled bands. One sky position of one slice is always timed, however long it takes. */
const TIMING_BUDGET_S = 2.4;

/** Costs that are too small or too steady to sample, as multiples of the time to rescore one template in one SFT. */
const RELATIVE_COSTS = {
  readByte: 0.2,
  readSft: 600,
  clusterTemplate: 2000,
  startThread: 1.5e7,
  report: 5e7,
  blockByte: 3,
};
/** Samples are timed at their quickest, alone. A real run has threads that contend for memory, and also conditions its data. */
const SLOWER_IN_A_RUN = { search: 1.08, prepare: 1.8, series: 3 };
/** Measured with Node.js 20. Half of what a band's maps take lingers until the next collection. */
const BYTES = { process: 90e6, thread: 45e6, sft: 1300, template: 1200, lingering: 1.5, ladderThread: 60e6 };
/** For the survivors that a band has at least, and their vetoes. */
const LADDER_EXACT_SCORES = 160;

/** Seconds to rescore a template, and to move to another sky position first. */
async function rescoringSeconds(units: Units, statistic: ExactStatistic, data: unknown) {
  const [template] = bankTemplates(units.bank);
  const { frequenciesHz } = units.bank;
  const rows = statistic.metric(data).motion.gpsSeconds.length;
  const count = Math.ceil(1.5e6 / rows);
  const skies = evenly(units.bank.patches.flat(), 2);
  const perTemplate = async (skyOf: (i: number) => object) =>
    (await quickestSeconds(() =>
      scoreWith(
        statistic.scorer(data),
        Array.from({ length: count }, (_, i) => ({
          ...template!,
          frequencyHz: frequenciesHz[(37 * i) % frequenciesHz.length]!,
          ...skyOf(i),
        })),
      ),
    )) / count;
  const templateS = await perTemplate(() => ({}));
  return { rows, templateS, skyS: Math.max(0, (await perTemplate((i) => skies[i % skies.length]!)) - templateS) };
}

/** Seconds that one unit's candidates spend in the stages, beside their scoring. */
async function stageSeconds(work: SweepWork, { first }: Method): Promise<number> {
  if (!first.stages.some(({ open }) => open)) return 0;
  const { bank } = work.units;
  const [[orbit], skies] = [bankOrbits(bank), evenly(bank.patches[0]!, 3)];
  const count = Math.min(unitAt(work.units, 0).keep, MAX_STAGE_SAMPLE);
  let candidates = Array.from({ length: count }, (_, i) => {
    const [frequencyHz, sky] = [
      bank.frequenciesHz[(37 * i) % bank.frequenciesHz.length]!,
      skies[Math.floor((i * skies.length) / count)]!,
    ];
    return { ...bankTemplate(bank, frequencyHz, sky, orbit!, bank.fdotsHzPerS[0]!), significance: 0 };
  });
  let total = 0;
  for (const { isScoring, run } of stepsOf(first, work)) {
    // Every stage gets them all, as it would a shortlist's: few of these pass a cut.
    if (isScoring) candidates = await run(candidates);
    else total += await quickestSeconds(() => run(candidates));
  }
  return total;
}

/** An engine, and how it is timed. */
interface Timed {
  readonly engineWith: EngineWith;
  readonly seconds: typeof seconds;
}

/** For one slice: seconds to plan it, for each unit, and for each sky position. */
async function sliceSeconds(
  whole: Units,
  rows: SkyRows,
  slice: number,
  { engineWith, seconds }: Timed,
  budgetS: number,
) {
  const { bank, slices } = whole;
  const sky = bank.patches[0]![0]!;
  const [views, reduced] = [viewsOf(bank, slices[slice]!), oneView(bank, slices[slice]!)];
  const patches = [[sky], [sky, sky, sky, sky]];
  const units = {
    ...whole,
    bank: { ...bank, patches },
    slices: [reduced],
    share: 0,
    minKeep: 1,
    rescoredFraction: 1,
  };
  const runUnit = shortlister(units, rows, engineWith);
  const firstS = await seconds(() => runUnit(0));
  if (8 * firstS > budgetS) {
    const againS = 2 * firstS > budgetS ? firstS : await seconds(() => runUnit(0));
    return { planS: Math.max(0, firstS - againS), unitS: 0, skyS: views * againS };
  }
  // The quickest of several, since the first ones also pay for compilation.
  let [oneS, fourS] = [Infinity, Infinity];
  for (let round = 0; round < Math.min(8, budgetS / (8 * firstS)); round++) {
    oneS = Math.min(oneS, await seconds(() => runUnit(0)));
    fourS = Math.min(fourS, await seconds(() => runUnit(1)));
  }
  const viewS = Math.min(fourS / 4, Math.max(fourS / 40, (fourS - oneS) / 3));
  return { planS: Math.max(0, firstS - oneS), unitS: Math.max(0, oneS - viewS), skyS: views * viewS };
}

/** Seconds for the sums of one dataset in one band. Slices that are not timed go by the planner's own model of their cost. */
async function summingSeconds(
  units: Units,
  skyRows: SkyRows,
  engine: Timed,
  threads: number,
  budgetS: number,
): Promise<number> {
  const sums = skyRows.at(units.bank.patches[0]![0]!);
  // Loading the rows is no part of a slice's time.
  engine.engineWith(sums);
  const [rows, patches, { skyPositions }] = [sums.rowSigmas.length, units.bank.patches.length, bankCounts(units.bank)];
  const modelled = evenly([...units.slices.keys()], 10 * SAMPLED_SLICES);
  const additionsOf = (slices: readonly number[]) =>
    slices.reduce((sum, slice) => sum + sliceCost(units, slice, rows).additions, 0);
  const [timed, total, startedMs] = [[] as number[], { fixedS: 0, skyS: 0 }, performance.now()];
  const sampled = evenly(modelled, SAMPLED_SLICES);
  for (const slice of sampled) {
    if (timed.length > 0 && performance.now() - startedMs > 1000 * budgetS) break;
    const { planS, unitS, skyS } = await sliceSeconds(
      units,
      skyRows,
      slice,
      engine,
      budgetS / Math.min(2, sampled.length),
    );
    total.fixedS += Math.min(threads, patches) * planS + patches * unitS;
    total.skyS += skyPositions * skyS;
    timed.push(slice);
  }
  return (
    units.slices.length *
    (total.fixedS / timed.length + (total.skyS * additionsOf(modelled)) / additionsOf(timed) / modelled.length)
  );
}

/** How many templates a dataset rescores in one band, and at how many changes of sky position. */
function rescoredCounts(units: Units): { templates: number; skies: number } {
  const [sampled, counts] = [Math.min(units.count, 5000), { templates: 0, skies: 0 }];
  for (let i = 0; i < sampled; i++) {
    const { keep, patch } = unitAt(units, Math.floor((i * units.count) / sampled));
    counts.templates += (keep * units.count) / sampled;
    counts.skies += (Math.min(keep, units.bank.patches[patch]!.length) * units.count) / sampled;
  }
  return counts;
}

/** What a band's time goes by. With a ladder, shorter segments have far fewer templates for their cost, so the model of the cost says more. */
export const workOf = (setup: Setup, units: Units): number =>
  setup.segmented ? bandCost(setup, units) : bankCounts(units.bank).templates;

/** What is read of a band's SFTs. */
function loadedBytesOf({ settings, layouts }: Setup, { power }: PowerMap): number {
  const [rows, bins] = power.shape as [number, number];
  return 8 * rows * Math.min(bins + 2 * settings.medianBins, layouts[0]!.bins.end - layouts[0]!.bins.first);
}

async function sampleLadderBand(setup: Setup, band: number, machinery: Machinery, budgetS: number) {
  const units = bandUnits(setup, band);
  const noise = await noisePower(setup, units);
  const { templateS, rows } = await rescoringSeconds(units, powerStatistic, powerStatistic.prepare(noise));
  const [cellS, loadedBytes] = [templateS / rows, loadedBytesOf(setup, noise.power)];
  const { secondsPerCost, exactS, sharedBytes, threadBytes } = await sampleLadder(setup, units, machinery, budgetS);
  // The series has four numbers for each detector at each step, also in the gaps.
  const steps =
    (setup.segmented!.data.spanS / setup.observation.coherenceS) * nextPowerOfTwo(noise.power.power.shape[1]!);
  return {
    band,
    cellS,
    fixedS:
      SLOWER_IN_A_RUN.series * noise.prepareS +
      cellS * (RELATIVE_COSTS.readByte * loadedBytes + RELATIVE_COSTS.blockByte * sharedBytes) +
      LADDER_EXACT_SCORES * exactS,
    secondsPerWork: SLOWER_IN_A_RUN.search * secondsPerCost,
    bytes:
      Math.min(BYTES.lingering, setup.bands.length) *
        (loadedBytes + 2 * noise.power.power.data.byteLength + 16 * steps * setup.layouts.length) +
      (1 + Math.min(2, setup.bands.length)) * sharedBytes +
      machinery.threads * (threadBytes + BYTES.ladderThread),
  };
}

async function sampleBand(setup: Setup, band: number, { engine, method, threads }: Machinery, budgetS: number) {
  const units = bandUnits(setup, band);
  const { power, sfts, series, prepareS } = await noisePower(setup, units);
  let [work, prepared] = [undefined! as SweepWork, undefined! as Prepared];
  const mapsS = await seconds(() => {
    prepared = preparer({ power: selectRows(power, setup.datasets[0]!.rows), sfts, series });
    work = sweepWork(units, method, "first", prepared);
  });
  const scoring = [];
  for (const statistic of new Set([lastStatistic(method.first), ...stageStatistics(method.first)]))
    scoring.push(await rescoringSeconds(units, statistic, prepared(statistic)));
  const stagesS = units.count * (await stageSeconds(work, method));
  const skyRows = (method.first.statistic as DetectionStatistic).skyRows(work.rows);
  const { engineWith, release } = rowsHolder(engine);
  const timed = { engineWith, seconds: timerFor(engine) };
  const sumsS = await summingSeconds(units, skyRows, timed, threads, budgetS).finally(release);

  const rescored = rescoredCounts(units);
  const kept = Math.min(rescored.templates, keptTemplates(setup.settings));
  const cellS = scoring[0]!.templateS / scoring[0]!.rows;
  const rescoringS = scoring.reduce(
    (sum, { templateS, skyS }) => sum + rescored.templates * templateS + rescored.skies * skyS,
    0,
  );
  // The first dataset stands for the others, in proportion to their SFTs.
  const scale = setup.rows.sft.length / setup.datasets[0]!.rows.length;
  const [rows, loadedBytes] = [power.power.shape[0]!, loadedBytesOf(setup, power)];
  const tableBytes = Math.max(
    ...evenly([...units.slices.keys()], SAMPLED_SLICES).map((slice) => sliceCost(units, slice, rows).bytes),
  );
  const mapBytes = scale * sharedBytes([work.rows, work.data]);
  return {
    band,
    cellS,
    fixedS:
      SLOWER_IN_A_RUN.prepare * prepareS +
      scale * mapsS +
      cellS * (RELATIVE_COSTS.readByte * loadedBytes + RELATIVE_COSTS.clusterTemplate * kept),
    secondsPerWork: (SLOWER_IN_A_RUN.search * scale * (sumsS + stagesS + rescoringS)) / workOf(setup, units),
    bytes:
      Math.min(BYTES.lingering, setup.bands.length) *
        (loadedBytes + (1 + power.between.length) * power.power.data.byteLength + mapBytes) +
      Math.min(2, setup.bands.length) * (mapBytes + BYTES.template * kept) +
      threads * (tableBytes + (engine.name === "wasm" ? sharedBytes(work.rows) : 0)),
  };
}

/** @param workOfBands From `workOf`, in the order of `setup.bands`. */
export async function estimate(
  setup: Setup,
  workOfBands: readonly number[],
  machinery: Machinery,
  fileBytes: number,
): Promise<Estimate> {
  const { threads } = machinery;
  const bands = evenly(setup.bands, Math.min(SAMPLED_BANDS, Math.ceil(setup.bands.length / 20)));
  const samples: Awaited<ReturnType<typeof sampleBand>>[] = [];
  for (const band of bands)
    samples.push(
      await (setup.segmented ? sampleLadderBand : sampleBand)(setup, band, machinery, TIMING_BUDGET_S / bands.length),
    );
  const bandsS = setup.bands.reduce((sum, band, i) => {
    const nearest = samples.reduce((a, b) => (Math.abs(b.band - band) < Math.abs(a.band - band) ? b : a));
    return sum + nearest.fixedS + nearest.secondsPerWork * workOfBands[i]!;
  }, 0);
  const [rows, { cellS, bytes }] = [setup.rows.sft.length, samples.at(-1)!];
  const startS =
    cellS *
    (RELATIVE_COSTS.readByte * fileBytes +
      RELATIVE_COSTS.readSft * rows +
      RELATIVE_COSTS.startThread * (threads + 1) +
      RELATIVE_COSTS.report);
  const toplistBytes = (BYTES.template / 4) * setup.settings.toplist * setup.bands.length * setup.datasets.length;
  return {
    coreSeconds: startS + bandsS,
    peakBytes: BYTES.process + BYTES.thread * threads + BYTES.sft * rows + bytes + toplistBytes,
  };
}
