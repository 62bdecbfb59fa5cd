// Small versions of validation/benchmarks/real-noise.ts.
import { join } from "node:path";
import { catalogSfts } from "@skyhough/sft";
import { expect, test } from "vitest";
import { binsApart } from "../fixtures.js";
import {
  ADDED_STARS,
  followFirst,
  INJECTION_3,
  lalsuiteAmplitude,
  makeStrip,
  searchStrip,
  withStarAdded,
} from "../real-strips.js";
import { scratchFolder } from "../scratch-folder.js";

const cwd = scratchFolder();

function expectOnly(star, { candidates }, sfts) {
  expect(candidates).toHaveLength(1);
  expect(binsApart(candidates[0], star, catalogSfts(sfts).series[0])).toBeLessThan(1);
}

test("hardware injection 3 is the only candidate in real O1 noise, and the follow-up confirms it", async () => {
  const [sfts, out] = [makeStrip("pulsar3", join(cwd, "pulsar3"), 1800), join(cwd, "blind")];
  expectOnly(
    INJECTION_3,
    await searchStrip(sfts, "--freq 108.8:108.9 --fdot -2e-10:1e-10 --sky 2.8,-0.3,0.8", out),
    sfts,
  );
  const { verdict, h0, cosIota, psiRad } = await followFirst(out);
  expect(verdict).toBe("confirmed");
  // O1's calibration is good to about 10%. LALSuite reads the same data, and differs only by its noise weights.
  expect(Math.abs(h0 / INJECTION_3.h0 - 1)).toBeLessThan(0.1);
  expect(Math.abs(h0 / lalsuiteAmplitude(sfts, cwd) - 1)).toBeLessThan(0.03);
  expect(cosIota).toBeCloseTo(INJECTION_3.cosIota, 1.3);
  expect(psiRad).toBeCloseTo(INJECTION_3.psiRad, 1.3);
});

test("the other strip has no candidate, isolated or binary, but for a star that LALSuite adds", async () => {
  const quiet = makeStrip("crab", join(cwd, "crab"), 900);
  const binary = "--freq 59.3:59.4 --asini 0.5:1.5 --period 1d:1.01d --sky 1.5,0.3,0.5 --preset quick";
  for (const [name, region] of Object.entries({
    isolated: "--freq 59.3:59.4 --fdot -1e-9:1e-10 --preset quick",
    binary,
  }))
    expect((await searchStrip(quiet, region, join(cwd, name))).candidates).toEqual([]);
  const added = withStarAdded(quiet, join(cwd, "added"), ADDED_STARS.BS2, 1e-24);
  expectOnly(ADDED_STARS.BS2, await searchStrip(added, binary, join(cwd, "found")), added);
});
