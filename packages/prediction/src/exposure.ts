/** When the detectors observe and how well, seen from some places in a region's sky. */
import { antennaPatterns, type DetectorMotion, detectorMotion, type SkyPosition } from "@skyhough/ephemeris";
import type { Setup } from "@skyhough/pipeline";
import { positionInDisc } from "@skyhough/template-bank";
import { type BlockRows, networkResponse, powerResponse, type Response } from "./response.js";

/** For each detector, 1/Sₙ of each of its SFTs, in the unit whose root a depth is over. */
export type InverseNoise = readonly ArrayLike<number>[];

export interface Exposure {
  readonly skies: readonly SkyPosition[];
  /** For each of those. */
  network(coherenceS: number): readonly Response[];
  power(inflation: number): readonly Response[];
}

const SKIES = 32;
/** The antenna patterns hardly turn within this. */
const BLOCK_S = 900;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Time that SFTs share counts once. */
function blockRowsOf({ layouts, observation }: Setup, noise?: InverseNoise): BlockRows & { motion: DetectorMotion } {
  const count = Math.ceil((observation.endGps - observation.startGps) / BLOCK_S) + 1;
  const held = layouts.map(({ startGps, coherenceS }, series) => {
    const weights = new Float64Array(count);
    startGps.forEach((gps, sft) => {
      const from = (gps - observation.startGps) / BLOCK_S;
      const to = from + Math.min(coherenceS, (startGps[sft + 1] ?? Infinity) - gps) / BLOCK_S;
      for (let block = Math.floor(from); block < to; block++)
        weights[block]! +=
          ((Math.min(to, block + 1) - Math.max(from, block)) * BLOCK_S * (noise?.[series]?.[sft] ?? 1)) / 2;
    });
    return weights;
  });
  const [rows, rowEnds] = [[] as { series: number; block: number }[], new Int32Array(count)];
  for (let block = 0; block < count; block++) {
    for (let series = 0; series < held.length; series++) if (held[series]![block]! > 0) rows.push({ series, block });
    rowEnds[block] = rows.length;
  }
  const motion = detectorMotion(
    rows.map(({ series }) => layouts[series]!.detector),
    rows.map(({ block }) => observation.startGps + (block + 0.5) * BLOCK_S),
  );
  return {
    blockS: BLOCK_S,
    rowEnds,
    motion,
    weights: Float64Array.from(rows, ({ series, block }) => held[series]![block]!),
  };
}

function sftRowsOf({ rows: { series, sft, motion }, observation }: Setup, noise?: InverseNoise) {
  const weights = Float64Array.from(
    series,
    (own, row) => (observation.coherenceS / 2) * (noise?.[own]?.[sft[row]!] ?? 1),
  );
  return { motion, weights };
}

/** @param noise The same in all SFTs by default. */
export function exposureOf(setup: Setup, noise?: InverseNoise): Exposure {
  const { sky } = setup.region;
  const skies = Array.from({ length: sky?.radiusRad === 0 ? 1 : SKIES }, (_, i) =>
    positionInDisc((i + 0.5) / SKIES, (i * GOLDEN) % 1, sky),
  );
  const rows = setup.segmented ? blockRowsOf(setup, noise) : sftRowsOf(setup, noise);
  const patterns = skies.map((each) => antennaPatterns(rows.motion, each));
  const known = new Map<number, Response[]>();
  return {
    skies,
    network(coherenceS) {
      if (!known.has(coherenceS))
        known.set(
          coherenceS,
          patterns.map((each) => networkResponse(rows as BlockRows, each, coherenceS)),
        );
      return known.get(coherenceS)!;
    },
    power: (inflation) => patterns.map((each) => powerResponse(rows, each, inflation)),
  };
}
