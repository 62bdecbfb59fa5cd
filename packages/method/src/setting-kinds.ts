/** What a setting is: the values that it takes, its default, and how a flag gives it. */
import { z } from "zod";

/** How the text of a flag becomes a value. `files` is left to the command line, which reads them. */
export type SettingText = "number" | "duration" | "word" | "yes|no" | "switch" | "piece" | "pieces" | "files";

export interface Setting<T = unknown> {
  /** @internal */
  readonly type: z.ZodType<T>;
  /** Completes "it must be …". */
  readonly rule: string;
  readonly text: SettingText;
  /** A preset may change it. */
  readonly default: T;
  /** What stands for the value in the help, and the help. A setting without them has no flag. */
  readonly help?: readonly [value: string, text: string];
  /** The flag's name, where that is not the setting's with dashes. */
  readonly flag?: string;
}

export type Kind<T> = Pick<Setting<T>, "type" | "rule" | "text">;

export const setting = <T>(kind: Kind<T>, value: NoInfer<T>, help?: Setting["help"], flag?: string): Setting<T> => ({
  ...kind,
  default: value,
  help,
  flag,
});

export const numberThat = (holds: (value: number) => boolean, rule: string): Kind<number> => ({
  type: z.number().refine(holds),
  rule,
  text: "number",
});

export const count = (most = Infinity): Kind<number> =>
  numberThat(
    (value) => Number.isInteger(value) && value >= 1 && value <= most,
    `a whole number from 1 ${most < Infinity ? `to ${most}` : "up"}`,
  );

export const positive = numberThat((value) => value > 0, "a number above 0");

/** Null leaves the choice to the search. */
export const orChosen = (kind: Kind<number>): Kind<number | null> => ({ ...kind, type: kind.type.nullable() });

export const radius = (unit: string): Kind<number> => numberThat((value) => value >= 0, `0 or more ${unit}`);

export const oneOf = <const T extends string>(names: readonly T[]): Kind<T> => ({
  type: z.enum(names),
  rule: `one of ${names.join(", ")}`,
  text: "word",
});

export const boolean = (text: "yes|no" | "switch"): Kind<boolean> => ({
  type: z.boolean(),
  rule: "true or false",
  text,
});

/** The version of a method that stored work depends on. */
export const version = (latest: number): Kind<number> =>
  numberThat(
    (value) => Number.isInteger(value) && value >= 1 && value <= latest,
    `${latest}${latest > 1 ? " or earlier" : ""}. A later one needs a later SkyHough`,
  );

const MAX_SHOWN_CHARACTERS = 120;

function shown(value: unknown): string {
  const text = typeof value === "object" || typeof value === "string" ? JSON.stringify(value) : String(value);
  return text.length > MAX_SHOWN_CHARACTERS ? `${text.slice(0, MAX_SHOWN_CHARACTERS)}…` : text;
}

/**
 * Throws unless the value is of this kind.
 * @internal
 */
export function assertKind<T>(name: string, { type, rule }: Kind<T>, value: unknown): asserts value is T {
  const { error } = type.safeParse(value);
  if (!error) return;
  const [place] = error.issues[0]!.path;
  const what =
    Array.isArray(value) && typeof place === "number" ? `holds ${shown(value[place])}` : `is ${shown(value)}`;
  throw new RangeError(`${name} ${what}, but it must be ${rule}.`);
}
