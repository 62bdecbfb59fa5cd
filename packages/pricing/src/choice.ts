/** The segments, the grid and the candidates that reach deepest for a cost. */
import type { Units } from "@skyhough/hough";
import { climbingCost, effortCost, roundLengthsS, type Settings, type SettingsInput } from "@skyhough/method";
import { bandUnits, bankOf, type Setup, withSettings } from "@skyhough/pipeline";
import { depthPredictor } from "@skyhough/prediction";
import { type Bank, pixelFactorFor } from "@skyhough/template-bank";
import { bandCost } from "./costs.js";

/** Settings of the network statistic. */
export interface LadderChoice {
  readonly coherenceS: number;
  readonly mismatch: number;
  readonly pixelFactor: number;
  readonly candidates: number;
}

type Lattice = Omit<LadderChoice, "candidates">;

/** A lattice in one band, with its cost for the fewest candidates, and the most that can climb. */
interface Option {
  readonly lattice: Lattice;
  readonly bank: Bank;
  readonly least: Units;
  readonly leastCost: number;
  readonly perCandidate: number;
  readonly mostCandidates: number;
}

/** A lattice, and the most candidates that are worth their climb. */
interface Rating {
  readonly lattice: Lattice;
  readonly mostCandidates: number;
  readonly depth: number;
}

/** Of a step along each axis. Each is about twice as dear as the next. */
const MISMATCHES = [0.35, 0.5, 0.7, 0.9, 1.15, 1.5, 1.9, 2.4, 3];
/** The best of those is then moved by these factors, in turn. */
const REFINEMENTS = [1.13, 1.13, 1.06];
/** Candidates of noise raise the threshold. Where that decides the depth, fewer do better, and are tried by this factor. */
const FEWER = 4;
/** A lattice is not listed if a rough count puts it this far from the cost, either way. */
const ROUGHLY = { over: 4, under: 40 };
/** Bands within this factor in frequency share a lattice, and so do efforts within the second. */
const SHARED = { frequency: 1.08, effort: 1.05 };

/** @internal */
export function ladderSettings({ mismatch, ...rest }: Partial<LadderChoice>): Partial<Settings> {
  return { ...(mismatch && { mismatchAsini: mismatch, mismatchOmega: mismatch, mismatchTasc: mismatch }), ...rest };
}

const candidatesIn = ({ ladder }: Units): number => Math.round(ladder!.climbing * ladder!.templates);

/** The next power of a ratio, downwards or upwards. */
const snapped = (value: number, ratio: number, round: (x: number) => number): number =>
  ratio ** round(Math.log(value) / Math.log(ratio));

/** What the user gave stays. */
const latticeOf = (coherenceS: number, mismatch: number, pixelFactor: number, given: SettingsInput): Lattice => ({
  coherenceS,
  mismatch: given.mismatch ?? +Math.min(mismatch, MISMATCHES.at(-1)!).toFixed(2),
  pixelFactor: given.pixelFactor ?? +pixelFactor.toFixed(2),
});

/** The sky's steps are as long in the metric as the orbit's. */
function latticesFor({ region, segmented }: Setup, band: number, given: SettingsInput): Lattice[] {
  const lengthsS = given.coherenceS ? [given.coherenceS] : roundLengthsS(region, band, segmented!.data.spanS);
  return lengthsS.flatMap((coherenceS) =>
    MISMATCHES.map((mismatch) => latticeOf(coherenceS, mismatch, pixelFactorFor(given.mismatch ?? mismatch), given)),
  );
}

/** Finer and coarser ones, and those that trade the sky's steps against the orbit's. */
function neighboursOf({ coherenceS, mismatch, pixelFactor }: Lattice, factor: number, given: SettingsInput): Lattice[] {
  const factors = [factor, 1 / factor];
  return factors.flatMap((orbit) =>
    factors.map((sky) => latticeOf(coherenceS, mismatch * orbit, pixelFactor * Math.sqrt(sky), given)),
  );
}

function optionOf(setup: Setup, band: number, lattice: Lattice): Option {
  const at = (effort: number) => withSettings(setup, { ...ladderSettings(lattice), effort });
  const [cheapest, bank] = [at(Number.MIN_VALUE), bankOf(at(1), band)];
  const [least, segments] = [bandUnits(cheapest, band, bank), cheapest.segmented!.segmentsOf(band)];
  return {
    lattice,
    bank,
    least,
    leastCost: bandCost(cheapest, least),
    perCandidate: climbingCost(segments.blockS, setup.segmented!.data.observedS),
    mostCandidates: candidatesIn(bandUnits(at(Infinity), band, bank)),
  };
}

