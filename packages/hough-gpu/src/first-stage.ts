/** Queues a unit's first stage: for each view its rows, their sums, and the selection. */
import type { MixedSlice } from "@skyhough/hough";
import { type BandPlan, placeOf, type UnitPlan } from "@skyhough/ladder";
import { type Aligner, type Draft, driftsPerBlock, viewFields } from "@skyhough/network";
import type { Template } from "@skyhough/signal";
import type { BandTables } from "./band-tables.js";
import type { DeviceBuffer } from "./driver.js";
import { placeRecords } from "./records.js";
import type { Selection } from "./selection.js";
import { briefly, type Scope, type Session } from "./session.js";
import { foldTables, queueDirect, queueFold } from "./sums.js";

export type SliceTables = ReturnType<typeof sliceTables>;

/** A unit with its tables on the device. */
export interface ResidentUnit extends UnitPlan {
  readonly sliceTables: SliceTables;
  readonly draftTables: readonly DeviceBuffer[];
}

export function sliceTables({ frame, segments }: BandPlan, slice: MixedSlice, scope: Scope) {
  const { layout, fold, trackCount, trackAt } = slice;
  return {
    drifts: scope.upload(driftsPerBlock(segments, layout)),
    trackPlaces: scope.upload(placeRecords(trackCount, (track) => placeOf(frame, trackAt(track)))),
    fold: fold && { ...fold, tables: foldTables(fold, scope), weights: scope.upload(fold.weights) },
  };
}

export const draftTables = (
  { segmentEnds, powerEnds, scales, sizes, gainWeights }: Draft,
  { upload }: Scope,
): DeviceBuffer[] => [segmentEnds, powerEnds, scales, sizes, gainWeights].map(upload);

function queueRows(session: Session, { take }: Scope, tables: BandTables, unit: ResidentUnit, view: Template) {
  const [{ width, limit, fromColumns, driftsBins }, { draft }, { blocks }] = [
    unit.slice.layout,
    unit,
    tables.band.frame,
  ];
  const [drifts, rowCount] = [driftsBins.length, draft.segmentEnds.length];
  const sizes = [4 * rowCount, draft.powerEnds.byteLength, draft.scales.byteLength, 16 * draft.sizes.length];
  const plan = sizes.map((bytes) => take(drifts * bytes));
  const [cells, halfStarts, timesS] = [take(2 * rowCount * drifts * width), take(4 * rowCount), take(8 * rowCount)];
  session.threads("alignRows", rowCount * drifts, [
    ...tables.aligning,
    ...[unit.sliceTables.drifts, drifts, [fromColumns] as const, blocks.cells.length - width, ...unit.draftTables],
    ...viewFields(blocks, view).map((value) => [value] as const),
    ...[...plan, halfStarts, timesS],
  ]);
  session.warps("mixRows", rowCount * drifts, [tables.cells, ...plan, rowCount * drifts, width, limit, cells]);
  return { rows: { cells, stride: drifts * width }, rowCount, halfStarts, timesS };
}

/** @param aligner For tracks that are summed directly, whose starts the host works out. */
export function queueFirstStage(
  session: Session,
  tables: BandTables,
  aligner: Aligner,
  unit: ResidentUnit,
  selection: Selection,
  wide: 0 | 1,
): void {
  const [{ layout, tiles, perView }, { fold }] = [unit.slice, unit.sliceTables];
  for (const [i, view] of unit.views.entries()) {
    briefly(session, (scope) => {
      const own = queueRows(session, scope, tables, unit, view);
      if (fold) return queueFold(session, { ...fold, ...own, selection, firstIndex: i * perView, wide });
      for (const [tile, firstIndex] of tiles(aligner.placesOf(layout, view)))
        if (tile.kind === "direct") queueDirect(session, own.rows, tile, selection, i * perView + firstIndex);
    });
  }
}
