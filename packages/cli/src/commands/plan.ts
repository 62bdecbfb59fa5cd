import { evenly } from "@skyhough/pipeline";
import { planSearch, type SearchPlan } from "@skyhough/search";
import { assertRegion, assertSearchableLength } from "@skyhough/template-bank";
import type { Command } from "commander";
import { defineCommand, toggle } from "../command.js";
import { formatCount, formatDuration, formatTable, plural } from "../format.js";
import { DATA_FLAGS, optionsOf, REGION_FLAGS, regionOf, SEARCH_KEYS, SETTINGS_FLAGS } from "../search-flags.js";
import { commandText, tellNext } from "../sign-off.js";
import { NOISE_FLAGS, perDetector, TIMES_FLAGS, timesOf } from "../times-flags.js";

const SHOWN_BANDS = 12;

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
    ...figure(`Predicted depth${plan.bands > 1 ? ", in the highest band" : ""}`, plan.predictedDepth, "/√Hz"),
    [
      "Estimated time",
      `${formatDuration(plan.estimatedCoreSeconds)} of one core${plan.isGpu ? ` with the ${plan.device}` : ""}, on the ${plan.engine} engine`,
    ],
    ["Estimated memory", `${Math.round(plan.estimatedPeakBytes / 1e6)} MB on ${plural(plan.threads, "thread")}`],
  ]);
}

/** h₀ against frequency, where the noise is known. */
function amplitudeTable({ predictedBands }: SearchPlan): string[] {
  const rows = evenly(
    predictedBands.filter(({ h0 }) => h0),
    SHOWN_BANDS,
  ).map(({ frequencyHz, predictedDepth, sqrtSn, h0 }) => [
    frequencyHz.toFixed(2),
    ...[sqrtSn!, predictedDepth, h0!].map((value) => value.toPrecision(3)),
  ]);
  return rows.length > 0 ? [formatTable([["Hz", "√Sn (1/√Hz)", "depth", "h0 at 95%"], ...rows])] : [];
}

export const planCommand = (): Command =>
  defineCommand({
    name: "plan",
    summary:
      "Say how deep a search should reach, what it would cost on this machine, and where the method's limits lie",
    example:
      "skyhough plan --detectors H1,L1 --segments h1.txt,l1.txt --tsft 900 --freq 170.2:170.3 --asini 0.5:1.5 --period 1d:1.01d",
    flags: {
      ...DATA_FLAGS,
      sfts: { ...DATA_FLAGS.sfts, required: false },
      ...TIMES_FLAGS,
      "sqrt-sn": {
        ...NOISE_FLAGS["sqrt-sn"],
        help: "noise in 1/√Hz or a file of its curve, for all detectors or for each, to predict h0 without SFTs",
      },
      ...REGION_FLAGS,
      ...SETTINGS_FLAGS,
      json: toggle("print JSON"),
    },
    otherKeys: SEARCH_KEYS,
    async run(values, _, words) {
      if (!values.sfts === !(values.segments ?? values.timestamps))
        throw new SyntaxError("Give either --sfts, or --segments or --timestamps with --detectors and --tsft.");
      if (values.tsft !== undefined) assertSearchableLength(values.tsft);
      const [options, region] = [optionsOf(values), regionOf(values)];
      assertRegion(region);
      if (values.sfts && values["sqrt-sn"])
        throw new SyntaxError("The SFTs have their own noise. Leave --sqrt-sn out.");
      const data = values.sfts ?? timesOf(values);
      const sqrtSn = values["sqrt-sn"] && perDetector("sqrt-sn", values["sqrt-sn"], values.detectors!);
      const plan = await planSearch(data, region, { ...options, sqrtSn });
      for (const warning of plan.warnings) options.onWarning?.(warning);
      console.log(
        values.json
          ? JSON.stringify(plan, null, 2)
          : [planTable(plan, Boolean(region.orbit?.eccentricity?.[1])), ...amplitudeTable(plan)].join("\n\n"),
      );
      const same = words.filter((word) => word !== "--json");
      tellNext(
        values.sfts
          ? commandText("search", ...same, "--out", "result")
          : "skyhough sft make or skyhough simulate, for SFTs at these times",
      );
    },
  });
