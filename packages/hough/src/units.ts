import { type Bank, bankCounts } from "@skyhough/template-bank";

/** One block of orbits (none for isolated stars), with the spin-downs `firstFdot` to `endFdot` − 1. */
export interface Slice {
  readonly block?: number;
  readonly firstFdot: number;
  readonly endFdot: number;
  /** Orbits × spin-downs. */
  readonly tracks: number;
}

/**
 * A band's work, in fixed units of one slice at one sky patch. Each unit keeps a fixed number of its best sums and
 * rescores them, so its result depends on no other unit, nor on who runs it or when. Plain data.
 */
export interface Units {
  readonly bank: Bank;
  readonly slices: readonly Slice[];
  /** Unit i is slice floor(i / patches) at patch i mod patches. Neighbouring units share their tables. */
  readonly count: number;
  /** A unit rescores this share of its templates, or `minKeep` if that is more, but never more than `rescoredFraction`. */
  readonly share: number;
  readonly minKeep: number;
  readonly rescoredFraction: number;
  readonly literal: boolean;
  /** Each unit refines the best template of this many of its clusters. */
  readonly refined: number;
  /** With a ladder: the band's templates, and the shares of them that climb and that the toplist holds. */
  readonly ladder?: { readonly templates: number; readonly climbing: number; readonly listed: number };
  /** The only units that are to run, rising. */
  readonly chosen?: readonly number[];
}

/** How many sums go on to exact rescoring. */
export interface Selection {
  /** The least number of templates that the units rescore between them. 1000 by default. */
  readonly shortlist?: number;
  /** The paper's N_C: no sum outside this best fraction of its unit is rescored. 1 by default. */
  readonly rescoredFraction?: number;
  /** The paper's two stages to the letter: sums through the look-up table, and all of N_C rescored. For small boxes. */
  readonly literal?: boolean;
  /** The least number of clusters whose best template is refined off the grid. If it is above 0, every unit refines some. */
  readonly refined?: number;
}

export interface Unit {
  readonly slice: number;
  readonly patch: number;
  readonly templates: number;
  readonly keep: number;
}

const TRACKS_PER_SLICE = 1 << 16;
const MAX_FDOTS_PER_SLICE = 256;
/** Folded sums only rank templates roughly. This many reach from a signal's best sum to its best exact value. */
const MIN_KEEP = 100;
/** Rescoring then takes about a tenth of the time. */
const MIN_RESCORED_SHARE = 4e-7;
/** A signal that is worth refining may still come second in its unit, after noise. */
const MIN_REFINED = 2;

/** Hours of rescoring, and gigabytes. */
const MAX_LITERAL_RESCORED = 2e7;

function assertRescoredFraction(fraction: number): void {
  if (fraction > 0 && fraction <= 1) return;
  throw new RangeError(
    `The rescored fraction N_C is ${fraction}, but it must be above 0 and at most 1. The paper uses 0.05.`,
  );
}

/** Cuts a bank into units. */
export function unitsOf(
  bank: Bank,
  { shortlist = 1000, rescoredFraction = 1, literal = false, refined = 0 }: Selection = {},
): Units {
  assertRescoredFraction(rescoredFraction);
  const { templates } = bankCounts(bank);
  if (literal && rescoredFraction * templates > MAX_LITERAL_RESCORED) {
    throw new RangeError(
      `The literal two stages would rescore ${(rescoredFraction * templates).toPrecision(2)} templates in one band, and the ` +
        `limit is ${MAX_LITERAL_RESCORED}. Search a smaller box, or use the fast path.`,
    );
  }
  const fdots = bank.fdotsHzPerS.length;
  const slices = (bank.orbits?.blocks ?? [{ orbits: 1 }]).flatMap(({ orbits }, block) => {
    const step = Math.min(MAX_FDOTS_PER_SLICE, Math.ceil(TRACKS_PER_SLICE / orbits));
    return Array.from({ length: Math.ceil(fdots / step) }, (_, i): Slice => {
      const [firstFdot, endFdot] = [i * step, Math.min(fdots, (i + 1) * step)];
      return { block: bank.orbits && block, firstFdot, endFdot, tracks: orbits * (endFdot - firstFdot) };
    });
  });
  const share = literal ? 1 : Math.max(MIN_RESCORED_SHARE, shortlist / templates);
  const count = slices.length * bank.patches.length;
  return {
    bank,
    slices,
    count,
    share,
    minKeep: MIN_KEEP,
    rescoredFraction,
    literal,
    refined: refined && Math.max(MIN_REFINED, Math.ceil(refined / count)),
  };
}

/** @internal */
export function unitAt({ bank, slices, share, minKeep, rescoredFraction }: Units, index: number): Unit {
  const [slice, patch] = [Math.floor(index / bank.patches.length), index % bank.patches.length];
  const templates = slices[slice]!.tracks * bank.patches[patch]!.length * bank.frequenciesHz.length;
  return {
    slice,
    patch,
    templates,
    keep: Math.ceil(Math.min(rescoredFraction * templates, Math.max(minKeep, share * templates))),
  };
}
