/** Plots of how an outlier climbed, and of what its follow-up fitted. */
import type { ScoredTemplate } from "@skyhough/results";
import { SIGNIFICANCE_AXIS } from "./axes.js";
import { linePlot, scatterPlot } from "./general.js";
import { GREY } from "./marks.js";
import type { PlotOptions } from "./types.js";

/** An outlier's significance on each rung of the search's ladder, beside that of a star which ends as high. */
export function rungsPlot({ stages = [] }: Pick<ScoredTemplate, "stages">, options: PlotOptions = {}): string {
  const [x, last] = [stages.map(({ coherenceS }) => coherenceS), stages.at(-1)];
  return linePlot({
    ...options,
    x: { label: "Length of a segment (s)", log: true, ticks: [...new Set(x)] },
    y: SIGNIFICANCE_AXIS,
    guides: [{ y: 0 }],
    series: [
      { label: "Found", style: "joined", x, y: stages.map(({ significance }) => significance) },
      {
        label: "A star",
        style: "dashed",
        colour: GREY,
        x,
        y: x.map((each) => last!.significance * Math.sqrt(each / last!.coherenceS)),
      },
    ],
  });
}

/** A draw from a follow-up's posterior, or its best fit. */
export type PosteriorPoint = Readonly<Partial<Record<keyof typeof AXES, number | null>>>;

/** A parameter that is known to many digits is drawn as its offset from the fit, in a smaller unit. */
const AXES = {
  frequencyHz: { label: "Frequency less the fit's (nHz)", perUnit: 1e9 },
  fdotHzPerS: { label: "Spin-down less the fit's (10⁻¹⁵ Hz/s)", perUnit: 1e15 },
  raRad: { label: "Right ascension less the fit's (mrad)", perUnit: 1e3 },
  decRad: { label: "Declination less the fit's (mrad)", perUnit: 1e3 },
  asiniS: { label: "aₚ less the fit's (light-ms)", perUnit: 1e3 },
  periodS: { label: "Period less the fit's (s)", perUnit: 1 },
  h0: { label: "Amplitude h₀", perUnit: 0 },
  cosIota: { label: "Inclination cos ι", perUnit: 0 },
};
const MAX_SAMPLES = 400;

/** Draws from a posterior in the plane of two parameters, with the best fit. */
export function posteriorPlot(
  samples: readonly PosteriorPoint[],
  fit: PosteriorPoint,
  [x, y]: readonly [x: keyof PosteriorPoint, y: keyof PosteriorPoint],
  options: PlotOptions = {},
): string {
  const shown = samples.filter((_, i) => i % Math.ceil(samples.length / MAX_SAMPLES) === 0);
  const along = (points: readonly PosteriorPoint[], field: keyof PosteriorPoint) =>
    points.map((point) => (AXES[field].perUnit ? AXES[field].perUnit * (point[field]! - fit[field]!) : point[field]!));
  return scatterPlot({
    ...options,
    x: { label: AXES[x].label },
    y: { label: AXES[y].label },
    series: [
      { label: "Samples", x: along(shown, x), y: along(shown, y) },
      { label: "Fit", style: "rings", x: along([fit], x), y: along([fit], y) },
    ],
  });
}
