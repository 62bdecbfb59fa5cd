/** A model of what a band's units cost, in additions of 16 cells. It knows nothing of the machine. */
import { sliceCost, type Units } from "@skyhough/hough";
import { climbingCost, mixingCost, type Segments, segmentCount } from "@skyhough/method";
import { evenly, type Setup } from "@skyhough/pipeline";
import { type Bank, bankCounts } from "@skyhough/template-bank";

const MODELLED_SLICES = 16;
/** A unit's own metrics, and its last few candidates on every rung, cost as much as this many more candidates. */
const UNIT_CANDIDATES = 250;

type Slice = Units["slices"][number];

/** With an orbit, every spin-down is one more view. */
export const viewsOf = ({ orbits }: Bank, { firstFdot, endFdot }: Slice): number => (orbits ? endFdot - firstFdot : 1);

/** A slice cut to its first view, which stands for all. */
export const oneView = (bank: Bank, slice: Slice): Slice =>
  bank.orbits ? { ...slice, endFdot: slice.firstFdot + 1, tracks: slice.tracks / viewsOf(bank, slice) } : slice;

/** For one sky position. Each slice costs the same for each track as the nearest of a few that are modelled. */
export function sliceCosts(units: Units, rows: number): number[] {
  const { slices } = units;
  const perTrack = evenly([...slices.keys()], MODELLED_SLICES).map(
    (slice) => sliceCost(units, slice, rows).additions / slices[slice]!.tracks,
  );
  return slices.map(({ tracks }, i) => tracks * perTrack[Math.floor(((i + 0.5) * perTrack.length) / slices.length)]!);
}

/** The same, with the rows that are made for each view, and the candidates that climb. */
export function ladderCosts({ segmented }: Setup, units: Units, segments: Segments): number[] {
  const [{ observedS }, { bank, slices, share }] = [segmented!.data, units];
  const [perCandidate, columns] = [climbingCost(segments.blockS, observedS), bank.frequenciesHz.length];
  const ofUnits = (UNIT_CANDIDATES * bank.patches.length) / bankCounts(bank).skyPositions;
  return sliceCosts(units, segmentCount(segments.coherenceS, observedS)).map((cost, i) => {
    const [{ tracks }, views] = [slices[i]!, viewsOf(bank, slices[i]!)];
    const candidates = Math.min(1, share) * tracks * columns + ofUnits;
    return cost + views * mixingCost(segments.blockS, observedS, 1.5 * columns) + candidates * perCandidate;
  });
}

/** Of all a band's units. */
export function bandCost(setup: Setup, units: Units): number {
  const costs = ladderCosts(setup, units, setup.segmented!.segmentsOf(units.bank.band));
  return bankCounts(units.bank).skyPositions * costs.reduce((a, b) => a + b);
}
