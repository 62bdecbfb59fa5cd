export {
  type DescribeOptions,
  type DiagnoseOptions,
  describeSfts,
  diagnose,
  type SearchedData,
  type SftDescription,
} from "@skyhough/diagnostics";
export type {
  BandData,
  Cause,
  DetectionStatistic,
  ExactStatistic,
  LadderStatistic,
  OwnPiece,
  SearchStage,
  Segments,
  StageContext,
  StageRun,
  Terms,
} from "@skyhough/method";
export {
  cellStatistic,
  type Datasets,
  loadMethod,
  type MapData,
  type MapStatistic,
  type Method,
  PRESETS,
  type Preset,
  powerStatistic,
  resolveSettings,
  type Settings,
  type SettingsInput,
} from "@skyhough/method";
export type { BandMap, Limits, SearchCounts } from "@skyhough/pipeline";
export {
  observationIn,
  observationOf,
  recordedSearch,
  type ScoreOptions,
  type SftTimes,
  score,
} from "@skyhough/pipeline";
export type { VetoTest } from "@skyhough/postprocess";
export { type InverseNoise, type PredictionOptions, predictDepth } from "@skyhough/prediction";
export {
  type BandLoad,
  type BenchOptions,
  type BenchResult,
  bandLoader,
  bench,
  type NoiseLevel,
  type PlanOptions,
  type PredictedBand,
  planSearch,
  type SearchPlan,
} from "@skyhough/pricing";
export {
  ENGINE_CHOICES,
  ENGINE_NAMES,
  type EngineChoice,
  type EngineName,
  GPU_ENGINES,
  type SearchOptions,
  type SearchStart,
} from "@skyhough/runner";
export { continuedOptions } from "./continued.js";
export { readResults, searchToFolder, writeResults } from "./folder.js";
export { OtherMap } from "./identity.js";
export { maskedLinesFiles } from "./masked-lines.js";
export { type MergeOptions, mergeParts, type SearchPart, searchParts } from "./parts.js";
export { type SearchResult, search, VERSION } from "./search.js";
export { type FixedSearch, searchWith } from "./search-with.js";
