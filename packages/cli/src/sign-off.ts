/** The last lines of a command: the files that it wrote, and the command to give next. They go to standard error. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { shellWord } from "@skyhough/campaign";

/** A command that can be pasted into a shell, whatever its words hold. */
export const commandText = (...words: readonly string[]): string =>
  ["skyhough", ...words].map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : shellWord(word))).join(" ");

/** @param names Those that the folder lacks are left out. */
export function tellWritten(folder: string, names: readonly string[]): void {
  console.error(`Wrote in ${folder}: ${names.filter((name) => existsSync(join(folder, name))).join(", ")}`);
}

export function tellNext(text: string): void {
  console.error(`Next: ${text}`);
}

/** For commands that write SFTs. Their paths go to standard output, for a script. */
export function tellSfts(folder: string, paths: readonly string[]): void {
  for (const path of paths) console.log(path);
  tellNext(commandText("sft", "info", join(folder, "*.sft")));
}

export const openReport = (folder: string): string => `open ${join(folder, "report.html")} in a browser`;
