import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { parseStudy, parseUpperLimits } from "@skyhough/results";
import { writeSfts } from "@skyhough/sft";
import { expect, test } from "vitest";
import { simulatedRun } from "../../../validation/fixtures.js";
import { startSkyhough } from "../../../validation/run-cli.js";
import { runMain } from "../../../validation/run-main.js";
import { scratchFolder } from "../../../validation/scratch-folder.js";

const scratch = scratchFolder("sensitivity ");
writeSfts(simulatedRun({ days: 40, hours: 0.5, bandHz: [170.15, 170.35] }), join(scratch, "sfts"));
const SEARCH =
  "--sfts sfts/*.sft --freq 170.2:170.3 --asini 1:1.1 --period 1d:1.001d --sky 2,0.5,0.1 --toplist 100 --threads 1 --statistic power";
const run = (...args) => runMain(scratch, ...args);
const STUDY = `sensitivity ${SEARCH} --injections 20 --controls 10 --box-steps 1 --out`;
const study = (out, flags = "--depths 2,9,20") => run(STUDY, out, flags);
const read = (...path) => (existsSync(join(scratch, ...path)) ? readFileSync(join(scratch, ...path), "utf8") : "");

test("a study finds loud stars and not h₀ = 0, and gives the same after kill -9", async () => {
  expect(await study("whole")).toMatchObject({ status: 0, stdout: expect.stringMatching(/h0 = 0/) });
  const { paper, strict, errors } = parseStudy(read("whole", "sensitivity.json"));
  expect([paper.points[0].efficiency, strict.points[0].efficiency, strict.control.efficiency]).toEqual([1, 1, 0]);
  expect(strict.points.at(-1).efficiency).toBeLessThan(0.5);
  expect(strict.threshold).toBeGreaterThan(paper.threshold);
  expect(errors.find(({ parameter }) => parameter === "frequencyHz").inBins).toBeLessThan(1);
  for (const name of ["efficiency.svg", "errors.svg", "report.html"]) expect(read("whole", name)).toContain("<svg");

  const { child, outcome } = startSkyhough(scratch, STUDY, "broken --depths 2,9,20");
  while (read("broken", "sensitivity-journal.jsonl").split("\n").length < 10 && child.exitCode === null)
    await setTimeout(5);
  child.kill("SIGKILL");
  expect((await outcome).status).toBe(null);
  const resumed = await study("broken");
  expect([resumed.status, resumed.stderr]).toEqual([0, expect.not.stringContaining("without injections, for")]);
  for (const name of ["sensitivity.json", "injections.csv"]) expect(read("broken", name)).toBe(read("whole", name));

  expect((await study("broken", "--depths 2")).stderr).toMatch(/do not bracket 95%.*Add greater depths/);
  expect(parseStudy(read("broken", "sensitivity.json")).paper.fit).toBe(null);
  expect(await study("whole", "--seed 2")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("with seed 1, not 2"),
  });
});

test.each([
  ["Freq=170.31", /outside the band/],
  ["Freq=170.25;orbitPeriode=1", /orbitPeriode/],
])("an injection with %s is refused, and nothing is written", async (keys, message) => {
  writeFileSync(join(scratch, "stars.txt"), `{Alpha=1;Delta=1;refTime=1131662821;${keys}}`);
  const { status, stderr } = await study("refused", "--population stars.txt");
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  expect(existsSync(join(scratch, "refused"))).toBe(false);
});

test("a finished search with masked lines gets an upper limit over its loudest outlier", async () => {
  writeFileSync(join(scratch, "lines.txt"), "170.22 170.221\n");
  expect((await run("search", SEARCH, "--lines lines.txt --out result")).status).toBe(0);
  expect((await run("upper-limits result --injections 20 --box-steps 1")).status).toBe(0);
  const [{ loudest, fit, points }] = parseUpperLimits(read("result", "upper-limits.json"));
  expect(loudest).toBe(JSON.parse(read("result", "outliers.json")).outliers[0].significance);
  expect(fit.depth).toBeGreaterThan(points[0].depth);
  expect(read("result", "upper-limits.csv")).toContain(String(fit.h0));
});
