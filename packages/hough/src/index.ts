export { type SumCollector, sumCollector } from "./best-sums.js";
export {
  type CellKernels,
  type CellTable,
  FULL_CELL_GAIN,
  gainOf,
  imaginaryOf,
  type LoadedCells,
  type MixPlan,
  packedCell,
  ROW_FIELDS,
  realOf,
  TRACK_FIELDS,
  type TracePlan,
  tracedLength,
} from "./cells.js";
export { DRIFT_STEP_BINS } from "./drifts.js";
export type {
  BestSums,
  DirectPlan,
  Engine,
  Folding,
  FoldPlan,
  IntegerRows,
  LoadedEngine,
  Plan,
  Projection,
} from "./engine.js";
export { phaseOf, wholeVectors } from "./engine.js";
export { cosOfTurns, sinOfTurns, turnsOf } from "./float64.js";
export {
  type AnnulusRun,
  houghMap,
  type LookUpTable,
  lookUpTable,
  partialHoughMapDerivative,
} from "./look-up-table.js";
export { mapOptions, mapOptionsOver } from "./map-options.js";
export { type MixedRows, type MixedSlice, mixedSlice, type RowLayout, type RowPlaces } from "./mixed-plans.js";
export { sliceCost } from "./plans.js";
export { referenceEngine } from "./reference.js";
export { refiner } from "./refine.js";
export { type Metric, mapMetric, type Scorer, scoreTemplates, scoreWith, trackOnMap, trackScorer } from "./score.js";
export {
  amongBest,
  type BandWork,
  type BankSearchOptions,
  bandWork,
  type FirstStage,
  searchBank,
  unitRunner,
} from "./search-bank.js";
export { bestIndices, type EngineWith, rowsHolder, shortlister } from "./shortlist.js";
export { antennaWeighted, type SkyRows, type SumMap, sumMap } from "./sum-map.js";
export type { PlanTile } from "./tiles.js";
export { type Selection, type Unit, type Units, unitAt, unitsOf } from "./units.js";
