import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { KERNELS, PTX } from "../../packages/hough-gpu/scripts/source.mjs";
import { scratchFolder } from "../scratch-folder.js";

const scratch = scratchFolder();
/** Nearly all of a search's time is in these. */
const HOT = ["mixRows", "foldRows", "rotateFolds", "sumPartials", "projectTracks", "traceTracks"];

test("the kept PTX is what the sources compile to", () => {
  execFileSync(process.execPath, [join(KERNELS, "../scripts/ptx.mjs"), join(scratch, "new.ptx")]);
  expect(readFileSync(join(scratch, "new.ptx"), "utf8") === readFileSync(PTX, "utf8")).toBe(true);
});

test.each([
  ["P100", 60],
  ["V100", 70],
  ["A100", 80],
  ["H100", 90],
  ["RTX 5090", 120],
])("the hot kernels keep everything in registers on the %s", (_, capability) => {
  const assembler = join(process.env.SKYHOUGH_CUDA, "12.9", "bin", "ptxas");
  const { status, stderr } = spawnSync(
    assembler,
    ["-v", `-arch=sm_${capability}`, PTX, "-o", join(scratch, "kernels.cubin")],
    { encoding: "utf8" },
  );
  expect(status, stderr).toBe(0);
  const clean = stderr.matchAll(/properties for (\w+)\s+0 bytes stack frame, 0 bytes spill stores/g);
  expect(Array.from(clean, ([, kernel]) => kernel)).toEqual(expect.arrayContaining(HOT));
});
