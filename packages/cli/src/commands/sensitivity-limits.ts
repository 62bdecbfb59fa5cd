import { join } from "node:path";
import { readLimitRows, upperLimitsToFolder } from "@skyhough/injection";
import type { UpperLimit } from "@skyhough/results";
import { readResults, searchWith } from "@skyhough/search";
import { replaceFile, whileLocked } from "@skyhough/store";
import type { Command } from "commander";
import { defineCommand, type Flags, type Values } from "../command.js";
import { FINISHED_SEARCH_FLAGS, finishedSearch } from "../finished-search.js";
import { formatTable } from "../format.js";
import { interruptible } from "../interruption.js";
import { type ProgressBar, progressBar } from "../progress.js";
import { SETTINGS_FLAGS } from "../search-flags.js";
import { warn } from "../warn.js";
import { windowRemark } from "../window-remark.js";
import { finish } from "./report.js";
import {
  CALIBRATION_FLAG,
  FIT_HEADINGS,
  fitCells,
  INJECTION_FLAGS,
  injectionSettingsOf,
  WINDOW_FLAG,
} from "./sensitivity-flags.js";

const FLAGS = {
  ...INJECTION_FLAGS,
  depths: { ...INJECTION_FLAGS.depths, help: `${INJECTION_FLAGS.depths.help} (default: found for each band)` },
  ...FINISHED_SEARCH_FLAGS,
  "calibration-error": CALIBRATION_FLAG,
  window: WINDOW_FLAG,
  engine: SETTINGS_FLAGS.engine,
  threads: SETTINGS_FLAGS.threads,
} as const satisfies Flags;

function setLimits(
  folder: string,
  finished: ReturnType<typeof readResults>,
  { sfts: catalog, region, settings }: ReturnType<typeof finishedSearch>,
  values: Values<typeof FLAGS>,
  signal: AbortSignal,
): Promise<UpperLimit[]> {
  const { engine, threads, "calibration-error": calibrationError } = values;
  let bar: ProgressBar | undefined;
  const onProgress = (fraction: number) => {
    bar ??= progressBar();
    bar.update(fraction);
  };
  return upperLimitsToFolder(catalog, region, searchWith({ ...settings, engine, threads }), finished, folder, {
    ...injectionSettingsOf(values),
    lines: settings.lines,
    calibrationError,
    threads,
    signal,
    onProgress,
    onWarning: warn,
  }).finally(() => bar?.stop());
}

export const LIMITS_FILES = ["upper-limits.csv", "upper-limits.svg", "ellipticity.svg"];

/** Draws all of a folder's limits, if it has any. */
export function saveLimitsPlot(folder: string): Promise<void> {
  return whileLocked(folder, undefined, async () => {
    const rows = readLimitRows(folder);
    if (!rows.some(({ upperLimit }) => upperLimit)) return;
    const { ellipticityRowsPlot, limitRowsPlot } = await import("@skyhough/report");
    replaceFile(join(folder, "upper-limits.svg"), limitRowsPlot(rows));
    if (rows.some(({ upperLimit }) => upperLimit?.ellipticityAt1Kpc))
      replaceFile(join(folder, "ellipticity.svg"), ellipticityRowsPlot(rows));
  });
}

export const upperLimitsCommand = (): Command =>
  defineCommand({
    name: "upper-limits",
    summary: "Set a 95% upper limit on h0 in each band of a finished search; the same command again resumes it",
    example: "skyhough upper-limits result",
    operand: ["<DIR>", "the folder of a finished search or a merged campaign"],
    flags: FLAGS,
    async run(values, [folder = ""]) {
      const finished = readResults(folder);
      const searched = finishedSearch(finished.run, values);
      for (const remark of searched.sfts.series.flatMap(windowRemark)) console.error(remark);
      const limits = await interruptible((signal) => setLimits(folder, finished, searched, values, signal));
      const rows = limits.map(({ bandHz, loudest, fit, leftOutHz = [] }) => [
        bandHz.join(":"),
        loudest?.toFixed(2) ?? "-",
        ...fitCells(fit),
        leftOutHz.map((range) => range.map((hz) => hz.toFixed(4)).join(":")).join(" ") || "-",
      ]);
      console.log(formatTable([["band (Hz)", "loudest", ...FIT_HEADINGS, "left out (Hz)"], ...rows]));
      for (const { bandHz, problem } of limits)
        if (problem) warn(`the band at ${bandHz[0]} Hz has no limit. ${problem}`);
      await saveLimitsPlot(folder);
      await finish(folder, ["upper-limits.json", ...LIMITS_FILES], () => [searched]);
    },
  });
