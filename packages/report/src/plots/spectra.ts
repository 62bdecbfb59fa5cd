/** Plots of a whole search against frequency. Their size is bounded, however many bands there are. */
import type { Diagnostics, MarkedLine, ModelledNoise, Outlier, RunRecord, ScoredTemplate } from "@skyhough/results";
import { bandEdgesHz, type Range } from "@skyhough/template-bank";
import { extentOf, FREQUENCY_AXIS, paddedExtentOf, SIGNIFICANCE_AXIS, spanningAxis } from "./axes.js";
import { linePlot, scatterPlot } from "./general.js";
import { GREY } from "./marks.js";
import type { PlotOptions, Series } from "./types.js";

type Loudness = Pick<ScoredTemplate, "frequencyHz" | "significance">;

const NOISE_LABEL = "Noise √Sₙ (1/√Hz)";
const COLUMNS = 500;
/** Rings and crosses are wide, so fewer fit. */
const OUTLIER_COLUMNS = 100;
const MAX_MARKED = 30;

const columnOf = (hz: number, [low, high]: Range, columns: number): number =>
  Math.floor((columns * (hz - low)) / (high - low || 1));

/** Keeps the loudest template in each of some equal parts of a range. */
export function loudestByColumn(rangeHz: Range, columns = COLUMNS): { add(each: Loudness): void; all(): Loudness[] } {
  const best = new Map<number, Loudness>();
  return {
    add(each) {
      const column = columnOf(each.frequencyHz, rangeHz, columns);
      if (each.significance > (best.get(column)?.significance ?? -Infinity)) best.set(column, each);
    },
    all: () => [...best.values()],
  };
}

function thinned(templates: readonly Loudness[], rangeHz: Range, columns: number): Loudness[] {
  const loudest = loudestByColumn(rangeHz, columns);
  templates.forEach(loudest.add);
  return loudest.all().sort((a, b) => b.significance - a.significance);
}

/** What is marked along the axis of frequency. A `run.json` has the last two. */
export interface Marks extends Pick<RunRecord, "foundLines" | "leftOut"> {
  readonly lines?: readonly MarkedLine[];
}

/** A tick in each column that a line touches, so that a wide mask shows as a bar. */
function lineSeries({ lines = [], foundLines = [], leftOut = [] }: Marks, rangeHz: Range): Series[] {
  const stepHz = (rangeHz[1] - rangeHz[0]) / COLUMNS;
  const bands = leftOut.map(({ band }) => bandEdgesHz(band)).map(([lowHz, highHz]) => ({ lowHz, highHz }));
  const kinds = [
    { own: lines.filter(({ kind }) => kind === "listed"), label: "Masked line", colour: GREY },
    { own: foundLines, label: "Line taken out", colour: 2 },
    { own: lines.filter(({ kind }) => kind === "suspect"), label: "Suspect line", colour: 3 },
    { own: bands, label: "Band left out", colour: 5 },
  ];
  return kinds.flatMap(({ own, ...look }): Series[] => {
    const ticks = new Map<number, number>();
    for (const { lowHz, highHz } of own) {
      for (let hz = Math.max(lowHz, rangeHz[0]); hz <= Math.min(highHz, rangeHz[1]); hz += stepHz)
        ticks.set(columnOf(hz, rangeHz, COLUMNS), hz);
    }
    return ticks.size > 0 ? [{ ...look, style: "ticks", x: [...ticks.values()], y: [] }] : [];
  });
}

export interface LoudestOptions extends PlotOptions, Marks {
  /** What was searched. By default, the range of the templates. */
  readonly rangeHz?: Range;
}

/** The loudest significance against frequency, with the best outliers and the lines marked. */
export function loudestPlot(
  { toplist, outliers }: { readonly toplist: readonly Loudness[]; readonly outliers: readonly Outlier[] },
  { lines, foundLines, leftOut, rangeHz: searchedHz, ...options }: LoudestOptions = {},
): string {
  const all = [...toplist, ...outliers];
  const rangeHz = paddedExtentOf([...(searchedHz ?? []), ...all.map(({ frequencyHz }) => frequencyHz)], 0.015);
  const columns = (templates: readonly Loudness[]) => ({
    x: templates.map(({ frequencyHz }) => frequencyHz),
    y: templates.map(({ significance }) => significance),
  });
  const marked = (vetoed: boolean) => {
    const own = outliers.filter(({ vetoes }) => Boolean(vetoes?.length) === vetoed);
    return columns(thinned(own, rangeHz, OUTLIER_COLUMNS).slice(0, MAX_MARKED));
  };
  // A ladder's outliers are on another scale than its toplist.
  const climbs = outliers.some(({ stages }) => stages);
  const loudest = columns(thinned(climbs ? toplist : all, rangeHz, COLUMNS));
  const heights = [...loudest.y, ...(climbs ? outliers.map(({ significance }) => significance) : [])];
  const series: Series[] = [
    { label: climbs ? "Loudest in the first stage" : "Loudest template", colour: 0, ...loudest },
    { label: "Outlier", style: "rings", colour: 1, ...marked(false) },
    { label: "Vetoed outlier", style: "crosses", colour: 6, ...marked(true) },
  ];
  return scatterPlot({
    ...options,
    x: { ...FREQUENCY_AXIS, range: rangeHz },
    y: heights.every((value) => value > 1) ? spanningAxis(SIGNIFICANCE_AXIS.label, heights) : SIGNIFICANCE_AXIS,
    series: [...series.filter(({ x }) => x.length > 0), ...lineSeries({ lines, foundLines, leftOut }, rangeHz)],
  });
}

/** Each detector's amplitude spectral density, with the lines marked. */
export function noisePlot(
  { spectra, ...marks }: Pick<Diagnostics, "spectra" | "lines"> & Marks,
  options: PlotOptions = {},
): string {
  const detectors = [...new Set(spectra.map(({ detector }) => detector))];
  const series = detectors.map((label): Series => {
    const own = spectra.filter(({ detector }) => detector === label);
    return {
      label,
      // A campaign's sets of SFTs overlap, or leave gaps.
      style: own.length > 1 ? "points" : "line",
      x: own.flatMap(({ frequencyHz }) => frequencyHz),
      y: own.flatMap(({ sqrtSn }) => sqrtSn),
    };
  });
  const rangeHz = extentOf(spectra.flatMap(({ frequencyHz }) => frequencyHz));
  const y = spanningAxis(
    NOISE_LABEL,
    spectra.flatMap(({ sqrtSn }) => sqrtSn),
  );
  const x = { ...FREQUENCY_AXIS, range: rangeHz };
  return linePlot({ ...options, x, y, series: [...series, ...lineSeries(marks, rangeHz)] });
}

/** The noise of one band in each detector, with the model that the search divided it by, and the lines marked. */
export function noiseModelPlot(
  { models, ...marks }: { readonly models: readonly ModelledNoise[] } & Marks,
  options: PlotOptions = {},
): string {
  const rangeHz = extentOf(models.flatMap(({ frequencyHz }) => frequencyHz));
  const series = models.flatMap(({ detector, frequencyHz: x, sqrtSn, modelSqrtSn }, colour): Series[] => [
    { label: detector, style: "points", colour, x, y: sqrtSn },
    { label: `Model of ${detector}`, colour, x, y: modelSqrtSn },
  ]);
  const y = spanningAxis(
    NOISE_LABEL,
    models.flatMap(({ sqrtSn }) => sqrtSn),
  );
  return linePlot({
    ...options,
    x: { ...FREQUENCY_AXIS, range: rangeHz },
    y,
    series: [...series, ...lineSeries(marks, rangeHz)],
  });
}
