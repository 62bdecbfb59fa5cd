/**
 * The studies of docs/validation.md that have no ladder, in Gaussian noise on O1's observing times. Each resumes where it stopped.
 * Usage: npx tsx validation/benchmarks/sensitivity.ts FOLDER [NAME…]
 * It runs the named studies, or all, and then prints the table of those that FOLDER holds and draws their curves there.
 * The name `table` runs none.
 */
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { efficiencyPlot, save } from "@skyhough/report";
import { type CriterionResult, parseStudy, type Study } from "@skyhough/results";
import { shared } from "../lalsuite.js";
import { CLI } from "../run-cli.js";

const BS1 = "--asini 0.03:0.08 --period 0.1d:0.101d";
const BS2 = "--asini 0.5:1.5 --period 1d:1.01d";
const BS3 = "--asini 3:13 --period 10d:20d";
const BS4 = "--asini 20:35 --period 30d:90d";
const PAPER_LOW = "--preset paper --freq 73.6:73.7";
/** The paper's variants get the stars of paper-BS2-73.6. */
const COMPARED = `${PAPER_LOW} ${BS2} --box-steps 2 --sky-fraction 0.1 --controls 10`;

const STUDIES: Readonly<Record<string, string>> = {
  standard: `--statistic power --freq 170.2:170.3 ${BS2} --box-steps 2 --sky-fraction 0.1 --depths 16,19,22 --injections 600 --controls 100`,
  deep: `--statistic power --preset deep --freq 170.2:170.3 ${BS2} --box-steps 2 --sky-fraction 0.04 --depths 17.5,20,24 --injections 600 --controls 100`,
  "paper-BS1-73.6": `${PAPER_LOW} ${BS1} --box-steps 2 --sky-fraction 0.1 --controls 20`,
  "paper-BS2-73.6": `${PAPER_LOW} ${BS2} --box-steps 2 --sky-fraction 0.25 --depths 14,18,22,26,30 --controls 40`,
  "paper-BS3-73.6": `${PAPER_LOW} ${BS3} --box-steps 2 --sky-fraction 0.1 --sure-snr 55 --controls 20`,
  "paper-BS4-73.6": `${PAPER_LOW} ${BS4} --box-steps 2 --sky-fraction 0.1 --sure-snr 55 --depths 14,18,22,26,30 --controls 20`,
  "paper-BS2-170.2": `--preset paper --freq 170.2:170.3 ${BS2} --box-steps 2 --sky-fraction 0.05 --controls 20`,
  "paper-BS2-436.9": `--preset paper --freq 436.9:437 ${BS2} --mismatch 1.6 --box-steps 2 --sky-fraction 0.02 --controls 10`,
  "mismatch-1.6": `${COMPARED} --mismatch 1.6 --sure-snr 60`,
  "rescored-0.001": `${COMPARED} --rescored-fraction 0.001 --sure-snr 55`,
  "option-A": `${COMPARED} --datasets detector --sure-snr 68`,
  "whole-band": `--statistic power --freq 170.2:170.3 ${BS2} --box-steps 2 --depths 16 --injections 1`,
};

function run(folder: string, name: string): void {
  const flags = STUDIES[name];
  if (!flags) throw new Error(`There is no study ${name}. Use table, or any of ${Object.keys(STUDIES).join(", ")}.`);
  const segments = ["H1", "L1"].map((detector) => shared(`data/segments/o1_${detector}_times.dat`)).join();
  const noise = "--detectors H1,L1 --tsft 900 --overlap 0.5 --sqrt-sn 1e-23";
  const args = ["sensitivity", "--segments", segments, ...`${noise} ${flags}`.split(" "), "--out", join(folder, name)];
  execFileSync(process.execPath, [CLI, ...args], { stdio: "inherit" });
}

function cellsOf({ threshold, points, control, fit }: CriterionResult): string[] {
  const interval = fit?.depthInterval.map((end) => end.toFixed(1)).join(" to ");
  return [
    threshold.toFixed(2),
    points.map(({ depth, detected }) => `${depth}: ${detected}`).join(", "),
    `${control.detected}/${control.injections}`,
    fit ? `${fit.depth.toFixed(1)} (${interval})` : "no fit",
  ];
}

/** How near the loudest stars that were searched came to being missed. */
function marginOf({ injections, settings }: Study): string {
  if (settings.sureSnr === null) return "all searched";
  const near = injections.filter(({ searched, snr }) => searched && snr >= 0.9 * Number(settings.sureSnr));
  return `${near.length} near sure, the least at ${Math.min(...near.map(({ found }) => found?.significance ?? 0)).toFixed(1)}`;
}

const [folder = "sensitivity", ...names] = process.argv.slice(2);
for (const name of names.length > 0 ? names : Object.keys(STUDIES)) if (name !== "table") run(folder, name);

const done = Object.keys(STUDIES).flatMap((name) => {
  const path = join(folder, name, "sensitivity.json");
  return existsSync(path) ? [{ name, study: parseStudy(readFileSync(path, "utf8"), path) }] : [];
});
for (const { name, study } of done) {
  const cells = [name, study.settings.injections, ...cellsOf(study.paper), ...cellsOf(study.strict), marginOf(study)];
  console.log(`| ${cells.join(" | ")} |`);
}
const curvesOf = (pattern: RegExp, criterion: "paper" | "strict", suffix = "") =>
  done
    .filter(({ name }) => pattern.test(name))
    .map(({ name, study }) => ({ label: name + suffix, curve: study[criterion] }));
const pictures = {
  "sensitivity-presets.svg": [
    ...curvesOf(/^(standard|deep)$/, "paper", ", the paper's criterion"),
    ...curvesOf(/^(standard|deep)$/, "strict", ", strict"),
  ],
  "sensitivity-paper.svg": curvesOf(/^paper-/, "paper"),
};
for (const [name, curves] of Object.entries(pictures))
  if (curves.length > 0) save(join(folder, name), efficiencyPlot(curves));
