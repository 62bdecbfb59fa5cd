/** The lines that best explain the power along a star's track. */
import { lineOfSight } from "@skyhough/ephemeris";
import { spanOfBins } from "@skyhough/peakmap";
import type { WavePhase } from "@skyhough/signal";
import type { Run } from "./fit.js";
import { withEnvelope } from "./line-envelopes.js";
import { type LineKind, type Shape, shapesOf } from "./line-shapes.js";
import {
  bestShiftHz,
  type Cells,
  cellsOf,
  cyclesInCells,
  fisherOf,
  rotated,
  type Scene,
  type Segments,
  sceneOf,
  segmentEndsOf,
  segmentsOf,
  slopeOf,
} from "./line-sums.js";
import { cholesky, dot, halfLogDeterminant, type Matrix, solve } from "./matrix.js";
import { phaseOf } from "./nodes.js";
import type { Posterior } from "./posterior.js";
import { bestOf } from "./sampler.js";
import { loudestOnTrackHz } from "./spectrum.js";
import { SIGNAL_BINS, type TrackData } from "./track-data.js";

/** One shape of line, in segments of one length. */
export interface LineFit {
  readonly kind: LineKind;
  /** Those that share its frequency. */
  readonly detectors: readonly string[];
  /** About which it moves. */
  readonly frequencyHz: number;
  readonly coherenceS: number;
  readonly evidence: number;
  /** Its part of the evidence that is power above noise. */
  readonly excess: number;
}

/** A shape in a scene. A point holds its terms' coefficients. */
interface Model {
  readonly scene: Scene;
  readonly shape: Shape;
  readonly centreHz: number;
  /** The terms' cycles in each cell. */
  readonly terms: readonly Float64Array[];
}

interface Spot {
  readonly point: Float64Array;
  readonly cells: Cells;
  readonly segments: Segments;
  readonly logDensity: number;
}

const MAX_ASCENTS = 8;
/** In log-likelihood. */
const LEAST_GAIN = 0.2;

const spotOf = (point: Float64Array, cells: Cells, ends: Int32Array): Spot => {
  const segments = segmentsOf(cells, ends);
  return { point, cells, segments, logDensity: segments.logLikelihood - dot(point, point) / 2 };
};

function exactCells({ scene, shape: { terms, widthHz }, centreHz }: Model, point: Float64Array): Cells {
  const column = (name: keyof WavePhase) => {
    const total = terms[0]![name].map((value) => (value * centreHz) / widthHz);
    terms.forEach(({ [name]: values }, k) => {
      for (let node = 0; node < total.length; node++) total[node]! += point[k]! * values[node]!;
    });
    return total;
  };
  return cellsOf(scene, { cycles: column("cycles"), frequencyHz: column("frequencyHz") });
}

/** The factor of a Fisher matrix and the prior's precision together, over the first `size` terms. */
const withPrior = (fisher: Matrix, size = fisher.length): Matrix =>
  cholesky(fisher.slice(0, size).map((row, i) => row.with(i, row[i]! + 1)));

const precisionAt = ({ terms }: Model, { cells, segments }: Spot): Matrix =>
  withPrior(fisherOf(cells.weights, segments.ends, segments.variance, terms));

/** The peak near a point: over all frequencies within a bin, and then by Newton's method. */
function peakNear(model: Model, start: Spot, coherenceS: number): Spot {
  const { scene, shape, terms } = model;
  const stepped = ({ point, cells, segments }: Spot, step: Float64Array) =>
    spotOf(
      point.map((value, k) => value + (step[k] ?? 0)),
      rotated(cells, terms, step),
      segments.ends,
    );
  let peak = stepped(
    start,
    Float64Array.of(bestShiftHz(scene, start.cells, coherenceS, start.segments) / shape.widthHz),
  );
  const lower = precisionAt(model, peak);
  for (let ascent = 0, gain = Infinity; ascent < MAX_ASCENTS && gain > LEAST_GAIN; ascent++) {
    const { point, cells, segments, logDensity } = peak;
    const step = solve(
      lower,
      point.map((value, k) => slopeOf(cells, segments, terms[k]!) - value),
    );
    peak = bestOf([
      peak,
      ...[1, 1 / 4].map((share) =>
        stepped(
          peak,
          step.map((value) => share * value),
        ),
      ),
    ]);
    gain = peak.logDensity - logDensity;
  }
  return peak;
}

