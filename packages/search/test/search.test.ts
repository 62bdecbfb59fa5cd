import { existsSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { referenceEngine, scoreTemplates } from "@skyhough/hough";
import { peakmap, powerMap } from "@skyhough/peakmap";
import { writeSfts } from "@skyhough/sft";
import { bandOf } from "@skyhough/template-bank";
import seedrandom from "seedrandom";
import { expect, test } from "vitest";
import {
  binsApart,
  meanAndDeviation,
  REGIONS,
  randomTemplate,
  STAR,
  simulatedRun,
  sourceOf,
} from "../../../validation/fixtures.js";
import { score, search, searchToFolder } from "../../../validation/power.js";
import { scratchFolder } from "../../../validation/scratch-folder.js";
import { readResults } from "../src/index.js";

const scratch = scratchFolder("search ");

const BOX = {
  frequencyHz: [170.2, 170.3],
  sky: { ...STAR, radiusRad: 0.05 },
  orbit: { asiniS: [1.05, 1.15], periodS: [86400, 87264] },
};
const NARROW = { ...BOX, frequencyHz: [170.23, 170.26] };
const withStar = (h0, run = {}) => simulatedRun({ sources: [sourceOf(STAR, h0)], ...run });
const set = withStar(1.5e-24, { bandHz: [170, 170.6] });
const files = writeSfts(set, join(scratch, "sfts"));
const tables = ({ toplist, outliers }) => ({ toplist, outliers });

test("a blind search of the whole sky finds a signal in five detectors", async () => {
  const star = { ...STAR, frequencyHz: 60.0312 };
  const data = simulatedRun({
    detectors: ["H1", "L1", "V1", "K1", "G1"],
    hours: 1.5,
    bandHz: [59.9, 60.2],
    sources: [sourceOf(star, 1.6e-24)],
  });
  const { outliers, toplist } = await search(
    data,
    { frequencyHz: [60, 60.1], orbit: { ...REGIONS.BS2, asiniS: [1, 1.2] } },
    { threads: 1 },
  );
  expect(binsApart(outliers[0], star, data[0])).toBeLessThan(1);
  expect(outliers[0]).toMatchObject(toplist[0]);
  expect(toplist).toHaveLength(5000);
});

test.each([
  ["an ordinary", 1.5e-24],
  ["a 1000σ", 2.5e-23],
])("with %s signal, neither engine nor threads change a bit", async (_, h0) => {
  const [data, options] = [withStar(h0, { days: 15, hours: 2 }), { toplist: 300, outliers: 2 }];
  const expected = tables(await search(data, NARROW, { engine: referenceEngine, ...options }));
  for (const [engine, threads] of [
    ["reference", 2],
    ["wasm", 2],
    ["native", 1],
    ["native", 3],
    ["native", 7],
  ]) {
    const result = await search(data, NARROW, { engine, threads, ...options });
    expect(tables(result)).toEqual(expected);
    expect(result.run).toMatchObject({ engine, threads });
  }
});

test("a band gives the same alone and among others, from memory and from files, and score reproduces it", async () => {
  const wide = await search(files, { ...BOX, frequencyHz: [170.15, 170.5] }, { toplist: 50 });
  const alone = await search(set, BOX, { toplist: 50 });
  const inBand = (list) => list.filter(({ frequencyHz }) => bandOf(frequencyHz) === 1702);
  expect({ toplist: inBand(wide.toplist), outliers: inBand(wide.outliers) }).toEqual(tables(alone));
  expect(wide.toplist).toHaveLength(200);
  expect(wide.outliers).toEqual(wide.outliers.toSorted((a, b) => b.significance - a.significance));
  expect(
    score(
      files,
      wide.toplist.map((template) => ({ ...template, significance: 0 })),
    ),
  ).toEqual(wide.toplist);
});

test.each([0, 0.5])(
  "with an overlap of %d, score has mean 0 and deviation 1 in noise, pooled over 20 bands",
  (overlap) => {
    const noise = simulatedRun({ overlap, days: 20, bandHz: [169.9, 172.1] });
    const random = seedrandom("calibration");
    const templates = [REGIONS.BS1, REGIONS.BS2].flatMap((orbit) =>
      Array.from({ length: 6000 }, () => randomTemplate(random, [170, 172], orbit)),
    );
    const scores = score(noise, templates).map(({ significance }) => significance);
    for (const { mean, deviation } of [scores.slice(0, 6000), scores.slice(6000)].map(meanAndDeviation)) {
      expect(Math.abs(mean)).toBeLessThan(0.1);
      expect(Math.abs(deviation - 1)).toBeLessThan(0.05);
    }
  },
);

test("progress rises to 1, and a search can be aborted", async () => {
  const fractions = [];
  await search(set, BOX, { toplist: 1, onProgress: (fraction) => fractions.push(fraction) });
  expect(fractions).toEqual(fractions.toSorted());
  expect(fractions.at(-1)).toBe(1);
  for (const engine of ["native", referenceEngine]) {
    const controller = new AbortController();
    const options = {
      engine,
      toplist: 1,
      signal: controller.signal,
      onProgress: () => controller.abort(new Error("enough")),
    };
    await expect(search(set, { ...BOX, frequencyHz: [170.29, 170.31] }, options)).rejects.toThrow("enough");
  }
});

test("score reports each band, and can be aborted between them", () => {
  const [templates, fractions] = [[STAR, { ...STAR, frequencyHz: 170.31 }], []];
  score(set, templates, { onProgress: (fraction) => fractions.push(fraction) });
  expect(fractions).toEqual([0.5, 1]);
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort(new Error("enough")) };
  expect(() => score(set, templates, options)).toThrow("enough");
});

