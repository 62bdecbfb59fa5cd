/** What post-processing needs of a band's data. */

import { lineOfSight } from "@skyhough/ephemeris";
import type { Units } from "@skyhough/hough";
import { freeCount, freedCount } from "@skyhough/ladder";
import type { Method } from "@skyhough/method";
import { type ExactStatistic, lastStatistic, TRACK_COHERENCE_S } from "@skyhough/method";
import { type LineExtent, motionAt, spreadPlaces } from "@skyhough/peakmap";
import {
  dimensionsOf,
  type Evidence,
  type Finding,
  lawOfSample,
  noiseLevel,
  type TrackMetric,
} from "@skyhough/postprocess";
import type { NoiseLaw, Trials } from "@skyhough/results";
import type { BinRange } from "@skyhough/sft";
import { frequencyTrack, type Template } from "@skyhough/signal";
import { type Bank, bankOrbits, bankTemplate } from "@skyhough/template-bank";
import { templatesToRun } from "./lattice.js";
import type { Setup } from "./setup.js";

/** A band over all SFTs, and the lines that show in it. */
export interface BandView {
  readonly method: Method;
  /** The data of each statistic that a further sweep uses. That of the results is among them. */
  readonly prepared: ReadonlyMap<ExactStatistic, unknown>;
  readonly bins: BinRange;
  readonly lines: readonly LineExtent[];
}

export interface BandEvidence extends Evidence {
  /** A template's track at the times of the terms, in bins. */
  trackOf(template: Template): Float64Array;
}

/** A distance between tracks is then good to about a tenth. */
const COMPARED_TIMES = 48;

export function trackMetric({ rows, observation, settings, segmented }: Setup): TrackMetric {
  return {
    motion: motionAt(rows.motion, spreadPlaces(COMPARED_TIMES, rows.series.length)),
    coherenceS: segmented ? TRACK_COHERENCE_S : observation.coherenceS,
    radiusBins: settings.trackRadius,
  };
}

/** The statistic of the results, with its data. */
export function judgeOf({ method, prepared }: BandView): { statistic: ExactStatistic; data: unknown } {
  const statistic = lastStatistic(method.first);
  return { statistic, data: prepared.get(statistic) };
}

/** Templates from all over a bank's frequencies and sky. */
function sampleOf(bank: Bank, count: number): Template[] {
  const spread = <T>(list: ArrayLike<T>, i: number): T => list[Math.floor(((i + 0.5) * list.length) / count)]!;
  const [orbit] = bankOrbits(bank);
  return Array.from({ length: count }, (_, i) => {
    const [frequencyHz, sky] = [spread(bank.frequenciesHz, i), spread(spread(bank.patches, i), i)];
    return bankTemplate(bank, frequencyHz, sky, orbit!, spread(bank.fdotsHzPerS, i));
  });
}

/**
 * The trials of a band's search, without the shape of their noise.
 * @internal
 */
export function countedTrials({ segmented }: Setup, units: Units): Omit<Trials, keyof NoiseLaw> {
  const [{ bank, refined }, templates] = [units, templatesToRun(units)];
  const trials = { templates, dimensions: dimensionsOf(bank), refined: refined > 0 };
  if (!segmented) return trials;
  const [{ coherenceS, lastCoherenceS }, { climbing, templates: all }] = [
    segmented.segmentsOf(bank.band),
    units.ladder!,
  ];
  const ladder = {
    coherenceS,
    lastCoherenceS,
    climbed: Math.round(climbing * templates),
    freed: freedCount(bank),
    share: templates / all,
  };
  return { ...trials, dimensions: freeCount(bank), ladder };
}

/** With that shape, from a statistic's data for each dataset. They do not depend on what the search finds. */
export function trialsOf(setup: Setup, units: Units, statistic: ExactStatistic, datasets: readonly unknown[]): Trials {
  const shapes = datasets.flatMap((data) => statistic.noiseShapes(data, (count) => sampleOf(units.bank, count)));
  const { ladder, ...counted } = countedTrials(setup, units);
  return { ...counted, ...lawOfSample(shapes), ...(ladder && { ladder }) };
}

function tracer(view: BandView): BandEvidence["trackOf"] {
  const { statistic, data } = judgeOf(view);
  const { motion, coherenceS } = statistic.metric(data);
  return (template) => frequencyTrack(template, lineOfSight(motion, template)).map((hz) => hz * coherenceS);
}

export function evidenceOf(view: BandView, { settings, observation }: Setup, trials: Trials): BandEvidence {
  const [{ statistic, data }, trackOf] = [judgeOf(view), tracer(view)];
  const [terms, { motion, coherenceS }] = [statistic.terms(data, view.lines), statistic.metric(data)];
  // From the SFTs' bins to those of the statistic's tracks.
  const scaled = <Bins extends BinRange>(bins: Bins): Bins => {
    const [first, end] = [bins.first, bins.end].map((bin) => ((bin - 0.5) * coherenceS) / observation.coherenceS + 0.5);
    return coherenceS === observation.coherenceS ? bins : { ...bins, first, end };
  };
  const bins = scaled(view.bins);
  return {
    series: terms.series,
    gpsSeconds: motion.gpsSeconds,
    lines: view.lines.map(scaled),
    injections: settings.hardwareInjections
      .map(trackOf)
      .filter((track) => track.some((bin) => bin >= bins.first && bin < bins.end)),
    noiseLevel: noiseLevel(trials),
    vetoTests: view.method.vetoes,
    trackOf,
    termsOf: (template) => ({ ...terms.of(template), template }),
  };
}

/** The band with the cause of a finding masked. */
export function viewWithout(view: BandView, { cause, members }: Finding, { settings }: Setup): BandView {
  const [found, trackOf] = [members[0]!, tracer(view)];
  const isCause = (template: Template) => trackOf(template).every((bin, row) => bin === cause?.[row]);
  const masked =
    cause === "lines" ? { lines: view.lines } : { signal: settings.hardwareInjections.find(isCause) ?? found, found };
  return {
    ...view,
    prepared: new Map(Array.from(view.prepared, ([statistic, data]) => [statistic, statistic.without(data, masked)])),
    lines: cause === "lines" ? [] : view.lines,
  };
}
