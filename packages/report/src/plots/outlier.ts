/** Plots of one outlier. */
import type { FollowUp, OutlierDiagnostics, ScoredTemplate } from "@skyhough/results";
import { type Region, wrapTurns } from "@skyhough/template-bank";
import { extentOf, FREQUENCY_AXIS, finiteOf, paddedExtentOf, SIGNIFICANCE_AXIS } from "./axes.js";
import { colourScatter, type HeatMap, heatMap, linePlot } from "./general.js";
import { GREY, INK } from "./marks.js";
import type { Axis, PlotOptions, Series } from "./types.js";

const DAY_S = 86400;
const TURN_RAD = 2 * Math.PI;
const MAX_POINTS = 250;
/** Templates that share one of this many parts of each axis would hide one another. */
const PARTS = 40;

interface Projection extends PlotOptions {
  readonly x: Axis;
  readonly y: Axis;
  place(template: ScoredTemplate): [x: number, y: number];
}

/** The best template at each place in a plane, and a ring around the outlier. The axes' ranges grow to hold them all. */
function projected(
  outlier: ScoredTemplate,
  templates: readonly ScoredTemplate[],
  { place, ...plot }: Projection,
): string {
  const [own, ...others] = [outlier, ...templates].map((template) => {
    const [x, y] = place(template);
    // The colours are the toplist's, which a ladder takes from its first stage.
    return { x, y, value: (template.stages?.[0] ?? template).significance };
  });
  const all = [own!, ...others].sort((a, b) => a.value - b.value);
  const axis = (name: "x" | "y"): HeatMap["x"] => ({
    ...plot[name],
    range: paddedExtentOf([...(plot[name].range ?? []), ...all.map((point) => point[name])]),
  });
  const [x, y] = [axis("x"), axis("y")];
  const part = (value: number, { range: [low, high] }: typeof x) => Math.round((PARTS * (value - low)) / (high - low));
  const best = new Map(all.map((point) => [PARTS * part(point.x, x) + part(point.y, y), point]));
  const points = [...best.values()].sort((a, b) => b.value - a.value).slice(0, MAX_POINTS);
  const ring: Series = { label: "Outlier", style: "rings", colour: 1, x: [own!.x], y: [own!.y] };
  return colourScatter({ ...plot, x, y, points, colour: SIGNIFICANCE_AXIS, series: [ring] });
}

export interface NeighbourhoodOptions extends PlotOptions {
  /** What was searched, which the axes then cover. By default they cover the whole sky, and the templates' orbits. */
  readonly region?: Pick<Region, "sky" | "orbit">;
}

/** The best significance at each sky position among some templates, such as the toplist near an outlier's frequency. */
export function skyPlot(
  outlier: ScoredTemplate,
  templates: readonly ScoredTemplate[],
  { region, ...options }: NeighbourhoodOptions = {},
): string {
  const { raRad, decRad, radiusRad } = region?.sky ?? { raRad: Math.PI, decRad: 0, radiusRad: Math.PI };
  const halfWidthRad =
    Math.abs(decRad) + radiusRad < Math.PI / 2 ? Math.asin(Math.sin(radiusRad) / Math.cos(decRad)) : Math.PI;
  return projected(outlier, templates, {
    ...options,
    x: { label: "Right ascension (rad)", range: [raRad - halfWidthRad, raRad + halfWidthRad] },
    y: {
      label: "Declination (rad)",
      range: [Math.max(-Math.PI / 2, decRad - radiusRad), Math.min(Math.PI / 2, decRad + radiusRad)],
    },
    // A disc may lie across right ascension 0.
    place: (each) => [raRad + TURN_RAD * wrapTurns((each.raRad - raRad) / TURN_RAD), each.decRad],
  });
}

