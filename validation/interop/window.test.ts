import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { catalogSfts } from "@skyhough/sft";
import { expect, test } from "vitest";
import { STAR, START_GPS } from "../fixtures.js";
import { injectionText, lalsuite, shared } from "../lalsuite.js";
import { withoutWindow } from "../old-sfts.js";
import { score } from "../power.js";
import { skyhough } from "../run-cli.js";
import { scratchFolder } from "../scratch-folder.js";

const cwd = scratchFolder();
const star = { ...STAR, frequencyHz: 100.05 };
const fileIn = (folder) => join(cwd, folder, readdirSync(join(cwd, folder))[0]);

/** The two programs' phases differ, and so do their products with the noise. Over two opposite phases those cancel. */
function meanSignificance(inject) {
  const injections = [1, 1 + Math.PI].map((phase) =>
    injectionText(star, 1e-24, 0.8).replace("phi0=1", `phi0=${phase}`),
  );
  const [a, b] = injections.map((injection, i) => score(inject(injection, i), [star])[0].significance);
  return (a + b) / 2;
}

function makefakedata(folder, flags) {
  mkdirSync(join(cwd, folder));
  lalsuite(["lalpulsar_Makefakedata_v5", `--outSFTdir=${folder}`, ...flags], { cwd });
  return fileIn(folder);
}

test.each([
  ["tukey", 0.5, ["--SFTWindowType=tukey", "--SFTWindowParam=0.5"]],
  ["hann", 1, ["--SFTWindowType=hann"]],
])("an injection into version 2 SFTs under %s %d is as significant as LALSuite's own", (name, taper, window) => {
  const times = `--IFOs=H1 --startTime=${START_GPS} --duration=${10 * 86400} --Tsft=900 --fmin=99.8 --Band=0.5`;
  const noise = makefakedata(name, [...`${times} --sqrtSX=1e-23 --randSeed=1`.split(" "), ...window]);
  const theirs = meanSignificance((injection, i) =>
    makefakedata(`${name}-theirs-${i}`, [`--noiseSFTs=${noise}`, `--injectionSources=${injection}`]),
  );
  for (const [windowFrom, comment] of [["comment"], ["noise", ""]]) {
    const old = withoutWindow(noise, join(cwd, `${name}-${windowFrom}.sft`), { comment });
    expect(catalogSfts(old).series[0]).toMatchObject({ window: { name, taper }, windowFrom });
    const ours = meanSignificance((injection, i) => {
      const out = `${name}-by-${windowFrom}-${i}`;
      expect(skyhough(cwd, `simulate --out ${out}`, ["--into", old, "--inject", injection]).status).toBe(0);
      return fileIn(out);
    });
    console.info(`${name}, by its ${windowFrom}: ${(ours / theirs).toFixed(4)} of ${theirs.toFixed(1)}σ`);
    expect(Math.abs(ours / theirs - 1)).toBeLessThan(0.01);
  }
});

test.each([
  ["tukey:0.5", 0.5],
  ["hann", 1],
])("real noise shows the window %s", (window, taper) => {
  for (const name of readdirSync(shared("data/strain"))) {
    const out = `${name}-${taper}`;
    skyhough(cwd, `sft make --tsft 8 --freq 20:1700 --window ${window} --out ${out}`, [
      "--strain",
      shared("data/strain", name),
    ]);
    const old = withoutWindow(fileIn(out), join(cwd, `${out}.sft`), { comment: "" });
    expect(catalogSfts(old).series[0].window.taper).toBe(taper);
  }
});
