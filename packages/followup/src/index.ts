export { type FStatisticOptions, fStatistic } from "./f-statistic.js";
export {
  candidatesFiles,
  followUpPath,
  otherFollowUp,
  readFollowUps,
  setFollowUpsAside,
  writeFollowUps,
} from "./file.js";
export { type FollowUpOptions, followUp, followUpWithSamples, type Lead, type SampledFollowUp } from "./follow-up.js";
export { type FollowUpSettings, followUpSettings } from "./settings.js";
export { readStarFiles, STAR_ENDINGS, starsFolder } from "./star-files.js";
export type { FStatistic } from "./statistic.js";
export { type FollowUpAllOptions, followUpAll } from "./threads.js";
export { type FollowUpFolderOptions, followUpToFolder, OTHER_SFTS } from "./to-folder.js";
export type { DataOptions } from "./track-data.js";
