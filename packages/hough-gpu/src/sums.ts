/** Queues the kernels that sum one view's tracks, in pieces that fit the budget. Nothing here waits for the device. */
import type { DirectPlan, FoldPlan } from "@skyhough/hough";
import { type DeviceBuffer, LANES } from "./driver.js";
import { KEY_BYTES, type Selection, takeOffers } from "./selection.js";
import { briefly, runsThatFit, type Scope, type Session } from "./session.js";
import { stagesOf } from "./stages.js";

/** A view's rows on the device. */
export interface DeviceRows {
  readonly cells: DeviceBuffer;
  readonly stride: number;
}

/** All that a fold's kernels need. */
export interface FoldWork extends Pick<FoldPlan, "columns" | "shift"> {
  readonly tables: FoldTables;
  readonly rows: DeviceRows;
  readonly rowCount: number;
  readonly weights: DeviceBuffer;
  readonly halfStarts: DeviceBuffer;
  readonly timesS: DeviceBuffer;
  readonly selection: Selection;
  readonly firstIndex: number;
  /** 1 for cells of 32 bits. */
  readonly wide: 0 | 1;
}

export type FoldTables = ReturnType<typeof foldTables>;

/** For each item, which run it is in. */
function runOfEach(ends: Int32Array): Int32Array {
  const runs = new Int32Array(ends.at(-1)!);
  for (const [run, end] of ends.entries()) runs.fill(run, ends[run - 1] ?? 0, end);
  return runs;
}

/** What all views of a slice share. */
export function foldTables({ folding, projection }: Pick<FoldPlan, "folding" | "projection">, { upload }: Scope) {
  const [stages, periods] = [stagesOf(projection), runOfEach(projection.periodEnds)];
  const tracks = new Int32Array(2 * periods.length).map(
    (_, at) => (at % 2 ? periods : projection.trackShapes)[at >> 1]!,
  );
  return {
    ...{ folding, projection, tileEnds: stages.tileEnds },
    stretchEnds: upload(folding.stretchEnds),
    turnsPerS: upload(folding.turnsPerS),
    periodGroups: upload(runOfEach(folding.groupEnds)),
    rotations: upload(folding.rotations),
    partialOffsets: upload(projection.partialOffsets),
    shapeOffsets: upload(projection.shapeOffsets),
    tracks: upload(tracks),
    staged: [stages.tiles, stages.order, stages.windowEnds, stages.windowStarts, stages.places].map(upload),
  };
}

/** The tables' sizes, in words. */
function sizesOf({ tables: { folding, projection }, wide }: FoldWork) {
  const [perWord, terms] = [wide ? 1 : 2, folding.phases / projection.sectors];
  const [phase, partial] = [(2 * folding.width) / perWord, projection.partialWidth / perWord];
  const [buckets, partials] = [folding.stretchEnds.length * folding.phases, projection.partialOffsets.length / terms];
  return {
    terms,
    buckets,
    partials,
    phase,
    partial,
    group: buckets * phase,
    fold: folding.phases * phase + partial,
    period: partials * partial,
  };
}

/** Folds the stretches of some groups. */
function foldGroups(session: Session, scope: Scope, work: FoldWork, firstGroup: number, groups: number) {
  const [{ tables, rows, rowCount, weights, halfStarts, timesS, shift, wide }, { buckets, group }] = [
    work,
    sizesOf(work),
  ];
  const { phases, width, stretchEnds } = tables.folding;
  const [heads, links, bounds, folds] = [buckets, rowCount, 1, group].map((words) =>
    scope.take(4 * groups * words),
  ) as DeviceBuffer[];
  session.threads("clearWords", groups * buckets, [heads!, groups * buckets]);
  session.threads("clearWords", groups, [bounds!, groups]);
  session.threads("linkRows", groups * rowCount, [
    ...[timesS, rowCount, tables.stretchEnds, stretchEnds.length, phases, tables.turnsPerS],
    ...[firstGroup, groups, heads!, links!],
  ]);
  session.warps("foldRows", groups * buckets, [
    ...[rows.cells, rows.stride, weights, halfStarts, rowCount, heads!, links!],
    ...[buckets, groups, width, shift, wide, folds!, bounds!],
  ]);
  return { folds: folds!, bounds: bounds!, firstGroup };
}

