import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { followUp, followUpSettings, followUpToFolder } from "@skyhough/followup";
import { upperLimit, upperLimitsToFolder } from "@skyhough/injection";
import { bySignificance, formatCandidates, formatFollowUps, formatOutliers, toplistLines } from "@skyhough/results";
import {
  bandLoader,
  predictDepth,
  readResults,
  recordedSearch,
  resolveSettings,
  type SearchResult,
  search,
} from "@skyhough/search";
import { catalogSfts, writeSfts } from "@skyhough/sft";
import { sha256, whileLocked } from "@skyhough/store";
import { reshapeCatalogued } from "@skyhough/strain";
import { bankCounts, maxCoherenceS, PAPER_SPACING, templateBank } from "@skyhough/template-bank";
import Papa from "papaparse";
import { beforeAll, describe, expect, test } from "vitest";
import { root } from "../../../scripts/packages.mjs";
import { STAR, simulatedRun, sourceOf } from "../../../validation/fixtures.js";
import { scratchFolder } from "../../../validation/scratch-folder.js";
import { readCampaign, writeCampaign } from "../src/campaign.js";
import { formatEphemeris, readEphemeris } from "../src/ephemeris-file.js";
import { campaignStatus, createCampaign, mergeCampaign, runCampaign, submitCampaign } from "../src/index.js";

const scratch = scratchFolder();
const HOSTILE = `=it's "a" <script>, $(touch made) \`touch made\`;\nqueue 9`;
const SMALL = { days: 8, hours: 2, overlap: 0, bandHz: [169.6, 171] };
const sfts = writeSfts(simulatedRun({ ...SMALL, sources: [sourceOf(STAR, 4e-24)] }), join(scratch, "band"));
const REGION = {
  frequencyHz: [170.22, 170.4],
  sky: { raRad: STAR.raRad, decRad: STAR.decRad, radiusRad: 0.3 },
  orbit: { asiniS: [1.09, 1.11], periodS: [86800, 87000] },
};
const SETTINGS = { statistic: "power", toplist: 30, outliers: 2, lines: [{ lowHz: 170.41, highHz: 170.47 }] };
const DESCRIPTION = { regions: [{ sfts, region: REGION, settings: SETTINGS }], jobs: 5, threads: 1 };
const unsplit = await search(sfts, REGION, { ...SETTINGS, threads: 1 });

/** A machine of a steady speed, in place of timing this one: a second for each 1e5 templates, and one to start. */
async function plan({ coherenceS, detectors }, region, settings) {
  const starts = detectors.flatMap(({ startGps }) => [...startGps]);
  const observation = { coherenceS, startGps: Math.min(...starts), endGps: Math.max(...starts) + coherenceS };
  const spacing = Object.fromEntries(
    Object.entries(PAPER_SPACING).map(([name, value]) => [name, settings[name] ?? value]),
  );
  const { templates } = bankCounts(templateBank(region, observation, spacing));
  return { estimatedCoreSeconds: 1 + templates / 1e5, estimatedPeakBytes: 2 ** 28, warnings: [] };
}

const create = (name, changes = {}) => createCampaign({ ...DESCRIPTION, ...changes }, join(scratch, name), { plan });
const withRegion = (changes) => ({ regions: [{ ...DESCRIPTION.regions[0], ...changes }] });
const piece = (name, options) => ({ module: join(root, "validation/own-pieces.js"), export: name, options });
const read = (...path) => readFileSync(join(scratch, ...path), "utf8");

function expectFilesOf(name, { toplist, outliers }) {
  expect(read(name, "toplist.csv")).toBe([...toplistLines(toplist)].join(""));
  expect(read(name, "outliers.json")).toBe(formatOutliers(outliers));
}

function flipByte(path) {
  const bytes = readFileSync(path);
  bytes[bytes.length - 20] ^= 1;
  writeFileSync(path, bytes);
}

