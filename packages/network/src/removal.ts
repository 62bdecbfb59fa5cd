/** Takes something loud out of a band's blocks, so that they can be searched for what else is there. Both functions work in place. */
import { gainOf, imaginaryOf, packedCell, realOf } from "@skyhough/hough";
import type { Template } from "@skyhough/signal";
import type { Range } from "@skyhough/template-bank";
import { type Blocks, firstRowOf, hopCount, hopOf, LARGEST_PART } from "./blocks.js";
import { hopMatrices, segmentAxes } from "./moments.js";
import { type Course, courseOf, rootsOfUnity, samplesOf } from "./samples.js";
import { hopSums } from "./score.js";

/** A tone's wings are taken out until they are this share of the noise. */
const FAINTEST_WING = 0.005;

const clipped = (part: number): number => Math.max(-LARGEST_PART, Math.min(LARGEST_PART, part));

/** Takes from a row the tone that gives the course the sample x + iy. */
function subtractTone(blocks: Blocks, course: Course, row: number, x: number, y: number, roots: Float64Array): void {
  const { cells, stride, oversampling, blockOf, scales, middles, lengths, variances } = blocks;
  const [place, cos, sin] = [course.places[row]!, course.cos[row]!, course.sin[row]!];
  const reach =
    (oversampling * Math.hypot(x, y)) / (Math.PI * lengths[row]! * FAINTEST_WING * Math.sqrt(variances[row]!));
  const [first, end] = [Math.max(0, Math.ceil(place - reach)), Math.min(stride, place + reach)];
  // The data's two ends each give a phasor that turns from cell to cell. Their difference over the distance is the sinc.
  const [early, late] = [-0.5, 0.5].map((side) => {
    const stepRad = (-2 * Math.PI * (middles[row]! + side * lengths[row]!)) / oversampling;
    const rad = stepRad * (first - place - 1e-6) + Math.atan2(sin, cos) + Math.atan2(y, x);
    return Float64Array.of(Math.cos(rad), Math.sin(rad), Math.cos(stepRad), Math.sin(stepRad));
  }) as [Float64Array, Float64Array];
  const size = (Math.hypot(x, y) * oversampling) / (2 * Math.PI * lengths[row]! * scales[row]!);
  for (let k = first; k < end; k++) {
    const cell = cells[row * stride + k]!;
    const root = 2 * (Math.imul(k, blockOf[row]!) & (oversampling - 1));
    const scale = gainOf(cell) && size / (place + 1e-6 - k);
    const toneX = scale * (late[1]! - early[1]!);
    const toneY = scale * (early[0]! - late[0]!);
    const real = realOf(cell) - toneX * roots[root]! - toneY * roots[root + 1]!;
    const imaginary = imaginaryOf(cell) - toneY * roots[root]! + toneX * roots[root + 1]!;
    cells[row * stride + k] = packedCell(clipped(real), clipped(imaginary), gainOf(cell));
    turn(early);
    turn(late);
  }
}

function turn(phasor: Float64Array): void {
  const cos = phasor[0]! * phasor[2]! - phasor[1]! * phasor[3]!;
  phasor[1] = phasor[0]! * phasor[3]! + phasor[1]! * phasor[2]!;
  phasor[0] = cos;
}

/**
 * Fits a star's two complex amplitudes in each segment, and subtracts it. It leaves as much along the track as noise alone would, so
 * other tracks keep their mean, and another star loses only what it shares with this one over a whole segment.
 */
export function subtractStar(blocks: Blocks, coherenceS: number, star: Template): void {
  const [hop, course, roots] = [hopOf(blocks, coherenceS), courseOf(blocks, star), rootsOfUnity(blocks.oversampling)];
  const [samples, { plus, cross }] = [samplesOf(blocks, course), course.patterns];
  const [sums, matrices] = [
    hopSums(blocks, hop, course.patterns, samples),
    hopMatrices(blocks, hop, course.patterns, samples.variances),
  ];
  const segments = Array.from({ length: (hopCount(blocks, hop) >> 1) + 1 }, (_, i) => 2 * i);
  const axes = segmentAxes(matrices, segments);
  const fits = Array.from({ length: 2 * segments.length }, (_, i) => {
    const [segment, value, cos, sin] = [segments[i >> 1]!, axes[3 * i]!, axes[3 * i + 1]!, axes[3 * i + 2]!];
    const along = (part: number) =>
      [0, 4].reduce(
        (sum, at) => sum + cos * sums[4 * segment + at + part]! + sin * sums[4 * segment + at + part + 2]!,
        0,
      );
    return { segment, value, cos, sin, x: along(0), y: along(1) };
  });
  // A sum's mean power is λ + strength × λ², for each eigenvalue λ.
  const total = (of: (fit: (typeof fits)[number]) => number) => fits.reduce((sum, fit) => sum + of(fit), 0);
  const strength = Math.max(
    0,
    total(({ x, y, value }) => x * x + y * y - value) / total(({ value }) => value ** 2) || 0,
  );
  const [real, imaginary] = [new Float64Array(plus.length), new Float64Array(plus.length)];
  for (const { segment, value, cos, sin, x, y } of fits) {
    // (1 − 1/root) / λ, in a form that holds at λ = 0.
    const root = Math.sqrt(1 + strength * Math.max(0, value));
    for (let row = firstRowOf(blocks, hop, segment - 1); row < firstRowOf(blocks, hop, segment + 1); row++) {
      const share = (samples.variances[row]! * (cos * plus[row]! + sin * cross[row]!) * strength) / (root * (root + 1));
      real[row]! += share * x;
      imaginary[row]! += share * y;
    }
  }
  for (let row = 0; row < real.length; row++) subtractTone(blocks, course, row, real[row]!, imaginary[row]!, roots);
}

/** Empties one detector's cells in a range of frequencies, and a quarter of a block's bin to each side. */
export function maskRange(
  { cells, stride, series, cellHz, firstCell, oversampling }: Blocks,
  detector: number,
  [lowHz, highHz]: Range,
): void {
  const first = Math.max(0, Math.ceil(lowHz / cellHz - firstCell - oversampling / 4));
  const end = Math.max(first, Math.min(stride, Math.floor(highHz / cellHz - firstCell + oversampling / 4) + 1));
  series.forEach((own, row) => {
    if (own === detector) cells.fill(0, row * stride + first, row * stride + end);
  });
}
