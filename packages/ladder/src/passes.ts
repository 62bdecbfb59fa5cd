/** The ladder's plan. A pass scores the candidates that are left, and moves each one step. */

export interface Pass {
  /** Blocks in half a segment. */
  readonly hop: number;
  /** The share of a unit's candidates that it takes. */
  readonly share: number;
  /** The mismatch that a star is expected to have along each axis. */
  readonly expectedMismatch: number;
}

/** For each rung, the shares of its passes. They were tuned on stars near the threshold. */
const SHARES = [
  [1, 0.2, 0.08],
  [0.06, 0.025, 0.012],
  [0.008, 0.004, 0.002],
];
const HIGHER_SHARES = [0.001, 0.001];
/** A loud star needs this many on the last rung to reach its peak. */
const LAST_PASSES = 3;
const EXPECTED_MISMATCH = 0.12;

/**
 * A unit keeps this many in every pass, as a vector of candidates costs no more than one.
 * @internal
 */
export const LEAST_PLACES = 4;
/**
 * And a band keeps this many. Its noise tail rests on its highest survivors, and must not feel where their list ends.
 * @internal
 */
export const LEAST_SURVIVORS = 96;

/**
 * The hops double, up to the last.
 * @internal
 */
export function rungHops(firstHop: number, lastHop: number): number[] {
  const hops = [firstHop];
  while (hops.at(-1)! < lastHop) hops.push(Math.min(lastHop, 2 * hops.at(-1)!));
  return hops;
}

/** @internal */
export function passesOf(firstHop: number, lastHop: number): Pass[] {
  return rungHops(firstHop, lastHop).flatMap((hop, rung) => {
    const shares = SHARES[rung] ?? HIGHER_SHARES;
    const length = hop === lastHop ? Math.max(shares.length, LAST_PASSES) : shares.length;
    return Array.from({ length }, (_, i) => ({
      hop,
      share: shares[i] ?? shares.at(-1)!,
      expectedMismatch: EXPECTED_MISMATCH,
    }));
  });
}