describe("a campaign of one search", () => {
  const copy = (name, from = "searched") => {
    cpSync(join(scratch, from), join(scratch, name), { recursive: true });
    return join(scratch, name);
  };
  beforeAll(async () => {
    await create("new");
    await runCampaign(copy("searched", "new"), { jobs: ["cut-0", ...[0, 1, 2, 3, 4].map((i) => `search-${i}`)] });
  });

  test("merges to the unsplit search, also beside a signal that has its band searched again", async () => {
    expect(unsplit.outliers.some((outlier) => outlier.unmaskedSignificance !== undefined)).toBe(true);
    const { summary } = await mergeCampaign(copy("merged"));
    expectFilesOf("merged", unsplit);
    const { wallSeconds, maskedLines, ...run } = unsplit.run;
    expect(JSON.parse(read("merged", "run.json"))).toMatchObject(JSON.parse(JSON.stringify(run)));
    expect(readResults(join(scratch, "merged")).run.maskedLines).toEqual(SETTINGS.lines);
    expect(summary.bands.map(({ lowHz, highHz }) => [lowHz, highHz])).toEqual([
      [170.22, 170.3],
      [170.3, 170.4],
    ]);
    expect(summary.bands[0].significance).toBe(unsplit.outliers[0].significance);
    expect(campaignStatus(join(scratch, "merged"))).toMatchObject({
      jobs: 8,
      done: 8,
      coreSecondsLeft: 0,
      merged: true,
    });
  });

  test("runs although an earlier SkyHough split it", async () => {
    const folder = copy("earlier", "new");
    const { id, ...campaign } = readCampaign(folder);
    writeCampaign(folder, { ...campaign, version: "0.0.1" });
    await runCampaign(folder, { jobs: ["cut-0", "search-0"] });
    expect(campaignStatus(folder)).toMatchObject({ done: 2, failed: 0 });
  });

  test("stores every setting as resolved", async () => {
    await create("resolved", { followUp: {}, upperLimits: { boxSteps: 1 } });
    expect(JSON.parse(read("resolved", "campaign.json"))).toMatchObject({
      formatVersion: 2,
      campaign: {
        regions: [{ settings: JSON.parse(JSON.stringify(resolveSettings(SETTINGS))) }],
        followUp: { seed: 1, maxSteps: 2000, maxCoherenceS: null, top: null, sqrtSn: null, ephemeris: null },
        upperLimits: { injections: 100, seed: 1, boxSteps: 1 },
      },
    });
  });

  test("tells the time left at the pace of the jobs that are done", async () => {
    const folder = copy("paced");
    const { bands } = JSON.parse(read("paced", "campaign.json")).campaign;
    const estimates = [0, 0, 0, 0, 0];
    for (const { firstJob, coreSeconds } of bands)
      for (const [k, seconds] of coreSeconds.entries()) estimates[firstJob + k] += seconds;
    estimates.forEach((seconds, job) => {
      const path = join(folder, `jobs/search/0/${job}/state.json`);
      const spent = { coreSeconds: 3 * seconds, wallSeconds: seconds };
      if (job < 3) writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, "utf8")), ...spent }));
      else rmSync(path);
    });
    const status = await whileLocked(join(folder, "jobs/search/0/3"), undefined, async () => campaignStatus(folder));
    expect(status.coreSecondsLeft).toBeCloseTo(3 * (estimates[3] + estimates[4]), 9);
    expect(status.secondsLeft).toBeCloseTo(estimates[3] + estimates[4], 9);
  });

  test.each([
    ["is gone", (job) => rmSync(job, { recursive: true })],
    ["has lost its checkpoint", (job) => rmSync(join(job, "band-1", "checkpoint"))],
    ["has a damaged checkpoint", (job) => flipByte(join(job, "band-1", "checkpoint"))],
    ["has an empty state", (job) => writeFileSync(join(job, "state.json"), "")],
    ["has another's state", (job) => cpSync(join(job, "..", "3", "state.json"), join(job, "state.json"))],
  ])("is not merged if a job %s, until that has run again", async (name, harm) => {
    const folder = copy(name, "merged");
    for (const path of ["toplist.csv", "run.json", "jobs/gather/0/1"]) rmSync(join(folder, path), { recursive: true });
    harm(join(folder, "jobs/search/0/4"));
    await expect(mergeCampaign(folder)).rejects.toThrow(/search-4/);
    expect(existsSync(join(folder, "toplist.csv"))).toBe(false);
    expect(campaignStatus(folder).stages[1]).toMatchObject({ stage: "search", done: 4 });
    expect(await runCampaign(folder)).toEqual({ failures: [], skipped: 0 });
    await mergeCampaign(folder);
    expectFilesOf(name, unsplit);
  });

  test("makes a damaged tile, or a band's damaged toplist, again", async () => {
    const folder = copy("tile", "merged");
    flipByte(join(folder, "jobs/gather/0/1/result/toplist.csv"));
    await expect(mergeCampaign(folder)).rejects.toThrow(/toplist\.csv is missing or damaged/);
    const tile = join(folder, "sfts/0-900s/598");
    flipByte(join(tile, readdirSync(tile)[0]));
    expect((await runCampaign(folder)).failures).toEqual([
      { job: "gather-1", error: expect.stringMatching(/cut-0 has to run again/) },
    ]);
    expect(await runCampaign(folder)).toEqual({ failures: [], skipped: 0 });
    await mergeCampaign(folder);
    expectFilesOf("tile", unsplit);
  });

  test("leaves a job to the process that has it, and goes on after a stop", async () => {
    const folder = copy("stopped", "new");
    const stop = new AbortController();
    const onProgress = (fraction, stage) => stage === "search" && fraction > 0.4 && stop.abort(new Error("Stop."));
    await whileLocked(join(folder, "jobs/search/0/0"), undefined, async () => {
      await expect(runCampaign(folder, { signal: stop.signal, onProgress })).rejects.toThrow("Stop.");
      const status = campaignStatus(folder);
      expect(status).toMatchObject({ running: 1, failed: 0, secondsLeft: expect.any(Number) });
      expect(status.stages.map(({ coreSecondsLeft }) => coreSecondsLeft)).toEqual([0, status.coreSecondsLeft, null]);
      expect(await runCampaign(folder)).toEqual({ failures: [], skipped: 2 });
    });
    await runCampaign(folder);
    await mergeCampaign(folder);
    expectFilesOf("stopped", unsplit);
  });

  test("refuses other SFTs, another description, an edited file and an unknown job", async () => {
    const own = writeSfts(simulatedRun(SMALL), join(scratch, "changing"));
    await create("changed", withRegion({ sfts: own }));
    cpSync(sfts[1], own[1]);
    expect(await runCampaign(join(scratch, "changed"))).toEqual({
      failures: [{ job: "cut-0", error: expect.stringContaining(`${own[1]} has changed`) }],
      skipped: 7,
    });
    expect(campaignStatus(join(scratch, "changed"))).toMatchObject({ failed: 1, waiting: 7 });

    const before = read("new", "campaign.json");
    await create("new");
    await expect(create("new", { jobs: 4 })).rejects.toThrow(/another description/);
    expect(read("new", "campaign.json")).toBe(before);
    await expect(runCampaign(join(scratch, "new"), { jobs: ["search-5"] })).rejects.toThrow(
      /up to cut-0, search-4, gather-1/,
    );
    const edited = copy("edited", "new");
    writeFileSync(join(edited, "campaign.json"), before.replace('"toplist": 30', '"toplist": 31'));
    expect(() => campaignStatus(edited)).toThrow(/was edited/);
    writeFileSync(join(edited, "campaign.json"), before.replace('"formatVersion": 2', '"formatVersion": 3'));
    expect(() => campaignStatus(edited)).toThrow(/Upgrade/);
  });

  test("has a DAG of the jobs that are left, in which a user's text is never code", async () => {
    await create(HOSTILE, { title: HOSTILE, threads: 2, ...withRegion({ name: HOSTILE }) });
    const [folder, command] = [join(scratch, HOSTILE), ["/usr/bin/printf", "<%s>", HOSTILE]];
    const options = {
      command,
      gpu: true,
      accountingGroup: "cw.test",
      submitCommands: "requirements = HasAVX2",
      dryRun: true,
    };
    expect(submitCampaign(folder, options)).toMatchObject({ jobs: 8, cluster: null });
    for (const name of readdirSync(join(folder, "condor")).filter((name) => /\.(sub|dag)$/.test(name)))
      expect(read(HOSTILE, "condor", name)).not.toMatch(/script|touch|queue 9/);
    const said = execFileSync(join(folder, "condor/job.sh"), ["own", "run"], {
      cwd: folder,
      env: {},
      encoding: "utf8",
    });
    expect([said, existsSync(join(folder, "made"))]).toEqual([`<${HOSTILE}><campaign><run>`, false]);
    expect(read(HOSTILE, "condor/search.sub")).toMatch(
      /--engine cuda.*request_cpus = 2\nrequest_gpus = 1\nrequire_gpus = Capability >= 6.0 && MaxS.*cw\.test.*HasAVX2\n+queue\n$/s,
    );
    expect(read(HOSTILE, "condor/gather.sub")).not.toMatch(/gpus|cuda/);
    expect(read(HOSTILE, "condor/gather.sub")).toMatch(/--engine cpu/);
    expect(read(HOSTILE, "condor/campaign.dag")).toMatch(
      /VARS search-0 .*megabytes="3456".*VARS gather-0 .*megabytes="384"/s,
    );
    expect(() => submitCampaign(folder, { ...options, dryRun: false })).toThrow(/cannot work in/);
    for (const tag of ["a b", "$(x)", "a\nqueue", 'a"'])
      expect(() => submitCampaign(folder, { ...options, accountingUser: tag })).toThrow(/accounting tag/);

    submitCampaign(copy("left"), { command, sharedFileSystem: true, dryRun: true });
    const dag = read("left", "condor/campaign.dag");
    expect(dag.match(/^JOB \S+/gm)).toEqual(["JOB trial", "JOB gather-0", "JOB gather-1", "JOB merge"]);
    expect(dag.match(/^PARENT .*/gm)).toEqual([
      "PARENT trial CHILD gather-0",
      "PARENT trial CHILD gather-1",
      "PARENT gather-0 CHILD merge",
      "PARENT gather-1 CHILD merge",
    ]);
  });
});

