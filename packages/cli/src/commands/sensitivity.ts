import { existsSync } from "node:fs";
import { join } from "node:path";
import { injectionsJournal, type StudyData, sensitivityStudy } from "@skyhough/injection";
import { upgradedSettings } from "@skyhough/method";
import { recordedSettings } from "@skyhough/pipeline";
import { type DetectionRate, formatStudy, type Study, studyTables } from "@skyhough/results";
import { continuedOptions, resolveSettings, type SearchOptions, search, searchWith } from "@skyhough/search";
import { catalogSfts } from "@skyhough/sft";
import { type Identity, JSON_LINES, type KeyedJournal, readHeader, replaceFiles, whileLocked } from "@skyhough/store";
import type { Command } from "commander";
import { defineCommand, type Flags, type Values } from "../command.js";
import { formatTable } from "../format.js";
import { interruptible } from "../interruption.js";
import { type ProgressBar, progressBar } from "../progress.js";
import { DATA_FLAGS, optionsOf, REGION_FLAGS, regionOf, SEARCH_KEYS, SETTINGS_FLAGS } from "../search-flags.js";
import { NOISE_FLAGS, noiseOf, TIMES_FLAGS } from "../times-flags.js";
import { number, text } from "../values.js";
import { warn } from "../warn.js";
import { windowRemark } from "../window-remark.js";
import { finish } from "./report.js";
import { digestOf, FIT_HEADINGS, fitCells, INJECTION_FLAGS, injectionsOf } from "./sensitivity-flags.js";

const FLAGS = {
  ...DATA_FLAGS,
  sfts: { ...DATA_FLAGS.sfts, required: false },
  ...TIMES_FLAGS,
  ...NOISE_FLAGS,
  window: { ...NOISE_FLAGS.window, help: `${NOISE_FLAGS.window.help}; with --sfts, of those that do not tell theirs` },
  ...REGION_FLAGS,
  ...SETTINGS_FLAGS,
  ...INJECTION_FLAGS,
  depths: {
    ...INJECTION_FLAGS.depths,
    help: `${INJECTION_FLAGS.depths.help} (default: 20,24,28,32; without a ladder, 14,18,22,26)`,
  },
  controls: { value: "N", help: "boxes to search with h0 = 0 (default: as --injections, up to 100)", parse: number },
  "sky-fraction": {
    value: "X",
    help: "take the thresholds from this share of the sky, up to 0.25 (default: all of it)",
    parse: number,
  },
  "sure-snr": {
    value: "X",
    help: "count stars above this optimal signal-to-noise ratio as detected, unsearched (default: search all)",
    parse: number,
  },
  out: { value: "DIR", help: "the folder for the results", parse: text, required: true },
} as const satisfies Flags;

const JOURNAL = "sensitivity-journal.jsonl";
/** What a journal's identity holds beside the search's region and settings. */
const STUDY_KEYS = [
  "data",
  "seed",
  "boxSteps",
  "population",
  "injectEcc",
  "injectCosi",
  "skyFraction",
  "tapers",
  "ephemeris",
];

/** The SFTs or the noise to simulate, and a name that changes whenever they do. */
function dataOf(values: Values<typeof FLAGS>, frequencyHz: readonly number[]): [StudyData, name: string] {
  const simulation = (Object.keys({ ...TIMES_FLAGS, ...NOISE_FLAGS }) as (keyof typeof FLAGS)[]).find(
    (flag) => flag !== "window" && values[flag] !== undefined,
  );
  if (values.sfts) {
    if (simulation)
      throw new SyntaxError(`--${simulation} is for simulated noise, and there are --sfts. Leave one out.`);
    const catalog = catalogSfts(values.sfts, { window: values.window });
    for (const remark of catalog.series.flatMap(windowRemark)) console.error(remark);
    return [catalog, `files ${digestOf(catalog.files.map(({ sha256 }) => sha256).sort())}`];
  }
  if (!simulation)
    throw new SyntaxError(
      "There is no data. Give --sfts; or, to simulate noise, --detectors, --segments, --tsft and --sqrt-sn.",
    );
  const noise = noiseOf(values);
  const described = noise.detectors.map(({ sqrtSn, ...times }) => ({
    ...times,
    levels: frequencyHz.map((hz) => (typeof sqrtSn === "number" ? sqrtSn : sqrtSn(hz))),
  }));
  return [{ ...noise, seed: values.seed ?? 1 }, `Gaussian noise ${digestOf({ ...noise, detectors: described })}`];
}

/** Where the SFTs' headers state no window, the taper is part of the study's identity. */
function studyJournal(path: string, identity: Identity, data: StudyData): KeyedJournal {
  const unstated = ("series" in data ? data.series : []).filter(({ windowFrom }) => windowFrom !== "header");
  const tapers = unstated.some(({ window }) => window.taper > 0.01) ? unstated.map(({ window }) => window.taper) : null;
  return injectionsJournal(path, tapers ? { ...identity, tapers } : identity, {
    upgrade: (stored) => ({ tapers, ...upgradedSettings(stored) }),
    onWarning: warn,
  });
}

