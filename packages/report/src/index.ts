export { save } from "./files.js";
export { type ReportOptions, writeReport } from "./folder.js";
export { type PosteriorPoint, posteriorPlot, rungsPlot } from "./plots/fit.js";
export { type ColourScatter, colourScatter, type HeatMap, heatMap, linePlot, scatterPlot } from "./plots/general.js";
export { buildUpPlot, foldPlot, ladderPlot, type NeighbourhoodOptions, orbitPlot, skyPlot } from "./plots/outlier.js";
export {
  efficiencyPlot,
  ellipticityRowsPlot,
  type LabelledCurve,
  limitRowsPlot,
  parameterErrorPlot,
  upperLimitPlot,
} from "./plots/sensitivity.js";
export { type LoudestOptions, loudestPlot, type Marks, noiseModelPlot, noisePlot } from "./plots/spectra.js";
export type { Axis, Guide, PlotOptions, Series, SeriesPlot, SeriesStyle } from "./plots/types.js";
export { idsToFollow } from "./read-findings.js";