test.each([
  [{ jobs: 1.5 }, /whole number/],
  [{ jobSeconds: 10 }, /Give one of them/],
  [{ budgetCoreHours: -1 }, /above 0/],
  [{ budgetCoreHours: 1e-5 }, /too small: the cheapest search of these regions takes 0\.\d+/],
  [{ regions: [] }, /no region/],
  [{ followUp: { maxStep: 5 } }, /"maxStep". The nearest is "maxSteps"/],
  [withRegion({ setings: {} }), /"setings". The nearest is "settings"/],
  [{ upperLimits: { injections: 3 } }, /too few/],
  [{ followUp: { maxCoherenceS: 5 } }, /SFTs last 900/],
  [withRegion({ coherenceS: [0] }), /lengths above 0/],
  [withRegion({ region: { ...REGION, frequencyHz: [170, 171] } }), /too narrow/],
])("description %# is refused, and nothing is written", async (changes, message) => {
  await expect(create("refused", changes)).rejects.toThrow(message);
  expect(existsSync(join(scratch, "refused"))).toBe(false);
});

test("a budget is nearly all used, and the dearer region gets the coarser grid", async () => {
  const wide = { asiniS: [0.5, 1.5], periodS: [86400, 90000] };
  // Whole bands: `plan` above charges by the template, but a real fold costs as much for fewer frequencies.
  const regions = [wide, { ...wide, asiniS: [0.5, 0.7] }].map((orbit) => ({
    sfts,
    region: { ...REGION, frequencyHz: [170.2, 170.4], orbit },
    settings: { statistic: "power" },
  }));
  const plans = [];
  for (const budgetCoreHours of [0.3, 1.2]) {
    plans.push(
      await create(`budget ${budgetCoreHours}`, { regions, budgetCoreHours, jobs: undefined, jobSeconds: 600 }),
    );
    const { estimatedCoreSeconds, bands, jobs } = plans.at(-1);
    expect(estimatedCoreSeconds / 3600 / budgetCoreHours).toBeLessThanOrEqual(1);
    expect(estimatedCoreSeconds / 3600 / budgetCoreHours).toBeGreaterThan(0.9);
    // The same machine, asked about the grids that were chosen.
    const seconds = bands.reduce((sum, { templates }) => sum + 1 + templates / 1e5, 0);
    expect(seconds / estimatedCoreSeconds).toBeCloseTo(1, 1);
    expect(jobs.search).toBe(Math.ceil(6 * budgetCoreHours));
    expect(bands[0].mismatch).toBeGreaterThan(bands[2].mismatch);
  }
  expect(plans[0].bands[0].mismatch).toBeGreaterThan(plans[1].bands[0].mismatch);
});

