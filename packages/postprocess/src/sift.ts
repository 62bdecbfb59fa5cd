/** Goes down a band's clusters, and tells those that stand by themselves from the sidelobes of louder ones. */
import type { ScoredTemplate } from "@skyhough/results";
import { type Template, trackDistance } from "@skyhough/signal";
import type { Cluster } from "./clusters.js";
import { MAXIMA_APART_BINS } from "./false-alarms.js";
import { MAXIMA_USED } from "./noise-law.js";
import {
  creditedSignificance,
  MIN_LOSS,
  partOf,
  type RowFlags,
  rowsNearTrack,
  rowsOnLines,
  significanceWithout,
  type TrackTerms,
  termsWithout,
} from "./terms.js";
import { applyVetoes, injectionBehind, type VetoContext, type VetoResult } from "./vetoes.js";

/** What is known of a band's data. */
export interface Evidence extends VetoContext {
  readonly termsOf: (template: Template) => TrackTerms;
}

/** A cluster that stands by itself. Its sidelobes are among its members. */
export interface Finding extends VetoResult {
  readonly members: ScoredTemplate[];
  /** Its best member's; but where louder findings help that, what is left once they are masked. */
  readonly significance: number;
  /** If it is more than noise, where its power is: on the band's lines, or along this track, in bins. */
  readonly cause?: "lines" | Float64Array;
}

export interface SiftOptions {
  /** How many findings are wanted. */
  readonly count: number;
  /** Every peak above this significance is among the clusters. Below it, the search may have dropped some. */
  readonly completeAbove: number;
}

export interface Sifted {
  /** Best first. */
  readonly findings: Finding[];
  /** The highest maxima of clusters that lie well apart, once every cause is masked, for `falseAlarmProbability`. */
  readonly noiseMaxima: number[];
}

/** This far above the noise level, a cluster is taken to have a cause. Noise gets there in under 1% of searches. */
const CAUSE_MARGIN = 1;
/** Bounds the work. A signal with more sidelobes than this has filled the list, and only a new sweep shows what is behind. */
const MAX_SIDELOBES = 2000;

/** A peak of the noise, and its track in bins. */
interface Maximum {
  significance: number;
  readonly bins: Float64Array;
}

/** Neighbouring peaks count once, as the higher. Peaks come roughly in falling order, so only the first few can matter. */
function addMaximum(maxima: Maximum[], significance: number, { bins }: TrackTerms): void {
  if (maxima.filter((each) => each.significance >= significance).length >= MAXIMA_USED) return;
  const near = maxima.find((each) => trackDistance(each.bins, bins) <= MAXIMA_APART_BINS);
  if (near) near.significance = Math.max(near.significance, significance);
  else maxima.push({ significance, bins });
}

function rowsOfCause(
  terms: TrackTerms,
  { cause, significance }: Finding,
  context: VetoContext,
  flags?: RowFlags,
): RowFlags {
  return cause === "lines"
    ? rowsOnLines(terms, context.lines, context.series, flags)
    : rowsNearTrack(terms, cause!, significance, flags);
}

/** Whether a track is explained by louder causes, given what is `left` of its significance without them. */
export const isSidelobe = (significance: number, left: number, noiseLevel: number): boolean =>
  left < significance - MIN_LOSS && left < Math.max(noiseLevel, significance / 3);

/** The finding that a track takes the most from. */
export function mainCause(terms: TrackTerms, causes: readonly Finding[], context: VetoContext): Finding {
  if (causes.length === 1) return causes[0]!;
  const taken = causes.map((each) => partOf(terms, rowsOfCause(terms, each, context)).sum);
  return causes[taken.indexOf(Math.max(...taken))]!;
}

export function findingOf(cluster: Cluster, terms: TrackTerms, context: VetoContext): Finding {
  const { vetoes, ownSignificance } = applyVetoes(terms, context);
  const significance = creditedSignificance(cluster[0]!.significance, partOf(terms).sum);
  const own = creditedSignificance(significance, ownSignificance);
  const finding = { members: [...cluster], significance, vetoes, ownSignificance: own };
  const cause = injectionBehind(terms, context) ?? (vetoes.includes("line") ? "lines" : undefined);
  if (cause) return { ...finding, cause };
  return own > context.noiseLevel + CAUSE_MARGIN ? { ...finding, cause: terms.bins } : finding;
}

/**
 * The best clusters that stand by themselves, with their vetoes. A cluster is a sidelobe, and joins a louder one, if
 * masking the louder ones' causes leaves it no more than noise.
 *
 * @param clusters Best first.
 */
export function sift(clusters: Iterable<Cluster>, evidence: Evidence, { count, completeAbove }: SiftOptions): Sifted {
  const [findings, causes, maxima]: [Finding[], Finding[], Maximum[]] = [[], [], []];
  let [sidelobes, floor] = [0, completeAbove];
  for (const cluster of clusters) {
    const { significance } = cluster[0]!;
    const hasMaxima =
      significance < floor || maxima.filter((each) => each.significance >= significance).length >= MAXIMA_USED;
    if ((hasMaxima && findings.length >= count) || sidelobes >= MAX_SIDELOBES) {
      floor = Math.max(floor, significance);
      break;
    }
    const terms = evidence.termsOf(cluster[0]!);
    const masked = new Uint8Array(terms.bins.length);
    for (const each of causes) rowsOfCause(terms, each, evidence, masked);
    const whole = partOf(terms);
    const left = significanceWithout(whole, partOf(terms, masked));
    if (isSidelobe(whole.sum, left, evidence.noiseLevel)) {
      const { members } = mainCause(terms, causes, evidence);
      for (const member of cluster) members.push(member);
      if (left < evidence.noiseLevel) addMaximum(maxima, left, terms);
      sidelobes++;
      continue;
    }
    const finding = findingOf(cluster, termsWithout(terms, masked), evidence);
    findings.push(finding);
    if (finding.cause) causes.push(finding);
    else addMaximum(maxima, finding.ownSignificance, terms);
  }
  return {
    findings: findings.sort((a, b) => b.significance - a.significance).slice(0, count),
    noiseMaxima: maxima.map((each) => each.significance).filter((each) => each >= floor - 1e-9),
  };
}
