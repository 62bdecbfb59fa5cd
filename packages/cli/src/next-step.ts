/** What a folder's results call for. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { commandText, openReport } from "./sign-off.js";

const MAX_NAMED = 5;

/** A follow-up of the candidates that have none; then upper limits; then the report. */
export async function nextStep(folder: string): Promise<string> {
  const ids = (await import("@skyhough/report")).idsToFollow(folder);
  if (ids?.length)
    return commandText("followup", folder, ...(ids.length > MAX_NAMED ? [] : ["--outlier", ids.join(",")]));
  return ids && !existsSync(join(folder, "upper-limits.csv"))
    ? commandText("upper-limits", folder)
    : openReport(folder);
}
