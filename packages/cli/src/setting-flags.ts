/** The flags of a search's settings, made from their schema. */
import { assertKind, PRESET_SETTINGS, SETTINGS, type Setting, SFT_PRESET_SETTINGS, SHORTHANDS } from "@skyhough/method";
import type { OwnPiece, SettingsInput } from "@skyhough/search";
import { type Flag, toggle } from "./command.js";
import { durationS, number, oneOf, type Parser, text } from "./values.js";

const { preset, ...OTHERS } = SETTINGS;
const INPUTS: readonly [name: string, Setting][] = Object.entries({ preset, ...SHORTHANDS, ...OTHERS });

/** A config file may also say true or false. */
const yesOrNo: Parser<boolean> = (value) => ["yes", "true"].includes(oneOf(["yes", "no", "true", "false"])(value));

/** A built-in name, `FILE#EXPORT`, or `FILE#EXPORT=JSON` with the piece's options. */
function piece(value: string): string | OwnPiece {
  const [, module, name, options] = /^(.+?)#([\p{ID_Continue}$]+)(?:=(.*))?$/su.exec(text(value)) ?? [];
  if (module === undefined) return value;
  try {
    return { module, export: name!, options: options === undefined ? undefined : JSON.parse(options) };
  } catch {
    throw new SyntaxError(`The options ${options} are not JSON. Write them as in 'FILE#EXPORT={"cap": 4}'.`);
  }
}

const PARSERS: Readonly<Record<Setting["text"], Parser<unknown>>> = {
  number,
  duration: durationS,
  word: text,
  "yes|no": yesOrNo,
  switch: toggle("").parse,
  piece,
  pieces: (value) => (value === "none" ? [] : [piece(value)]),
  files: text,
};

const flagName = (name: string, { flag }: Setting): string =>
  flag ?? name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

function shown(value: unknown): string {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "number") return String(+value.toPrecision(4));
  return [value ?? []].flat().join(" ") || "none";
}

/** Such as "default: 1; deep: 25". */
function defaultsText(name: string, setting: Setting): string {
  const presets = Object.entries(PRESET_SETTINGS).flatMap(([preset, changes]) =>
    name in changes ? `${preset}: ${shown(changes[name as keyof SettingsInput])}` : [],
  );
  const ofPower = SFT_PRESET_SETTINGS.standard[(name === "mismatch" ? "mismatchAsini" : name) as keyof SettingsInput];
  const own = setting.default === null && name !== "minSignificance" ? "by --effort" : shown(setting.default);
  return [`default: ${own}`, ...presets, ...(ofPower === undefined ? [] : [`power: ${shown(ofPower)}`])].join("; ");
}

/** The flag of one setting. Those that name files give their text. */
export function settingFlag(name: string, setting: Setting): Flag & { value: string } {
  const [value, help] = setting.help!;
  const parse = (given: string): unknown => {
    const parsed = PARSERS[setting.text](given);
    if (setting.text !== "files") assertKind(name, setting, parsed);
    return parsed;
  };
  const isPlain = setting.text === "switch" || setting.text === "files" || name === "refine";
  return {
    value,
    help: isPlain ? help : `${help} (${defaultsText(name, setting)})`,
    parse,
    many: setting.text === "pieces",
  };
}

const PLAIN = INPUTS.filter(([, setting]) => setting.help && setting.text !== "files");

/** All but those that name files. Only `settingsIn` reads their values, so their type has no keys. */
export const PLAIN_SETTING_FLAGS: Record<never, Flag> = Object.fromEntries(
  PLAIN.map(([name, setting]) => [flagName(name, setting), settingFlag(name, setting)]),
);

export function settingsIn(values: Readonly<Record<string, unknown>>): SettingsInput {
  const entries = PLAIN.map(([name, setting]) => {
    const value = values[flagName(name, setting)];
    return [name, Array.isArray(value) ? value.flat() : value];
  });
  return Object.fromEntries(entries);
}
