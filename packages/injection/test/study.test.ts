/** Searches whose answers are known stand in for the real one here. `packages/cli/test/sensitivity.test.ts` runs that. */
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { formatStudy, formatUpperLimits, parseStudy, parseUpperLimits, studyTables } from "@skyhough/results";
import { bankCounts, resolution, templateBank } from "@skyhough/template-bank";
import seedrandom from "seedrandom";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../../../validation/scratch-folder.js";
import { fileJournal, listedPopulation, sensitivityStudy, simulateSfts, upperLimit } from "../src/index.js";
import { noiseThresholds } from "../src/thresholds.js";

const startGps = Array.from({ length: 8 }, (_, i) => 1e9 + 200_000 * i);
const OBSERVATION = { coherenceS: 900, startGps: 1e9, endGps: startGps.at(-1) + 900 };
const REGION = { frequencyHz: [170.2, 170.3], orbit: { asiniS: [0.5, 1.5], periodS: [86400, 87000] } };
const STAR = { frequencyHz: 170.25, raRad: 1, decRad: 0.5, asiniS: 1, periodS: 86700, tascGps: 1000700000 };
const NOISE = simulateSfts({
  detectors: [{ detector: "H1", startGps, sqrtSn: 1e-23 }],
  coherenceS: 900,
  bandHz: [170.15, 170.35],
  seed: 1,
});
const outlierOf = (template) => ({ members: 1, summedSignificance: template.significance, vetoes: [], ...template });

/** Reports `STAR`, with the energy that was added to the noise as its significance. */
function energySearch(change = (found) => found) {
  return ([{ data, bins }]) => {
    let energy = 0;
    for (let sft = 0; sft < 8; sft++)
      for (let bin = 0; bin < data.shape[1]; bin++)
        for (const part of [0, 1])
          energy +=
            (data.get(sft, bin, part) - NOISE[0].data.get(sft, bin + bins.first - NOISE[0].bins.first, part)) ** 2;
    const found = change({ ...STAR, significance: energy / 1e-46 / 450 });
    return { toplist: [found], outliers: [outlierOf(found)] };
  };
}

const OPTIONS = {
  population: listedPopulation([STAR]),
  thresholds: { paper: 2, strict: 4 },
  depths: [10, 14, 18],
  injections: 20,
  controls: 2,
  marginBins: 0,
};
const study = (search = energySearch(), options = {}) =>
  sensitivityStudy(NOISE, REGION, search, { ...OPTIONS, ...options });

test("a study counts what passes each threshold, and survives its file", async () => {
  const before = NOISE[0].data.data.slice();
  const result = await study();
  const above = (depth, least) =>
    result.injections.filter((each) => each.depth === depth && each.bestInToplist > least).length;
  expect(result.paper.points.map(({ detected }) => detected)).toEqual([10, 14, 18].map((depth) => above(depth, 2)));
  expect(result.strict.points.map(({ detected }) => detected)).toEqual([10, 14, 18].map((depth) => above(depth, 4)));
  expect(above(14, 4)).toBeLessThan(above(14, 2));
  expect(result.paper.control).toMatchObject({ injections: 2, detected: 0 });
  expect(result.paper.points[0].h0).toBe(result.sqrtSn / 10);
  expect(Buffer.from(NOISE[0].data.data.buffer).equals(Buffer.from(before.buffer))).toBe(true);
  expect(parseStudy(formatStudy(result))).toEqual(result);
  expect(studyTables(result)["injections.csv"].trim().split("\n")).toHaveLength(63);
});

test.each([
  [12.9, 1],
  [13.1, 0],
])("an outlier %d of the paper's steps away is detected at the rate %d, with h₀ = 0 too", async (steps, rate) => {
  const search = energySearch(() => ({ ...STAR, frequencyHz: 170.25 + steps / 900, significance: 3 }));
  const { paper, strict, warnings } = await study(search, { depths: [10], injections: 2 });
  expect([paper.points[0].efficiency, paper.control.efficiency, strict.control.efficiency]).toEqual([rate, rate, 0]);
  expect(warnings.join().includes("noise flatters")).toBe(rate === 1);
});

test("errors come in units and in the paper's steps, with t_asc taken modulo the period", async () => {
  const step = resolution(STAR, OBSERVATION);
  const found = {
    ...STAR,
    frequencyHz: 170.25 - 2 / 900,
    tascGps: STAR.tascGps + 3 * step.tascS - 86700,
    significance: 9,
  };
  const { errors } = await study(
    energySearch(() => found),
    { depths: [10], injections: 2 },
  );
  expect(Object.fromEntries(errors.map(({ parameter, inBins }) => [parameter, +inBins.toFixed(4)]))).toEqual({
    ...{ frequencyHz: 2, skyRad: 0, asiniS: 0, periodS: 0, tascS: 3 },
  });
  expect(errors.at(-1).inUnits).toBeCloseTo(3 * step.tascS, 3);
});

