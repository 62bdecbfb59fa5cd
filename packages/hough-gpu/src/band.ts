/** Batches of a band's units. */
import type { MixedSlice } from "@skyhough/hough";
import { type Ascent, type BandPlan, type LoadedBand, SLICES_TOGETHER, type UnitPlan } from "@skyhough/ladder";
import { alignerOf } from "@skyhough/network";
import { bandTables } from "./band-tables.js";
import { draftTables, queueFirstStage, sliceTables } from "./first-stage.js";
import { ascend, CANDIDATE_BYTES } from "./passes.js";
import { HOP_BYTES, scoreOnDevice } from "./score.js";
import { MOST_NARROW, selectionsOf } from "./selection.js";
import { residents, type Scope, type Session } from "./session.js";
import { queuePlans } from "./trace.js";

/** The last rungs have four climbers in a unit, so it takes this many to fill a card. */
const BATCH_UNITS = 32;
/** A patch's rows and its draft take up to three times the rows' bytes. */
const PATCH_SHARE = 1 / 8;

/** Does the items in parts whose sizes fit the budget as it stands, which may have been halved on the way. */
async function inParts<Item, Result>(
  session: Session,
  items: readonly Item[],
  bytesOf: (item: Item, i: number) => number,
  work: (scope: Scope, part: readonly Item[]) => Promise<Result[]>,
): Promise<Result[]> {
  const results: Result[] = [];
  while (results.length < items.length) {
    const own = await session.fitted((scope) => {
      let left = session.budgetBytes() / 2;
      const part = items.slice(results.length).filter((item, i) => {
        left -= bytesOf(item, results.length + i);
        return i === 0 || left >= 0;
      });
      return work(scope, part);
    });
    for (const result of own) results.push(result);
  }
  return results;
}

export function loadedBand(session: Session, band: BandPlan): LoadedBand {
  const { rows, blocks } = band.frame;
  const batchUnits = Math.max(
    1,
    Math.min(BATCH_UNITS, Math.floor((PATCH_SHARE * session.budgetBytes()) / rows.byteLength)),
  );
  const bands = residents(session, (own: BandPlan, scope) => bandTables(session, scope, own, batchUnits));
  const slices = residents(session, (slice: MixedSlice, scope) => sliceTables(band, slice, scope));
  const [drafts, aligner] = [residents(session, draftTables), alignerOf(blocks, band.segments)];
  let wide: 0 | 1 = 0;

  async function ascendPart(scope: Scope, plans: readonly UnitPlan[]): Promise<Ascent[]> {
    slices.keep(
      plans.map(({ slice }) => slice),
      SLICES_TOGETHER,
    );
    drafts.keep(plans.map(({ draft }) => draft));
    const units = plans.map((plan) => ({
      ...plan,
      sliceTables: slices.of(plan.slice),
      draftTables: drafts.of(plan.draft),
    }));
    const selections = selectionsOf(
      scope,
      units.map(({ slice, views, keep }) => ({
        kind: slice.fold?.kind ?? "direct",
        keep,
        templates: views.length * slice.perView,
        floor: -Infinity,
      })),
    );
    const [tables, wasWide] = [bands.of(band), wide];
    for (const [i, unit] of units.entries()) queueFirstStage(session, tables, aligner, unit, selections[i]!, wide);
    const loudness = await session.download(selections[0]!.loudness, new Int32Array(units.length));
    // What is too loud for 16 bits in one batch is likely to be so in the next.
    wide = Math.max(...loudness) > MOST_NARROW ? 1 : 0;
    return wide > wasWide ? ascendPart(scope, plans) : ascend(session, scope, tables, units, selections);
  }

  /** A slice's tables take about this for each track. A part pays for those of each unit that starts a new one. */
  const unitBytes =
    (units: readonly UnitPlan[]) =>
    ({ keep, slice }: UnitPlan, i: number) =>
      CANDIDATE_BYTES * keep + (units.findIndex((unit) => unit.slice === slice) === i ? 200 * slice.trackCount : 0);

  return {
    batchUnits,
    ascend: (units) => inParts(session, units, unitBytes(units), ascendPart),
    trace: (plans) =>
      session.fitted(async (scope) => {
        const { ground, placeRows } = bands.of(band);
        const { totals, length, split } = queuePlans(
          session,
          scope,
          ground,
          plans,
          placeRows(plans.map((plan) => plan.rows)),
        );
        return split(await session.download(totals, new Float32Array(length)));
      }),
    score: (templates) =>
      inParts(
        session,
        templates,
        () => HOP_BYTES * bands.of(band).lastHops,
        (scope, part) => scoreOnDevice(session, scope, bands.of(band), part),
      ),
    release() {
      for (const held of [bands, slices, drafts]) held.keep([]);
    },
  };
}
