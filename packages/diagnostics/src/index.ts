export { type DescribeOptions, describeSfts, type SftDescription } from "./describe.js";
export { type DiagnoseOptions, diagnose, type SearchedData } from "./diagnose.js";
export { noiseSpectrum } from "./spectrum.js";
