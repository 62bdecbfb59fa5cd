import { type LineOfSight, lineOfSight, meanPosition, type SkyPosition } from "@skyhough/ephemeris";
import { frequencyTrack, type Template } from "@skyhough/signal";
import { type Bank, bankTemplate, middleGps, NO_ORBIT } from "@skyhough/template-bank";
import { MAX_WEIGHT } from "./engine.js";
import { planFolding } from "./folding.js";
import { annuli, restingSight } from "./look-up-table.js";
import { planProjection } from "./projection.js";
import { trackColumns } from "./score.js";
import { MAX_DIRECT_STARTS, type Strategy, strategyOf } from "./strategy.js";
import type { SkyRows, SumMap } from "./sum-map.js";
import { countsPerSigma, MIN_SHIFT, type Plans } from "./tiles.js";
import { centralHz, type Tracks, templateFinder, tracksOf } from "./tracks.js";
import type { Units } from "./units.js";

/** Turns one slice into plans, patch by patch. A unit's indices run over sky position, spin-down, track and frequency. */
export interface Planner {
  readonly plans: Plans;
  templateAt(patch: readonly SkyPosition[], index: number): Template;
}

const LEAVES_MAP = "The bank's tracks leave the peakmap. Build the peakmap with the options that mapOptions gives.";

type WeightsAt = SkyRows["weightsAt"];

/** The weights of a patch, with the largest equal to `MAX_WEIGHT`. */
function patchWeights(weightsAt: WeightsAt, patch: readonly SkyPosition[]): Float64Array {
  const weights = weightsAt(meanPosition(patch));
  const scale = MAX_WEIGHT / weights.reduce((a, b) => Math.max(a, b));
  return weights.map((weight) => weight * scale);
}

/** Integer weights and a shift that make 1σ of a sum of so many rounded terms as many counts as 16 bits allow. */
function foldScale(map: SumMap, exact: Float64Array, terms: number): { weights: Int32Array; shift: number } {
  const sigma = Math.sqrt(exact.reduce((sum, weight, row) => sum + (weight * map.rowSigmas[row]!) ** 2, 0));
  const wanted = countsPerSigma(terms);
  const shift = Math.max(MIN_SHIFT, Math.floor(Math.log2(sigma / wanted)));
  const scale = Math.min(1, (wanted * 2 ** shift) / sigma);
  return { weights: new Int32Array(exact.map((weight) => weight * scale + 0.5)), shift };
}

const columnsPerHz = ({ observation, spacing }: Bank): number => observation.coherenceS * spacing.frequencyFactor;

/** Where column 0 of a sum map lies for tracks at the band's central frequency, in columns from 0 Hz. */
const originColumn = (bank: Bank, map: SumMap): number =>
  map.firstBin * bank.spacing.frequencyFactor + (centralHz(bank) - bank.frequenciesHz[0]!) * columnsPerHz(bank);

/** For a patch, and then for a position in it: the line of sight of the tracks, and whole bins to add to them. */
type Views = (patch: readonly SkyPosition[]) => (sky: SkyPosition) => { sight: LineOfSight; shiftBins?: Int32Array };

const exactViews =
  (map: SumMap): Views =>
  () =>
  (sky) => ({ sight: lineOfSight(map.motion, sky) });

/** As in a partial Hough map, the source's path and the annulus are each rounded to whole bins. */
const tableViews =
  (bank: Bank, map: SumMap): Views =>
  (patch) => {
    const sight = restingSight(map.motion, patch);
    return (sky) => ({ sight, shiftBins: annuli(map.motion, sky, centralHz(bank) * bank.observation.coherenceS) });
  };

