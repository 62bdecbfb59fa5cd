import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { writeSfts } from "@skyhough/sft";
import { expect, test } from "vitest";
import { STAR, simulatedRun, sourceOf } from "../../../validation/fixtures.js";
import { CLI, startSkyhough } from "../../../validation/run-cli.js";
import { runMain } from "../../../validation/run-main.js";
import { scratchFolder } from "../../../validation/scratch-folder.js";

const scratch = scratchFolder("resume ");
writeSfts(
  simulatedRun({ hours: 1.5, sources: [sourceOf(STAR, 1.5e-24)], bandHz: [170, 170.7] }),
  join(scratch, "sfts"),
);
const SEARCH =
  "search --sfts sfts/*.sft --freq 170.2:170.5 --asini 0.5:1.5 --period 1d:1.01d --sky 2.1,-0.6,0.35 --toplist 300 --outliers 2 --statistic power";
const start = (out, flags = "--threads 1") => startSkyhough(scratch, SEARCH, `--out ${out}`, flags);
const finish = (out, flags = "--threads 1") => runMain(scratch, SEARCH, `--out ${out}`, flags);
const texts = (out) => ["toplist.csv", "outliers.json"].map((name) => readFileSync(join(scratch, out, name), "utf8"));

/** Lines in the checkpoint; the first is its header. */
function savedLines(out) {
  const path = join(scratch, out, "checkpoint");
  return existsSync(path) ? readFileSync(path, "utf8").split("\n").length - 1 : 0;
}

async function untilSaved(out, lines, { child }) {
  while (savedLines(out) < lines && child.exitCode === null) await setTimeout(5);
}

expect((await finish("whole")).status).toBe(0);

test("a search outlives SIGINT, SIGTERM and kill -9, and keeps a second process out meanwhile", async () => {
  for (const [signal, status] of [
    ["SIGINT", 130],
    ["SIGTERM", 143],
  ]) {
    const running = start("broken", "--engine wasm --threads 2");
    await new Promise((resolve) => running.child.stderr.on("data", (text) => text.includes("Engine:") && resolve()));
    running.child.kill(signal);
    expect(await running.outcome).toMatchObject({ status, stderr: expect.stringContaining("run the same command") });
  }
  const running = start("broken", "--engine wasm --threads 1");
  await untilSaved("broken", savedLines("broken") + 1, running);
  running.child.kill("SIGSTOP");
  const second = await start("broken").outcome;
  running.child.kill("SIGKILL");
  expect(second).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`in use by process ${running.child.pid}`),
  });
  expect((await running.outcome).status).toBe(null);
  expect((await finish("broken", "--threads 2")).status).toBe(0);
  expect(texts("broken")).toEqual(texts("whole"));
});

test("a write that the system refuses gives a clear error, and the search goes on afterwards", async () => {
  // A limit on file size cuts a write short and then fails it, as a full disk does, and needs no privilege.
  const words = [process.execPath, CLI, ...`${SEARCH} --threads 1 --out full`.split(" ")];
  const { status, stderr } = spawnSync("sh", ["-c", 'ulimit -f 40; exec "$@"', "sh", ...words], {
    cwd: scratch,
    encoding: "utf8",
  });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/checkpoint could not be written.*Free some space/)]);
  expect((await finish("full")).status).toBe(0);
  expect(texts("full")).toEqual(texts("whole"));
});
