import { eclipticVector, skyPositionFromEcliptic } from "@skyhough/ephemeris";
import { addSignals } from "@skyhough/injection";
import { formatFollowUps, parseFollowUps } from "@skyhough/results";
import { expect, test } from "vitest";
import { expectCovered } from "../../../validation/expect-covered.js";
import { DAY, STAR, START_GPS, simulatedRun, sourceOf } from "../../../validation/fixtures.js";
import { followUp, followUpAll, followUpSettings } from "../dist/index.js";

const H0 = 1.6e-24;
const BINARY = { ...STAR, tascGps: START_GPS + 2 * DAY };
const dataWith = (sources, more = {}) => simulatedRun({ days: 4, hours: 24, overlap: 0, sources, ...more });

/** As far off as a search's best template: a third of a bin in frequency, and as much again in the rest. */
const outlierOf = (star) => ({
  ...star,
  frequencyHz: star.frequencyHz + 3e-4,
  raRad: star.raRad + 0.03,
  asiniS: star.asiniS * 1.02,
});

const binaryData = dataWith([sourceOf(BINARY, H0)]);

test("a signal is confirmed from the wrong side of the ecliptic, with its parameters", async () => {
  const [x, y, z] = eclipticVector(BINARY);
  const fractions = [];
  const outlier = outlierOf({ ...BINARY, ...skyPositionFromEcliptic([x, y, -z]) });
  const result = await followUp(binaryData, outlier, { onProgress: (fraction) => fractions.push(fraction) });
  expect(result).toMatchObject({ verdict: "confirmed", converged: true });
  expectCovered(result, { ...BINARY, fdotHzPerS: 0, h0: H0, cosIota: 0.2, psiRad: 0.3 });
  expect(result.intervals.asiniS[1] - result.intervals.asiniS[0]).toBeLessThan(0.01);
  expect(result.intervals.eccentricity[1]).toBeLessThan(0.01);
  expect(result.ladder.map(({ coherenceS }) => coherenceS).slice(0, 3)).toEqual([900, 3600, 14400]);
  expect(result.ladder.at(-1)).toMatchObject({ segments: 1, coherenceS: result.coherenceS });
  expect(result.warnings).toEqual([]);
  expect(fractions.at(-1)).toBe(1);
  expect(followUpSettings()).toMatchObject({ method: 3 });
  const record = { settings: followUpSettings(), results: [{ outlier: 0, ...result }] };
  expect(parseFollowUps(formatFollowUps(record))).toEqual(record);
});

test("an isolated star keeps its outlier's epoch, and gets no orbit", async () => {
  const spin = { frequencyHz: 170.25, fdotHzPerS: -4e-9, raRad: 0.001, decRad: 0.9 };
  const star = { ...spin, epochGps: START_GPS - 10 * DAY, asiniS: 0, periodS: 0, tascGps: 0 };
  const result = await followUp(dataWith([sourceOf(star, H0 / 2, -0.8)]), outlierOf(star), { maxCoherenceS: 14400 });
  expect(result).toMatchObject({ verdict: "confirmed", epochGps: star.epochGps, asiniS: 0 });
  expectCovered(result, {
    ...spin,
    raRad: spin.raRad + (result.raRad > 3 ? 2 * Math.PI : 0),
    h0: H0 / 2,
    cosIota: -0.8,
  });
  expect(result.intervals).not.toHaveProperty("periodS");
});

test("power that does not keep its phase between SFTs, as in a noise outlier, is rejected", async () => {
  const sfts = dataWith([sourceOf(BINARY, 0.65 * H0)]);
  for (const { data } of sfts) {
    const perSft = 2 * data.shape[1];
    data.data.set(
      data.data.map((value, at) => value * Math.sign(Math.sin(Math.floor(at / perSft) ** 2 + data.data[0] * 1e23))),
    );
  }
  expect(await followUp(sfts, BINARY, { maxCoherenceS: 57600 })).toMatchObject({
    verdict: "rejected",
    h0: null,
    intervals: {},
    converged: null,
  });
});

const ISOLATED = { ...STAR, asiniS: 0 };
const briefData = dataWith([sourceOf(ISOLATED, 2 * H0)], { days: 1 });

test("a perfect signal in one detector alone is rejected", async () => {
  const sfts = dataWith([], { days: 2 });
  addSignals(sfts[1], [sourceOf(ISOLATED, 2 * H0)]);
  expect(await followUp(sfts, ISOLATED, { maxCoherenceS: 900 })).toMatchObject({
    verdict: "rejected",
    reason: expect.stringContaining("L1 alone"),
  });
});

test("a chain that has not converged is inconclusive", async () => {
  expect(await followUp(briefData, ISOLATED, { maxSteps: 8, maxCoherenceS: 3600 })).toMatchObject({
    verdict: "inconclusive",
    converged: false,
    reason: expect.stringMatching(/not converged in 8 steps/),
  });
});

test("the seed alone fixes a result, on any number of threads", async () => {
  const [options, noise] = [
    { maxCoherenceS: 900, seed: 5 },
    { ...BINARY, frequencyHz: 170.3 },
  ];
  const alone = await followUp(briefData, noise, options);
  expect(alone).toMatchObject({ verdict: "inconclusive", reason: expect.stringMatching(/only one rung/) });
  expect(await followUpAll(briefData, [noise, noise], { ...options, threads: 2 })).toEqual([alone, alone]);
  expect(await followUp(briefData, noise, { ...options, seed: 6 })).not.toEqual(alone);
});

test("an abort stops the work, on threads too, and a worker's error reaches the caller", async () => {
  const controller = new AbortController();
  const onProgress = () => controller.abort(new Error("enough"));
  await expect(followUp(briefData, ISOLATED, { signal: controller.signal, onProgress })).rejects.toThrow("enough");
  const signal = AbortSignal.timeout(1);
  await expect(followUpAll(binaryData, [BINARY, BINARY], { threads: 2, signal })).rejects.toThrow(/timeout/);
  const elsewhere = { ...BINARY, frequencyHz: 100 };
  await expect(followUpAll(binaryData, [elsewhere, elsewhere], { threads: 2 })).rejects.toThrow(/SFTs cover 170.1/);
});

test("a track that is all on a line is inconclusive, and bad settings are refused", async () => {
  const masked = await followUp(binaryData, BINARY, { lines: [{ lowHz: 170.2, highHz: 170.3 }] });
  expect(masked).toMatchObject({ verdict: "inconclusive", reason: expect.stringMatching(/listed line/), ladder: [] });
  await expect(followUp(binaryData, BINARY, { maxCoherenceS: 2 })).rejects.toThrow(/is 2 s, but the SFTs last 900 s/);
  await expect(followUp(binaryData, BINARY, { seed: 0.5 })).rejects.toThrow(/seed is 0.5/);
  await expect(followUpAll(binaryData, [], { threads: 0 })).rejects.toThrow(/threads is 0/);
});
