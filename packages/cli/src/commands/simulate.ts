import { addNoise, addSignals, assertSimulation, parseSources, simulateSfts } from "@skyhough/injection";
import {
  binsOfBand,
  catalogSfts,
  loadSfts,
  readText,
  type SftSeries,
  unknownWindowError,
  writeSfts,
} from "@skyhough/sft";
import type { Source } from "@skyhough/signal";
import { whileLocked } from "@skyhough/store";
import type { Command } from "commander";
import { defineCommand, type Flags, type Values } from "../command.js";
import { tellSfts } from "../sign-off.js";
import { NOISE_FLAGS, type NoiseLevel, needed, noiseOf, perDetector, TIMES_FLAGS } from "../times-flags.js";
import { number, rangeOf, text } from "../values.js";
import { warn } from "../warn.js";
import { windowRemark } from "../window-remark.js";
import { writtenLengthS } from "./sft-make.js";

const FLAGS = {
  ...TIMES_FLAGS,
  tsft: { ...TIMES_FLAGS.tsft, parse: writtenLengthS },
  freq: { value: "LO:HI", help: "the band in Hz", parse: rangeOf(number) },
  ...NOISE_FLAGS,
  window: {
    ...NOISE_FLAGS.window,
    help: `${NOISE_FLAGS.window.help}; with --into, that of SFTs that do not tell theirs`,
  },
  seed: { value: "N", help: "fixes the noise", parse: number },
  inject: {
    value: "TEXT",
    help: "sources as in LALSuite's injectionSources: {key=value;…} or files",
    parse: text,
    many: true,
  },
  into: { value: "GLOB", help: "add to a copy of these SFTs, in place of making new ones", parse: text, many: true },
  out: { value: "DIR", help: "the folder for the SFT files", parse: text, required: true },
} as const satisfies Flags;

/** A comma-separated list of inline sources and files. */
function sourcesOf(list: string): Source[] {
  const items = list.match(/\{[^}]*\}?|[^,{\s][^,{]*/g) ?? [];
  return items.flatMap((item) =>
    item.startsWith("{") ? parseSources(item, "--inject") : parseSources(readText(item.trim()), item.trim()),
  );
}

type Given = Values<typeof FLAGS>;

/** Each detector's noise level, and the seed if any of them needs one. */
function levelsOf(values: Given, detectors: readonly string[], given: readonly NoiseLevel[]) {
  const levels = perDetector("sqrt-sn", given, detectors);
  return {
    detectors: detectors.map((detector, i) => ({ detector, sqrtSn: levels[i]! })),
    seed: levels.some(Boolean) ? needed("seed", values.seed) : 0,
  };
}

function simulated(values: Given, sources: readonly Source[]): SftSeries[] {
  // The start times grow with the settings, so those are checked first.
  const { detectors, seed } = levelsOf(
    values,
    needed("detectors", values.detectors),
    needed("sqrt-sn", values["sqrt-sn"]),
  );
  const [coherenceS, bandHz] = [needed("tsft", values.tsft), needed("freq", values.freq)];
  assertSimulation({ detectors, coherenceS, bandHz, sources, window: values.window });
  return simulateSfts({ ...noiseOf(values), bandHz, seed, sources });
}

function* addedTo(patterns: readonly string[], values: Given, sources: readonly Source[]): Generator<SftSeries> {
  const fixed = (Object.keys(TIMES_FLAGS) as (keyof typeof FLAGS)[]).find((flag) => values[flag] !== undefined);
  if (fixed) throw new SyntaxError(`The SFTs of --into fix --${fixed}. Leave it out.`);
  if (sources.length === 0 && !values["sqrt-sn"])
    throw new SyntaxError("There is nothing to add. Give --inject or --sqrt-sn.");
  const { series: catalogued } = catalogSfts(patterns, { window: values.window });
  const { detectors, seed } = levelsOf(
    values,
    catalogued.map(({ detector }) => detector),
    values["sqrt-sn"] ?? [0],
  );
  const unknown = catalogued.find(({ window }) => window.name === "unknown");
  if (unknown) throw unknownWindowError(unknown.detector);
  for (const remark of catalogued.flatMap(windowRemark)) console.error(remark);
  for (const [i, each] of catalogued.entries()) {
    const series = loadSfts(each, values.freq && binsOfBand(values.freq, each.coherenceS));
    addSignals(series, sources);
    if (detectors[i]!.sqrtSn !== 0) addNoise(series, detectors[i]!.sqrtSn, seed);
    yield series;
  }
}

export const simulateCommand = (): Command =>
  defineCommand({
    name: "simulate",
    summary: "Write SFTs of Gaussian noise and signals",
    example:
      "skyhough simulate --detectors H1,L1 --segments h1.txt,l1.txt --tsft 900 --freq 170.1:170.4 --sqrt-sn 1e-23 --seed 1 --out band",
    flags: FLAGS,
    async run(values) {
      const sources = values.inject?.flatMap(sourcesOf) ?? [];
      const silent = sources.find(({ aPlus, aCross }) => aPlus === 0 && aCross === 0);
      if (silent) warn(`the source at ${silent.frequencyHz} Hz has no amplitude. Give it h0 and cosi.`);
      const comment = `Simulated by SkyHough: ${JSON.stringify({ sqrtSn: values["sqrt-sn"], seed: values.seed, sources })}`;
      const paths = await whileLocked(values.out, undefined, () => {
        const set = values.into ? addedTo(values.into, values, sources) : simulated(values, sources);
        return writeSfts(set, values.out, { comment });
      });
      tellSfts(values.out, paths);
    },
  });
