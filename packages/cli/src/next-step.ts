/** What a folder's results call for. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type IdentifiedOutlier, parseFollowUps, parseOutliers } from "@skyhough/results";
import { commandText, openReport } from "./sign-off.js";

/** An outlier that noise gives less often than this in its band deserves a follow-up. */
const MAX_FALSE_ALARM = 0.01;
const MAX_NAMED = 5;

const isCandidate = ({ vetoes, falseAlarmProbability }: IdentifiedOutlier): boolean =>
  !vetoes?.length && (falseAlarmProbability ?? 0) < MAX_FALSE_ALARM;

/** A follow-up of the candidates that have none; then upper limits; then the report. */
export function nextStep(folder: string): string {
  const read = <T>(name: string, parse: (text: string) => T) =>
    existsSync(join(folder, name)) ? parse(readFileSync(join(folder, name), "utf8")) : undefined;
  const outliers = read("outliers.json", parseOutliers);
  const followed = new Set(read("followup.json", parseFollowUps)?.results.map(({ outlier }) => outlier));
  const ids = outliers?.filter((outlier, i) => isCandidate(outlier) && !followed.has(i)).map(({ id }) => id) ?? [];
  if (ids.length > 0)
    return commandText("followup", folder, ...(ids.length > MAX_NAMED ? [] : ["--outlier", ids.join(",")]));
  return outliers && !existsSync(join(folder, "upper-limits.csv"))
    ? commandText("upper-limits", folder)
    : openReport(folder);
}
