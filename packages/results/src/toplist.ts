import type { Template } from "@skyhough/signal";

/** A template with its exact significance: in Gaussian noise, over random templates, mean 0 and deviation 1. */
export interface ScoredTemplate extends Template {
  readonly significance: number;
  /** Where the data was split for coincidence: the part that it was scored on, such as `H1` or `time2`. */
  readonly dataset?: string;
  /** With the network statistic: the length of the segments that the significance is of. */
  readonly coherenceS?: number;
  /** If it has climbed the ladder: its significance in the first stage, and on each rung after that. */
  readonly stages?: readonly { readonly coherenceS: number; readonly significance: number }[];
}

/** A template's names in every file, in order. */
export const REQUIRED_FIELDS = ["frequencyHz", "raRad", "decRad", "asiniS", "periodS", "tascGps"] as const;
export const OPTIONAL_FIELDS = ["fdotHzPerS", "epochGps", "eccentricity", "argpRad"] as const;
export const TEMPLATE_FIELDS = [...REQUIRED_FIELDS, ...OPTIONAL_FIELDS] as const;

/** Best first. Ties are broken by the parameters, so no result depends on the order in which work was done. */
export function bySignificance(a: ScoredTemplate, b: ScoredTemplate): number {
  if (a.significance !== b.significance) return b.significance - a.significance;
  const field = TEMPLATE_FIELDS.find((name) => a[name] !== b[name]);
  if (field) return (a[field] ?? 0) - (b[field] ?? 0);
  return Number((a.dataset ?? "") > (b.dataset ?? "")) - Number((a.dataset ?? "") < (b.dataset ?? ""));
}

/** Keeps the best of any number of templates, in bounded memory. */
export interface Toplist {
  /** Gives those that it took. The others are known not to be among the best. */
  add(templates: Iterable<ScoredTemplate>): ScoredTemplate[];
  /** Best first. */
  best(): ScoredTemplate[];
}

/** An empty toplist that keeps the best templates that it is given. */
export function toplist(size: number): Toplist {
  let kept: ScoredTemplate[] = [];
  let lowest = -Infinity;
  const best = () => kept.sort(bySignificance).slice(0, size);
  return {
    add(templates) {
      const taken = [...templates].filter(({ significance }) => significance >= lowest);
      for (const template of taken) {
        if (kept.push(template) <= 2 * size) continue;
        kept = best();
        lowest = kept.at(-1)?.significance ?? Infinity;
      }
      return taken;
    },
    best,
  };
}
