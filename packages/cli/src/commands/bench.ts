import { type BenchResult, bench, ENGINE_CHOICES, ENGINE_NAMES, type EngineChoice } from "@skyhough/search";
import { type Segment, timestampsInSegments } from "@skyhough/sft";
import type { Command } from "commander";
import { defineCommand, toggle } from "../command.js";
import { formatCount, formatDuration, formatTable } from "../format.js";
import { SETTINGS_FLAGS } from "../search-flags.js";
import { tellNext } from "../sign-off.js";
import { number } from "../values.js";

/** As many half-overlapped SFTs as H1 and L1 had in O1, over as long a span: 16.4 hours in every 31. */
function timesLikeO1() {
  const detectors = ["H1", "L1"].map((detector, i) => {
    const starts = Array.from({ length: 100 }, (_, n) => 1126072156 + 112_000 * n + 30_000 * i);
    return {
      detector,
      startGps: timestampsInSegments(
        starts.map((start): Segment => [start, start + 59_000]),
        900,
        0.5,
      ),
    };
  });
  return { coherenceS: 900, detectors };
}

const STANDARD_BAND = { frequencyHz: [170.2, 170.3], orbit: { asiniS: [0.5, 1.5], periodS: [86400, 87264] } } as const;

function tableOf(results: readonly BenchResult[]): string {
  const row = (name: string, cell: (result: BenchResult) => string) => [name, ...results.map(cell)];
  return formatTable([
    row("Engine", ({ engine, device }) => `${engine} (${device})`),
    row("Equals the reference", ({ equalsReference }) => (equalsReference ? "yes" : "NO")),
    row("Templates a second", ({ templatesPerSecond }) => formatCount(Math.round(templatesPerSecond))),
    row("Templates a core-second", ({ templatesPerCoreSecond }) => formatCount(Math.round(templatesPerCoreSecond))),
    row(`The standard band's ${formatCount(results[0]!.templates)}, on one thread`, (each) =>
      formatDuration(each.templates / each.templatesPerSecond),
    ),
  ]);
}

export const benchCommand = (): Command =>
  defineCommand({
    name: "bench",
    summary: "Check every engine that loads against the reference, and time each on a sample of the standard band",
    example: "skyhough bench --engine cuda",
    flags: {
      engine: { ...SETTINGS_FLAGS.engine, help: `only this one: ${ENGINE_CHOICES.join(", ")}` },
      "sky-positions": { value: "N", help: "how many to time in each unit (default: a patch)", parse: number },
      json: toggle("print JSON"),
    },
    async run({ engine, json, "sky-positions": skyPositions }) {
      const timed = (own: EngineChoice) =>
        bench(timesLikeO1(), STANDARD_BAND, { engine: own, skyPositions, check: true });
      const [first, unavailable] = [await timed(engine ?? "auto"), [] as { engine: string; reason: string }[]];
      const engines = [first];
      // The reference engine is what the others are held to, and would take minutes.
      for (const other of engine ? [] : ENGINE_NAMES.filter((name) => name !== first.engine && name !== "reference"))
        await timed(other).then(
          (result) => engines.push(result),
          (error: Error) => unavailable.push({ engine: other, reason: error.message }),
        );
      const notes = unavailable.map(({ reason }) => reason);
      console.log(
        json ? JSON.stringify({ ...first, engines, unavailable }, null, 2) : [tableOf(engines), ...notes].join("\n\n"),
      );
      const wrong = engines.find(({ equalsReference }) => !equalsReference);
      if (wrong)
        throw new Error(`The ${wrong.engine} engine gives wrong results here. Use another engine, and report this.`);
      tellNext("skyhough plan, which prices a search of your own");
    },
  });
