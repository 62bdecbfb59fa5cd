import type { Template } from "@skyhough/signal";

/** A track's significance, taken apart by SFT. All columns have one row for each SFT, in order of time. */
export interface TrackTerms {
  /** They add up to the significance. */
  readonly contributions: Float64Array;
  /** w² / Σ w²: each row's share of the variance in noise, and of a signal's significance. */
  readonly shares: Float64Array;
  /** Where the track is: its frequency times the SFTs' length. */
  readonly bins: Float64Array;
  /** The significance that lines would give it if each kept its mean power throughout. If absent, all that it has on them. */
  readonly fromSteadyLines?: number;
  /** Of the significance in noise, where rows are summed coherently. Otherwise it follows from the shares. */
  readonly skewness?: number;
  /** What else could have given the significance. It costs some twenty more tracks. See `TrackRivals` in `@skyhough/peakmap`. */
  readonly rivals?: () => {
    readonly neighbours: number;
    readonly earthbound: number;
    readonly stillShare: number;
    readonly unmodulated: number;
    readonly polarised: () => number;
  };
  /** Whose track it is. A search always says. */
  readonly template?: Template;
}

/** Bins `first` to `end` − 1 of one detector, which hold a line's power. */
export interface LineBins {
  readonly series: number;
  readonly first: number;
  readonly end: number;
}

/** What some of a track's rows give, and their share of it. */
export interface Part {
  readonly sum: number;
  readonly share: number;
}

/** 1 for each chosen row. */
export type RowFlags = Uint8Array;

export function partOf({ contributions, shares }: TrackTerms, chosen?: RowFlags): Part {
  let sum = 0;
  let share = 0;
  for (let row = 0; row < shares.length; row++) {
    const flag = chosen ? chosen[row]! : 1;
    sum += flag * contributions[row]!;
    share += flag * shares[row]!;
  }
  return { sum, share };
}

/** Less than this share of a track says nothing by itself. */
export const MIN_SHARE = 0.1;

/** The significance of a track once a part of it is masked. */
export const significanceWithout = (whole: Part, part: Part): number =>
  (whole.sum - part.sum) / Math.sqrt(Math.max(MIN_SHARE, 1 - part.share));

/** Masking takes up to about this much from a peak that merely crosses the mask. */
export const MIN_LOSS = 0.75;

/** A track keeps its significance unless a mask shows that it had help. */
export const creditedSignificance = (whole: number, masked: number): number =>
  masked < whole - MIN_LOSS ? masked : whole;

/** The terms of a track once some of its rows are masked. */
export function termsWithout(terms: TrackTerms, masked: RowFlags): TrackTerms {
  const { share } = partOf(terms, masked);
  if (share === 0) return terms;
  const left = Math.max(MIN_SHARE, 1 - share);
  const [contributions, shares, deviation] = [terms.contributions.slice(), terms.shares.slice(), Math.sqrt(left)];
  for (let row = 0; row < shares.length; row++) {
    contributions[row]! *= (1 - masked[row]!) / deviation;
    shares[row]! *= (1 - masked[row]!) / left;
  }
  return { ...terms, contributions, shares };
}

/** Flags the rows in which a track is on a line of that row's detector. */
export function rowsOnLines(
  { bins }: TrackTerms,
  lines: readonly LineBins[],
  detectors: Int32Array,
  flags: RowFlags = new Uint8Array(bins.length),
): RowFlags {
  for (const { series, first, end } of lines) {
    for (let row = 0; row < bins.length; row++)
      if (bins[row]! >= first - 0.5 && bins[row]! < end - 0.5 && detectors[row] === series) flags[row] = 1;
  }
  return flags;
}

/** Flags the rows in which a track is within reach of another, whose power falls off as 1/d² beyond its own bin. */
export function rowsNearTrack(
  { bins }: TrackTerms,
  other: Float64Array,
  significance: number,
  flags: RowFlags = new Uint8Array(bins.length),
): RowFlags {
  const reachBins = Math.max(1.5, Math.sqrt(Math.max(0, significance)) / 3);
  for (let row = 0; row < bins.length; row++) if (Math.abs(bins[row]! - other[row]!) <= reachBins) flags[row] = 1;
  return flags;
}
