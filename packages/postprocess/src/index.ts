export type { Trials } from "@skyhough/results";
export { centroid } from "./centroid.js";
export {
  bySummedSignificance,
  type Cluster,
  type ClusterOptions,
  findClusters,
  outlierOf,
  PAPER_RADIUS,
  trimCluster,
} from "./clusters.js";
export { coincidences } from "./coincidence.js";
export {
  dimensionsOf,
  falseAlarmProbability,
  falseAlarmThreshold,
  highestMaxima,
  noiseLevel,
  strictThreshold,
} from "./false-alarms.js";
export { lawOfSample, logGaussianTail, MAXIMA_USED, templateThreshold } from "./noise-law.js";
export { pairTail } from "./pair-tail.js";
export { type Rival, sidelobesOfRivals } from "./rivals.js";
export { type Evidence, type Finding, type Sifted, type SiftOptions, sift } from "./sift.js";
export { siftBySubtraction } from "./subtraction.js";
export type { LineBins, TrackTerms } from "./terms.js";
export { type TrackMetric, trackClusters } from "./track-clusters.js";
export {
  applyVetoes,
  VETO_NAMES,
  type Veto,
  type VetoContext,
  type VetoedTrack,
  type VetoName,
  type VetoResult,
  type VetoTest,
  vetoTest,
} from "./vetoes.js";
