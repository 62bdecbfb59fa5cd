import { readdirSync } from "node:fs";
import { join } from "node:path";
import { antennaPatterns, detectorMotion, lineOfSight } from "@skyhough/ephemeris";
import { readSfts } from "@skyhough/sft";
import { wavePhase } from "@skyhough/signal";
import { reshapeSfts, strainInMemory } from "@skyhough/strain";
import { describe, expect, test } from "vitest";
import { STAR, START_GPS, sourceOf } from "../fixtures.js";
import { python, shared } from "../lalsuite.js";
import { score } from "../power.js";
import { skyhough } from "../run-cli.js";
import { scratchFolder } from "../scratch-folder.js";
import { gaussianStrain, madeFrom } from "../strain-fixtures.js";

const cwd = scratchFolder();
const cases = readdirSync(shared("data/strain")).map((name, i) => [
  name,
  ...[
    [8, "tukey:0.001", 0.001],
    [16, "hann", 1],
    [7, "tukey:0.5", 0.5],
    [32, "rectangular", 0],
  ][i % 4],
]);

test.each(cases)(
  "SFTs of %s, %d s long under %s, match LALSuite's method in every bin",
  (name, coherenceS, window, taper) => {
    const path = shared("data/strain", name);
    const { stderr } = skyhough(cwd, `sft make --tsft ${coherenceS} --freq 40:1700 --window ${window} --out ${name}`, [
      "--strain",
      path,
    ]);
    // Two of these files hold GW150914, and two GW170104. Neither is loud enough to gate.
    expect(stderr).toMatch(/ 0 gates/);
    const [{ data, bins }] = readSfts(join(cwd, name, "*.sft"));
    const theirs = python("make_sfts.py", { path, coherenceS, taper, firstBin: bins.first, endBin: bins.end });
    expect(theirs).toHaveLength(data.size);
    let worst = 0;
    for (let at = 0; at < data.size; at += 2) {
      worst = Math.max(
        worst,
        Math.hypot(data.data[at] - theirs[at], data.data[at + 1] - theirs[at + 1]) /
          Math.hypot(theirs[at], theirs[at + 1]),
      );
    }
    console.info(`${name}: the largest relative error is ${worst.toPrecision(2)}`);
    expect(worst).toBeLessThan(0.01);
  },
);

describe("a signal in a day of strain", () => {
  const [RATE_HZ, SECONDS] = [128, 86400];
  const star = { ...STAR, frequencyHz: 50.0431 };
  const source = sourceOf(star, 3e-24, 0.8);
  // The phase and the antenna patterns at each second, joined by straight lines: 3e-7 cycle off at most.
  const motion = detectorMotion(
    "H1",
    Array.from({ length: SECONDS + 1 }, (_, s) => START_GPS + s),
  );
  const [{ cycles }, { plus, cross }] = [
    wavePhase(source, lineOfSight(motion, source)),
    antennaPatterns(motion, source, source.psiRad),
  ];
  const strain = gaussianStrain(SECONDS, RATE_HZ).map((noise, j) => {
    const s = Math.floor(j / RATE_HZ);
    const phase = 2 * Math.PI * ((cycles[s] % 1) + (cycles[s + 1] - cycles[s]) * (j / RATE_HZ - s));
    return noise + plus[s] * source.aPlus * Math.cos(phase) + cross[s] * source.aCross * Math.sin(phase);
  });
  const sftsOf = (samples, options) =>
    madeFrom(strainInMemory("H1", START_GPS, RATE_HZ, samples), { coherenceS: 900, bandHz: [49.8, 50.3], ...options });
  const significanceIn = (series) => score([series], [star])[0].significance;

  test("keeps 95% of its significance with a loud glitch every 20 minutes", () => {
    const glitchy = strain.slice();
    for (let middleS = 333.3; middleS < SECONDS; middleS += 1200) {
      for (let j = Math.round((middleS - 0.5) * RATE_HZ); j < (middleS + 0.5) * RATE_HZ; j++) {
        const t = j / RATE_HZ - middleS;
        glitchy[j] += 1e-18 * Math.exp(-((t / 0.03) ** 2)) * Math.cos(2 * Math.PI * 48 * t);
      }
    }
    const [clean, gated, ungated] = [sftsOf(strain, {}), sftsOf(glitchy, {}), sftsOf(glitchy, { autoGate: false })];
    const [kept, without] = [gated, ungated].map(({ series }) => significanceIn(series) / significanceIn(clean.series));
    console.info(
      `Gated: ${kept.toFixed(3)}, losing ${gated.report.gatedS.toFixed(0)} s. Ungated: ${without.toFixed(3)}`,
    );
    expect(gated.report.gates).toHaveLength(72);
    expect(kept).toBeGreaterThan(0.95);
    expect(without).toBeLessThan(0.7);
  });

  test.each([
    [1800, 900, 0],
    [1800, 900, 0.5],
    [1800, 300, 0.5],
    [900, 900, 0.5],
    [900, 1800, 0],
  ])("keeps its significance to 3%% when SFTs of %d s become %d s, overlapping by %d", (fromS, coherenceS, overlap) => {
    const reshaped = reshapeSfts(sftsOf(strain, { coherenceS: fromS }).series, { coherenceS, overlap });
    const ratio = significanceIn(reshaped) / significanceIn(sftsOf(strain, { coherenceS, overlap }).series);
    console.info(`${fromS} s to ${coherenceS} s, overlap ${overlap}: ${ratio.toFixed(4)}`);
    expect(Math.abs(ratio - 1)).toBeLessThan(0.03);
  });
});
