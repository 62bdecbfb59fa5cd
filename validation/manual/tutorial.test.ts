/** The tutorial's commands, and then the Python page's code in the same folder. */
import { execFile } from "node:child_process";
import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { root } from "../../scripts/packages.mjs";
import { CLI } from "../run-cli.js";
import { scratchFolder } from "../scratch-folder.js";

const [cwd, programs] = [scratchFolder(), scratchFolder()];
symlinkSync(CLI, join(programs, "skyhough"));
const env = { ...process.env, PATH: `${programs}${delimiter}${process.env.PATH}` };
const run = async (program, code) => (await promisify(execFile)(program, ["-c", code], { cwd, env })).stdout;
const pageOf = (name) => readFileSync(join(root, "docs", name), "utf8");

const OF_THE_MACHINE = /^(Estimated|Engine:|Done in)/;
const steps = [...pageOf("tutorial.md").matchAll(/^```sh\n(.*?)^```\n\n```text\n(.*?)^```/gms)];

test("every command of the tutorial is shown with its output", () => {
  expect(steps).toHaveLength(pageOf("tutorial.md").match(/^```sh/gm).length);
});

test.each(steps.map(([, code, shown]) => [/skyhough \S+/.exec(code)[0], code, shown]))(
  "%s prints what the tutorial shows",
  async (_, code, shown) => {
    const printed = (await run("bash", `set -e; exec 2>&1; ${code}`)).split("\n").map((line) => line.trimEnd());
    const missing = shown.split("\n").filter((line) => !OF_THE_MACHINE.test(line) && !printed.includes(line));
    expect(missing, printed.join("\n")).toEqual([]);
  },
);

// PyFstat draws its walkers from NumPy's generator, and its sampler has one of its own.
const SEEDED = `import functools, numpy, ptemcee
numpy.random.seed(1)
ptemcee.Sampler.__init__ = functools.partialmethod(ptemcee.Sampler.__init__, random=numpy.random.RandomState(1))`;

test("the Python page reads those results, searches again, and gets our 2F from PyFstat", async () => {
  const blocks = [...pageOf("python.md").matchAll(/^```python\n(.*?)^```/gms)].map(([, code]) => code);
  const summary = `print(json.dumps(dict(
    candidates=list(candidates.verdict), limits=len(limits), rungs=len(rungs), injected=int(efficiency.injections.sum()),
    directedHz=directed.frequencyHz[0], ours=star.fitTwoF, theirs=twoF, sampled=float(bestTwoF))))`;
  const found = JSON.parse((await run("python", [SEEDED, ...blocks, summary].join("\n"))).trim().split("\n").at(-1));
  expect(found).toMatchObject({ candidates: ["confirmed"], limits: 2, rungs: 20 * 4 });
  expect(found.injected).toBeGreaterThanOrEqual(2 * 4 * 20);
  expect(found.directedHz).toBeCloseTo(50.04, 3);
  // A running median of 101 bins scatters each SFT's weight by 14%, and 8 bins each way keep 97.5% of the power.
  for (const twoF of [found.theirs, found.sampled]) expect(Math.abs(twoF / found.ours - 1)).toBeLessThan(0.07);
  expect(existsSync(join(cwd, "corner.png"))).toBe(true);
});
