import { bestIndices, type CellKernels, type Engine, type PlanTile, rowsHolder } from "@skyhough/hough";
import { alignerOf, networkSignificance } from "@skyhough/network";
import type { Ascent, BandPlan, LoadedBand, UnitPlan } from "./batch.js";

/**
 * Batches for an engine that only runs plans. It selects, and leaves every pass to the host.
 * @internal
 */
export function hostBand(engine: Engine, loadCells: CellKernels, band: BandPlan): LoadedBand {
  const { blocks } = band.frame;
  const [kernels, aligner, { engineWith, release }] = [
    loadCells(blocks),
    alignerOf(blocks, band.segments),
    rowsHolder(engine),
  ];
  let room = new Int16Array(0);

  function* tilesOf({ slice: { layout, tiles, perView }, draft, views }: UnitPlan): Generator<PlanTile> {
    const stride = layout.driftsBins.length * layout.width;
    const length = band.segments.timesS.length * stride;
    if (room.length < length) room = new Int16Array(length);
    for (const [i, view] of views.entries()) {
      const [places, rows] = [aligner.placesOf(layout, view), { cells: room.subarray(0, length), stride }];
      kernels.mix(aligner.planOf(layout, draft), rows.cells);
      for (const [tile, firstIndex] of tiles(places)) yield { ...tile, rows, firstIndex: i * perView + firstIndex };
    }
  }

  return {
    batchUnits: 1,
    async ascend(units) {
      const ascents: Ascent[] = [];
      for (const unit of units) {
        const templates = unit.views.length * unit.slice.perView;
        ascents.push({ indices: await bestIndices(tilesOf(unit), unit.keep, templates, engineWith), passes: 0 });
      }
      return ascents;
    },
    trace: async (plans) => plans.map((plan) => kernels.trace(plan)),
    score: async (templates) => templates.map((each) => networkSignificance(blocks, band.lastCoherenceS, each)),
    release,
  };
}
