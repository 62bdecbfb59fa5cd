import { createHash } from "node:crypto";
import { commonCoherenceS } from "@skyhough/sft";
import { layoutsOf, type OpenSfts } from "./data.js";
import type { DataOptions } from "./track-data.js";

/** All that decides a follow-up's result, beside the data and the outlier. */
export interface FollowUpSettings extends DataOptions {
  /** 1 by default. */
  readonly seed?: number;
  /** The longest segments, for a star whose spin wanders. All of the data by default. */
  readonly maxCoherenceS?: number;
  /** The last chain stops here if it has not converged. 2000 by default. */
  readonly maxSteps?: number;
}

/** Raised whenever the same settings would give another result. Settings without one are of method 1, which knew no lines. */
const METHOD = 3;

export const DEFAULT_SEED = 1;
export const DEFAULT_MAX_STEPS = 2000;

export function assertLength(name: string, lengthS: number, sfts: OpenSfts): void {
  const sftS = commonCoherenceS(layoutsOf(sfts));
  if (lengthS >= sftS) return;
  throw new RangeError(
    `${name} is ${lengthS} s, but the SFTs last ${sftS} s. Give that or more; a bare number is in seconds.`,
  );
}

export function assertSettings(sfts: OpenSfts, settings: FollowUpSettings): void {
  const { seed = DEFAULT_SEED, maxCoherenceS = Infinity, maxSteps = DEFAULT_MAX_STEPS } = settings;
  assertLength("The longest coherence time", maxCoherenceS, sfts);
  if (!Number.isSafeInteger(seed)) throw new RangeError(`The seed is ${seed}, but it must be a whole number.`);
  if (!(Number.isInteger(maxSteps) && maxSteps >= 1))
    throw new RangeError(`The most steps of a chain are ${maxSteps}, but that must be a whole number from 1 up.`);
}

/**
 * The `settings` of `followup.json`: the defaults filled in, and tables and lines by their checksums.
 * @internal
 */
export function followUpSettings(settings: FollowUpSettings = {}): Record<string, unknown> {
  const {
    seed = DEFAULT_SEED,
    maxCoherenceS = Infinity,
    maxSteps = DEFAULT_MAX_STEPS,
    ephemeris,
    lines = [],
  } = settings;
  const digest = (content: string | Float64Array) => createHash("sha256").update(content).digest("hex");
  return {
    method: METHOD,
    seed,
    maxCoherenceS: maxCoherenceS < Infinity ? maxCoherenceS : null,
    maxSteps,
    ephemeris: ephemeris ? { earth: digest(ephemeris.earth.entries), sun: digest(ephemeris.sun.entries) } : null,
    lines:
      lines.length > 0 ? digest(JSON.stringify(lines.map((line) => [line.detector, line.lowHz, line.highHz]))) : null,
    sqrtSn: settings.sqrtSn ?? null,
  };
}
