/** Which parts of a bank hold the cells around a template. */
import type { SkyPosition } from "@skyhough/ephemeris";
import type { Template } from "@skyhough/signal";
import { bandEdgesHz } from "./bands.js";
import type { Bank } from "./bank.js";
import { wrapTurns } from "./distance.js";
import { latticeOfBlock } from "./eccentric-blocks.js";
import { angularFrequency, middleGps } from "./metric.js";
import type { OrbitBlock } from "./orbit-blocks.js";
import { omegaOfCell, phasesOnRing, ringStepBins } from "./orbit-lattice.js";
import { isPinned } from "./region.js";
import { skyAxis } from "./sky-axis.js";
import { skySteps } from "./sky-ellipsoid.js";

/** Beyond this many steps, a sky position shows under a fifth of a star. */
const SKY_STEPS = 1.1;

/**
 * Whether each patch of a bank on the segments' metric has a position near the template's.
 * @internal
 */
export function patchesNear({ region, observation, spacing, band, patches }: Bank, sky: SkyPosition): boolean[] {
  const { ellipsoid } = skyAxis(region, observation, spacing, bandEdgesHz(band)[1]);
  const steps = patches.map((patch) => Math.min(...patch.map((position) => skySteps(ellipsoid!, position, sky))));
  const reach = steps.reduce((least, each) => Math.min(least, each + 0.5), Infinity);
  return steps.map((each) => each <= Math.max(SKY_STEPS, reach));
}

/**
 * Whether a block has orbits within a step or so of the template's, at any eccentricity.
 * @internal
 */
export function isBlockNear({ orbits, observation }: Bank, block: OrbitBlock, star: Template): boolean {
  if (star.asiniS === 0) return block.slab.firstRing === 0;
  const [lattice, { slab, wedge, wedges }] = [latticeOfBlock(orbits!.lattice, block.eccentric), block];
  const omega = angularFrequency(star.periodS);
  const ring = (star.asiniS * omega * lattice.binsPerBeta) / ringStepBins(lattice);
  // Shallower rings take every second cell, or fewer.
  const reach = Math.ceil((2 * slab.endRing) / Math.max(1, ring));
  const [low, high] = [block.firstCell - reach, block.endCell - 1 + reach].map((cell) =>
    omegaOfCell(lattice, slab, cell),
  );
  const fromWedge = wrapTurns((star.tascGps - middleGps(observation)) / star.periodS + 0.5 - (wedge + 0.5) / wedges);
  return (
    ring > slab.firstRing - 1 &&
    ring < slab.endRing + 1 &&
    (isPinned(lattice.region.periodS) || (low! <= omega && omega <= high!)) &&
    Math.abs(fromWedge) <= 0.5 / wedges + 1 / phasesOnRing(lattice, Math.floor(ring))
  );
}
