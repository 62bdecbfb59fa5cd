/** `candidates.csv`: one flat row for each outlier, with its verdict and fit. */
import Papa from "papaparse";
import type { FollowUpEntry } from "./followup.js";
import type { Outlier } from "./outlier.js";
import { type IdentifiedOutlier, withIds } from "./outlier-ids.js";
import { TEMPLATE_FIELDS } from "./toplist.js";

type Cell = string | number | boolean | null | undefined;
type Column<Row> = readonly [name: string, cell: (row: Row) => Cell];

/** @internal */
export const CANDIDATES_FILE = "candidates.csv";

const LEADING = ["id", ...TEMPLATE_FIELDS, "significance"] as const;

const FOUND_COLUMNS: readonly Column<IdentifiedOutlier>[] = [
  ...[...LEADING, "coherenceS" as const, "falseAlarmProbability" as const].map(
    (field): Column<IdentifiedOutlier> => [field, (outlier) => outlier[field]],
  ),
  ["vetoes", ({ vetoes }) => vetoes?.join(";")],
  // An empty `vetoes` cannot tell an outlier that passed from one that was not tested.
  ["vetoed", ({ vetoes }) => vetoes && vetoes.length > 0],
  ["members", ({ members }) => members],
  ["summedSignificance", ({ summedSignificance }) => summedSignificance],
  ["sidelobes", ({ sidelobes = [] }) => sidelobes.length],
];

const fitName = (field: string): string => `fit${field[0]!.toUpperCase()}${field.slice(1)}`;

const FIT_COLUMNS: readonly Column<FollowUpEntry>[] = [
  ["verdict", ({ verdict }) => verdict],
  ["fitCoherenceS", ({ coherenceS }) => coherenceS],
  ["fitTwoF", ({ twoF }) => twoF],
  ...([...TEMPLATE_FIELDS, "h0", "cosIota", "psiRad"] as const).flatMap((field): Column<FollowUpEntry>[] => {
    const value: Column<FollowUpEntry> = [fitName(field), (entry) => entry[field]];
    if (field === "epochGps") return [value];
    return [
      value,
      [`${fitName(field)}Low`, ({ intervals }) => intervals[field]?.[0]],
      [`${fitName(field)}High`, ({ intervals }) => intervals[field]?.[1]],
    ];
  }),
  ["converged", ({ converged }) => converged],
  ["reason", ({ reason }) => reason],
  ["warnings", ({ warnings }) => warnings.join(" ")],
];

/**
 * The text of `candidates.csv`. It always has the same columns, and a cell that does not apply is empty. Text that looks
 * like a formula is defused.
 *
 * @param outliers All of the search's, in the order of its `outliers.json`.
 * @param followUps The `results` of `followup.json`.
 */
export function formatCandidates(outliers: readonly Outlier[], followUps: readonly FollowUpEntry[] = []): string {
  const identified = withIds(outliers);
  const byId = new Map(followUps.map((entry) => [entry.id ?? identified[entry.outlier]?.id, entry]));
  const rows = identified.map((outlier) => {
    const entry = byId.get(outlier.id);
    return [...FOUND_COLUMNS.map(([, cell]) => cell(outlier)), ...FIT_COLUMNS.map(([, cell]) => entry && cell(entry))];
  });
  const header = [...FOUND_COLUMNS, ...FIT_COLUMNS].map(([name]) => name);
  return `${Papa.unparse([header, ...rows], { newline: "\n", escapeFormulae: true })}\n`;
}

/**
 * Whether a table is one that `formatCandidates` wrote. A user's own may have that file's name, and must not be replaced.
 * @internal
 */
export const isCandidatesTable = (text: string): boolean => text.startsWith(`${LEADING.join(",")},`);
