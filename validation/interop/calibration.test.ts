import { join } from "node:path";
import seedrandom from "seedrandom";
import { beforeAll, describe, expect, test } from "vitest";
import { meanAndDeviation, REGIONS, randomTemplate } from "../fixtures.js";
import { makeO1Band } from "../lalsuite.js";
import { score } from "../power.js";
import { scratchFolder } from "../scratch-folder.js";

const scratch = scratchFolder();

const TEMPLATES = 4000;
const NAMES = ["BS1", "BS2"];

describe.each([450, 900])("in 20 bands of LALSuite's noise, with an SFT every %d s", (stepS) => {
  let significances = [];
  // One call scores both regions, so that each band is normalised once.
  beforeAll(() => {
    const sfts = makeO1Band(join(scratch, `step${stepS}`), { lowHz: 169.9, widthHz: 2.2, seed: stepS, stepS });
    const templates = NAMES.flatMap((name) => {
      const random = seedrandom(`calibration ${name} ${stepS}`);
      return Array.from({ length: TEMPLATES }, () => randomTemplate(random, [170, 172], REGIONS[name]));
    });
    significances = score(sfts, templates).map(({ significance }) => significance);
  });

  test.each(NAMES)("score has mean 0 and deviation 1 in %s", (name) => {
    const first = NAMES.indexOf(name) * TEMPLATES;
    const { mean, deviation } = meanAndDeviation(significances.slice(first, first + TEMPLATES));
    console.info(`${name}, every ${stepS} s: mean ${mean.toFixed(3)}, deviation ${deviation.toFixed(3)}`);
    expect(Math.abs(mean)).toBeLessThan(0.1);
    expect(Math.abs(deviation - 1)).toBeLessThan(0.05);
  });
});
