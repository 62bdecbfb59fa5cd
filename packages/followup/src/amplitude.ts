/** The posterior of h₀, cos ι and ψ, with a flat prior on h₀ and an isotropic one on the orientation. */
import { polarisationAmplitudes } from "@skyhough/signal";
import { nearest } from "./angles.js";
import { segmentAntennas, segmentSums } from "./blocks.js";
import type { Chain } from "./chain.js";
import type { Run } from "./fit.js";
import type { Posterior } from "./posterior.js";
import { advance, bestOf, differentialMove, type Random, type Walker } from "./sampler.js";

export interface Amplitude {
  readonly h0: number;
  readonly cosIota: number;
  readonly psiRad: number;
}

const WALKERS = 12;
const BURN_IN_ROUNDS = 12;
const ROUNDS = 40;
const STEPS_PER_ROUND = 30;
/** The amplitudes depend little on the phase parameters, so a draw of them alone starts close. */
const STEPS_PER_SAMPLE = 20;
/** A turn of ψ by this only changes the wave's sign, which its phase takes up. */
export const PSI_PERIOD_RAD = Math.PI / 2;

/** ln I₀(x), to 1e-3: the power series, and then the asymptotic one. */
function logBesselI0(x: number): number {
  if (x > 6) return x - Math.log(2 * Math.PI * x) / 2 + (1 + 0.5 / x) / (8 * x);
  let sum = 1;
  for (let k = 10; k > 0; k--) sum = 1 + (sum * x * x) / (4 * k * k);
  return Math.log(sum);
}

/** A point is √h₀ (1 ± cos ι)/2, the roots of the two circular amplitudes, and ψ. The prior is flat in them. */
function amplitudeAt(point: Float64Array): Amplitude {
  const [right, left] = [point[0]!, point[1]!];
  return { h0: (right + left) ** 2, cosIota: (right - left) / (right + left), psiRad: point[2]! };
}

function pointOf({ h0, cosIota, psiRad }: Amplitude): Float64Array {
  return Float64Array.of((Math.sqrt(h0) * (1 + cosIota)) / 2, (Math.sqrt(h0) * (1 - cosIota)) / 2, psiRad);
}

/** A_a and A_b, real and imaginary, up to a common phase. */
export function amplitudesOf({ h0, cosIota, psiRad }: Amplitude): Float64Array {
  const { aPlus, aCross } = polarisationAmplitudes(h0, cosIota);
  const [cos, sin] = [Math.cos(2 * psiRad), Math.sin(2 * psiRad)];
  return Float64Array.of(aPlus * cos, aCross * sin, aPlus * sin, -aCross * cos);
}

/** |A†x|², for the x from `at` on. */
export function matchedPower(a: Float64Array, x: Float64Array, at: number): number {
  const real = a[0]! * x[at]! + a[1]! * x[at + 1]! + a[2]! * x[at + 2]! + a[3]! * x[at + 3]!;
  const imaginary = a[0]! * x[at + 1]! - a[1]! * x[at]! + a[2]! * x[at + 3]! - a[3]! * x[at + 2]!;
  return real * real + imaginary * imaginary;
}

/** A†MA, for the M from `at` on. */
export const expectedPower = (a: Float64Array, antennas: ArrayLike<number>, at: number): number =>
  antennas[at]! * (a[0]! ** 2 + a[1]! ** 2) +
  antennas[at + 1]! * (a[2]! ** 2 + a[3]! ** 2) +
  2 * antennas[at + 2]! * (a[0]! * a[2]! + a[1]! * a[3]!);

/** Σ ln I₀(2|A†x|) − A†MA: each segment has its own unknown phase. `total` is the M of all segments. */
function likelihoodOf(x: Float64Array, total: readonly number[]): (point: Float64Array) => number {
  return (point) => {
    if (!(point[0]! > 0 && point[1]! > 0)) return -Infinity;
    const amplitudes = amplitudesOf(amplitudeAt(point));
    let sum = -expectedPower(amplitudes, total, 0);
    for (let at = 0; at < x.length; at += 4) sum += logBesselI0(2 * Math.sqrt(matchedPower(amplitudes, x, at)));
    return sum;
  };
}

