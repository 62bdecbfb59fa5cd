/** What was found, and how sure that is. */
import { type Finding, isConfirmed, isRejected, isVetoed, MAX_CHANCE, standsOut, survives } from "../findings.js";
import { type Content, html } from "./html.js";
import { linkTo } from "./star.js";
import { counted, fixed, probability } from "./words.js";

export interface Answer {
  readonly headline: string;
  readonly found: boolean;
  /** The outlier that the headline is about, or failing that the best that is left. */
  readonly best?: Finding;
  /** If something was found: the other outliers that are confirmed, and then the other candidates. */
  readonly others?: readonly Finding[];
}

const loudestOf = (findings: readonly Finding[]): Finding | undefined =>
  findings.toSorted((a, b) => (a.chance ?? 1) - (b.chance ?? 1) || a.rank - b.rank)[0];

/** A search that found nothing is quiet only where it had noise. */
function quietHeadline(quiet: string, bands: number, leftOut: number): string {
  if (leftOut === 0) return quiet;
  if (leftOut >= bands) return `Nothing was searched: ${bands > 1 ? "every" : "the"} band is left out`;
  return `${counted(leftOut, "band is", "bands are")} left out; in the rest, ${quiet.toLowerCase()}`;
}

/** @param leftOut How many of the bands are. */
export function answerOf(findings: readonly Finding[], bands: number, leftOut: number): Answer {
  const [confirmed, left] = [findings.filter(isConfirmed), findings.filter(survives)];
  const candidates = left.filter(standsOut);
  const best = loudestOf(confirmed.length > 0 ? confirmed : candidates);
  if (best) {
    const [count, one, many] =
      confirmed.length > 0
        ? [confirmed.length, "is confirmed", "are confirmed"]
        : [candidates.length, "stands above the noise", "stand above the noise"];
    const others = [...new Set([...confirmed, ...candidates])].filter((each) => each !== best);
    return {
      headline: count > 1 ? `${counted(count, "outlier")} ${many}` : `Outlier ${best.outlier.id} ${one}`,
      found: true,
      best,
      others,
    };
  }
  const unjudged = left.find(({ chance }) => chance === null);
  if (unjudged)
    return {
      headline: `The best outlier has ${fixed(unjudged.outlier.significance, 1)}σ`,
      found: false,
      best: unjudged,
    };
  const headline =
    findings.length === 0
      ? "There are no outliers"
      : left.length === 0 || findings.some(standsOut)
        ? "No candidate is left"
        : "Nothing stands above the noise";
  return { headline: quietHeadline(headline, bands, leftOut), found: false, best: loudestOf(left) };
}

function chanceText({ chance }: Finding, bands: number): string {
  if (chance === null)
    return "Its false-alarm probability is not known, and among many templates noise alone reaches several σ.";
  const where = bands > 1 ? `in any of the ${counted(bands, "band")}` : "in this band";
  return `The chance that noise gives one as loud ${where} is ${probability(chance)}.`;
}

function vetoText({ outlier: { vetoes } }: Finding): string {
  if (vetoes === null) return "No vetoes were applied.";
  return vetoes.length === 0 ? "It passes the vetoes." : `It fails these vetoes: ${vetoes.join(", ")}.`;
}

/** How loud an outlier is in the search, and what speaks against it there. */
export const searchText = (finding: Finding, bands: number): string =>
  `has ${fixed(finding.outlier.significance, 1)}σ. ${chanceText(finding, bands)} ${vetoText(finding)}`;

/** A paragraph on the best outlier of a search that found nothing. */
export function bestText(best: Finding, bands: number, drawn: ReadonlySet<number>): Content {
  const followed = best.followUp && ` Follow-up: ${best.followUp.verdict}. ${best.followUp.reason}`;
  return html`The best outlier that is left, ${linkTo(best, drawn)} at ${best.outlier.frequencyHz.toFixed(4)} Hz, ${searchText(best, bands)}${followed}`;
}

/** What became of all the outliers. */
export function tallyText(findings: readonly Finding[]): string {
  const count = (test: (finding: Finding) => boolean) => findings.filter(test).length;
  const [loud, vetoed, followed] = [count(standsOut), count(isVetoed), count(({ followUp }) => Boolean(followUp))];
  const loudVetoed = count((finding) => standsOut(finding) && isVetoed(finding));
  const verdicts = `${count(isConfirmed)} confirmed, ${count(isRejected)} rejected`;
  const parts = [
    findings.some(({ chance }) => chance !== null) && `${loud} above the noise (a chance below ${MAX_CHANCE})`,
    vetoed > 0 && `${vetoed} vetoed (${loudVetoed} of them above the noise)`,
    followed > 0 && `${followed} followed up (${verdicts})`,
  ].filter(Boolean);
  return `${counted(findings.length, "outlier")} in all${parts.length > 0 ? `: ${parts.join("; ")}` : ""}.`;
}
