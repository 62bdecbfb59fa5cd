import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readSfts } from "@skyhough/sft";
import { expect, test } from "vitest";
import { STAR } from "../fixtures.js";
import { injectionText, lalsuite, python, shared } from "../lalsuite.js";
import { skyhough } from "../run-cli.js";
import { scratchFolder } from "../scratch-folder.js";

const cwd = scratchFolder();

function lalsuiteAccepts(path) {
  try {
    lalsuite(["lalpulsar_SFTvalidate", path]);
    return true;
  } catch {
    return false;
  }
}

test("sft validate gives LALSuite's verdict on every conformance file", () => {
  const verdicts = (accepts) =>
    Object.fromEntries(readdirSync(shared("data/sft")).map((name) => [name, accepts(shared("data/sft", name))]));
  const expected = verdicts(lalsuiteAccepts);
  expect(Object.values(expected).filter(Boolean)).toHaveLength(8);
  expect(verdicts((path) => skyhough(cwd, "sft validate", [path]).status === 0)).toEqual(expected);
});

const rowsOf = ({ detector, startGps, startNanoseconds, bins, data }) =>
  Array.from(startGps, (gps, sft) => ({
    detector,
    start: [Math.floor(gps), startNanoseconds[sft]],
    firstBin: bins.first,
    values: [...data.data.subarray(2 * sft * data.shape[1], 2 * (sft + 1) * data.shape[1])],
  }));

test("we read what LALSuite reads in its own sample", () => {
  const path = shared("data/sft/SFT-good");
  expect(python("load_sfts.py", path)).toMatchObject(rowsOf(readSfts(path)[0]));
});

test.each([
  ["rectangular", ["rectangular", 0]],
  ["tukey:0.5", ["tukey", 0.5]],
  ["hann", ["hann", 0]],
])("LALSuite validates and reads the SFTs that we write with the window %s", (window, named) => {
  writeFileSync(join(cwd, "times.txt"), "1126073529\n1126073979.25\n1126090000\n");
  const out = join(cwd, window.replace(":", ""));
  const flags = `--detectors V1 --timestamps times.txt --tsft 1024 --freq 100:100.1 --sqrt-sn 1e-23 --seed 1 --window ${window}`;
  const path = skyhough(cwd, "simulate", flags, ["--out", out]).stdout.trim();
  expect(lalsuiteAccepts(path)).toBe(true);
  expect(python("load_sfts.py", path)).toEqual(rowsOf(readSfts(path)[0]).map((row) => ({ ...row, window: named })));
});

test.each([
  ["a circular orbit", "", "H1"],
  ["an eccentricity of 0.4 and a spin-down", ";orbitEcc=0.4;orbitArgp=1;f1dot=-1e-10", "H1"],
  ["E2's arms at 60°", "", "E2"],
  ["I1's site", "", "I1"],
])(
  "a simulated signal with %s matches Makefakedata's to 1% around the peak, up to each SFT's phase",
  (name, more, detector) => {
    const injection = injectionText(STAR, 1e-24).replace("}", `${more}}`);
    const [ours, theirs] = ["ours", "theirs"].map((who) => join(cwd, `${who}${detector}${name.length}`));
    mkdirSync(theirs);
    writeFileSync(join(cwd, "day.txt"), Array.from({ length: 60 }, (_, i) => 1126073529 + 1500 * i).join("\n"));
    const flags = `--IFOs ${detector} --timestampsFiles day.txt --Tsft 900 --fmin 166 --Band 8`.split(" ");
    lalsuite(["lalpulsar_Makefakedata_v5", ...flags, "--outSFTdir", theirs, "--injectionSources", injection], { cwd });
    skyhough(cwd, `simulate --detectors ${detector} --timestamps day.txt --tsft 900 --freq 170.1:170.4 --sqrt-sn 0`, [
      "--inject",
      injection,
      "--out",
      ours,
    ]);

    const [a, b] = [ours, theirs].map((folder) => rowsOf(readSfts(join(folder, "*.sft"), [170.1, 170.4])[0]));
    const errors = a.map(({ values: x }, sft) => {
      const y = b[sft].values;
      const powers = Array.from({ length: 270 }, (_, bin) => y[2 * bin] ** 2 + y[2 * bin + 1] ** 2);
      const near = Array.from({ length: 9 }, (_, i) => 2 * (powers.indexOf(Math.max(...powers)) + i - 4));
      const sum = (term) => near.reduce((total, at) => total + term(at), 0);
      const overlap = Math.hypot(
        sum((at) => x[at] * y[at] + x[at + 1] * y[at + 1]),
        sum((at) => x[at + 1] * y[at] - x[at] * y[at + 1]),
      );
      const [ourPower, theirPower] = [x, y].map((v) => sum((at) => v[at] ** 2 + v[at + 1] ** 2));
      return Math.sqrt((ourPower + theirPower - 2 * overlap) / theirPower);
    });
    console.info(`${name}: the largest error is ${Math.max(...errors).toPrecision(2)}`);
    expect(Math.max(...errors)).toBeLessThan(0.01);
  },
);
