import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readSfts } from "@skyhough/sft";
import { beforeAll, expect, test } from "vitest";
import { binsApart, STAR } from "../../../validation/fixtures.js";
import { runMain } from "../../../validation/run-main.js";
import { scratchFolder } from "../../../validation/scratch-folder.js";
import { durationS, rangeOf, sky } from "../src/values.js";

const cwd = scratchFolder("command line ");
const run = (...args) => runMain(cwd, ...args);
const read = (path) => readFileSync(join(cwd, path), "utf8");
const write = (path, content) => writeFileSync(join(cwd, path), content);
async function succeed(...args) {
  const result = await run(...args);
  expect(result.status, result.stderr).toBe(0);
  return result;
}

const INJECT =
  "--inject {Alpha=2.1;Delta=-0.6;Freq=170.2431;refTime=1131662821;h0=2e-24;cosi=0.2;orbitasini=1.1;orbitPeriod=86900;orbitTp=1131670000}";
const SIMULATE = "simulate --detectors H1,L1 --segments segments.txt --freq 170.1:170.4 --sqrt-sn 1e-23 --seed 1";
const REGION = "--freq 170.2:170.3 --asini 1:1.2 --period 1d:1.01d --sky 2.1,-0.6,0.1";
const SEARCH = `search --sfts band/*.sft ${REGION} --statistic power`;

beforeAll(async () => {
  write(
    "segments.txt",
    Array.from({ length: 20 }, (_, i) => `${1126073529 + 1e5 * i} ${1126093529 + 1e5 * i}\n`).join(""),
  );
  await succeed(SIMULATE, "--tsft 900", INJECT, "--out band");
  await succeed(SIMULATE, "--tsft 30min --out long");
  await succeed(SEARCH, "--toplist 100 --out result");
  const bytes = readFileSync(join(cwd, "band", readdirSync(join(cwd, "band"))[0]));
  write("cut.sft", bytes.subarray(0, 5000));
  write("corrupt.sft", bytes.with(5000, bytes[5000] ^ 1));
  write("unknown.toml", 'frequency = "170"');
  write("broken.toml", "\nfreq = 170:171");
});

test("search finds the injection, and writes the three files", () => {
  const { formatVersion, outliers } = JSON.parse(read("result/outliers.json"));
  expect(formatVersion).toBe(1);
  expect(binsApart(outliers[0], STAR, readSfts(join(cwd, "band/*.sft"))[0])).toBeLessThan(1);
  expect(read("result/toplist.csv").split("\n")).toHaveLength(102);
  const record = JSON.parse(read("result/run.json"));
  expect(record).toMatchObject({
    formatVersion: 1,
    engine: "native",
    warnings: [],
    settings: { periodS: [86400, 87264], toplist: 100 },
  });
  expect(record.inputs.map(({ path }) => existsSync(path))).toEqual([true, true]);
});

test("score reproduces the toplist byte for byte", async () => {
  expect((await succeed("score --sfts band/*.sft --statistic power --templates result/toplist.csv")).stdout).toBe(
    read("result/toplist.csv"),
  );
});

test("a config file stands for flags, flags win, and one file serves search and score", async () => {
  const keys = [
    'sfts = ["band/H*", "band/L*"]',
    'freq = "170.2:170.3"',
    'asini = "1:1.2"',
    'period = "1d:1.01d"',
    'sky = "2.1,-0.6,0.1"',
    'statistic = "power"',
    "toplist = 7",
  ];
  write("search.toml", Buffer.from(`\uFEFF${keys.join("\r\n")}`, "utf16le"));
  await succeed("search --config search.toml --toplist=100 --out configured");
  expect(read("configured/toplist.csv")).toBe(read("result/toplist.csv"));
  expect((await succeed("score --config search.toml --templates result/toplist.csv")).stdout).toBe(
    read("result/toplist.csv"),
  );
});

test("the same search again succeeds at once", async () => {
  expect((await succeed(SEARCH, "--toplist 100 --out result")).stderr).toMatch(/done already/);
});

test("--into adds to existing SFTs what --inject adds to new ones", async () => {
  await succeed(SIMULATE, "--tsft 900 --out noise");
  await succeed("simulate --into noise/*.sft", INJECT, "--out added");
  const [added, direct] = ["added", "band"].map((folder) => readSfts(join(cwd, folder, "*.sft"))[1].data.data);
  expect(added.reduce((most, value, i) => Math.max(most, Math.abs(value - direct[i])), 0)).toBeLessThan(1e-27);
});

