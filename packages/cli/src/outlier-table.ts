import { type Outlier, outlierId, type RunRecord } from "@skyhough/results";
import { bandEdgesHz } from "@skyhough/template-bank";
import { formatTable, plural } from "./format.js";
import { listOf, text } from "./values.js";

/** For a flag that chooses outliers. Each use may give several ids, with commas between them. */
export const OUTLIER_FLAG = { value: "ID", parse: listOf(text), many: true } as const;

const SHOWN_OUTLIERS = 5;
const SHOWN_BANDS = 8;

type Column = readonly [name: keyof Outlier, text: (outlier: Outlier) => string];
type NumberField = {
  [Name in keyof Outlier]-?: Outlier[Name] extends number | undefined ? Name : never;
}[keyof Outlier];

const fixed = (name: NumberField, decimals: number): Column => [
  name,
  (outlier) => (outlier[name] ?? 0).toFixed(decimals),
];

/** The estimate is good to a factor of two or so. */
function probabilityText(probability: number | null): string {
  if (probability === null) return "-";
  if (probability < 1e-99) return "<1e-99";
  return probability >= 0.01 ? probability.toFixed(2) : probability.toExponential(0);
}

function columnsFor(outliers: readonly Outlier[]): Column[] {
  const ifAny = (name: NumberField, ...columns: Column[]) => (outliers.some((each) => each[name]) ? columns : []);
  return [
    ["id", outlierId],
    fixed("significance", 2),
    fixed("frequencyHz", 5),
    fixed("raRad", 3),
    fixed("decRad", 3),
    ...ifAny("asiniS", fixed("asiniS", 4), fixed("periodS", 2), fixed("tascGps", 0)),
    ...ifAny("eccentricity", fixed("eccentricity", 4), fixed("argpRad", 2)),
    ...ifAny("epochGps", ["fdotHzPerS", ({ fdotHzPerS = 0 }) => fdotHzPerS.toExponential(3)]),
    fixed("members", 0),
    ["falseAlarmProbability", ({ falseAlarmProbability }) => probabilityText(falseAlarmProbability)],
    ["vetoes", ({ vetoes }) => (vetoes ? vetoes.join(",") || "none" : "-")],
  ];
}

/** The best few outliers, and the best that passes the vetoes if none of those does. */
export function outlierTable(outliers: readonly Outlier[], leftOut?: RunRecord["leftOut"]): string {
  if (outliers.length === 0) return withLeftOut(undefined, leftOut);
  const firstPassing = outliers.findIndex(({ vetoes }) => !vetoes?.length);
  const shown = outliers.filter((_, i) => i < SHOWN_OUTLIERS || i === firstPassing);
  const columns = columnsFor(shown);
  const rows = shown.map((outlier) => columns.map(([, text]) => text(outlier)));
  return withLeftOut(formatTable([columns.map(([name]) => name), ...rows]), leftOut);
}

/**
 * A table of results, and the bands that are left out. Those must not pass for quiet ones.
 *
 * @param table Undefined if there are no outliers.
 */
export function withLeftOut(table: string | undefined, leftOut: RunRecord["leftOut"] = []): string {
  if (leftOut.length === 0) return table ?? "There are no outliers.";
  const lowsHz = [...new Set(leftOut.map(({ band }) => bandEdgesHz(band)[0]))];
  const more = lowsHz.length > SHOWN_BANDS ? ` and ${lowsHz.length - SHOWN_BANDS} more, which run.json names` : "";
  const named = `Left out, with no usable noise: ${plural(leftOut.length, "band")}, at ${lowsHz.slice(0, SHOWN_BANDS).join(", ")} Hz${more}. Nothing can be said of a star there.`;
  return table ? `${table}\n${named}` : named;
}