test("the signal-to-noise ratio is that of the injected SFTs, and overlapping ones count once", async () => {
  const { injections } = await study(energySearch(), { depths: [10], injections: 5, controls: 1 });
  // ρ² = 4 Σ |X|² / (T Sₙ). Eight SFTs' levels are each known to 12%.
  for (const { snr, bestInToplist } of injections)
    expect(Math.abs(snr ** 2 - 2 * bestInToplist)).toBeLessThanOrEqual(0.3 * bestInToplist);

  const snrAt = async (stepS) => {
    const starts = Array.from({ length: 180_000 / stepS }, (_, i) => 1e9 + stepS * i);
    const noise = { detectors: [{ detector: "H1", startGps: starts, sqrtSn: 1e-23 }], coherenceS: 900, seed: 1 };
    const options = { ...OPTIONS, depths: [10], injections: 1, controls: 1 };
    return (await sensitivityStudy(noise, REGION, () => ({ toplist: [], outliers: [] }), options)).injections[0].snr;
  };
  expect((await snrAt(450)) / (await snrAt(900))).toBeCloseTo(1, 1.5);
});

test("sure stars count as detected unsearched, and a ratio that is too low is called out", async () => {
  const options = { depths: [10], injections: 300 };
  const [all, safe, rash] = [
    await study(energySearch(), options),
    await study(energySearch(), { ...options, sureSnr: 3.6 }),
    await study(energySearch(), { ...options, sureSnr: 2.7 }),
  ];
  expect(safe.injections.filter(({ searched }) => !searched).length).toBeGreaterThan(0);
  expect([safe.paper, safe.strict, safe.warnings]).toEqual([all.paper, all.strict, []]);
  expect(rash.warnings).toEqual([expect.stringMatching(/strict criterion misses [1-9]/)]);
});

test("√Sₙ is from the harmonic mean over SFTs, and a line does not move it", async () => {
  const many = Array.from({ length: 500 }, (_, i) => 1e9 + 900 * i);
  const detectors = [1e-23, 2e-23].map((sqrtSn, i) => ({ detector: ["H1", "L1"][i], startGps: many, sqrtSn }));
  const sfts = simulateSfts({ detectors, coherenceS: 900, bandHz: [170.15, 170.35], seed: 1 });
  for (let sft = 0; sft < 500; sft++) sfts[0].data.set(sft, 90, 0, 1e-19);
  const options = { ...OPTIONS, depths: [10], injections: 1, controls: 1 };
  const { sqrtSn } = await sensitivityStudy(sfts, REGION, () => ({ toplist: [], outliers: [] }), options);
  // One filled bin in 90 is worth 0.8%, and the scatter is 0.2%.
  expect(Math.abs(sqrtSn / Math.sqrt(1.6e-46) - 1)).toBeLessThan(0.015);
});

test("a killed study resumes to the same result, and more injections reuse it", async () => {
  const path = join(scratchFolder(), "new", "journal.jsonl");
  let searches = 0;
  const counting = energySearch((found) => {
    if (++searches === 10) throw new Error("killed");
    return found;
  });
  const resume = (injections) => study(counting, { injections, journal: fileJournal(path, { seed: 1 }) });
  await expect(resume(4)).rejects.toThrow("killed");
  appendFileSync(path, '\n["170.2 Hz, depth 10, star 3",{"dep');
  await resume(4);
  expect(await resume(5)).toEqual(await study(energySearch(), { injections: 5 }));
  expect(searches).toBe(3 * 5 + 2 + 1);
  expect(() => fileJournal(path, { seed: 2 })).toThrow(/with seed 1, not 2/);
});

test.each([
  [{ population: listedPopulation([{ ...STAR, frequencyHz: 170.31 }]) }, /170.31 Hz is outside the band/],
  [{ depths: [10, 0] }, /depths are "10,0"/],
  [{ injections: 2.5 }, /whole number/],
  [{ boxSteps: 0 }, /hide the mismatch/],
  [{ thresholds: undefined, skyFraction: 0.001 }, /too few of the toplist/],
  [{ signal: AbortSignal.abort(new Error("stopped")) }, /stopped/],
])("%o is refused before any search", async (options, message) => {
  await expect(study(() => expect.unreachable(), options)).rejects.toThrow(message);
});

