/** Exact significances on the last rung. */
import { skyVector } from "@skyhough/ephemeris";
import { delayTable, type Template } from "@skyhough/signal";
import type { BandTables } from "./band-tables.js";
import type { Scope, Session } from "./session.js";
import { joined } from "./trace.js";

/** Of a `Hop` of score.h. */
export const HOP_BYTES = 56;

export async function scoreOnDevice(
  session: Session,
  scope: Scope,
  tables: BandTables,
  templates: readonly Template[],
): Promise<number[]> {
  const [delays, firstGps] = [templates.map(delayTable), tables.band.frame.blocks.motion.gpsSeconds[0]!];
  const [table, tablesAt] = joined(Float64Array, delays);
  const waves = templates.flatMap((template, i) => {
    const { raRad, decRad, frequencyHz, fdotHzPerS = 0, epochGps = firstGps, tascGps, periodS } = template;
    return [
      ...[...skyVector(template), Math.cos(raRad), Math.sin(raRad), Math.cos(decRad), Math.sin(decRad)],
      ...[frequencyHz, fdotHzPerS, epochGps, tascGps, periodS, Math.max(0, delays[i]!.length / 2 - 2), tablesAt[i]!],
    ];
  });
  const [{ length }, { lastHops }] = [templates, tables];
  const [hops, significances] = [scope.take(HOP_BYTES * lastHops * length), scope.take(8 * length)];
  session.threads("scoreHops", lastHops * length, [
    ...tables.scoring,
    scope.upload(Float64Array.from(waves)),
    length,
    scope.upload(table),
    hops,
  ]);
  session.threads("scoreWaves", length, [hops, lastHops, length, significances]);
  return [...(await session.download(significances, new Float64Array(length)))];
}
