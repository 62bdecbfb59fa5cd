/**
 * Summed power is a sum over pairs of samples in one segment. So the mismatch of a change of phase is half the mean square of its
 * difference within those pairs, whatever the gaps, weights and detectors.
 */

/** Pairs of rows, and the share of all pairs' weight that each stands for. Rows paired with themselves hold the rest. */
export interface Pairs {
  readonly first: Int32Array;
  readonly second: Int32Array;
  readonly shares: Float64Array;
}

/** Multiples of these fill a square evenly. They are the inverse of the plastic number, and its square. */
const STRIDES = [0.7548776662466927, 0.5698402909980532] as const;

/** The i from `low` to `high` − 1 whose interval of rising `sums` holds the value. */
function placeOf(sums: Float64Array, value: number, low: number, high: number): number {
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (sums[middle]! <= value) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * An even sample of the pairs of rows that share a segment, each as likely as the product of their weights.
 *
 * @param rowEnds The row after the last of each block.
 * @param hop Blocks in half a segment.
 * @internal
 */
export function samplePairs(rowEnds: Int32Array, weights: ArrayLike<number>, hop: number, count: number): Pairs {
  const before = new Float64Array(weights.length + 1);
  for (let row = 0; row < weights.length; row++) before[row + 1] = before[row]! + weights[row]!;
  const rowAt = (hops: number) => (hops > 0 ? rowEnds[Math.min(rowEnds.length, hops * hop) - 1]! : 0);
  const segments = Math.ceil(rowEnds.length / hop) + 1;
  const squares = new Float64Array(segments + 1);
  for (let i = 0; i < segments; i++)
    squares[i + 1] = squares[i]! + (before[rowAt(i + 1)]! - before[rowAt(i - 1)]!) ** 2;
  const pairs = { first: new Int32Array(count), second: new Int32Array(count), shares: new Float64Array(count) };
  for (let i = 0; i < count && squares[segments]! > 0; i++) {
    const segment = placeOf(squares, ((i + 0.5) / count) * squares[segments]!, 0, segments);
    const [low, high] = [rowAt(segment - 1), rowAt(segment + 1)];
    const total = before[high]! - before[low]!;
    const first = placeOf(before, before[low]! + total * ((0.5 + i * STRIDES[0]) % 1), low, high);
    // A row that is alone may round to less than nothing.
    const others = Math.max(0, total - weights[first]!);
    const drawn = before[low]! + others * ((0.5 + i * STRIDES[1]) % 1);
    pairs.first[i] = first;
    pairs.second[i] = placeOf(before, drawn < before[first]! ? drawn : drawn + weights[first]!, low, high);
    pairs.shares[i] = others / total / count;
  }
  return pairs;
}