test("with a ladder, a budget covers every stage, and more of it buys a deeper search", async () => {
  const region = { frequencyHz: [170.2, 170.3], orbit: { asiniS: [0.5, 1.5], periodS: [86400, 90000] } };
  const byModel = async (times, part, { engine, threads, ...settings }) => {
    const { units, costBefore } = bandLoader(times, part, settings)(1702);
    return { estimatedCoreSeconds: 1 + costBefore(units) / 1e7, estimatedPeakBytes: 2 ** 28, warnings: [] };
  };
  const createWith = (budgetCoreHours) =>
    createCampaign(
      {
        regions: [{ sfts, region }],
        budgetCoreHours,
        jobs: 1,
        followUp: {},
        upperLimits: { injections: 20, depths: [9] },
      },
      join(scratch, `ladder ${budgetCoreHours}`),
      { plan: byModel },
    );
  const least = Number(/takes ([\d.]*\d)/.exec(await createWith(1e-4).catch(String))[1]);
  const [depths, shares] = [[], []];
  for (const budgetCoreHours of [least, 8 * least]) {
    const { bands, estimatedCoreSeconds, estimatedStageSeconds } = await createWith(budgetCoreHours);
    expect(estimatedCoreSeconds / 3600 / budgetCoreHours).toBeLessThanOrEqual(1);
    shares.push(estimatedCoreSeconds / 3600 / budgetCoreHours);
    expect(Math.min(...Object.values(estimatedStageSeconds))).toBeGreaterThan(0);
    expect(Object.values(estimatedStageSeconds).reduce((a, b) => a + b) / estimatedCoreSeconds).toBeCloseTo(1, 3);
    const [{ segmentS, mismatch, pixelFactor, candidates }] = bands;
    depths.push(predictDepth(sfts, region, { coherenceS: segmentS, mismatch, pixelFactor, candidates }));
  }
  // In such short data a finer lattice is no deeper, so the larger budget is not used up.
  expect(shares[0]).toBeGreaterThan(0.8);
  expect(depths[1]).toBeGreaterThan(depths[0]);
});

