/** Takes one unit's candidates from the first stage's segments to the last rung's. */
import { skyPosition } from "@skyhough/ephemeris";
import { TRACK_FIELDS, type TracePlan } from "@skyhough/hough";
import { bySignificance, type ScoredTemplate } from "@skyhough/results";
import type { Template } from "@skyhough/signal";
import { leftOutAxes } from "./axes.js";
import type { Ascent } from "./batch.js";
import { type Climber, harmonicsOf, type Place, placeOf, templateOf, tracksOf } from "./climber.js";
import { type Course, type CoursePass, type Landing, landingOf, type Site } from "./course.js";
import { cut, SURE_SIGNIFICANCE } from "./cut.js";
import { outlookOf } from "./rung.js";
import { stepperOf } from "./step.js";

/** Work that yields the plans that it needs traced, and is sent their totals. So many can wait for one device at once. */
export type Tracing<Result> = Generator<TracePlan, Result, Float32Array>;

/** Called after each pass with its candidates, before the cut. A merit is the significance that a candidate expects after its step. */
export type PassListener = (
  coherenceS: number,
  candidates: readonly { readonly start: Template; readonly merit: number }[],
) => void;

/** One unit's candidates. */
export interface Party extends Omit<Ascent, "indices"> {
  readonly site: Site;
  readonly count: number;
  startAt(candidate: number): Template;
  /** How many go on after each pass. */
  readonly places: readonly number[];
  /** How many of the best to give as they began. */
  readonly listed: number;
  readonly onPass?: PassListener;
}

/** A candidate at its peak on the last rung, which has yet to be scored exactly. */
export interface Top {
  readonly template: Template;
  readonly significances: readonly number[];
}

export interface Summit {
  /** Where they began, with their significance in the first stage's segments, best first. */
  readonly listed: ScoredTemplate[];
  readonly tops: readonly Top[];
}

/** An outlier keeps a spin-down or an eccentricity that its region lacks only if they add this much to its log-likelihood, as noise does once in 100 times. */
const FREEDOM_COST = 6;
/** In a curved valley, a loud star is still far from its peak after a rung's passes. The best few go on while they gain this share. */
const SETTLING = { gain: 0.003, passes: 8, places: 4 };

/** Scores places, and gives for each its track, its significance and that one's slopes. They are valid until the next is asked for. */
function* scorer({ frame }: Course, { plan, deviation }: Landing, places: readonly Place[], harmonics: number) {
  const [tracks, fields] = [tracksOf(frame, places, harmonics), TRACK_FIELDS + 2 * harmonics];
  const totals: Float32Array = yield { ...plan, harmonics, tracks };
  const slopes = new Float64Array(fields);
  return (i: number) => {
    for (let k = 0; k < fields; k++) slopes[k] = (4 * Math.PI * totals[i * (fields + 1) + k]!) / deviation;
    return {
      track: tracks.subarray(i * fields, (i + 1) * fields),
      significance: totals[i * (fields + 1) + fields]! / deviation,
      slopes,
    };
  };
}

function toolsFor({ frame }: Course, { gramAt }: Landing, pass: CoursePass, places: readonly Place[]) {
  const harmonics = places.reduce(
    (most, place) => Math.max(most, harmonicsOf(place, pass.binsPerBeta)),
    pass.leastHarmonics,
  );
  return { harmonics, stepper: stepperOf(frame, { ...pass, harmonics, gramAt }) };
}

function* stepped(
  course: Course,
  landing: Landing,
  pass: CoursePass,
  climbers: readonly Climber[],
): Tracing<Climber[]> {
  const [places, { rung }] = [climbers.map(({ place }) => place), pass];
  const { harmonics, stepper } = toolsFor(course, landing, pass, places);
  const scoreOf = yield* scorer(course, landing, places, harmonics);
  return climbers.map(({ start, place, significances, move }, i) => {
    const { track, significance, slopes } = scoreOf(i);
    const next = stepper.up(place, track, significance, slopes, significances.length > rung ? move : undefined);
    // The first stage's significance stays that of the lattice's template.
    const own =
      rung === 0 && significances.length > 0 ? significances : [...significances.slice(0, rung), significance];
    return {
      start,
      place: next.place,
      merit: significance + next.gain,
      gain: next.gain,
      significances: own,
      move: next.move,
    };
  });
}

