/** What the device holds for a whole band. */
import type { BandPlan } from "@skyhough/ladder";
import { placeOf } from "@skyhough/ladder";
import { type Blocks, firstRowOf, hopCount, rootsOfUnity, WEIGHT_PHASES } from "@skyhough/network";
import { NO_ORBIT } from "@skyhough/template-bank";
import type { Argument, DeviceBuffer } from "./driver.js";
import { ruleRecords } from "./records.js";
import type { Scope, Session } from "./session.js";
import { groundOf, joined } from "./trace.js";

export type BandTables = ReturnType<typeof bandTables>;

/** For each row, the same detector's row in the block before; or else the row itself. */
function earlierRows({ blockOf, series }: Blocks): Int32Array {
  const lastRows: number[] = [];
  return blockOf.map((block, row) => {
    const last = lastRows[series[row]!] ?? row;
    lastRows[series[row]!] = row;
    return blockOf[last] === block - 1 ? last : row;
  });
}

/** Room for the rows of so many patches, in one buffer. It keeps those that it has, as far as it can. */
function rowRoom({ queue }: Session, { take }: Scope, length: number, count: number) {
  const [rows, held] = [take(4 * length * count), new Array<Float32Array | undefined>(count).fill(undefined)];
  return (wanted: readonly Float32Array[]): { rows: DeviceBuffer; rowsAt: number[] } => {
    const rowsAt = wanted.map((own) => {
      if (!held.includes(own)) {
        const free = held.findIndex((other) => !other || !wanted.includes(other));
        queue.write(rows, 4 * length * free, own);
        held[free] = own;
      }
      return length * held.indexOf(own);
    });
    return { rows, rowsAt };
  };
}

/** @param batchUnits The most units that it serves at once. */
export function bandTables(session: Session, scope: Scope, band: BandPlan, batchUnits: number) {
  const [{ frame, segments, rungs }, { upload }] = [band, scope];
  const { blocks } = frame;
  const { motion, stride, oversampling, blockS, cellHz, firstCell } = blocks;
  const [cells, blockOf] = [upload(blocks.cells), upload(blocks.blockOf)];
  const moving = [motion.gpsSeconds, motion.positionLightS, motion.beta].map(upload);
  const ground = groundOf(scope, cells, stride, { ...frame, originCell: firstCell, oversampling });
  const [runs, runsAt] = joined(
    Int32Array,
    rungs.map((rung) => rung.runs),
  );
  const [{ indices, firstRows, endRows }, { hop }] = [segments, rungs.at(-1)!];
  const bounds = new Int32Array(3 * indices.length).map(
    (_, at) => [indices, firstRows, endRows][at % 3]![Math.floor(at / 3)]!,
  );
  const hopRows = new Int32Array(hopCount(blocks, hop) + 1).map((_, i) => firstRowOf(blocks, hop, i));
  const cellAt = (frequencyHz: number) => placeOf(frame, { frequencyHz, raRad: 0, decRad: 0, ...NO_ORBIT }).cell;
  return {
    ...{ band, cells, ground, runsAt, path: upload(frame.path), runs: upload(runs) },
    rules: upload(ruleRecords(band)),
    columnCells: upload(frame.bank.frequenciesHz.map(cellAt)),
    placeRows: rowRoom(session, scope, frame.rows.length, batchUnits),
    /** The first arguments of `alignRows`. */
    aligning: [
      ...[...moving, blockOf, upload(bounds), upload(segments.timesS), upload(rootsOfUnity(WEIGHT_PHASES))],
      ...[indices.length, segments.hop, oversampling, stride, [cellHz], [firstCell]],
    ] as Argument[],
    /** The first arguments of `scoreHops`. */
    scoring: [
      ...[cells, stride, ...moving, upload(motion.relativity?.einsteinS ?? new Float64Array(motion.gpsSeconds.length))],
      ...[
        upload(motion.armU),
        upload(motion.armV),
        blockOf,
        upload(earlierRows(blocks)),
        upload(blocks.scales),
        upload(blocks.perGain),
      ],
      ...[
        upload(rootsOfUnity(oversampling)),
        oversampling,
        [blockS],
        [cellHz],
        [firstCell],
        upload(hopRows),
        hopRows.length - 1,
      ],
    ] as Argument[],
    lastHops: hopRows.length - 1,
  };
}