function summaryOf({ paper, strict }: Study): string {
  const cell = ({ detected, injections, efficiency, error }: DetectionRate) =>
    `${detected}/${injections} = ${(100 * efficiency).toFixed(1)} ± ${(100 * error).toFixed(1)}%`;
  const [paperFit, strictFit] = [fitCells(paper.fit), fitCells(strict.fit)];
  return formatTable([
    ["criterion", "paper", "strict"],
    ["threshold", paper.threshold.toFixed(2), strict.threshold.toFixed(2)],
    ...paper.points.map((point, i) => [`depth ${point.depth}`, cell(point), cell(strict.points[i]!)]),
    ["h0 = 0", cell(paper.control), cell(strict.control)],
    ...FIT_HEADINGS.map((heading, i) => [heading, paperFit[i]!, strictFit[i]!]),
  ]);
}

async function writeStudy(folder: string, study: Study): Promise<void> {
  const { efficiencyPlot, parameterErrorPlot } = await import("@skyhough/report");
  const files = {
    ...studyTables(study),
    "efficiency.svg": efficiencyPlot(study),
    ...(study.errors.length > 0 && { "errors.svg": parameterErrorPlot(study) }),
    "sensitivity.json": formatStudy(study),
  };
  replaceFiles(Object.entries(files).map(([name, content]) => [join(folder, name), content]));
}

/** The flags and the search's options. Those that are not given again come from the folder's journal. */
function continuedStudy(values: Values<typeof FLAGS>): [Values<typeof FLAGS>, SearchOptions] {
  const stored = readHeader(join(values.out, JOURNAL), JSON_LINES);
  if (!stored) return [values, optionsOf(values)];
  const own = { seed: stored.seed, "box-steps": stored.boxSteps, "sky-fraction": stored.skyFraction };
  const kept = Object.entries(own).map(([flag, value]) => [flag, values[flag as keyof typeof own] ?? value]);
  const settings = Object.fromEntries(Object.entries(stored).filter(([name]) => !STUDY_KEYS.includes(name)));
  return [{ ...values, ...Object.fromEntries(kept) }, continuedOptions(values.out, { settings }, optionsOf(values))];
}

async function runStudy(given: Values<typeof FLAGS>, signal: AbortSignal): Promise<Study> {
  const [values, options] = continuedStudy(given);
  const [region, injections] = [regionOf(values), injectionsOf(values)];
  const [settings, [data, dataName], skyFraction] = [
    resolveSettings(options),
    dataOf(values, region.frequencyHz),
    values["sky-fraction"] ?? 1,
  ];
  const identity = {
    data: dataName,
    ...recordedSettings(region, settings),
    ...injections.identity,
    skyFraction,
  };
  if (existsSync(join(values.out, "sensitivity.json")) && !existsSync(join(values.out, JOURNAL)))
    throw new Error(
      `${values.out} holds a study without its ${JOURNAL}, and it is not overwritten. Choose another folder.`,
    );

  let bar: ProgressBar | undefined;
  const warned = new Set<string>();
  const searchNoise = (...[sfts, part, changes]: Parameters<typeof search>) =>
    search(sfts, part, {
      ...options,
      ...changes,
      onStart() {
        console.error(
          `Searching ${part.sky === region.sky ? "the region" : "a part of the sky"} without injections, for thresholds.`,
        );
        bar = progressBar();
      },
      onProgress: (fraction) => bar!.update(fraction),
      onWarning: (warning) => warned.has(warning) || (warned.add(warning) && options.onWarning?.(warning)),
    }).finally(() => bar?.stop());
  // An injection would be reported as a line, and all else was said of the noise.
  const searchBox = searchWith({ ...options, onWarning: undefined });

  let step = searchNoise;
  const inTurn = (...args: Parameters<typeof search>) => step(...args);
  return sensitivityStudy(data, region, Object.assign(inTurn, { portable: searchBox.portable }), {
    threads: options.threads,
    ...injections.options,
    signal,
    controls: values.controls,
    sureSnr: values["sure-snr"],
    toplist: settings.toplist,
    spacing: settings,
    skyFraction,
    settings: identity,
    journal: studyJournal(join(values.out, JOURNAL), identity, data),
    onWarning: warn,
    onThresholds({ paper, strict }) {
      console.error(
        `Thresholds: ${paper.toFixed(2)}σ by the paper's criterion, and ${strict.toFixed(2)}σ by the strict one. Injecting.`,
      );
      [step, bar] = [searchBox, progressBar()];
    },
    onProgress: (fraction) => bar!.update(fraction),
  }).finally(() => bar?.stop());
}

export const sensitivityCommand = (): Command =>
  defineCommand({
    name: "sensitivity",
    summary: "Measure by injections how deep a search of one band reaches; the same command again resumes it",
    example:
      "skyhough sensitivity --sfts 'band/*.sft' --freq 170.2:170.3 --asini 0.5:1.5 --period 1d:1.01d --depths 20,24,28 --out study",
    flags: FLAGS,
    otherKeys: SEARCH_KEYS,
    async run(values) {
      const study = await interruptible((signal) =>
        whileLocked(values.out, signal, async () => {
          const done = await runStudy(values, signal);
          await writeStudy(values.out, done);
          return done;
        }),
      );
      console.log(summaryOf(study));
      for (const warning of study.warnings) warn(warning);
      for (const name of ["paper", "strict"] as const)
        if (study[name].problem) warn(`there is no 95% depth by the ${name} criterion. ${study[name].problem}`);
      const tables = ["efficiency.csv", "efficiency.svg", "errors.csv", "errors.svg", "injections.csv"];
      await finish(values.out, ["sensitivity.json", ...tables]);
    },
  });