describe("thresholds, on independent normal templates", () => {
  const TEMPLATES = 6e10;
  const positions = (sky) => bankCounts(templateBank({ ...REGION, orbit: undefined, sky }, OBSERVATION)).skyPositions;
  const tail = (s) => (Math.exp((-s * s) / 2) / (s * Math.sqrt(2 * Math.PI))) * (1 - 1 / s ** 2 + 3 / s ** 4);
  function quantile(chance) {
    let s = 6;
    for (let i = 0; i < 6; i++) s += Math.log(tail(s) / chance) / s;
    return s;
  }
  /** The loudest of many are a Poisson process in their tail probability. */
  function noiseSearch(random) {
    return (_, { sky }, { toplist, outliers }) => {
      const count = (TEMPLATES * positions(sky)) / positions();
      let chance = 0;
      const best = Array.from({ length: toplist }, () => {
        chance -= Math.log(random()) / count;
        return { ...STAR, significance: quantile(chance) };
      });
      const maxima = best.slice(0, 6).map(({ significance }) => significance);
      const noiseTails = [{ templates: count, dimensions: 0, skewness: 0, maxima }];
      return { toplist: best, outliers: best.slice(0, outliers).map(outlierOf), run: { noiseTails } };
    };
  }
  const DATA = { sfts: NOISE, observation: OBSERVATION };

  test("a toplist that ends too low, as the best of a shortlist does, gives way to the exact tail", async () => {
    const shortlisting = (...args) => {
      const { toplist, outliers, run } = noiseSearch(seedrandom("noise"))(...args);
      const noiseTails = [{ ...run.noiseTails[0], skewness: 0.02 }];
      return { toplist: toplist.with(-1, { ...STAR, significance: 4 }), outliers, run: { noiseTails } };
    };
    const { paper } = await noiseThresholds(DATA, REGION, shortlisting, {});
    // Cornish and Fisher's first term.
    const normal = quantile(5000 / TEMPLATES);
    expect(paper).toBeCloseTo(normal + (0.02 * (normal ** 2 - 1)) / 6, 2);
  });

  test.each([1, 0.05])("from %d of the sky they are the whole sky's", async (skyFraction) => {
    const { paper, strict } = await noiseThresholds(DATA, REGION, noiseSearch(seedrandom("noise")), { skyFraction });
    // Three times the scatter of counts of 270, and of 6.
    expect(Math.abs(paper - quantile(5000 / TEMPLATES))).toBeLessThan(0.035);
    expect(Math.abs(strict - quantile(0.01 / TEMPLATES))).toBeLessThan(0.17);
  });

  test("a search that returns no tail is taken to sum power, and its strict threshold errs high", async () => {
    const many = {
      detector: "H1",
      startGps: Float64Array.from({ length: 4000 }, (_, i) => 1e9 + 450 * i),
      coherenceS: 900,
    };
    const bare = (...args) => ({ ...noiseSearch(seedrandom("noise"))(...args), run: { templates: TEMPLATES } });
    const { paper, strict } = await noiseThresholds({ ...DATA, sfts: [many] }, REGION, bare, {});
    // The skewness of 2000 independent powers is 2/√2000 with equal weights, and the antenna pattern's add up to a half.
    const normal = quantile(5000 / TEMPLATES);
    const skewness = (6 * (paper - normal)) / (normal ** 2 - 1);
    expect((skewness * Math.sqrt(2000)) / 2).toBeGreaterThan(1);
    expect((skewness * Math.sqrt(2000)) / 2).toBeLessThan(1.5);
    expect(strict - quantile(0.01 / TEMPLATES)).toBeGreaterThan(0);
    expect(strict - quantile(0.01 / TEMPLATES)).toBeLessThan(0.35);
  });
});

test("a journal of one's own that the first release began is redone, with one warning", async () => {
  let boxes = 0;
  const search = (sfts, _, { outliers, minSignificance }) => {
    const noiseTails = [{ templates: 1, dimensions: 0, skewness: 0, maxima: [] }];
    if (outliers > 1) return { toplist: [{ ...STAR, significance: 3 }], outliers: [], run: { noiseTails } };
    boxes++;
    const found = energySearch()(sfts);
    return { ...found, outliers: found.outliers.filter(({ significance }) => significance >= minSignificance) };
  };
  const [journal, warnings, options] = [new Map(), [], { depths: [14], thresholds: undefined }];
  journal.set("170.2 Hz, depth 14, star 0", { bestInToplist: 99, found: null });
  journal.set("170.2 Hz, noise 1 of 1", { paper: 5, strict: 9, peaks: [6] });
  const fresh = await study(search, options);
  expect(fresh.strict.threshold).toBeCloseTo(2.3263, 4);
  const freshBoxes = boxes;
  const resume = () => study(search, { ...options, journal, onWarning: (warning) => warnings.push(warning) });
  expect([await resume(), await resume()]).toEqual([fresh, fresh]);
  expect(boxes).toBe(2 * freshBoxes);
  expect(warnings).toEqual([expect.stringMatching(/ephemeris.*done again/)]);
});

