/** What planners give, and the scale that their sums share. */
import type { SkyPosition } from "@skyhough/ephemeris";
import type { DirectPlan, FoldPlan, IntegerRows } from "./engine.js";

/** A plan without its selection, the rows that it sums, and the index in the unit of its first sum. Its tables are valid until the next one. */
export type PlanTile = (Omit<DirectPlan, "keep" | "floor"> | Omit<FoldPlan, "keep" | "floor">) & {
  readonly rows: IntegerRows;
  readonly firstIndex: number;
};

/** The plans of one slice at a patch of the sky. */
export type Plans = (patch: readonly SkyPosition[]) => Generator<PlanTile>;

/** It brings sums under 2³⁰ within 24 bits, where float32 is exact. */
export const MIN_SHIFT = 7;

/**
 * As many counts for 1σ of a sum as 16 bits allow. In noise, the largest cells of its rounded terms add up to under 5 √terms σ.
 * Never less than 2 √terms, or rounding adds over 2% of variance.
 */
export const countsPerSigma = (terms: number): number => Math.max(32767 / (5 * Math.sqrt(terms)), 2 * Math.sqrt(terms));
