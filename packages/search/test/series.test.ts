import { expect, test } from "vitest";
import { STAR, simulatedRun } from "../../../validation/fixtures.js";
import { bandSeries } from "../../noise/src/index.js";
import { loadMethod, powerStatistic, resolveSettings, score } from "../src/index.js";

const set = simulatedRun({ days: 26, hours: 2, overlap: 0 });

/** The series that a statistic gets for each template's dataset. */
async function seriesFor(settings, datasets = [undefined]) {
  const got = [];
  const prepare = (band) => {
    got.push(band.series());
    expect(band.series()).toBe(got.at(-1));
    return powerStatistic.prepare(band);
  };
  const method = await loadMethod(resolveSettings({ ...settings, statistic: "power" }));
  const first = { statistic: { ...powerStatistic, prepare }, stages: [] };
  const templates = datasets.map((dataset) => ({ ...STAR, dataset }));
  score(set, templates, { ...settings, statistic: "power", method: { ...method, first } });
  return got;
}

const coveredS = ({ detectors, stepS }) =>
  detectors.map(({ weights }) => Math.round(stepS * weights.filter(Boolean).length));

test("a statistic gets the series of the search's noise model, with its own dataset's SFTs", async () => {
  const [whole] = await seriesFor({});
  const own = bandSeries(set, { bins: whole.bins, band: { first: 153_180, end: 153_270 } });
  expect(whole.detectors.every(({ samples }, i) => samples.every((z, j) => z === own.detectors[i].samples[j]))).toBe(
    true,
  );
  const allS = 900 * set[0].startGps.length;
  expect(coveredS(whole)).toEqual([allS, allS]);
  const parts = await seriesFor({ datasets: "detector", noiseModel: "median" }, ["H1", "L1"]);
  expect(parts.map(coveredS)).toEqual([
    [allS, 0],
    [0, allS],
  ]);
});
