import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../validation/scratch-folder.js";
import { VERSION_1 } from "../../../validation/stored/copy.js";
import { referenceEngine } from "../../hough/dist/index.js";
import { submitCampaign, tryCampaign } from "../src/index.js";

const scratch = scratchFolder();
const options = { command: ["skyhough"], dryRun: true };

function campaign(name) {
  const folder = join(scratch, name);
  cpSync(join(VERSION_1, "campaign-stopped"), folder, { recursive: true });
  mkdirSync(join(folder, "condor"), { recursive: true });
  return folder;
}

const event = (code) => `${code} (007.000.000) 2026-01-01 00:00:00 Text\n...\n`;
const contents = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => [name, readFileSync(join(parentPath, name), "latin1")]);

test.each([
  ["campaign.dag.lock", "1234"],
  ["campaign.dag.dagman.log", event("000")],
  ["campaign.dag.dagman.log", ["000", "001", "005", "000", "012"].map(event).join("")],
])("submit changes nothing while %s tells of a DAGMan on any machine", (name, text) => {
  const folder = campaign(`live-${text.length}`);
  const path = join(folder, "condor", name);
  writeFileSync(path, text);
  const before = contents(folder);
  expect(() => submitCampaign(folder, options)).toThrow(`delete ${path}, and submit again`);
  expect(contents(folder)).toEqual(before);
  rmSync(path);
  expect(submitCampaign(folder, options).jobs).toBeGreaterThan(0);
});

test.each(["005", "009"])("a DAGMan whose log ends with the event %s is no hindrance", (code) => {
  const folder = campaign(code);
  writeFileSync(join(folder, "condor/campaign.dag.dagman.log"), ["000", "001", code].map(event).join(""));
  expect(submitCampaign(folder, options).jobs).toBeGreaterThan(0);
});

test("a bundle that cannot be made leaves nothing, and names the way round", () => {
  const [folder, broken] = [campaign("unbundled"), join(scratch, "broken")];
  mkdirSync(broken);
  writeFileSync(join(broken, "package.json"), '{ "dependencies": { "no-such-package": "1" } }');
  writeFileSync(join(broken, "main.js"), "");
  const bundled = { ...options, bundle: join(broken, "main.js") };
  expect(() => submitCampaign(folder, bundled)).toThrow(/needs no-such-package.*--program/);
  expect(readdirSync(join(folder, "condor"))).toEqual([]);
  expect(() => submitCampaign(folder, { ...bundled, jobCommand: ["other"] })).toThrow(/place of jobCommand/);
});

test("the trial fails on an engine whose sums are wrong", async () => {
  const engine = {
    ...referenceEngine,
    load: (rows) => referenceEngine.load({ ...rows, cells: rows.cells.toReversed() }),
  };
  await expect(tryCampaign(campaign("tried"), { engine, threads: 1 })).rejects.toThrow(/wrong results/);
});
