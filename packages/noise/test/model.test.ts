import { detectorMotion, lineOfSight } from "@skyhough/ephemeris";
import { cropSfts } from "@skyhough/sft";
import { frequencyTrack } from "@skyhough/signal";
import { expect, test } from "vitest";
import { addTone, copyOf, steadyTone, withSignals } from "../../../validation/artefacts.js";
import { DAY, SQRT_SN, START_GPS, simulatedRun, sourceOf } from "../../../validation/fixtures.js";
import { modelledBins, noiseModel } from "../src/index.js";

const BINS = { first: 45_000, end: 45_090 };
const noise = simulatedRun({ days: 100, hours: 5, overlap: 0, bandHz: [49.9, 50.2] });
const hzOf = (bin) => (BINS.first + bin) / 900;

/** Multiplies a series' power by a function of the bin in the band, and of the day. */
function shape({ startGps, bins, data }, factor) {
  const count = bins.end - bins.first;
  for (let at = 0; at < data.data.length; at++)
    data.data[at] *= Math.sqrt(
      factor(bins.first - BINS.first + ((at >> 1) % count), (startGps[Math.floor(at / 2 / count)] - START_GPS) / DAY),
    );
}

/** The model's Sₙ over that of the plain noise, and its gain, as functions of the SFT and the bin. */
function spectra(model) {
  const rows = Array.from(model.bandNoisePerHz, (_, sft) => {
    const [noisePerHz, gains] = [new Float64Array(90), new Float64Array(90)];
    model.spectrumInto(sft, noisePerHz, gains);
    return { levels: noisePerHz.map((level) => level / SQRT_SN ** 2), gains };
  });
  const meanOver =
    (field) =>
    (bin, isTaken = () => true) => {
      const taken = rows.filter((_, sft) => isTaken((noise[0].startGps[sft] - START_GPS) / DAY));
      return taken.reduce((sum, row) => sum + row[field][bin], 0) / taken.length;
    };
  return { rows, level: meanOver("levels"), gain: meanOver("gains") };
}

const modelled = (set) => noiseModel(set, { bins: BINS });

test("in Gaussian noise it is the simulated level, flat, and pooled over SFTs", () => {
  const [h1] = modelled(noise);
  const { rows, level } = spectra(h1);
  expect(h1.lines).toEqual([]);
  for (const bin of [0, 45, 89]) expect(level(bin)).toBeCloseTo(1, 1.7);
  // One SFT's 256 bins alone would give 6%.
  expect(Math.sqrt(rows.reduce((sum, { levels }) => sum + (levels[45] - 1) ** 2, 0) / rows.length)).toBeLessThan(0.03);
});

test("lone loud cells are no features, and do not keep it from following a bump beside them", () => {
  const set = copyOf(noise);
  shape(set[0], (bin) => 1 + Math.exp(-(((bin - 45) / 20) ** 2)));
  for (let i = 0; i < 20; i++) set[0].data.set(37 + 97 * i, 90 + ((i * 31) % 90), 0, 300 * Math.sqrt(450) * SQRT_SN);
  const [h1] = modelled(set);
  const { level } = spectra(h1);
  for (let bin = 0; bin < 90; bin++) expect(level(bin) / (1 + Math.exp(-(((bin - 45) / 20) ** 2)))).toBeCloseTo(1, 0.8);
  expect(h1.lines.filter(({ kind }) => kind !== "steady")).toEqual([]);
});

test("a faint comb in both detectors is taken out, though one of its teeth alone might be a star", () => {
  const gainsWith = (teeth) => {
    const set = copyOf(noise);
    for (const series of set) for (const bin of teeth) addTone(series, steadyTone(hzOf(bin), 0.3));
    const { gain } = spectra(modelled(set)[0]);
    return teeth.map((bin) => gain(bin));
  };
  expect(gainsWith([30])[0]).toBeGreaterThan(0.97);
  for (const gain of gainsWith([10, 30, 50, 70])) expect(gain).toBeCloseTo(1 / 1.3, 1);
});