function directPlans(bank: Bank, map: SumMap, { at, weightsAt }: SkyRows, tracks: Tracks, views: Views): Plans {
  const [rows, columns, trackCount] = [map.rowSigmas.length, bank.frequenciesHz.length, tracks.periodEnds.at(-1)!];
  const perPlan = Math.min(trackCount, Math.ceil(MAX_DIRECT_STARTS / rows));
  const [table, trackHz] = [new Int32Array(perPlan * rows), new Float64Array(rows)];
  const fillStarts = (
    template: Template,
    { sight, shiftBins }: ReturnType<ReturnType<Views>>,
    starts: Int32Array,
  ): void => {
    frequencyTrack(template, sight, trackHz);
    const { coherenceS } = bank.observation;
    if (shiftBins) for (let row = 0; row < rows; row++) trackHz[row]! += shiftBins[row]! / coherenceS;
    if (!trackColumns(trackHz, columnsPerHz(bank), originColumn(bank, map), map.stride, starts))
      throw new RangeError(LEAVES_MAP);
  };
  return function* (patch) {
    const weights = new Int32Array(patchWeights(weightsAt, patch).map(Math.round));
    const viewOf = views(patch);
    let firstIndex = 0;
    for (const sky of patch) {
      const [view, own] = [viewOf(sky), at(sky)];
      for (const viewFdot of tracks.viewFdots) {
        for (let first = 0; first < trackCount; first += perPlan) {
          const count = Math.min(perPlan, trackCount - first);
          for (let i = 0; i < count; i++) {
            const { orbit, fdotHzPerS } = tracks.at(first + i);
            fillStarts(
              bankTemplate(bank, centralHz(bank), sky, orbit, viewFdot + fdotHzPerS),
              view,
              table.subarray(i * rows),
            );
          }
          yield { kind: "direct", weights, columns, starts: table.subarray(0, count * rows), rows: own, firstIndex };
          firstIndex += count * columns;
        }
      }
    }
  };
}

function foldPlans(
  bank: Bank,
  map: SumMap,
  { at, weightsAt }: SkyRows,
  tracks: Tracks,
  { phases, sectors, stretches }: Strategy & { kind: "fold" },
): Plans {
  const [rows, columns] = [map.rowSigmas.length, bank.frequenciesHz.length];
  const detectorTimesS = map.motion.gpsSeconds.map((gps) => gps - middleGps(bank.observation));
  const { projection, lowColumns, width } = planProjection(tracks, phases, sectors, columns);
  const folding = planFolding(tracks, detectorTimesS, stretches, phases, width);
  // The fold rounds a sum of half columns down, which takes a quarter of a column off on average.
  const originHalfColumn = 2 * (originColumn(bank, map) - lowColumns - 0.25);
  const [halfStarts, timesS, trackHz] = [new Int32Array(rows), new Float64Array(rows), new Float64Array(rows)];
  return function* (patch) {
    const { weights, shift } = foldScale(map, patchWeights(weightsAt, patch), folding.stretchEnds.length * phases);
    let firstIndex = 0;
    let sight: LineOfSight | undefined;
    for (const sky of patch) {
      sight = lineOfSight(map.motion, sky, sight);
      const own = at(sky);
      addInto(timesS, detectorTimesS, sight.delayS);
      for (const fdotHzPerS of tracks.viewFdots) {
        frequencyTrack(bankTemplate(bank, centralHz(bank), sky, NO_ORBIT, fdotHzPerS), sight, trackHz);
        if (
          !trackColumns(trackHz, 2 * columnsPerHz(bank), originHalfColumn, 2 * (map.stride - width + 1), halfStarts)
        ) {
          throw new RangeError(LEAVES_MAP);
        }
        yield { kind: "fold", weights, columns, halfStarts, timesS, shift, folding, projection, rows: own, firstIndex };
        firstIndex += projection.trackShapes.length * columns;
      }
    }
  };
}

function addInto(sum: Float64Array, a: Float64Array, b: Float64Array): void {
  for (let i = 0; i < sum.length; i++) sum[i] = a[i]! + b[i]!;
}

/**
 * What a slice costs at one sky position, in additions of 16 cells, and the bytes of an engine's tables for it.
 * @internal
 */
export function sliceCost(
  { bank, slices, literal }: Units,
  slice: number,
  rows: number,
): { additions: number; bytes: number } {
  const tracks = tracksOf(bank, slices[slice]!);
  const { cost, bytes } = strategyOf(bank, tracks, rows, literal);
  return { additions: cost * tracks.viewFdots.length, bytes };
}

function plansOf({ bank, literal }: Units, tracks: Tracks, rows: SkyRows): Plans {
  const map = rows.at(bank.patches[0]![0]!);
  const strategy = strategyOf(bank, tracks, map.rowSigmas.length, literal);
  if (strategy.kind === "fold") return foldPlans(bank, map, rows, tracks, strategy);
  return directPlans(bank, map, rows, tracks, literal ? tableViews(bank, map) : exactViews(map));
}

export function plannerOf(units: Units, slice: number, rows: SkyRows): Planner {
  const tracks = tracksOf(units.bank, units.slices[slice]!);
  return { plans: plansOf(units, tracks, rows), templateAt: templateFinder(units.bank, tracks) };
}