test("each band takes its own SFT length, and each region its own search", async () => {
  // The limit on the coherence time passes 600 s at 170.35 Hz.
  const earthHzPerS = 1 / (2 * maxCoherenceS({ frequencyHz: 170.35, asiniS: 0, periodS: 0 }) ** 2);
  const periodS = 2 * Math.PI * Math.sqrt((170.35 * 1.1) / (1 / (2 * 600 ** 2) - earthHzPerS));
  const [epochGps, pinned] = [1126400000, (value) => [value, value]];
  const binary = { ...REGION, frequencyHz: [170.2, 170.4], orbit: { asiniS: pinned(1.1), periodS: pinned(periodS) } };
  const isolated = { frequencyHz: [170.3, 170.4], sky: REGION.sky, fdotHzPerS: [-1e-9, 0], epochGps };
  const regions = [binary, isolated].map((region) => ({ sfts, region, settings: SETTINGS, coherenceS: "auto" }));
  const folder = join(scratch, "lengths");
  const { bands } = await create("lengths", { regions, jobs: 2 });
  expect(bands.map(({ coherenceS }) => coherenceS)).toEqual([600, 450, 900]);
  await runCampaign(folder);
  await mergeCampaign(folder);

  const options = { ...SETTINGS, threads: 1 };
  const searches = [
    await search(join(folder, "sfts/0-600s/*/*.sft"), { ...binary, frequencyHz: [170.2, 170.3] }, options),
    await search(join(folder, "sfts/1-450s/*/*.sft"), { ...binary, frequencyHz: [170.3, 170.4] }, options),
    await search(sfts, isolated, options),
  ];
  const all = (name) => searches.flatMap((each) => each[name]).sort(bySignificance);
  expectFilesOf("lengths", { toplist: all("toplist"), outliers: all("outliers") });
  expect(() => recordedSearch(JSON.parse(read("lengths", "run.json")))).toThrow(/bands differ in .*sfts/);
});

test("reshaped tiles keep a signal as one reshaping of the whole band does", async () => {
  const shape = { coherenceS: 450, overlap: 0.5 };
  // The star's track crosses the seam at which tile 299 starts.
  const star = { ...STAR, frequencyHz: 170.098 };
  const own = writeSfts(simulatedRun({ ...SMALL, sources: [sourceOf(star, 4e-24)] }), join(scratch, "seam"));
  const { frequencyHz, asiniS, periodS, tascGps } = star;
  const orbit = { asiniS: [asiniS, asiniS], periodS: [periodS, periodS], tascGps: [tascGps, tascGps] };
  const region = { frequencyHz: [frequencyHz, frequencyHz], sky: { ...REGION.sky, radiusRad: 0 }, orbit };
  await create("reshaped", { regions: [{ sfts: own, region, coherenceS: [450], overlap: 0.5 }], jobs: 1 });
  await runCampaign(join(scratch, "reshaped"));
  const { outliers } = await mergeCampaign(join(scratch, "reshaped"));
  const whole = catalogSfts(own).series.flatMap((series) => [...reshapeCatalogued(series, shape)]);
  const expected = (await search(whole, region, { threads: 1 })).outliers[0].significance;
  expect(expected).toBeGreaterThan(10);
  // A piece lacks only the 0.2% of the power that leaks in from beyond its margin.
  expect(Math.abs(outliers[0].significance / expected - 1)).toBeLessThan(0.01);
});

