/** The table of outliers, and a closer look at each of a few. */
import type { FollowUp, Outlier, OutlierDiagnostics, ScoredTemplate } from "@skyhough/results";
import { byInterest, type Finding } from "../findings.js";
import { type PosteriorPoint, posteriorPlot, rungsPlot } from "../plots/fit.js";
import { buildUpPlot, foldPlot, ladderPlot, type NeighbourhoodOptions, orbitPlot, skyPlot } from "../plots/outlier.js";
import { type Content, type Html, html } from "./html.js";
import { type Column, facts, HALF, list, numberColumn, plot, table } from "./parts.js";
import { estimates, linkTo, PARAMETERS, parameterColumn } from "./star.js";
import { counted, duration, fixed, probability } from "./words.js";

/** An outlier that has its own plots. */
export interface Featured extends Finding {
  /** The toplist within `NEARBY_HZ` of it. */
  readonly nearby: readonly ScoredTemplate[];
  readonly diagnostics?: OutlierDiagnostics;
  /** From its follow-up, if that confirmed it. */
  readonly samples?: readonly PosteriorPoint[];
}

export const NEARBY_HZ = 0.005;
const MAX_ROWS = 300;
const MAX_SIDELOBES = 5;

const vetoesText = (vetoes: readonly string[] | null): string | null => vetoes && (vetoes.join(", ") || "none");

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
      show: (finding) => linkTo(finding, linked),
      value: ({ rank }) => rank,
    },
    numberColumn(
      "Significance (σ)",
      ({ outlier }) => outlier.significance,
      (value) => fixed(value, 2),
    ),
    numberColumn("False alarm in band", ({ outlier }) => outlier.falseAlarmProbability, probability),
    { heading: "Vetoes failed", show: ({ outlier }) => vetoesText(outlier.vetoes) },
    { heading: "Follow-up", show: ({ followUp }) => followUp?.verdict ?? null },
    // The orbit's phases say little at a glance, and would not fit a page.
    ...PARAMETERS.filter(({ field }) => field !== "tascGps" && field !== "argpRad").map((parameter) =>
      parameterColumn(parameter, ({ outlier }) => outlier),
    ),
  ];
  const used = columns.filter(({ show }) => rows.some((row) => show(row) !== null));
  const cut =
    rows.length < findings.length &&
    ` These are ${rows.length} of ${counted(findings.length, "outlier")}, those that survive first; candidates.csv has all.`;
  return [html`<p class="note">Press a heading to sort by it.${cut}</p>`, table("outliers", used, rows)];
}

function followUpFacts(followUp: FollowUp): Content {
  const { twoF, twoFByDetector, coherenceS, converged, warnings } = followUp;
  const detectors = Object.entries(twoFByDetector).map(([name, value]) => `${name} ${fixed(value, 1)}`);
  return html`<div>${facts([
    ["2F", `${fixed(twoF, 1)} in segments of ${duration(coherenceS)} (${detectors.join(", ")})`],
    ...(followUp.verdict === "rejected" ? [] : estimates(followUp)),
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
      `${what}. ${removed} taken out. A star lights up all of the dashed track, and an artefact only part of it, or a stripe that crosses it. Noise lights it a little too, since the search chose it.`,
    ),
    plot(
      buildUpPlot(diagnostics, HALF),
      "Significance of this track in the data up to each time. A star's grows steadily in every detector; an artefact's jumps, or stays in one.",
    ),
  ];
}

function posteriorPlots(samples: readonly PosteriorPoint[], fit: FollowUp): Html[] {
  const shown = (x: keyof PosteriorPoint, y: keyof PosteriorPoint, what: string, look: string) =>
    plot(posteriorPlot(samples, fit, [x, y], HALF), `The follow-up's posterior for ${what}. ${look}`);
  const cloud =
    "A star gives one compact cloud around the fit; an artefact, or a fit on a side peak, may give several.";
  return [
    shown("raRad", "decRad", "the position", cloud),
    fit.asiniS > 0
      ? shown("asiniS", "periodS", "the orbit", cloud)
      : shown("frequencyHz", "fdotHzPerS", "the spin", cloud),
    shown(
      "cosIota",
      "h0",
      "the amplitude",
      "A star gives a cloud or an arc, since a tilted star must be stronger to look as loud; an artefact has no such relation.",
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
  { outlier, followUp, nearby, diagnostics, samples }: Featured,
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
      ["Follow-up", followUp ? `${followUp.verdict}. ${followUp.reason}` : "not done"],
    ],
  )}<div class="plots">${[
    plot(
      skyPlot(outlier, nearby, { ...HALF, region }),
      nearby.length > 0
        ? `The best at each sky position, ${among}. A star gives one bright spot, often with a mirror image across the ecliptic; a line lights up wide areas around an ecliptic pole.`
        : `The toplist has no template ${within}: louder ones fill it.`,
    ),
    plot(
      orbitPlot(outlier, nearby, { ...HALF, region }),
      nearby.length > 0
        ? `The best at each ${plane}, among the same. A star gives a peak inside the region; a line gives a broad glow, often along the edge with the least motion.`
        : `Its ${plane}.`,
    ),
    outlier.stages &&
      plot(
        rungsPlot(outlier, HALF),
        "The significance rung by rung. A star's grows as the root of the segments' length, like the dashed curve, wherever on its peak it started; that of noise or a bump stays nearly level.",
      ),
    diagnostics && dataPlots(diagnostics),
    followUp?.ladder.length
      ? plot(
          ladderPlot(followUp, HALF),
          "The follow-up. A star keeps its ρ² as the segments grow, and ends above the loudest noise; noise and most artefacts lose it.",
        )
      : null,
    followUp && samples && posteriorPlots(samples, followUp),
    followUp && followUpFacts(followUp),
  ]}</div></article>\n`;
}
