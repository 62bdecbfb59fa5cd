/**
 * The lattice of circular orbits. An orbit moves a track by −A cos(Ω (t − t_mid) − φ) bins, and in the plane of depth A
 * and phase φ the paper's steps in a_p and t_asc are the same length everywhere. So the lattice is rings of depth, each
 * with evenly spaced phases. Deeper rings need finer steps in Ω. The grids in Ω are nested, with half the step at each
 * level, so that one fold of the data serves the rings of every level.
 */
import {
  angularFrequency,
  middleGps,
  type Observation,
  omegaStepRadPerS,
  orbitStepBins,
  type Spacing,
  spanAroundS,
} from "./metric.js";
import { isPinned, type OrbitRegion, type Range } from "./region.js";

export interface OrbitLattice {
  readonly region: OrbitRegion;
  readonly observation: Observation;
  readonly spacing: Spacing;
  /** f T at the top of the band: the depth in bins of an orbit with a_p Ω = 1. */
  readonly binsPerBeta: number;
}

/** Rings `firstRing` to `endRing` − 1. Cell i lies at i steps of the finest `level` that any of them needs. */
export interface Slab {
  readonly firstRing: number;
  readonly endRing: number;
  readonly level: number;
}

/** `count` neighbouring phases from `first`, out of the `phases` around one ring. They may wrap. */
export interface Arc {
  readonly ring: number;
  readonly phases: number;
  readonly first: number;
  readonly count: number;
}

/** Level n is fine enough for the first 9 × 2ⁿ rings. The 9 is free; it suits the paper's BS2 at 170 Hz. */
const RINGS_AT_LEVEL_0 = 9;
const MAX_SLAB_RINGS = 128;
/** For periods near the length of the run, the metric's step would be as large as Ω itself. */
const MIN_STEPS_IN_OMEGA = 10;

export const ringStepBins = (lattice: OrbitLattice): number => orbitStepBins(lattice.spacing.mismatchAsini);

const omegaRange = ({ region }: OrbitLattice): Range => [
  angularFrequency(region.periodS[1]),
  angularFrequency(region.periodS[0]),
];

/** The first and last ring that the region reaches with these Ω. */
function ringRange(lattice: OrbitLattice, omega: Range): Range {
  const ringOf = (end: 0 | 1) =>
    Math.floor((lattice.region.asiniS[end] * omega[end] * lattice.binsPerBeta) / ringStepBins(lattice));
  return [ringOf(0), ringOf(1)];
}

const levelOfRing = (ring: number): number => Math.ceil(Math.log2((ring + 1) / RINGS_AT_LEVEL_0));

const ringsUpToLevel = (level: number): number => Math.floor(RINGS_AT_LEVEL_0 * 2 ** level);

function omegaStep(lattice: OrbitLattice, level: number): number {
  const { region, observation, spacing } = lattice;
  // With t_asc pinned elsewhere, a step in Ω also moves the phase at the middle of the data.
  const observedS = spanAroundS(observation, isPinned(region.tascGps) ? region.tascGps![0] : middleGps(observation));
  return omegaStepRadPerS(spacing.mismatchOmega, RINGS_AT_LEVEL_0 * ringStepBins(lattice), observedS) / 2 ** level;
}

/** The coarsest level that may have a cell at this many steps of `level`. */
const levelOfOmega = (steps: number, level: number): number => level + Math.ceil(Math.log2(MIN_STEPS_IN_OMEGA / steps));

/** Bounds on the centres of the cells in which the region reaches these rings. */
function omegaReach(lattice: OrbitLattice, firstRing: number, endRing: number): Range {
  const { asiniS } = lattice.region;
  const betaPerRing = ringStepBins(lattice) / lattice.binsPerBeta;
  const low = Math.max(omegaRange(lattice)[0], (firstRing * betaPerRing) / asiniS[1]);
  const high = Math.min(omegaRange(lattice)[1], (endRing * betaPerRing) / asiniS[0]);
  const step = omegaStep(lattice, levelOfRing(firstRing));
  return [low - Math.min(step, low / MIN_STEPS_IN_OMEGA), high + Math.min(step, high / MIN_STEPS_IN_OMEGA)];
}

/** The slabs that the region reaches, shallowest first. */
export function* slabs(lattice: OrbitLattice): Generator<Slab> {
  const [low, high] = ringRange(lattice, omegaRange(lattice));
  for (let firstRing = low; firstRing <= high; firstRing += MAX_SLAB_RINGS) {
    const endRing = Math.min(high + 1, firstRing + MAX_SLAB_RINGS);
    const lowestSteps = omegaReach(lattice, firstRing, endRing)[0] / omegaStep(lattice, 0);
    yield { firstRing, endRing, level: Math.max(levelOfRing(endRing - 1), levelOfOmega(lowestSteps, 0)) };
  }
}

