export { bandEdgesHz, bandOf, bandsOf, binsInBand, rangeInBands } from "./bands.js";
export {
  assertSearchableLength,
  type Bank,
  type BankCounts,
  bankCounts,
  bankOrbits,
  bankTemplate,
  bankTemplates,
  NO_ORBIT,
  regionRangeHz,
  templateBank,
  trackRangeHz,
} from "./bank.js";
export { type DirectedOptions, directedRegion } from "./directed.js";
export { type GridPoint, gridDistance, gridPoint, wrapTurns } from "./distance.js";
export { isBlockNear, patchesNear } from "./holds.js";
export { chirpLoss, fastestDriftHzPerS, type Modulation, maxCoherenceS, maxEccentricity, minAsiniS } from "./limits.js";
export {
  depthBins,
  middleGps,
  type Observation,
  PAPER_SPACING,
  type Resolution,
  resolution,
  type Spacing,
} from "./metric.js";
export { type Neighbourhood, neighbourhood } from "./neighbourhood.js";
export { type OrbitBlock, type OrbitTable, orbitAt, orbitTable } from "./orbit-blocks.js";
export { type Pairs, samplePairs } from "./pairs.js";
export {
  type PaperRun,
  type PaperSearch,
  paperCostSeconds,
  paperFirstStageSeconds,
  paperMemoryBytes,
  paperSecondStageSeconds,
  paperSkyPatches,
} from "./paper-cost.js";
export {
  assertRegion,
  between,
  isEccentric,
  isPinned,
  type OrbitRegion,
  positionInDisc,
  type Range,
  type Region,
  type SkyDisc,
} from "./region.js";
export { type RoughCounts, roughCounts } from "./rough-counts.js";
export { type Coverage, type SegmentMetric, segmentMetric } from "./segment-metric.js";
export { pixelFactorFor, skyStepMismatch } from "./sky-axis.js";
export { WIDEST_SKY_STEP_RAD } from "./sky-ellipsoid.js";
