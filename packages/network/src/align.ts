/**
 * The first stage's rows. For each sky position and drift, a segment's blocks are added with that position's phases and antenna
 * weights, and squared. This makes the plan for that, and is the plain twin of a GPU's kernel.
 */
import { skyVector } from "@skyhough/ephemeris";
import type { MixPlan, RowLayout, RowPlaces } from "@skyhough/hough";
import type { Template } from "@skyhough/signal";
import type { Blocks } from "./blocks.js";
import type { Draft } from "./draft.js";
import { rootsOfUnity } from "./samples.js";
import type { RowSegments } from "./segments.js";

/** Its arrays are valid until the next view's. */
export interface Aligner {
  placesOf(layout: RowLayout, view: Template): RowPlaces;
  /** For the view whose places were last asked for. */
  planOf(layout: RowLayout, draft: Draft): MixPlan;
}

/**
 * A weight's phase is rounded to one of so many.
 * @internal
 */
export const WEIGHT_PHASES = 1024;

/**
 * A view as numbers: its direction, its frequency and spin-down, and when those apply.
 * @internal
 */
export const viewFields = ({ motion }: Blocks, view: Template): number[] => [
  ...skyVector(view),
  view.frequencyHz,
  view.fdotHzPerS ?? 0,
  view.epochGps ?? motion.gpsSeconds[0]!,
];

/**
 * A layout's drifts, in cycles for each block squared.
 * @internal
 */
export const driftsPerBlock = ({ hop }: RowSegments, { driftsBins }: RowLayout): Float64Array =>
  Float64Array.from(driftsBins, (bins) => bins / (2 * hop) ** 2);

/** A view's phase in cycles, its frequency in cells and its delay, for each row. Relativity's delays are the same for all of a segment. */
function followView(blocks: Blocks, view: Template, [cycles, places, delaysS]: Float64Array[]): void {
  const [{ cellHz, firstCell }, { gpsSeconds, positionLightS, beta }] = [blocks, blocks.motion];
  const [x, y, z, frequencyHz, fdotHzPerS, epochGps] = viewFields(blocks, view);
  for (let row = 0, at = 0; row < gpsSeconds.length; row++, at += 3) {
    delaysS![row] = positionLightS[at]! * x! + positionLightS[at + 1]! * y! + positionLightS[at + 2]! * z!;
    const sinceS = gpsSeconds[row]! - epochGps! + delaysS![row]!;
    const doppler = beta[at]! * x! + beta[at + 1]! * y! + beta[at + 2]! * z!;
    cycles![row] = (frequencyHz! + (fdotHzPerS! * sinceS) / 2) * sinceS;
    places![row] = ((frequencyHz! + fdotHzPerS! * sinceS) * (1 + doppler)) / cellHz - firstCell;
  }
}

export function alignerOf(blocks: Blocks, segments: RowSegments): Aligner {
  const [{ cells, stride, oversampling, blockOf }, { hop, indices, firstRows, endRows }] = [blocks, segments];
  const columnsOf = (length: number) =>
    [0, 1, 2].map(() => new Float64Array(length)) as [Float64Array, Float64Array, Float64Array];
  const [[cycles, places, delaysS], [means, fractions, timesS]] = [
    columnsOf(blockOf.length),
    columnsOf(indices.length),
  ];
  const roots = rootsOfUnity(WEIGHT_PHASES);
  let room = new Int32Array(0);
  return {
    placesOf({ fromColumns }, view) {
      followView(blocks, view, [cycles, places, delaysS]);
      for (let segment = 0; segment < indices.length; segment++) {
        let place = 0;
        for (let row = firstRows[segment]!; row < endRows[segment]!; row++) place += places[row]!;
        means[segment] = place /= endRows[segment]! - firstRows[segment]!;
        fractions[segment] = place + fromColumns - Math.floor(place + fromColumns);
        timesS[segment] = segments.timesS[segment]! + delaysS[firstRows[segment]!]!;
      }
      return { fractions, timesS };
    },
    planOf(layout, draft) {
      const [{ width, limit, fromColumns }, drifts] = [layout, driftsPerBlock(segments, layout)];
      const [{ segmentEnds, sizes, gainWeights }, lastStart] = [draft, cells.length - width];
      if (room.length < 4 * drifts.length * sizes.length) room = new Int32Array(5 * drifts.length * sizes.length);
      const terms = room.subarray(0, 4 * drifts.length * sizes.length);
      const [pieceEnds, powerEnds, scales] = [
        new Int32Array(drifts.length * indices.length),
        new Int32Array(drifts.length * draft.powerEnds.length),
        new Float32Array(drifts.length * draft.scales.length),
      ];
      for (let segment = 0, piece = 0, power = 0, term = 0; segment < indices.length; segment++) {
        const first = firstRows[segment]!;
        const end = endRows[segment]!;
        const place = means[segment]!;
        const column = Math.floor(place + fromColumns);
        for (let plane = 0; plane < drifts.length; plane++) {
          const drift = drifts[plane]!;
          for (let drafted = segment ? segmentEnds[segment - 1]! : 0; drafted < segmentEnds[segment]!; drafted++) {
            for (let row = first, from = draft.powerEnds[drafted]! - (end - first); row < end; row++, from++, term++) {
              const time = blockOf[row]! + 0.5 - indices[segment]! * hop;
              const shift = Math.floor(places[row]! - place + oversampling * drift * time + 0.5);
              // The cells hold the phase of a tone at the row's own column. This is what the track has beside that.
              const own =
                cycles[row]! -
                cycles[first]! -
                (place * (blockOf[row]! - blockOf[first]!)) / oversampling +
                (drift * time * time) / 2;
              const turns = (shift * blockOf[row]!) / oversampling - own;
              const root = 2 * (Math.floor(turns * WEIGHT_PHASES + 0.5) & (WEIGHT_PHASES - 1));
              terms[4 * term] = Math.max(0, Math.min(lastStart, row * stride + column + shift));
              terms[4 * term + 1] = sizes[from]! * roots[root]!;
              terms[4 * term + 2] = sizes[from]! * roots[root + 1]!;
              terms[4 * term + 3] = gainWeights[from]!;
            }
            scales[2 * power] = draft.scales[2 * drafted]!;
            scales[2 * power + 1] = draft.scales[2 * drafted + 1]!;
            powerEnds[power++] = term;
          }
          pieceEnds[piece++] = power;
        }
      }
      return { width, limit, pieceEnds, powerEnds, scales, terms };
    },
  };
}
