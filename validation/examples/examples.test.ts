import { execFile } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { writeGwoscFile } from "../../packages/strain/test/gwosc-files.js";
import { root } from "../../scripts/packages.mjs";
import { scratchFolder } from "../scratch-folder.js";
import { gaussianStrain } from "../strain-fixtures.js";

const [scratch, examples] = [scratchFolder(), join(root, "examples")];
const scripts = readdirSync(examples).filter((name) => name.endsWith(".ts"));
const numbersIn = (output, pattern) => pattern.exec(output).slice(1).map(Number);

/** Runs an example in an empty folder, where it finds the packages as built. */
async function run(name, ...args) {
  const cwd = join(scratch, `${name} ${args.length}`);
  mkdirSync(cwd);
  const tsx = join(root, "node_modules", ".bin", "tsx");
  const { stdout, stderr } = await promisify(execFile)(tsx, [join(examples, `${name}.ts`), ...args], { cwd });
  const plots = readdirSync(join(cwd, "out", name)).filter((file) => file.endsWith(".svg"));
  expect(plots).not.toEqual([]);
  for (const text of [stdout, ...plots.map((file) => readFileSync(join(cwd, "out", name, file), "utf8"))])
    expect(text).not.toMatch(/NaN|undefined/);
  expect(stderr).toBe("");
  return stdout;
}

/** What each example has to show. */
const CHECKS = {
  "signal-track"(output) {
    // Half of f T a_p Ω, over √2.
    const expected = (170 * 900 * 0.55 * 2 * Math.PI) / 86400 / Math.SQRT2;
    expect(numbersIn(output, /size: the track moves by (\S+)/)[0]).toBeCloseTo(expected, 1);
  },
  "template-bank"(output) {
    const [mismatch] = numbersIn(output, /m = 0.4: .* mismatch of (\d\.\d+)/);
    expect(mismatch).toBeGreaterThan(0.05);
    expect(mismatch).toBeLessThan(0.4 / 4);
  },
  "hough-map"(output) {
    const [right, raRad, decRad, wrong] = numbersIn(output, /has (\S+)σ, at (\S+), (\S+) rad.*has (\S+)σ/s);
    expect(Math.hypot(raRad - 2.1, decRad + 0.6)).toBeLessThan(0.07);
    expect(right).toBeGreaterThan(3 * wrong);
  },
  "hand-built-pipeline": (output) => expect(output).toMatch(/usual ranking picks 50.07 Hz, and ours 50.03 Hz/),
  "own-statistic"(output) {
    const [plain, capped] = output.split("With capped power, on 2 threads:\n");
    expect(plain).toMatch(/threads:\n {2}50.07 Hz.*half-of-the-run/);
    const [chance] = numbersIn(capped, /^ {2}50.03 Hz.*probability (\S+), vetoes: none/);
    expect(chance).toBeLessThan(1e-6);
  },
  "sensitivity-curve"(output) {
    const [paper, strict] = numbersIn(output, /95% at depth (\S+).*95% at depth (\S+)/s);
    // Both are within the depths that it tries.
    for (const depth of [paper, strict]) expect(Math.abs(depth - 24.5)).toBeLessThan(7.5);
  },
  "follow-up": (output) => expect(output).toMatch(/best outlier.* is confirmed.*other outlier.* is rejected/s),
  "real-strain": (output) => expect(output).toMatch(/√Sn of 1.0e-23.*best template is at 105.50 Hz/s),
};

test.each(Object.keys(CHECKS))("%s runs, draws, and shows what it says", async (name) => CHECKS[name](await run(name)));

test("real-strain reads the file that it is given", async () => {
  const path = join(scratch, "my strain.hdf5");
  await writeGwoscFile(path, {
    detector: "L1",
    startGps: 1126259446,
    rateHz: 512,
    strain: gaussianStrain(64, 512),
  });
  expect(await run("real-strain", path)).toMatch(/L1: 11 SFTs of 10 s.*best template is at 105.50 Hz/s);
});

test("every example is checked, is in the README, has cells, and imports only packages", () => {
  // npm start runs the blind search, which fails if it misses its signal.
  expect(scripts).toEqual([...Object.keys(CHECKS), "blind-search"].map((name) => `${name}.ts`).sort());
  const readme = readFileSync(join(examples, "README.md"), "utf8");
  for (const name of scripts) {
    const source = readFileSync(join(examples, name), "utf8");
    expect(readme).toContain(`(${name})`);
    expect(source).toMatch(/^\/\/ %% /);
    expect(source).not.toMatch(/from "(\.|@skyhough\/[\w-]+\/)/);
  }
});
