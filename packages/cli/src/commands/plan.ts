import { planSearch, type SearchPlan } from "@skyhough/search";
import { assertRegion, assertSearchableLength } from "@skyhough/template-bank";
import type { Command } from "commander";
import { defineCommand, toggle } from "../command.js";
import { formatCount, formatDuration, formatTable, plural } from "../format.js";
import { DATA_FLAGS, optionsOf, REGION_FLAGS, regionOf, SEARCH_KEYS, SETTINGS_FLAGS } from "../search-flags.js";
import { TIMES_FLAGS, timesOf } from "../times-flags.js";

function planTable(plan: SearchPlan, eccentric: boolean): string {
  const steps = plan.resolution;
  const figure = (name: string, value: number | null, unit = ""): string[][] =>
    value === null || value === Infinity ? [] : [[name, `${value.toPrecision(3)} ${unit}`]];
  const spinDown = plan.spinDowns > 1;
  return formatTable([
    ["Templates", `${formatCount(plan.templates)} in ${plural(plan.bands, "band")}`],
    ...(plan.ladder
      ? [
          [
            "Segments",
            `${plan.ladder.coherenceS} s, and ${plan.ladder.lastCoherenceS} s on the last rung${plan.bands > 1 ? ", in the highest band" : ""}`,
          ],
          ["Candidates that climb", formatCount(plan.ladder.candidates)],
        ]
      : []),
    ["Frequency bins", formatCount(plan.frequencyBins)],
    ["Sky positions", formatCount(plan.skyPositions)],
    ["Orbits", formatCount(plan.orbits)],
    ...(spinDown ? [["Spin-downs", formatCount(plan.spinDowns)]] : []),
    ...figure("Step in frequency", steps.frequencyHz, "Hz"),
    ...figure("Step on the sky", plan.ladder ? null : steps.skyRad, "rad"),
    ...figure("Step in spin-down", spinDown ? steps.fdotHzPerS : null, "Hz/s"),
    ...figure("Step in asini", steps.asiniS, "s"),
    ...figure("Step in 2π/period", steps.omegaRadPerS, "rad/s"),
    ...figure("Step in tasc", steps.tascS, "s"),
    ...figure("Step in eccentricity", eccentric ? steps.eccentricity : null),
    ...(plan.ladder ? [] : [["Longest coherence time", `${Math.floor(plan.maxCoherenceS)} s`]]),
    ...figure("Largest eccentricity", eccentric ? null : plan.maxEccentricity),
    ...figure("Smallest asini that shows", plan.minAsiniS, "s"),
    ["Estimated time", `${formatDuration(plan.estimatedCoreSeconds)} of one core, on the ${plan.engine} engine`],
    ["Estimated memory", `${Math.round(plan.estimatedPeakBytes / 1e6)} MB on ${plural(plan.threads, "thread")}`],
  ]);
}

export const planCommand = (): Command =>
  defineCommand({
    name: "plan",
    summary: "Say what a search would cost on this machine, and where the method's limits lie",
    example:
      "skyhough plan --detectors H1,L1 --segments h1.txt,l1.txt --tsft 900 --freq 170.2:170.3 --asini 0.5:1.5 --period 1d:1.01d",
    flags: {
      ...DATA_FLAGS,
      sfts: { ...DATA_FLAGS.sfts, required: false },
      ...TIMES_FLAGS,
      ...REGION_FLAGS,
      ...SETTINGS_FLAGS,
      json: toggle("print JSON"),
    },
    otherKeys: SEARCH_KEYS,
    async run(values) {
      if (!values.sfts === !(values.segments ?? values.timestamps))
        throw new SyntaxError("Give either --sfts, or --segments or --timestamps with --detectors and --tsft.");
      if (values.tsft !== undefined) assertSearchableLength(values.tsft);
      const [options, region] = [optionsOf(values), regionOf(values)];
      assertRegion(region);
      const plan = await planSearch(values.sfts ?? timesOf(values), region, options);
      for (const warning of plan.warnings) options.onWarning?.(warning);
      console.log(
        values.json ? JSON.stringify(plan, null, 2) : planTable(plan, Boolean(region.orbit?.eccentricity?.[1])),
      );
    },
  });
