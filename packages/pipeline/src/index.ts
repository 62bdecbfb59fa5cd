export {
  assertSomeNoise,
  type BandResult,
  keptTemplates,
  outlierOrder,
  type Pipeline,
  prepareBand,
  type RunSweeps,
  type Sweep,
  searchBand,
} from "./band.js";
export { type Data, describedData, observationIn, observationOf, openData, type SftTimes } from "./data.js";
export { type SidelobeFinder, sidelobeFinder, sourcesOverBands } from "./edges.js";
export { evenly } from "./evenly.js";
export { countedTrials } from "./evidence.js";
export { bandOptions, bandUnits, bankOf, neededBins, optionsOver, templatesToRun } from "./lattice.js";
export { type Limits, limitsOf, setupWarnings } from "./limits.js";
export { type BandMap, bandMapOf, loadBand, loadingOf, type Prepared, preparer, usesMedian } from "./loading.js";
export { recordedSearch } from "./recorded.js";
export { type ScoreOptions, score } from "./score.js";
export { lazySeries } from "./series.js";
export {
  assertDataCovers,
  assertSearchRegion,
  recordedSettings,
  type SearchCounts,
  type Setup,
  setupOf,
  totalCounts,
  withSettings,
} from "./setup.js";