/** The point whose phase is nearest to a star's within its segments, by least squares. */
function likeStar(
  { scene, shape, centreHz, terms }: Model,
  { excess }: Posterior,
  cycles: Float64Array,
  coherenceS: number,
) {
  const weights = scene.timesS.map(
    (_, cell) => scene.snippets[Math.floor(cell / scene.cells)]!.gain ** 2 / scene.cells,
  );
  const variance = excess / weights.reduce((sum, weight) => sum + weight);
  const rest = cycles.map((value, cell) => value - (terms[0]![cell]! * centreHz) / shape.widthHz);
  const fisher = fisherOf(weights, segmentEndsOf(scene, coherenceS), variance, [...terms, rest]);
  return solve(withPrior(fisher, terms.length), fisher.at(-1)!.slice(0, terms.length));
}

/** A line's own ladder. Each rung starts from the one below, and afresh, as a weak line shows only in long segments. */
async function climbLine(model: Model, points: readonly Float64Array[], lengthsS: readonly number[], run: Run) {
  const { scene, shape, centreHz } = model;
  const starts = points.map((point) => ({ point, cells: exactCells(model, point) }));
  const fits: Omit<LineFit, "detectors">[] = [];
  let below: Spot[] = [];
  for (const coherenceS of lengthsS) {
    await run.pause();
    const ends = segmentEndsOf(scene, coherenceS);
    const peaks = [...starts, ...below].map(({ point, cells }) =>
      peakNear(model, spotOf(point, cells, ends), coherenceS),
    );
    const { point } = bestOf(peaks);
    const peak = spotOf(point, exactCells(model, point), ends);
    const isTop = coherenceS === lengthsS.at(-1);
    const { logLikelihood, excess } =
      isTop && shape.kind === "steady" ? withEnvelope(scene, peak.cells, peak.segments) : peak.segments;
    const evidence = logLikelihood - dot(point, point) / 2 - halfLogDeterminant(precisionAt(model, peak));
    fits.push({ kind: shape.kind, frequencyHz: centreHz + point[0]! * shape.widthHz, coherenceS, evidence, excess });
    below = [peak];
  }
  return fits;
}

/**
 * Every shape of line at every length: in each detector alone, and at one frequency in all.
 * @param posterior The star's fit, in segments of the last of the lengths.
 */
export async function fitLines(
  data: TrackData,
  posterior: Posterior,
  lengthsS: readonly number[],
  run: Run,
): Promise<LineFit[]> {
  const { star } = posterior;
  const present = [...data.detectors.keys()].filter((series) =>
    data.snippets.some((snippet) => snippet.series === series),
  );
  const { first, end } = spanOfBins(sceneOf(data, present, star).tracks);
  const centreHz = (first + end - 1) / 2 / data.sftS;
  const shapes = shapesOf(data, star, Math.max(1, (end - 1 - first) / 2 - SIGNAL_BINS) / data.sftS);
  const phase = phaseOf(star, lineOfSight(data.motion, star));
  const fits: LineFit[] = [];
  for (const series of [...present.map((own) => [own]), ...(present.length > 1 ? [present] : [])]) {
    const scene = sceneOf(data, series, star);
    const [cycles, detectors] = [cyclesInCells(scene, phase), series.map((own) => data.detectors[own]!)];
    for (const shape of shapes) {
      const model = { scene, shape, centreHz, terms: shape.terms.map((term) => cyclesInCells(scene, term)) };
      const points = [likeStar(model, posterior, cycles, lengthsS.at(-1)!)];
      // A wide track meets a line only now and then, and not at its own mean frequency.
      if (shape.kind === "steady")
        points.push(Float64Array.of((loudestOnTrackHz(data, scene.snippets, star) - centreHz) / shape.widthHz));
      for (const fit of await climbLine(model, points, lengthsS, run)) fits.push({ ...fit, detectors });
    }
  }
  return fits;
}