/** The first and last Ω cell in which the region may reach the slab. */
export function omegaCells(lattice: OrbitLattice, { firstRing, endRing, level }: Slab): Range {
  if (isPinned(lattice.region.periodS)) return [0, 0];
  const [low, high] = omegaReach(lattice, firstRing, endRing);
  return [Math.ceil(low / omegaStep(lattice, level)), Math.floor(high / omegaStep(lattice, level))];
}

export function omegaOfCell(lattice: OrbitLattice, slab: Slab, cell: number): number {
  return isPinned(lattice.region.periodS) ? omegaRange(lattice)[0] : cell * omegaStep(lattice, slab.level);
}

/** The part of the region's Ω that a cell covers for the rings of one level, if it is on their grid and covers any. */
function omegaCovered(lattice: OrbitLattice, slab: Slab, cell: number, ringLevel: number): Range | undefined {
  const [low, high] = omegaRange(lattice);
  if (isPinned(lattice.region.periodS)) return [low, high];
  const stride = 2 ** (slab.level - Math.max(ringLevel, levelOfOmega(cell, slab.level)));
  if (cell % stride !== 0) return undefined;
  const step = omegaStep(lattice, slab.level);
  const covered: Range = [Math.max(low, (cell - stride / 2) * step), Math.min(high, (cell + stride / 2) * step)];
  return covered[0] <= covered[1] ? covered : undefined;
}

/** The number of phases around a ring: steps of δt_asc at its outer edge. */
export function phasesOnRing(lattice: OrbitLattice, ring: number): number {
  if (isPinned(lattice.region.tascGps)) return 1;
  return Math.ceil((2 * Math.PI * (ring + 1) * ringStepBins(lattice)) / orbitStepBins(lattice.spacing.mismatchTasc));
}

/** φ = Ω (t_asc − t_mid) over the region, in turns from −π. */
function phaseRangeTurns({ region, observation }: OrbitLattice, omega: Range): Range {
  if (!region.tascGps) return [0, 1];
  const turns = region.tascGps.flatMap((gps) =>
    omega.map((each) => (each * (gps - middleGps(observation))) / (2 * Math.PI) + 0.5),
  );
  return [Math.min(...turns), Math.max(...turns)];
}

/** The orbits of one Ω cell whose cells the region touches, ring by ring. */
export function arcsOfCell(lattice: OrbitLattice, slab: Slab, cell: number): Arc[] {
  const arcs: Arc[] = [];
  for (let level = levelOfRing(slab.firstRing); level <= levelOfRing(slab.endRing - 1); level++) {
    const omega = omegaCovered(lattice, slab, cell, level);
    if (!omega) continue;
    const [firstRing, lastRing] = ringRange(lattice, omega);
    const [fromTurns, toTurns] = phaseRangeTurns(lattice, omega);
    const endRing = Math.min(lastRing + 1, slab.endRing, ringsUpToLevel(level));
    for (let ring = Math.max(firstRing, slab.firstRing, ringsUpToLevel(level - 1)); ring < endRing; ring++) {
      const phases = phasesOnRing(lattice, ring);
      const first = Math.floor(fromTurns * phases);
      const count = Math.min(phases, Math.floor(toTurns * phases) - first + 1);
      arcs.push({ ring, phases, first: count === phases ? 0 : ((first % phases) + phases) % phases, count });
    }
  }
  // A pinned a_p is one value, whichever rings its depth crosses within the cell.
  return isPinned(lattice.region.asiniS) ? arcs.slice(-1) : arcs;
}

/** a_p Ω of the orbits on a ring. */
export function betaOfRing(lattice: OrbitLattice, ring: number, omega: number): number {
  const { asiniS } = lattice.region;
  return isPinned(asiniS) ? asiniS[0] * omega : ((ring + 0.5) * ringStepBins(lattice)) / lattice.binsPerBeta;
}

/** φ = Ω (t_asc − t_mid) of one orbit on a ring: in [−π, π), unless t_asc is pinned. */
export function phaseOnRing(
  { region, observation }: OrbitLattice,
  index: number,
  phases: number,
  omega: number,
): number {
  if (isPinned(region.tascGps)) return omega * (region.tascGps![0] - middleGps(observation));
  return 2 * Math.PI * ((index + 0.5) / phases - 0.5);
}
