import { referenceEngine } from "@skyhough/hough";
import { openclEngine } from "@skyhough/hough-gpu";
import { search } from "@skyhough/search";
import { afterAll, describe, expect, test } from "vitest";
import { randomFold } from "../engine-plans.js";
import { expectCellsEqualReference, expectEqualsReference } from "../engine-suite.js";
import { STAR, START_GPS, simulatedRun, sourceOf } from "../fixtures.js";

const [engine, cramped] = [openclEngine(), openclEngine({ memoryBudgetBytes: 1e5 })];
afterAll(() => [engine, cramped].forEach((each) => void each.close()));

expectEqualsReference(() => engine);
expectCellsEqualReference(() => engine);

test("plans that do not fit the budget are run in pieces", async () => {
  for (let seed = 0; seed < 20; seed++) {
    const { rows, plan, direct } = randomFold(`pieces ${seed}`, seed % 2 ? 30 : 30_000);
    for (const each of [plan, direct])
      expect(await cramped.load(rows).run(each)).toEqual(await referenceEngine.load(rows).run(each));
  }
});

test("of equal sums, the lowest indices are kept", async () => {
  const { rows, plan } = randomFold("ties", 1);
  const [flat, few] = [
    { ...rows, cells: rows.cells.map(() => 0) },
    { ...plan, keep: 5, floor: -Infinity },
  ];
  expect([...(await engine.load(flat).run(few)).indices]).toEqual([0, 1, 2, 3, 4]);
});

describe("a whole search gives the native engine's bytes", () => {
  const frequencyHz = [170.23, 170.26];
  const [sky, point] = [0.12, 0].map((radiusRad) => ({ ...STAR, radiusRad }));
  const orbit = { asiniS: [1, 1.2], periodS: [86_400, 87_264] };
  const pinned = { asiniS: [1.1, 1.1], periodS: [STAR.periodS, STAR.periodS], tascGps: [START_GPS, START_GPS] };
  const [noise, loud] = [[], [sourceOf(STAR, 1e-23)]].map((sources) => simulatedRun({ days: 4, sources }));
  const resultOf = async (sfts, region, options) => {
    const { toplist, outliers, run } = await search(sfts, region, { toplist: 200, threads: 1, ...options });
    return { toplist, outliers, tails: run.noiseTails };
  };

  /** The engine, noting how many of the ladder's passes it makes in each unit. */
  function watched(own, passes) {
    const loadBand = (band) => {
      const loaded = own.loadBand(band);
      const ascend = async (units) => {
        const ascents = await loaded.ascend(units);
        passes.push(...ascents.map((ascent) => ascent.passes));
        return ascents;
      };
      return { ...loaded, ascend };
    };
    return { ...own, loadBand, close() {} };
  }

  // The last column keeps the comparison from being one of the host with itself. The fourth pass is on the second rung.
  test.each([
    ["noise", noise, { sky, orbit }, 4],
    ["noise, in little memory", noise, { sky: point, orbit }, 4, cramped],
    ["a loud star, which the host takes over", loud, { sky, orbit }, 1],
    ["isolated stars", noise, { sky, fdotHzPerS: [-1e-8, 1e-9] }, 12],
    ["binaries that spin down", noise, { sky: point, orbit, fdotHzPerS: [-3e-9, 0] }, 4],
    ["a pinned orbit", noise, { sky, orbit: pinned }, 4],
    [
      "a pinned a_p and ω",
      noise,
      { sky: point, orbit: { ...orbit, asiniS: [1.1, 1.1], eccentricity: [0, 0.005], argpRad: [1, 1] } },
      1,
    ],
    [
      "a pinned t_asc and e",
      noise,
      { sky: point, orbit: { ...orbit, tascGps: pinned.tascGps, eccentricity: [0.005, 0.005] } },
      4,
    ],
    ["eccentric orbits", noise, { sky: point, orbit: { ...pinned, eccentricity: [0.3, 0.32], argpRad: [1, 1.2] } }, 0],
  ])("on %s", async (_, sfts, region, leastPasses, own = engine) => {
    const [passes, whole] = [[], { frequencyHz, ...region }];
    const found = await resultOf(sfts, whole, { engine: watched(own, passes) });
    expect(found).toEqual(await resultOf(sfts, whole, { engine: "native" }));
    expect(found.outliers.length).toBeGreaterThan(0);
    expect(Math.max(...passes)).toBeGreaterThanOrEqual(leastPasses);
  });

  test.each(["network", "power"])("by name, on two threads, with the %s statistic", async (statistic) => {
    const region = { frequencyHz: [170.18, 170.22], sky: { ...sky, radiusRad: 0.06 }, orbit };
    expect(await resultOf(noise, region, { statistic, engine: "opencl", threads: 2 })).toEqual(
      await resultOf(noise, region, { statistic, engine: "native" }),
    );
  });

  test("and auto takes no processor for a GPU", async () => {
    const { run } = await search(noise, { frequencyHz, sky: point }, { toplist: 10 });
    expect(run.engine === "opencl").toBe(engine.isGpu && run.engineReason.startsWith("a GPU"));
    if (!engine.isGpu) expect(() => openclEngine({ onlyGpu: true })).toThrow(/shows no GPU/);
  });
});
