export { equalsReference } from "./check.js";
export { type ChosenEngine, chooseEngine, ENGINE_CHOICES, type EngineChoice } from "./choice.js";
export { ENGINE_NAMES, type EngineName, type FullEngine, GPU_ENGINES, loadEngine } from "./engines.js";
export { noiseBlocks } from "./noise-blocks.js";
export { type SearchOptions, type SearchStart, threadsFor } from "./options.js";
export { assertOutsideWorkers, callingThreadRunner, type Runner, workerRunner } from "./runner.js";
export { sharedBytes } from "./shared-arrays.js";
