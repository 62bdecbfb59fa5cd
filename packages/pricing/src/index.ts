export { interpolated, powerLaw, spacedBands } from "./band-samples.js";
export { type BenchOptions, type BenchResult, bench } from "./bench.js";
export { type LadderChoice, ladderSettings } from "./choice.js";
export { type BandLoad, bandLoader } from "./loads.js";
export { type PlanOptions, planSearch, type SearchPlan } from "./plan.js";
export type { NoiseLevel, PredictedBand } from "./reach.js";
