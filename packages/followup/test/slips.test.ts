import seedrandom from "seedrandom";
import { expect, test } from "vitest";
import { DAY, STAR, simulatedRun, sourceOf } from "../../../validation/fixtures.js";
import { moved } from "../src/coordinates.js";
import { dataAround } from "../src/f-statistic.js";
import { climb } from "../src/fit.js";
import { fStatistic } from "../src/index.js";
import { problemOf } from "../src/ladder.js";
import { boxAbove, peaksIn } from "../src/peaks.js";
import { posteriorAround } from "../src/posterior.js";
import { slipsOf } from "../src/slips.js";

test("a fit that slips a cycle in each orbit's gap is brought back to the star", async () => {
  // The data's gaps come once an orbit.
  const star = { ...STAR, periodS: DAY + 5555 };
  const run = { days: 10, hours: 22, detectors: ["H1"], overlap: 0, sources: [sourceOf(star, 2e-24)] };
  const sfts = simulatedRun(run);
  const [data, truth] = dataAround(sfts, star, {});
  const [problem, work] = [problemOf(data, truth, data.spanS), { pause: async () => {}, random: seedrandom("slips") }];
  const main = posteriorAround(problem, truth);
  const slip = main.termsAt(main.displacement((timeS) => Math.floor(timeS / star.periodS + 0.1)));
  const side = await climb(problem, posteriorAround(problem, moved(truth, slip)), work);

  const share = (template) => fStatistic(sfts, template).twoF / fStatistic(sfts, star).twoF;
  expect(share(side.star)).toBeGreaterThan(0.5);
  expect(share(side.star)).toBeLessThan(0.97);
  const box = boxAbove(problem, side);
  const [best] = await peaksIn(problem, [{ ...box, aliases: slipsOf(side, data.spanS) }], work);
  expect(share(best.star)).toBeGreaterThan(0.999);
});