/** @param climbers Best first. */
function* settled(
  course: Course,
  landing: Landing,
  pass: CoursePass,
  climbers: readonly Climber[],
): Tracing<Climber[]> {
  let [best, highest] = [climbers.slice(0, SETTLING.places), undefined as Climber | undefined];
  const isRising = ({ merit, gain }: Climber) => merit > SURE_SIGNIFICANCE && gain > SETTLING.gain * merit;
  for (let extra = 0; extra < SETTLING.passes && isRising(best[0]!); extra++) {
    const next = yield* stepped(course, landing, pass, best);
    next.forEach((each, i) => {
      const merit = each.merit - each.gain;
      if (merit > (highest?.merit ?? 0)) highest = { ...each, place: best[i]!.place, merit, gain: 0, move: undefined };
    });
    best = next.sort((a, b) => b.merit - a.merit);
  }
  // A long step may leave the valley, so one that has not been scored does not replace the highest place that has.
  if (highest && (isRising(best[0]!) || best[0]!.merit < highest.merit)) best = [highest, ...best.slice(1)];
  return [...best, ...climbers.slice(SETTLING.places)];
}

/** Each place, or else its plainer twin. */
function* plainest(course: Course, landing: Landing, places: readonly Place[]): Tracing<readonly Place[]> {
  const { frame, rungs, passes } = course;
  if (leftOutAxes(frame).length === 0 || rungs.length === 1) return places;
  const { harmonics, stepper } = toolsFor(course, landing, passes.at(-1)!, places);
  const twins = places.map((place) => stepper.plain(place, tracksOf(frame, [place], harmonics)));
  const scoreOf = yield* scorer(course, landing, [...places, ...twins], harmonics);
  return places.map((place, i) => {
    const [free, plain] = [scoreOf(i).significance, scoreOf(places.length + i).significance];
    // A loud star raises the variance too.
    return free * (free - plain) > FREEDOM_COST * (1 + free * landing.skewness) ? place : twins[i]!;
  });
}

function listedOf({ rungs }: Course, { startAt, listed }: Party, significances: Float64Array): ScoredTemplate[] {
  const least = significances.toSorted().at(-listed) ?? -Infinity;
  const best: ScoredTemplate[] = [];
  // A spread takes several times as long, and a GPU's host does little else.
  for (let i = 0; i < significances.length; i++)
    if (significances[i]! >= least)
      best.push(Object.assign({}, startAt(i), { significance: significances[i]!, coherenceS: rungs[0]!.coherenceS }));
  return best.sort(bySignificance).slice(0, listed);
}

/** Goes on from wherever an engine has left a party. */
export function* climb(course: Course, party: Party): Tracing<Summit> {
  const [{ frame, passes, rungs }, { site, count, startAt, places, onPass }] = [course, party];
  if (count === 0) return { listed: [], tops: [] };
  const begin = (_: unknown, start: number): Climber => {
    return { start, place: placeOf(frame, startAt(start)), merit: 0, gain: 0, significances: [] };
  };
  let { climbers = Array.from({ length: count }, begin), significances } = party;
  for (let i = Math.max(0, party.passes - 1); i < passes.length; i++) {
    const pass = passes[i]!;
    const [landing, { coherenceS, sketching }] = [site.landings[pass.rung]!, rungs[pass.rung]!];
    if (i >= party.passes) climbers = yield* stepped(course, landing, pass, climbers);
    significances ??= Float64Array.from(climbers, (climber) => climber.significances[0]!);
    onPass?.(
      coherenceS,
      climbers.map(({ start, merit }) => ({ start: startAt(start), merit })),
    );
    climbers = cut(frame, sketching, climbers, places[i]!);
    if (passes[i + 1]?.rung !== pass.rung) climbers = yield* settled(course, landing, pass, climbers);
  }
  let top = site.landings.at(-1)!;
  if (climbers[0]!.merit > SURE_SIGNIFICANCE) {
    // The patch's antenna patterns would leave a star beside its peak.
    top = landingOf(course, outlookOf(frame, skyPosition(climbers[0]!.place.direction)), rungs.at(-1)!);
    climbers = yield* settled(course, top, passes.at(-1)!, [{ ...climbers[0]!, gain: Infinity }, ...climbers.slice(1)]);
  }
  const peaks = yield* plainest(
    course,
    top,
    climbers.map(({ place }) => place),
  );
  return {
    listed: listedOf(course, party, significances!),
    tops: climbers.map((climber, i) => ({
      template: templateOf(frame, peaks[i]!, startAt(climber.start)),
      significances: climber.significances,
    })),
  };
}

/** @param significance The exact one. */
export function survivorOf({ rungs, lastCoherenceS }: Course, top: Top, significance: number): ScoredTemplate {
  const below = top.significances.slice(0, Math.max(1, rungs.length - 1));
  const stages = below.map((each, rung) => ({ coherenceS: rungs[rung]!.coherenceS, significance: each }));
  return {
    ...top.template,
    significance,
    coherenceS: lastCoherenceS,
    stages: [...stages, { coherenceS: lastCoherenceS, significance }],
  };
}
