/** Takes a batch's climbers up the ladder. Between passes the host sees only each unit's outline, and orders its metric. */
import { TRACK_FIELDS } from "@skyhough/hough";
import { type Ascent, placeOf } from "@skyhough/ladder";
import type { BandTables } from "./band-tables.js";
import { type DeviceBuffer, THREADS } from "./driver.js";
import type { ResidentUnit } from "./first-stage.js";
import { queueGrams } from "./grams.js";
import { CLIMBER_FIELDS, climbersIn, MOST_RUNGS, OUTLINE_FIELDS, placeRecords } from "./records.js";
import type { Selection } from "./selection.js";
import { briefly, type Scope, type Session } from "./session.js";
import { FEW_HARMONICS, queueTraces } from "./trace.js";

/** A unit that is still on the device. */
interface Party {
  readonly unit: number;
  /** Of its first climber. */
  readonly at: number;
  readonly count: number;
  readonly harmonics: number;
  /** The range of its climbers' `gramIndex`. */
  readonly firstGram: number;
  readonly lastGram: number;
}

const FEW_FIELDS = TRACK_FIELDS + 2 * FEW_HARMONICS;
const [PARTY_FIELDS, SKETCH_FIELDS] = [8, 15];
/** For each candidate. Two tables of climbers take turns. */
const BYTES = {
  ...{ climbers: 8 * CLIMBER_FIELDS, spare: 8 * CLIMBER_FIELDS, tracks: 8 * FEW_FIELDS, totals: 4 * (FEW_FIELDS + 1) },
  ...{ indices: 8, firsts: 8, tags: 4, kept: 4, sketches: 8 * SKETCH_FIELDS },
};
export const CANDIDATE_BYTES = Object.values(BYTES).reduce((a, b) => a + b);

/** A batch on the device. `keys` first holds its best sums. */
type Batch = Record<keyof typeof BYTES | "keys" | "outlines", DeviceBuffer> & {
  readonly session: Session;
  readonly tables: BandTables;
  readonly units: readonly ResidentUnit[];
};

async function partiesIn({ session, outlines }: Batch, all: readonly Pick<Party, "unit" | "at">[]): Promise<Party[]> {
  const own = await session.download(outlines, new Int32Array(OUTLINE_FIELDS * all.length));
  return all.map(({ unit, at }, i) => {
    const [count, harmonics, firstGram, lastGram] = own.subarray(OUTLINE_FIELDS * i) as unknown as number[];
    return { unit, at, count: count!, harmonics: harmonics!, firstGram: firstGram!, lastGram: lastGram! };
  });
}

const goesOn = ({ count, harmonics }: Party): boolean => count > 0 && harmonics <= FEW_HARMONICS;

function queueBeginnings(batch: Batch, scope: Scope, selections: readonly Selection[]): void {
  const [{ session, tables, units }, { frame }] = [batch, batch.tables.band];
  const views = units.flatMap((unit) => unit.views);
  const viewPlaces = scope.upload(placeRecords(views.length, (i) => placeOf(frame, views[i]!)));
  let viewsAt = 0;
  for (const [i, { slice, sliceTables, views }] of units.entries()) {
    const { bestAt, keep, indexBits } = selections[i]!;
    session.groups("beginClimb", 1, [
      ...[
        tables.rules,
        batch.keys,
        batch.tags,
        bestAt,
        keep,
        indexBits,
        tables.columnCells,
        frame.bank.frequenciesHz.length,
      ],
      ...[
        sliceTables.trackPlaces,
        slice.trackCount,
        viewPlaces,
        viewsAt,
        batch.indices,
        batch.climbers,
        batch.tracks,
        batch.outlines,
        i,
      ],
    ]);
    viewsAt += views.length;
  }
}

