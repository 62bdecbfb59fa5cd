export { condition } from "./conditioning.js";
export { assertSftsCover, binsToLoad, DEFAULT_MEDIAN_BINS, MIN_MEDIAN_BINS, spanOfBins } from "./coverage.js";
export { THRESHOLD_RANGE } from "./fitted-terms.js";
export { FLATTENING_BINS, flatten } from "./flattening.js";
export { type LineExtent, lineExtents } from "./line-extents.js";
export { type SuspectLine, suspectLines } from "./line-finder.js";
export { type Line, parseLineList } from "./line-lists.js";
export { maskLines, maskTrack } from "./masking.js";
export { medianBias } from "./median.js";
export { modelledBinsToLoad, modelledPowerMap } from "./modelled-power.js";
export {
  cropPeakmap,
  noNoiseText,
  type Peakmap,
  peakmap,
  peakmapper,
  skyWeights,
  trackDeviation,
  trackSignificance,
} from "./peakmap.js";
export { type PowerMap, powerMap } from "./power.js";
export type { PowerOptions } from "./power-options.js";
export { stillShareOf, type TrackRivals, trackRivals } from "./rivals.js";
export { type Rows, rowsOf } from "./rows.js";
export type { Statistic } from "./statistic.js";
export { steadyScorer } from "./steady-power.js";
export { motionAt, nonOverlappingRows, selectRows, spreadPlaces } from "./subsets.js";
export { trackShape } from "./track-shape.js";
export { type TermsOfTrack, trackTerms } from "./track-terms.js";
export { maskOf } from "./windows.js";
