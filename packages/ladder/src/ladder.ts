/** Takes one patch's candidates from the first stage's segments to the last rung's. */
import { meanPosition, type SkyPosition, skyPosition } from "@skyhough/ephemeris";
import { type LoadedCells, TRACK_FIELDS } from "@skyhough/hough";
import { type Blocks, hopOf, networkSignificance } from "@skyhough/network";
import { bySignificance, type ScoredTemplate } from "@skyhough/results";
import type { Template } from "@skyhough/signal";
import type { Bank } from "@skyhough/template-bank";
import { AXIS, freeAxes, leftOutAxes } from "./axes.js";
import { type Climber, harmonicsOf, type Place, placeOf, templateOf, tracksOf } from "./climber.js";
import { cutter, SURE_SIGNIFICANCE } from "./cut.js";
import { type Frame, frameOf } from "./frame.js";
import { gramsOf } from "./metric.js";
import { LEAST_PLACES, type Pass, passesOf, rungHops } from "./passes.js";
import { type Outlook, outlookOf, type Rung, rungOf, runsOf } from "./rung.js";
import { type Stepper, stepperOf } from "./step.js";

/** How many of one patch's candidates climb, and the fewest that reach the top. */
export interface Quota {
  readonly climbing: number;
  readonly surviving: number;
}

export interface Climbed {
  /** Every candidate where it began, with its significance in the first stage's segments, best first. */
  readonly scored: ScoredTemplate[];
  /** Those that reached the last rung, at their peaks, with their exact significance and their `stages`. */
  readonly survivors: ScoredTemplate[];
}

/** Called after each pass with its candidates, before the cut. A merit is the significance that a candidate expects after its step. */
export type PassListener = (
  coherenceS: number,
  candidates: readonly { readonly start: Template; readonly merit: number }[],
) => void;

export type Ladder = (
  patch: readonly SkyPosition[],
  candidates: readonly Template[],
  quota: Quota,
  onPass?: PassListener,
) => Climbed;

/** An outlier keeps a spin-down or an eccentricity that its region lacks only if they add this much to its log-likelihood, as noise does once in 100 times. */
const FREEDOM_COST = 6;
/** In a curved valley, a loud star is still far from its peak after a rung's passes. The best few go on while they gain this share. */
const SETTLING = { gain: 0.003, passes: 8, places: 4 };

/** A rung at a patch. */
interface Landing extends Rung {
  readonly gramAt: ReturnType<typeof gramsOf>;
}

/** Scores places, and gives for each its track, its significance and that one's slopes. They are valid until the next is asked for. */
function scorer(
  frame: Frame,
  kernels: LoadedCells,
  { plan, deviation }: Rung,
  places: readonly Place[],
  harmonics: number,
) {
  const [tracks, fields] = [tracksOf(frame, places, harmonics), TRACK_FIELDS + 2 * harmonics];
  const [totals, slopes] = [kernels.trace({ ...plan, harmonics, tracks }), new Float64Array(fields)];
  return (i: number) => {
    for (let k = 0; k < fields; k++) slopes[k] = (4 * Math.PI * totals[i * (fields + 1) + k]!) / deviation;
    return {
      track: tracks.subarray(i * fields, (i + 1) * fields),
      significance: totals[i * (fields + 1) + fields]! / deviation,
      slopes,
    };
  };
}

function toolsFor(
  frame: Frame,
  landing: Landing,
  pass: Pass,
  firstHop: number,
  places: readonly Place[],
): { harmonics: number; stepper: Stepper } {
  const [growth, binsPerBeta] = [pass.hop / firstHop, frame.carrier / landing.binCells];
  const least = freeAxes(frame, growth > 1).includes(AXIS.ellipse) ? 2 : 0;
  const harmonics = places.reduce((most, place) => Math.max(most, harmonicsOf(place, binsPerBeta)), least);
  return {
    harmonics,
    stepper: stepperOf(frame, { ...pass, harmonics, gramAt: landing.gramAt, freesAll: growth > 1, growth }),
  };
}

