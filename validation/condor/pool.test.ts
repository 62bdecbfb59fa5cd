/** Needs a pool of this machine alone, and a home folder outside the temporary one, where DAGMan refuses to work. */
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir, userInfo } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { campaignStatus, submitCampaign } from "@skyhough/campaign";
import { writeSfts } from "@skyhough/sft";
import { afterAll, beforeAll, expect, test } from "vitest";
import { STAR, simulatedRun, sourceOf } from "../fixtures.js";
import { CLI, startSkyhough } from "../run-cli.js";

const home = mkdtempSync(join(homedir(), "skyhough-"));
const HOSTILE = `it's "a" <script>, $HOME; \`true\``;
const folders = {
  sent: join(home, `sent ${HOSTILE}`),
  shared: join(home, `shared ${HOSTILE}`),
  held: join(home, "held"),
  tried: join(home, `tried ${HOSTILE}`),
};
const edge = join(home, "edge");

const condor = (program, ...args) => execFileSync(program, args, { encoding: "utf8" }).trim();
const idOf = (folder) => JSON.parse(readFileSync(join(folder, "campaign.json"), "utf8")).id;
const ofCampaign = (folder, more = "true") => ["-constraint", `SkyHoughCampaign == "${idOf(folder)}" && ${more}`];
const ofJob = (folder, name) => ofCampaign(folder, `DAGNodeName == "${name}"`);

async function skyhough(...args) {
  const { status, stdout, stderr } = await startSkyhough(home, ...args).outcome;
  expect(status, stderr).toBe(0);
  return stdout;
}

async function until(holds) {
  while (!holds()) await setTimeout(300);
}
const finished = (folder) => until(() => condor("condor_q", ...ofCampaign(folder), "-af", "ClusterId") === "");

function expectUnsplitResult(folder) {
  for (const name of ["toplist.csv", "outliers.json"])
    expect(readFileSync(join(folder, name), "utf8")).toBe(readFileSync(join(home, "unsplit", name), "utf8"));
  expect(campaignStatus(folder)).toMatchObject({ done: 4, jobs: 4, failures: [], merged: true });
}

/** Starts skyhough after some shell commands, in which $5 is the job's name. Its own name tests the quoting. */
function program(name, commands) {
  const path = join(home, `${name} ${HOSTILE} $(false)\n.sh`);
  writeFileSync(path, `#!/bin/sh\n${commands}\nexec '${process.execPath}' '${CLI}' "$@"\n`, { mode: 0o755 });
  return ["--program", path];
}

beforeAll(async () => {
  const run = { days: 20, overlap: 0, bandHz: [169, 171], sources: [sourceOf(STAR, 1.5e-24)] };
  writeSfts(simulatedRun(run), join(home, "band"));
  const keys = {
    sfts: "band/*.sft",
    freq: "170.2:170.3",
    asini: "1.09:1.11",
    period: "1d:1.01d",
    statistic: "power",
    toplist: 100,
    threads: 1,
  };
  writeFileSync(
    join(home, "search.toml"),
    Object.entries(keys)
      .map(([key, value]) => `${key} = "${value}"\n`)
      .join(""),
  );
  await Promise.all([
    skyhough("search --config search.toml --out unsplit"),
    ...Object.entries(folders).map(([name, folder]) =>
      skyhough("campaign create search.toml --jobs 2", ["--out", folder, "--title", `${name} $(title)\n${HOSTILE}`]),
    ),
  ]);
});

afterAll(async () => {
  for (const folder of [...Object.values(folders), edge].filter(existsSync)) {
    if (condor("condor_q", ...ofCampaign(folder), "-af", "ClusterId")) condor("condor_rm", ...ofCampaign(folder));
    await finished(folder);
  }
  rmSync(home, { recursive: true });
});

