import { followUpToFolder, OTHER_SFTS, STAR_ENDINGS } from "@skyhough/followup";
import { CANDIDATES_FILE, type FollowUpEntry, outlierId } from "@skyhough/results";
import { readResults } from "@skyhough/search";
import type { Command } from "commander";
import { defineCommand } from "../command.js";
import { FINISHED_SEARCH_FLAGS, finishedSearch } from "../finished-search.js";
import { FOLLOWUP_FLAGS, followUpOptionsOf } from "../followup-flags.js";
import { formatDuration, formatTable, plural } from "../format.js";
import { interruptible } from "../interruption.js";
import { OUTLIER_FLAG, withLeftOut } from "../outlier-table.js";
import { SETTINGS_FLAGS } from "../search-flags.js";
import { number } from "../values.js";
import { warn } from "../warn.js";
import { finish } from "./report.js";

function count(text: string): number {
  if (Number.isInteger(number(text)) && number(text) >= 1) return number(text);
  throw new RangeError(`"${text}" is not a count. Give a whole number from 1 up.`);
}

function resultTable(results: readonly FollowUpEntry[]): string {
  const rows = results.map(({ id = "", verdict, frequencyHz, raRad, decRad, coherenceS, twoF, h0 }) => [
    id,
    verdict,
    frequencyHz.toFixed(7),
    raRad.toFixed(5),
    decRad.toFixed(5),
    formatDuration(coherenceS),
    twoF.toFixed(1),
    h0?.toExponential(2) ?? "",
  ]);
  return formatTable([["id", "verdict", "frequencyHz", "raRad", "decRad", "coherence", "twoF", "h0"], ...rows]);
}

export const followupCommand = (): Command =>
  defineCommand({
    name: "followup",
    summary:
      "Follow a search's outliers up to a verdict with the F-statistic, and write followup.json, candidates.csv and .par files",
    example: "skyhough followup result --top 3",
    operand: ["<DIR>", "the folder of a finished search or a merged campaign"],
    flags: {
      ...FOLLOWUP_FLAGS,
      top: { value: "N", help: "follow only the first N outliers (default: all)", parse: count },
      outlier: { ...OUTLIER_FLAG, help: "follow only the outliers with these ids" },
      sfts: { ...FINISHED_SEARCH_FLAGS.sfts, help: "the search's SFT files if they have moved, or other ones" },
      lines: FINISHED_SEARCH_FLAGS.lines,
      threads: SETTINGS_FLAGS.threads,
    },
    async run(values, [folder = ""]) {
      if (values.top && values.outlier)
        throw new SyntaxError("--top and --outlier each choose outliers. Give one of them.");
      const { run, outliers } = readResults(folder);
      let isOtherData = false;
      const searched = finishedSearch(run, values, () => {
        isOtherData = true;
      });
      const { results } = await interruptible((signal) =>
        followUpToFolder(searched.sfts, outliers, folder, {
          ...followUpOptionsOf(values),
          lines: searched.settings.lines,
          ids: values.outlier?.flat() ?? (values.top ? outliers.slice(0, values.top).map(outlierId) : undefined),
          otherSfts: isOtherData ? searched.sfts.files : undefined,
          threads: values.threads,
          signal,
          onStart: (left, done) =>
            console.error(`Following ${plural(left, "outlier")}${done > 0 ? `; ${done} done already` : ""}.`),
          onResult: ({ id, verdict, reason }) => console.error(`Outlier ${id}: ${verdict}. ${reason}`),
          onWarning: warn,
        }),
      );
      // Where the ladder would have ended is no news for a rejected outlier.
      const standing = results.filter(({ verdict }) => verdict !== "rejected");
      if (isOtherData) warn(OTHER_SFTS);
      for (const warning of new Set(standing.flatMap((result) => result.warnings)))
        if (warning !== OTHER_SFTS) warn(warning);
      console.log(withLeftOut(outliers.length > 0 ? resultTable(results) : undefined, run.leftOut));
      const stars = results.flatMap(({ id, verdict }) =>
        verdict === "confirmed" ? STAR_ENDINGS.map((ending) => `confirmed/${id}${ending}`) : [],
      );
      await finish(
        folder,
        ["followup.json", CANDIDATES_FILE, ...(stars.length > 2 * STAR_ENDINGS.length ? ["confirmed/"] : stars)],
        isOtherData ? undefined : () => [searched],
      );
    },
  });
