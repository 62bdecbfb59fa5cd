/** What else could have given a star's fit its power: a line, or anything that only one detector sees. */
import { ofDetector } from "./blocks.js";
import { starEvidence, starLogLikelihood } from "./evidence.js";
import type { Run } from "./fit.js";
import { type Ladder, segmentLengthsS } from "./ladder.js";
import { fitLines, type LineFit } from "./line-fit.js";
import type { TrackData } from "./track-data.js";

/**
 * What a true star's model may miss of its power: through the calibration, a restless spin, and the bins that
 * the statistic leaves out. A line in shorter segments makes up for all of that, and so would beat any star that is
 * loud enough.
 */
const MODEL_LOSS = 0.05;

/** The lines that fit best together, and the log of their odds against the star. */
export interface LineOdds {
  readonly lines: readonly LineFit[];
  readonly logOdds: number;
}

export interface Explanations {
  /** Against the star at its best, which may be on a lower rung. A rejection has to beat that. */
  readonly steady: LineOdds;
  /** Of all shapes, against the star on the last rung. In short segments a star's amplitudes can follow nearly anything. */
  readonly any: LineOdds;
  /** The detector in which the star's fit is likeliest alone, and the log of the odds of that against the network. */
  readonly lonely: { readonly detector: string; readonly logOdds: number };
}

const byOdds = (a: { readonly logOdds: number }, b: { readonly logOdds: number }): number => a.logOdds - b.logOdds;

/** The better of one line in all detectors, and of each detector's own line where it has one. */
function oddsAgainst(evidence: number, coherenceS: number, fits: readonly LineFit[]): LineOdds {
  const worth = (fit: LineFit) => fit.evidence - (fit.coherenceS < coherenceS ? MODEL_LOSS * fit.excess : 0);
  // A line that is less likely than noise explains nothing.
  const sorted = fits.filter((fit) => worth(fit) > 0).sort((a, b) => worth(b) - worth(a));
  if (sorted.length === 0) return { lines: [], logOdds: -Infinity };
  const single = sorted.filter(({ detectors }) => detectors.length === 1);
  const own = single.filter((fit) => fit === single.find(({ detectors }) => detectors[0] === fit.detectors[0]));
  const total = (lines: readonly LineFit[]) => lines.reduce((sum, fit) => sum + worth(fit), 0);
  const lines = total(own) > worth(sorted[0]!) ? own : sorted.slice(0, 1);
  return { lines, logOdds: total(lines) - evidence };
}

export async function explanationsOf(data: TrackData, { last, trusted }: Ladder, run: Run): Promise<Explanations> {
  const lengthsS = segmentLengthsS(data.sftS, last.rung.coherenceS);
  const fits = await fitLines(data, last.posterior, lengthsS, run);
  const against = ({ rung, posterior }: Ladder["last"], lines: readonly LineFit[]) =>
    oddsAgainst(starEvidence(posterior), rung.coherenceS, lines);
  const steadyFits = fits.filter((fit) => fit.kind === "steady");
  const { blocks } = trusted.posterior;
  const network = starLogLikelihood(blocks);
  const alone = (detector: string, series: number) => ({
    detector,
    logOdds: blocks.series.includes(series) ? starLogLikelihood(ofDetector(blocks, series)) - network : -Infinity,
  });
  return {
    steady: [...new Set([last, trusted])].map((step) => against(step, steadyFits)).sort(byOdds)[0]!,
    any: against(last, fits),
    lonely: data.detectors.map(alone).sort(byOdds).at(-1)!,
  };
}
