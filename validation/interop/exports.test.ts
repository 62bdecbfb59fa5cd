import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { simulateSfts } from "@skyhough/injection";
import { readSfts } from "@skyhough/sft";
import { formatInjectionSource, polarisationAmplitudes } from "@skyhough/signal";
import { expect, test } from "vitest";
import { EXPORT_CASES } from "../export-cases.js";
import { DAY, START_GPS } from "../fixtures.js";
import { lalsuite } from "../lalsuite.js";
import { scratchFolder } from "../scratch-folder.js";

const scratch = scratchFolder();

test.each(Object.entries(EXPORT_CASES))("Makefakedata_v5 makes the %s star's signal from its file", (name, star) => {
  const folder = join(scratch, name.replaceAll(" ", "-"));
  mkdirSync(folder);
  writeFileSync(join(folder, "star.cff"), formatInjectionSource(star, "Its ρ² = 3; that's {all}."));
  const flags = `--IFOs H1 --startTime ${START_GPS} --duration ${DAY} --Tsft 900 --fmin 169.25 --Band 2`;
  lalsuite(["lalpulsar_Makefakedata_v5", ...flags.split(" "), "--outSFTdir", ".", "--injectionSources", "star.cff"], {
    cwd: folder,
  });
  const [theirs] = readSfts(join(folder, "*.sft"));
  const [ours] = simulateSfts({
    detectors: [{ detector: "H1", startGps: theirs.startGps, sqrtSn: 0 }],
    coherenceS: 900,
    bandHz: [169.25, 171.25],
    seed: 1,
    sources: [{ ...star, ...polarisationAmplitudes(star.h0, star.cosIota), phi0Rad: 0 }],
  });
  expect(ours.data.shape).toEqual(theirs.data.shape);
  const power = (values) => values.reduce((sum, value) => sum + value ** 2, 0);
  const left = power(Array.from(ours.data.data, (value, i) => value - theirs.data.data[i])) / power(ours.data.data);
  console.info(`${name}: the difference has ${left.toExponential(1)} of the signal's power`);
  // As much as a phase error of 0.1 rad would leave.
  expect(left).toBeLessThan(0.01);
});
