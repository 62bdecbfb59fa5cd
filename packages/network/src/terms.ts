/** What the vetoes need of a template: its terms, and what else could have given them. */
import type { Template } from "@skyhough/signal";
import { type Blocks, hopOf } from "./blocks.js";
import { hopMatrices, shapeOf } from "./moments.js";
import { courseOf, samplesOf } from "./samples.js";
import { type NetworkTerms, significanceOf, sumOf, termsOf } from "./score.js";
import { loudestTone } from "./tones.js";

/** @internal */
export interface TrackedTerms extends NetworkTerms {
  readonly frequenciesHz: Float64Array;
  /** In noise. */
  skewness(): number;
  /** The significance of the same track, moved by about this frequency. */
  shifted(hz: number): number;
  /** That of the loudest steady tone near the frequency that gives the track the most; or 0 if that gives it under half. */
  tone(): number;
}

/** A track takes a tone's power while it is about this near. */
const TONE_REACH_HZ = 1.5e-3;

/** The middle of the strip of frequencies that holds the most, in cells, and how much. */
function richestStrip({ stride, cellHz }: Blocks, places: Float64Array, contributions: Float64Array) {
  const [byCell, reach] = [new Float64Array(stride), Math.ceil(TONE_REACH_HZ / cellHz)];
  places.forEach((place, row) => {
    byCell[Math.max(0, Math.min(stride - 1, Math.round(place)))]! += contributions[row]!;
  });
  const held = byCell.map((_, cell) => sumOf(byCell.subarray(Math.max(0, cell - reach), cell + reach + 1)));
  const cell = held.indexOf(held.reduce((a, b) => Math.max(a, b)));
  return { first: Math.max(0, cell - reach), end: Math.min(stride, cell + reach + 1), held: held[cell]! };
}

/** @internal */
export function networkTerms(blocks: Blocks, coherenceS: number, template: Template): TrackedTerms {
  const [hop, course] = [hopOf(blocks, coherenceS), courseOf(blocks, template)];
  const samples = samplesOf(blocks, course);
  const terms = termsOf(blocks, hop, course.patterns, samples);
  return {
    ...terms,
    frequenciesHz: course.places.map((place) => (blocks.firstCell + place) * blocks.cellHz),
    skewness: () => shapeOf(hopMatrices(blocks, hop, course.patterns, samples.variances)).skewness,
    shifted: (hz) =>
      significanceOf(blocks, hop, course.patterns, samplesOf(blocks, course, Math.round(hz / blocks.cellHz))),
    tone() {
      const { first, end, held } = richestStrip(blocks, course.places, terms.contributions);
      return held > sumOf(terms.contributions) / 2 ? loudestTone(blocks, hop, first, end) : 0;
    },
  };
}
