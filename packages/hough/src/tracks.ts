import type { SkyPosition } from "@skyhough/ephemeris";
import type { Orbit, Template } from "@skyhough/signal";
import { type Bank, bankTemplate, middleGps, NO_ORBIT, orbitAt, orbitTable } from "@skyhough/template-bank";
import { extent, orbitShapes, type Shapes, SINUSOID } from "./shapes.js";
import type { Slice } from "./units.js";

/** The tracks of a slice, as a fold sees them: shapes at periods, on top of what each view of the data fixes. */
export interface Tracks {
  readonly shapes: Shapes;
  readonly columnsPerBin: number;
  readonly periods: readonly { readonly turnsPerS: number; readonly shapes: Int32Array }[];
  /** The track after the last of each period. */
  readonly periodEnds: Int32Array;
  /** The spin-downs that the shapes leave out. Each is one more view of every sky position. */
  readonly viewFdots: Float64Array;
  /** What a track adds to its view. */
  at(track: number): { readonly orbit: Orbit; readonly fdotHzPerS: number };
}

/** Longer than the most by which barycentric time differs from the detector's, both ways. */
const DELAY_RANGE_S = 1020;

/** The frequency whose Doppler shifts serve the whole band. At its ends they are 0.005 bin off, plus 45 bins × a_p Ω. */
export const centralHz = ({ frequenciesHz }: Bank): number => (frequenciesHz[0]! + frequenciesHz.at(-1)!) / 2;

function orbitTracks(bank: Bank, block: number, viewFdots: Float64Array): Tracks {
  const { lattice, blocks } = bank.orbits!;
  const table = orbitTable(lattice, blocks[block]!);
  const binsPerBeta = centralHz(bank) * bank.observation.coherenceS;
  let tracks = 0;
  const periodEnds = Int32Array.from(table.periods, ({ shapes }) => {
    tracks += shapes.length;
    return tracks;
  });
  return {
    shapes: orbitShapes(table, blocks[block]!, binsPerBeta),
    columnsPerBin: bank.spacing.frequencyFactor,
    periods: table.periods.map(({ omegaRadPerS, shapes }) => ({ turnsPerS: omegaRadPerS / (2 * Math.PI), shapes })),
    periodEnds,
    viewFdots,
    at(track) {
      const period = periodEnds.findIndex((end) => end > track);
      const { omegaRadPerS, shapes } = table.periods[period]!;
      return {
        orbit: orbitAt(lattice, table, omegaRadPerS, shapes[track - (periodEnds[period - 1] ?? 0)]!),
        fdotHzPerS: 0,
      };
    },
  };
}

/** A spin-down is one turn of a sawtooth whose period is the whole run. */
function spinDownTracks({ observation, epochGps, spacing }: Bank, fdots: Float64Array): Tracks {
  const periodS = observation.endGps - observation.startGps + DELAY_RANGE_S;
  const sinceEpochS = middleGps(observation) - epochGps;
  const binsPerS = fdots.map((fdot) => fdot * observation.coherenceS);
  const steepest = Math.max(...binsPerS.map(Math.abs));
  const binsPerRad = periodS / (2 * Math.PI);
  return {
    shapes: {
      count: fdots.length,
      shiftBins: (shape, turns) => binsPerS[shape]! * ((turns - Math.round(turns)) * periodS + sinceEpochS),
      depthBins: Math.SQRT2 * steepest * binsPerRad,
      spreadBins: extent(binsPerS) * binsPerRad,
      sharpness: SINUSOID,
      reachBins: (steepest * periodS) / 2,
    },
    columnsPerBin: spacing.frequencyFactor,
    periods: [{ turnsPerS: 1 / periodS, shapes: Int32Array.from(fdots, (_, shape) => shape) }],
    periodEnds: Int32Array.of(fdots.length),
    viewFdots: Float64Array.of(0),
    at: (track) => ({ orbit: NO_ORBIT, fdotHzPerS: fdots[track]! }),
  };
}

export function tracksOf(bank: Bank, { block, firstFdot, endFdot }: Slice): Tracks {
  const fdots = bank.fdotsHzPerS.slice(firstFdot, endFdot);
  return block === undefined ? spinDownTracks(bank, fdots) : orbitTracks(bank, block, fdots);
}

/** A function that gives the template at any index of a unit. Those run over sky position, spin-down, track and frequency. */
export function templateFinder(bank: Bank, tracks: Tracks): (patch: readonly SkyPosition[], index: number) => Template {
  const [{ frequenciesHz }, fdots] = [bank, tracks.viewFdots];
  const perView = tracks.periodEnds.at(-1)! * frequenciesHz.length;
  return (patch, index) => {
    const view = Math.floor(index / perView);
    const { orbit, fdotHzPerS } = tracks.at(Math.floor((index % perView) / frequenciesHz.length));
    const sky = patch[Math.floor(view / fdots.length)]!;
    return bankTemplate(
      bank,
      frequenciesHz[index % frequenciesHz.length]!,
      sky,
      orbit,
      fdots[view % fdots.length]! + fdotHzPerS,
    );
  };
}
