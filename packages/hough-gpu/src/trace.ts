/** Queues the kernel that sums single tracks. */
import { TRACK_FIELDS, type TracePlan, tracedLength } from "@skyhough/hough";
import { type Argument, type DeviceBuffer, LANES } from "./driver.js";
import type { Scope, Session } from "./session.js";

/** As in trace.h. */
export const [FEW_HARMONICS, MOST_HARMONICS] = [2, 48];

/** Tracks of one plan, with places in their tables. */
export interface TraceJob extends Pick<TracePlan, "harmonics" | "hop"> {
  readonly count: number;
  readonly tracksAt: number;
  readonly totalsAt: number;
  readonly rowsAt: number;
  readonly runsAt: number;
  readonly runCount: number;
}

/** The kernel's first arguments, up to the oversampling. All plans of a band share them. */
export const groundOf = (
  { upload }: Scope,
  cells: DeviceBuffer,
  stride: number,
  {
    path,
    rowEnds,
    originBlock,
    originCell,
    oversampling,
  }: Pick<TracePlan, "path" | "rowEnds" | "originBlock" | "originCell" | "oversampling">,
): Argument[] => [cells, stride, upload(path), upload(rowEnds), originBlock, [originCell], oversampling];

/** @param tables The ground, the rows and the runs. */
export function queueTraces(
  session: Session,
  scope: Scope,
  tables: readonly Argument[],
  jobs: readonly TraceJob[],
  tracks: DeviceBuffer,
  totals: DeviceBuffer,
): void {
  const tiles = { traceTracks: [] as number[], traceEccentric: [] as number[] };
  for (const { count, tracksAt, totalsAt, harmonics, rowsAt, runsAt, runCount, hop } of jobs) {
    if (harmonics > MOST_HARMONICS)
      throw new RangeError(`A track has ${harmonics} harmonics, and a GPU takes ${MOST_HARMONICS}.`);
    const [own, fields] = [
      harmonics > FEW_HARMONICS ? tiles.traceEccentric : tiles.traceTracks,
      TRACK_FIELDS + 2 * harmonics,
    ];
    for (let first = 0; first < count; first += LANES)
      own.push(
        Math.min(LANES, count - first),
        tracksAt + first * fields,
        totalsAt + first * (fields + 1),
        harmonics,
        rowsAt,
        runsAt,
        runCount,
        hop,
      );
  }
  const launches = Object.entries(tiles).flatMap(([kernel, own]) =>
    own.length > 0 ? { kernel, count: own.length / 8, table: scope.upload(Int32Array.from(own)) } : [],
  );
  for (const { kernel, count, table } of launches) session.groups(kernel, count, [...tables, table, tracks, totals]);
}

/** Arrays end to end, and where each starts. */
export function joined<T extends Float64Array | Int32Array>(
  Type: new (length: number) => T,
  parts: readonly ArrayLike<number>[],
): [T, number[]] {
  const starts = parts.map(() => 0);
  for (let i = 1; i < parts.length; i++) starts[i] = starts[i - 1]! + parts[i - 1]!.length;
  const all = new Type((starts.at(-1) ?? 0) + (parts.at(-1)?.length ?? 0));
  for (const [i, part] of parts.entries()) all.set(part, starts[i]);
  return [all, starts];
}

/**
 * Queues whole plans of one band. `split` gives each one's part of what `totals` then holds.
 * @param rowsAt Where each plan's rows are in `rows`.
 */
export function queuePlans(
  session: Session,
  scope: Scope,
  ground: readonly Argument[],
  plans: readonly TracePlan[],
  { rows, rowsAt }: { rows: DeviceBuffer; rowsAt: readonly number[] },
) {
  const distinct = [...new Set(plans.map(({ runs }) => runs))];
  const [[runs, runsAt], [tracks, tracksAt]] = [
    joined(Int32Array, distinct),
    joined(
      Float64Array,
      plans.map((plan) => plan.tracks),
    ),
  ];
  let length = 0;
  const jobs = plans.map((plan, i): TraceJob => {
    const [{ harmonics, hop }, totalsAt] = [plan, length];
    length += tracedLength(plan);
    const count = plan.tracks.length / (TRACK_FIELDS + 2 * harmonics);
    return {
      harmonics,
      hop,
      count,
      tracksAt: tracksAt[i]!,
      totalsAt,
      rowsAt: rowsAt[i]!,
      runsAt: runsAt[distinct.indexOf(plan.runs)]!,
      runCount: plan.runs.length / 2,
    };
  });
  const totals = scope.take(4 * length);
  queueTraces(session, scope, [...ground, rows, scope.upload(runs)], jobs, scope.upload(tracks), totals);
  return {
    totals,
    length,
    split: (all: Float32Array) => jobs.map(({ totalsAt }, i) => all.subarray(totalsAt, jobs[i + 1]?.totalsAt)),
  };
}
