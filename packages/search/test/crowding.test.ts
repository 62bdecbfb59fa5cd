import seedrandom from "seedrandom";
import { expect, test } from "vitest";
import { binsApart, randomTemplate, STAR, simulatedRun, sourceOf } from "../../../validation/fixtures.js";
import { search } from "../dist/index.js";

test("eight stars of one unit are all found, however many side peaks the louder ones have", async () => {
  const [random, orbit] = [seedrandom("crowd"), { asiniS: [1, 1.2], periodS: [86_800, 87_000] }];
  const sky = { raRad: STAR.raRad, decRad: STAR.decRad };
  const stars = Array.from({ length: 8 }, (_, i) => {
    const frequencyHz = 170.208 + 0.012 * i;
    return { ...randomTemplate(random, [frequencyHz, frequencyHz], orbit), ...sky };
  });
  const sources = stars.map((star, i) => sourceOf(star, 7e-25 + 3e-26 * i, 0));
  const sfts = simulatedRun({ days: 20, hours: 16, overlap: 0, sources });
  const region = { frequencyHz: [170.2, 170.3], sky: { ...sky, radiusRad: 0.1 }, orbit };
  const { outliers } = await search(sfts, region, { preset: "quick", sweeps: 1, outliers: 30, threads: 1 });
  const isFound = (star) => outliers.some((outlier) => binsApart(outlier, star, sfts[0]) < 1);
  expect(stars.map(isFound)).toEqual(stars.map(() => true));
});
