/** The directions in which a candidate can move, and the moves themselves. */
import type { Vector } from "@skyhough/ephemeris";
import { TRACK_FIELDS, turnsOf } from "@skyhough/hough";
import { type Bank, isPinned } from "@skyhough/template-bank";
import { harmonicWriter, type Place } from "./climber.js";
import { type Frame, freedomsOf } from "./frame.js";

/** `size` is ln β. `ellipse` and the next are κ and η; or where one of e and ω is pinned, the other, and none. */
export const AXIS = { cell: 0, spinDown: 1, sky: 2, size: 4, turns: 5, rate: 6, ellipse: 7 };
/** @internal */
export const AXES = 9;

/** Beyond this, a track would need too many harmonics. A region reaches 0.5. */
const MAX_ECCENTRICITY = 0.6;
const ELLIPSE_STEP = 1e-4;

/** The axes that a region searches; and those that it leaves out, if they are to be freed. */
export function freeAxes(
  { bank: { region }, spinDown, ellipse }: Pick<Frame, "bank" | "spinDown" | "ellipse">,
  freesAll: boolean,
): number[] {
  const { frequencyHz, sky, orbit } = region;
  const isFree = (freedom: Frame["spinDown"]) => freedom === "searched" || (freedom === "left out" && freesAll);
  const flags = [
    !isPinned(frequencyHz),
    isFree(spinDown),
    ...[0, 1].map(() => sky?.radiusRad !== 0),
    ...[orbit?.asiniS, orbit?.tascGps, orbit?.periodS].map((range) => orbit && !isPinned(range)),
    isFree(ellipse),
    isFree(ellipse) && !isPinned(orbit?.eccentricity) && !isPinned(orbit?.argpRad),
  ];
  return [...flags.keys()].filter((axis) => flags[axis]);
}

/**
 * The axes that a region leaves out.
 * @internal
 */
export const leftOutAxes = (frame: Frame): number[] =>
  freeAxes(frame, true).filter((axis) => !freeAxes(frame, false).includes(axis));

/**
 * How many parameters a bank's region searches. The ladder moves along all, even where one template covers their range.
 * @internal
 */
export const freeCount = (bank: Bank): number => freeAxes({ bank, ...freedomsOf(bank) }, false).length;

/**
 * How many more the ladder frees.
 * @internal
 */
export const freedCount = (bank: Bank): number =>
  freeAxes({ bank, ...freedomsOf(bank) }, true).length - freeCount(bank);

/** A place's value on an axis that may be left out. */
export const valueOn = ({ spinDown, kappa, eta }: Place, axis: number): number =>
  axis === AXIS.spinDown ? spinDown : axis === AXIS.ellipse ? kappa : eta;

/** Two unit vectors across a direction. */
function tangents([x, y, z]: Vector): [Vector, Vector] {
  const across = Math.sqrt(x * x + y * y);
  const [cos, sin] = across > 0 ? [x / across, y / across] : [1, 0];
  return [
    [-sin, cos, 0],
    [-z * cos, -z * sin, across],
  ];
}

/** The directions of the two axes of the ellipse, in κ and η. */
function ellipseAxes({ bank }: Frame, { kappa, eta }: Place): [number, number, number, number] {
  const { eccentricity, argpRad } = bank.region.orbit!;
  if (isPinned(argpRad)) return [Math.cos(argpRad![0]), Math.sin(argpRad![0]), 0, 0];
  return isPinned(eccentricity) ? [-eta / eccentricity![0], kappa / eccentricity![0], 0, 0] : [1, 0, 0, 1];
}

