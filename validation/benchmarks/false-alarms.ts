// Whether the loudest outlier's false-alarm probability is uniform in noise, what a signal or a line does to it, and how often
// a study's strict threshold from one noise lets in another. Each search's tail is kept in FOLDER, and is not searched again.
// Usage: tsx validation/benchmarks/false-alarms.ts SEARCH[,SEARCH…]|all [COUNT] [FOLDER] [pooled|median]
import { join } from "node:path";
import { falseAlarmProbability, falseAlarmThreshold } from "@skyhough/postprocess";
import type { NoiseTail } from "@skyhough/results";
import { type SearchOptions, search } from "@skyhough/search";
import type { SftSeries } from "@skyhough/sft";
import { openJournal } from "@skyhough/store";
import type { Region } from "@skyhough/template-bank";
import { addTone, steadyTone, withSignals } from "../artefacts.js";
import { between, type Run, STAR, simulatedRun, sourceOf } from "../fixtures.js";
import { onPower } from "../power.js";
import { uniformityOf } from "../uniformity.js";

interface Search {
  readonly run?: Run;
  readonly region: Region;
  readonly options?: SearchOptions;
  /** Puts something into the noise. Outliers that it causes are passed over. */
  readonly spoil?: (noise: SftSeries[]) => SftSeries[];
}

interface Outcome {
  /** Null if there is no outlier. */
  readonly loudest: number | null;
  readonly chance: number;
  readonly tail: NoiseTail;
}

/** The model was chosen on lower seeds. */
const firstSeedOf = ({ options }: Search): number =>
  options?.statistic === "network" ? 400_001 : options?.datasets ? 300_001 : 200_001;
const BAND = [170.2, 170.3] as const;
/** 420 SFTs. */
const MONTH: Run = { days: 30, hours: 1 };
const LONG: Run = { days: 110, hours: 0.5, overlap: 0 };
const HUNDRED: Run = { days: 25, hours: 0.5, overlap: 0 };
const TWENTY: Run = { days: 10, hours: 0.25, overlap: 0 };
const orbit = { asiniS: [1.05, 1.15], periodS: [86400, 87264] } as const;
const PINNED = { asiniS: [1.1, 1.1], periodS: [86900, 86900], tascGps: [STAR.tascGps, STAR.tascGps] } as const;
const box: Region = { frequencyHz: BAND, sky: { ...STAR, radiusRad: 0.05 }, orbit };
const wide: Region = { ...box, sky: { ...STAR, radiusRad: 0.2 }, orbit: { ...orbit, periodS: [86800, 86900] } };
const orbits: Region = { ...box, sky: { ...STAR, radiusRad: 0 } };
const directed: Region = { ...orbits, orbit: { ...PINNED, tascGps: undefined } };
const frequencies: Region = { ...orbits, orbit: PINNED };
const withLine = (noise: SftSeries[]) => {
  addTone(noise[0]!, steadyTone(170.2553, 10));
  return noise;
};

const LADDER: SearchOptions = { statistic: "network", coherenceS: 900 };
/** Half of it is in both detectors at once. */
const WEEKS: Run = { days: 12, hours: 12, overlap: 0 };

/** Those that name no statistic sum power. */
const SEARCHES: Record<string, Search> = {
  "ladder-box": { run: WEEKS, region: box, options: LADDER },
  "ladder-sky": {
    run: WEEKS,
    region: { frequencyHz: [170.2, 170.21], orbit: { asiniS: [1.05, 1.15], periodS: [200_000, 201_000] } },
    options: LADDER,
  },
  "ladder-directed": { run: WEEKS, region: directed, options: { statistic: "network" } },
  "ladder-isolated": {
    run: WEEKS,
    region: { frequencyHz: BAND, sky: { ...STAR, radiusRad: 0.4 }, fdotHzPerS: [-1e-8, 0] },
    options: { ...LADDER, coherenceS: 1800 },
  },
  frequencies: { region: frequencies },
  "frequencies-100": { run: HUNDRED, region: frequencies },
  "frequencies-20": { run: TWENTY, region: frequencies },
  directed: { region: directed },
  isolated: { run: LONG, region: { frequencyHz: BAND, sky: { ...STAR, radiusRad: 0.7 }, fdotHzPerS: [-1e-9, 0] } },
  box: { region: box },
  long: { run: LONG, region: wide, options: { toplist: 2000 } },
  "box-100": { run: HUNDRED, region: box },
  "box-20": { run: TWENTY, region: box },
  overlap: { run: { days: 20, hours: 0.75, overlap: 0.75 }, region: box },
  masked: {
    run: { ...MONTH, bandHz: [170.05, 170.45] },
    region: box,
    options: { lines: [{ lowHz: 170.215, highHz: 170.255 }] },
  },
  paper: { region: box, options: { preset: "paper", outliers: 20 } },
  deep: { region: orbits, options: { preset: "deep", outliers: 10 } },
  detectors: { run: LONG, region: directed, options: { datasets: "detector", toplist: 200 } },
  times: { run: LONG, region: orbits, options: { datasets: "time:3", toplist: 200 } },
  "paper-detectors": { run: LONG, region: orbits, options: { preset: "paper", datasets: "detector", outliers: 200 } },
  weak: { region: box, spoil: (noise) => withSignals(noise, sourceOf(STAR, 1.1e-24)) },
  loud: { region: box, spoil: (noise) => withSignals(noise, sourceOf(STAR, 3.6e-24)) },
  line: { region: box, spoil: withLine },
};

