/** From a folder of results to its page. */
import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import {
  type DepthPrediction,
  type Diagnostics,
  formatDiagnostics,
  limitRows,
  type Outlier,
  type OutlierDiagnostics,
  parseDiagnostics,
  parseRunRecord,
  parseStudy,
  parseTemplateTable,
  parseUpperLimits,
  type RunRecord,
  type ScoredTemplate,
} from "@skyhough/results";
import { readIfThere, whileLocked } from "@skyhough/store";
import type { Range } from "@skyhough/template-bank";
import { save } from "./files.js";
import { type Finding, featuredOf, findingsWithIds, isConfirmed } from "./findings.js";
import { documentOf } from "./page/document.js";
import { distinctLines } from "./page/noise.js";
import { NEARBY_HZ } from "./page/outliers.js";
import { answerIn, type SearchReport, searchContent } from "./page/search.js";
import { studyContent } from "./page/study.js";
import type { PosteriorPoint } from "./plots/fit.js";
import { loudestByColumn } from "./plots/spectra.js";
import { readFindings } from "./read-findings.js";
import { collectToplist } from "./toplist-file.js";

export interface ReportOptions {
  /** How many outliers get plots of their own. 10 by default. */
  readonly outliers?: number;
  /** The ids of the outliers that get them, in place of the best. */
  readonly ids?: readonly string[];
  /**
   * Looks at the SFTs: `diagnose` of `@skyhough/search` with its first argument given. It is called only if the folder's
   * `diagnostics.json` lacks something, and its result is stored there. If it fails, the page lacks those plots.
   */
  diagnose?(outliers: readonly Outlier[], run: RunRecord): Diagnostics | Promise<Diagnostics>;
  /** Gives the depth for a page that has neither a candidate nor a limit to open with. It is stored with the diagnostics. */
  predict?(run: RunRecord): DepthPrediction | undefined;
  readonly onWarning?: (warning: string) => void;
}

const MAX_FEATURED = 200;
const MAX_NEARBY = 5000;

const isOf = (outlier: Outlier, { frequencyHz, significance }: OutlierDiagnostics): boolean =>
  frequencyHz === outlier.frequencyHz && significance === outlier.significance;

const diagnosticsOf = (outlier: Outlier, diagnostics?: Diagnostics): OutlierDiagnostics | undefined =>
  diagnostics?.outliers.find((each) => isOf(outlier, each));

async function currentDiagnostics(
  folder: string,
  run: RunRecord,
  outliers: readonly Outlier[],
  { diagnose, onWarning }: ReportOptions,
): Promise<Diagnostics | undefined> {
  let diagnostics: Diagnostics | undefined;
  try {
    diagnostics = readIfThere(folder, "diagnostics.json", parseDiagnostics);
  } catch (error) {
    // A damaged file can be made again, but one from a later SkyHough is not to be replaced.
    if (!(diagnose && error instanceof SyntaxError)) throw error;
  }
  if (!diagnose || (diagnostics && outliers.every((outlier) => diagnosticsOf(outlier, diagnostics))))
    return diagnostics;
  try {
    const made = await diagnose(outliers, run);
    const idOf = (each: OutlierDiagnostics) => outliers.find((outlier) => isOf(outlier, each))?.id;
    diagnostics = { ...diagnostics, ...made, outliers: made.outliers.map((each) => ({ id: idOf(each), ...each })) };
  } catch (error) {
    onWarning?.(`The report lacks plots that need the SFTs. ${(error as Error).message}`);
    return diagnostics;
  }
  save(join(folder, "diagnostics.json"), formatDiagnostics(diagnostics));
  return diagnostics;
}

function withPrediction(
  folder: string,
  run: RunRecord,
  diagnostics: Diagnostics,
  { predict, onWarning }: ReportOptions,
): Diagnostics {
  try {
    const predicted = diagnostics.predicted ? undefined : predict?.(run);
    if (predicted) save(join(folder, "diagnostics.json"), formatDiagnostics({ ...diagnostics, predicted }));
    return { predicted, ...diagnostics };
  } catch (error) {
    onWarning?.(`The report lacks the predicted depth. ${(error as Error).message}`);
    return diagnostics;
  }
}