/** A function that writes how a track's fields change along an axis. Ask for the axes in order. */
export function fieldChanger(frame: Frame, harmonics: number) {
  const [{ orbit }, write] = [frame.bank.region, harmonicWriter(harmonics)];
  const own = new Float64Array(TRACK_FIELDS + 2 * harmonics);
  return (place: Place, track: Float64Array, axis: number, into: Float64Array): void => {
    into.fill(0);
    if (axis === AXIS.cell) into[0] = 1;
    else if (axis === AXIS.spinDown) into.set([-frame.epoch, 1]);
    else if (axis < AXIS.size) into.set(tangents(place.direction)[axis - AXIS.sky]!, 2);
    else if (axis === AXIS.turns) into[5] = 1;
    else if (axis < AXIS.ellipse) {
      // A pinned a_p or t_asc ties the speed or the phase to the rate.
      const size = axis === AXIS.size ? 1 : Number(isPinned(orbit!.asiniS)) / place.rate;
      for (let k = TRACK_FIELDS; k < into.length; k++) into[k] = size * track[k]!;
      if (axis === AXIS.rate) into.set([isPinned(orbit!.tascGps) ? place.turns / place.rate : 0, 1], 5);
    } else {
      const [kappa, eta] = ellipseAxes(frame, place).slice(2 * (axis - AXIS.ellipse)) as [number, number];
      if (axis === AXIS.ellipse) write(place.beta, place.kappa, place.eta, own, TRACK_FIELDS);
      write(place.beta, place.kappa + ELLIPSE_STEP * kappa, place.eta + ELLIPSE_STEP * eta, into, TRACK_FIELDS);
      for (let k = TRACK_FIELDS; k < into.length; k++) into[k] = (into[k]! - own[k]!) / ELLIPSE_STEP;
    }
  };
}

/** A track is linear in β cos θ₀ and β sin θ₀, so a move goes straight in those if both are free. */
function movedOrbit(frame: Frame, place: Place, move: Float64Array): Omit<Place, "cell" | "spinDown" | "direction"> {
  const { orbit } = frame.bank.region;
  if (!orbit) return place;
  const [outward, around, rate] = [
    1 + move[AXIS.size]!,
    2 * Math.PI * move[AXIS.turns]!,
    place.rate + move[AXIS.rate]!,
  ];
  const axes = ellipseAxes(frame, place);
  const kappa =
    place.kappa + (move[AXIS.ellipse]! && move[AXIS.ellipse]! * axes[0]) + move[AXIS.ellipse + 1]! * axes[2];
  const eta = place.eta + (move[AXIS.ellipse]! && move[AXIS.ellipse]! * axes[1]) + move[AXIS.ellipse + 1]! * axes[3];
  const own = Math.sqrt(kappa * kappa + eta * eta);
  const isBackward = isPinned(orbit.argpRad) && kappa * axes[0] + eta * axes[1] < 0;
  const wanted = isPinned(orbit.eccentricity)
    ? orbit.eccentricity![0]
    : isBackward
      ? 0
      : Math.min(MAX_ECCENTRICITY, own);
  return {
    beta: place.beta * (isPinned(orbit.asiniS) ? rate / place.rate : Math.sqrt(outward * outward + around * around)),
    turns: isPinned(orbit.tascGps) ? (place.turns * rate) / place.rate : place.turns + turnsOf(outward, around),
    rate,
    kappa: own && (kappa * wanted) / own,
    eta: own && (eta * wanted) / own,
  };
}

/**
 * @param move Along each of the `AXES`.
 * @param cellsOutward What the direction's own length adds to the mean frequency. Keeping to the sphere then does not move that.
 */
export function moved(frame: Frame, place: Place, move: Float64Array, cellsOutward: number): Place {
  const [[east, north], n] = [tangents(place.direction), place.direction];
  const [u, v] = [move[AXIS.sky]!, move[AXIS.sky + 1]!];
  const shrink = 1 / Math.sqrt(1 + u * u + v * v);
  const along = (axis: number) => shrink * (n[axis]! + u * east[axis]! + v * north[axis]!);
  const { beta, turns, rate, kappa, eta } = movedOrbit(frame, place, move);
  return {
    cell: place.cell + move[AXIS.cell]! + (isPinned(frame.bank.region.frequencyHz) ? 0 : (1 - shrink) * cellsOutward),
    spinDown: place.spinDown + move[AXIS.spinDown]!,
    direction: [along(0), along(1), along(2)],
    beta,
    turns,
    rate,
    kappa,
    eta,
  };
}
