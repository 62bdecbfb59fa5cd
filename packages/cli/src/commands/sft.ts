import { describeSfts, type SftDescription } from "@skyhough/search";
import { catalogSfts, findFiles, validateSftFile, windowText } from "@skyhough/sft";
import { Command } from "commander";
import { defineCommand, toggle } from "../command.js";
import { formatTable, plural } from "../format.js";
import { DATA_FLAGS, linesOf } from "../search-flags.js";
import { commandText, tellNext } from "../sign-off.js";
import { number, rangeOf } from "../values.js";
import { windowRemark } from "../window-remark.js";
import { makeCommand, reshapeCommand } from "./sft-make.js";

const SHOWN_LINES = 20;

function descriptionTable(detectors: readonly SftDescription[]): string {
  const rows = detectors.map(({ detector, sfts, coherenceS, startGps, endGps, dutyCycle, bandHz, window, sqrtSn }) => [
    ...[detector, sfts, coherenceS, startGps, endGps].map(String),
    ((endGps - startGps) / 86400).toFixed(2),
    `${(100 * dutyCycle).toFixed(1)}%`,
    bandHz.map((hz) => +hz.toFixed(6)).join(":"),
    windowText(window),
    sqrtSn?.toExponential(2) ?? "not measured",
  ]);
  return formatTable([
    [
      "Detector",
      "SFTs",
      "Length (s)",
      "Start (GPS)",
      "End (GPS)",
      "Span (d)",
      "Duty cycle",
      "Band (Hz)",
      "Window",
      "Noise (1/√Hz)",
    ],
    ...rows,
  ]);
}

function remarks({ detector, sfts, sftsExamined, sftsUnusable, suspectLines }: SftDescription): string[] {
  if (!suspectLines) return [];
  const loudest = suspectLines.toSorted((a, b) => b.significance - a.significance).slice(0, SHOWN_LINES);
  const lines = loudest.map(
    ({ frequencyHz, significance }) => `${frequencyHz.toFixed(4)} Hz (${significance.toFixed(0)}σ)`,
  );
  return [
    ...(sftsExamined < sfts
      ? [`noise and lines are from ${sftsExamined} of the SFTs; a narrower --freq takes more`]
      : []),
    ...(sftsUnusable ? [`${plural(sftsUnusable, "SFT")} zero or not finite`] : []),
    `${plural(suspectLines.length, "suspect line")}${lines.length > 0 ? `, loudest first: ${lines.join(", ")}` : ""}`,
  ].map((remark) => `${detector}: ${remark}`);
}

const infoCommand = (): Command =>
  defineCommand({
    name: "info",
    summary: "Describe a set of SFT files: times, band, window, noise level and suspect lines",
    example: "skyhough sft info 'band/*.sft'",
    operand: ["<GLOB...>", "SFT files"],
    flags: {
      freq: {
        value: "LO:HI",
        help: "where to measure the noise and look for lines (default: everywhere)",
        parse: rangeOf(number),
      },
      lines: DATA_FLAGS.lines,
      json: toggle("print JSON"),
    },
    run({ json, freq, ...values }, patterns) {
      const [{ files, series }, lines] = [catalogSfts(patterns), linesOf(values.lines)];
      const detectors = series.map((each) => describeSfts(each, { bandHz: freq, lines }));
      if (json) console.log(JSON.stringify({ files: files.length, detectors }, null, 2));
      else
        console.log(
          [
            plural(files.length, "file"),
            descriptionTable(detectors),
            ...series.flatMap(windowRemark),
            ...detectors.flatMap(remarks),
          ].join("\n"),
        );
      const lists = values.lines?.map(({ detector, path }) => (detector ? `${detector}:${path}` : path)) ?? [];
      const data = ["--sfts", ...patterns, ...lists.flatMap((list) => ["--lines", list])];
      tellNext(`${commandText("plan", ...data)} --freq LO:HI --asini LO:HI --period LO:HI`);
    },
  });

const validateCommand = (): Command =>
  defineCommand({
    name: "validate",
    summary: "Check SFT files against the specification; the status is not 0 if any is bad",
    example: "skyhough sft validate band/*.sft",
    operand: ["<FILE...>", "SFT files, or patterns"],
    flags: {},
    run(_, patterns) {
      const paths = findFiles(patterns);
      let invalid = 0;
      for (const path of paths) {
        const verdict = validateSftFile(path);
        if (verdict.valid) console.log(`${path}: valid, ${plural(verdict.blocks, "SFT")}`);
        else console.error(`${path}: invalid: ${verdict.fault}`);
        invalid += Number(!verdict.valid);
      }
      if (invalid > 0)
        throw new Error(`${invalid} of ${plural(paths.length, "file")} failed. Copy or make those again.`);
      tellNext(commandText("sft", "info", ...patterns));
    },
  });

export const sftCommand = (): Command =>
  new Command("sft")
    .description("Describe, check, make and reshape SFT files")
    .addCommand(infoCommand())
    .addCommand(validateCommand())
    .addCommand(makeCommand())
    .addCommand(reshapeCommand());
