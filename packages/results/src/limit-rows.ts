/** A folder's upper limits, band by band, whether a campaign set them or `upper-limits`, or both. */
import Papa from "papaparse";
import type { BandLimit, CampaignBand, CampaignSummary } from "./campaign.js";
import type { UpperLimit } from "./study.js";

/** @internal */
export type BriefLimit = Pick<CampaignBand, "upperLimit" | "leftOut" | "sqrtSn" | "strictThreshold">;

/** @internal */
export interface LimitRow extends BriefLimit, Pick<CampaignBand, "lowHz" | "highHz" | "significance"> {
  /** Only a campaign names its regions. */
  readonly region?: string;
  readonly setBy: "campaign" | "upper-limits";
  /** How many were made, even if they gave no limit. */
  readonly injections?: number;
}

const injectionsIn = ({ points }: UpperLimit): number => points.reduce((sum, point) => sum + point.injections, 0);

/**
 * A band's limit without its efficiency curve.
 * @internal
 */
export function briefLimit(limit: UpperLimit): BriefLimit {
  const { fit, sqrtSn, strictThreshold, problem, leftOutHz, calibrationError, loudest } = limit;
  const noise = { sqrtSn: sqrtSn || undefined, strictThreshold };
  if (!fit) return { upperLimit: null, leftOut: problem, ...noise };
  const { h0, h0Interval, depth, ellipticityAt1Kpc, reachKpc } = fit;
  const injections = injectionsIn(limit);
  const upperLimit = {
    h0,
    h0Interval,
    depth,
    injections,
    ellipticityAt1Kpc,
    reachKpc,
    leftOutHz,
    calibrationError,
    loudest,
  };
  return { upperLimit, leftOut: null, ...noise };
}

/** @internal */
export const limitMethod = ({ injections }: BandLimit): "injections" | "carried" =>
  injections > 0 ? "injections" : "carried";

const keyOf = ({ lowHz, highHz, upperLimit, leftOut }: LimitRow): string =>
  JSON.stringify([lowHz, highHz, upperLimit?.h0, upperLimit?.injections, leftOut]);

/**
 * The campaign's limits, and then those of `upper-limits` that differ from them.
 * @internal
 */
export function limitRows(campaign?: CampaignSummary, limits: readonly UpperLimit[] = []): LimitRow[] {
  const ofCampaign = (campaign?.bands ?? [])
    .filter(({ upperLimit, leftOut }) => upperLimit || (leftOut && campaign?.hasLimits !== false))
    .map((band): LimitRow => ({ ...band, setBy: "campaign" }));
  const later = limits.map(
    (limit): LimitRow => ({
      region: campaign?.regions[0]?.name,
      lowHz: limit.bandHz[0],
      highHz: limit.bandHz[1],
      significance: limit.loudest,
      ...briefLimit(limit),
      injections: injectionsIn(limit),
      setBy: "upper-limits",
    }),
  );
  const known = new Set(ofCampaign.map(keyOf));
  return [...ofCampaign, ...later.filter((row) => !known.has(keyOf(row)))];
}

/** Scripts know two of them by either name: `loudest` is `significance`, and `problem` is `leftOut`. */
const COLUMNS = [
  ...["region", "lowHz", "highHz", "h0", "h0Low", "h0High", "depth", "injections", "significance", "leftOut"],
  ...["ellipticityAt1Kpc", "reachKpc", "sqrtSn", "strictThreshold", "setBy", "loudest", "problem"],
  ...["method", "leftOutHz", "calibrationError"],
];

/**
 * The text of `upper-limits.csv`. Text that looks like a formula is defused.
 * @internal
 */
export function limitsTable(rows: readonly LimitRow[]): string {
  const data = rows.map(({ upperLimit, ...band }) => {
    // SkyHough 0.1 noted none, as its injections had to pass the loudest of all.
    const loudest = upperLimit?.loudest === undefined ? band.significance : upperLimit.loudest;
    return {
      ...band,
      ...upperLimit,
      h0Low: upperLimit?.h0Interval[0],
      h0High: upperLimit?.h0Interval[1],
      ...{ significance: loudest, loudest, problem: band.leftOut },
      method: upperLimit && limitMethod(upperLimit),
      leftOutHz: upperLimit?.leftOutHz?.map((range) => range.join(":")).join(" "),
    };
  });
  return `${Papa.unparse({ fields: COLUMNS, data }, { newline: "\n", escapeFormulae: /^[=+\-@\t\r]/ }).trimEnd()}\n`;
}

/** The text of `upper-limits.csv` for one search: a row for each band, with empty cells and the reason where it has no limit. */
export const upperLimitsTable = (limits: readonly UpperLimit[]): string => limitsTable(limitRows(undefined, limits));

/** The same for a campaign: a row for each band that has a limit, or was left out. */
export const campaignLimitsTable = (summary: CampaignSummary): string => limitsTable(limitRows(summary));
