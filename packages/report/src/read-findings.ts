/** What a finished search's folder says of its outliers. */
import { join } from "node:path";
import { parseCampaignSummary, parseFollowUps, parseOutliers, parseRunRecord, type RunRecord } from "@skyhough/results";
import { readIfThere } from "@skyhough/store";
import { bandsOf, type Range } from "@skyhough/template-bank";
import { findingsOf, standsOut, survives } from "./findings.js";
import { rangeIn } from "./page/region.js";

export function readFindings(folder: string, run: RunRecord) {
  const campaign = readIfThere(folder, "summary.json", parseCampaignSummary);
  const searchedHz = campaign?.bands.reduce<Range>(
    ([low, high], { lowHz, highHz }) => [Math.min(low, lowHz), Math.max(high, highHz)],
    [Infinity, -Infinity],
  );
  const rangeHz = searchedHz ?? rangeIn(run.settings, "frequencyHz");
  if (!rangeHz)
    throw new SyntaxError(
      `${join(folder, "run.json")} is damaged: it has no range of frequencies. Restore it from a copy.`,
    );
  const bands = (campaign?.bands ?? bandsOf(rangeHz)).length;
  const searched = bands - (run.leftOut?.length ?? 0);
  const followUps = readIfThere(folder, "followup.json", parseFollowUps);
  const findings = findingsOf(readIfThere(folder, "outliers.json", parseOutliers)!, followUps?.results ?? [], searched);
  return { campaign, rangeHz, bands, searched, followUps, findings };
}

/**
 * The ids of the candidates that have had no follow-up, or undefined if the folder holds no search.
 * @internal
 */
export function idsToFollow(folder: string): string[] | undefined {
  const run = readIfThere(folder, "run.json", parseRunRecord);
  return (
    run &&
    readFindings(folder, run)
      .findings.filter(
        (finding) => survives(finding) && (standsOut(finding) || finding.chance === null) && !finding.followUp,
      )
      .map(({ outlier }) => outlier.id)
  );
}
