/** Declares a command once, for the command line, for `--config` files and for `--help`. */
import { nearestKey } from "@skyhough/method";
import { Command, Option } from "commander";
import { type Config, readConfig } from "./config.js";
import type { Parser } from "./values.js";

export interface Flag<T = unknown> {
  /** What stands for the value in the help. A switch has none. */
  readonly value?: string;
  readonly help: string;
  readonly parse: Parser<T>;
  readonly required?: boolean;
  /** It may be given several times, or with several values, as when the shell expands a pattern. */
  readonly many?: boolean;
}

/** By name, without the dashes. */
export type Flags = Readonly<Record<string, Flag>>;

type Parsed<F extends Flag> = F extends { many: true } ? ReturnType<F["parse"]>[] : ReturnType<F["parse"]>;
export type Values<F extends Flags> = {
  readonly [K in keyof F]: F[K] extends { required: true } ? Parsed<F[K]> : Parsed<F[K]> | undefined;
};

export interface CommandSpec<F extends Flags> {
  readonly name: string;
  readonly summary: string;
  readonly example: string;
  /** As commander writes it, such as `<file...>`. */
  readonly operand?: readonly [name: string, help: string];
  readonly flags: F;
  /** Keys that a config file may hold for other commands, so that one file can serve them all. */
  readonly otherKeys?: readonly string[];
  /** @param words All that was typed after the command's name. */
  run(values: Values<F>, operands: string[], words: string[]): void | Promise<void>;
}

export function toggle(help: string): Flag<boolean> {
  const parse = (text: string): boolean => {
    if (text !== "true" && text !== "false") throw new SyntaxError(`"${text}" is neither true nor false.`);
    return text === "true";
  };
  return { help, parse };
}

function optionOf(name: string, { value, help, many, required }: Flag): Option {
  const option = new Option(
    value ? `--${name} <${value}${many ? "..." : ""}>` : `--${name}`,
    required ? `${help} (required)` : help,
  );
  return value ? option.argParser((text, earlier: string[] = []) => [...earlier, text]) : option;
}

function parseFlag(flag: Flag, texts: readonly string[], where: string): unknown {
  try {
    if (flag.many) return texts.map((text) => flag.parse(text));
    if (new Set(texts).size !== 1) throw new SyntaxError(`It has ${texts.length} values. Give one: ${flag.value}.`);
    return flag.parse(texts[0]!);
  } catch (error) {
    throw new SyntaxError(`${where}: ${(error as Error).message}`);
  }
}

function assertKnownKeys(config: Config, flags: Flags, where: string, otherKeys: readonly string[] = []): void {
  const unknown = [...config.keys()].find((key) => !Object.hasOwn(flags, key) && !otherKeys.includes(key));
  if (unknown === undefined) return;
  const nearest = nearestKey(unknown, Object.keys(flags));
  throw new SyntaxError(
    `${where}: the key "${unknown}" is not known to this command. Its nearest is "${nearest}"; --help lists all.`,
  );
}

/** The values of just those flags that a config has. */
export function configValues<F extends Flags>(config: Config, flags: F, where: string): Partial<Values<F>> {
  assertKnownKeys(config, flags, where);
  const entries = [...config].map(([name, texts]) => [name, parseFlag(flags[name]!, texts, `${where}: ${name}`)]);
  return Object.fromEntries(entries);
}

function valuesOf<F extends Flags>(spec: CommandSpec<F>, command: Command): Values<F> {
  const configPath: string | undefined = command.getOptionValue("config");
  const config = configPath === undefined ? new Map<string, string[]>() : readConfig(configPath);
  assertKnownKeys(config, spec.flags, configPath!, spec.otherKeys);
  const entries = Object.entries(spec.flags).map(([name, flag]) => {
    const given: string[] | true | undefined = command.getOptionValue(optionOf(name, flag).attributeName());
    if (given) return [name, parseFlag(flag, given === true ? ["true"] : given, `--${name}`)];
    if (config.has(name)) return [name, parseFlag(flag, config.get(name)!, `${configPath}: ${name}`)];
    if (flag.required) throw new SyntaxError(`--${name} is missing. Add --${name} ${flag.value}: ${flag.help}.`);
    return [name, undefined];
  });
  return Object.fromEntries(entries);
}

export function defineCommand<const F extends Flags>(spec: CommandSpec<F>): Command {
  const command = new Command(spec.name)
    .description(spec.summary)
    .addHelpText("after", `\nExample:\n  ${spec.example}`);
  if (spec.operand) command.argument(...spec.operand);
  for (const [name, flag] of Object.entries(spec.flags)) command.addOption(optionOf(name, flag));
  command.option("--config <FILE.toml>", "flags as keys, with their text as values; flags on the command line win");
  return command.action(() => spec.run(valuesOf(spec, command), command.args, command.parent!.args.slice(1)));
}