/** A function that climbs from any templates of a bank on the segments' metric, up to segments of `lastCoherenceS`. */
export function ladderOf(blocks: Blocks, kernels: LoadedCells, bank: Bank, lastCoherenceS: number): Ladder {
  const [firstHop, lastHop] = [hopOf(blocks, bank.observation.coherenceS), hopOf(blocks, lastCoherenceS)];
  const [frame, passes, hops] = [
    frameOf(blocks, bank, lastHop),
    passesOf(firstHop, lastHop),
    rungHops(firstHop, lastHop),
  ];
  const fixed = hops.map((hop) => ({ runs: runsOf(frame, hop), cut: cutter(frame, blocks.oversampling / (2 * hop)) }));
  const coherenceOf = (rung: number) =>
    hops[rung] === lastHop ? lastCoherenceS : (bank.observation.coherenceS * hops[rung]!) / firstHop;

  const landingOf = (outlook: Outlook, rung: number): Landing => ({
    ...rungOf(frame, outlook, hops[rung]!, fixed[rung]!.runs),
    gramAt: gramsOf(frame, outlook, hops[rung]!),
  });

  function stepped(landing: Landing, pass: Pass, climbers: readonly Climber[]): Climber[] {
    const [places, rung] = [climbers.map(({ place }) => place), hops.indexOf(pass.hop)];
    const { harmonics, stepper } = toolsFor(frame, landing, pass, firstHop, places);
    const scoreOf = scorer(frame, kernels, landing, places, harmonics);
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
  function settled(landing: Landing, pass: Pass, climbers: readonly Climber[]): Climber[] {
    let [best, highest] = [climbers.slice(0, SETTLING.places), undefined as Climber | undefined];
    const isRising = ({ merit, gain }: Climber) => merit > SURE_SIGNIFICANCE && gain > SETTLING.gain * merit;
    for (let extra = 0; extra < SETTLING.passes && isRising(best[0]!); extra++) {
      const next = stepped(landing, pass, best);
      next.forEach((each, i) => {
        const merit = each.merit - each.gain;
        if (merit > (highest?.merit ?? 0))
          highest = { ...each, place: best[i]!.place, merit, gain: 0, move: undefined };
      });
      best = next.sort((a, b) => b.merit - a.merit);
    }
    // A long step may leave the valley, so one that has not been scored does not replace the highest place that has.
    if (highest && (isRising(best[0]!) || best[0]!.merit < highest.merit)) best = [highest, ...best.slice(1)];
    return [...best, ...climbers.slice(SETTLING.places)];
  }

  /** Each place, or else its plainer twin. */
  function plainest(landing: Landing, places: readonly Place[]): readonly Place[] {
    if (leftOutAxes(frame).length === 0 || lastHop === firstHop) return places;
    const { harmonics, stepper } = toolsFor(frame, landing, passes.at(-1)!, firstHop, places);
    const twins = places.map((place) => stepper.plain(place, tracksOf(frame, [place], harmonics)));
    const scoreOf = scorer(frame, kernels, landing, [...places, ...twins], harmonics);
    return places.map((place, i) => {
      const [free, plain] = [scoreOf(i).significance, scoreOf(places.length + i).significance];
      // A loud star raises the variance too.
      return free * (free - plain) > FREEDOM_COST * (1 + free * landing.skewness) ? place : twins[i]!;
    });
  }

  function survivorOf({ start, significances }: Climber, place: Place): ScoredTemplate {
    const template = templateOf(frame, place, start);
    const significance = networkSignificance(blocks, lastCoherenceS, template);
    const below = significances.slice(0, Math.max(1, hops.length - 1));
    const stages = below.map((each, rung) => ({ coherenceS: coherenceOf(rung), significance: each }));
    return {
      ...template,
      significance,
      coherenceS: lastCoherenceS,
      stages: [...stages, { coherenceS: lastCoherenceS, significance }],
    };
  }

  return (patch, candidates, { climbing, surviving }, onPass) => {
    if (candidates.length === 0) return { scored: [], survivors: [] };
    const outlook = outlookOf(frame, meanPosition(patch));
    const landings = hops.map((_, rung) => landingOf(outlook, rung));
    let climbers: Climber[] = candidates.map((start) => ({
      start,
      place: placeOf(frame, start),
      merit: 0,
      gain: 0,
      significances: [],
    }));
    let scored: ScoredTemplate[] | undefined;
    passes.forEach((pass, i) => {
      const rung = hops.indexOf(pass.hop);
      climbers = stepped(landings[rung]!, pass, climbers);
      scored ??= climbers.map(({ start, significances }) => ({
        ...start,
        significance: significances[0]!,
        coherenceS: coherenceOf(0),
      }));
      onPass?.(coherenceOf(rung), climbers);
      const next = passes[i + 1];
      const places = next ? Math.max(LEAST_PLACES, Math.ceil(next.share * climbing)) : 1;
      climbers = fixed[rung]!.cut(climbers, Math.max(places, surviving));
      if (next?.hop !== pass.hop) climbers = settled(landings[rung]!, pass, climbers);
    });
    let top = landings.at(-1)!;
    if (climbers[0]!.merit > SURE_SIGNIFICANCE) {
      // The patch's antenna patterns would leave a star beside its peak.
      top = landingOf(outlookOf(frame, skyPosition(climbers[0]!.place.direction)), hops.length - 1);
      climbers = settled(top, passes.at(-1)!, [{ ...climbers[0]!, gain: Infinity }, ...climbers.slice(1)]);
    }
    const places = plainest(
      top,
      climbers.map(({ place }) => place),
    );
    return {
      scored: scored!.sort(bySignificance),
      survivors: climbers.map((climber, i) => survivorOf(climber, places[i]!)),
    };
  };
}