test.concurrent("with no shared files, a job that is removed and one that is evicted change nothing", async () => {
  const folder = folders.sent;
  // Each start notes its sandbox and what it was given. A search job's first takes the slow engine, so it is still running when we come.
  const spy = program(
    "spy",
    `note='${home}'/start-$5-$(ls '${home}' | grep -c "^start-$5-")
{ pwd; cat jobs/search/*/*/*/checkpoint 2>/dev/null | grep -c ' units '; find sfts -name '*.sft'; } > "$note"
case $note in *start-search-?-0) set -- $(echo "$@" | sed 's/--engine cpu/--engine reference/');; esac`,
  );
  const start = (name, attempt) => {
    const path = join(home, `start-${name}-${attempt}`);
    const [sandbox, records, ...sfts] = existsSync(path) ? readFileSync(path, "utf8").trim().split("\n") : [];
    return { sandbox, records: Number(records), sfts };
  };
  const hasSaved = (index) => {
    const path = `${start(`search-${index}`, 0).sandbox}/jobs/search/0/${index}/band-0/checkpoint`;
    return existsSync(path) && readFileSync(path, "utf8").includes(" units ");
  };
  const submit = [
    "campaign submit",
    [folder, ...spy],
    "--accounting-group cw.test --accounting-user ada --checkpoint-every 10min",
  ];
  await skyhough(...submit);

  await until(() => hasSaved(0));
  const ad = condor("condor_q", ...ofJob(folder, "search-0"), "-af", "AcctGroup", "AcctGroupUser", "RequestMemory");
  const [group, user, megabytes] = ad.split(" ");
  expect([group, user]).toEqual(["cw.test", "ada"]);
  expect(campaignStatus(folder).stages[1].running).toBeGreaterThan(0);
  expect((await startSkyhough(home, ...submit, "--dry-run").outcome).stderr).toMatch(
    /still in HTCondor's queue.*dag\.lock/,
  );
  condor("condor_rm", ...ofJob(folder, "search-0"));
  await until(() => hasSaved(1));
  condor("condor_vacate_job", ...ofJob(folder, "search-1"));
  await finished(folder);

  expectUnsplitResult(folder);
  expect(start("search-0", 1).records).toBe(0);
  expect(start("search-1", 1).records).toBeGreaterThan(0);
  const requests = condor("condor_history", ...ofJob(folder, "search-0"), "-af", "RequestMemory");
  expect(requests.split("\n").map(Number)).toEqual([Math.floor(1.5 * megabytes), +megabytes]);
  // The given SFTs have 1800 bins, in 8 tiles for each detector.
  expect(start("search-0", 0).sfts.length).toBeLessThanOrEqual(2 * 3);
  expect(start("search-0", 0).sandbox).not.toContain(home);
});

test.concurrent("with shared files, a DAG that fails is rescued, and no job runs twice", async () => {
  const folder = folders.shared;
  const flaky = program(
    "flaky",
    `echo $5 >> '${home}/started'\n[ "$5" != search-1 ] || [ -e '${home}/mended' ] || exit 3`,
  );
  const submit = () => skyhough("campaign submit", [folder, ...flaky], "--shared-filesystem --retries 0");
  await submit();
  await finished(folder);
  expect(campaignStatus(folder)).toMatchObject({ done: 2, failed: 1, waiting: 1, merged: false });
  expect(await skyhough("campaign status", [folder])).toMatch(/search-1 failed: .*status 3/);
  expect(readdirSync(join(folder, "condor"))).toContain("campaign.dag.rescue001");

  writeFileSync(join(home, "mended"), "");
  expect(await submit()).toMatch(/Submitted 2 jobs and the merge/);
  await finished(folder);
  expectUnsplitResult(folder);
  const started = readFileSync(join(home, "started"), "utf8").match(/\w+-\d/g);
  expect(started.sort()).toEqual(["cut-0", "gather-0", "search-0", "search-1", "search-1"]);
});

test.concurrent("a job that is held for its memory is released with twice as much, and its checkpoint", async () => {
  const folder = folders.held;
  // In its first sandbox, search-0 pauses as soon as it can. Started again there, it hangs until it is held.
  const hog = program(
    "hog",
    `records=$(cat jobs/search/0/0/*/checkpoint 2>/dev/null | grep -c ' units ')
if [ "$5" != search-0 ]; then :
elif [ ! -e '${home}/paused' ]; then touch own '${home}/paused'; set -- campaign run . --job $5 --threads 1 --pause-after 0.001
elif [ -e own ]; then exec sleep 600
else echo $records > '${home}/resumed'; fi`,
  );
  const policy = [
    "periodic_hold = CheckpointNumber =!= undefined && (NumHolds ?: 0) == 0",
    'periodic_hold_reason = "Memory usage is over the request"',
  ];
  writeFileSync(join(home, "policy.sub"), policy.join("\n"));
  await skyhough("campaign submit held --include policy.sub --retries 0", hog);
  await finished(folder);

  expectUnsplitResult(folder);
  expect(Number(readFileSync(join(home, "resumed"), "utf8"))).toBeGreaterThan(0);
  const ask = (...args) => condor("condor_history", ...ofJob(folder, "search-0"), ...args);
  const dag = readFileSync(join(folder, "condor/campaign.dag"), "utf8");
  const [, megabytes, kilobytes] = /VARS search-0 .*megabytes="(\d+)" kilobytes="(\d+)"/.exec(dag);
  // The pool rounds a slot's memory up to 128 MB.
  const slotMegabytes = 128 * Math.ceil((2 * megabytes) / 128);
  expect(ask("-af", "NumJobStarts", "MemoryProvisioned", "RequestDisk")).toBe(`2 ${slotMegabytes} ${kilobytes}`);

  // This pool has no cgroups to hold a job, and the later holds come minutes apart. So the job's own expressions are asked.
  const evaluated = (name, ad) => ask("-af", `[${ad}; answer = ${ask("-af:r", name)}].answer`);
  const afterOom = (count) =>
    Number(evaluated("RequestMemory", `NumJobStarts = ${count}; NumHoldsByReason = [JobOutOfResources = ${count}]`));
  expect([1, 2, 9].map(afterOom)).toEqual([2, 4, 8].map((factor) => factor * megabytes));
  const released = ([code, holds, heldS]) =>
    evaluated(
      "PeriodicRelease",
      `HoldReasonCode = ${code}; NumHolds = ${holds}; NumShadowStarts = ${holds}; EnteredCurrentStatus = time() - ${heldS}`,
    );
  expect(
    [
      [34, 1, 0],
      [13, 3, 250],
      [13, 10, 1e4],
    ].map(released),
  ).toEqual(Array(3).fill("true"));
  expect(
    [
      [1, 1, 1e4],
      [13, 3, 200],
      [13, 11, 1e6],
    ].map(released),
  ).toEqual(Array(3).fill("false"));
});

