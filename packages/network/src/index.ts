export { type BlockShape, type Blocks, bandBlocks, firstRowOf, hopCount, hopOf } from "./blocks.js";
export { deviationOf, hopMatrices, shapeOf } from "./moments.js";
export { maskRange, subtractStar } from "./removal.js";
export { networkRows } from "./rows.js";
export { type NetworkTerms, networkShape, networkSignificance } from "./score.js";
export { networkTerms, type TrackedTerms } from "./terms.js";