test("a folder takes one search: the same again succeeds, and any other is refused", async () => {
  const out = join(scratch, "new", "out");
  const result = await searchToFolder(files, BOX, out, { toplist: 20 });
  const contents = () => readdirSync(out).map((name) => [name, readFileSync(join(out, name), "utf8")]);
  const before = contents();
  expect(before.map(([name]) => name)).toEqual(["candidates.csv", "outliers.json", "run.json", "toplist.csv"]);
  expect(readResults(out)).toEqual(result);
  expect(await searchToFolder(files, BOX, out, { toplist: 20, threads: 1 })).toEqual(result);
  await expect(searchToFolder(files, BOX, out, { toplist: 21 })).rejects.toThrow(/toplist 20, not 21/);
  await expect(searchToFolder(files[0], BOX, out, { toplist: 20 })).rejects.toThrow(/other data.*L1/);
  expect(contents()).toEqual(before);
});

test("a file of the user's is not overwritten", async () => {
  const out = mkdtempSync(join(scratch, "own"));
  writeFileSync(join(out, "toplist.csv"), "mine");
  await expect(searchToFolder(files, BOX, out)).rejects.toThrow(/already holds a toplist\.csv/);
  expect(readFileSync(join(out, "toplist.csv"), "utf8")).toBe("mine");
});

test("data too narrow for any band is refused before the search starts, with the band that is needed", async () => {
  const out = join(scratch, "narrow");
  await expect(searchToFolder(files, { ...BOX, frequencyHz: [170.2, 170.6] }, out)).rejects.toThrow(
    /too narrow.*need 170\.1\d+ to 170\.6\d+ Hz/,
  );
  expect(existsSync(out)).toBe(false);
});

test.each([3e-24, 1e-23, 3e-23, 1e-22])(
  "conditioning leaves a signal of h₀ = %d at least 96%% of its significance",
  (h0) => {
    const data = withStar(h0, { days: 15, hours: 12 });
    const raw = peakmap(
      powerMap(data, { bins: { first: 153150, end: 153290 }, noiseBins: { first: 153180, end: 153270 } }),
    );
    expect(score(data, [STAR])[0].significance / scoreTemplates(raw, [STAR])[0].significance).toBeGreaterThan(0.96);
  },
);

test.each([
  [{ fdot: [-1e-9, 0] }, /no key of a region "fdot". The nearest is "fdotHzPerS"/],
  [{ eccentricity: [0, 0.1] }, /eccentricity belongs to a region's orbit/],
  [{ orbit: { ...BOX.orbit, tasc: [0, 1] } }, /no key of an orbit "tasc". The nearest is "tascGps"/],
])("a region with %j is refused before any file is opened", async (changes, message) => {
  await expect(search("no such files", { ...BOX, ...changes })).rejects.toThrow(message);
});
