import { spawnSync } from "node:child_process";
import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../../scripts/packages.mjs";
import { binsApart, STAR, simulatedRun, sourceOf } from "../../../validation/fixtures.js";
import { scratchFolder } from "../../../validation/scratch-folder.js";
import {
  diagnose,
  loadMethod,
  planSearch,
  readResults,
  recordedSearch,
  resolveSettings,
  score,
  search,
  searchToFolder,
} from "../dist/index.js";

const scratch = scratchFolder("pieces ");
symlinkSync(join(root, "validation", "node_modules"), join(scratch, "node_modules"));
const own = (name, options) => ({ module: join(root, "validation", "own-pieces.js"), export: name, options });
const CAPPED = own("capped", { cap: 4 });

const BOX = {
  frequencyHz: [170.23, 170.26],
  sky: { ...STAR, radiusRad: 0.12 },
  orbit: { asiniS: [1.08, 1.12], periodS: [86850, 86950] },
};
const set = simulatedRun({ days: 12, sources: [sourceOf(STAR, 2e-24)] });
const found = async (options, data = set) => {
  const { toplist, outliers } = await search(data, BOX, { statistic: "power", toplist: 50, threads: 1, ...options });
  return { toplist, outliers };
};

test("own pieces give the same on threads and after a stop, and score and the report's data agree with them", async () => {
  const settings = {
    statistic: CAPPED,
    stages: [own("southOf", { decRad: -0.55 }), "refine"],
    vetoes: ["line", own("above", { frequencyHz: 170.24 })],
  };
  const { toplist, outliers } = await found(settings);
  expect(binsApart(outliers[0], STAR, set[0])).toBeLessThan(1);
  expect(outliers[0].falseAlarmProbability).toBeLessThan(1e-6);
  expect(outliers.map(({ vetoes }) => vetoes)).toEqual(
    outliers.map((each) => (each.frequencyHz > 170.24 ? ["=above"] : [])),
  );

  const [folder, stop] = [join(scratch, "stopped"), new AbortController()];
  const onProgress = () => stop.abort(new Error("Stop."));
  const stopped = searchToFolder(set, BOX, folder, {
    ...settings,
    toplist: 50,
    threads: 1,
    signal: stop.signal,
    onProgress,
  });
  await expect(stopped).rejects.toThrow("Stop.");
  expect(await searchToFolder(set, BOX, folder, { threads: 2 })).toMatchObject({ toplist, outliers });

  const recorded = recordedSearch(readResults(folder).run).settings;
  expect(score(set, toplist, { ...recorded, method: await loadMethod(recorded) })).toEqual(toplist);
  expect(score(set, toplist, { statistic: "power" })[0].significance).toBeGreaterThan(toplist[0].significance + 1);
  expect(() => score(set, toplist, recorded)).toThrow(/loadMethod/);
  const [{ buildUp }] = (await diagnose([{ sfts: set, region: BOX, settings }], outliers.slice(0, 1))).outliers;
  expect(buildUp.total.at(-1)).toBeCloseTo(outliers[0].significance, 1.9);
});

test("rows that change with the sky position are loaded again, and ndarrays reach the threads whole", async () => {
  expect(await found({ statistic: own("rowsBySky"), threads: 2 })).toEqual(await found({}));
});

test("a stage keeps only what it passes", async () => {
  const [all, south] = [await found({}), await found({ stages: [own("southOf", { decRad: -0.62 })] })];
  const kept = all.toplist.filter(({ decRad }) => decRad < -0.62);
  expect(kept.length).toBeGreaterThan(0);
  expect(kept.length).toBeLessThan(all.toplist.length);
  expect(south.toplist.slice(0, kept.length)).toEqual(kept);
});

test("a stage with a statistic of its own puts the results on that scale, also where a loud star is masked", async () => {
  const loud = simulatedRun({ days: 12, sources: [sourceOf(STAR, 6e-24)] });
  const { toplist, outliers } = await found({ stages: [own("onCapped", { cap: 4 })] }, loud);
  expect(score(loud, toplist, { statistic: CAPPED, method: await loadMethod({ statistic: CAPPED }) })).toEqual(toplist);
  expect(outliers[0].significance).toBeGreaterThan(20);
  expect(outliers[1].significance).toBeLessThan(7);
  expect(outliers.some(({ unmaskedSignificance }) => unmaskedSignificance !== undefined)).toBe(true);
});

test("refine and stages agree, whichever is given", () => {
  expect(resolveSettings({ refine: true })).toMatchObject({ refine: true, stages: ["refine"] });
  expect(resolveSettings({ stages: ["refine"] })).toMatchObject({ refine: true, stages: ["refine"] });
  expect(resolveSettings({ ...resolveSettings({ preset: "deep", statistic: "power" }), refine: false }).stages).toEqual(
    [],
  );
});

test("a module that has changed cannot go on with stored work", async () => {
  const module = join(scratch, "changing.mjs");
  writeFileSync(module, 'export const veto = { label: "never", fails: () => false };');
  const settings = resolveSettings({ vetoes: [{ module, export: "veto" }] });
  writeFileSync(module, 'export const veto = { label: "always", fails: () => true };');
  await expect(found(settings)).rejects.toThrow(/changing\.mjs has changed/);
});

test.each([
  [{ statistic: "powr" }, /statistic is "powr", but it must be network, power, count, or your own/],
  [{ statistic: { ...CAPPED, options: { cap: () => 4 } } }, /statistic is/],
  [{ statistic: { ...CAPPED, module: "nowhere.ts" } }, /nowhere\.ts cannot be read/],
  [{ statistic: own("caped") }, /exports no "caped". It has: .*capped/],
  [{ statistic: own("above", {}) }, /above of .* is not a statistic: it lacks prepare/],
  [{ statistic: own("rowsBySky", {}) }, /takes no options/],
  [{ statistic: own("capped", { cap: 0 }) }, /function is constant/],
  [{ vetoes: [CAPPED] }, /is not a veto: it lacks label, fails/],
  [{ stages: "refine" }, /stages is "refine", but it must be a list/],
  [{ statistic: CAPPED, peakThreshold: 2 }, /applies only to the count statistic/],
])("%j is refused, by a plan too", async (settings, message) => {
  await expect(found(settings)).rejects.toThrow(message);
  await expect(planSearch(set, BOX, settings)).rejects.toThrow(message);
});

test.each([
  ["await ", /awaits this search/],
  ["", /starts a search whenever it is imported/],
])("a module that searches whenever it is loaded (%s) is told so, and does not hang", (awaiting, message) => {
  const path = join(scratch, `unguarded ${awaiting.length}.mjs`);
  const lines = [
    'import { simulateSfts } from "@skyhough/injection";',
    'import { search } from "@skyhough/search";',
    'export const veto = { label: "never", fails: () => false };',
    'const detectors = [{ detector: "H1", startGps: [1e9, 1e9 + 900], sqrtSn: 1e-23 }];',
    "const sfts = simulateSfts({ detectors, coherenceS: 900, bandHz: [49.9, 50.2], seed: 1 });",
    'const vetoes = [{ module: import.meta.url, export: "veto" }];',
    `${awaiting}search(sfts, { frequencyHz: [50, 50.1] }, { vetoes, threads: 2 });`,
  ];
  writeFileSync(path, lines.join("\n"));
  const { status, stderr } = spawnSync(process.execPath, [path], { encoding: "utf8" });
  expect(status).toBe(1);
  expect(stderr).toMatch(message);
});
