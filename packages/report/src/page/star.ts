/** A candidate's parameters, with their units and errors. */
import type { EstimatedField, FollowUp } from "@skyhough/results";
import type { Finding } from "../findings.js";
import { formatNumber } from "../numbers.js";
import { type Content, html } from "./html.js";
import { type Column, facts, numberColumn, table } from "./parts.js";
import { fixed, ranged } from "./words.js";

export interface Parameter {
  readonly field: EstimatedField;
  readonly name: string;
  /** For a column. */
  readonly short?: string;
  readonly unit?: string;
  /** Of a value that has no interval. Three digits by default. */
  readonly decimals?: number;
}

export const PARAMETERS: readonly Parameter[] = [
  { field: "frequencyHz", name: "Frequency", unit: "Hz", decimals: 5 },
  { field: "raRad", name: "Right ascension", short: "RA", unit: "rad", decimals: 3 },
  { field: "decRad", name: "Declination", short: "Dec", unit: "rad", decimals: 3 },
  { field: "asiniS", name: "Projected semi-major axis aₚ", short: "aₚ", unit: "light\u2011s", decimals: 4 },
  { field: "periodS", name: "Orbital period", short: "Period", unit: "s", decimals: 1 },
  { field: "tascGps", name: "Ascending node", short: "Asc. node", unit: "GPS\u00a0s", decimals: 0 },
  { field: "fdotHzPerS", name: "Spin-down", unit: "Hz/s" },
  { field: "eccentricity", name: "Eccentricity" },
  { field: "argpRad", name: "Argument of periapsis", short: "Periapsis", unit: "rad", decimals: 3 },
  { field: "h0", name: "Amplitude h₀", short: "h₀" },
  { field: "cosIota", name: "Inclination cos ι", short: "cos ι", decimals: 3 },
  { field: "psiRad", name: "Polarisation angle ψ", short: "ψ", unit: "rad", decimals: 3 },
];

/** What the top of the page gives. The outlier's own section has the rest. */
const LEADING: readonly EstimatedField[] = [
  "frequencyHz",
  "raRad",
  "decRad",
  "asiniS",
  "periodS",
  "tascGps",
  "fdotHzPerS",
  "h0",
];
const MAX_OTHERS = 20;

type Parameters = Readonly<Partial<Record<EstimatedField, number | null>>> &
  Partial<Pick<FollowUp, "intervals" | "epochGps">>;

const headingOf = ({ name, short = name, unit }: Parameter): string => (unit ? `${short} (${unit})` : short);

/** An isolated star's orbit is zeros that mean nothing. */
const parameterOf = (source: Parameters, field: EstimatedField): number | undefined =>
  source.asiniS === 0 && ["asiniS", "periodS", "tascGps"].includes(field) ? undefined : (source[field] ?? undefined);

const valueText = (value: number, decimals?: number): string =>
  decimals === undefined ? formatNumber(value, 3) : fixed(value, decimals);

export const parameterColumn = (parameter: Parameter, sourceOf: (row: Finding) => Parameters): Column<Finding> =>
  numberColumn(
    headingOf(parameter),
    (row) => parameterOf(sourceOf(row), parameter.field),
    (value) => valueText(value, parameter.decimals),
  );

/** A value and its interval, to two digits of the interval's width. */
function estimateText(source: Parameters, { field, unit, decimals }: Parameter): string | undefined {
  const [value, interval] = [parameterOf(source, field), source.intervals?.[field]];
  if (value === undefined) return undefined;
  const after = `${unit ? ` ${unit}` : ""}${field === "frequencyHz" && source.epochGps ? ` at GPS ${source.epochGps}` : ""}`;
  if (!interval) return `${valueText(value, decimals)}${after}`;
  const size = Math.max(...interval.map(Math.abs), Math.abs(value));
  const digits = Math.min(15, 2 + Math.max(0, Math.ceil(Math.log10(size / (interval[1] - interval[0]))) || 0));
  return `${formatNumber(value, digits)}${after} (90%: ${ranged(interval, digits)})`;
}

/** A value that the fit cannot tell from 0 has no direction: a circular orbit has no periapsis. */
export const estimates = (source: Parameters, parameters = PARAMETERS): [name: string, value: Content][] =>
  parameters
    .filter(({ field }) => field !== "argpRad" || source.intervals?.eccentricity?.[0] !== 0)
    .map((parameter) => [parameter.name, estimateText(source, parameter)]);

export const linkTo = ({ outlier: { id }, rank }: Finding, drawn: ReadonlySet<number>): Content =>
  drawn.has(rank) ? html`<a href="#${id}">${id}</a>` : id;

/** The follow-up's fit, or else what the search found. */
export function starFacts(finding: Finding, drawn: ReadonlySet<number>): Content {
  const { outlier, followUp } = finding;
  const hasErrors = Object.keys(followUp?.intervals ?? {}).length > 0;
  return facts([
    ["Id", linkTo(finding, drawn)],
    ["Verdict", followUp ? `${followUp.verdict}. ${followUp.reason}` : "none yet. skyhough followup gives one."],
    ...estimates(
      followUp ?? outlier,
      PARAMETERS.filter(({ field }) => LEADING.includes(field)),
    ),
    [
      "Errors",
      !hasErrors && "None are known. They come with a follow-up that confirms the star, and so does its amplitude.",
    ],
    [
      "Errors",
      followUp?.converged === false && "The follow-up's chain did not converge, so they are not to be trusted.",
    ],
  ]);
}

/** One row for each of the other candidates. */
export function othersTable(findings: readonly Finding[], drawn: ReadonlySet<number>): Content {
  const rows = findings.slice(0, MAX_OTHERS);
  const columns = PARAMETERS.filter(({ field }) => LEADING.includes(field) && field !== "fdotHzPerS")
    .map((parameter) => parameterColumn(parameter, ({ followUp, outlier }) => followUp ?? outlier))
    .filter(({ show }) => rows.some((row) => show(row) !== null));
  const first: Column<Finding>[] = [
    { heading: "Id", show: (row) => linkTo(row, drawn) },
    { heading: "Verdict", show: ({ followUp }) => followUp?.verdict ?? "none yet" },
  ];
  const which = rows.length < findings.length ? `The next ${rows.length}` : "The others";
  return rows.length > 0 && [html`<p>${which}:</p>`, table("candidates", [...first, ...columns], rows)];
}