async function outcomeOf({ run = MONTH, region, options, spoil }: Search, seed: number): Promise<Outcome> {
  const noise = simulatedRun({ ...run, seed });

  const settings = onPower({ toplist: 500, outliers: 3, threads: 1, ...options });
  const { outliers, run: record } = await search(spoil?.(noise) ?? noise, region, settings);
  const chances = outliers.slice(spoil ? 1 : 0).map((outlier) => outlier.falseAlarmProbability!);
  return {
    loudest: outliers.length > 0 ? Math.max(...outliers.map(({ significance }) => significance)) : null,
    chance: Math.min(1, ...chances),
    tail: record.noiseTails![0]!,
  };
}

const mean = (values: readonly number[]): number => values.reduce((sum, value) => sum + value) / values.length;
const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

/** The mean strict threshold, and the share of other searches that pass each. */
function strictCells(outcomes: readonly Outcome[]): string[] {
  const thresholds = outcomes.map(({ tail }) => falseAlarmThreshold(0.01, [tail]));
  const passing = thresholds.map(
    (threshold, own) => outcomes.filter(({ loudest }, i) => i !== own && (loudest ?? -Infinity) > threshold).length,
  );
  return [`${mean(thresholds).toFixed(2)}σ`, percent(mean(passing) / (outcomes.length - 1))];
}

const [names = "box", count = "200", folder = "false-alarms", noiseModel = "pooled"] = process.argv.slice(2);
console.log("| Search | Count | p < 1% | 5% | 10% | Kolmogorov distance | Its 5% limit | Strict threshold | Lets in |");
for (const name of names === "all" ? Object.keys(SEARCHES) : names.split(",")) {
  const kind = SEARCHES[name];
  if (!kind) throw new Error(`There is no search ${name}. Use all, or any of ${Object.keys(SEARCHES).join(", ")}.`);
  const journal = openJournal(join(folder, `${name}.jsonl`), { name, noiseModel });
  const options = { ...kind.options, noiseModel } as SearchOptions;
  const outcomes: Outcome[] = [];
  for (let seed = firstSeedOf(kind); outcomes.length < Number(count); seed++) {
    if (journal.get(`${seed}`) === undefined) journal.set(`${seed}`, await outcomeOf({ ...kind, options }, seed));
    outcomes.push(journal.get(`${seed}`) as Outcome);
  }
  const chances = outcomes.map(({ chance }) => chance);
  // A search without an outlier has no p, so such searches are spread over the values that no outlier can have.
  const filled = outcomes.map(({ loudest, chance, tail }, i) =>
    loudest === null ? between([falseAlarmProbability(-Infinity, [], tail), 1], (i + 0.5) / outcomes.length) : chance,
  );
  const { distance, limit } = uniformityOf(filled);
  const under = [0.01, 0.05, 0.1].map((level) => percent(mean(chances.map((each) => Number(each < level)))));
  const strict = kind.spoil
    ? [`first at ${mean(outcomes.map(({ loudest }) => loudest!)).toFixed(0)}σ`, ""]
    : strictCells(outcomes);
  console.log(`| ${[name, count, ...under, distance.toFixed(3), limit.toFixed(3), ...strict].join(" | ")} |`);
}