test("it follows a bump, a step, a feature that comes and goes, and a level that jumps from one SFT to the next", () => {
  const set = copyOf(noise);
  const truth = (bin, day) =>
    (1 + 3 * Math.exp(-(((bin - 20) / 5) ** 2))) *
    (bin >= 75 ? 1.5 : 1) *
    (bin >= 48 && bin < 54 && day > 30 && day < 60 ? 3 : 1);
  const loudness = (day) => (Math.floor(day * 96) % 7 === 0 ? 4 : 1);
  shape(set[0], (bin, day) => truth(bin, day) * loudness(day));
  const { level, gain } = spectra(modelled(set)[0]);
  for (const [from, to] of [
    [0, 29],
    [31, 59],
  ]) {
    const isTaken = (day) => day > from && day < to && loudness(day) === 1;
    // 500 SFTs give a bin's mean to 4.5%, and the model leaves what is under 4.5 of those.
    for (let bin = 0; bin < 90; bin++)
      expect(Math.abs(Math.log(level(bin, isTaken) / truth(bin, from + 1))), `bin ${bin}`).toBeLessThan(0.2);
  }
  expect(level(40, (day) => loudness(day) === 4)).toBeCloseTo(4, 0.7);
  expect(gain(20)).toBeCloseTo(0.25, 1);
});

test("the wing of a masked line in both detectors is no star that drifts", () => {
  const set = copyOf(noise);
  const truth = (bin) => 1 + (200 / Math.max(40, 175 - bin)) ** 2;
  // Their slopes differ, they observe at different times, and their powers are in the ratio of a star at a celestial pole.
  shape(set[0], (bin, day) => truth(bin) * Number(day > 20));
  shape(set[1], (bin, day) => 0.76 * truth(bin) * Math.exp(-bin / 1000) * Number(day < 80));
  const { level } = spectra(noiseModel(set, { bins: BINS, isMasked: () => (bin) => bin >= BINS.first + 90 })[0]);
  for (let bin = 0; bin < 90; bin++)
    expect(Math.abs(Math.log(level(bin, (day) => day > 21) / truth(bin))), `bin ${bin}`).toBeLessThan(0.1);
});

test.each([
  ["steady", () => hzOf(40.3), [0]],
  ["steady", () => hzOf(40.3), [0, 1]],
  ["daily", (gps) => hzOf(40 + 4 * Math.sin((2 * Math.PI * gps) / DAY)), [0, 1]],
  ["changing", (gps) => hzOf(40 + 4 * Math.sin((2 * Math.PI * gps) / (37 * DAY))), [1]],
])("a %s line is listed, and its own bins lose their weight (%#)", (kind, frequencyHz, detectors) => {
  const set = copyOf(noise);
  for (const index of detectors) addTone(set[index], { frequencyHz, power: () => 10 });
  const models = modelled(set);
  expect(models.map(({ lines }) => lines.length)).toEqual([0, 1].map((index) => Number(detectors.includes(index))));
  for (const index of detectors) {
    const model = models[index];
    expect(model.lines).toEqual([expect.objectContaining({ kind })]);
    expect(Math.abs((model.lines[0].lowHz + model.lines[0].highHz) / 2 - hzOf(40))).toBeLessThan(2 / 900);
    const onLine = spectra(model).rows.map(
      ({ gains }, sft) => gains[Math.round(frequencyHz(set[index].startGps[sft]) * 900) - BINS.first],
    );
    expect(onLine.reduce((a, b) => a + b) / onLine.length).toBeLessThan(0.25);
  }
});

test.each([
  ["keeps working hours", (gps) => 20 * Number((gps / DAY + 0.3) % 1 < 0.4), [1, 1]],
  // In the ratio of a star at a celestial pole.
  ["flickers", (gps) => 200 * Number(Math.sin((gps / 20_000) ** 2) > 0.3), [1, 0.66]],
])("a drifting line in both detectors that %s is no star", (_, power, shares) => {
  const set = copyOf(noise);
  const frequencyHz = (gps) => hzOf(38 + (gps - START_GPS) / (40 * DAY));
  for (const [i, share] of shares.entries()) addTone(set[i], { frequencyHz, power: (gps) => share * power(gps) });
  expect(modelled(set).map(({ lines }) => lines.length)).toEqual([1, 1]);
});

