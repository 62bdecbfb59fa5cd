import type { OrientedStar } from "@skyhough/signal";
import { TEMPLATE_FIELDS } from "./toplist.js";

const FIELDS = [...TEMPLATE_FIELDS, "h0", "cosIota", "psiRad"] as const;

/** Draws from a posterior as a flat CSV, one to a row. An isolated star has zeros for its orbit. */
export const formatSamples = (samples: readonly OrientedStar[]): string =>
  [FIELDS, ...samples.map((sample) => FIELDS.map((field) => sample[field] ?? 0))]
    .map((cells) => `${cells.join(",")}\n`)
    .join("");
