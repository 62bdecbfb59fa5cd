// Makes docs/flags.md from the commands themselves, whose settings come from the schema. Usage: node validation/flag-tables.mjs
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { commandTree } from "@skyhough/cli";

export const FLAGS_PAGE = fileURLToPath(new URL("../docs/flags.md", import.meta.url));

const HEAD = `# Flags

Every flag of every command, as \`--help\` gives it. \`node validation/flag-tables.mjs\` makes this page, so do not edit it.
[The command line](command-line.md) says how to write ranges, durations and config files, and [the glossary](glossary.md) explains the terms.

Where a default differs by preset or by statistic, the others follow it: "default: 1; deep: 28" is 28 with \`--preset deep\`. Every command also takes
\`--config FILE.toml\`.
`;

const cell = (text) => text.replaceAll("|", "\\|");
const nameOf = (command) => (command.parent.parent ? `${command.parent.name()} ${command.name()}` : command.name());
const leavesOf = (command) => (command.commands.length > 0 ? command.commands.flatMap(leavesOf) : [command]);
const rowOf = ({ flags, description }) =>
  `| \`${cell(flags.replace(/[<>]/g, "").replace("...", "…"))}\` | ${cell(description)} |`;

export function flagsPage() {
  const commands = leavesOf(commandTree());
  const ofSearch = new Set(commands[0].options.map(rowOf));
  const sections = commands.map((command, i) => {
    const rows = command.options.filter(({ long }) => long !== "--config").map(rowOf);
    const shared = command.options.filter((option) => option.long !== "--config" && ofSearch.has(rowOf(option)));
    // A long list that `search` has already is named once.
    const isLong = i > 0 && shared.length > 20;
    const operands = command.registeredArguments.map((each) => `\`${each.name()}\` is ${each.description}.`);
    const usage = [nameOf(command), ...command.registeredArguments.map((each) => each.name())].join(" ");
    const own = isLong ? rows.filter((row) => !ofSearch.has(row)) : rows;
    const lacking = commands[0].options.filter(({ long }) => !command.options.some((each) => each.long === long));
    const but = lacking.length > 0 ? `, but for ${lacking.map(({ long }) => `\`${long}\``).join(", ")}` : "";
    const said = [
      `\`skyhough ${usage}\`: ${command.description()}.`,
      ...operands,
      isLong && `It also takes [the flags of \`search\`](#search)${but}.`,
    ];
    const table = own.length > 0 ? `\n| Flag | Meaning |\n| --- | --- |\n${own.join("\n")}\n` : "";
    return `## ${nameOf(command)}\n\n${said.filter(Boolean).join(" ")}\n${table}`;
  });
  return [HEAD, ...sections].join("\n");
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(FLAGS_PAGE, flagsPage());
