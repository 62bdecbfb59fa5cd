import { mkdirSync, readdirSync, readFileSync, renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runMain } from "../../../validation/run-main.js";
import { scratchFolder } from "../../../validation/scratch-folder.js";

const cwd = scratchFolder();
const inResult = (name) => join(cwd, "result", name);

test("a search outlives a failure of its report, which skyhough report then writes with or without the SFTs", async () => {
  writeFileSync(join(cwd, "segments"), "1126073529 1126273529");
  writeFileSync(join(cwd, "lines"), "50.07 50.072");
  await runMain(
    cwd,
    "simulate --detectors H1 --segments segments --tsft 900 --freq 49.9:50.2 --sqrt-sn 1e-23 --seed 1 --out sfts",
  );
  mkdirSync(inResult("report.html"), { recursive: true });
  const searched = await runMain(
    cwd,
    "search --sfts sfts/* --lines lines --freq 50:50.1 --fdot 0 --sky 1,1 --outliers 2 --statistic power --threads 1 --out result",
  );
  expect([searched.status, searched.stderr]).toEqual([0, expect.stringContaining("the report was not written")]);
  expect(readdirSync(inResult("")).sort().join(" ")).toBe(
    "candidates.csv diagnostics.json masked-lines.json outliers.json report.html run.json toplist.csv",
  );

  const next = "Next: open result/report.html in a browser\n";
  const diagnostics = readFileSync(inResult("diagnostics.json"), "utf8");
  rmdirSync(inResult("report.html"));
  renameSync(join(cwd, "sfts"), join(cwd, "moved"));
  expect(await runMain(cwd, "report result")).toMatchObject({
    status: 0,
    stdout: "result/report.html\n",
    stderr: next,
  });
  expect(readFileSync(inResult("report.html"), "utf8")).toMatch(/Masked line.*Power against time/s);

  rmSync(inResult("diagnostics.json"));
  expect(await runMain(cwd, "report result")).toMatchObject({ status: 0, stderr: expect.stringContaining("--sfts") });
  expect((await runMain(cwd, "report result --sfts moved/*")).stderr).toBe(next);
  expect(readFileSync(inResult("diagnostics.json"), "utf8")).toBe(diagnostics);
});
