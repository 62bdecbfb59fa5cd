/** The report of a search, or of a campaign. */
import type { BandLine, CampaignSummary, Diagnostics, LimitRow, RunRecord, ScoredTemplate } from "@skyhough/results";
import { bandEdgesHz, bandOf, type Range } from "@skyhough/template-bank";
import type { Finding } from "../findings.js";
import { loudestPlot, noisePlot } from "../plots/spectra.js";
import { type Answer, answerOf, bestText, searchText, tallyText } from "./answer.js";
import { type Content, html } from "./html.js";
import { limitsSection, limitsText, predictedText } from "./limits.js";
import { foundLinesSection, foundLinesText, leftOutSection, leftOutText, modelSection } from "./noise.js";
import { type Featured, outlierSection, outlierTable } from "./outliers.js";
import { answer, facts, folded, list, plot, section, WIDE } from "./parts.js";
import { allSettings, dataText, regionIn, regionText } from "./region.js";
import { othersTable, starFacts } from "./star.js";
import { counted, duration, ranged } from "./words.js";

export interface SearchReport {
  readonly run: RunRecord;
  readonly campaign?: CampaignSummary;
  readonly rangeHz: Range;
  /** Each region of a campaign counts its own. */
  readonly bands: number;
  /** Each once, by rising frequency. */
  readonly foundLines: readonly BandLine[];
  readonly findings: readonly Finding[];
  readonly featured: readonly Featured[];
  /** The toplist's loudest at each frequency. */
  readonly loudest: readonly Pick<ScoredTemplate, "frequencyHz" | "significance">[];
  readonly diagnostics?: Diagnostics;
  readonly limits: readonly LimitRow[];
  /** Whether outliers are confirmed by a follow-up that did not tell lines from stars. */
  readonly hasFirstVerdicts: boolean;
}

function searchedText({ run, campaign, rangeHz, bands, diagnostics }: SearchReport): string {
  const regions = campaign?.regions ?? [run];
  const region =
    regions.length > 1
      ? `${ranged(rangeHz)} Hz in ${regions.length} regions, which are listed at the end`
      : regionText({ ...regions[0]?.settings, frequencyHz: rangeHz });
  const data = diagnostics?.spectra.length ? `, on ${dataText(diagnostics.spectra)}` : "";
  return `${run.leftOut?.length ? "Asked for" : "Searched"}: ${region}. That is ${counted(run.templates, "template")} in ${counted(bands, "band")}${data}.`;
}

export const answerIn = ({ findings, bands, run }: Pick<SearchReport, "findings" | "bands" | "run">): Answer =>
  answerOf(findings, bands, run.leftOut?.length ?? 0);

/** A candidate comes first. Without one, how deep the search reached does, and what it left out. */
function opening(report: SearchReport): Content {
  const { findings, featured, bands, limits, run, hasFirstVerdicts, diagnostics } = report;
  const [{ headline, found, best, others = [] }, drawn] = [answerIn(report), new Set(featured.map(({ rank }) => rank))];
  const searched = bands - (run.leftOut?.length ?? 0);
  const reach = [
    limitsText(limits) ?? (!found && searched > 0 && predictedText(diagnostics?.predicted)),
    leftOutText(run, bands),
    foundLinesText(report.foundLines),
  ];
  const tally = findings.length > 0 && tallyText(findings);
  const paragraphs = [
    ...(found
      ? [
          `In the search, ${best!.outlier.id} ${searchText(best!, searched)} ${tally}`,
          "That is not yet a detection: an instrument's line or an injection can do the same.",
          ...reach,
        ]
      : [...reach, best && bestText(best, searched, drawn), tally]),
    hasFirstVerdicts &&
      "The verdicts are from SkyHough 0.1, whose follow-up could confirm an instrument's line. Run skyhough followup again.",
    searchedText(report),
    run.warnings.length > 0 &&
      html`The search gave <a href="#warnings">${counted(run.warnings.length, "warning")}</a>.`,
  ];
  return answer(headline, paragraphs, found && [starFacts(best!, drawn), othersTable(others, drawn)]);
}

function overview({ findings, loudest, rangeHz, diagnostics, foundLines, run }: SearchReport): Content {
  const marks = { foundLines, leftOut: run.leftOut };
  const outliers = findings.map(({ outlier }) => outlier);
  const sampled = diagnostics && Math.min(...diagnostics.spectra.map(({ sampledSfts }) => sampledSfts));
  return section(
    "Over frequency",
    outliers.length + loudest.length > 0 &&
      plot(
        loudestPlot(
          { toplist: loudest, outliers },
          {
            ...WIDE,
            rangeHz: rangeHz[0] < rangeHz[1] ? rangeHz : bandEdgesHz(bandOf(rangeHz[0])),
            lines: diagnostics?.lines,
            ...marks,
          },
        ),
        `The toplist's loudest template at each frequency, and the best outliers. A star makes one narrow peak; a line makes a peak or a plateau at a marked frequency, and its outliers are mostly vetoed.${outliers.some(({ stages }) => stages) ? " The toplist is the first stage's. Outliers have climbed to longer segments, where noise too is louder." : ""} Suspect lines are marked only in the bands of the outliers that are drawn below.`,
      ),
    diagnostics?.spectra.length
      ? plot(
          noisePlot({ ...diagnostics, ...marks }, WIDE),
          `The noise, from ${sampled} or more SFTs of each detector, evenly spread and weighted by 1/Sₙ. A line is a spike, often in one detector; a star is too faint to show. In a wide range, a point is the mean of many bins, and a large campaign shows a sample of its bands.`,
        )
      : html`<p class="note">The SFTs were not at hand, so the noise, the lines, the folded power and the build-up are not drawn.</p>`,
  );
}

function record({ run, campaign }: SearchReport): Content {
  const { engine, device, threads, wallSeconds, versions, inputs, warnings } = run;
  const regions = campaign?.regions ?? [];
  return section(
    "How it ran",
    facts([
      ...regions.map(({ name, settings }) => [`Region ${name}`, regionText(settings)] as const),
      ["Engine", `${engine} (${device}), ${counted(threads, "thread")}`],
      [
        "Time",
        campaign
          ? `${duration(campaign.coreSeconds)} of one core, in ${counted(campaign.jobs, "job")}`
          : duration(wallSeconds),
      ],
      [
        "Versions",
        Object.entries(versions)
          .map((entry) => entry.join(" "))
          .join(", "),
      ],
    ]),
    warnings.length > 0 && html`<h3 id="warnings">Warnings</h3>${list(warnings, "run.json")}`,
    campaign
      ? regions.map(({ name, settings }) => folded(`Settings of ${name}`, allSettings(settings)))
      : folded("Settings", allSettings(run.settings)),
    inputs.length > 0 &&
      folded(
        counted(inputs.length, "SFT file"),
        list(
          inputs.map(({ path, sha256 }) => `${path} (SHA-256 ${sha256.slice(0, 12)}…)`),
          "run.json",
        ),
      ),
  );
}

export function searchContent(report: SearchReport): Content {
  const { findings, featured, limits, run } = report;
  // A campaign's run.json has the settings that its regions share.
  const region = regionIn(run.settings);
  return [
    opening(report),
    overview(report),
    leftOutSection(run),
    report.diagnostics && modelSection(report.diagnostics, report.foundLines),
    foundLinesSection(report.foundLines),
    limitsSection(limits),
    findings.length > 0 &&
      section(
        "Outliers",
        outlierTable(findings, featured),
        featured.map((each) => outlierSection(each, region)),
      ),
    record(report),
  ];
}
