import {
  catalogSfts,
  parseGates,
  parseSegments,
  readText,
  type Segment,
  type SftSeries,
  writeSfts,
} from "@skyhough/sft";
import { whileLocked } from "@skyhough/store";
import { type MakeReport, makeSfts, openGwoscStrain, reshapeCatalogued, type StrainSource } from "@skyhough/strain";
import type { Command } from "commander";
import { defineCommand, type Flags, toggle } from "../command.js";
import { plural } from "../format.js";
import { withProgressBar } from "../progress.js";
import { DATA_FLAGS } from "../search-flags.js";
import { tellSfts } from "../sign-off.js";
import { sftWindow } from "../times-flags.js";
import { type DetectorFile, detectorFile, durationS, listOf, number, oneOf, rangeOf, text } from "../values.js";
import { warn } from "../warn.js";

/** A file's name holds the length of its SFTs in whole seconds. */
export function writtenLengthS(value: string): number {
  const lengthS = durationS(value);
  if (lengthS >= 1) return lengthS;
  throw new RangeError(`The SFT length is ${lengthS} s, but it must be 1 s or more, and 10 s for a search.`);
}

const SHAPE_FLAGS = {
  tsft: { value: "S", help: "length of the new SFTs in seconds", parse: writtenLengthS, required: true },
  overlap: { value: "X", help: "the fraction that an SFT shares with the last (default: 0)", parse: number },
  out: { value: "DIR", help: "the folder for the SFT files", parse: text, required: true },
} as const satisfies Flags;

/** The segments of the files that apply to a detector, if any do. */
function segmentsFor(
  detector: string,
  files: readonly DetectorFile[] = [],
  parse = parseSegments,
): Segment[] | undefined {
  const own = files.filter((file) => (file.detector ?? detector) === detector);
  return own.length > 0 ? own.flatMap(({ path }) => parse(readText(path), path)) : undefined;
}

function printReport({ detector, sfts, notFinite, goodS, usedS, gates, gatedS }: MakeReport): void {
  const gated = `${plural(gates.length, "gate")} took ${gatedS.toFixed(2)} s`;
  console.error(
    `${detector}: ${plural(sfts, "SFT")} hold ${+usedS.toFixed(2)} s of the ${+goodS.toFixed(2)} s of good data. ${gated}.`,
  );
  if (notFinite > 0) warn(`${detector}: ${plural(notFinite, "SFT")} left out, because the strain is not finite.`);
}

function printFlags({ detector, flags }: StrainSource, hasSegments: boolean): void {
  if (flags) console.error(`${detector}: good data passes ${flags.join(", ")}.`);
  else if (!hasSegments)
    warn(`${detector}'s strain has no data-quality mask, so all of it is used. Give the good times with --segments.`);
}

/** Writes the SFTs as they are made, under the folder's lock and a progress bar. */
const written = (out: string, comment: string, make: (update: (fraction: number) => void) => Iterable<SftSeries>) =>
  whileLocked(out, undefined, () => withProgressBar((update) => writeSfts(make(update), out, { comment })));

const MAKE_FLAGS = {
  strain: {
    value: "GLOB",
    help: "HDF5 files of GWOSC or GWpy, of any detectors",
    parse: text,
    many: true,
    required: true,
  },
  freq: { value: "LO:HI", help: "the band in Hz", parse: rangeOf(number), required: true },
  ...SHAPE_FLAGS,
  window: {
    value: "NAME[:PARAM]",
    help: "rectangular, hann or tukey:BETA (default: tukey:0.001)",
    parse: sftWindow,
  },
  segments: { value: "[DETECTOR:]FILE", help: "use only these times", parse: detectorFile, many: true },
  quality: {
    value: "A,B",
    help: "data-quality flags to pass, beside DATA (default: CW_CAT1, or else every CAT1)",
    parse: listOf(text),
  },
  "keep-injections": toggle("keep the seconds that hold transient hardware injections"),
  detector: {
    value: "H1",
    help: "the detector of GWpy's files that name none",
    parse: (name: string) => text(name).toUpperCase(),
  },
  channels: { value: "A,B", help: "the strain channels, in GWpy's files that hold others too", parse: listOf(text) },
  "high-pass": {
    value: "HZ",
    help: "the filter's knee; 0 for none (default: 30, or less for a low band)",
    parse: number,
  },
  gating: {
    value: "auto|off",
    help: "whether to find and gate loud transients (default: auto)",
    parse: oneOf(["auto", "off"]),
  },
  gates: {
    value: "[DETECTOR:]FILE",
    help: "times to gate in any case: GPS starts and ends, or PyCBC's gates",
    parse: detectorFile,
    many: true,
  },
} as const satisfies Flags;

