import {
  type Arc,
  arcsOfCell,
  betaOfRing,
  type OrbitLattice,
  omegaCells,
  omegaOfCell,
  phaseOnRing,
  phasesOnRing,
  type Slab,
  slabs,
} from "./orbit-lattice.js";
import { isPinned } from "./region.js";

/** A piece of the lattice of circular orbits: one wedge of a slab, over a run of Ω cells. */
export interface CircularBlock {
  readonly slab: Slab;
  readonly wedge: number;
  readonly wedges: number;
  readonly firstCell: number;
  readonly endCell: number;
  readonly orbits: number;
  /** The largest a_p Ω in the block. */
  readonly maxBeta: number;
}

/** The orbits of a block. A shape is a speed a_p Ω and a phase Ω (t_asc − t_mid); many periods share each shape. */
export interface CircularTable {
  readonly beta: Float64Array;
  readonly phaseRad: Float64Array;
  readonly ring: readonly number[];
  /** By rising Ω, each with the shapes that the region takes there. */
  readonly periods: readonly { readonly omegaRadPerS: number; readonly shapes: Int32Array }[];
}

export const MAX_BLOCK_SHAPES = 1 << 15;
export const MAX_BLOCK_ORBITS = 1 << 17;
const MAX_BLOCK_CELLS = 512;
/** Rings × Ω cells. It is about 1e11 orbits in one band, and takes some seconds just to count. */
const MAX_ARCS = 2e8;
export const TOO_MANY_ORBITS =
  "The region has too many orbits in one band to list, let alone search. Check the units of the period, narrow " +
  "the ranges, raise the mismatch, or use shorter SFTs. skyhough plan prices a region.";

/** The parts of the arcs that lie in one of `wedges` equal wedges. None of them wraps. */
function inWedge(arcs: readonly Arc[], wedge: number, wedges: number): Arc[] {
  const parts: Arc[] = [];
  for (const { ring, phases, first, count } of arcs) {
    const [from, to] = [Math.ceil((wedge * phases) / wedges), Math.ceil(((wedge + 1) * phases) / wedges)];
    for (const start of [first - phases, first]) {
      const [low, high] = [Math.max(from, start), Math.min(to, start + count)];
      if (low < high) parts.push({ ring, phases, first: low, count: high - low });
    }
  }
  return parts;
}

/** A block's orbits share their drifts within a segment, which go as Ω. Whether those are then off by over half a bin. */
const spansDrifts = (
  { observation, binsPerBeta }: OrbitLattice,
  lowOmega: number,
  omega: number,
  beta: number,
): boolean => observation.metric !== undefined && beta * binsPerBeta * (omega - lowOmega) * observation.coherenceS > 1;

function* blocksOfSlab(lattice: OrbitLattice, slab: Slab, wedges: number): Generator<CircularBlock> {
  const [firstCell, lastCell] = omegaCells(lattice, slab);
  for (let wedge = 0; wedge < wedges; wedge++) {
    let [start, orbits, maxBeta] = [firstCell, 0, 0];
    for (let cell = firstCell; cell <= lastCell; cell++) {
      const omega = omegaOfCell(lattice, slab, cell);
      for (const { ring, count } of inWedge(arcsOfCell(lattice, slab, cell), wedge, wedges)) {
        orbits += count;
        maxBeta = Math.max(maxBeta, betaOfRing(lattice, ring, omega));
      }
      if (orbits === 0) start = cell + 1;
      else if (
        cell === lastCell ||
        spansDrifts(lattice, omegaOfCell(lattice, slab, start), omega, maxBeta) ||
        orbits >= MAX_BLOCK_ORBITS ||
        cell + 1 - start >= MAX_BLOCK_CELLS
      ) {
        yield { slab, wedge, wedges, firstCell: start, endCell: cell + 1, orbits, maxBeta };
        [start, orbits, maxBeta] = [cell + 1, 0, 0];
      }
    }
  }
}

export function circularBlocks(lattice: OrbitLattice): CircularBlock[] {
  const pieces: [Slab, number][] = [];
  let arcs = 0;
  for (const slab of slabs(lattice)) {
    const rings = isPinned(lattice.region.asiniS) ? 1 : slab.endRing - slab.firstRing;
    const wedges = Math.ceil((rings * phasesOnRing(lattice, slab.endRing - 1)) / MAX_BLOCK_SHAPES);
    const [firstCell, lastCell] = omegaCells(lattice, slab);
    arcs += Math.max(1, lastCell - firstCell + 1) * rings * wedges;
    if (arcs > MAX_ARCS) throw new RangeError(TOO_MANY_ORBITS);
    pieces.push([slab, wedges]);
  }
  return pieces.flatMap(([slab, wedges]) => [...blocksOfSlab(lattice, slab, wedges)]);
}

/** How many of a block's orbits lie on each ring. */
export function orbitsOnRings(lattice: OrbitLattice, block: CircularBlock): Map<number, number> {
  const counts = new Map<number, number>();
  for (let cell = block.firstCell; cell < block.endCell; cell++) {
    for (const { ring, count } of inWedge(arcsOfCell(lattice, block.slab, cell), block.wedge, block.wedges))
      counts.set(ring, (counts.get(ring) ?? 0) + count);
  }
  return counts;
}

export function circularTable(lattice: OrbitLattice, block: CircularBlock): CircularTable {
  const { slab, wedge, wedges } = block;
  // With a_p or t_asc pinned, the shape itself changes with Ω.
  const shared = !isPinned(lattice.region.asiniS) && !isPinned(lattice.region.tascGps);
  const shapesOfRing = new Map<number, Int32Array>();
  const [beta, phaseRad, ringOfShape]: [number[], number[], number[]] = [[], [], []];
  const periods = [];
  for (let cell = block.firstCell; cell < block.endCell; cell++) {
    const omegaRadPerS = omegaOfCell(lattice, slab, cell);
    const arcs = inWedge(arcsOfCell(lattice, slab, cell), wedge, wedges);
    const shapes = new Int32Array(arcs.reduce((sum, { count }) => sum + count, 0));
    if (!shared) shapesOfRing.clear();
    let listed = 0;
    for (const { ring, phases, first, count } of arcs) {
      if (!shapesOfRing.has(ring)) shapesOfRing.set(ring, new Int32Array(phases).fill(-1));
      const known = shapesOfRing.get(ring)!;
      for (let index = first; index < first + count; index++) {
        if (known[index]! < 0) {
          known[index] = beta.push(betaOfRing(lattice, ring, omegaRadPerS)) - 1;
          phaseRad.push(phaseOnRing(lattice, index, phases, omegaRadPerS));
          ringOfShape.push(ring);
        }
        shapes[listed++] = known[index]!;
      }
    }
    if (listed > 0) periods.push({ omegaRadPerS, shapes });
  }
  return { beta: Float64Array.from(beta), phaseRad: Float64Array.from(phaseRad), ring: ringOfShape, periods };
}