const ISOLATED = { frequencyHz: hzOf(40.2), asiniS: 0, periodS: 0, tascGps: 0 };
const ECLIPTIC_POLE = { raRad: 1.5 * Math.PI, decRad: 1.1617 };

test.each([
  ["isolated, at an ecliptic pole", { ...ISOLATED, ...ECLIPTIC_POLE }],
  ["isolated, at a celestial pole", { ...ISOLATED, raRad: 0, decRad: 1.56 }],
  ["in a long orbit", { ...ISOLATED, ...ECLIPTIC_POLE, asiniS: 30, periodS: 45 * DAY, tascGps: START_GPS }],
  ["in an orbit of one day", { ...ISOLATED, ...ECLIPTIC_POLE, asiniS: 1.2, periodS: DAY, tascGps: START_GPS }],
])("a loud star that is %s is left in the data, beside a line that is taken out", (_, star) => {
  for (const h0 of [1.2e-24, 5e-24]) {
    const set = withSignals(noise, sourceOf(star, h0, 0.6));
    addTone(set[0], steadyTone(hzOf(75), 10));
    const [h1] = modelled(set);
    const track = frequencyTrack(
      star,
      lineOfSight(
        detectorMotion(
          "H1",
          set[0].startGps.map((gps) => gps + 450),
        ),
        star,
      ),
    );
    const levels = spectra(h1).rows.map((row, sft) => row.levels[Math.round(track[sft] * 900) - BINS.first]);
    expect(levels.reduce((a, b) => a + b) / levels.length).toBeLessThan(1.05);
    expect(h1.lines.map(({ lowHz }) => Math.round(lowHz * 900 + 0.5) - BINS.first)).toEqual([75]);
  }
});

test("a bin's noise depends neither on how much was loaded nor on which other bins are wanted", () => {
  const wide = simulatedRun({ days: 20, hours: 5, overlap: 0, bandHz: [49.6, 50.5] });
  addTone(wide[0], steadyTone(hzOf(130), 5));
  const bins = { first: BINS.first + 60, end: BINS.first + 150 };
  const all = { first: bins.first - 300, end: bins.end };
  const [whole] = noiseModel(wide, { bins: all, band: BINS });
  const [part] = noiseModel(
    wide.map((series) => cropSfts(series, modelledBins(bins, BINS))),
    { bins, band: BINS },
  );
  const [noisePerHz, gains] = [new Float64Array(390), new Float64Array(390)];
  whole.spectrumInto(7, noisePerHz, gains);
  expect(spectra(part).rows[7]).toEqual({
    levels: noisePerHz.slice(300).map((level) => level / SQRT_SN ** 2),
    gains: gains.slice(300),
  });
  expect(part.bandNoisePerHz).toEqual(whole.bandNoisePerHz);
});

test("masked bins, zeroed bins and dead SFTs have no noise level, and do not move the others'", () => {
  const set = copyOf(noise);
  shape(set[0], (bin, day) => (bin === 10 || day < 1 ? 0 : bin === 30 ? 1e6 : 1));
  const [h1] = noiseModel(set, { bins: BINS, isMasked: () => (bin) => bin === BINS.first + 30 });
  const { rows, level } = spectra(h1);
  expect([...h1.usable.keys()].filter((bin) => !h1.usable[bin])).toEqual([10, 30]);
  expect([h1.bandNoisePerHz[0], rows[0].gains[50], rows[100].gains[30]]).toEqual([Infinity, 0, 0]);
  expect(level(31, (day) => day > 1)).toBeCloseTo(1, 1.7);
});

test("data that is too short is refused, with the remedy", () => {
  expect(() => modelled(simulatedRun({ days: 3, bandHz: [49.9, 50.2] }))).toThrow(/200 SFTs on 6 days.*Add data/);
});
