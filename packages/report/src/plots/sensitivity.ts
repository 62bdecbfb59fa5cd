import {
  type CampaignSummary,
  type EfficiencyCurve,
  type LimitRow,
  limitMethod,
  limitRows,
  type Study,
  type UpperLimit,
} from "@skyhough/results";
import { extentOf, FREQUENCY_AXIS, spanningAxis } from "./axes.js";
import { linePlot, scatterPlot } from "./general.js";
import { GREY } from "./marks.js";
import type { Axis, PlotOptions, Series } from "./types.js";

export interface LabelledCurve {
  readonly label: string;
  readonly curve: EfficiencyCurve;
}

const DEPTH_AXIS: Axis = { label: "Depth √Sₙ/h₀ (1/√Hz)" };
/** More limits than this are drawn as a line in a band. */
const MAX_POINTS = 300;
const DISTANCES_KPC = [0.01, 0.1, 1];

/** Efficiency against depth, with 68% error bars and the fitted curves: a study's two criteria, or any curves. */
export function efficiencyPlot(source: Study | readonly LabelledCurve[], options: PlotOptions = {}): string {
  const curves =
    "paper" in source
      ? [
          { label: "The paper's criterion", curve: source.paper },
          { label: "Strict", curve: source.strict },
        ]
      : source;
  const series = curves.flatMap(({ label, curve: { points, fit } }, colour): Series[] => [
    { colour, x: fit?.curve.map(({ depth }) => depth) ?? [], y: fit?.curve.map(({ efficiency }) => efficiency) ?? [] },
    {
      colour,
      label: fit ? `${label}: ${fit.depth.toFixed(1)}` : label,
      style: "points",
      x: points.map(({ depth }) => depth),
      y: points.map(({ efficiency }) => efficiency),
      low: points.map(({ interval }) => interval[0]),
      high: points.map(({ interval }) => interval[1]),
    },
  ]);
  const y: Axis = { label: "Efficiency (share detected)", range: [-0.03, 1.03] };
  return linePlot({ ...options, x: DEPTH_AXIS, y, series, guides: [{ y: 0.95, label: "95%" }] });
}

const PARAMETER_NAMES: Readonly<Record<string, string>> = {
  frequencyHz: "Frequency",
  skyRad: "Sky position",
  asiniS: "aₚ",
  periodS: "Period",
  tascS: "Ascending node",
  fdotHzPerS: "Spin-down",
};

/** The mean absolute error of each parameter against depth, in the paper's grid steps. */
export function parameterErrorPlot({ errors }: Pick<Study, "errors">, options: PlotOptions = {}): string {
  const series = [...new Set(errors.map(({ parameter }) => parameter))].map((name): Series => {
    const [label, own] = [PARAMETER_NAMES[name] ?? name, errors.filter(({ parameter }) => parameter === name)];
    return { label, style: "joined", x: own.map(({ depth }) => depth), y: own.map(({ inBins }) => inBins) };
  });
  return linePlot({ ...options, x: DEPTH_AXIS, y: { label: "Mean absolute error (grid steps)" }, series });
}

/** A campaign's folder may hold limits of its own, and others that `upper-limits` set. */
export const limitLabel = ({ region, setBy }: LimitRow): string | undefined =>
  region !== undefined && setBy === "upper-limits" ? `${region}, by upper-limits` : region;

const centreHz = ({ lowHz, highHz }: LimitRow): number => (lowHz + highHz) / 2;

const frequencyAxisOf = (rows: readonly LimitRow[]): Axis => ({
  ...FREQUENCY_AXIS,
  range: extentOf(rows.flatMap(({ lowHz, highHz }) => [lowHz, highHz])),
});

const METHOD_NAMES = { injections: "From injections", carried: "Carried over" };

/** One series for each way of setting a limit, in each region. A band without such a limit is a gap in it. */
function limitSeries(rows: readonly LimitRow[]): Series[] {
  const regions = [...new Set(rows.map(limitLabel))];
  return regions.flatMap((region) => {
    const own = rows.filter((row) => limitLabel(row) === region);
    return Object.entries(METHOD_NAMES).flatMap(([method, name]): Series | [] => {
      const limits = own.map(({ upperLimit }) =>
        upperLimit && limitMethod(upperLimit) === method ? upperLimit : null,
      );
      const count = limits.filter(Boolean).length;
      if (count === 0) return [];
      return {
        label: regions.length > 1 ? `${name} (${region})` : name,
        style: count > MAX_POINTS ? "line" : "points",
        x: own.map(centreHz),
        y: limits.map((limit) => limit?.h0 ?? null),
        low: limits.map((limit) => limit?.h0Interval[0] ?? null),
        high: limits.map((limit) => limit?.h0Interval[1] ?? null),
      };
    });
  });
}

/** h₀ at 95% against frequency, with its 95% interval and the bands that are left out: of a campaign, or of one search. */
export function upperLimitPlot(source: CampaignSummary | readonly UpperLimit[], options: PlotOptions = {}): string {
  return limitRowsPlot("bands" in source ? limitRows(source) : limitRows(undefined, source), options);
}

/** @internal */
export function limitRowsPlot(rows: readonly LimitRow[], options: PlotOptions = {}): string {
  const series = limitSeries(rows);
  const leftOutHz = [...new Set(rows.filter(({ upperLimit }) => !upperLimit).map(centreHz))];
  if (leftOutHz.length > 0) series.push({ label: "No limit", style: "ticks", colour: GREY, x: leftOutHz, y: [] });
  const y = spanningAxis(
    "h₀ at 95% (strain)",
    rows.map(({ upperLimit }) => upperLimit?.h0 ?? null),
  );
  return scatterPlot({ ...options, x: frequencyAxisOf(rows), y, series });
}

/**
 * The ellipticity that the limits allow a star at some distances, for a moment of inertia of 10³⁸ kg m².
 * @internal
 */
export function ellipticityRowsPlot(rows: readonly LimitRow[], options: PlotOptions = {}): string {
  const series = DISTANCES_KPC.map(
    (kpc): Series => ({
      label: `${kpc} kpc`,
      style: "points",
      x: rows.map(centreHz),
      y: rows.map(({ upperLimit }) => (upperLimit?.ellipticityAt1Kpc ? kpc * upperLimit.ellipticityAt1Kpc : null)),
    }),
  );
  return scatterPlot({ ...options, x: frequencyAxisOf(rows), y: { label: "Ellipticity at 95%", log: true }, series });
}
