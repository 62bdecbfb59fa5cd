import { join } from "node:path";
import { catalogSfts } from "@skyhough/sft";
import { NO_ORBIT } from "@skyhough/template-bank";
import { expect, test } from "vitest";
import { binsApart } from "../fixtures.js";
import { DRIVE_HOUGH, driveHough, injectionText, makeO1Band } from "../lalsuite.js";
import { search } from "../power.js";
import { scratchFolder } from "../scratch-folder.js";

const cwd = scratchFolder();

test("an isolated search finds what lalpulsar_DriveHoughMulti finds, within a bin", async () => {
  const star = {
    frequencyHz: 170.2431,
    raRad: 2.15,
    decRad: -0.52,
    ...NO_ORBIT,
    fdotHzPerS: -6.3e-10,
    epochGps: 1131662821,
  };
  const injection = injectionText(star, 6e-25, 0.5).replace("}", `;f1dot=${star.fdotHzPerS}}`);
  const sfts = makeO1Band(join(cwd, "band"), { lowHz: 170, widthHz: 0.5, seed: 1, injection, stepS: 900 });
  const sky = { raRad: 2.1, decRad: -0.6 };
  const [theirs] = driveHough(cwd, { sfts, lowHz: 170.22, widthHz: 0.05, sky, candidates: 10 });

  const catalog = catalogSfts(sfts);
  const region = {
    frequencyHz: [170.22, 170.27],
    sky: { ...sky, radiusRad: 0.3 },
    fdotHzPerS: [-2e-9, 0],
    epochGps: DRIVE_HOUGH.epochGps,
  };
  for (const preset of ["standard", "paper"]) {
    const [ours] = (await search(catalog, region, { preset })).outliers;
    const bins = binsApart(ours, theirs, catalog.series[0]);
    console.info(
      `${preset}: ${ours.significance.toFixed(1)}σ against ${theirs.significance.toFixed(1)}σ, ${bins.toFixed(2)} bin apart`,
    );
    expect(bins).toBeLessThan(1);
  }
  expect(binsApart(star, theirs, catalog.series[0])).toBeLessThan(1);
});
