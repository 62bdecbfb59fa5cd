import { type DetectorMotion, dopplerRange, type SkyPosition } from "@skyhough/ephemeris";
import { type Orbit, peakBeta, type Template } from "@skyhough/signal";
import { bandEdgesHz, bandsOf, frequencyAxis, rangeInBands } from "./bands.js";
import {
  assertSpacing,
  effectiveS,
  fdotStepHzPerS,
  middleGps,
  type Observation,
  PAPER_SPACING,
  type Spacing,
  spanS,
} from "./metric.js";
import { type OrbitBlock, orbitAt, orbitBlocks, orbitTable } from "./orbit-blocks.js";
import type { OrbitLattice } from "./orbit-lattice.js";
import { assertRegion, isPinned, type Range, type Region } from "./region.js";
import { skyAxis } from "./sky-axis.js";

/** The templates of one 0.1 Hz band: every combination of frequency, sky position, spin-down and orbit. Plain data. */
export interface Bank {
  readonly band: number;
  readonly region: Region;
  readonly observation: Observation;
  readonly spacing: Spacing;
  /** Neighbouring steps, or the one pinned value. On the segments' metric they reach a little past the band, as a sky step needs. */
  readonly frequenciesHz: Float64Array;
  readonly patches: readonly (readonly SkyPosition[])[];
  /** Just 0 if the region has no spin-down. */
  readonly fdotsHzPerS: Float64Array;
  readonly epochGps: number;
  /** Absent for isolated stars. */
  readonly orbits?: { readonly lattice: OrbitLattice; readonly blocks: readonly OrbitBlock[] };
}

export interface BankCounts {
  readonly frequencyBins: number;
  readonly skyPositions: number;
  readonly spinDowns: number;
  readonly orbits: number;
  readonly templates: number;
}

/**
 * What an isolated star has in place of an orbit.
 * @internal
 */
export const NO_ORBIT: Orbit = { asiniS: 0, periodS: 0, tascGps: 0 };

const MAX_SPIN_DOWNS = 1e6;
/** A band must hold at least one bin. */
const MIN_COHERENCE_S = 10;
/** The most by which barycentric time differs from the detector's. */
const MAX_DELAY_S = 510;

/** @internal */
export function assertSearchableLength(coherenceS: number): void {
  if (coherenceS >= MIN_COHERENCE_S) return;
  throw new RangeError(`SFTs of ${coherenceS} s cannot be searched. Use SFTs of ${MIN_COHERENCE_S} s or more.`);
}

function fdotAxis(
  range: Range | undefined,
  epochGps: number,
  observation: Observation,
  spacing: Spacing,
): Float64Array {
  if (!range || isPinned(range)) return Float64Array.of(range?.[0] ?? 0);
  const step = fdotStepHzPerS(observation, spacing, epochGps);
  const [first, last] = [Math.round(range[0] / step), Math.round(range[1] / step)];
  if (last - first < MAX_SPIN_DOWNS)
    return Float64Array.from({ length: last - first + 1 }, (_, i) => (first + i) * step);
  throw new RangeError(
    `The fdot range has over ${MAX_SPIN_DOWNS} steps of ${step.toPrecision(2)} Hz/s. Check its exponent and the epoch; skyhough plan prices a region.`,
  );
}

/**
 * The templates of one band whose cells the region touches.
 *
 * The lattice depends on the observation, the band and the spacing, and not on the region: a box's templates are a subset
 * of the whole region's. A pinned value replaces its axis.
 *
 * @param band One of `bandsOf(region.frequencyHz)`; by default the first.
 */
export function templateBank(
  region: Region,
  observation: Observation,
  spacing: Spacing = PAPER_SPACING,
  band?: number,
): Bank {
  assertRegion(region);
  assertSpacing(spacing);
  const { coherenceS } = observation;
  assertSearchableLength(coherenceS);
  if (!(spanS(observation) > 0))
    throw new RangeError(`SFTs over ${spanS(observation)} s cannot be searched. Give an end after the start.`);
  const bands = bandsOf(region.frequencyHz);
  band ??= bands[0]!;
  if (!bands.includes(band))
    throw new RangeError(`The region has no band ${band}. Choose one of bandsOf(region.frequencyHz).`);

  const topHz = bandEdgesHz(band)[1];
  const epochGps = region.epochGps ?? middleGps(observation);
  const lattice = region.orbit && {
    region: region.orbit,
    observation,
    spacing,
    binsPerBeta: topHz * effectiveS(observation),
  };
  const sky = skyAxis(region, observation, spacing, topHz);
  const frequenciesHz = frequencyAxis(region.frequencyHz, band, coherenceS * spacing.frequencyFactor, sky.marginHz);
  const fdotsHzPerS = fdotAxis(region.fdotHzPerS, epochGps, observation, spacing);
  const orbits = lattice && { lattice, blocks: orbitBlocks(lattice) };
  const tracks = orbits?.blocks.reduce((most, block) => Math.max(most, block.orbits), 1) ?? 1;
  const patches = sky.patches(frequenciesHz.length * fdotsHzPerS.length * tracks);
  return { band, region, observation, spacing, frequenciesHz, patches, fdotsHzPerS, epochGps, orbits };
}

