import { sensitivityStudy } from "@skyhough/injection";
import { falseAlarmProbability } from "@skyhough/postprocess";
import { formatRunRecord, parseRunRecord } from "@skyhough/results";
import { expect, test } from "vitest";
import { STAR, simulatedRun, sourceOf } from "../fixtures.js";
import { search } from "../power.js";
import { uniformityOf } from "../uniformity.js";

const pinned = (value) => [value, value];
const ORBIT = { asiniS: pinned(STAR.asiniS), periodS: pinned(STAR.periodS) };
const DIRECTED = { frequencyHz: [170.2, 170.3], sky: { ...STAR, radiusRad: 0 }, orbit: ORBIT };
const FREQUENCIES = { ...DIRECTED, orbit: { ...ORBIT, tascGps: pinned(STAR.tascGps) } };
const HUNDRED = { days: 25, hours: 0.5, overlap: 0 };

test("in frequency alone, a study's strict threshold is that of 90 independent bins", async () => {
  const run = (sfts, region, changes) => search(sfts, region, { threads: 1, ...changes });
  const options = { depths: [1], injections: 1, controls: 1 };
  const { strict } = await sensitivityStudy(simulatedRun({ days: 40 }), FREQUENCIES, run, options);
  // Q(3.69) = 0.01/90, and the skewness of 1840 half-overlapped SFTs, 0.1, adds 0.1 (3.69² − 1)/6.
  expect(strict.threshold).toBeCloseTo(3.9, 1);
});

test("each band's tail gives its outliers' probabilities, and survives run.json", async () => {
  const lines = [{ lowHz: 170.215, highHz: 170.255 }];
  const noise = simulatedRun({ ...HUNDRED, bandHz: [170.05, 170.55] });
  const { outliers, run } = await search(
    noise,
    { ...DIRECTED, frequencyHz: [170.2, 170.4] },
    { threads: 1, toplist: 100, lines },
  );
  const [masked, clear] = run.noiseTails;
  expect(parseRunRecord(formatRunRecord(run)).noiseTails).toEqual(run.noiseTails);
  expect([masked.band, clear.band, clear.others]).toEqual([1702, 1703, undefined]);
  expect(Math.max(...masked.others.map(({ skewness }) => skewness))).toBeGreaterThan(1.5 * clear.skewness);
  for (const { frequencyHz, significance, falseAlarmProbability: chance } of outliers) {
    const tail = frequencyHz < 170.3 ? masked : clear;
    expect(chance).toBe(falseAlarmProbability(significance, tail.maxima, tail));
  }
});

test("the loudest coincidence has a uniform probability in noise, and a tiny one with a star", async () => {
  const chanceIn = async (run) => {
    const options = { threads: 1, datasets: "detector", toplist: 300, outliers: 1 };
    return (await search(simulatedRun({ ...HUNDRED, ...run }), DIRECTED, options)).outliers[0].falseAlarmProbability;
  };
  const chances = [];
  for (let seed = 1; seed <= 25; seed++) chances.push(await chanceIn({ seed }));
  const { distance, limit } = uniformityOf(chances);
  expect(distance).toBeLessThan(limit);
  expect(await chanceIn({ sources: [sourceOf(STAR, 5e-24)] })).toBeLessThan(1e-4);
});
