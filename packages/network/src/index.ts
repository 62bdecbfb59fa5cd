export { type Aligner, alignerOf, driftsPerBlock, viewFields, WEIGHT_PHASES } from "./align.js";
export { type BlockShape, type Blocks, bandBlocks, firstRowOf, hopCount, hopOf } from "./blocks.js";
export { countsWithin, type Draft, draftOf } from "./draft.js";
export { deviationOf, hopMatrices, shapeOf } from "./moments.js";
export { maskRange, subtractStar } from "./removal.js";
export { rootsOfUnity } from "./samples.js";
export { type NetworkTerms, networkShape, networkSignificance } from "./score.js";
export { type RowSegments, rowSegments } from "./segments.js";
export { networkTerms, type TrackedTerms } from "./terms.js";