export const makeCommand = (): Command =>
  defineCommand({
    name: "make",
    summary: "Make SFTs from strain in GWOSC's or GWpy's HDF5 files",
    example: "skyhough sft make --strain 'gwosc/*.hdf5' --tsft 900 --overlap 0.5 --freq 170:171 --out band",
    flags: MAKE_FLAGS,
    async run(values) {
      const { quality, detector, channels, "keep-injections": keepInjections } = values;
      const sources = await openGwoscStrain(values.strain, { quality, keepInjections, detector, channels });
      const lists = sources.map(({ detector }) => ({
        segments: segmentsFor(detector, values.segments),
        gates: segmentsFor(detector, values.gates, parseGates),
      }));
      const { tsft: coherenceS, freq: bandHz, window, overlap } = values;
      const options = {
        coherenceS,
        bandHz,
        window,
        overlap,
        highPassHz: values["high-pass"],
        autoGate: values.gating !== "off",
      };
      const reports: MakeReport[] = [];
      function* all(update: (fraction: number) => void): Generator<SftSeries> {
        // Each call checks its settings, so all are checked before any strain is read.
        const makers = sources.map((source, i) =>
          makeSfts(source, {
            ...options,
            ...lists[i],
            onProgress: (fraction) => update((i + fraction) / sources.length),
          }),
        );
        for (const maker of makers) reports.push(yield* maker);
        if (reports.some(({ sfts }) => sfts > 0)) return;
        throw new RangeError(
          `There are no ${coherenceS} s of good, finite strain in a row. Use a shorter --tsft, more files, or other segments.`,
        );
      }
      const paths = await written(values.out, `Made by SkyHough: ${JSON.stringify(options)}`, all);
      reports.forEach((report, i) => {
        printFlags(sources[i]!, lists[i]!.segments !== undefined);
        printReport(report);
      });
      tellSfts(values.out, paths);
    },
  });

export const reshapeCommand = (): Command =>
  defineCommand({
    name: "reshape",
    summary: "Make shorter, longer or overlapping SFTs from contiguous ones",
    example: "skyhough sft reshape --sfts 'public/*.sft' --tsft 900 --overlap 0.5 --freq 170:171 --out band",
    flags: {
      sfts: DATA_FLAGS.sfts,
      ...SHAPE_FLAGS,
      freq: { value: "LO:HI", help: "the band in Hz (default: all)", parse: rangeOf(number) },
      window: { value: "NAME[:PARAM]", help: "of the new SFTs (default: rectangular)", parse: sftWindow },
    },
    async run({ sfts, tsft: coherenceS, overlap, window, freq: bandHz, out }) {
      const { series } = catalogSfts(sfts);
      function* all(update: (fraction: number) => void): Generator<SftSeries> {
        for (const [i, each] of series.entries()) {
          yield* reshapeCatalogued(each, {
            coherenceS,
            overlap,
            window,
            bandHz,
            onProgress: (fraction) => update((i + fraction) / series.length),
          });
        }
      }
      const comment = `Reshaped by SkyHough from SFTs of ${series[0]!.coherenceS} s`;
      tellSfts(out, await written(out, comment, all));
    },
  });
