import { planSearch, resolveSettings, score, search } from "@skyhough/search";
import { describe, expect, test } from "vitest";
import { binsApart, DAY, START_GPS, simulatedRun, sourceOf } from "../../../validation/fixtures.js";

const MIDDLE_GPS = START_GPS + 6 * DAY;
const BAND = [170.2, 170.3];
const ISOLATED = { frequencyHz: 170.2431, raRad: 2.1, decRad: -0.6, asiniS: 0, periodS: 0, tascGps: 0 };
const BINARY = { ...ISOLATED, asiniS: 1.1, periodS: 130_000, tascGps: MIDDLE_GPS + 4000 };
const NEARBY = { raRad: 2.15, decRad: -0.55, radiusRad: 0.15 };
const HERE = { raRad: 2.1, decRad: -0.6, radiusRad: 0 };
const BOX = { frequencyHz: [170.235, 170.25], sky: NEARBY, orbit: { asiniS: [1, 1.2], periodS: [129_000, 131_000] } };
const SMALL = { threads: 1, toplist: 50, outliers: 3, coherenceS: 1800 };

const runWith = (stars, changes = {}, h0 = 1e-24) =>
  simulatedRun({ days: 12, hours: 14, overlap: 0, sources: stars.map((star) => sourceOf(star, h0)), ...changes });

/** The first outlier is on the star's track, at its peak, and is the only candidate. */
function expectFound(sfts, star, { outliers: [first, ...others] }) {
  const [truth] = score(sfts, [{ ...star, coherenceS: first.coherenceS }]);
  expect(truth.significance).toBeGreaterThan(15);
  expect(first.significance).toBeGreaterThan(0.97 * truth.significance);
  expect(binsApart(first, star, sfts[0])).toBeLessThan(0.1);
  expect(first.vetoes).toEqual([]);
  expect(first.falseAlarmProbability).toBeLessThan(1e-3);
  expect(others.filter(({ falseAlarmProbability }) => falseAlarmProbability < 0.01)).toEqual([]);
}

describe("the ladder finds", () => {
  test.each([
    ["a binary in a box", BINARY, BOX],
    [
      "a binary with a spin-down and an eccentricity that its region lacks",
      { ...BINARY, eccentricity: 0.01, argpRad: 1, fdotHzPerS: -2e-10, epochGps: MIDDLE_GPS },
      BOX,
    ],
    [
      "an isolated star on the whole sky",
      { ...ISOLATED, fdotHzPerS: -3e-9, epochGps: MIDDLE_GPS },
      { frequencyHz: [170.23, 170.25], fdotHzPerS: [-5e-9, 0] },
    ],
    [
      "a known orbit with an unknown phase",
      BINARY,
      { frequencyHz: BAND, sky: HERE, orbit: { asiniS: [1.1, 1.1], periodS: [130_000, 130_000] } },
    ],
    [
      "an orbit whose node is pinned long before the data",
      { ...BINARY, tascGps: START_GPS - 50 * DAY },
      {
        ...BOX,
        sky: HERE,
        orbit: { ...BOX.orbit, periodS: [129_900, 130_100], tascGps: [START_GPS - 50 * DAY, START_GPS - 50 * DAY] },
      },
    ],
    [
      "a very eccentric orbit",
      { ...BINARY, periodS: 400_000, eccentricity: 0.4, argpRad: 2 },
      { ...BOX, sky: HERE, orbit: { asiniS: [1.05, 1.15], periodS: [399_000, 401_000], eccentricity: [0.3, 0.5] } },
    ],
    [
      "an orbit longer than the data",
      { ...BINARY, asiniS: 60, periodS: 40 * DAY },
      { ...BOX, orbit: { asiniS: [50, 70], periodS: [30 * DAY, 60 * DAY] } },
    ],
  ])("%s", async (_, star, region) => {
    const sfts = runWith([star]);
    const result = await search(sfts, region, SMALL);
    expectFound(sfts, star, result);
    const [first] = result.outliers;
    for (const [name, range] of Object.entries(region.orbit ?? {}))
      if (range[0] === range[1]) expect(first[name]).toBe(range[0]);
    // Part of an orbit cannot be told from a spin-down.
    if (star.periodS > 12 * DAY) return;
    expect([first.eccentricity !== undefined, first.fdotHzPerS !== undefined]).toEqual([
      star.eccentricity !== undefined,
      star.fdotHzPerS !== undefined,
    ]);
  });

  test.each([
    ["one detector", { detectors: ["H1"] }, 1.5e-24],
    ["two that never observe together", { hours: 8 }, 1.5e-24],
    ["four detectors", { detectors: ["H1", "L1", "V1", "K1"] }, 1e-24],
    ["overlapped SFTs with a Hann window", { overlap: 0.5, window: { name: "hann", taper: 1 } }, 1e-24],
  ])("a star in %s", async (_, changes, h0) => {
    const sfts = runWith([BINARY], changes, h0);
    expectFound(sfts, BINARY, await search(sfts, BOX, SMALL));
  });

  test("a faint star beside one that is fifty times as loud", async () => {
    const faint = { ...BINARY, frequencyHz: 170.2398, raRad: 2.2, tascGps: MIDDLE_GPS + 50_000 };
    const sfts = runWith([], { sources: [sourceOf(BINARY, 7e-24), sourceOf(faint, 1e-24)] });
    const { outliers } = await search(sfts, BOX, { ...SMALL, outliers: 10 });
    const candidates = outliers.filter(
      ({ falseAlarmProbability, vetoes }) => falseAlarmProbability < 0.01 && vetoes.length === 0,
    );
    expect(candidates.length).toBe(2);
    for (const [i, star] of [BINARY, faint].entries())
      expect(binsApart(candidates[i], star, sfts[0])).toBeLessThan(0.1);
  });
});

