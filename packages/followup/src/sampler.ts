/** Parallel-tempered ensemble MCMC. */
import { mean, sampleVariance } from "simple-statistics";
import { type Matrix, solveUpper, whitenedSquare } from "./matrix.js";

export type Random = () => number;

export interface Walker {
  readonly point: Float64Array;
  readonly logDensity: number;
  /** Of the density that is left at an infinite temperature. */
  readonly logBase: number;
}

/** Gives walker `own` a new point, and the log of the odds of proposing the way back. */
export type Move = (walkers: readonly Walker[], own: number, random: Random) => [point: Float64Array, logOdds: number];

/** The walkers at one temperature. They sample density^β × base^(1 − β), by moves that are picked at random. */
export interface Level {
  readonly beta: number;
  readonly walkers: Walker[];
  readonly moves: readonly Move[];
}

export interface Ensemble {
  walkerAt(point: Float64Array): Walker;
  /** Coldest first, with as many walkers in each. */
  readonly levels: readonly Level[];
}

/** A unit normal value, by Box and Muller. */
export const normal = (random: Random): number =>
  Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());

/** A draw from the normal distribution about the origin whose precision has the factor `lower`. */
export function normalPoint(lower: Matrix, random: Random): Float64Array {
  const point = new Float64Array(lower.length);
  for (let i = 0; i < point.length; i++) point[i] = normal(random);
  return solveUpper(lower, point, point);
}

export const bestOf = <T extends { readonly logDensity: number }>(walkers: readonly T[]): T =>
  walkers.reduce((best, walker) => (walker.logDensity > best.logDensity ? walker : best));

/** Differential evolution (ter Braak 2006): a step along the line between two other walkers. It needs no scale. */
export const differentialMove: Move = (walkers, own, random) => {
  const count = walkers.length;
  const first = 1 + Math.floor(random() * (count - 1));
  const second = 1 + ((first + Math.floor(random() * (count - 2))) % (count - 1));
  const [{ point }, from, to] = [walkers[own]!, walkers[(own + first) % count]!, walkers[(own + second) % count]!];
  // The whole length carries a walker from one peak to another.
  const scale = random() < 0.1 ? 1 : (2.38 / Math.sqrt(2 * point.length)) * 2 ** (1 - 3 * random());
  return [point.map((value, i) => value + scale * (to.point[i]! - from.point[i]!)), 0];
};

/** A Crank–Nicolson step: part or all of the way to a fresh draw. Where that distribution is the right one, none is refused. */
export const redrawingMove =
  (lower: Matrix): Move =>
  (walkers, own, random) => {
    const [{ point }, fresh] = [walkers[own]!, Math.min(1, 0.2 + 1.4 * random())];
    const next = normalPoint(lower, random).map((value, i) => Math.sqrt(1 - fresh ** 2) * point[i]! + fresh * value);
    return [next, (whitenedSquare(lower, next) - whitenedSquare(lower, point)) / 2];
  };

const tempered = ({ logDensity, logBase }: Walker, beta: number): number => beta * logDensity + (1 - beta) * logBase;

/** Offers each walker one move, and then a swap with one at the next temperature. */
export function advance({ walkerAt, levels }: Ensemble, random: Random): void {
  for (const { beta, walkers, moves } of levels) {
    walkers.forEach((walker, own) => {
      const [point, logOdds] = moves[Math.floor(random() * moves.length)]!(walkers, own, random);
      const next = walkerAt(point);
      if (Math.log(random()) < tempered(next, beta) - tempered(walker, beta) + logOdds) walkers[own] = next;
    });
  }
  for (let hotter = levels.length - 1; hotter > 0; hotter--) {
    const [hot, cold] = [levels[hotter]!, levels[hotter - 1]!];
    const coldness = (walker: Walker) => tempered(walker, cold.beta) - tempered(walker, hot.beta);
    const turn = Math.floor(random() * hot.walkers.length);
    cold.walkers.forEach((walker, own) => {
      const other = (own + turn) % hot.walkers.length;
      if (Math.log(random()) < coldness(hot.walkers[other]!) - coldness(walker))
        [cold.walkers[own], hot.walkers[other]] = [hot.walkers[other]!, walker];
    });
  }
}

/**
 * Gelman and Rubin's split R̂ for the worst coordinate: how far the halves of the walkers' paths disagree. It is near 1 once
 * each half holds many independent points.
 *
 * @param steps Each step's walkers.
 */
export function splitRHat(steps: readonly (readonly Walker[])[]): number {
  const length = steps.length >> 1;
  if (length < 2) return Infinity;
  const halves = [steps.slice(0, length), steps.slice(-length)];
  const ratios = steps[0]![0]!.point.map((_, axis) => {
    const paths = halves.flatMap((half) => half[0]!.map((_, own) => half.map((walkers) => walkers[own]!.point[axis]!)));
    const within = mean(paths.map(sampleVariance));
    return within > 0 ? Math.sqrt((length - 1) / length + sampleVariance(paths.map(mean)) / within) : Infinity;
  });
  return Math.max(...ratios);
}
