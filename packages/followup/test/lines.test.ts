import { describe, expect, test } from "vitest";
import { addTone, passingTone, steadyTone } from "../../../validation/artefacts.js";
import { DAY, STAR, START_GPS, simulatedRun, sourceOf } from "../../../validation/fixtures.js";
import { movingTone } from "../../../validation/verdict-cases.js";
import { explanationsOf } from "../src/explanations.js";
import { dataAround } from "../src/f-statistic.js";
import { followUp } from "../src/index.js";
import { problemOf, segmentLengthsS } from "../src/ladder.js";
import { posteriorAround } from "../src/posterior.js";
import { crossedLines } from "../src/spectrum.js";
import { judgeExplanations } from "../src/verdict.js";

const [LINE_HZ, BIN_HZ] = [170.2503, 1 / 900];
const dataWith = (more) => simulatedRun({ days: 2, hours: 24, overlap: 0, bandHz: [170.17, 170.33], ...more });

/** Here a star has no daily Doppler shift. In September the Earth's orbit raises its frequency by 3.8e-5. */
const POLAR = { frequencyHz: LINE_HZ / (1 + 3.8e-5), raRad: 0, decRad: 1.56, asiniS: 0, periodS: 0, tascGps: 0 };

/** What else explains a template, as if a ladder had ended on it. */
async function explain(sfts, template, trustedS) {
  const [data, star] = dataAround(sfts, template, {});
  const rungs = segmentLengthsS(900, data.spanS).map((coherenceS) => ({ coherenceS }));
  const stepAt = (coherenceS) => ({
    rung: { coherenceS },
    posterior: posteriorAround(problemOf(data, star, coherenceS), star),
  });
  const last = stepAt(data.spanS);
  return explanationsOf(data, { rungs, last, trusted: trustedS ? stepAt(trustedS) : last }, { pause: async () => {} });
}

test("a steady line that keeps a star's ρ² up the whole ladder is rejected, and named", async () => {
  const sfts = dataWith({ detectors: ["H1"] });
  addTone(sfts[0], steadyTone(LINE_HZ, 1));
  const { verdict, reason, ladder } = await followUp(sfts, POLAR);
  expect(ladder.at(-1).coherenceS).toBeGreaterThan(2 * DAY);
  expect(ladder.at(-1).snrSquared).toBeGreaterThan(0.9 * ladder[0].snrSquared);
  expect(verdict).toBe("rejected");
  expect(reason).toMatch(/^A line explains it: a tone at 170\.25030 Hz in H1/);
});

describe.each([
  ["is steady in both detectors", steadyTone(LINE_HZ, 4), ["H1", "L1"], "steady"],
  ["is steady in one", steadyTone(LINE_HZ, 4), ["L1"], "steady"],
  ["lasts for a day", passingTone(LINE_HZ, 4, START_GPS + DAY / 2, DAY), ["H1", "L1"], "steady"],
  [
    "swells daily",
    { ...steadyTone(LINE_HZ), power: (gps) => (2 + Math.cos((2 * Math.PI * gps) / DAY)) ** 2 },
    ["H1"],
    "steady",
  ],
  ["has a random phase", { ...steadyTone(LINE_HZ, 4), cycles: (gps) => 1e4 * Math.sin(gps) }, ["H1"], "steady"],
  ["swings daily", movingTone(LINE_HZ, 4, [[0.2 * BIN_HZ, DAY]]), ["H1", "L1"], "swinging"],
  ["wanders", movingTone(LINE_HZ, 4, [[0.2 * BIN_HZ, 9 * DAY]]), ["H1", "L1"], "wandering"],
])("a line that %s", (_, tone, detectors, kind) => {
  test("is found with its kind, its detectors and all its power", async () => {
    const sfts = dataWith();
    const hit = sfts.filter(({ detector }) => detectors.includes(detector));
    for (const series of hit) addTone(series, tone);
    const power = hit.flatMap(({ startGps }) => [...startGps]).reduce((sum, gps) => sum + tone.power(gps), 0);
    const [line, ...others] = (await explain(sfts, POLAR)).any.lines;
    expect([line, ...others]).toMatchObject([{ kind, detectors }]);
    expect(Math.abs(line.frequencyHz - LINE_HZ)).toBeLessThan(0.25 * BIN_HZ);
    // Noise scatters it by √(2 power). In segments of one SFT, the weights keep 4/5 of it.
    const kept = line.coherenceS === 900 ? 4 / 5 : 1;
    expect(Math.abs(line.excess - kept * power)).toBeLessThan(3 * Math.sqrt(2 * power));
  });
});

test.each([
  ["weak and near the pole", { ...POLAR, decRad: 1.2 }, 0.8e-24, 0.9, ["H1", "L1"]],
  ["very loud, in one detector", { ...POLAR, decRad: 1.2 }, 1e-22, 0.9, ["H1"]],
  ["linearly polarised, in a binary", STAR, 2e-24, 0, ["H1", "L1"]],
])("no line explains a star that is %s", async (_, star, h0, cosIota, detectors) => {
  const sfts = dataWith({ detectors, sources: [sourceOf(star, h0, cosIota)] });
  expect(judgeExplanations(await explain(sfts, star))).toBeUndefined();
});

test("a loud star that fits only in short segments is neither confirmed nor rejected", async () => {
  const star = { ...POLAR, decRad: 0.5 };
  const sfts = dataWith({ detectors: ["H1"], sources: [sourceOf(star, 1e-22)] });
  const explanations = await explain(sfts, { ...star, frequencyHz: star.frequencyHz + 0.5 / DAY }, 14400);
  expect(judgeExplanations(explanations)).toMatchObject({
    verdict: "inconclusive",
    reason: expect.stringMatching(/--max-coherence/),
  });
});

test("a star that a second detector should see, but does not, is a disturbance in the first", async () => {
  const sfts = [dataWith({ sources: [sourceOf(STAR, 4e-24)] })[0], dataWith()[1]];
  expect(judgeExplanations(await explain(sfts, STAR))).toEqual({
    verdict: "rejected",
    reason: expect.stringMatching(/^A line or another disturbance in H1 alone explains it/),
  });
});

test("a line that a star's track crosses is found, and the star's own power is not", () => {
  const sfts = dataWith({ sources: [sourceOf(STAR, 4e-24)] });
  expect(crossedLines(...dataAround(sfts, STAR, {}))).toEqual([]);
  addTone(sfts[1], steadyTone(LINE_HZ, 3));
  const [line, ...others] = crossedLines(...dataAround(sfts, STAR, {}));
  expect([line.detector, ...others]).toEqual(["L1"]);
  expect(LINE_HZ - line.lowHz).toBeGreaterThan(0);
  expect(line.highHz - LINE_HZ).toBeGreaterThan(0);
  expect(line.highHz - line.lowHz).toBeLessThan(3 * BIN_HZ);
});