test("outliers are on the last rung and the toplist on the first, and score gives both again", async () => {
  const sfts = runWith([BINARY]);
  const { outliers, toplist, run } = await search(sfts, BOX, { ...SMALL, coherenceS: 1000 });
  const [{ ladder }] = run.noiseTails;
  expect([ladder.coherenceS, ladder.lastCoherenceS]).toEqual([1000, 29_000]);
  expect(outliers[0].stages.map(({ coherenceS }) => coherenceS)).toEqual([1000, 2000, 4000, 8000, 16_000, 29_000]);
  expect(outliers[0].stages.at(-1).significance).toBe(outliers[0].significance);
  expect(new Set(toplist.map(({ coherenceS }) => coherenceS))).toEqual(new Set([1000]));
  // Other blocks, and other ends of the series, change the noise by a few hundredths of σ.
  expect(score(sfts, [outliers[0]])[0].significance / outliers[0].significance).toBeCloseTo(1, 2);
  // The first stage takes the nearest cell, and the antenna patterns of its patch.
  expect(toplist[0].significance / score(sfts, [toplist[0]])[0].significance).toBeCloseTo(1, 1);
});

test("threads and engines change no byte", async () => {
  const [sfts, options] = [runWith([BINARY]), { ...SMALL, candidates: 200 }];
  const results = [];
  for (const own of [{ engine: "native" }, { engine: "wasm", threads: 2 }]) {
    const { outliers, toplist } = await search(sfts, BOX, { ...options, ...own });
    results.push({ outliers, toplist });
  }
  expect(results[1]).toEqual(results[0]);
});

test("the units around a star give it just what the whole search does", async () => {
  const [sfts, region] = [runWith([BINARY]), { ...BOX, sky: { ...NEARBY, radiusRad: 0.6 } }];
  const [all, part] = [
    await search(sfts, region, SMALL),
    await search(sfts, region, { ...SMALL, whole: { region, stars: [BINARY] } }),
  ];
  expect(part.run.templates).toBeLessThan(all.run.templates / 2);
  expect(part.outliers[0].significance / all.outliers[0].significance).toBeCloseTo(1, 2);
  const inAll = new Set(all.toplist.map((template) => JSON.stringify(template)));
  expect(part.toplist.slice(0, 5).filter((template) => !inAll.has(JSON.stringify(template)))).toEqual([]);
});

describe("settings", () => {
  const times = {
    coherenceS: 900,
    detectors: [{ detector: "H1", startGps: Float64Array.from({ length: 2000 }, (_, i) => START_GPS + 900 * i) }],
  };

  test("segments that are too long are refused, with a length that is taken", async () => {
    const error = await planSearch(times, BOX, { coherenceS: 9000 }).catch((error) => error);
    const [, mostS] = /too long.*Give a coherence of (\d+) s/.exec(error.message);
    expect((await planSearch(times, { ...BOX, sky: HERE }, { coherenceS: Number(mostS) })).ladder.coherenceS).toBe(
      Number(mostS),
    );
  });

  test("more candidates than memory holds are refused, with a number that is taken", async () => {
    const [sfts, region] = [
      runWith([]),
      { ...BOX, frequencyHz: BAND, orbit: { asiniS: [0.5, 1.5], periodS: [DAY, 2 * DAY] } },
    ];
    const error = await search(sfts, region, { ...SMALL, candidates: 1e9 }).catch((error) => error);
    const [, most] = /do not fit in memory.*Give (\d+) or fewer/.exec(error.message);
    const started = new AbortController();
    const again = search(sfts, region, {
      ...SMALL,
      candidates: Number(most),
      signal: started.signal,
      onStart: () => started.abort(new Error("started")),
    });
    await expect(again).rejects.toThrow("started");
  });

  test("a setting that only the first release's method has chooses that method", () => {
    expect(resolveSettings().statistic).toBe("network");
    for (const given of [{ datasets: "detector" }, { refine: true }, { literal: true }, { medianBins: 51 }])
      expect(resolveSettings(given)).toMatchObject({ statistic: "power", mismatchAsini: 0.4, frequencyFactor: 1 });
    expect(resolveSettings({ preset: "deep", statistic: "power" })).toMatchObject({ mismatchAsini: 0.2, refine: true });
    expect(() => resolveSettings({ statistic: "network", datasets: "detector" })).toThrow(
      /does not apply to the network/,
    );
    expect(() => resolveSettings({ statistic: "power", candidates: 10 })).toThrow(/only to the network/);
  });
});
