export { depthPredictor, isPredictable, type PredictionOptions, predictDepth } from "./depth.js";
export type { InverseNoise } from "./exposure.js";
