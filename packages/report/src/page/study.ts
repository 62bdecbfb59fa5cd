/** The report of a sensitivity study. */
import type { CriterionResult, DetectionRate, Study } from "@skyhough/results";
import { formatNumber } from "../numbers.js";
import { efficiencyPlot, parameterErrorPlot } from "../plots/sensitivity.js";
import { type Content, html } from "./html.js";
import { answer, type Column, folded, list, plot, section, table, WIDE } from "./parts.js";
import { allSettings, regionText } from "./region.js";
import { counted, fixed } from "./words.js";

function criterionText(name: string, { fit, problem, control }: CriterionResult): string {
  const noise = `With no signal, ${control.detected} of ${counted(control.injections, "trial")} met it.`;
  if (!fit) return `${name}: there is no 95% depth. ${problem} ${noise}`;
  const depth = `${fixed(fit.depth, 1)} (95% interval ${fit.depthInterval.map((end) => fixed(end, 1)).join(" to ")})`;
  const star = `an ellipticity of ${formatNumber(fit.ellipticityAt1Kpc, 2)} at 1 kpc`;
  return `${name}: the depth is ${depth}. That is h₀ = ${formatNumber(fit.h0, 3)}, or ${star}. ${noise}`;
}

function headlineOf({ paper, strict }: Study): string {
  const depths = [
    paper.fit && `${fixed(paper.fit.depth, 1)} by the paper's criterion`,
    strict.fit && `${fixed(strict.fit.depth, 1)} by the strict one`,
  ].filter(Boolean);
  return depths.length > 0
    ? `95% of signals are found at a depth of ${depths.join(", and ")}`
    : "The injections do not fix a 95% depth";
}

interface Row {
  readonly depth: number | null;
  readonly h0: number;
  readonly paper?: DetectionRate;
  readonly strict?: DetectionRate;
}

function efficiencyTable({ paper, strict }: Study): Content {
  const rows: Row[] = [
    ...paper.points.map((point, i) => ({ depth: point.depth, h0: point.h0, paper: point, strict: strict.points[i] })),
    { depth: null, h0: 0, paper: paper.control, strict: strict.control },
  ];
  const percent = (share: number) => fixed(100 * share, 1);
  const rate = (heading: string, name: "paper" | "strict"): Column<Row> => ({
    heading,
    value: (row) => row[name]?.efficiency,
    show: ({ [name]: own }) =>
      own &&
      `${own.detected} of ${own.injections}: ${percent(own.efficiency)}% (${own.interval.map(percent).join(" to ")})`,
  });
  const columns: Column<Row>[] = [
    { heading: "Depth (1/√Hz)", show: ({ depth }) => depth && formatNumber(depth, 4), value: ({ depth }) => depth },
    { heading: "h₀", show: ({ h0 }) => formatNumber(h0, 3), value: ({ h0 }) => h0 },
    rate("Found by the paper's criterion", "paper"),
    rate("Found by the strict one", "strict"),
  ];
  return table("efficiency", columns, rows);
}

export function studyContent(study: Study): Content {
  const { paper, strict, settings, warnings } = study;
  const injections = paper.points.reduce((sum, point) => sum + point.injections, 0);
  const region = regionText({ frequencyHz: study.bandHz, ...settings });
  return [
    answer(headlineOf(study), [
      criterionText(
        `By the paper's criterion (above the toplist's floor of ${fixed(paper.threshold, 2)}σ, and near the star)`,
        paper,
      ),
      criterionText(
        `By the strict criterion (also above ${fixed(strict.threshold, 2)}σ, which noise passes in one band of 100)`,
        strict,
      ),
      `Studied: ${region}. There were ${counted(injections, "injection")} into noise of √Sₙ = ${formatNumber(study.sqrtSn, 3)}/√Hz. The depth is √Sₙ/h₀, in 1/√Hz.`,
      warnings.length > 0 && html`The study gave <a href="#study-warnings">${counted(warnings.length, "warning")}</a>.`,
    ]),
    section(
      "Efficiency",
      plot(
        efficiencyPlot(study, { ...WIDE, heightPx: 400 }),
        "The share of injections that is found, and the fitted curves. In clean data it falls smoothly from 100%; an artefact that hides stars keeps it lower even for loud ones. The bars, and the brackets below, are 68% intervals.",
      ),
      efficiencyTable(study),
    ),
    study.errors.length > 0 &&
      section(
        "Errors of the parameters",
        plot(
          parameterErrorPlot(study, WIDE),
          "Over the injections that meet the paper's criterion. A star's errors grow as it gets fainter; a sudden jump means that artefacts or noise were taken for it. sensitivity.json has them in their own units.",
        ),
      ),
    section(
      "How the study ran",
      warnings.length > 0 && html`<h3 id="study-warnings">Warnings</h3>${list(warnings, "sensitivity.json")}`,
      folded("Settings", allSettings(settings)),
    ),
  ];
}
