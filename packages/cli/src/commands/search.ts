import { type BandMap, recordedSearch, type SearchStart, searchToFolder } from "@skyhough/search";
import { catalogSfts } from "@skyhough/sft";
import { assertRegion } from "@skyhough/template-bank";
import type { Command } from "commander";
import { defineCommand } from "../command.js";
import { formatDuration, plural } from "../format.js";
import { interruptible } from "../interruption.js";
import { outlierTable } from "../outlier-table.js";
import { type ProgressBar, progressBar } from "../progress.js";
import { DATA_FLAGS, optionsOf, REGION_FLAGS, regionOf, SETTINGS_FLAGS } from "../search-flags.js";
import { text } from "../values.js";
import { finish } from "./report.js";

export const SEARCH_FILES = ["candidates.csv", "outliers.json", "toplist.csv", "run.json", "masked-lines.json"];

function announce(start: SearchStart): void {
  const axes = {
    "frequency bin": start.frequencyBins,
    "sky position": start.skyPositions,
    orbit: start.orbits,
    "spin-down": start.spinDowns,
  };
  const counts = Object.entries(axes).flatMap(([noun, count]) => (count > 1 ? plural(count, noun) : []));
  console.error(
    `Searching ${plural(start.templates, "template")} in ${plural(start.bands, "band")}: ${counts.join(" × ") || "one point"}.`,
  );
  console.error(
    `Engine: ${start.engine} (${start.device}) on ${plural(start.threads, "thread")}; ${start.engineReason}`,
  );
}

export const searchCommand = (): Command =>
  defineCommand({
    name: "search",
    summary: "Search SFTs for continuous waves, and write the outliers, the toplist and a report",
    example: "skyhough search --sfts 'band/*.sft' --freq 170.2:170.3 --asini 0.5:1.5 --period 1d:1.01d --out result",
    flags: {
      ...DATA_FLAGS,
      ...REGION_FLAGS,
      ...SETTINGS_FLAGS,
      out: { value: "DIR", help: "the folder for the results", parse: text, required: true },
    },
    async run(values) {
      const [options, region] = [optionsOf(values), regionOf(values)];
      assertRegion(region);
      const sfts = catalogSfts(values.sfts);
      let bar: ProgressBar | undefined;
      let loaded: BandMap | undefined;
      const { outliers, run } = await interruptible((signal) =>
        searchToFolder(sfts, region, values.out, {
          ...options,
          signal,
          onStart(start) {
            announce(start);
            bar = progressBar();
          },
          onMap(map) {
            loaded = map;
          },
          onProgress: (fraction) => bar!.update(fraction),
        }),
      ).finally(() => bar?.stop());
      console.error(bar ? `Done in ${formatDuration(run.wallSeconds)}.` : "This search was done already.");
      console.log(outlierTable(outliers, run.leftOut));
      const settings = () => recordedSearch({ ...run, maskedLines: run.maskedLines ?? options.lines }).settings;
      await finish(values.out, SEARCH_FILES, () => [{ sfts, region, settings: settings(), loaded }]);
    },
  });
