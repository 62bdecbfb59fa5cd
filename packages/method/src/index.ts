export { traitsOf } from "./built-in-pieces.js";
export { assertKnownKeys, nearestKey } from "./known-keys.js";
export { cellStatistic, type MapData, type MapStatistic, powerStatistic } from "./map-statistic.js";
export { builtInMethod, loadMethod, type Method } from "./method.js";
export { type NetworkData, networkStatistic, TRACK_COHERENCE_S } from "./network-statistic.js";
export { searchInWorker } from "./own-pieces.js";
export type { OwnPiece } from "./piece-names.js";
export {
  type BandData,
  type Cause,
  type DetectionStatistic,
  type ExactStatistic,
  hasLadder,
  isListed,
  type LadderStatistic,
  lastStatistic,
  type SearchStage,
  type StageContext,
  type StageRun,
  scoringStatistics,
  stageStatistics,
  type Terms,
} from "./pieces.js";
export { PRESET_SETTINGS, SFT_PRESET_SETTINGS } from "./presets.js";
export {
  chooseSegments,
  climbingCost,
  climbingCount,
  effortCost,
  fastestCorner,
  mixingCost,
  roundLengthsS,
  type SegmentedData,
  type Segments,
  segmentCount,
  segmentsToScore,
} from "./segments.js";
export { assertKind, type Setting } from "./setting-kinds.js";
export {
  assertCount,
  type Datasets,
  PRESETS,
  type Preset,
  resolveSettings,
  type Settings,
  type SettingsInput,
  THREADS,
} from "./settings.js";
export { SETTINGS, SHORTHANDS } from "./settings-schema.js";
export { firstCampaignSettings, upgradedSettings } from "./stored-settings.js";
export { firstCells, type SweepWork, stepsOf, sweepWork, withSweep } from "./sweep-work.js";
