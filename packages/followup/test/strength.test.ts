import { expect, test } from "vitest";
import { SQRT_SN, STAR, simulatedRun, sourceOf } from "../../../validation/fixtures.js";
import { blocksOf } from "../src/blocks.js";
import { openSfts } from "../src/data.js";
import { dataAround } from "../src/f-statistic.js";
import { followUp, fStatistic } from "../src/index.js";
import { loudnessOf } from "../src/statistic.js";
import { strengthOf } from "../src/strength.js";

const RUN = { days: 4, hours: 24, overlap: 0 };

test.each([0, 0.4, 1])("ρ² of a star with cos ι = %d is its coherent 2F, in segments of any length", (cosIota) => {
  const sfts = simulatedRun({ ...RUN, sources: [sourceOf(STAR, 4e-24, cosIota)] });
  const [data, star] = dataAround(openSfts(sfts), STAR, { sqrtSn: SQRT_SN });
  const coherent = fStatistic(sfts, STAR, { sqrtSn: SQRT_SN }).twoF - 4;
  for (const coherenceS of [900, 3600, 28_800]) {
    const blocks = blocksOf(data, star, coherenceS, coherenceS);
    const { snrSquared, deviation } = strengthOf(blocks, loudnessOf(blocks).variance);
    expect(Math.abs(snrSquared - coherent)).toBeLessThan(2 * deviation);
    expect(deviation).toBeLessThan(0.06 * coherent);
  }
});

test("a linearly polarised star is followed from its search's last rung to the whole span, with no warning", async () => {
  const sfts = simulatedRun({ ...RUN, sources: [sourceOf(STAR, 2e-24, 0)] });
  const stages = [{ coherenceS: 14_400, significance: 30 }];
  const { verdict, warnings, ladder } = await followUp(sfts, { ...STAR, stages });
  expect([verdict, warnings]).toEqual(["confirmed", []]);
  expect([ladder[0].coherenceS, ladder.at(-1).segments]).toEqual([14_400, 1]);
});
