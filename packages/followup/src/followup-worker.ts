import { Tinypool } from "tinypool";
import { followUpWithSamples, type Lead, type SampledFollowUp } from "./follow-up.js";
import type { WorkerStart } from "./threads.js";

const { sfts, settings }: WorkerStart = Tinypool.workerData;

export default (outlier: Lead): Promise<SampledFollowUp> => followUpWithSamples(sfts, outlier, settings);
