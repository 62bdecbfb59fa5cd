/** The noise tail of coincidences, from the pairs that the toplists make once they are slid apart in frequency. */
import type { NoiseTail, ScoredTemplate, Trials } from "@skyhough/results";
import type { Bank } from "@skyhough/template-bank";
import { coincidences } from "./coincidence.js";
import { highestMaxima, MAXIMA_APART_BINS } from "./false-alarms.js";
import { logPairTail, MAXIMA_USED, shapeInOneBand, templateThreshold } from "./noise-law.js";
import { type TrackMetric, trackClusters } from "./track-clusters.js";

type Toplists = readonly (readonly ScoredTemplate[])[];

/** Toplists slide by multiples of this part of the frequencies. It is prime, so up to so many datasets all part in each slide. */
const PARTS = 7;
const SLIDES = PARTS - 1;

/** Where a toplist would end if every template were scored exactly. A shortlist makes it end lower, and a signal higher. */
function floorOf(toplist: readonly ScoredTemplate[], trials: Trials): number {
  const share = Math.min(0.5, toplist.length / trials.templates);
  return Math.max(toplist.at(-1)!.significance, templateThreshold(share, shapeInOneBand(trials)));
}

/** Each dataset moves by its own whole number of steps, and wraps round. */
function slid(toplists: Toplists, slide: number, { frequenciesHz }: Bank): Toplists {
  const [firstHz, steps] = [frequenciesHz[0]!, frequenciesHz.length];
  const stepHz = frequenciesHz[1]! - firstHz;
  return toplists.map((toplist, dataset) => {
    const shift = Math.round((steps * ((dataset * slide) % PARTS)) / PARTS);
    return toplist.map((template) => {
      const wraps = Math.round((template.frequencyHz - firstHz) / stepHz) + shift >= steps;
      return { ...template, frequencyHz: template.frequencyHz + (wraps ? shift - steps : shift) * stepHz };
    });
  });
}

function maximaOf(pairs: readonly ScoredTemplate[], metric: TrackMetric): number[] {
  const maxima: number[] = [];
  for (const [best] of trackClusters(pairs, { ...metric, radiusBins: MAXIMA_APART_BINS }))
    if (maxima.push(best!.significance) === MAXIMA_USED) break;
  return maxima;
}

/**
 * The tail of what `coincidences` gives in noise. A search may have only one pair, or none, so its own maxima cannot fix it.
 * Where there is no room to slide, every pair counts as independent, which errs high.
 *
 * @param toplists One for each dataset, best first.
 * @param trials Of one dataset's search.
 * @param radius Of a coincidence, in the bank's steps.
 */
export function pairTail(
  toplists: Toplists,
  trials: Trials,
  bank: Bank,
  metric: TrackMetric,
  radius: number,
): NoiseTail {
  const floors = toplists.flatMap((toplist) => (toplist.length > 0 ? floorOf(toplist, trials) : []));
  const floor = floors.reduce((sum, each) => sum + each / floors.length, 0);
  const pairsOf = (lists: Toplists) => coincidences(lists, bank.observation, { spacing: bank.spacing, radius });
  const tailOf = (count: number): NoiseTail => ({ ...trials, pairs: { count, floor }, maxima: [] });
  if (toplists.length > PARTS || bank.frequenciesHz.length <= 2 * PARTS * radius)
    return tailOf(Math.max(1, pairsOf(toplists).length));
  const ofSlides = Array.from({ length: SLIDES }, (_, i) => maximaOf(pairsOf(slid(toplists, i + 1, bank)), metric));
  const maxima = highestMaxima(ofSlides.flat());
  const above = Math.exp(logPairTail(maxima.at(-1) ?? floor, floor, trials));
  return tailOf(Math.min(trials.templates ** 2, Math.max(1, maxima.length) / SLIDES / above));
}
