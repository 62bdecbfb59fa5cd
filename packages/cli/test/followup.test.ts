import { cpSync, existsSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { writeSfts } from "@skyhough/sft";
import { expect, test, vi } from "vitest";
import { STAR, simulatedRun, sourceOf } from "../../../validation/fixtures.js";
import { searchToFolder } from "../../../validation/power.js";
import { scratchFolder } from "../../../validation/scratch-folder.js";
import { main } from "../dist/index.js";

const scratch = scratchFolder("follow up ");
const at = (...parts) => join(scratch, ...parts);
const ISOLATED = { ...STAR, asiniS: 0 };
const simulate = (seed, folder) =>
  writeSfts(simulatedRun({ seed, days: 2, hours: 24, overlap: 0, sources: [sourceOf(ISOLATED, 3e-24)] }), at(folder));

simulate(1, "sfts");
const region = { frequencyHz: [170.2, 170.3], sky: { ...STAR, radiusRad: 0.1 } };
await searchToFolder(at("sfts", "*.sft"), region, at("searched"), { threads: 1, outliers: 2 });

/** Runs the command in this process, by default on a ladder of one rung. */
async function followup(folder, ...flags) {
  if (!existsSync(at(folder))) cpSync(at("searched"), at(folder), { recursive: true });
  const lines = [];
  const spies = ["log", "error"].map((name) => vi.spyOn(console, name).mockImplementation((line) => lines.push(line)));
  const cap = flags.includes("--max-coherence") ? [] : ["--max-coherence", "15min"];
  const status = await main(["followup", at(folder), "--threads", "1", ...cap, ...flags]);
  for (const spy of spies) spy.mockRestore();
  return { status, output: lines.join("\n") };
}
const stored = (folder, name = "followup.json") => JSON.parse(readFileSync(at(folder, name), "utf8"));

test("followup confirms the signal", async () => {
  const { status, output } = await followup("long", "--top", "1", "--max-coherence", "1h");
  expect([status, output]).toEqual([0, expect.stringMatching(/^f170p2-\w{6} +confirmed +170\.24/m)]);
  expect(stored("long")).toMatchObject({
    formatVersion: 1,
    results: [{ outlier: 0, verdict: "confirmed", coherenceS: 3600 }],
  });
});

test("followup resumes, and keeps the results of other settings", async () => {
  await followup("run", "--top", "1");
  const first = stored("run");
  expect((await followup("run")).output).toMatch(/Following 1 outlier; 1 done already/);
  const both = stored("run");
  expect(both.results).toEqual([first.results[0], expect.objectContaining({ outlier: 1 })]);

  expect((await followup("run", "--top", "1", "--seed", "2")).output).toMatch(/had seed 1, not 2. It is kept as/);
  expect(stored("run", "followup.1.json")).toEqual(both);
  expect(stored("run")).toMatchObject({ settings: { seed: 2 }, results: [{ outlier: 0 }] });
});

test("--outlier follows just the outlier with that id", async () => {
  const [, { id }] = stored("searched", "outliers.json").outliers;
  expect((await followup("chosen", "--outlier", id)).output).toMatch(new RegExp(`Outlier ${id}: .*^${id} `, "ms"));
  expect(stored("chosen").results).toEqual([stored("run", "followup.1.json").results[1]]);
  expect(stored("chosen").results[0].id).toBe(id);
  expect(stored("chosen", "diagnostics.json").outliers[1].id).toBe(id);
});

test("tables that cannot be read, and a folder without a search, are refused with the remedy", async () => {
  const refusal = async (...args) => {
    const { status, output } = await followup(...args);
    expect(status).toBe(1);
    return output;
  };
  expect(await refusal("bad", "--ephemeris", "de405.dat")).toMatch(/does not name both tables/);
  expect(await refusal("bad", "--ephemeris", at("sfts"))).toMatch(/earth00-40-DE405.dat.gz cannot be read/);
  expect(await refusal("bad", "--top", "0")).toMatch(/--top: "0" is not a count/);
  expect(await refusal("bad", "--outlier", "1")).toMatch(/no outlier with the id "1"/);
  expect(await refusal("sfts")).toMatch(/holds no finished search/);
  expect(existsSync(at("bad", "followup.json"))).toBe(false);
});

test("data that has moved or changed is named, and --sfts takes it", async () => {
  renameSync(at("sfts"), at("moved"));
  expect(await followup("later")).toMatchObject({
    status: 1,
    output: expect.stringMatching(/H1.*sft is gone.*--sfts/),
  });
  simulate(2, "sfts");
  expect(await followup("later")).toMatchObject({
    status: 1,
    output: expect.stringMatching(/H1.*sft is new or has changed.*--sfts/),
  });

  await followup("later", "--top", "1", "--sfts", at("moved", "*.sft"));
  expect(stored("later").results).toEqual(stored("run", "followup.1.json").results.slice(0, 1));
  await followup("later", "--top", "1", "--sfts", at("sfts", "*.sft"));
  expect(stored("later").results[0].warnings).toEqual(["The SFTs are not those that were searched."]);
});