/** How many templates a bank has, in all and along each axis. */
export function bankCounts(bank: Bank): BankCounts {
  const frequencyBins = bank.frequenciesHz.length;
  const skyPositions = bank.patches.reduce((sum, patch) => sum + patch.length, 0);
  const spinDowns = bank.fdotsHzPerS.length;
  const orbits = bank.orbits?.blocks.reduce((sum, block) => sum + block.orbits, 0) ?? 1;
  return {
    frequencyBins,
    skyPositions,
    spinDowns,
    orbits,
    templates: frequencyBins * skyPositions * spinDowns * orbits,
  };
}

/**
 * Puts a template together from a value on each axis. It has a spin-down only if the region has.
 * @internal
 */
export function bankTemplate(
  bank: Bank,
  frequencyHz: number,
  sky: SkyPosition,
  orbit: Orbit,
  fdotHzPerS: number,
): Template {
  const spinDown = bank.region.fdotHzPerS && { fdotHzPerS, epochGps: bank.epochGps };
  return { frequencyHz, raRad: sky.raRad, decRad: sky.decRad, ...orbit, ...spinDown };
}

/** Every orbit of a bank, one at a time. */
export function* bankOrbits({ orbits }: Bank): Generator<Orbit> {
  if (!orbits) return yield NO_ORBIT;
  for (const block of orbits.blocks) {
    const table = orbitTable(orbits.lattice, block);
    for (const { omegaRadPerS, shapes } of table.periods) {
      for (const shape of shapes) yield orbitAt(orbits.lattice, table, omegaRadPerS, shape);
    }
  }
}

/** Every template, one at a time. For small boxes: a whole band has billions. */
export function* bankTemplates(bank: Bank): Generator<Template> {
  for (const sky of bank.patches.flat()) {
    for (const fdotHzPerS of bank.fdotsHzPerS) {
      for (const orbit of bankOrbits(bank)) {
        for (const frequencyHz of bank.frequenciesHz) yield bankTemplate(bank, frequencyHz, sky, orbit, fdotHzPerS);
      }
    }
  }
}

/** The most by which orbits change a frequency, as a fraction. Eccentric tracks are exact in the speed. */
function largestShift(maxBeta: number, maxEccentricity?: number): number {
  if (!maxEccentricity) return maxBeta;
  const beta = peakBeta(maxBeta, maxEccentricity);
  return beta / (1 - beta);
}

function reachHz(bank: Bank, frequencyHz: Range, fdots: Range, doppler: Range, beta: number): Range {
  const { observation, epochGps } = bank;
  const driftsHz = fdots.flatMap((fdot) => [
    fdot * (observation.startGps - MAX_DELAY_S - epochGps),
    fdot * (observation.endGps + MAX_DELAY_S - epochGps),
  ]);
  return [
    (frequencyHz[0] + Math.min(...driftsHz)) * (1 + doppler[0] - beta),
    (frequencyHz[1] + Math.max(...driftsHz)) * (1 + doppler[1] + beta),
  ];
}

const WHOLE_SKY = { raRad: 0, decRad: 0, radiusRad: Math.PI };

/**
 * Bounds on the frequencies that the bank's tracks reach at the detectors.
 * @internal
 */
export function trackRangeHz(bank: Bank, motion: DetectorMotion): Range {
  const { region, observation, frequenciesHz, fdotsHzPerS } = bank;
  const disc = region.sky ?? WHOLE_SKY;
  const { reachRad } = skyAxis(region, observation, bank.spacing, bandEdgesHz(bank.band)[1]);
  const doppler = dopplerRange(motion, disc, disc.radiusRad && disc.radiusRad + reachRad);
  const beta =
    bank.orbits?.blocks.reduce(
      (most, block) => Math.max(most, largestShift(block.maxBeta, block.eccentric?.maxEccentricity)),
      0,
    ) ?? 0;
  return reachHz(
    bank,
    [frequenciesHz[0]!, frequenciesHz.at(-1)!],
    [fdotsHzPerS[0]!, fdotsHzPerS.at(-1)!],
    doppler,
    beta,
  );
}

/**
 * The same for the stars of its region, in its band.
 * @internal
 */
export function regionRangeHz(bank: Bank, motion: DetectorMotion): Range {
  const { frequencyHz, sky = WHOLE_SKY, orbit, fdotHzPerS = [0, 0] } = bank.region;
  const beta = orbit ? largestShift((2 * Math.PI * orbit.asiniS[1]) / orbit.periodS[0], orbit.eccentricity?.[1]) : 0;
  return reachHz(
    bank,
    rangeInBands(frequencyHz, bank.band),
    fdotHzPerS,
    dopplerRange(motion, sky, sky.radiusRad),
    beta,
  );
}