/** The same for the period against a_p; for an isolated star, for the spin-down against frequency. */
export function orbitPlot(
  outlier: ScoredTemplate,
  templates: readonly ScoredTemplate[],
  { region, ...options }: NeighbourhoodOptions = {},
): string {
  if (outlier.asiniS === 0)
    return projected(outlier, templates, {
      ...options,
      x: FREQUENCY_AXIS,
      y: { label: "Spin-down (Hz/s)" },
      place: ({ frequencyHz, fdotHzPerS = 0 }) => [frequencyHz, fdotHzPerS],
    });
  return projected(
    outlier,
    templates.filter(({ asiniS }) => asiniS > 0),
    {
      ...options,
      x: { label: "Projected semi-major axis aₚ (light-seconds)", range: region?.orbit?.asiniS },
      y: { label: "Orbital period (s)", range: region?.orbit?.periodS },
      place: ({ asiniS, periodS }) => [asiniS, periodS],
    },
  );
}

/** The power around an outlier, folded at its orbit, with its track drawn on it. */
export function foldPlot({ fold, buildUp, coherenceS }: OutlierDiagnostics, options: PlotOptions = {}): string {
  const [binMhz, steps] = [1000 / coherenceS, fold.trackBins.length - 1];
  const reachMhz = (fold.significance[0]!.length / 2) * binMhz;
  const end = fold.against === "phase" ? 1 : (buildUp.gps.at(-1)! - buildUp.gps[0]!) / DAY_S;
  const track = { x: fold.trackBins.map((_, i) => (end * i) / steps), y: fold.trackBins.map((bins) => bins * binMhz) };
  return heatMap({
    ...options,
    x: {
      label: fold.against === "phase" ? "Orbital phase from the ascending node (turns)" : "Time from the start (days)",
      range: [0, end],
    },
    y: {
      label: `Offset from the ${fold.straightened ? "track" : "star's frequency"} (mHz)`,
      range: [-reachMhz, reachMhz],
    },
    // Noise alone does not fill the scale, so that it does not look like a signal.
    colour: { ...SIGNIFICANCE_AXIS, range: [-1, Math.max(4, extentOf(finiteOf(fold.significance))[1])] },
    values: fold.significance,
    series: [{ label: "Track", style: "dashed", colour: 1, ...track }],
  });
}

/** How an outlier's significance builds up with time: in all the data, in each detector, and for a steady signal. */
export function buildUpPlot({ buildUp }: Pick<OutlierDiagnostics, "buildUp">, options: PlotOptions = {}): string {
  const x = buildUp.gps.map((gps) => (gps - buildUp.gps[0]!) / DAY_S);
  const detectors = Object.entries(buildUp.byDetector).map(([label, y], colour): Series => ({ label, colour, x, y }));
  return linePlot({
    ...options,
    x: { label: `Days from GPS ${buildUp.gps[0]}` },
    y: SIGNIFICANCE_AXIS,
    series: [
      ...detectors,
      ...(detectors.length > 1 ? [{ label: "All", colour: INK, x, y: buildUp.total }] : []),
      { label: "A steady signal", style: "dashed", colour: GREY, x, y: buildUp.steady },
    ],
  });
}

/** What a follow-up found at each length of segment, beside what a signal and what noise would give. */
export function ladderPlot({ ladder }: Pick<FollowUp, "ladder">, options: PlotOptions = {}): string {
  const x = ladder.map(({ coherenceS }) => coherenceS / DAY_S);
  return linePlot({
    ...options,
    x: { label: "Length of a segment (days)", log: true, ticks: x.map((days) => Number(days.toPrecision(2))) },
    y: { label: "Squared signal-to-noise ratio ρ²" },
    guides: [{ y: 0 }],
    series: [
      { label: "Found", style: "joined", x, y: ladder.map(({ snrSquared }) => snrSquared) },
      { label: "A signal", style: "dashed", x, y: ladder.map(({ signalSnrSquared }) => signalSnrSquared) },
      { label: "Loudest noise", colour: GREY, x, y: ladder.map(({ noiseSnrSquared }) => noiseSnrSquared) },
    ],
  });
}
