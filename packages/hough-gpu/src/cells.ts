/** The kernels that read cells, one plan at a time. A search takes whole batches instead, so these copy their table for each call. */
import type { CellTable, LoadedCells } from "@skyhough/hough";
import { briefly, type Session } from "./session.js";
import { groundOf, queuePlans } from "./trace.js";

export const loadedCells = (session: Session, { cells, stride }: CellTable): LoadedCells => ({
  mix: ({ pieceEnds, powerEnds, scales, terms, width, limit }, into) =>
    briefly(session, ({ upload, take }) => {
      const [tables, pieces] = [[cells, pieceEnds, powerEnds, scales, terms].map(upload), take(into.byteLength)];
      session.warps("mixRows", pieceEnds.length, [...tables, pieceEnds.length, width, limit, pieces]);
      session.queue.read(pieces, 0, into);
    }),
  trace: (plan) =>
    briefly(session, (scope) => {
      const ground = groundOf(scope, scope.upload(cells), stride, plan);
      const { totals, length } = queuePlans(session, scope, ground, [plan], {
        rows: scope.upload(plan.rows),
        rowsAt: [0],
      });
      const all = new Float32Array(length);
      if (length > 0) session.queue.read(totals, 0, all);
      return all;
    }),
});
