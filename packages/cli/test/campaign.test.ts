import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeSfts } from "@skyhough/sft";
import { expect, test } from "vitest";
import { simulatedRun } from "../../../validation/fixtures.js";
import { runMain } from "../../../validation/run-main.js";
import { scratchFolder } from "../../../validation/scratch-folder.js";
import { descriptionOf } from "../src/commands/campaign-description.js";

const scratch = scratchFolder();
const TOP = `sfts = "band/*.sft"\nfreq = "170.2:170.3"\nasini = "1.09:1.11"\nperiod = "86800:87000"\n`;
const read = (path) => readFileSync(join(scratch, path), "utf8");

function described(text, flags = { out: "out" }) {
  writeFileSync(join(scratch, "campaign.toml"), text);
  return descriptionOf(join(scratch, "campaign.toml"), flags).description;
}

test("flags win over a region's keys, and those over the top level", () => {
  const text = `${TOP}toplist = 7\nmismatch = 0.5\njobs = 3\ntsft = [900, "5min"]\nfollowup = true\ntop = 2
[[region]]\nname = "first"\ntoplist = 8\nmismatch = 0.6\n[[region]]\nperiod = "1d:2d"\ntsft = "auto"\n`;
  expect(described(text, { out: "out", mismatch: 0.7, "job-time": 60 })).toMatchObject({
    jobs: undefined,
    jobSeconds: 60,
    followUp: { top: 2 },
    upperLimits: undefined,
    regions: [
      { name: "first", coherenceS: [900, 300], settings: { toplist: 8, mismatch: 0.7 } },
      { coherenceS: "auto", region: { orbit: { periodS: [86400, 172800] } }, settings: { toplist: 7, mismatch: 0.7 } },
    ],
  });
});

test.each([
  [`${TOP}[[region]]\nbudget = 3`, /region 1: the key "budget" is not known/],
  [`${TOP}[[region]]\n[[region]]\nasini = "wide"`, /region 2: asini: "wide" is not a number/],
  [`${TOP}[[regions]]\nasini = 1`, /regions is a table.*\[\[region\]\]/],
  [`${TOP}region = "BS2"`, /region is not a table/],
  [`${TOP}injections = 50`, /Add upper-limits = true/],
  ['freq = "170:171"', /sfts is missing/],
])("description %# is refused", (text, message) => {
  expect(() => described(text)).toThrow(message);
});

test("a search's TOML file is a campaign, which pauses, goes on and merges to that search", async () => {
  writeSfts(simulatedRun({ days: 8, hours: 2, overlap: 0 }), join(scratch, "band"));
  writeFileSync(
    join(scratch, "search.toml"),
    `${TOP}sky = "2,1,0.3"\ntoplist = 30\noutliers = 1\nthreads = 1\nout = "whole"\n`,
  );
  const run = async (status, ...args) => {
    const outcome = await runMain(scratch, ...args);
    expect(outcome.status, outcome.stderr).toBe(status);
    return outcome.stdout + outcome.stderr;
  };
  expect(await run(0, "campaign create search.toml --jobs 2 --out split")).toMatch(
    /170\.2:170\.3 +900 s.*2 search jobs/s,
  );
  expect(await run(85, "campaign run split --pause-after 0")).toMatch(/Paused/);
  expect(await run(1, "campaign merge split")).toMatch(/2 of 3 missing \(search-0, search-1\)/);
  expect(existsSync(join(scratch, "split/toplist.csv"))).toBe(false);
  expect(await run(0, "campaign status split")).toMatch(/search +2 +0 +0 +0 +2 .*Time left/s);
  await run(0, "campaign run split");
  await run(0, "campaign merge split");
  await run(0, "search --config search.toml");
  for (const name of ["toplist.csv", "outliers.json", "candidates.csv"])
    expect(read(`split/${name}`)).toBe(read(`whole/${name}`));
  expect(read("split/report.html")).toContain("<svg");
});
