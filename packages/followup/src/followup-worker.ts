import type { Template } from "@skyhough/signal";
import { Tinypool } from "tinypool";
import { followUpWithSamples, type SampledFollowUp } from "./follow-up.js";
import type { WorkerStart } from "./threads.js";

const { sfts, settings }: WorkerStart = Tinypool.workerData;

export default (outlier: Template): Promise<SampledFollowUp> => followUpWithSamples(sfts, outlier, settings);
