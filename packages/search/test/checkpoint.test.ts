import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { nativeEngine } from "@skyhough/hough-native";
import { cropSfts, writeSfts } from "@skyhough/sft";
import { describe, expect, test } from "vitest";
import { STAR, simulatedRun, sourceOf } from "../../../validation/fixtures.js";
import { bandLoader, mergeParts, search, searchParts, searchToFolder } from "../../../validation/power.js";
import { scratchFolder } from "../../../validation/scratch-folder.js";
import { recordedSearch } from "../src/index.js";

const scratch = scratchFolder("checkpoint ");
const REGION = {
  frequencyHz: [170.2, 170.4],
  sky: { ...STAR, radiusRad: 0.3 },
  orbit: { asiniS: [1.05, 1.15], periodS: [86400, 87264] },
};
const OPTIONS = { toplist: 40, outliers: 3, threads: 1 };
const simulate = (seed) =>
  simulatedRun({ hours: 1.5, sources: [sourceOf(STAR, 1.8e-24)], bandHz: [169.5, 171.1], seed });
const set = simulate(1);
const files = writeSfts(set, join(scratch, "sfts"));
const loads = [1702, 1703].map((band) => bandLoader(set, REGION, OPTIONS)(band));
const tables = ({ toplist, outliers }) => ({ toplist, outliers });
const texts = (folder) => ["toplist.csv", "outliers.json"].map((name) => readFileSync(join(folder, name), "utf8"));

/** The native engine, with a count of the plans that it runs. */
function countingEngine() {
  const native = nativeEngine();
  const engine = {
    ...native,
    plans: 0,
    load(rows) {
      const loaded = native.load(rows);
      return { release: () => loaded.release(), run: (plan) => ++engine.plans && loaded.run(plan) };
    },
  };
  return engine;
}

async function stopAt(fraction, folder, options = {}, sfts = files) {
  const controller = new AbortController();
  const onProgress = (done) => done >= fraction && controller.abort(new Error("enough"));
  await expect(
    searchToFolder(sfts, REGION, folder, { ...OPTIONS, ...options, signal: controller.signal, onProgress }),
  ).rejects.toThrow("enough");
}

const [whole, wholeEngine, stopped, stoppedEngine] = [
  join(scratch, "whole"),
  countingEngine(),
  join(scratch, "stopped"),
  countingEngine(),
];
const unbroken = await searchToFolder(files, REGION, whole, { ...OPTIONS, engine: wholeEngine });
await stopAt(0.75, stopped, { engine: stoppedEngine });

function copyOfStopped(name, change = (text) => text) {
  const folder = join(scratch, name);
  cpSync(stopped, folder, { recursive: true });
  writeFileSync(join(folder, "checkpoint"), change(readFileSync(join(folder, "checkpoint"), "utf8")));
  return folder;
}

describe("a stopped search", () => {
  test("goes on without repeating any work, and leaves only its results", async () => {
    const [folder, engine] = [copyOfStopped("resumed"), countingEngine()];
    expect(readdirSync(folder)).toEqual(["checkpoint"]);
    const { run } = await searchToFolder(files, REGION, folder, { ...OPTIONS, engine });
    expect(texts(folder)).toEqual(texts(whole));
    expect(run.warnings).toEqual(unbroken.run.warnings);
    expect(engine.plans).toBeGreaterThan(0);
    expect(engine.plans + stoppedEngine.plans).toBe(wholeEngine.plans);
    expect(readdirSync(folder)).toEqual(["candidates.csv", "outliers.json", "run.json", "toplist.csv"]);
  });

  test("may change its engine and threads each time, and come from memory", async () => {
    const folder = join(scratch, "changing");
    await stopAt(0.2, folder, { engine: "wasm", threads: 2 }, set);
    await expect(searchToFolder(simulate(2), REGION, folder, OPTIONS)).rejects.toThrow(/other data.*in memory/);
    await stopAt(0.5, folder, { engine: "native" }, set);
    await searchToFolder(set, REGION, folder, { ...OPTIONS, threads: 3 });
    expect(texts(folder)).toEqual(texts(whole));
  });

  test("refuses other settings, other data and a newer format, and keeps its checkpoint", async () => {
    const folder = copyOfStopped("refusing");
    await expect(searchToFolder(files, REGION, folder, { toplist: 41 })).rejects.toThrow(/toplist 40, not 41/);
    await expect(searchToFolder(files[0], REGION, folder, OPTIONS)).rejects.toThrow(/other data.*L1/);
    expect(readFileSync(join(folder, "checkpoint"))).toEqual(readFileSync(join(stopped, "checkpoint")));
    const newer = copyOfStopped("newer", (text) => text.replace('"formatVersion":1', '"formatVersion":2'));
    await expect(searchToFolder(files, REGION, newer, OPTIONS)).rejects.toThrow(/format version 2.*Upgrade/);
  });

  const spoil = (text, at) => `${text.slice(0, at)}\0\0\0\0${text.slice(at + 4)}`;
  test.each([
    ["a cut end", (text) => text.slice(0, -100), 0],
    ["a spoilt record", (text) => spoil(text, text.length - 100), 1],
    ["a spoilt header", (text) => spoil(text, 200), 1],
  ])("keeps the sound part of a checkpoint with %s", async (name, change, warned) => {
    const [folder, engine, warnings] = [copyOfStopped(name, change), countingEngine(), []];
    await searchToFolder(files, REGION, folder, { ...OPTIONS, engine, onWarning: (text) => warnings.push(text) });
    expect(texts(folder)).toEqual(texts(whole));
    expect(warnings.filter((text) => text.includes("damaged"))).toHaveLength(warned);
    expect(engine.plans).toBeLessThan(wholeEngine.plans);
  });

  test.each(["", "mine\n"])("names a checkpoint that is beyond use: %j", async (text) => {
    const folder = copyOfStopped(`useless${text.length}`, () => text);
    await expect(searchToFolder(files, REGION, folder, OPTIONS)).rejects.toThrow(/checkpoint is damaged.*remove it/);
  });

  test("that was writing its results writes them again", async () => {
    const folder = copyOfStopped("writing");
    for (const name of ["toplist.csv", ".run.json.77.partial"]) writeFileSync(join(folder, name), "half");
    await searchToFolder(files, REGION, folder, OPTIONS);
    expect(texts(folder)).toEqual(texts(whole));
    expect(readdirSync(folder)).toHaveLength(4);
  });
});

