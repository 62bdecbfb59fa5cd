export { type CatalogOptions, type CatalogSeries, catalogSfts, type SftCatalog } from "./catalog.js";
export type { WindowOrigin } from "./catalog-window.js";
export { type FftBuffer, fftBuffer, nextPowerOfTwo } from "./fft.js";
export { SftFileError } from "./file.js";
export { assertSftDetector } from "./header.js";
export { isPatterns, type SftInput } from "./input.js";
export { cropSfts, loadSfts, readSfts } from "./load.js";
export { findFiles } from "./paths.js";
export { type SftVerdict, validateSftFile } from "./scan.js";
export { parseGates, parseSegments } from "./segments-text.js";
export {
  type BinRange,
  binsOfBand,
  commonCoherenceS,
  dutyCycle,
  emptySeries,
  observedSpanGps,
  type SftLayout,
  type SftSeries,
  type SftWindow,
  sharedSeries,
} from "./series.js";
export { readText } from "./text.js";
export {
  intersectSegments,
  joinSegments,
  type Segment,
  timestampsInSegments,
} from "./times.js";
export { parseTimestamps } from "./timestamps-text.js";
export { assertWindow, binCorrelation, sampledWindow, windowText } from "./window.js";
export { knownWindow, taperOf, unknownWindowError } from "./window-in-noise.js";
export { type WriteOptions, writeSfts } from "./write.js";
