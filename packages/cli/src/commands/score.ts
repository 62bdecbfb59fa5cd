import { formatScoredTable, parseTemplateTable } from "@skyhough/results";
import { loadMethod, score } from "@skyhough/search";
import { readText } from "@skyhough/sft";
import type { Command } from "commander";
import { defineCommand } from "../command.js";
import { DATA_FLAGS, optionsOf, SEARCH_KEYS, SETTINGS_FLAGS } from "../search-flags.js";
import { tellNext } from "../sign-off.js";
import { text } from "../values.js";

export const scoreCommand = (): Command =>
  defineCommand({
    name: "score",
    summary: "Print a CSV of templates with the exact significance of each row",
    example: "skyhough score --sfts 'band/*.sft' --templates result/toplist.csv",
    flags: {
      ...DATA_FLAGS,
      templates: {
        value: "FILE.csv",
        help: "columns frequencyHz, raRad, decRad, asiniS, periodS, tascGps",
        parse: text,
        required: true,
      },
      ...SETTINGS_FLAGS,
    },
    otherKeys: SEARCH_KEYS,
    async run(values) {
      const options = optionsOf(values);
      const table = parseTemplateTable(readText(values.templates), values.templates);
      const scored = score(values.sfts, table.templates, { ...options, method: await loadMethod(options) });
      process.stdout.write(
        formatScoredTable(
          table,
          scored.map(({ significance }) => significance),
        ),
      );
      tellNext("skyhough search, over a region around the best of them");
    },
  });