test("plan predicts the same h0 from SFTs as from their times and noise level", async () => {
  const planOf = async (data) => JSON.parse((await succeed(`plan ${data} --statistic power`, REGION, "--json")).stdout);
  const measured = await planOf("--sfts band/*.sft");
  const given = await planOf("--detectors H1,L1 --segments segments.txt --tsft 900 --sqrt-sn 1e-23");
  const [{ h0, sqrtSn }] = given.predictedBands;
  expect([sqrtSn / 1e-23, (h0 * given.predictedDepth) / 1e-23]).toEqual([expect.closeTo(1, 9), expect.closeTo(1, 9)]);
  expect(Math.abs(measured.predictedBands[0].sqrtSn / 1e-23 - 1)).toBeLessThan(0.05);
});

test("plan works from SFTs and from segments alike, and counts what search ran", async () => {
  const { templates } = JSON.parse(read("result/run.json"));
  const plan = JSON.parse((await succeed("plan --sfts band/*.sft --statistic power", REGION, "--json")).stdout);
  expect(plan).toMatchObject({ templates, frequencyBins: 90, warnings: [] });
  expect(plan.orbits * plan.skyPositions * 90).toBe(templates);
  expect(
    (await succeed("plan --detectors H1,L1 --segments segments.txt --tsft 900 --statistic power", REGION)).stdout,
  ).toMatch(new RegExp(`Orbits +${plan.orbits}\n`));
});

test("sft info and sft validate describe the files", async () => {
  const [h1] = JSON.parse((await succeed("sft info band/*.sft --json")).stdout).detectors;
  expect(h1).toMatchObject({
    detector: "H1",
    sfts: 440,
    coherenceS: 900,
    bandHz: [170.1, 170.4],
    dutyCycle: (440 * 900) / 1919800,
  });
  expect((await succeed("sft info band/*.sft")).stdout).toMatch(/L1 +440 +900/);
  expect((await succeed("sft validate band/*.sft")).stdout).toMatch(/valid, 440 SFTs/);
});

test.each(["search", "plan", "bench", "score", "simulate", "sft info", "sft validate"])(
  "%s has help",
  async (command) => {
    expect((await succeed(command, "--help")).stdout).toMatch(
      new RegExp(`--config.*Example:\n  skyhough ${command}`, "s"),
    );
  },
);

test.each([
  [`search --sfts nothing*.sft ${REGION}`, /No file matches 'nothing\*\.sft'/],
  [`search --sfts cut.sft ${REGION}`, /cut\.sft: block 3 is cut short/],
  [`search --sfts corrupt.sft ${REGION}`, /corrupt\.sft: block 3 is corrupt/],
  [`search --sfts segments.txt ${REGION}`, /segments\.txt.*SFT version/],
  [`${SEARCH} --sfts long/*.sft`, /lengths are mixed/],
  [SEARCH.replace("1:1.2", "1.2:1"), /asini range 1.2:1 s is reversed/],
  [SEARCH.replace("1d:1.01d", "1:1.01"), /speed of light/],
  [SEARCH.replace("1d:", "1y:"), /--period: "1y" is not a duration/],
  [SEARCH.replace(" --asini 1:1.2", ""), /Add --asini/],
  [SEARCH.replace("170.2:170.3", "170.1:170.2"), /too narrow.*need 170\.0\d+ to 170\.2\d+ Hz/],
  [`${SEARCH} --mismach 1`, /unknown option '--mismach'\n.*--mismatch/],
  [`${SEARCH} --mismatch 0`, /mismatch is 0/],
  [`${SEARCH} --threads 0`, /threads is 0/],
  [`${SEARCH} --engine gpu`, /"gpu" is not known.*native/],
  [`${SEARCH} --config unknown.toml`, /key "frequency" is not known/],
  [`${SEARCH} --config broken.toml`, /broken\.toml, line 2/],
  [`${SIMULATE} --tsft 900 --inject {Alpha=1;Delta=1;Freq=99;refTime=1e9;h0=1;cosi=1}`, /never enters/],
  [`${SIMULATE.replace("L1", "X9")} --tsft 900`, /"X9" is not known/],
])("%s is refused, and writes nothing", async (command, message) => {
  const { status, stderr } = await run(command, "--out refused");
  expect(status).toBe(1);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
  expect(existsSync(join(cwd, "refused"))).toBe(false);
});

test("sft validate fails if any file is bad, and names it", async () => {
  expect(await run("sft validate band/*.sft cut.sft")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/cut\.sft: invalid/),
  });
});

test("durations and angles take units", () => {
  expect(rangeOf(durationS)("90min:2h")).toEqual([5400, 7200]);
  expect(rangeOf(durationS)("1e3s")).toEqual([1000, 1000]);
  expect(sky("6:00:00,-00:30:00,180deg")).toEqual({ raRad: Math.PI / 2, decRad: -Math.PI / 360, radiusRad: Math.PI });
});
