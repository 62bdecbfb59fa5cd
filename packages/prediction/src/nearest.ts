/**
 * The template that gives each star the most. Noise tilts the peak, so that is not always the nearest. Offsets are in the metric's own
 * units, in which their square is the mismatch; and the tilt has a deviation of √2 along each axis.
 */
import { type Draws, SAMPLES } from "./draws.js";

/** A step on the sky: its two parts, and how far it moves the best frequency. */
export type SkyStep = readonly [x: number, y: number, frequency: number];

/** The lattice around a star. */
export interface Cells {
  /** Two for each of the exposure's places; none if the sky is pinned. */
  readonly skySteps: readonly (readonly [SkyStep, SkyStep])[];
  /** 0 if it is pinned. */
  readonly frequencyStep: number;
  readonly otherSteps: readonly number[];
  /** The mismatch of what the sums themselves round or leave out. */
  readonly rounding: number;
}

/** For each star, the share of its significance that the template has; and its noise, beside that share of the noise at the peak. */
export interface Nearest {
  readonly shares: Float64Array;
  readonly noise: Float64Array;
}

/** The paper's sky grid is so fine along one axis that the best may be this many steps away. */
const SKY_REACH = 2;

/** A parabola at first; but tracks that part in some SFTs still meet in others. */
const shareAt = (mismatch: number): number => 1 / (1 + mismatch);

/** The best of the points `offset` + k `step`, on a parabola of this height and tilt. */
function bestAlong(offset: number, step: number, height: number, tilt: number): number {
  return step && offset + step * Math.round((tilt / (2 * height) - offset) / step);
}

/** @param level About the significance at which a star's fate is decided. */
export function nearestIn(
  { skySteps, frequencyStep, otherSteps, rounding }: Cells,
  level: number,
  draws: Draws,
): Nearest {
  const [mismatches, lifts] = [
    new Float64Array(SAMPLES).fill(rounding),
    draws.normal("rounding").map((value) => value * Math.sqrt(2 * rounding)),
  ];
  const [places, tilts] = [
    ["east", "north", "frequency"].map(draws.uniform),
    ["east", "north", "frequency"].map((axis) => draws.normal(`tilt ${axis}`)),
  ];
  const reach = skySteps.length > 0 ? SKY_REACH : 0;
  for (let star = 0; star < SAMPLES; star++) {
    const [first, second] = skySteps[star % skySteps.length] ?? [NO_STEP, NO_STEP];
    let [best, ownMismatch, ownLift] = [-Infinity, 0, 0];
    for (let j = -reach; j <= reach; j++) {
      for (let i = -reach; i <= reach; i++) {
        // Every other row is shifted by half a step.
        const u = i + places[0]![star]! - 0.5 + (j & 1) * (places[0]![star]! < 0.5 ? 0.5 : -0.5);
        const v = j + places[1]![star]! - 0.5;
        const x = u * first[0] + v * second[0];
        const y = u * first[1] + v * second[1];
        const shift = u * first[2] + v * second[2] + places[2]![star]! * frequencyStep;
        const z = bestAlong(shift, frequencyStep, level, Math.SQRT2 * tilts[2]![star]!);
        const mismatch = x * x + y * y + z * z;
        const lift = Math.SQRT2 * (x * tilts[0]![star]! + y * tilts[1]![star]! + z * tilts[2]![star]!);
        if (lift - level * mismatch > best) [best, ownMismatch, ownLift] = [lift - level * mismatch, mismatch, lift];
      }
    }
    mismatches[star]! += ownMismatch;
    lifts[star]! += ownLift;
  }
  otherSteps.forEach((step, axis) => {
    const [place, tilt] = [draws.uniform(`axis ${axis}`), draws.normal(`tilt ${axis}`)];
    for (let star = 0; star < SAMPLES; star++) {
      const offset = bestAlong(place[star]! * step, step, level, Math.SQRT2 * tilt[star]!);
      mismatches[star]! += offset * offset;
      lifts[star]! += Math.SQRT2 * offset * tilt[star]!;
    }
  });
  const shares = mismatches.map(shareAt);
  return {
    shares,
    noise: lifts.map((lift, star) => lift && lift * Math.sqrt((1 - shares[star]! ** 2) / (2 * mismatches[star]!))),
  };
}

const NO_STEP: SkyStep = [0, 0, 0];
