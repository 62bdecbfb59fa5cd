import { antennaPatterns, detectorMotion, lineOfSight } from "@skyhough/ephemeris";
import { bandBlocks, networkShape, networkSignificance, networkTerms, subtractStar } from "@skyhough/network";
import { bandSeries } from "@skyhough/noise";
import { wavePhase } from "@skyhough/signal";
import seedrandom from "seedrandom";
import { expect, test } from "vitest";
import { addTone, steadyTone } from "../../../validation/artefacts.js";
import {
  meanAndDeviation,
  REGIONS,
  randomTemplate,
  STAR,
  simulatedRun,
  sourceOf,
} from "../../../validation/fixtures.js";

const BINS = { first: 153_140, end: 153_310 };
const RUN = { days: 8, hours: 14, overlap: 0 };
const seriesOf = (run, options = {}) => bandSeries(simulatedRun({ ...RUN, ...run }), { bins: BINS, ...options });
const loud = seriesOf({ sources: [sourceOf(STAR, 2e-24)] });

/** The statistic as its definition has it: every sample of the series, with the phase and the antenna patterns of its own time. */
function directSignificance({ startGps, stepS, heterodyneHz, length, detectors }, template, coherenceS) {
  const hops = Array.from({ length: Math.ceil((2 * length * stepS) / coherenceS) + 2 }, () => new Float64Array(7));
  for (const { detector, samples, variances } of detectors) {
    const used = [...variances.keys()].filter((j) => variances[j] > 0);
    const motion = detectorMotion(
      detector,
      used.map((j) => startGps + j * stepS),
    );
    const [{ cycles }, { plus, cross }] = [
      wavePhase(sourceOf(template, 1), lineOfSight(motion, template)),
      antennaPatterns(motion, template),
    ];
    used.forEach((j, i) => {
      const rad = 2 * Math.PI * (cycles[i] - heterodyneHz * j * stepS);
      const x = samples[2 * j] * Math.cos(rad) + samples[2 * j + 1] * Math.sin(rad);
      const y = samples[2 * j + 1] * Math.cos(rad) - samples[2 * j] * Math.sin(rad);
      const [a, b, hop] = [plus[i], cross[i], hops[1 + Math.floor((2 * j * stepS) / coherenceS)]];
      for (const [k, term] of [a * x, a * y, b * x, b * y, a * a, b * b, a * b].entries())
        hop[k] += k < 4 ? term : term * variances[j];
    });
  }
  let [excess, variance] = [0, 0];
  const squares = ([, , , , A, B, C]) => A * A + B * B + 2 * C * C;
  for (let i = 1; i < hops.length; i++) {
    const both = hops[i].map((sum, k) => sum + hops[i - 1][k]);
    excess += Math.hypot(...both.slice(0, 4)) ** 2 - both[4] - both[5];
    variance += squares(both) + 2 * squares(hops[i]);
  }
  return excess / Math.sqrt(variance);
}

test.each([
  [7200, 450, 4],
  [28_800, 900, 4],
  [1000, 250, 8],
])(
  "segments of %d s, from blocks of %d s, give what a direct sum over the series does",
  (coherenceS, blockS, oversampling) => {
    const [blocks, direct] = [bandBlocks(loud, { blockS, oversampling }), directSignificance(loud, STAR, coherenceS)];
    expect(direct).toBeGreaterThan(40);
    // A block has one antenna pattern, and its drift is taken to first order.
    expect(Math.abs(networkSignificance(blocks, coherenceS, STAR) / direct - 1)).toBeLessThan(0.01);
    const { contributions, shares } = networkTerms(blocks, coherenceS, STAR);
    expect(contributions.reduce((a, b) => a + b)).toBeCloseTo(networkSignificance(blocks, coherenceS, STAR), 8);
    expect(shares.reduce((a, b) => a + b)).toBeCloseTo(1, 8);
  },
);

const isMasked = () => (bin) => bin >= 153_205 && bin < 153_235;

