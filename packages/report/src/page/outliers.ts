/** The table of outliers, and a closer look at each of a few. */
import type { EstimatedField, FollowUp, Outlier, OutlierDiagnostics, ScoredTemplate } from "@skyhough/results";
import { byInterest, type Finding } from "../findings.js";
import { formatNumber } from "../numbers.js";
import { buildUpPlot, foldPlot, ladderPlot, type NeighbourhoodOptions, orbitPlot, skyPlot } from "../plots/outlier.js";
import { type Content, type Html, html } from "./html.js";
import { type Column, facts, HALF, list, plot, table } from "./parts.js";
import { counted, duration, fixed, probability, ranged } from "./words.js";

/** An outlier that has its own plots. */
export interface Featured extends Finding {
  /** The toplist within `NEARBY_HZ` of it. */
  readonly nearby: readonly ScoredTemplate[];
  readonly diagnostics?: OutlierDiagnostics;
}

export const NEARBY_HZ = 0.005;
const MAX_ROWS = 300;
const MAX_SIDELOBES = 5;

const PARAMETERS: readonly [field: EstimatedField, heading: string, decimals?: number][] = [
  ["frequencyHz", "Frequency (Hz)", 5],
  ["raRad", "RA (rad)", 3],
  ["decRad", "Dec (rad)", 3],
  ["asiniS", "aₚ (light\u2011s)", 4],
  ["periodS", "Period (s)", 1],
  ["tascGps", "Asc. node (GPS)", 0],
  ["fdotHzPerS", "Spin-down (Hz/s)"],
  ["eccentricity", "Eccentricity"],
  ["argpRad", "Periapsis (rad)", 3],
  ["h0", "h₀"],
  ["cosIota", "cos ι", 3],
  ["psiRad", "ψ (rad)", 3],
];

type Parameters = Readonly<Partial<Record<EstimatedField, number | null>>>;

/** An isolated star's orbit is zeros that mean nothing. */
const parameterOf = (source: Parameters, field: EstimatedField): number | undefined =>
  source.asiniS === 0 && ["asiniS", "periodS", "tascGps"].includes(field) ? undefined : (source[field] ?? undefined);

const valueText = (value: number, decimals?: number): string =>
  decimals === undefined ? formatNumber(value, 3) : fixed(value, decimals);

const vetoesText = (vetoes: readonly string[] | null): string | null => vetoes && (vetoes.join(", ") || "none");

function numberColumn(
  heading: string,
  value: (finding: Finding) => number | null | undefined,
  format: (value: number) => Content,
): Column<Finding> {
  return { heading, value, show: (finding) => ((value(finding) ?? null) === null ? null : format(value(finding)!)) };
}

export function outlierTable(findings: readonly Finding[], featured: readonly Finding[]): Content {
  const linked = new Set(featured.map(({ rank }) => rank));
  const shown = new Set([
    ...linked,
    ...byInterest(findings)
      .slice(0, MAX_ROWS)
      .map(({ rank }) => rank),
  ]);
  const rows = findings.filter(({ rank }) => shown.has(rank));
  const columns: Column<Finding>[] = [
    {
      heading: "Id",
      show: ({ rank, outlier: { id } }) => (linked.has(rank) ? html`<a href="#${id}">${id}</a>` : id),
      value: ({ rank }) => rank,
    },
    numberColumn(
      "Significance (σ)",
      ({ outlier }) => outlier.significance,
      (value) => fixed(value, 2),
    ),
    numberColumn("False alarm in band", ({ outlier }) => outlier.falseAlarmProbability, probability),
    ...PARAMETERS.map(([field, heading, decimals]) =>
      numberColumn(
        heading,
        ({ outlier }) => parameterOf(outlier, field),
        (value) => valueText(value, decimals),
      ),
    ),
    numberColumn("Members", ({ outlier }) => outlier.members, String),
    { heading: "Vetoes failed", show: ({ outlier }) => vetoesText(outlier.vetoes) },
    { heading: "Follow-up", show: ({ followUp }) => followUp?.verdict ?? null },
  ];
  const used = columns.filter(({ show }) => rows.some((row) => show(row) !== null));
  const cut =
    rows.length < findings.length &&
    ` These are ${rows.length} of ${counted(findings.length, "outlier")}, those that survive first; outliers.json has all.`;
  return [html`<p class="note">Press a heading to sort by it.${cut}</p>`, table("outliers", used, rows)];
}

/** A value and its interval, to two digits of the interval's width. */
function estimateText(value: number, interval: readonly [number, number]): string {
  const size = Math.max(...interval.map(Math.abs), Math.abs(value));
  const digits = Math.min(15, 2 + Math.max(0, Math.ceil(Math.log10(size / (interval[1] - interval[0]))) || 0));
  return `${formatNumber(value, digits)} (90%: ${ranged(interval, digits)})`;
}