function samplesOf(folder: string, finding: Finding): PosteriorPoint[] | undefined {
  const table =
    isConfirmed(finding) &&
    readIfThere(join(folder, "confirmed"), `${finding.outlier.id}-samples.csv`, parseTemplateTable);
  return table
    ? table.rows.map((row) => Object.fromEntries(table.header.map((name, i) => [name, Number(row[i])])))
    : undefined;
}

/** Keeps the loudest template at each frequency, and the first templates near each of some outliers. */
function toplistDigest(rangeHz: Range, outliers: readonly Outlier[]) {
  const [loudest, nearby] = [loudestByColumn(rangeHz), outliers.map((): ScoredTemplate[] => [])];
  const add = (template: ScoredTemplate): void => {
    loudest.add(template);
    outliers.forEach(({ frequencyHz }, i) => {
      if (Math.abs(template.frequencyHz - frequencyHz) <= NEARBY_HZ && nearby[i]!.length < MAX_NEARBY)
        nearby[i]!.push(template);
    });
  };
  return { add, loudest, nearby };
}

async function readSearch(folder: string, run: RunRecord, options: ReportOptions): Promise<SearchReport> {
  const lacking = ["outliers.json", "toplist.csv"].find((name) => !existsSync(join(folder, name)));
  if (lacking) throw new Error(`${folder} has a run.json but no ${lacking}. Restore it from a copy.`);
  const { campaign, rangeHz, bands, searched, followUps, findings } = readFindings(folder, run);
  const chosen = options.ids ? findingsWithIds(findings, options.ids) : featuredOf(findings, options.outliers ?? 10);
  const own = chosen.map(({ outlier }) => outlier);
  const limits = limitRows(campaign, readIfThere(folder, "upper-limits.json", parseUpperLimits));
  const current = await currentDiagnostics(folder, run, own, options);
  const needsDepth = limits.length === 0 && searched > 0 && !answerIn({ findings, bands, run }).found;
  const diagnostics = current && needsDepth ? withPrediction(folder, run, current, options) : current;
  const { loudest, nearby } = await collectToplist(join(folder, "toplist.csv"), () => toplistDigest(rangeHz, own));
  const featured = chosen.map((finding, i) => ({
    ...finding,
    nearby: nearby[i]!,
    diagnostics: diagnosticsOf(finding.outlier, diagnostics),
    samples: samplesOf(folder, finding),
  }));
  const hasFirstVerdicts = findings.some(isConfirmed) && followUps!.settings.method === undefined;
  const found = { findings, featured, hasFirstVerdicts, loudest: loudest.all() };
  return { run, campaign, rangeHz, bands, foundLines: distinctLines(run.foundLines), ...found, diagnostics, limits };
}

/** Writes `report.html` for the search, campaign or sensitivity study in a folder, under its lock, and gives its path. */
export async function writeReport(folder: string, options: ReportOptions = {}): Promise<string> {
  if (options.ids && options.outliers !== undefined)
    throw new RangeError("A number of outliers and their ids each choose which are drawn. Give one of them.");
  const { ids = [], outliers = ids.length } = options;
  if (!(Number.isInteger(outliers) && outliers >= 0 && outliers <= MAX_FEATURED))
    throw new RangeError(`A page cannot draw ${outliers} outliers. Give a whole number from 0 to ${MAX_FEATURED}.`);
  if (!["run.json", "sensitivity.json"].some((name) => existsSync(join(folder, name))))
    throw new Error(
      `${folder} holds no results: it has neither run.json nor sensitivity.json. Give the folder of a finished search or study, or merge the campaign first.`,
    );
  return whileLocked(folder, undefined, () => writePage(folder, options));
}

async function writePage(folder: string, options: ReportOptions): Promise<string> {
  const [run, study] = [
    readIfThere(folder, "run.json", parseRunRecord),
    readIfThere(folder, "sensitivity.json", parseStudy),
  ];
  const search = run && (await readSearch(folder, run, options));
  if (options.ids && !search)
    throw new RangeError(`${folder} holds a study, which has no outliers. Leave their ids out.`);
  const [path, title] = [join(folder, "report.html"), search?.campaign?.title ?? basename(resolve(folder))];
  save(path, documentOf(title, [search && searchContent(search), study && studyContent(study)]));
  return path;
}
