// Simulated noise with what real noise has: O1's measured curve, a drifting level, glitches, dead SFTs and O1's listed lines.
import { readdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { addSignals, parseNoiseCurve, simulateSfts } from "@skyhough/injection";
import { parseLineList } from "@skyhough/peakmap";
import { search as searchOnLadder } from "@skyhough/search";
import seedrandom from "seedrandom";
import { beforeAll, expect, test } from "vitest";
import { binsApart, DAY, meanAndDeviation, REGIONS, randomTemplate, STAR, sourceOf } from "../fixtures.js";
import { o1Times, shared } from "../lalsuite.js";
import { score, search } from "../power.js";
import { isCandidate } from "../rough-noise.js";

const listOf = (name) => parseLineList(readFileSync(shared("data/lines", name), "utf8"), name);
const curveOf = (detector) =>
  parseNoiseCurve(gunzipSync(readFileSync(shared(`data/asd/O1-${detector}_asd.txt.gz`))).toString());
const lines = ["H1", "L1"].flatMap((detector) =>
  listOf(`O1LinesToBeCleaned_${detector}_v1.txt`).map((line) => ({ ...line, detector })),
);
const BAND_HZ = [73.1, 75.3];
const star = { ...STAR, frequencyHz: 74.4871 };
const REGION = { frequencyHz: [74.4, 74.5], orbit: REGIONS.BS2 };

/** Spoils a series in place. */
function roughen({ detector, startGps, bins, data }) {
  const [random, length] = [seedrandom(detector), data.stride[0]];
  const lineBins = lines
    .filter((line) => line.detector === detector && line.lowHz > BAND_HZ[0] && line.highHz < BAND_HZ[1] - 0.01)
    .map(({ lowHz, highHz }) => Math.round(450 * (lowHz + highHz)) - bins.first);
  const noise = Math.sqrt(450) * curveOf(detector)(74);
  startGps.forEach((gps, sft) => {
    const row = data.data.subarray(sft * length, (sft + 1) * length);
    // The level drifts by a factor of 2.2, and one stretch of two hours in thirty is ten times louder.
    const level = Math.exp(0.4 * Math.sin(gps / (3 * DAY))) * (Math.floor(gps / 7200) % 30 === 0 ? 10 : 1);
    for (let at = 0; at < length; at++) row[at] *= level;
    for (const bin of lineBins) row[2 * bin] += 3 * noise;
    const fate = random();
    if (fate < 0.002) row.fill(fate < 0.001 ? 0 : Number.NaN);
    else if (fate < 0.01) row[2 * Math.floor((random() * length) / 2)] += 300 * noise;
    else if (fate < 0.02) for (let at = 0; at < length; at += 2) row[at] += 30 * noise * Math.cos(at * fate * 50);
  });
}

const set = [];
beforeAll(() => {
  const detectors = o1Times().detectors.map((each) => ({ ...each, sqrtSn: curveOf(each.detector) }));
  set.push(...simulateSfts({ detectors, coherenceS: 900, bandHz: BAND_HZ, seed: 1 }));
  set.forEach(roughen);
});

test("every sample list is read, with the lines that its header describes", () => {
  const lists = Object.fromEntries(readdirSync(shared("data/lines")).map((name) => [name, listOf(name)]));
  const near = (lowHz, highHz) => ({ lowHz: expect.closeTo(lowHz, 9), highHz: expect.closeTo(highHz, 9) });
  expect(lists["O1LinesToBeCleaned_H1_v1.txt"].at(-1)).toEqual(near(11 * 99.9989 - 0.001, 11 * 99.9989 + 0.001));
  expect(lists["S3lines_H1_xavi.txt"].at(-1)).toEqual(near(69 * 36.944 - 0.005, 69 * 36.944 + 0.005));
  expect(lists["Official_O3_HL_notchlist.txt"].at(-1)).toEqual(near(2990.765626, 2991.421874));
});

test("significance stays calibrated, pooled over 20 bands", () => {
  const random = seedrandom("rough");
  const templates = Array.from({ length: 4000 }, () => randomTemplate(random, [73.2, 75.2], REGIONS.BS2));
  const { mean, deviation } = meanAndDeviation(
    score(set, templates, { lines }).map(({ significance }) => significance),
  );
  console.info(`Mean ${mean.toFixed(3)}, deviation ${deviation.toFixed(3)}`);
  expect(Math.abs(mean)).toBeLessThan(0.1);
  expect(Math.abs(deviation - 1)).toBeLessThan(0.05);
});

test("an injection at depth 18 beside a line is the first outlier, and without the lists the line is found", async () => {
  for (const series of set) addSignals(series, [sourceOf(star, curveOf("H1")(74.5) / 18, 0.2)]);
  const { outliers, run } = await search(set, REGION, { lines });
  console.info(
    `${outliers[0].significance.toFixed(1)}σ, ${binsApart(outliers[0], star, set[0]).toFixed(2)} bin away; next ${outliers[1].significance.toFixed(1)}σ`,
  );
  expect(binsApart(outliers[0], star, set[0])).toBeLessThan(1);
  expect(run.warnings.join()).toMatch(/zero or not finite.*glitch/);

  const unlisted = await search(set, { ...REGION, sky: { ...star, radiusRad: 0 } }, { toplist: 1 });
  const holdsLine = ({ detector, lowHz, highHz }) => detector === "H1" && lowHz < 74.5 && highHz > 74.5;
  expect(unlisted.run.foundLines.filter(holdsLine)).toHaveLength(1);
});

test("the ladder finds that injection too, and nothing else", async () => {
  const near = { ...REGION, sky: { ...star, radiusRad: 0.4 } };
  const { outliers } = await searchOnLadder(set, near, { lines, preset: "quick", threads: 1 });
  const candidates = outliers.filter(isCandidate);
  expect(candidates).toHaveLength(1);
  expect(binsApart(candidates[0], star, set[0])).toBeLessThan(0.1);
});