describe("a folder's lock", () => {
  test("is no obstacle if its process id has gone to another", async () => {
    const lock = join(copyOfStopped("stale"), `.lock.${process.ppid}.1.${hostname()}`);
    writeFileSync(lock, "");
    await searchToFolder(files, REGION, join(scratch, "stale"), OPTIONS);
    expect(existsSync(lock)).toBe(false);
  });

  test("holds while another machine touches it", async () => {
    const lock = join(scratch, "held", ".lock.5.5.elsewhere");
    mkdirSync(join(scratch, "held"));
    const touching = setInterval(() => writeFileSync(lock, "."), 20);
    writeFileSync(lock, "");
    const second = searchToFolder(files, REGION, join(scratch, "held"), OPTIONS).finally(() => clearInterval(touching));
    await expect(second).rejects.toThrow(/in use by process 5 on elsewhere/);
  });
});

describe("parts", () => {
  const [low, high] = loads;
  const part = ({ band }, firstUnit, endUnit) => ({ band, firstUnit, endUnit });
  const JOBS = [[part(low, 0, 2)], [part(low, 2, low.units), part(high, 0, 1)], [part(high, 1, high.units)]];

  async function runJobs(name, options, data = set) {
    const folders = JOBS.map((_, i) => join(scratch, `${name}${i}`));
    for (const [i, parts] of JOBS.entries()) {
      const own = loads.filter(({ band }) => parts.some((each) => each.band === band));
      const narrow = data.map((series) => cropSfts(series, { first: own[0].bins.first, end: own.at(-1).bins.end }));
      expect(narrow[0].data.size).toBeLessThan(data[0].data.size);
      await searchParts(narrow, REGION, parts, folders[i], options);
    }
    return folders;
  }

  test("on narrow data merge to the unsplit search, and to nothing less", async () => {
    const folders = await runJobs("job", OPTIONS);
    const merge = (chosen, options, sfts = files) => mergeParts(sfts, REGION, () => chosen, { ...OPTIONS, ...options });
    expect(JSON.stringify(tables(await merge(folders.toReversed())))).toBe(JSON.stringify(tables(unbroken)));
    expect((await merge(folders.slice(0, 2), { bands: [low.band] })).toplist).toHaveLength(40);
    await expect(merge(folders.slice(1))).rejects.toThrow(/170\.2 Hz lacks 2 of its units/);
    await expect(merge([...folders, folders[0]])).rejects.toThrow(/repeats work/);
    await expect(merge([...folders, scratch])).rejects.toThrow(/is missing/);
    await expect(merge(folders, { toplist: 41 })).rejects.toThrow(/toplist 40, not 41/);
    await expect(merge(folders, {}, simulate(2))).rejects.toThrow(/other data/);
  });

  test("merge with two datasets too", async () => {
    const options = { ...OPTIONS, preset: "paper", datasets: "detector" };
    const folders = await runJobs("paper", options);
    expect(tables(await mergeParts(set, REGION, () => folders, options))).toEqual(
      tables(await search(set, REGION, options)),
    );
  });

  test("have costs that rise with every unit, and have to exist", async () => {
    const costs = Array.from({ length: low.units + 1 }, (_, unit) => low.costBefore(unit));
    expect(costs[0]).toBe(0);
    expect(costs.filter((cost, i) => cost > costs[i - 1])).toHaveLength(low.units);
    expect(low.templates + high.templates).toBe(unbroken.run.templates);
    for (const wrong of [part(low, 0, low.units + 1), part({ band: 9 }, 0, 1)])
      await expect(searchParts(set, REGION, [wrong], join(scratch, "wrong"), OPTIONS)).rejects.toThrow(RangeError);
  });
});

test("a record gives back its search", async () => {
  const { region, settings } = recordedSearch(unbroken.run);
  expect(tables(await search(files, region, settings))).toEqual(tables(unbroken));
  expect(() => recordedSearch({ settings: { ...unbroken.run.settings, novelty: 1 } })).toThrow(/novelty 1, not null/);
});
