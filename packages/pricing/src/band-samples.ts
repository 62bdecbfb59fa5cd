/** A quantity of many bands, from its values in a few. */

/**
 * Bands from the first to the last, no more than a factor apart in frequency, where they are that dense.
 * @internal
 */
export function spacedBands(bands: readonly number[], ratio: number): number[] {
  const [low, high] = [bands[0]! + 1, bands.at(-1)! + 1];
  const steps = Math.max(1, Math.ceil(Math.log(high / low) / Math.log(ratio)));
  return [...new Set(Array.from({ length: steps + 1 }, (_, i) => Math.round(low * (high / low) ** (i / steps)) - 1))];
}

/**
 * A power law between each two points, and constant beyond them. All numbers are positive.
 * @internal
 */
export function powerLaw(points: readonly (readonly [x: number, y: number])[], x: number): number {
  const sorted = points.toSorted((a, b) => a[0] - b[0]);
  const above = sorted.findIndex((point) => point[0] >= x);
  if (above <= 0 || sorted[above]![0] === x) return sorted.at(above)![1];
  const [[lowX, lowY], [highX, highY]] = [sorted[above - 1]!, sorted[above]!];
  return lowY * (highY / lowY) ** (Math.log(x / lowX) / Math.log(highX / lowX));
}

/** @internal */
export function interpolated(bands: readonly number[], valueAt: (band: number) => number): (band: number) => number {
  const points = bands.map((band) => [band + 1, valueAt(band)] as const);
  return (band) => powerLaw(points, band + 1);
}