/** As many candidates climb as the rest of the cost pays for. A shortlist is scored in any case. */
function choiceOf(
  { lattice, least, leastCost, perCandidate, mostCandidates }: Option,
  cost: number,
  most = Infinity,
): LadderChoice {
  const more = cost > leastCost ? least.share * least.ladder!.templates + (cost - leastCost) / perCandidate : 0;
  return { ...lattice, candidates: Math.max(candidatesIn(least), Math.floor(Math.min(mostCandidates, most, more))) };
}

/**
 * A function that gives a band's best choice for an effort, by the predicted depth; or its cheapest, if none is so cheap. Its bank comes with it.
 * @param given The settings as the user gave them.
 */
export function ladderChooser(
  setup: Setup,
  given: SettingsInput,
): (band: number, effort: number) => [LadderChoice, Bank] {
  const [predict, perEffort] = [depthPredictor(setup), effortCost(setup.segmented!.data.observedS)];
  const [options, chosen] = [new Map<string, Option>(), new Map<string, Rating>()];
  const optionAt = (band: number, lattice: Lattice): Option => {
    const key = JSON.stringify([band, lattice]);
    if (!options.has(key)) options.set(key, optionOf(setup, band, lattice));
    return options.get(key)!;
  };
  const ratingOf = (band: number, option: Option, cost: number): Rating => {
    const withMost = (mostCandidates: number): Rating => {
      const own = withSettings(setup, ladderSettings(choiceOf(option, cost, mostCandidates)));
      const depth = predict ? predict(band, own, bandUnits(own, band, option.bank)) : option.leastCost;
      return { lattice: option.lattice, mostCandidates, depth };
    };
    let best = withMost(Infinity);
    for (let most = choiceOf(option, cost).candidates; most > candidatesIn(option.least); ) {
      most /= FEWER;
      const next = withMost(most);
      if (next.depth <= best.depth) break;
      best = next;
    }
    return best;
  };
  const bestRating = (band: number, cost: number): Rating => {
    const rough = latticesFor(setup, band, given)
      .map((lattice) => ({
        lattice,
        cost: withSettings(setup, ladderSettings(lattice)).segmented!.segmentsOf(band).cost,
      }))
      .sort((a, b) => a.cost - b.cost);
    // Where all are dear the cheapest are listed, and where all are cheap the dearest.
    const aim = Math.max(rough[0]!.cost, Math.min(rough.at(-1)!.cost, cost));
    const near = rough.filter((each) => each.cost <= ROUGHLY.over * aim && each.cost >= aim / ROUGHLY.under);
    const all = near.map(({ lattice }) => optionAt(band, lattice)).sort((a, b) => a.leastCost - b.leastCost);
    const ratings = new Map<Option, Rating>();
    const cheapest = { lattice: all[0]!.lattice, mostCandidates: Infinity, depth: 0 };
    const bestWith = (more: readonly Option[]): Rating => {
      for (const option of more)
        if (option.leastCost <= cost && !ratings.has(option)) ratings.set(option, ratingOf(band, option, cost));
      return [...ratings.values()].sort((a, b) => b.depth - a.depth)[0] ?? cheapest;
    };
    const refined = ({ lattice }: Rating, factor: number): Rating =>
      bestWith(neighboursOf(lattice, factor, given).map((each) => optionAt(band, each)));
    return REFINEMENTS.reduce(refined, bestWith(all));
  };
  return (band, effort) => {
    const top = Math.min(setup.bands.at(-1)!, Math.ceil(snapped(band + 1, SHARED.frequency, Math.ceil)) - 1);
    const step = snapped(effort, SHARED.effort, Math.floor);
    if (!chosen.has(`${top} ${step}`)) chosen.set(`${top} ${step}`, bestRating(top, step * perEffort));
    const { lattice, mostCandidates } = chosen.get(`${top} ${step}`)!;
    // Other bands' banks are not kept, as there may be thousands.
    const option = band === top ? optionAt(band, lattice) : optionOf(setup, band, lattice);
    return [choiceOf(option, effort * perEffort, mostCandidates), option.bank];
  };
}