function followUpFacts(followUp: FollowUp): Content {
  const { twoF, twoFByDetector, coherenceS, intervals, converged, warnings } = followUp;
  const detectors = Object.entries(twoFByDetector).map(([name, value]) => `${name} ${fixed(value, 1)}`);
  const estimates = PARAMETERS.map(([field, heading, decimals]) => {
    const [value, interval] = [parameterOf(followUp, field), intervals[field]];
    return [
      heading,
      value !== undefined && (interval ? estimateText(value, interval) : valueText(value, decimals)),
    ] as const;
  });
  return html`<div>${facts([
    ["2F", `${fixed(twoF, 1)} in segments of ${duration(coherenceS)} (${detectors.join(", ")})`],
    ...(followUp.verdict === "rejected" ? [] : estimates),
    ["Intervals", converged === false && "The chain did not converge, so they are not to be trusted."],
  ])}${warnings.length > 0 && list(warnings, "followup.json")}</div>`;
}

function dataPlots(diagnostics: OutlierDiagnostics): Html[] {
  const { against, straightened } = diagnostics.fold;
  const removed =
    against === "time" || !straightened ? "The Earth's motion is" : "The Earth's motion and the orbit are";
  const what = against === "phase" ? "Power folded at the orbit" : "Power against time";
  return [
    plot(
      foldPlot(diagnostics, HALF),
      `${what}. ${removed} taken out. The search chose the track for its power, so noise also lights it up a little.`,
    ),
    plot(
      buildUpPlot(diagnostics, HALF),
      "Significance of this track in the data up to each time. A star's grows steadily in every detector; a disturbance's jumps, or stays in one.",
    ),
  ];
}

function sidelobesText(sidelobes: readonly Outlier[]): string {
  const shown = sidelobes
    .slice(0, MAX_SIDELOBES)
    .map(({ id, significance, frequencyHz }) => `${id} (${fixed(significance, 1)}σ at ${frequencyHz.toFixed(4)} Hz)`);
  return `${shown.join(", ")}${sidelobes.length > shown.length ? `, and ${sidelobes.length - shown.length} more` : ""}`;
}

export function outlierSection(
  { outlier, followUp, nearby, diagnostics }: Featured,
  region: NeighbourhoodOptions["region"],
): Html {
  const { id, significance, frequencyHz, falseAlarmProbability, vetoes, unmaskedSignificance, sidelobes } = outlier;
  const within = `within ${1000 * NEARBY_HZ}\u00a0mHz`;
  const among = `among the toplist's ${counted(nearby.length, "template")} ${within}`;
  const plane = outlier.asiniS > 0 ? "period and aₚ" : "spin-down and frequency";
  return html`<article id="${id}"><h3>Outlier ${id}: ${fixed(significance, 1)}σ at ${frequencyHz.toFixed(4)} Hz</h3>${facts(
    [
      ["False alarm in its band", falseAlarmProbability === null ? "not computed" : probability(falseAlarmProbability)],
      [
        "Masking",
        unmaskedSignificance !== undefined &&
          `Found with louder outliers or lines masked. With their power, as in its fold and its build-up, it has ${fixed(unmaskedSignificance, 1)}σ.`,
      ],
      ["Sidelobes in other bands", sidelobes && sidelobesText(sidelobes)],
      ["Vetoes failed", vetoesText(vetoes) ?? "not applied"],
      [
        "Rung by rung",
        outlier.stages?.map((rung) => `${fixed(rung.significance, 1)}σ in ${rung.coherenceS} s`).join(", ") ?? false,
      ],
      ["Follow-up", followUp ? `${followUp.verdict}. ${followUp.reason}` : "not done"],
    ],
  )}<div class="plots">${[
    plot(
      skyPlot(outlier, nearby, { ...HALF, region }),
      nearby.length > 0
        ? `The best at each sky position, ${among}.`
        : `The toplist has no template ${within}: louder ones fill it.`,
    ),
    plot(
      orbitPlot(outlier, nearby, { ...HALF, region }),
      nearby.length > 0 ? `The best at each ${plane}, among the same.` : `Its ${plane}.`,
    ),
    diagnostics && dataPlots(diagnostics),
    followUp?.ladder.length
      ? plot(
          ladderPlot(followUp, HALF),
          "The follow-up. A signal keeps its ρ² as the segments grow, and noise loses it.",
        )
      : null,
    followUp && followUpFacts(followUp),
  ]}</div></article>\n`;
}