/** The points, with each ψ brought as near to the best one's as its period allows. */
function gathered(walkers: readonly Walker[]): Float64Array[] {
  const centreRad = bestOf(walkers).point[2]! % PSI_PERIOD_RAD;
  return walkers.map(({ point }) => point.with(2, nearest(point[2]!, centreRad, PSI_PERIOD_RAD)));
}

/** The M of all segments together. */
function totalAntenna({ blocks }: Posterior): number[] {
  const antennas = segmentAntennas(blocks);
  return [0, 1, 2].map((i) => antennas.reduce((sum, value, at) => (at % 3 === i ? sum + value : sum), 0));
}

/** Draws of the amplitudes. Each round takes other phase parameters from the chain, so their errors count too. */
export async function sampleAmplitudes({ posterior, points }: Chain, { random, pause }: Run): Promise<Amplitude[]> {
  const total = totalAntenna(posterior);
  const root = (2 * posterior.loudness.variance) ** 0.25;
  let starts: Float64Array[] = Array.from({ length: WALKERS }, () =>
    Float64Array.of(root * random(), root * random(), PSI_PERIOD_RAD * random()),
  );
  const draws: Amplitude[] = [];
  for (let round = 0; round < BURN_IN_ROUNDS + ROUNDS; round++) {
    const terms = posterior.termsAt(points[Math.floor(random() * points.length)]!);
    const logDensity = likelihoodOf(segmentSums(posterior.blocks, terms), total);
    const walkerAt = (point: Float64Array): Walker => ({ point, logDensity: logDensity(point), logBase: 0 });
    const walkers = starts.map(walkerAt);
    for (let step = 0; step < STEPS_PER_ROUND; step++) {
      advance({ walkerAt, levels: [{ beta: 1, walkers, moves: [differentialMove] }] }, random);
      if (round >= BURN_IN_ROUNDS && step >= STEPS_PER_ROUND / 2)
        draws.push(...walkers.map(({ point }) => amplitudeAt(point)));
    }
    // Half way through the burn-in, walkers that lag far behind start again beside the best.
    const best = bestOf(walkers);
    const lags = (walker: Walker) => round === BURN_IN_ROUNDS / 2 && walker.logDensity < best.logDensity - 20;
    starts = gathered(walkers.map((walker) => (lags(walker) ? best : walker)));
    await pause();
  }
  return draws;
}

/** A function that draws amplitudes given the phase parameters: a short Metropolis chain from one of the `marginal` draws. */
export function amplitudeSampler(
  posterior: Posterior,
  marginal: readonly Amplitude[],
  centreRad: number,
  random: Random,
): (terms: Float64Array) => Amplitude {
  const total = totalAntenna(posterior);
  const pool = marginal.map((draw) => pointOf({ ...draw, psiRad: nearest(draw.psiRad, centreRad, PSI_PERIOD_RAD) }));
  const any = (): Walker => ({ point: pool[Math.floor(random() * pool.length)]!, logDensity: 0, logBase: 0 });
  return (terms) => {
    const logDensity = likelihoodOf(segmentSums(posterior.blocks, terms), total);
    const walkerAt = (point: Float64Array): Walker => ({ point, logDensity: logDensity(point), logBase: 0 });
    const walkers = [walkerAt(any().point)];
    const moves = [() => differentialMove([walkers[0]!, any(), any()], 0, random)];
    for (let step = 0; step < STEPS_PER_SAMPLE; step++)
      advance({ walkerAt, levels: [{ beta: 1, walkers, moves }] }, random);
    return amplitudeAt(walkers[0]!.point);
  };
}
