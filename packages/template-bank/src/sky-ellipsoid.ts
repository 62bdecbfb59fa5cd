/**
 * The sky's mismatch is a quadratic form in the direction, so its metric turns the sphere into an ellipsoid on which a step has
 * the length 1. The grid is rings around one of its axes, evenly spaced along its meridians, with evenly spaced positions.
 */
import { type SkyPosition, skyPosition, skyVector, type Vector } from "@skyhough/ephemeris";
import type { SkyDisc } from "./region.js";

export interface SkyEllipsoid {
  /** Unit vectors. The first is the pole. */
  readonly axes: readonly Vector[];
  /** In steps. */
  readonly radii: Vector;
}

/**
 * One antenna pattern serves a patch, so neither a patch nor a step is wider than this.
 * @internal
 */
export const WIDEST_SKY_STEP_RAD = 0.35;
const MAX_POSITIONS = 1e7;
const ARC_POINTS = 256;
const JACOBI_SWEEPS = 8;

const dot = (a: readonly number[], b: readonly number[]): number => a[0]! * b[0]! + a[1]! * b[1]! + a[2]! * b[2]!;
const combined = (vectors: readonly Vector[], parts: readonly number[]): Vector =>
  [0, 1, 2].map((i) => parts.reduce((sum, part, k) => sum + part * vectors[k]![i]!, 0)) as unknown as Vector;

/** The eigenvectors of a symmetric matrix, by Jacobi's rotations, with their values, rising. */
function eigenvectors(matrix: readonly Vector[]): { axis: Vector; value: number }[] {
  const form = (a: Vector, b: Vector) => dot(a, combined(matrix, b));
  const axes: Vector[] = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  for (let turn = 0; turn < 3 * JACOBI_SWEEPS; turn++) {
    const [a, b] = [axes[turn % 3]!, axes[(turn + 1) % 3]!];
    const angle = Math.atan(2 * (form(a, b) / (form(a, a) - form(b, b)) || 0)) / 2;
    axes[turn % 3] = combined([a, b], [Math.cos(angle), Math.sin(angle)]);
    axes[(turn + 1) % 3] = combined([a, b], [-Math.sin(angle), Math.cos(angle)]);
  }
  return axes.map((axis) => ({ axis, value: form(axis, axis) })).sort((a, b) => a.value - b.value);
}

/** The length of the ellipse (a cos x, b sin x) up to `endRad`, and the x at which any share of that is reached. */
function arcOf(a: number, b: number, endRad: number): { length: number; angleAt: (share: number) => number } {
  const [stepRad, lengths] = [endRad / ARC_POINTS, [0]];
  for (let i = 0.5; i < ARC_POINTS; i++)
    lengths.push(lengths.at(-1)! + stepRad * Math.hypot(a * Math.sin(i * stepRad), b * Math.cos(i * stepRad)));
  const length = lengths.at(-1)!;
  const angleAt = (share: number): number => {
    const i = Math.max(
      0,
      Math.min(
        ARC_POINTS - 1,
        lengths.findLastIndex((before) => before <= share * length),
      ),
    );
    return stepRad * (i + (share * length - lengths[i]!) / (lengths[i + 1]! - lengths[i]!));
  };
  return { length, angleAt };
}

function ringsOf({ radii: [pole, a, b] }: SkyEllipsoid) {
  const [meridian, around] = [arcOf(pole, Math.max(a, b), Math.PI), arcOf(a, b, 2 * Math.PI)];
  const count = Math.ceil(meridian.length);
  if (count > MAX_POSITIONS / 100)
    throw new RangeError("The sky's steps are too fine to list. Shorten the segments, or lower the pixel factor.");
  const rings = Array.from({ length: count }, (_, ring) => {
    const [fromRad, polarRad, toRad] = [0, 0.5, 1].map((part) => meridian.angleAt((ring + part) / count)) as number[];
    return {
      fromRad: fromRad!,
      polarRad: polarRad!,
      toRad: toRad!,
      count: Math.ceil(around.length * Math.sin(polarRad!)),
    };
  });
  return { rings, azimuthAt: (share: number) => around.angleAt(share - Math.floor(share)) };
}

/** How many positions the whole sky has. */
export const positionsOn = (ellipsoid: SkyEllipsoid): number =>
  ringsOf(ellipsoid).rings.reduce((sum, { count }) => sum + count, 0);

/** @param metric Of moves in the direction, in squared steps. The pole is the longest or the shortest axis, whichever needs fewer positions. */
export function skyEllipsoid(metric: readonly Vector[]): SkyEllipsoid {
  const rising = eigenvectors(metric);
  const [flat, long] = [rising, rising.toReversed()].map((order) => ({
    axes: order.map(({ axis }) => axis),
    radii: order.map(({ value }) => Math.sqrt(Math.max(value, WIDEST_SKY_STEP_RAD ** -2))) as unknown as Vector,
  }));
  return positionsOn(flat!) < positionsOn(long!) ? flat! : long!;
}

