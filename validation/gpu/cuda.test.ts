import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeSfts } from "@skyhough/sft";
import { beforeAll, expect, test } from "vitest";
import { simulatedRun } from "../fixtures.js";
import { CLI } from "../run-cli.js";
import { scratchFolder } from "../scratch-folder.js";

const cwd = scratchFolder();
const SEARCH =
  "search --sfts sfts/*.sft --freq 170.24:170.25 --sky 2.1,-0.6,0.1 --asini 1:1.1 --period 1d:1.002d --toplist 100";
const NOTHING_LEFT = /left 0 buffers, 0 handles, 0 contexts/;

function skyhough(words, machine = {}) {
  const settings = Object.entries(machine).map(([name, value]) => [`STAND_IN_${name}`, String(value)]);
  const env = { ...process.env, LD_LIBRARY_PATH: cwd, ...Object.fromEntries(settings) };
  return spawnSync(process.execPath, [CLI, ...words.split(" ")], { cwd, env, encoding: "utf8" });
}
const read = (...path) => readFileSync(join(cwd, ...path), "utf8");
const resultIn = (folder) => ["toplist.csv", "outliers.json"].map((name) => read(folder, name));

beforeAll(() => {
  const [source, headers] = [
    fileURLToPath(new URL("stand-in.cpp", import.meta.url)),
    join(process.env.SKYHOUGH_CUDA, "12.0/targets/x86_64-linux/include"),
  ];
  const flags = [
    "-std=c++17",
    "-O1",
    "-shared",
    "-fPIC",
    "-ffp-contract=off",
    "-fwrapv",
    "-Wl,-z,nodelete",
    "-I",
    headers,
  ];
  execFileSync("c++", [...flags, source, "-o", join(cwd, "libcuda.so.1")]);
  writeSfts(simulatedRun({ days: 3 }), join(cwd, "sfts"));
  expect(skyhough(`${SEARCH} --engine native --out native`).status).toBe(0);
});

test("a search on two threads gives the native engine's bytes, and leaves nothing on the card", () => {
  const { status, stderr } = skyhough(`${SEARCH} --engine cuda --threads 2 --out cuda`);
  expect([status, stderr]).toEqual([0, expect.stringMatching(NOTHING_LEFT)]);
  expect(resultIn("cuda")).toEqual(resultIn("native"));
  expect(JSON.parse(read("cuda", "run.json"))).toMatchObject({ engine: "cuda", device: "Stand-in" });
});

test("on a card that is nearly full, the batches shrink until they fit", () => {
  const { status, stderr } = skyhough(`${SEARCH} --engine cuda --threads 1 --out full`, { BYTES: 7e6 });
  expect([status, stderr]).toEqual([0, expect.stringMatching(/ [1-9]\d* refusals; left 0 buffers/)]);
  expect(resultIn("full")).toEqual(resultIn("native"));
});

test("a card with no room at all is named as the cause", () => {
  const { status, stderr } = skyhough(`${SEARCH} --engine cuda --threads 1 --out none`, { BYTES: 1e5 });
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/Stand-in, is out of memory even for the smallest.*--engine cpu/),
  ]);
});

test("a card that fails in mid-search loses no finished unit, and another engine goes on", () => {
  const power = `${SEARCH} --statistic power --threads 1`;
  const launchesInto = (folder) =>
    Number(/(\d+) launches/.exec(skyhough(`${power} --engine cuda --out ${folder}`).stderr)[1]);
  const launches = launchesInto("whole");
  const { status, stderr } = skyhough(`${power} --engine cuda --out broken`, { FAILS_AT: launches - 2 });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/has failed: cu\w+ gave CUDA_ERROR_LAUNCH_FAILED/)]);
  expect(stderr).toMatch(NOTHING_LEFT);
  cpSync(join(cwd, "broken"), join(cwd, "again"), { recursive: true });
  expect(launchesInto("again")).toBeLessThan(launches);
  expect(skyhough(`${power} --engine wasm --out broken`).status).toBe(0);
  expect(resultIn("broken")).toEqual(resultIn("whole"));
});

test.each([
  [{ CARDS: 0 }, /cannot run here: cuInit gave CUDA_ERROR_NO_DEVICE/],
  [{ MAJOR: 5 }, /has compute capability 5.2, and the kernels need 6/],
  [{ VERSION: 11_080 }, /driver is for CUDA 11.8, and the kernels need 12.0/],
])("a machine with %o is refused, with the cause", (machine, cause) => {
  const { status, stderr } = skyhough(`${SEARCH} --engine cuda --out refused`, machine);
  expect([status, stderr, existsSync(join(cwd, "refused"))]).toEqual([1, expect.stringMatching(cause), false]);
});

test("auto leaves a card alone whose results are wrong, and says why", () => {
  expect(skyhough(`${SEARCH} --out auto`, { WRONG: 1 }).stderr).toMatch(NOTHING_LEFT);
  expect(JSON.parse(read("auto", "run.json"))).toMatchObject({
    engine: "native",
    engineReason: expect.stringMatching(/cuda engine \(Stand-in\) gives other results/),
  });
});
