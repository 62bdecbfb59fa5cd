/** The tests that every engine has to pass: the reference engine's sums, bit for bit. */
import { mapOptions, referenceEngine, sumMap, unitRunner, unitsOf } from "@skyhough/hough";
import { peakmap, powerMap, rowsOf } from "@skyhough/peakmap";
import { observationOf } from "@skyhough/search";
import { templateBank } from "@skyhough/template-bank";
import { expect, test } from "vitest";
import { cellResults, randomCellPlans, randomFold } from "./engine-plans.js";
import { STAR, simulatedRun, sourceOf } from "./fixtures.js";

/** For an engine that has kernels for cells. */
export function expectCellsEqualReference(engineOf) {
  test("equals the reference on arbitrary plans for cells", async () => {
    for (let seed = 0; seed < 40; seed++) {
      const plans = randomCellPlans(`cells ${seed}`);
      expect(cellResults((await engineOf()).loadCells, plans)).toEqual(cellResults(referenceEngine.loadCells, plans));
    }
  });
}

function withLine(set) {
  for (const { data } of set) for (let sft = 0; sft < data.shape[0]; sft++) data.set(sft, 130, 0, 1e-19);
  return set;
}

/** Runs each plan on both engines. */
function checked(engine, rows) {
  const [own, reference] = [engine.load(rows), referenceEngine.load(rows)];
  return {
    async run(plan) {
      const best = await own.run(plan);
      expect(best).toEqual(await reference.run(plan));
      return best;
    },
    release: () => own.release(),
  };
}

const ELLIPSES = { periodS: [86400, 86400], eccentricity: [0.45, 0.45], argpRad: [1, 1.1] };

export function expectEqualsReference(engineOf) {
  test.each([1, 30, 3000, 32767])("equals the reference on arbitrary plans with cells up to %d", async (loudest) => {
    for (let seed = 0; seed < 25; seed++) {
      const { rows, plan, direct } = randomFold(`${loudest} ${seed}`, loudest);
      const engine = checked(await engineOf(), rows);
      await engine.run(plan);
      await engine.run(direct);
      engine.release();
    }
  });

  test.each([
    ["noise", () => simulatedRun(), 2],
    ["a signal of over 1000σ", () => simulatedRun({ sources: [sourceOf(STAR, 2.5e-23)] }), 1000],
    ["a loud line", () => withLine(simulatedRun()), 1000],
    ["eccentric orbits", () => simulatedRun({ days: 10 }), 2, ELLIPSES],
  ])("equals the reference on a search's plans with %s", async (_, setOf, least, changes = {}) => {
    const set = setOf();
    const orbit = { asiniS: [1.05, 1.15], periodS: [86400, 87264], ...changes };
    const bank = templateBank(
      { frequencyHz: [170.2, 170.3], sky: { ...STAR, radiusRad: 0.02 }, orbit },
      observationOf(set),
    );
    const exact = peakmap(powerMap(set, mapOptions(bank, rowsOf(set).motion)));
    const work = { units: unitsOf(bank, { shortlist: 1 }), sums: sumMap(exact), exact };
    const engine = checked(await engineOf(), work.sums);
    const runUnit = unitRunner(work, engine);
    const found = [];
    for (let unit = 0; unit < work.units.count; unit++) found.push(...(await runUnit(unit)));
    engine.release();
    expect(Math.max(...found.map(({ significance }) => significance))).toBeGreaterThan(least);
  });
}