/** Scores and moves the climbers, and cuts them into `spare` unless the pass is the last. Gives where each party is then. */
function queuePass(batch: Batch, scope: Scope, parties: readonly Party[], pass: number): Pick<Party, "unit" | "at">[] {
  const { session, tables, units, climbers, tracks, totals } = batch;
  const [{ rung, hop }, isLast] = [tables.band.passes[pass]!, pass === tables.band.passes.length - 1];
  const landings = parties.map(({ unit }) => units[unit]!.site.landings[rung]!);
  const ranges = parties.map(({ harmonics, firstGram, lastGram }, i) => ({
    harmonics,
    firstGram,
    lastGram,
    landing: landings[i]!,
  }));
  const { products, productsAt } = queueGrams(session, scope, tables.band.frame, ranges);
  const [table, next] = [new Float64Array(PARTY_FIELDS * parties.length), [] as Pick<Party, "unit" | "at">[]];
  for (let i = 0, nextAt = 0; i < parties.length; i++) {
    const { unit, at, count, harmonics, firstGram } = parties[i]!;
    const places = Math.min(count, units[unit]!.places[pass]!);
    table.set(
      [at, count, harmonics, productsAt[i]!, firstGram, landings[i]!.deviation, places, nextAt],
      PARTY_FIELDS * i,
    );
    next.push({ unit, at: nextAt });
    nextAt += places;
  }
  const records = scope.upload(table);
  const { rows, rowsAt } = tables.placeRows(landings.map(({ plan }) => plan.rows));
  const [runsAt, runCount] = [tables.runsAt[rung]!, tables.band.rungs[rung]!.runs.length / 2];
  const jobs = parties.map(({ at, count, harmonics }, i) => {
    const [tracksAt, totalsAt] = [at * FEW_FIELDS, at * (FEW_FIELDS + 1)];
    return { count, harmonics, hop, tracksAt, totalsAt, rowsAt: rowsAt[i]!, runsAt, runCount };
  });
  queueTraces(session, scope, [...tables.ground, rows, tables.runs], jobs, tracks, totals);
  const groups = Math.ceil(Math.max(...parties.map(({ count }) => count)) / THREADS);
  session.groups("stepClimbers", groups * parties.length, [
    tables.rules,
    pass,
    records,
    groups,
    products,
    tracks,
    totals,
    climbers,
    batch.firsts,
  ]);
  session.groups("cutClimbers", isLast ? 0 : parties.length, [
    ...[tables.rules, pass, records, tables.path, climbers, batch.keys, batch.tags, batch.sketches, batch.kept],
    ...[batch.spare, tracks, batch.outlines],
  ]);
  return next;
}

/** The climbers of parties that go no further here. */
async function handedBack({ session, tables, climbers }: Batch, parties: readonly Party[], pass: number) {
  const [first, last] = [parties[0]!, parties.at(-1)!];
  const into = new Float64Array(CLIMBER_FIELDS * (last.at + last.count - first.at));
  const records = await session.download(climbers, into, BYTES.climbers * first.at);
  return parties.map(({ at, count }) =>
    climbersIn(
      records.subarray(CLIMBER_FIELDS * (at - first.at), CLIMBER_FIELDS * (at - first.at + count)),
      tables.band.passes[pass]!,
    ),
  );
}

/** Climbs from units' best sums, once those have been queued. */
export async function ascend(
  session: Session,
  scope: Scope,
  tables: BandTables,
  units: readonly ResidentUnit[],
  selections: readonly Selection[],
): Promise<Ascent[]> {
  const [candidates, { passes }] = [selections.reduce((sum, { keep }) => sum + keep, 0), tables.band];
  const buffers = Object.fromEntries(
    Object.entries(BYTES).map(([name, bytes]) => [name, scope.take(bytes * candidates)]),
  );
  let batch = {
    ...buffers,
    session,
    tables,
    units,
    keys: selections[0]!.best,
    outlines: scope.take(4 * OUTLINE_FIELDS * units.length),
  } as Batch;
  queueBeginnings(batch, scope, selections);
  let parties = (
    await partiesIn(
      batch,
      selections.map(({ unit, bestAt }) => ({ unit, at: bestAt })),
    )
  ).filter(goesOn);
  const ends = new Map<number, Pick<Ascent, "passes" | "climbers">>();
  for (let pass = 0; parties.length > 0; pass++) {
    const moved = briefly(session, (own) => queuePass(batch, own, parties, pass));
    const next = pass + 1 < passes.length && passes[pass + 1]!.rung < MOST_RUNGS ? await partiesIn(batch, moved) : [];
    const ending = parties.filter((_, i) => !next[i] || !goesOn(next[i]));
    if (ending.length > 0)
      for (const [i, climbers] of (await handedBack(batch, ending, pass)).entries())
        ends.set(ending[i]!.unit, { passes: pass + 1, climbers });
    parties = next.filter(goesOn);
    batch = { ...batch, climbers: batch.spare, spare: batch.climbers };
  }
  const indices = await session.download(batch.indices, new Float64Array(candidates));
  const firsts = await session.download(batch.firsts, new Float64Array(candidates));
  return selections.map(({ unit, bestAt, keep }) => ({
    indices: indices.subarray(bestAt, bestAt + keep),
    passes: 0,
    ...(ends.has(unit) && { ...ends.get(unit), significances: firsts.subarray(bestAt, bestAt + keep) }),
  }));
}