describe("a loud star beside a band's edge", () => {
  const star = sourceOf({ ...STAR, frequencyHz: 170.298 }, 8e-24);
  const own = writeSfts(simulatedRun({ ...SMALL, sources: [star] }), join(scratch, "edge"));
  const settings = { toplist: 30, outliers: 2, sweeps: 1 };
  const regionAt = (...frequencyHz) => ({
    sfts: own,
    region: { ...REGION, frequencyHz, sky: { ...REGION.sky, radiusRad: 0 } },
    settings,
  });
  let whole: SearchResult;
  beforeAll(async () => {
    whole = await search(own, regionAt(170.28, 170.32).region, { ...settings, threads: 1 });
  });
  const merged = async (name, changes) => {
    await create(name, changes);
    expect(await runCampaign(join(scratch, name))).toEqual({ failures: [], skipped: 0 });
    return (await mergeCampaign(join(scratch, name))).outliers;
  };

  test("is one outlier, and is followed once, wherever jobs and regions are cut", async () => {
    const [source] = whole.outliers;
    expect(source.sidelobes[0].significance).toBeGreaterThan(20);
    await merged("edge regions", { regions: [regionAt(170.3, 170.32), regionAt(170.28, 170.3)], jobs: 1 });
    expectFilesOf("edge regions", whole);
    await merged("edge jobs", {
      regions: [regionAt(170.28, 170.32)],
      jobs: 3,
      followUp: { maxCoherenceS: 1800, top: 1 },
    });
    expectFilesOf("edge jobs", whole);
    const followed = (...path) => JSON.parse(read("edge jobs", ...path, "followup.json")).results.map(({ id }) => id);
    const byJobs = [0, 1].flatMap((band) => followed(`jobs/followup/0/${band}/result`));
    expect(byJobs).toContain(source.id);
    expect(byJobs).not.toContain(source.sidelobes[0].id);
    expect(followed().sort()).toEqual(byJobs.sort());
    for (const name of [".par", ".cff", "-samples.csv"].map((ending) => `confirmed/${source.id}${ending}`))
      expect(read("edge jobs", name)).toBe(read("edge jobs", "jobs/followup/0/0/result", name));

    rmSync(join(scratch, "edge jobs/jobs/followup/0/1"), { recursive: true });
    submitCampaign(join(scratch, "edge jobs"), { command: ["skyhough"], dryRun: true });
    expect(read("edge jobs", "condor/campaign.dag")).toMatch(/VARS followup-1 .*gather\/0\/0\/result\/outliers\.json/);
  });

  test("is one outlier under a statistic and a veto of a user's own, which reach every job", async () => {
    const pieces = { statistic: piece("rowsBySky"), vetoes: [piece("above", { frequencyHz: 170.2995 })] };
    const described = { ...regionAt(170.28, 170.32), settings: { ...settings, ...pieces } };
    await merged("own", { regions: [described], jobs: 2, upperLimits: { injections: 20, depths: [0.3], boxSteps: 1 } });
    const unsplit = await search(own, described.region, { ...described.settings, threads: 1 });
    expect(unsplit.outliers[0].sidelobes[0].vetoes).toEqual(["=above"]);
    expectFilesOf("own", unsplit);
    // The veto takes every injection of the upper band.
    const found = (band) => JSON.parse(read(`own/jobs/limit/0/${band}/result/upper-limits.json`)).limits[0].points[0];
    expect([found(0).detected > 0, found(1).detected]).toEqual([true, 0]);
  });

  test("is one outlier of two regions that overlap, and no id is given twice", async () => {
    const regions = [regionAt(170.28, 170.3), regionAt(170.28, 170.32)];
    expect(await merged("overlap", { regions, jobs: 1 })).toEqual(whole.outliers);
  });
});

