/** Flags that say when there are SFTs and what noise they hold, for commands that have no files to ask. */
import { assertAmplitudeDensity, parseNoiseCurve, type SimulatedDetector, type Simulation } from "@skyhough/injection";
import { parseSegments, parseTimestamps, readText, type SftWindow, timestampsInSegments } from "@skyhough/sft";
import type { Flags, Values } from "./command.js";
import { durationS, listOf, number, oneOf, type Parser, text } from "./values.js";

export const TIMES_FLAGS = {
  detectors: { value: "H1,L1", help: "by LALSuite's names, such as H1, L1, V1, K1, I1 or E1", parse: listOf(text) },
  timestamps: {
    value: "F1,F2",
    help: "files of SFT start times: one for each detector, or one for all",
    parse: listOf(text),
  },
  segments: { value: "F1,F2", help: "files of GPS starts and ends, in place of --timestamps", parse: listOf(text) },
  tsft: { value: "S", help: "SFT length in seconds", parse: durationS },
  overlap: {
    value: "X",
    help: "with --segments, the fraction that an SFT shares with the last (default: 0)",
    parse: number,
  },
} as const satisfies Flags;

/** `rectangular`, `hann` or `tukey[:β]`. */
export const sftWindow: Parser<SftWindow> = (value) => {
  const [given = "", parameter, ...rest] = value.toLowerCase().split(":");
  const name = oneOf(["rectangular", "tukey", "hann"])(given);
  const taper = name === "tukey" ? number(parameter ?? "0.001") : Number(name === "hann");
  if (rest.length > 0 || (name !== "tukey" && parameter !== undefined) || !(taper >= 0 && taper <= 1)) {
    throw new SyntaxError(`"${value}" is not a window. Only tukey takes a parameter, from 0 to 1, as in tukey:0.5.`);
  }
  return { name, taper };
};

/** One value for each detector, from a list that has that many or just one. */
export function perDetector<T>(flag: string, values: readonly T[], detectors: readonly string[]): T[] {
  if (values.length === 1 || values.length === detectors.length)
    return detectors.map((_, i) => values[i] ?? values[0]!);
  throw new SyntaxError(
    `--${flag} has ${values.length} values for ${detectors.length} detectors. Give one for each, or one for all.`,
  );
}

export function needed<T>(flag: string, value: T | undefined): T {
  if (value !== undefined) return value;
  throw new SyntaxError(`--${flag} is missing. Add it; --help says what it takes.`);
}

/** The SFT length, and each detector's start times. */
export function timesOf(values: Values<typeof TIMES_FLAGS>): {
  coherenceS: number;
  detectors: { detector: string; startGps: Float64Array }[];
} {
  const { timestamps, segments, overlap } = values;
  const [detectors, coherenceS] = [needed("detectors", values.detectors), needed("tsft", values.tsft)];
  if (!timestamps === !segments) throw new SyntaxError("Give either --timestamps or --segments.");
  if (timestamps && overlap !== undefined)
    throw new SyntaxError("Timestamps fix the overlap. Leave --overlap out, or use --segments.");
  const startsIn = (path: string): Float64Array => {
    if (timestamps) return parseTimestamps(readText(path), path);
    const starts = timestampsInSegments(parseSegments(readText(path), path), coherenceS, overlap);
    if (starts.length === 0) throw new RangeError(`No segment in ${path} is ${coherenceS} s long. Use shorter SFTs.`);
    return starts;
  };
  const paths = perDetector(timestamps ? "timestamps" : "segments", (timestamps ?? segments)!, detectors);
  return { coherenceS, detectors: detectors.map((detector, i) => ({ detector, startGps: startsIn(paths[i]!) })) };
}

export type NoiseLevel = SimulatedDetector["sqrtSn"];

const noiseLevel: Parser<NoiseLevel> = (value) => {
  if (!/^[\d.e+\u2212-]*$/i.test(value)) return parseNoiseCurve(readText(value), value);
  assertAmplitudeDensity(number(value));
  return number(value);
};

export const NOISE_FLAGS = {
  window: { value: "NAME[:PARAM]", help: "rectangular (default), hann or tukey:BETA", parse: sftWindow },
  "sqrt-sn": {
    value: "X",
    help: "noise in 1/√Hz or a file of its curve, for all detectors or for each; 0 for none",
    parse: listOf(noiseLevel),
  },
} as const satisfies Flags;

/** The Gaussian noise that the flags describe. */
export function noiseOf(
  values: Values<typeof TIMES_FLAGS & typeof NOISE_FLAGS>,
): Pick<Simulation, "detectors" | "coherenceS" | "window"> {
  const { coherenceS, detectors } = timesOf(values);
  const levels = perDetector("sqrt-sn", needed("sqrt-sn", values["sqrt-sn"]), values.detectors!);
  return {
    detectors: detectors.map((times, i) => ({ ...times, sqrtSn: levels[i]! })),
    coherenceS,
    window: values.window,
  };
}
