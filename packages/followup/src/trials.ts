/** How many templates a box holds, by a rung's metric. That fixes the rung's length, its work, and what noise can give on it. */
import { cholesky, combined, halfLogDeterminant, type Matrix } from "./matrix.js";
import { type Posterior, precisionOf } from "./posterior.js";

/** The mismatch of a template's cell along each axis. From within it, Newton's method finds the peak. */
const CELL_MISMATCH = 0.1;
/** Few stars are thought to spin down faster. */
const FASTEST_HZ_PER_S = 1e-8;

/**
 * The log of the templates in a box. An axis that is narrower than a cell counts once.
 * @param box The precision of a normal distribution.
 */
export const logTemplates = (box: Matrix, { metric }: Posterior): number =>
  halfLogDeterminant(cholesky(combined(1, box, 1 / CELL_MISMATCH, metric))) - halfLogDeterminant(cholesky(box));

/** The same for any search that could have found the star: the whole sky, and all frequencies and orbits up to its own. */
export function logTrials(posterior: Posterior): number {
  const { frequencyHz, fdotHzPerS, asiniS, periodS } = posterior.star;
  const orbit = asiniS > 0 ? [asiniS, asiniS, (2 * Math.PI) / periodS, 1, 1] : [];
  const widths = [frequencyHz, Math.max(FASTEST_HZ_PER_S, Math.abs(fdotHzPerS)), 1, 1, ...orbit];
  return logTemplates(precisionOf(widths), posterior);
}
