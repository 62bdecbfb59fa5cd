import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseSources } from "@skyhough/injection";
import { driftAt, parseParFile } from "@skyhough/signal";
import { quantile, sampleStandardDeviation } from "simple-statistics";
import { expect, test } from "vitest";
import { STAR, simulatedRun, sourceOf } from "../../../validation/fixtures.js";
import { scratchFolder } from "../../../validation/scratch-folder.js";
import { followUpToFolder } from "../dist/index.js";

const scratch = scratchFolder();
const ISOLATED = { ...STAR, asiniS: 0, periodS: 0, tascGps: 0 };
const sfts = simulatedRun({ days: 1, hours: 24, overlap: 0, sources: [sourceOf(ISOLATED, 3.2e-24)] });
const FOUND = { significance: 9, members: 1, summedSignificance: 9, falseAlarmProbability: 0, vetoes: [] };
const OUTLIERS = [
  { id: "star", ...ISOLATED, ...FOUND },
  { id: "noise", ...ISOLATED, frequencyHz: 170.3, ...FOUND },
];
const STAR_FILES = ["star-samples.csv", "star.cff", "star.par"];
const at = (...parts) => join(scratch, ...parts);
const read = (...parts) => readFileSync(at(...parts), "utf8");

async function follow(folder, options) {
  const warnings = [];
  const all = { maxCoherenceS: 3600, threads: 1, onWarning: (text) => warnings.push(text), ...options };
  return { ...(await followUpToFolder(sfts, OUTLIERS, at(folder), all)), warnings };
}

function copyOfFirst(folder) {
  cpSync(at("first"), at(folder), { recursive: true });
  return folder;
}

const [fit] = (await follow("first", { ids: ["star"] })).results;
const [header, ...rows] = read("first/confirmed/star-samples.csv").trimEnd().split("\n");
const column = (name) => rows.map((row) => Number(row.split(",")[header.split(",").indexOf(name)]));

test("a confirmed star's files hold its fit", () => {
  expect(readdirSync(at("first/confirmed"))).toEqual(STAR_FILES);
  expect(read("first/candidates.csv")).toMatch(/^star,.*,confirmed,3600,.*\nnoise,[^c]*$/m);
  const { frequencyHz, fdotHzPerS, epochGps, raRad, decRad, psiRad, h0, cosIota } = fit;
  expect(parseSources(read("first/confirmed/star.cff"))).toMatchObject([
    { frequencyHz, fdotHzPerS, epochGps, raRad, decRad, psiRad, aCross: h0 * cosIota },
  ]);
  const spin = driftAt(parseParFile(read("first/confirmed/star.par")).spinHz, epochGps);
  expect(2 * spin.value).toBeCloseTo(frequencyHz, 11);
  expect(Math.abs((2 * spin.error) / sampleStandardDeviation(column("frequencyHz")) - 1)).toBeLessThan(0.2);
});

test("the samples give the result's intervals", () => {
  expect(rows.length).toBeGreaterThan(500);
  // The 5% point of 500 independent normal draws scatters by 3% of the 90% interval. A chain's are worth fewer.
  for (const [name, [low, high]] of Object.entries(fit.intervals)) {
    const [ownLow, ownHigh] = quantile(column(name), [0.05, 0.95]);
    expect(Math.max(Math.abs(ownLow - low), Math.abs(ownHigh - high)) / (high - low), name).toBeLessThan(0.12);
  }
});

test("a later run keeps the stars, and one of other settings moves them with their record", async () => {
  await follow(copyOfFirst("more"), { ids: ["star"] });
  expect(readdirSync(at("more/confirmed"))).toEqual(STAR_FILES);
  const { warnings } = await follow("more", { ids: ["noise"], maxCoherenceS: 900 });
  expect(warnings).toEqual([expect.stringMatching(/followup\.1\.json, and its stars in .*confirmed\.1\.$/)]);
  expect([existsSync(at("more/confirmed")), readdirSync(at("more/confirmed.1"))]).toEqual([false, STAR_FILES]);
  expect(read("more/candidates.csv")).not.toContain("confirmed");
});

test("stars whose record was removed do not pass for those of the next", async () => {
  rmSync(at(copyOfFirst("removed"), "followup.json"));
  expect((await follow("removed", { ids: [] })).warnings).toEqual([expect.stringMatching(/kept as .*confirmed\.1/)]);
  expect(existsSync(at("removed/confirmed"))).toBe(false);
});

test("a run that dies after saving a result writes its files when it resumes", async () => {
  const onResult = () => {
    for (const name of ["confirmed", "followup.json"]) rmSync(at("killed", name), { recursive: true });
    throw new Error("killed");
  };
  await expect(follow("killed", { ids: ["star"], onResult })).rejects.toThrow("killed");
  await follow("killed", { ids: ["star"], onResult });
  for (const name of STAR_FILES) expect(read("killed/confirmed", name)).toBe(read("first/confirmed", name));
});

test("a candidates.csv of the user's is left as it is", async () => {
  mkdirSync(at("own"));
  writeFileSync(at("own/candidates.csv"), "mine");
  expect((await follow("own", { ids: [] })).warnings).toEqual([expect.stringMatching(/is not SkyHough's table/)]);
  expect(read("own/candidates.csv")).toBe("mine");
});