test("follow-up and upper limits are those of the libraries, and a masked band is left out", async () => {
  const settings = {
    statistic: "power",
    toplist: 30,
    outliers: 2,
    sweeps: 1,
    lines: [{ lowHz: 170.46, highHz: 170.64 }],
  };
  const region = { ...REGION, frequencyHz: [170.3, 170.31], sky: { ...REGION.sky, radiusRad: 0 } };
  const regions = [
    { name: HOSTILE, sfts, region, settings },
    { name: "masked", sfts, region: { ...region, frequencyHz: [170.54, 170.55] }, settings },
  ];
  const [sampler, injections] = [
    { maxCoherenceS: 1800, seed: 2 },
    { injections: 20, boxSteps: 1, depths: [6.18, 9.26, 13.1] },
  ];
  const folder = join(scratch, "later");
  await create("later", { regions, jobs: 1, followUp: { ...sampler, top: 1 }, upperLimits: injections });
  await runCampaign(folder, { jobs: ["cut-0", "search-0"] });
  await expect(mergeCampaign(folder)).rejects.toThrow(/4 of 4 missing \(followup-0.*outliers are merged/);
  expect(await runCampaign(folder)).toEqual({ failures: [], skipped: 0 });
  const { summary, outliers } = await mergeCampaign(folder);

  const options = { ...sampler, lines: settings.lines };
  const results = [{ id: outliers[0].id, outlier: 0, ...(await followUp(sfts, outliers[0], options)) }];
  expect(read("later", "followup.json")).toBe(formatFollowUps({ settings: followUpSettings(options), results }));
  expect(read("later", "candidates.csv")).toBe(formatCandidates(outliers, results));
  const searchBox = (data, box, changes) => search(data, box, { ...settings, threads: 1, ...changes });
  const { fit } = await upperLimit(catalogSfts(sfts), region, searchBox, await searchBox(sfts, region), injections);
  expect(summary.bands).toMatchObject([
    { upperLimit: { h0: fit.h0, h0Interval: fit.h0Interval }, leftOut: null },
    { upperLimit: null, leftOut: expect.stringMatching(/mask the whole band/) },
  ]);
  expect(Papa.parse(read("later", "upper-limits.csv").trimEnd(), { header: true }).data).toMatchObject([
    { region: `'${HOSTILE}`, h0: String(fit.h0), leftOut: "" },
    { region: "masked", h0: "", leftOut: summary.bands[1].leftOut },
  ]);

  // Later limits and verdicts in the same folder displace none of the campaign's, and a merge none of theirs.
  const before = ["followup.json", "upper-limits.csv", "candidates.csv"].map((name) => read("later", name));
  const masked = readResults(join(folder, "jobs/gather/0/1/result"));
  const narrower = { ...region, frequencyHz: [170.54, 170.545] };
  await upperLimitsToFolder(catalogSfts(sfts), narrower, searchBox, masked, folder);
  await followUpToFolder(sfts, outliers, folder, { ...options, maxCoherenceS: 900, ids: [outliers[0].id] });
  const after = ["followup.json", "upper-limits.csv", "candidates.csv"].map((name) => read("later", name));
  expect(read("later", "followup.1.json")).toBe(before[0]);
  expect(after[1].replace(before[1], "")).toMatch(/,170\.54,170\.545,.*,upper-limits,/s);
  expect(after[1].startsWith(before[1])).toBe(true);
  const warnings = [];
  await mergeCampaign(folder, { onWarning: (warning) => warnings.push(warning) });
  expect(["followup.json", "upper-limits.csv", "candidates.csv"].map((name) => read("later", name))).toEqual(after);
  expect(warnings).toEqual([expect.stringMatching(/had maxCoherenceS 900, not 1800, and is left as it is/)]);
});

test("ephemeris tables come back bit for bit, or not at all", () => {
  const table = (source) => ({
    source,
    stepS: 7200,
    entries: Float64Array.from({ length: 31 }, (_, i) => Math.PI ** -i).subarray(1),
  });
  const ephemeris = { earth: table("earth"), sun: table("sun") };
  writeFileSync(join(scratch, "ephemeris.json"), formatEphemeris(ephemeris));
  expect(readEphemeris(scratch, sha256(formatEphemeris(ephemeris)))).toEqual(ephemeris);
  expect(() => readEphemeris(scratch, sha256(""))).toThrow(/damaged/);
});
