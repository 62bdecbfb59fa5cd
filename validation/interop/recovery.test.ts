import { join } from "node:path";
import { readResults, score } from "@skyhough/search";
import { catalogSfts } from "@skyhough/sft";
import seedrandom from "seedrandom";
import { expect, test } from "vitest";
import { binsApart, REGIONS, randomTemplate } from "../fixtures.js";
import { injectionText, makeO1Band } from "../lalsuite.js";
import { startSkyhough } from "../run-cli.js";
import { scratchFolder } from "../scratch-folder.js";

const cwd = scratchFolder();
const random = seedrandom("recovery");

// The standard band takes minutes, so npm run bench checks that one.
test.each([
  ...Object.entries(REGIONS).map(([name, orbit]) => [name, "--statistic power", orbit, 5.5e-25]),
  ["BS2", "--preset quick", REGIONS.BS2, 4.5e-25],
])(
  "LALSuite's signal in %s is the first outlier of a blind all-sky search with %s",
  async (name, method, orbit, h0) => {
    const [{ asiniS, periodS }, drawn] = [orbit, randomTemplate(random, [73.6, 73.7], orbit)];
    const [star, folder] = [{ ...drawn, tascGps: Math.round(drawn.tascGps) }, join(cwd, `${name} ${h0}`)];
    const band = { lowHz: 73.5, widthHz: 0.3, seed: 1, injection: injectionText(star, h0, 0.5) };
    const sfts = makeO1Band(folder, band);
    const region = `--freq 73.6:73.7 --asini ${asiniS.join(":")} --period ${periodS.join(":")}`;
    const { status, stderr } = await startSkyhough(
      cwd,
      "search",
      ["--sfts", sfts, "--out", join(folder, "result")],
      region,
      method,
    ).outcome;
    expect(status, stderr).toBe(0);

    const { outliers, run } = readResults(join(folder, "result"));
    const catalog = catalogSfts(sfts);
    const [bins, [truth]] = [
      binsApart(outliers[0], star, catalog.series[0]),
      score(catalog, [star], { statistic: run.settings.statistic }),
    ];
    console.info(
      `${name} ${outliers[0].significance.toFixed(2)}σ of ${truth.significance.toFixed(2)}σ, ${bins.toFixed(2)} bin away`,
    );
    expect(run.engine).toBe("native");
    expect(bins).toBeLessThan(1);
  },
);