test.each([
  ["plain noise", {}, {}],
  ["overlapped SFTs with a Hann window", { overlap: 0.5, window: { name: "hann", taper: 1 } }, {}],
  ["a masked third of the band", {}, { isMasked }],
])("in %s, significance has a mean of 0, a deviation of 1 and the skewness that it claims", (name, run, options) => {
  const [random, values, skews] = [seedrandom(name), { 900: [], 14400: [] }, []];
  for (let seed = 1; seed <= 3; seed++) {
    const blocks = bandBlocks(seriesOf({ ...run, seed }, options), { blockS: 450, oversampling: 4 });
    skews.push(networkShape(blocks, 14_400, STAR).skewness);
    for (let i = 0; i < 250; i++) {
      const template = randomTemplate(random, [170.2, 170.3], REGIONS.BS2);
      for (const coherenceS of [900, 14_400])
        values[coherenceS].push(networkSignificance(blocks, coherenceS, template));
    }
  }
  // Tracks share cells, so the mean of one band scatters by 1/√(its bins) = 0.1 beside 1/√250. These are 3.5 errors.
  for (const all of Object.values(values)) {
    const { mean, deviation } = meanAndDeviation(all);
    expect(Math.abs(mean)).toBeLessThan(0.25);
    expect(Math.abs(deviation - 1)).toBeLessThan(0.1);
  }
  const { mean, deviation } = meanAndDeviation(values[14400]);
  const skewness = values[14400].reduce((sum, value) => sum + ((value - mean) / deviation) ** 3, 0) / 750;
  expect(Math.abs(skewness - meanAndDeviation(skews).mean)).toBeLessThan(3.5 * Math.sqrt(8 / 750));
});

test("subtracting a star takes it and its sidelobes, and leaves one that crosses it", () => {
  const other = { ...STAR, frequencyHz: 170.2455, raRad: 4, tascGps: STAR.tascGps + 30_000 };
  const blocksOf = (...sources) => bandBlocks(seriesOf({ sources }), { blockS: 450, oversampling: 4 });
  const [alone, both] = [blocksOf(sourceOf(other, 1e-24)), blocksOf(sourceOf(other, 1e-24), sourceOf(STAR, 4e-24))];
  const sidelobe = { ...STAR, asiniS: 1.12 };
  expect(networkSignificance(both, 14_400, sidelobe)).toBeGreaterThan(20);
  subtractStar(both, 14_400, STAR);
  for (const template of [STAR, sidelobe])
    expect(Math.abs(networkSignificance(both, 14_400, template))).toBeLessThan(6);
  expect(networkSignificance(both, 14_400, other) / networkSignificance(alone, 14_400, other)).toBeGreaterThan(0.9);
});

test("a faint line explains the track that lingers on it, and not a star", () => {
  const set = simulatedRun(RUN);
  for (const series of set) addTone(series, steadyTone(170.2553, 0.15));
  const blocks = bandBlocks(bandSeries(set, { bins: BINS }), { blockS: 450, oversampling: 4 });
  // At the celestial pole, a star has no daily Doppler shift.
  const pole = { frequencyHz: 170.2553, raRad: 0, decRad: Math.PI / 2, asiniS: 0, periodS: 0, tascGps: 0 };
  const shiftHz = networkTerms(blocks, 14_400, pole).frequenciesHz.at(blocks.blockOf.length >> 1) - 170.2553;
  const terms = networkTerms(blocks, 14_400, { ...pole, frequencyHz: 170.2553 - shiftHz });
  expect(terms.tone()).toBeGreaterThan(
    Math.max(
      10,
      terms.contributions.reduce((a, b) => a + b),
    ),
  );
  const star = networkTerms(bandBlocks(loud, { blockS: 450, oversampling: 4 }), 14_400, STAR);
  expect(star.tone()).toBeLessThan(star.contributions.reduce((a, b) => a + b) / 10);
});
