/** Statistics that are weighted sums of a peakmap's cells along a track. */
import { type LineOfSight, lineOfSight } from "@skyhough/ephemeris";
import { antennaWeighted, mapMetric, type SumMap, sumMap, trackOnMap, trackScorer } from "@skyhough/hough";
import {
  cropPeakmap,
  maskLines,
  maskTrack,
  type Peakmap,
  type PowerMap,
  peakmap,
  peakmapper,
  skyWeights,
  steadyScorer,
  trackRivals,
  trackShape,
  trackTerms,
} from "@skyhough/peakmap";
import { frequencyTrack, type Template } from "@skyhough/signal";
import type { DetectionStatistic } from "./pieces.js";

/** What such a statistic keeps of a band. */
export interface MapData {
  readonly map: Peakmap;
  /** The detector of each row. */
  readonly series: Int32Array;
  readonly medianBins: number;
}

export type MapStatistic = DetectionStatistic<MapData, SumMap>;

/** The shape of a track changes slowly over the sky, but from one bin to the next beside a mask. */
const SAMPLED_TRACKS = 4;
const SAMPLED_MASKED_TRACKS = 32;

/** The column nearest to each of a track's bins. It may be beyond the map. */
const columnsAt = ({ bins, columnsPerBin }: Peakmap, track: Float64Array): Int32Array =>
  Int32Array.from(track, (bin) => Math.round((bin - bins.first) * columnsPerBin));

/** A function from a template to its track and weights. It reuses all of its arrays but `bins`. */
function tracer(map: Peakmap) {
  const { motion, coherenceS, cells } = map;
  const [columns, weights] = [new Int32Array(cells.shape[0]!), new Float64Array(cells.shape[0]!)];
  let sight: LineOfSight | undefined;
  return (template: Template) => {
    sight = lineOfSight(motion, template, sight);
    const bins = frequencyTrack(template, sight);
    const inside = trackOnMap(map, bins, columns);
    for (let row = 0; row < bins.length; row++) bins[row]! *= coherenceS;
    // A centroid's track may leave the map that holds those of its members.
    if (!inside) columns.set(columnsAt(map, bins).map((column) => Math.max(0, Math.min(cells.shape[1]! - 1, column))));
    return { bins, columns, weights: skyWeights(map, template, weights) };
  };
}

/** A template's track without the Earth's Doppler shift. */
function unshiftedBins({ motion, coherenceS }: Peakmap, template: Template): Float64Array {
  const sight = { ...lineOfSight(motion, template), doppler: new Float64Array(motion.gpsSeconds.length) };
  return frequencyTrack(template, sight).map((hz) => hz * coherenceS);
}

/** @param rowsOf The rows that it sums. All by default. */
export const mapStatistic = (
  mapOf: (power: PowerMap) => Peakmap,
  rowsOf: (power: PowerMap) => PowerMap = (power) => power,
): MapStatistic => ({
  prepare(band) {
    const power = rowsOf(band.power);
    return { map: mapOf(power), series: power.rows.series, medianBins: power.medianBins };
  },
  rows: ({ map }, bank) => sumMap(map, bank.spacing.frequencyFactor),
  skyRows: antennaWeighted,
  scorer: ({ map }, within) => trackScorer(within ? cropPeakmap(map, within) : map),
  terms({ map, series }, lines) {
    const [trace, steadyOf] = [tracer(map), lines.length > 0 ? steadyScorer(map, lines, series) : undefined];
    const of = (template: Template) => {
      const { bins, columns, weights } = trace(template);
      const rivals = () => trackRivals(map, series, template, bins, unshiftedBins(map, template));
      return { ...trackTerms(map, weights, columns), bins, fromSteadyLines: steadyOf?.(weights, columns), rivals };
    };
    return { series, of };
  },
  noiseShapes({ map }, sample) {
    const trace = tracer(map);
    return sample(map.mask ? SAMPLED_MASKED_TRACKS : SAMPLED_TRACKS).map((template) => {
      const { weights, columns } = trace(template);
      return trackShape(map, weights, columns);
    });
  },
  metric: ({ map }) => mapMetric(map),
  without(data, cause) {
    const { map, series, medianBins } = data;
    if ("lines" in cause) return { ...data, map: maskLines(map, cause.lines, series, medianBins) };
    const columns = columnsAt(map, tracer(map)(cause.signal).bins);
    return { ...data, map: maskTrack(map, skyWeights(map, cause.found), columns, medianBins) };
  },
});

/** The weighted sum of normalised power over all SFTs. */
export const powerStatistic: MapStatistic = mapStatistic(peakmap);

/**
 * The weighted sum of any function of the normalised power, whose mean in noise is 1. Its mean, its deviation, the data
 * that SFTs share and the tail of its noise are all worked out from the function.
 */
export const cellStatistic = (ofPower: (power: number) => number): MapStatistic => mapStatistic(peakmapper(ofPower));
