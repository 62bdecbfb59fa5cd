/**
 * Eccentric orbits are circular ones, each with the cells of e and ω that suit its depth. Those cells fall into zones of e.
 * Each zone has a circular lattice of its own, with steps in t_asc and Ω that are fine enough for the top of the zone.
 */
import {
  type CircularBlock,
  type CircularTable,
  circularBlocks,
  circularTable,
  MAX_BLOCK_ORBITS,
  MAX_BLOCK_SHAPES,
  orbitsOnRings,
  TOO_MANY_ORBITS,
} from "./circular-blocks.js";
import { argpOnArc, type EccentricArc, eccentricArcs } from "./eccentric-cells.js";
import { trackGain } from "./metric.js";
import { type OrbitLattice, ringStepBins, slabs } from "./orbit-lattice.js";

/** Of the cells that each ring has in the zone, a block takes one of `parts` equal parts. */
export interface EccentricPart {
  /** The top of the zone: no orbit of the block is more eccentric. */
  readonly maxEccentricity: number;
  readonly part: number;
  readonly parts: number;
}

export interface EccentricCell {
  readonly eccentricity: number;
  readonly argpRad: number;
}

/** Shapes of one cell have nearly the same depth, and differ in phase. */
export interface EccentricColumns {
  readonly cells: readonly EccentricCell[];
  readonly cellOfShape: Int32Array;
}

const ZONE_TOPS = [0.1, 0.2, 0.3, 0.4, 0.5];
/** They would hold about 4e10 orbits. */
const MAX_BLOCKS = 3e5;

function latticeOfZone(lattice: OrbitLattice, top: number): OrbitLattice {
  const { spacing } = lattice;
  const finer = (mismatch: number) => mismatch / trackGain(top) ** 2;
  return {
    ...lattice,
    spacing: { ...spacing, mismatchOmega: finer(spacing.mismatchOmega), mismatchTasc: finer(spacing.mismatchTasc) },
  };
}

/** The lattice whose cells a block counts in. */
export const latticeOfBlock = (lattice: OrbitLattice, part?: EccentricPart): OrbitLattice =>
  part ? latticeOfZone(lattice, part.maxEccentricity) : lattice;

function arcsOfRing(lattice: OrbitLattice, ring: number, top: number): EccentricArc[] {
  const arcs = eccentricArcs(lattice.region, lattice.spacing, (ring + 1) * ringStepBins(lattice));
  return arcs.filter(({ edge }) => ZONE_TOPS.find((each) => edge <= each) === top);
}

const cellCount = (arcs: readonly EccentricArc[]): number => arcs.reduce((sum, { count }) => sum + count, 0);

const firstOfPart = (cells: number, part: number, parts: number): number => Math.floor((part * cells) / parts);

/** How many cells each ring has in a zone. Rings that have none are left out. */
function cellsOnRings(lattice: OrbitLattice, top: number): Map<number, number> {
  const counts = new Map<number, number>();
  for (const { firstRing, endRing } of slabs(lattice)) {
    for (let ring = firstRing; ring < endRing; ring++) {
      const cells = cellCount(arcsOfRing(lattice, ring, top));
      if (cells > 0) counts.set(ring, cells);
    }
  }
  return counts;
}

/** Cuts an eccentric region's orbits into blocks. */
export function eccentricBlocks(lattice: OrbitLattice): (CircularBlock & { readonly eccentric: EccentricPart })[] {
  const blocks = [];
  for (const top of ZONE_TOPS) {
    const [zone, cellsOn] = [latticeOfZone(lattice, top), cellsOnRings(lattice, top)];
    for (const block of cellsOn.size > 0 ? circularBlocks(zone) : []) {
      const rings = Array.from(orbitsOnRings(zone, block), ([ring, orbits]) => ({
        orbits,
        cells: cellsOn.get(ring) ?? 0,
      }));
      const total = rings.reduce((sum, { orbits, cells }) => sum + orbits * cells, 0);
      const size = Math.min(MAX_BLOCK_ORBITS, MAX_BLOCK_SHAPES * (block.endCell - block.firstCell));
      const parts = Math.min(Math.ceil(total / size), Math.max(...rings.map(({ cells }) => cells)));
      if (blocks.length + parts > MAX_BLOCKS) throw new RangeError(TOO_MANY_ORBITS);
      for (let part = 0; part < parts; part++) {
        const share = (cells: number) => firstOfPart(cells, part + 1, parts) - firstOfPart(cells, part, parts);
        const orbits = rings.reduce((sum, ring) => sum + ring.orbits * share(ring.cells), 0);
        blocks.push({ ...block, orbits, eccentric: { maxEccentricity: top, part, parts } });
      }
    }
  }
  return blocks;
}

function cellsOfPart(lattice: OrbitLattice, ring: number, { maxEccentricity, part, parts }: EccentricPart) {
  const arcs = arcsOfRing(lattice, ring, maxEccentricity);
  const [first, end] = [firstOfPart(cellCount(arcs), part, parts), firstOfPart(cellCount(arcs), part + 1, parts)];
  const cells: EccentricCell[] = [];
  let before = 0;
  for (const arc of arcs) {
    for (let cell = Math.max(0, first - before); cell < Math.min(arc.count, end - before); cell++)
      cells.push({ eccentricity: arc.eccentricity, argpRad: argpOnArc(lattice.region, arc, cell) });
    before += arc.count;
  }
  return cells;
}

/** Lists the orbits of an eccentric block. */
export function eccentricTable(
  lattice: OrbitLattice,
  block: CircularBlock,
  part: EccentricPart,
): Omit<CircularTable, "ring"> & { readonly eccentric: EccentricColumns } {
  const circular = circularTable(latticeOfZone(lattice, part.maxEccentricity), block);
  const [cells, cellsOfRing] = [[] as EccentricCell[], new Map<number, number[]>()];
  for (const ring of new Set(circular.ring)) {
    const own = cellsOfPart(lattice, ring, part);
    cellsOfRing.set(
      ring,
      own.map((cell) => cells.push(cell) - 1),
    );
  }
  const [origins, cellOfShape]: [number[], number[]] = [[], []];
  const shapesOf = Array.from(circular.ring, (ring, origin) =>
    cellsOfRing.get(ring)!.map((cell) => {
      origins.push(origin);
      return cellOfShape.push(cell) - 1;
    }),
  );
  const periods = circular.periods.map(({ omegaRadPerS, shapes }) => {
    const own: number[] = [];
    for (const origin of shapes) for (const shape of shapesOf[origin]!) own.push(shape);
    return { omegaRadPerS, shapes: new Int32Array(own) };
  });
  return {
    beta: new Float64Array(origins.map((origin) => circular.beta[origin]!)),
    phaseRad: new Float64Array(origins.map((origin) => circular.phaseRad[origin]!)),
    eccentric: { cells, cellOfShape: new Int32Array(cellOfShape) },
    periods: periods.filter(({ shapes }) => shapes.length > 0),
  };
}
