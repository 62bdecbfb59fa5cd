/** What the noise model took out, and the bands that it left out. */
import type { BandLine, Diagnostics, RunRecord } from "@skyhough/results";
import { bandEdgesHz } from "@skyhough/template-bank";
import { noiseModelPlot } from "../plots/spectra.js";
import { type Content, html } from "./html.js";
import { type Column, folded, list, plot, section, table, WIDE } from "./parts.js";
import { counted, fixed, ranged } from "./words.js";

const MAX_ROWS = 300;
const MAX_UNFOLDED_ROWS = 10;
const MAX_MODELS = 3;

/** One near an edge is listed for both bands, which may see it a little differently. The loudest stands for those that overlap. */
export function distinctLines(lines: readonly BandLine[] = []): BandLine[] {
  const kept: BandLine[] = [];
  for (const line of lines.toSorted(
    (a, b) => Number(a.detector > b.detector) - Number(a.detector < b.detector) || a.lowHz - b.lowHz,
  )) {
    const last = kept.at(-1);
    if (last?.detector !== line.detector || last.highHz <= line.lowHz) kept.push(line);
    else
      kept[kept.length - 1] = {
        ...(line.significance > last.significance ? line : last),
        lowHz: last.lowHz,
        highHz: Math.max(last.highHz, line.highHz),
      };
  }
  return kept.sort((a, b) => a.lowHz - b.lowHz);
}

const COLUMNS: readonly Column<BandLine>[] = [
  { heading: "Detector", show: ({ detector }) => detector },
  { heading: "From (Hz)", show: ({ lowHz }) => fixed(lowHz, 4), value: ({ lowHz }) => lowHz },
  { heading: "To (Hz)", show: ({ highHz }) => fixed(highHz, 4), value: ({ highHz }) => highHz },
  { heading: "Significance (σ)", show: (line) => fixed(line.significance, 1), value: (line) => line.significance },
  { heading: "Kind", show: ({ kind }) => kind },
];

export const foundLinesText = (lines: readonly BandLine[]): Content =>
  lines.length > 0 &&
  html`The noise model took out <a href="#found-lines">${counted(lines.length, "line or bump", "lines and bumps")}</a> that no list names.`;

/** The model of a few bands: first those in which it took out the most. */
export function modelSection({ models = [], lines }: Diagnostics, foundLines: readonly BandLine[]): Content {
  const takenOut = (band: number) => foundLines.filter((line) => line.band === band).length;
  const bands = [...new Set(models.map(({ band }) => band))]
    .sort((a, b) => takenOut(b) - takenOut(a))
    .slice(0, MAX_MODELS);
  const plots = bands.map((band) =>
    plot(
      noiseModelPlot({ models: models.filter((each) => each.band === band), lines, foundLines }, WIDE),
      `The noise in the band at ${bandEdgesHz(band)[0]} Hz, and the model that the search divided it by. Where the model rises, the data counts for less. ` +
        "An artefact stands up sharply, often in one detector, and the model follows it; a star is spread too thin to see, or is left above the model in all.",
    ),
  );
  return plots.length > 0 && section("The noise model", plots);
}

export function foundLinesSection(lines: readonly BandLine[]): Content {
  if (lines.length === 0) return undefined;
  const loudest = new Set(lines.toSorted((a, b) => b.significance - a.significance).slice(0, MAX_ROWS));
  const rows = table(
    "lines",
    COLUMNS,
    lines.filter((line) => loudest.has(line)),
  );
  return section(
    "Lines taken out",
    html`<p id="found-lines">The search gave these little or no weight, so it is less sensitive there. A daily line changes with the time of day. A changing one wanders, or comes and goes.</p>`,
    lines.length > MAX_ROWS && html`<p class="note">The table has the loudest ${MAX_ROWS}; run.json has all.</p>`,
    lines.length > MAX_UNFOLDED_ROWS ? folded(counted(loudest.size, "line"), rows) : rows,
  );
}

export const leftOutText = ({ leftOut = [] }: RunRecord, bands: number): Content =>
  leftOut.length > 0 &&
  html`<strong>Left out, with no usable noise: <a href="#left-out">${leftOut.length.toLocaleString("en")} of ${counted(bands, "band")}</a>.</strong> Nothing can be said of a star there.`;

export function leftOutSection({ leftOut = [] }: RunRecord): Content {
  const items = new Set(leftOut.map(({ band, reason }) => `${ranged(bandEdgesHz(band))} Hz: ${reason}`));
  return items.size > 0 && section("Bands left out", html`<div id="left-out">${list([...items], "run.json")}</div>`);
}
