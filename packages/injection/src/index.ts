export type { StudyData } from "./band-data.js";
export { NoNoiseError } from "./band-data.js";
export type { FinishedSearch } from "./bar.js";
export { carryLimits } from "./carried-limits.js";
export { parseOrbitCatalogue } from "./catalogue.js";
export { QUIET_SHARE } from "./coverage.js";
export { efficiencyCurve } from "./efficiency.js";
export { type InjectionSettings, injectionPlan, resolveInjections, shortDigest } from "./injection-settings.js";
export { fileJournal, injectionsJournal, type Journal } from "./journal.js";
export {
  LIMITS_METHOD,
  type LimitsFolderOptions,
  limitsJournal,
  readLimitRows,
  upperLimitsToFolder,
  writeLimitsTable,
} from "./limits-folder.js";
export { addNoise } from "./noise.js";
export { assertAmplitudeDensity, parseNoiseCurve } from "./noise-curve.js";
export {
  cataloguePopulation,
  listedPopulation,
  type OrbitShape,
  type Population,
  type PopulationOptions,
  paperPopulation,
  type Star,
} from "./population.js";
export type { PortableSearch, SearchChanges, SearchFunction, SearchOutput } from "./search-function.js";
export { addSignals } from "./signal.js";
export {
  assertSimulation,
  type SimulatedDetector,
  type SimulateOptions,
  type Simulation,
  simulateSfts,
} from "./simulate.js";
export { parseSources } from "./sources-text.js";
export { type StudyOptions, sensitivityStudy } from "./study.js";
export type { NoiseOptions, Thresholds } from "./thresholds.js";
export { type InjectionOptions, STARS_TOGETHER } from "./trials.js";
export { expectedInjections, type UpperLimitOptions, upperLimit } from "./upper-limit.js";
