import { existsSync } from "node:fs";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { campaignSearches } from "@skyhough/campaign";
import type { ReportOptions } from "@skyhough/report";
import type { RunRecord } from "@skyhough/results";
import { diagnose, predictDepth, readResults, type SearchedData } from "@skyhough/search";
import type { Command } from "commander";
import { defineCommand } from "../command.js";
import { FINISHED_SEARCH_FLAGS, finishedSearch } from "../finished-search.js";
import { nextStep } from "../next-step.js";
import { OUTLIER_FLAG } from "../outlier-table.js";
import { openReport, tellNext, tellWritten } from "../sign-off.js";
import { number } from "../values.js";
import { warn } from "../warn.js";

type Searches = (run: RunRecord) => readonly SearchedData[];

/** The searches that a folder's own files name. */
const searchesIn =
  (folder: string, values: Parameters<typeof finishedSearch>[1] = {}): Searches =>
  (run) =>
    existsSync(join(folder, "campaign.json"))
      ? campaignSearches(folder)
      : [finishedSearch(run.settings.lines ? readResults(folder).run : run, values)];

async function report(
  folder: string,
  searches: Searches,
  chosen: Pick<ReportOptions, "outliers" | "ids"> = {},
): Promise<string> {
  // Only commands that draw pay for loading the plotting library.
  const { writeReport } = await import("@skyhough/report");
  return writeReport(folder, {
    ...chosen,
    diagnose: (outliers, run) => diagnose(searches(run), outliers),
    predict(run) {
      const { sfts, region, settings } = searches(run).at(-1)!;
      const depth = predictDepth(sfts, region, settings);
      return depth === null ? undefined : { frequencyHz: region.frequencyHz[1], depth };
    },
    onWarning: warn,
  });
}

/** A search leaves tens of megabytes of dead arrays. V8 would not free them before the report had raised the peak. */
function collectGarbage(): void {
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
}

/**
 * A command's last step: it writes the folder's report, names what was written, and says what to do next. The results are safe by then,
 * so a report that fails is only a warning.
 */
export async function finish(
  folder: string,
  written: readonly string[],
  searches: Searches = searchesIn(folder),
): Promise<void> {
  try {
    collectGarbage();
    await report(folder, searches);
    tellWritten(folder, [...written, "diagnostics.json", "report.html"]);
  } catch (error) {
    warn(
      `the results are whole, but the report was not written; skyhough report tries again. ${(error as Error).message}`,
    );
    tellWritten(folder, written);
  }
  tellNext(await nextStep(folder));
}

export const reportCommand = (): Command =>
  defineCommand({
    name: "report",
    summary: "Write report.html, one page that works offline, for a search, a merged campaign or a sensitivity study",
    example: "skyhough report result",
    operand: ["<DIR>", "the folder of the results"],
    flags: {
      outliers: { value: "N", help: "how many outliers get plots of their own (default: 10)", parse: number },
      outlier: { ...OUTLIER_FLAG, help: "draw the outliers with these ids, in place of the best" },
      ...FINISHED_SEARCH_FLAGS,
    },
    async run(values, [folder = ""]) {
      console.log(
        await report(folder, searchesIn(folder, values), { outliers: values.outliers, ids: values.outlier?.flat() }),
      );
      tellNext(openReport(folder));
    },
  });
