import { expect, test } from "vitest";
import { firstCampaignSettings, PRESETS, resolveSettings, SETTINGS, upgradedSettings } from "../src/index.js";

test.each([
  [{ mismach: 1 }, /no setting "mismach". The nearest is "mismatch"/],
  [{ "median-bins": 51 }, /nearest is "medianBins"/],
  [{ thread: 2 }, /nearest is "threads"/],
  [{ toString: 1 }, /no setting "toString"/],
  [{ refine: "no" }, /refine is "no", but it must be true or false/],
  [{ literal: 0 }, /literal is 0/],
  [{ toplist: "100" }, /toplist is "100", but it must be a whole number/],
  [{ mismatch: 0 }, /mismatch is 0, but it must be a number above 0/],
  [{ pixelFactor: Number.NaN }, /pixelFactor is NaN/],
  [{ mismatchTasc: Infinity }, /mismatchTasc is Infinity/],
  [{ medianBins: 100 }, /medianBins is 100, but it must be an odd number from 51/],
  [{ preset: "Deep" }, /preset is "Deep", but it must be one of standard, paper, deep/],
  [{ lines: "lines.txt" }, /lines is "lines.txt", but it must be a list/],
  [{ lines: [{ lowHz: 2, highHz: 1 }] }, /lines holds {"lowHz":2,"highHz":1}/],
  [{ hardwareInjections: [{ frequencyHz: 100 }] }, /raRad is undefined/],
  [{ latticeVersion: 2 }, /later SkyHough/],
  [{ peakThreshold: 2 }, /count/],
  [{ rankBy: "count" }, /count statistic/],
  [{ preset: "paper", frequencyFactor: 2 }, /whole bins/],
])("%o is refused", (settings, message) => {
  expect(() => resolveSettings(settings)).toThrow(message);
});

test("a given setting wins over a shorthand, and that over the preset", () => {
  expect(
    resolveSettings({ preset: "deep", statistic: "power", mismatch: 0.3, mismatchTasc: 0.1, toplist: undefined }),
  ).toMatchObject({
    mismatchAsini: 0.3,
    mismatchOmega: 0.3,
    mismatchTasc: 0.1,
    pixelFactor: 1.2,
    toplist: 5000,
  });
});

test.each(PRESETS)("%s resolves to every setting, as JSON that resolves to itself", (preset) => {
  const settings = resolveSettings({ preset });
  expect(Object.keys(settings)).toEqual(Object.keys(SETTINGS));
  expect(resolveSettings(JSON.parse(JSON.stringify(settings)))).toEqual(settings);
});

test("a first campaign's settings get that release's defaults, and its reading of what it did not check", () => {
  expect(firstCampaignSettings({ preset: "paper", mismatch: 1.6, mismach: 1 })).toMatchObject({
    statistic: "count",
    mismatchOmega: 1.6,
    rescoredFraction: 0.05,
    outlierAt: "centroid",
    outliers: 1,
    noiseModelVersion: 1,
    latticeVersion: 1,
  });
  expect(resolveSettings(firstCampaignSettings({ refine: "no" })).refine).toBe(true);
  expect(Object.keys(firstCampaignSettings({ mismach: 1 }))).toEqual(Object.keys(SETTINGS));
});

test("an upgrade adds what is missing, and changes nothing that was stored", () => {
  const stored = { ...resolveSettings({ preset: "paper", outlierAt: "peak" }), frequencyHz: [1, 2] };
  expect(upgradedSettings(stored)).toEqual(stored);
});