describe("upper limits", () => {
  const finishedWith = (loudest, more = {}) => ({
    toplist: [{ ...STAR, significance: 1 }],
    outliers: [
      { ...STAR, frequencyHz: 170.35, significance: 1e6 },
      { ...STAR, significance: loudest, ...more },
    ].map(outlierOf),
  });
  const limitOf = (search, finished, options) =>
    upperLimit(NOISE, REGION, search, finished, { ...OPTIONS, depths: undefined, injections: 60, ...options });

  test.each([5, 5000])(
    "with a loudest outlier of %d beside a vetoed line, 95% of stars at the limit are louder",
    async (loudest) => {
      const finished = finishedWith(loudest);
      finished.outliers.push(outlierOf({ ...STAR, significance: 1e5, vetoes: ["line"] }));
      const limit = await limitOf(energySearch(), finished);
      // The energy goes as h₀², so one set of other stars gives the true limit.
      const { injections } = await study(energySearch(), { depths: [1], injections: 400, controls: 1, seed: "other" });
      const energies = injections
        .flatMap(({ depth, bestInToplist }) => (depth ? bestInToplist : []))
        .sort((a, b) => a - b);
      const truth = limit.sqrtSn * Math.sqrt(loudest / energies[20]);
      expect(limit.loudest).toBe(loudest);
      expect(limit.fit.h0Interval[0]).toBeLessThan(truth);
      expect(limit.fit.h0Interval[1]).toBeGreaterThan(truth);
      expect(parseUpperLimits(formatUpperLimits([limit]))).toEqual([limit]);
    },
  );

  test("a calibration error raises h₀ and the ellipticity by its share, and shortens the reach", async () => {
    const [plain, raised] = [
      await limitOf(energySearch(), finishedWith(5)),
      await limitOf(energySearch(), finishedWith(5), { calibrationError: 0.1 }),
    ];
    expect(raised.fit.h0 / plain.fit.h0).toBeCloseTo(1.1, 9);
    expect(raised.fit.ellipticityAt1Kpc / plain.fit.ellipticityAt1Kpc).toBeCloseTo(1.1, 9);
    expect(plain.fit.reachKpc / raised.fit.reachKpc).toBeCloseTo(1.1, 9);
    await expect(limitOf(energySearch(), finishedWith(5), { calibrationError: 5 })).rejects.toThrow(/0\.05 for 5%/);
  });

  test("injections that never reach 95% give no limit, and say so", async () => {
    const random = seedrandom("fickle");
    const fickle = energySearch((found) => ({ ...found, vetoes: random() < 0.25 ? ["chiSquare"] : [] }));
    expect(await limitOf(fickle, finishedWith(5))).toMatchObject({ fit: null, problem: expect.stringMatching(/95%/) });
  });

  test("a search's tail gives the band's strict threshold, and the floor that a coincident pair has to reach", async () => {
    const tail = { band: 1702, templates: 1e6, dimensions: 0, skewness: 0, maxima: [] };
    const weak = energySearch((found) => ({ ...found, significance: 4.5 }));
    const limitWith = (more) => {
      const run = {
        settings: {},
        noiseTails: [
          { ...tail, band: 1701, templates: 1 },
          { ...tail, ...more },
        ],
      };
      return limitOf(weak, { ...finishedWith(2), run }, { depths: [1], injections: 20 });
    };
    const [single, paired] = [await limitWith({}), await limitWith({ pairs: { count: 1, floor: 1 } })];
    // Q(5.611) = 1.005e-8, and the best of a million is at 4.75.
    expect(single.strictThreshold).toBeCloseTo(5.611, 3);
    expect([single, paired].map(({ points }) => points[0].efficiency)).toEqual([1, 0]);
  });

  test("a vetoed injection does not count, nor one that the paper's ranking would drop", async () => {
    const options = { depths: [1], injections: 20 };
    const efficiency = async (search, finished) => (await limitOf(search, finished, options)).points[0].efficiency;
    const crowded = finishedWith(5, { summedSignificance: 1e9 });
    expect(await efficiency(energySearch(), crowded)).toBe(1);
    for (const ranking of [{ outlierAt: "centroid" }, { preset: "paper" }])
      expect(await efficiency(energySearch(), { ...crowded, run: { settings: { ...ranking, outliers: 1 } } })).toBe(0);
    expect(
      await efficiency(
        energySearch((found) => ({ ...found, vetoes: ["chiSquare"] })),
        crowded,
      ),
    ).toBe(0);
  });
});
