/** Upper limits of real searches with a ladder, in small data. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { upperLimit } from "@skyhough/injection";
import { readResults, search, searchWith } from "@skyhough/search";
import { catalogSfts, writeSfts } from "@skyhough/sft";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { STAR, simulatedRun } from "../../../validation/fixtures.js";
import { scratchFolder } from "../../../validation/scratch-folder.js";
import { createCampaign, mergeCampaign, runCampaign } from "../src/index.js";

const scratch = scratchFolder();
const RUN = { days: 4, hours: 8, overlap: 0 };
const REGION = {
  frequencyHz: [170.2, 170.3],
  sky: { raRad: STAR.raRad, decRad: STAR.decRad, radiusRad: 0 },
  fdotHzPerS: [0, 0],
  orbit: { asiniS: [0.2, 0.2], periodS: [50_000, 50_000], tascGps: [STAR.tascGps, STAR.tascGps], eccentricity: [0, 0] },
};
const SETTINGS = { coherenceS: 1800, toplist: 100, sweeps: 1, threads: 1 };

test("with a notch and a loud vetoed line, a limit is within 1.5 times the clean band's, on any number of threads", async () => {
  const [clean, spoilt] = [simulatedRun(RUN), simulatedRun(RUN)];
  const { data, bins } = spoilt[0];
  // A tone of 100 times the noise's power, in H1 for the first day alone. So the noise model leaves it in.
  const bin = Math.round(170.28 * 900) - bins.first;
  for (let sft = 0; sft < 32; sft++) data.set(sft, bin, 0, data.get(sft, bin, 0) + 10 * 1e-23 * Math.sqrt(450));
  const limitOf = async (sfts, lines, threads) => {
    const finished = await search(sfts, REGION, { ...SETTINGS, lines });
    const options = { injections: 40, lines, threads };
    return { finished, ...(await upperLimit(sfts, REGION, searchWith({ ...SETTINGS, lines }), finished, options)) };
  };
  const notch = [{ lowHz: 170.215, highHz: 170.235 }];
  const [plain, { finished, ...limit }] = [await limitOf(clean, [], 1), await limitOf(spoilt, notch, 2)];
  expect(finished.outliers[0].vetoes).not.toEqual([]);
  expect(finished.outliers[0].significance).toBeGreaterThan(3 * limit.loudest);
  expect(limit.fit.h0 / plain.fit.h0).toBeLessThan(1.5);
  expect(plain.leftOutHz).toBeUndefined();
  const isLeftOut = (hz) => limit.leftOutHz.some(([low, high]) => low <= hz && hz <= high);
  expect([170.22, 170.29].map(isLeftOut)).toEqual([true, false]);

  const few = { injections: 20, depths: [limit.points.at(-1).depth], lines: notch };
  const own = searchWith({ ...SETTINGS, lines: notch });
  const onThreads = (threads) => upperLimit(spoilt, REGION, own, finished, { ...few, threads });
  expect(await onThreads(2)).toEqual(await onThreads(1));
}, 400_000);

test("faint injections share a search, louder ones less, and those that the noise model would see have none in common", async () => {
  const sfts = simulatedRun(RUN);
  const finished = await search(sfts, REGION, SETTINGS);
  const mostTogether = async (depth) => {
    const counts = [];
    const counting = (_, __, { whole }) => {
      counts.push(whole.stars.length);
      return finished;
    };
    await upperLimit(sfts, REGION, counting, finished, { depths: [depth], injections: 20 });
    return Math.max(...counts);
  };
  const [faint, louder, loud] = [await mostTogether(50), await mostTogether(4), await mostTogether(0.5)];
  expect(faint).toBeGreaterThan(louder);
  expect(louder).toBeGreaterThan(1);
  expect(loud).toBe(1);
});

test("a band that a notch mostly covers gets injections, however quiet the rest of it is", async () => {
  const sfts = simulatedRun(RUN);
  const injectionsWith = async (lines) => {
    const finished = await search(sfts, REGION, { ...SETTINGS, lines });
    const options = { depths: [8], injections: 20, lines, threads: 1, carried: true, predict: () => 8 };
    const { points } = await upperLimit(sfts, REGION, searchWith({ ...SETTINGS, lines }), finished, options);
    return points[0]?.injections ?? 0;
  };
  expect(await injectionsWith([{ lowHz: 170.25, highHz: 170.251 }])).toBe(0);
  expect(await injectionsWith([{ lowHz: 170.1, highHz: 170.26 }])).toBe(20);
});

test("limits that are carried to bands without injections hold 95% of other stars there", async () => {
  const series = simulatedRun({ ...RUN, bandHz: [169.9, 170.9], seed: 2 });
  // The noise doubles across the campaign.
  for (const { data } of series)
    data.data.set(data.data.map((value, at) => value * 4 ** (((at >> 1) % data.shape[1]) / data.shape[1])));
  const [sfts, folder] = [writeSfts(series, join(scratch, "sfts")), join(scratch, "campaign")];
  const { threads, ...settings } = SETTINGS;
  const regions = [{ sfts, region: { ...REGION, frequencyHz: [170.1, 170.7] }, settings }];
  const plan = async () => ({ estimatedCoreSeconds: 1, estimatedPeakBytes: 2 ** 28, warnings: [] });
  const upperLimits = { injections: 50, calibrationBands: 2 };
  await createCampaign({ regions, jobs: 1, threads, upperLimits }, folder, { plan });
  expect(await runCampaign(folder)).toEqual({ failures: [], skipped: 0 });
  await mergeCampaign(folder);
  const table = readFileSync(join(folder, "upper-limits.csv"), "utf8").trimEnd();
  const rows = Papa.parse(table, { header: true, dynamicTyping: true }).data;
  expect(rows.filter(({ method }) => method === "injections")).toHaveLength(2);
  expect(rows.filter(({ method }) => method === "carried")).toHaveLength(4);

  let detected = 0;
  for (const [band, { method, lowHz, highHz, h0, sqrtSn }] of rows.entries()) {
    if (method !== "carried") continue;
    const finished = readResults(join(folder, `jobs/gather/0/${band}/result`));
    const others = { depths: [sqrtSn / h0], injections: 100, seed: `held out ${band}`, threads };
    const region = { ...REGION, frequencyHz: [lowHz, highHz] };
    detected += (await upperLimit(catalogSfts(sfts), region, searchWith(SETTINGS), finished, others)).points[0]
      .detected;
  }
  // Counting 400 stars scatters by 4.4, and the two calibrations by about as much again.
  expect(Math.abs(detected - 380)).toBeLessThanOrEqual(15);
}, 400_000);