test.concurrent("a trial that fails stops the DAG, and a rescue by hand keeps the accounting tags", async () => {
  const folder = folders.tried;
  writeFileSync(join(home, "broken.sub"), "environment = NODE_OPTIONS=--no-such-option");
  const flags = "--shared-filesystem --include broken.sub --retries 0 --accounting-group cw.test --accounting-user ada";
  await skyhough("campaign submit", [folder], flags);
  await finished(folder);
  expect(campaignStatus(folder)).toMatchObject({ done: 0, failures: [{ job: "trial" }] });
  expect(readFileSync(join(folder, "condor/logs/trial.log"), "utf8")).toMatch(/no-such-option/);
  expect(existsSync(join(folder, "jobs"))).toBe(false);

  for (const name of readdirSync(join(folder, "condor")).filter((each) => each.endsWith(".sub"))) {
    const path = join(folder, "condor", name);
    writeFileSync(path, readFileSync(path, "utf8").replace("--no-such-option", ""));
  }
  execFileSync("condor_submit_dag", ["condor/campaign.dag"], { cwd: folder });
  // DAGMan may not have its lock yet.
  expect(() => submitCampaign(folder, { command: [CLI], dryRun: true })).toThrow(/on another machine/);
  await finished(folder);
  expectUnsplitResult(folder);
  const tags = ["-af", "AcctGroup", "AcctGroupUser", "AccountingGroup"];
  const dagmen = condor("condor_history", ...ofCampaign(folder, "JobUniverse == 7"), ...tags);
  expect(dagmen.split("\n")).toEqual(Array(2).fill("cw.test ada cw.test.ada"));
  expect(condor("condor_history", ...ofJob(folder, "gather-0"), ...tags)).toBe("cw.test ada cw.test.ada");
});

test.concurrent("with no shared files, a star on a band's edge is followed once, and each band gets a limit", async () => {
  const sources = [sourceOf({ ...STAR, frequencyHz: 170.2995 }, 4e-24)];
  writeSfts(simulatedRun({ days: 8, hours: 2, overlap: 0, bandHz: [170, 170.6], sources }), join(home, "edge-sfts"));
  const search = "--config search.toml --sfts edge-sfts/*.sft --freq 170.28:170.32 --sky 2.1,-0.6,0 --outliers 1";
  const later = "--followup --max-coherence 900 --upper-limits --injections 20 --depths 3 --box-steps 1";
  await skyhough("campaign create", search.replace("--config ", ""), later, "--jobs 1 --out edge");
  await skyhough("campaign submit edge --accounting-group cw.test");
  await skyhough("search", search, "--out edge-unsplit");
  await finished(edge);
  const read = (...path) => readFileSync(join(home, ...path), "utf8");
  expect(campaignStatus(edge)).toMatchObject({ done: 8, failures: [], merged: true });
  expect(read("edge/condor/logs/trial.log")).toMatch(/passed .* native engine/);
  const groups = condor("condor_history", ...ofCampaign(edge), "-af", "AccountingGroup").split("\n");
  expect(new Set(groups)).toEqual(new Set([`cw.test.${userInfo().username}`]));
  expect(read("edge/outliers.json")).toBe(read("edge-unsplit/outliers.json"));
  const { outliers } = JSON.parse(read("edge/outliers.json"));
  expect(outliers).toMatchObject([{ sidelobes: [{}] }]);
  const followed = [0, 1].flatMap(
    (band) => JSON.parse(read(`edge/jobs/followup/0/${band}/result/followup.json`)).results,
  );
  expect(followed.map(({ id }) => id)).toEqual([outliers[0].id]);
  expect(read("edge/upper-limits.csv").trimEnd().split("\n")).toHaveLength(3);
});
