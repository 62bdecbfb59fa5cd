/** Goes down the ladder's clusters, and takes each cause out of the data before the next is judged. Stars then cost one another nothing. */
import type { Cluster } from "./clusters.js";
import { MAXIMA_USED } from "./noise-law.js";
import { type Evidence, type Finding, findingOf, isSidelobe, mainCause, type Sifted } from "./sift.js";
import { partOf } from "./terms.js";

/** Bounds the work. A signal with more sidelobes than this is loud enough for a new sweep. */
const MAX_SIDELOBES = 1000;

/**
 * The best clusters that stand by themselves, with their vetoes. A cluster is a sidelobe, and joins a louder one, if
 * taking the louder ones' causes out leaves it no more than noise.
 *
 * @param clusters Best first.
 * @param without The evidence once a further finding's cause is taken out.
 * @internal
 */
export function siftBySubtraction(
  clusters: Iterable<Cluster>,
  first: Evidence,
  without: (finding: Finding) => Evidence,
  count: number,
): Sifted {
  const [findings, causes, maxima]: [Finding[], Finding[], number[]] = [[], [], []];
  let [evidence, sidelobes] = [first, 0];
  const outranks = (levels: readonly number[], significance: number) =>
    levels.filter((level) => level >= significance).length;
  for (const cluster of clusters) {
    const { significance } = cluster[0]!;
    const hasFindings =
      outranks(
        findings.map((each) => each.significance),
        significance,
      ) >= count;
    if ((hasFindings && outranks(maxima, significance) >= MAXIMA_USED) || sidelobes >= MAX_SIDELOBES) break;
    if (hasFindings && causes.length === 0 && evidence.lines.length === 0) {
      maxima.push(significance);
      continue;
    }
    const terms = evidence.termsOf(cluster[0]!);
    const left = partOf(terms).sum;
    if (causes.length > 0 && isSidelobe(significance, left, evidence.noiseLevel)) {
      const { members } = mainCause(causes.length > 1 ? first.termsOf(cluster[0]!) : terms, causes, first);
      for (const member of cluster) members.push(member);
      sidelobes++;
      continue;
    }
    const finding = findingOf(cluster, terms, evidence);
    findings.push(finding);
    if (!finding.cause || findings.length === 1) maxima.push(finding.ownSignificance);
    if (!finding.cause) continue;
    causes.push(finding);
    evidence = without(finding);
  }
  return { findings: findings.sort((a, b) => b.significance - a.significance).slice(0, count), noiseMaxima: maxima };
}
