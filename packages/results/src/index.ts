export {
  type BandLimit,
  type CampaignBand,
  type CampaignSummary,
  formatCampaignSummary,
  parseCampaignSummary,
} from "./campaign.js";
export { CANDIDATES_FILE, formatCandidates, isCandidatesTable } from "./candidates.js";
export { formatScoredTable, parseTemplateTable, parseToplist, type TemplateTable, toplistLines } from "./csv.js";
export {
  type BuildUp,
  type DepthPrediction,
  type Diagnostics,
  type FoldedPower,
  formatDiagnostics,
  type MarkedLine,
  type ModelledNoise,
  type NoiseSpectrum,
  type OutlierDiagnostics,
  parseDiagnostics,
} from "./diagnostics.js";
export {
  type EstimatedField,
  type FollowUp,
  type FollowUpEntry,
  type FollowUpRecord,
  formatFollowUps,
  type LadderRung,
  parseFollowUps,
  type Verdict,
} from "./followup.js";
export type { BandLine } from "./found-lines.js";
export {
  formatOutliers,
  formatRunRecord,
  parseOutliers,
  parseRunRecord,
  type RunRecord,
} from "./json.js";
export {
  type BriefLimit,
  briefLimit,
  campaignLimitsTable,
  type LimitRow,
  limitMethod,
  limitRows,
  limitsTable,
  upperLimitsTable,
} from "./limit-rows.js";
export type { BandTail, LadderTrials, NoiseLaw, NoiseShape, NoiseTail, Trials } from "./noise-tail.js";
export type { Outlier } from "./outlier.js";
export { type IdentifiedOutlier, outlierId, outliersWithIds, withIds } from "./outlier-ids.js";
export { formatSamples } from "./samples.js";
export { bandOutliers, foldSidelobes } from "./sidelobes.js";
export {
  type CriterionResult,
  type DetectionRate,
  type EfficiencyCurve,
  type EfficiencyPoint,
  formatStudy,
  formatUpperLimits,
  type InjectionRecord,
  type ParameterError,
  parseStudy,
  parseUpperLimits,
  type SensitivityFit,
  type Study,
  studyTables,
  type UpperLimit,
} from "./study.js";
export { bySignificance, type ScoredTemplate, type Toplist, toplist } from "./toplist.js";
export { formatVersioned, parseVersioned } from "./versioned.js";
