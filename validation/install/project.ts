import { execFile } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect } from "vitest";
import { root } from "../../scripts/packages.mjs";

// Without the variables that `npm run` and pnpm set, as in a user's own shell.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_PATH|INIT_CWD)/.test(name),
  ),
);

export const run = async (cwd, command, args, more = {}) =>
  (await promisify(execFile)(command, args, { cwd, env: { ...env, ...more }, maxBuffer: 1 << 26 })).stdout;

/** A user's new project, with these installed. */
export async function install(folder, ...specs) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  await run(folder, "npm", ["install", "--no-audit", "--prefer-offline", ...specs]);
}

/** The bundle for a pool runs in a folder from which no installed package can be found, and loads only its own libraries. */
async function expectBundle(project, skyhough) {
  const keys = 'sfts = "band/*.sft"\nfreq = "50:50.1"\nasini = "1:1.1"\nperiod = "1d:1.01d"\nstatistic = "power"';
  writeFileSync(join(project, "campaign.toml"), keys);
  await skyhough("campaign create campaign.toml --jobs 1 --out campaign");
  await skyhough("campaign submit campaign --dry-run");
  const sandbox = `${project} sandbox`;
  for (const path of ["campaign.json", "condor/job.sh", "condor/bundle.tar.gz"])
    cpSync(join(project, "campaign", path), join(sandbox, path));
  // As in a job that holds no GPU, and so loads no driver.
  const args = ". trial . --threads 2 --engine cpu".split(" ");
  const trial = (env) => promisify(execFile)("condor/job.sh", args, { cwd: sandbox, env, maxBuffer: 1 << 26 });
  expect((await trial({})).stderr).toMatch(/passed .* native engine/);
  const { stderr } = await trial({ LD_DEBUG: "libs" });
  const ofNode = stderr.slice(stderr.indexOf("bundle/lib/"));
  const loaded = [...ofNode.matchAll(/calling init: (.*)/g)].map(([, path]) => path);
  expect(loaded.filter((path) => !path.includes("condor/bundle/"))).toEqual([]);
  expect(loaded.join()).toMatch(/libc\.so.*kernels\.node/);
}

/** The installed command finds a star on the native engine; built again with no compiler, it finds the same on WebAssembly. */
export async function expectMainJob(project, nativePackage) {
  const skyhough = (text) => run(project, join(project, "node_modules", ".bin", "skyhough"), text.split(" "));
  const read = (path) => JSON.parse(readFileSync(join(project, path), "utf8"));
  const search = "search --sfts band/*.sft --freq 50:50.1 --asini 0.5:1.5 --period 1d:1.01d --preset quick --threads 2";
  const star =
    "{Alpha=2.1;Delta=-0.6;Freq=50.04;refTime=1126073529;h0=2e-24;cosi=1;orbitasini=1.1;orbitPeriod=86900;orbitTp=1126073529}";
  writeFileSync(join(project, "segments.txt"), "1126073529 1126573529");
  await skyhough(
    `simulate --detectors H1 --segments segments.txt --tsft 900 --freq 49.9:50.2 --sqrt-sn 1e-23 --seed 1 --inject ${star} --out band`,
  );
  await skyhough(`${search} --out result`);
  expect(read("result/run.json")).toMatchObject({ engine: "native", threads: 2 });
  expect(read("result/outliers.json").outliers[0].frequencyHz).toBeCloseTo(50.04, 2);
  await expectBundle(project, skyhough);

  await run(project, "npm", ["rebuild", "--ignore-scripts=false", nativePackage], { CXX: "no-such-compiler" });
  await skyhough(`${search} --out without`);
  expect(read("without/run.json")).toMatchObject({
    engine: "wasm",
    engineReason: expect.stringMatching(/native engine is not built/),
  });
  expect(read("without/outliers.json")).toEqual(read("result/outliers.json"));
  await expect(skyhough("bench --engine tfjs")).rejects.toThrow(/npm install @tensorflow\/tfjs-node-gpu/);
}

/** A strict program that imports the named packages compiles, their declarations included, and runs. */
export async function expectTypedImports(project, prefix, names) {
  const program = `
    ${names.map((name) => `import "${prefix}/${name}";`).join("\n")}
    import { detectorMotion, lineOfSight } from "${prefix}/ephemeris";
    import { frequencyTrack } from "${prefix}/signal";
    const star = { frequencyHz: 100, raRad: 0, decRad: 0, asiniS: 0, periodS: 0, tascGps: 0 };
    console.log(frequencyTrack(star, lineOfSight(detectorMotion("H1", [1126073529]), star))[0]);
    // @ts-expect-error The types of one package have to reach those of another.
    export const wrong = () => frequencyTrack(star, "not a line of sight");`;
  writeFileSync(join(project, "use.ts"), program);
  await run(project, join(root, "node_modules", ".bin", "tsc"), ["--strict", "--module", "nodenext", "use.ts"]);
  expect(Number(await run(project, process.execPath, ["use.js"]))).toBeCloseTo(100 * (1 + 1.8048e-5), 5);
}
