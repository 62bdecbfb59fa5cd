/** What else could have given a track its significance. */
import { antennaPatterns, type SkyPosition } from "@skyhough/ephemeris";
import { type Peakmap, skyWeights, trackSignificance } from "./peakmap.js";

/** The significances of a track's rivals. */
export interface TrackRivals {
  /** Of the same track a few bins to one side: the mean over the side that has more. */
  readonly neighbours: number;
  /** Of the best track nearby that has no Doppler shift from the Earth, and no antenna pattern. */
  readonly earthbound: number;
  /** The share of the sky in which a star has as little Doppler shift as that, to within a third of a bin. */
  readonly stillShare: number;
  /** Of the same track with no antenna pattern, and any strength in each detector. */
  readonly unmodulated: number;
  /** The track's own, with the antenna pattern of the polarisation that suits it best. It is worked out on demand. */
  readonly polarised: () => number;
}

/** A star's own power does not reach this far, under any window. */
const NEIGHBOUR_BINS = [3, 4, 5];
const EARTHBOUND_SHIFTS_BINS = [-2, -1.5, -1, -0.5, 0, 0.5, 1, 1.5, 2];
const STILL_BINS = 0.3;
/** A star's power is F₊² + F×² plus a share, from −1 to 1, of F₊² − F×² at its own ψ. */
const LINEAR_SHARES = [-1, -0.5, 0, 0.5, 1];
const PSI_RAD = [0, 1, 2, 3].map((step) => (step * Math.PI) / 16);

function meanOf(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i]!;
  return sum / values.length;
}

/**
 * Stars are still within an ellipse around each ecliptic pole, whose axes follow from the spread of the Earth's velocity.
 * @internal
 */
export function stillShareOf(beta: Float64Array, frequencyBins: number): number {
  const count = beta.length / 3;
  const covariance = (a: number, b: number): number => {
    let [sumA, sumB, products] = [0, 0, 0];
    for (let at = 0; at < beta.length; at += 3) {
      sumA += beta[at + a]!;
      sumB += beta[at + b]!;
      products += beta[at + a]! * beta[at + b]!;
    }
    return ((products - (sumA * sumB) / count) / count) * (frequencyBins / STILL_BINS) ** 2;
  };
  const minor = (a: number, b: number) => covariance(a, a) * covariance(b, b) - covariance(a, b) ** 2;
  const [trace, product] = [
    covariance(0, 0) + covariance(1, 1) + covariance(2, 2),
    minor(0, 1) + minor(0, 2) + minor(1, 2),
  ];
  return 1 / Math.sqrt(1 + trace + 4 * product);
}

/**
 * @param series The detector of each row.
 * @param bins The track, and `unshiftedBins` the same without the Earth's Doppler shift.
 * @internal
 */
export function trackRivals(
  map: Peakmap,
  series: Int32Array,
  sky: SkyPosition,
  bins: Float64Array,
  unshiftedBins: Float64Array,
): TrackRivals {
  const [columns, last] = [new Int32Array(bins.length), map.cells.shape[1]! - 1];
  const columnOf = (bin: number) => Math.max(0, Math.min(last, Math.round((bin - map.bins.first) * map.columnsPerBin)));
  const along = (track: Float64Array, shiftBins: number, own: Float64Array): number => {
    for (let row = 0; row < track.length; row++) columns[row] = columnOf(track[row]! + shiftBins);
    return trackSignificance(map, own, columns) || 0;
  };
  const weights = skyWeights(map, sky);
  const [middle, sides] = [
    meanOf(bins),
    [-1, 1].map((side) => NEIGHBOUR_BINS.map((gap) => along(bins, side * gap, weights))),
  ];
  // A spin-down can undo the Doppler shift, so a steady frequency is a rival too.
  const earthbound = [unshiftedBins, new Float64Array(bins.length)].flatMap((track) => {
    const offset = middle - meanOf(track);
    return EARTHBOUND_SHIFTS_BINS.map((shift) => along(track, offset + shift, map.noiseWeights));
  });
  const inDetectors = Array.from(new Set(series), (index) => {
    const own = map.noiseWeights.map((weight, row) => (series[row] === index ? weight : 0));
    return Math.max(0, along(bins, 0, own));
  });
  const polarisedAt = (psiRad: number) => {
    const { plus, cross } = antennaPatterns(map.motion, sky, psiRad);
    const linear = map.noiseWeights.map((weight, row) => weight * (plus[row]! ** 2 - cross[row]! ** 2));
    return LINEAR_SHARES.map((share) =>
      along(
        bins,
        0,
        weights.map((weight, row) => weight + share * linear[row]!),
      ),
    );
  };
  return {
    neighbours: Math.max(...sides.map(meanOf)),
    earthbound: Math.max(...earthbound),
    stillShare: stillShareOf(map.motion.beta, middle),
    unmodulated: Math.hypot(...inDetectors),
    polarised: () => Math.max(...PSI_RAD.flatMap(polarisedAt)),
  };
}
