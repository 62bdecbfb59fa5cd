/** The groups of flags that several commands share. */

import { assertKind, SETTINGS, THREADS } from "@skyhough/method";
import { type Line, parseLineList } from "@skyhough/peakmap";
import { ENGINE_CHOICES, resolveSettings, type SearchOptions } from "@skyhough/search";
import { readText } from "@skyhough/sft";
import type { Flags, Values } from "./command.js";
import { readKnownSignals } from "./known-signals.js";
import { REGION_FLAGS } from "./region-flags.js";
import { PLAIN_SETTING_FLAGS, settingFlag, settingsIn } from "./setting-flags.js";
import { type DetectorFile, detectorFile, number, oneOf, text } from "./values.js";
import { warn } from "./warn.js";

export { REGION_FLAGS, regionOf } from "./region-flags.js";

export const DATA_FLAGS = {
  sfts: { value: "GLOB", help: "SFT files; also 'A;B' and list:FILE", parse: text, many: true, required: true },
  lines: { ...settingFlag("lines", SETTINGS.lines), parse: detectorFile, many: true },
} as const satisfies Flags;

function threads(value: string): number {
  assertKind("threads", THREADS, number(value));
  return number(value);
}

export const SETTINGS_FLAGS = {
  ...PLAIN_SETTING_FLAGS,
  "hardware-injections": { ...settingFlag("hardwareInjections", SETTINGS.hardwareInjections), parse: text, many: true },
  engine: {
    value: "NAME",
    help: `${ENGINE_CHOICES.join(", ")} (default: auto)`,
    parse: oneOf(ENGINE_CHOICES),
  },
  threads: { value: "N", help: "worker threads (default: every core, and up to 8 for a GPU)", parse: threads },
} as const satisfies Flags;

export const SEARCH_KEYS = [...Object.keys({ ...DATA_FLAGS, ...REGION_FLAGS, ...SETTINGS_FLAGS }), "out"];

export function linesOf(files: readonly DetectorFile[] = []): Line[] {
  return files.flatMap(({ detector, path }) =>
    parseLineList(readText(path), path).map((line) => ({ ...line, detector })),
  );
}

/** The options that the flags give. It checks them, so call it before any data is read. */
export function optionsOf(values: Values<typeof SETTINGS_FLAGS & Pick<typeof DATA_FLAGS, "lines">>): SearchOptions {
  const settings = {
    ...settingsIn(values),
    hardwareInjections: values["hardware-injections"]?.flatMap(readKnownSignals),
    lines: values.lines && linesOf(values.lines),
  };
  resolveSettings(settings);
  return { ...settings, engine: values.engine, threads: values.threads, onWarning: warn };
}