/** The partial sums of some periods. */
function sumPeriods(
  session: Session,
  scope: Scope,
  work: FoldWork,
  from: ReturnType<typeof foldGroups>,
  first: number,
  periods: number,
) {
  const [{ tables, selection, wide }, sizes] = [work, sizesOf(work)];
  const [folds, partials] = [scope.take(4 * periods * sizes.fold), scope.take(4 * periods * sizes.period)];
  session.threads("rotateFolds", (periods * sizes.fold) / 4, [
    ...[
      from.folds,
      from.bounds,
      tables.periodGroups,
      tables.rotations,
      tables.folding.stretchEnds.length,
      tables.folding.phases,
    ],
    ...[
      sizes.phase / 4,
      sizes.fold / 4,
      from.firstGroup,
      first,
      periods,
      wide,
      folds,
      selection.loudness,
      selection.unit,
    ],
  ]);
  session.warps("sumPartials", periods * sizes.partials, [
    ...[folds, sizes.fold, tables.partialOffsets, sizes.terms, sizes.partials, sizes.partial, periods, wide, partials],
  ]);
  return partials;
}

const spanOf = (ends: Int32Array, first: number, end: number): [first: number, count: number] => {
  const from = ends[first - 1] ?? 0;
  return [from, ends[end - 1]! - from];
};

/** The most that some tracks can offer, with what the unit holds. */
const offerBytes = ({ selection: { keep }, columns }: FoldWork, tracks: number): number =>
  KEY_BYTES * (Math.min(keep, tracks) * columns + keep);

function projectPeriods(
  session: Session,
  scope: Scope,
  work: FoldWork,
  partials: DeviceBuffer,
  first: number,
  end: number,
): void {
  const [{ tables, selection, columns, firstIndex, wide }, { period }] = [work, sizesOf(work)];
  const [{ sectors, periodEnds }, { keep, indexBits, states, unit, tally }] = [tables.projection, selection];
  const [[firstTrack, tracks], [firstTile, tiles]] = [
    spanOf(periodEnds, first, end),
    spanOf(tables.tileEnds, first, end),
  ];
  const [keys, chosen, offers] = [
    scope.take(KEY_BYTES * tracks),
    scope.take(4 * Math.min(keep, tracks)),
    scope.take(offerBytes(work, tracks)),
  ];
  session.groups("projectTracks", tiles, [
    partials,
    period,
    first,
    ...tables.staged,
    firstTile,
    firstTrack,
    sectors,
    columns,
    wide,
    keys,
  ]);
  session.groups("chooseTracks", 1, [keys, tracks, keep, chosen, tally]);
  session.warps("offerTracks", Math.min(keep, tracks), [
    ...[partials, period, first, tables.tracks, tables.shapeOffsets, sectors, columns, wide, chosen, firstTrack],
    ...[[firstIndex] as const, indexBits, states, unit, tally, offers],
  ]);
  takeOffers(session, selection, offers);
}

export function queueFold(session: Session, work: FoldWork): void {
  const [{ folding, projection }, sizes, halfBytes] = [work.tables, sizesOf(work), session.budgetBytes() / 2];
  const groupsFit = (first: number, end: number) => 4 * (end - first) * sizes.group <= halfBytes;
  for (const [firstGroup, endGroup] of runsThatFit(folding.groupEnds.length, groupsFit)) {
    const [from, periods] = spanOf(folding.groupEnds, firstGroup, endGroup);
    const periodsFit = (first: number, end: number) =>
      4 * (end - first) * (sizes.fold + sizes.period) +
        offerBytes(work, spanOf(projection.periodEnds, from + first, from + end)[1]) <=
      halfBytes;
    briefly(session, (outer) => {
      const folds = foldGroups(session, outer, work, firstGroup, endGroup - firstGroup);
      for (const [first, end] of runsThatFit(periods, periodsFit))
        briefly(session, (inner) =>
          projectPeriods(
            session,
            inner,
            work,
            sumPeriods(session, inner, work, folds, from + first, end - first),
            from + first,
            from + end,
          ),
        );
    });
  }
}

export function queueDirect(
  session: Session,
  { cells, stride }: DeviceRows,
  { weights, starts, columns }: Pick<DirectPlan, "weights" | "starts" | "columns">,
  selection: Selection,
  firstIndex: number,
): void {
  const [{ keep, indexBits, states, unit, tally }, tracks] = [selection, starts.length / weights.length];
  const atOnce = Math.min(tracks, Math.ceil(session.budgetBytes() / 2 / KEY_BYTES / columns));
  briefly(session, ({ upload, take }) => {
    const [tables, offers] = [
      [upload(weights), weights.length, upload(starts)],
      take(KEY_BYTES * (atOnce * columns + keep)),
    ];
    for (let first = 0; first < tracks; first += atOnce) {
      session.groups("offerDirect", Math.min(atOnce, tracks - first) * Math.ceil(columns / LANES), [
        ...[cells, stride, ...tables, first, columns, [firstIndex] as const, indexBits, states, unit, tally, offers],
      ]);
      takeOffers(session, selection, offers);
    }
  });
}