/** The distance between two directions, in steps. */
export function skySteps({ axes, radii }: SkyEllipsoid, a: SkyPosition, b: SkyPosition): number {
  const move = combined([skyVector(a), skyVector(b)], [1, -1]);
  return Math.hypot(...axes.map((axis, i) => radii[i]! * dot(axis, move)));
}

/** The most that δn·`vector` can be between a direction and its cell's position, which are under 1/√2 step apart. */
export const reachAlong = ({ axes, radii }: SkyEllipsoid, vector: Vector): number =>
  Math.hypot(...axes.map((axis, i) => dot(axis, vector) / radii[i]!)) / Math.SQRT2;

/** The widest angle between a direction and its cell's position. */
export const cellReachRad = ({ radii }: SkyEllipsoid): number => Math.SQRT1_2 / Math.min(...radii);

const directionAt = ({ axes }: SkyEllipsoid, polarRad: number, azimuthRad: number): Vector =>
  combined(axes, [
    Math.cos(polarRad),
    Math.sin(polarRad) * Math.cos(azimuthRad),
    Math.sin(polarRad) * Math.sin(azimuthRad),
  ]);

/** Whether a cell touches a disc: whether the cell's point nearest to the centre, along each of its two angles, is within it. */
function touches(
  ellipsoid: SkyEllipsoid,
  disc: SkyDisc,
  ring: { fromRad: number; toRad: number },
  edgesRad: number[],
): boolean {
  const centre = skyVector(disc);
  const [up, x, y] = ellipsoid.axes.map((axis) => dot(axis, centre)) as number[];
  const turn = (rad: number) => (rad + 4 * Math.PI) % (2 * Math.PI);
  const isBetween = turn(Math.atan2(y!, x!) - edgesRad[0]!) <= (turn(edgesRad[1]! - edgesRad[0]!) || 2 * Math.PI);
  return (isBetween ? [Math.atan2(y!, x!)] : edgesRad).some((azimuthRad) => {
    const nearestRad = Math.abs(Math.atan2(Math.max(0, x! * Math.cos(azimuthRad) + y! * Math.sin(azimuthRad)), up!));
    const polarRad = Math.max(ring.fromRad, Math.min(ring.toRad, nearestRad));
    return (
      dot(centre, directionAt(ellipsoid, polarRad, azimuthRad)) >= Math.cos(Math.min(Math.PI, disc.radiusRad)) - 1e-12
    );
  });
}

/** The positions whose cells touch the disc (or all), grouped into patches of up to about `side` × `side`. */
export function ellipsoidPatches(ellipsoid: SkyEllipsoid, side: number, disc?: SkyDisc): SkyPosition[][] {
  if (disc?.radiusRad === 0) return [[{ raRad: disc.raRad, decRad: disc.decRad }]];
  if (positionsOn(ellipsoid) * Math.sin(Math.min(Math.PI, disc?.radiusRad ?? Math.PI) / 2) ** 2 > MAX_POSITIONS)
    throw new RangeError(
      `The sky has over ${MAX_POSITIONS} positions. Shorten the segments, or search a part of the sky. skyhough plan prices a region.`,
    );
  const { rings, azimuthAt } = ringsOf(ellipsoid);
  const discRad = disc && Math.acos(Math.max(-1, Math.min(1, dot(ellipsoid.axes[0]!, skyVector(disc)))));
  const patches: SkyPosition[][] = [];
  for (let first = 0, end = 1; first < rings.length; first = end++) {
    while (
      end < Math.min(rings.length, first + side) &&
      rings[end]!.polarRad - rings[first]!.polarRad < WIDEST_SKY_STEP_RAD
    )
      end++;
    const zone = rings.slice(first, end);
    const needed = zone.map(({ count, polarRad }) =>
      Math.max(count / side, (2 * Math.PI * Math.sin(polarRad)) / WIDEST_SKY_STEP_RAD),
    );
    const row = Array.from({ length: Math.ceil(Math.max(...needed)) }, (): SkyPosition[] => []);
    zone.forEach((ring, index) => {
      if (disc && Math.max(ring.fromRad - discRad!, discRad! - ring.toRad) > disc.radiusRad) return;
      // Every other ring is turned by half a step.
      const azimuthOf = (place: number) => azimuthAt((place + ((first + index) % 2) / 2) / ring.count);
      for (let i = 0; i < ring.count; i++) {
        if (disc && !touches(ellipsoid, disc, ring, [azimuthOf(i - 0.5), azimuthOf(i + 0.5)])) continue;
        const column = Math.floor((azimuthOf(i) / (2 * Math.PI)) * row.length) % row.length;
        row[column]!.push(skyPosition(directionAt(ellipsoid, ring.polarRad, azimuthOf(i))));
      }
    });
    patches.push(...row.filter((patch) => patch.length > 0));
  }
  return patches;
}
