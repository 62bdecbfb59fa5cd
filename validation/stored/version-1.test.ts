/**
 * What the first release stored opens, resumes and finishes. Unfinished work is redone, as its ephemeris is gone.
 * The truth is a fresh run, and that release's own finished result.
 */
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { main } from "@skyhough/cli";
import { parseFollowUps, parseOutliers, parseStudy, parseUpperLimits } from "@skyhough/results";
import { readResults, recordedSearch, search, searchToFolder, writeResults } from "@skyhough/search";
import { encodedJournal, readHeader, whileLocked } from "@skyhough/store";
import { afterAll, describe, expect, test, vi } from "vitest";
import { CHECKPOINT_TEXT, headerOf } from "../../packages/search/src/checkpoint-text.js";
import { scratchFolder } from "../scratch-folder.js";
import { FOLLOWUP, LIMITS, LINES, SEARCH, STUDY } from "./commands.js";
import { copyStored, VERSION_1 } from "./copy.js";

const [scratch, home] = [scratchFolder("stored "), process.cwd()];
copyStored(scratch);
process.chdir(scratch);
afterAll(() => process.chdir(home));

/** Runs a command in this process, and gives what it says on standard error. */
async function skyhough(command, status = 0, words = []) {
  const said = [];
  const spies = [
    vi.spyOn(console, "error").mockImplementation((text) => said.push(text)),
    vi.spyOn(console, "log").mockImplementation(() => {}),
    vi.spyOn(process.stderr, "write").mockImplementation(() => true),
  ];
  const actual = await main([...command.split(" "), ...words]).finally(() => spies.map((spy) => spy.mockRestore()));
  expect(actual, said.join("\n")).toBe(status);
  expect(said.join("\n")).not.toMatch(status === 0 ? /report was not written|report lacks/ : /^$/);
  return said.join("\n");
}

const read = (path) => readFileSync(path, "utf8");
const stored = (path) => read(join(VERSION_1, path));
const templatesOf = (text) =>
  parseOutliers(text)
    .flatMap((outlier) => [outlier, ...(outlier.sidelobes ?? [])])
    .map(({ frequencyHz, raRad, decRad, asiniS, significance }) => [significance, frequencyHz, raRad, decRad, asiniS])
    .sort(([a], [b]) => b - a);

/** In so little data, the 12 ms of the release's ephemeris move no track to another column, and so no significance. */
function expectSearchOf(folder, finished) {
  expect(read(`${folder}/toplist.csv`)).toBe(stored(`${finished}/toplist.csv`));
  expect(templatesOf(read(`${folder}/outliers.json`))).toEqual(templatesOf(stored(`${finished}/outliers.json`)));
}

/** The same stars meet the noise at another phase than the release's did, so a limit agrees only within its interval. */
function expectSameLimit({ h0 }, { h0Interval }) {
  expect(h0).toBeGreaterThan(h0Interval[0]);
  expect(h0).toBeLessThan(h0Interval[1]);
}

describe("a search", () => {
  test("that is finished is given back as it is, and gets a report", async () => {
    expect(await skyhough(`${SEARCH} --out search`)).toContain("done already");
    for (const name of ["toplist.csv", "outliers.json"]) expect(read(`search/${name}`)).toBe(stored(`search/${name}`));
    expect(read("search/report.html")).toContain("170.2911");
    expect(await skyhough(`${SEARCH} --mismatch 1 --out search`, 1)).toMatch(/mismatchAsini 0.4, not 1/);
  });

  test("that was stopped is redone whole, with a message", async () => {
    const { region, settings } = recordedSearch(readResults("search").run);
    const run = async (folder, given) => {
      const [warnings, steps] = [[], []];
      const listeners = { onWarning: (text) => warnings.push(text), onProgress: (done) => steps.push(done) };
      await searchToFolder("sfts/*.sft", region, folder, { ...given, threads: 1, ...listeners });
      return { warnings, units: steps.length };
    };
    // Leaving out what was given is the same as a change of those defaults.
    const [resumed, fresh] = [await run("search-stopped", {}), await run("search-fresh", settings)];
    expectSearchOf("search-stopped", "search");
    expect(read("search-stopped/outliers.json")).toBe(read("search-fresh/outliers.json"));
    expect(resumed.warnings).toEqual([
      expect.stringMatching(/began with.*toplist 20, outliers 2/),
      expect.stringMatching(/an ephemeris that this SkyHough lacks.*done again/),
      ...fresh.warnings,
    ]);
    expect(resumed.units).toBe(fresh.units);
    expect(readResults("search-stopped").run.versions.ephemeris).toBe("DE405");
    expect(readdirSync("search-stopped")).toEqual(["candidates.csv", "outliers.json", "run.json", "toplist.csv"]);
  });
});

test("a search whose data now gives another map is redone whole, with a message", async () => {
  cpSync(join(VERSION_1, "search-stopped"), "other-map", { recursive: true });
  const path = "other-map/checkpoint";
  const file = encodedJournal(path, headerOf(readHeader(path, CHECKPOINT_TEXT)), CHECKPOINT_TEXT);
  const [band, units] = [readResults("search-fresh"), file.get("units 1703")];
  file.rewrite(() => true);
  // If this band were kept, its templates would be missing.
  file.set("band 1702", { toplist: [], outliers: [], warnings: [], tail: band.run.noiseTails[0] });
  file.set("units 1703", { ...units, map: "another" });
  const [warnings, onStart] = [[], vi.fn()];
  const options = { threads: 1, onStart, onWarning: (text) => warnings.push(text) };
  await searchToFolder("sfts/*.sft", recordedSearch(band.run).region, "other-map", options);
  expectSearchOf("other-map", "search");
  expect(warnings).toContainEqual(expect.stringMatching(/prepares the data otherwise.*done again/));
  expect(onStart).toHaveBeenCalledOnce();
});

describe("a search with masked lines", () => {
  test("has no copy of them, and so takes --lines", async () => {
    expect(await skyhough(`followup masked ${FOLLOWUP}`, 1)).toContain("Give its own lists with --lines");
    await skyhough(`report masked --outliers 1 ${LINES}`);
    expect(existsSync("masked/diagnostics.json")).toBe(true);
  });

  test("gains a copy as it finishes, for the commands and the libraries", async () => {
    await skyhough(`${SEARCH} ${LINES} --out masked-stopped`);
    expectSearchOf("masked-stopped", "masked");
    await skyhough(`followup masked-stopped ${FOLLOWUP} --top 1 --threads 1`);
    const { region, settings } = recordedSearch(readResults("masked-stopped").run);
    writeResults("masked-again", await search("sfts/*.sft", region, { ...settings, threads: 1 }));
    expectSearchOf("masked-again", "masked");
    expect(read("masked-again/masked-lines.json")).toBe(read("masked-stopped/masked-lines.json"));
  });

  test("uses no other lines than its own", async () => {
    writeFileSync("other.txt", "170.33 170.336\n");
    expect(await skyhough(`${SEARCH} --out masked-stopped`)).toMatch(/its lines.*done already/s);
    expect(await skyhough("followup masked-stopped --lines other.txt", 1)).toContain("Leave --lines out");
    const path = "masked-stopped/masked-lines.json";
    for (const text of [read(path).replace("170.335", "170.336"), "{"]) {
      writeFileSync(path, text);
      expect(await skyhough("followup masked-stopped", 1)).toContain("no sound copy");
      expect(() => recordedSearch(readResults("masked-stopped").run)).toThrow(/no sound copy/);
    }
  });
});

describe("a follow-up", () => {
  test("is shown by the report", async () => {
    await skyhough("report followup --outliers 0");
    expect(read("followup/report.html")).toContain("inconclusive");
    expect(read("followup/followup.json")).toBe(stored("followup/followup.json"));
  });

  test("by the first method is redone with a message, and the old one is kept apart", async () => {
    const said = await skyhough(`followup followup-stopped ${FOLLOWUP} --top 2 --threads 1`);
    expect(said).toMatch(/method/);
    expect(said).toContain("Following 2 outliers.");
    const [now, then] = [read("followup-stopped/followup.json"), stored("followup/followup.json")].map((text) =>
      parseFollowUps(text),
    );
    expect(now.settings.method).toBe(3);
    expect(now.results.map(({ outlier }) => outlier)).toEqual([0, 1]);
    // One bin of 900 s.
    expect(Math.abs(now.results[0].frequencyHz - then.results[0].frequencyHz)).toBeLessThan(1 / 900);
    expect(read("followup-stopped/candidates.csv")).toContain(`,${now.results[1].frequencyHz},`);
    const kept = JSON.parse(read("followup-stopped/followup.1.json"));
    expect(kept).toMatchObject(JSON.parse(stored("followup-stopped/followup.json")));
  });
});

test("upper limits that were stopped are redone with a message, and equal fresh ones of the finished search", async () => {
  expect(await skyhough(`upper-limits limits-stopped ${LIMITS}`)).toMatch(/ephemeris.*done again/);
  rmSync("limits/upper-limits-journal.jsonl");
  expect(await skyhough(`upper-limits limits ${LIMITS}`)).not.toMatch(/done again/);
  expect(read("limits-stopped/upper-limits.json")).toBe(read("limits/upper-limits.json"));
  // Threads finish in any order.
  const journalIn = (folder) => read(`${folder}/upper-limits-journal.jsonl`).split("\n").sort();
  expect(journalIn("limits-stopped")).toEqual(journalIn("limits"));
  const [now, then] = [read, stored].map((text) => parseUpperLimits(text("limits/upper-limits.json")));
  expect(now).toMatchObject(then.map(({ bandHz, loudest, sqrtSn }) => ({ bandHz, loudest, sqrtSn })));
  expectSameLimit(now[0].fit, then[0].fit);
});

describe("a study", () => {
  test("that is finished gets a report, unless its folder is in use", async () => {
    await skyhough("report study");
    expect(read("study/report.html")).toContain("<svg");
    // The commands start outside the lock's work, as another process's would.
    const gate = new AbortController();
    const held = whileLocked("study", undefined, () => new Promise((resolve) => (gate.signal.onabort = resolve)));
    for (const command of ["report study", `${STUDY} --out study`])
      expect(await skyhough(command, 1)).toMatch(/in use/);
    gate.abort();
    await held;
  });

  test("that was stopped is redone with a message, and equals a fresh one", async () => {
    const shorter = STUDY.replace(" --toplist 20", "").replace(" --box-steps 1", "");
    expect(await skyhough(`${shorter} --out study-stopped`)).toMatch(/toplist 20.*ephemeris.*done again/s);
    await skyhough(
      `${STUDY} --noise-model median --vetoes line hardware-injection single-detector chi-squared --out study-fresh`,
    );
    for (const name of ["sensitivity.json", "sensitivity-journal.jsonl"])
      expect(read(`study-stopped/${name}`)).toBe(read(`study-fresh/${name}`));
    const [now, then] = [read("study-fresh/sensitivity.json"), stored("study/sensitivity.json")];
    expect(parseStudy(now).paper.threshold).toBe(parseStudy(then).paper.threshold);
    expect(await skyhough(`${STUDY} --seed 2 --out study`, 1)).toContain("with seed 1, not 2");
  });
});

test("a study keeps a user's own statistic in its journal, and goes on with it", async () => {
  const module = fileURLToPath(new URL("../own-pieces.js", import.meta.url));
  const study = `${STUDY.replace("3,5", "5")} --out study-own`;
  const capped = (cap) => ["--statistic", `${module}#capped={"cap":${cap}}`];
  await skyhough(study, 0, capped(4));
  const first = read("study-own/sensitivity.json");
  // Capping the power lowers the loud star that sets the toplist's floor.
  expect(parseStudy(first).paper.threshold).toBeLessThan(parseStudy(stored("study/sensitivity.json")).paper.threshold);
  expect(await skyhough(study)).toContain("its statistic");
  expect(read("study-own/sensitivity.json")).toBe(first);
  expect(await skyhough(study, 1, capped(5))).toContain("statistic");
});

describe("a campaign", () => {
  test("that is merged gets a report", async () => {
    cpSync("campaign-stopped/sfts", "campaign/sfts", { recursive: true });
    await skyhough("report campaign --outliers 1");
    expect(read("campaign/report.html")).toContain("<svg");
  });

  test("that is half run finishes as the unsplit search, with one method for all jobs", async () => {
    const said = await skyhough("campaign run campaign-stopped");
    await skyhough("campaign merge campaign-stopped");
    expectSearchOf("campaign-stopped", "campaign");
    expect(read("campaign-stopped/outliers.json")).toBe(read("masked-again/outliers.json"));
    expect(said).toMatch(/\(search, gather.* by a method that is gone/);
    expect(said).toMatch(/checkpoint was begun with an ephemeris/);
    expect(said).toMatch(/journal.jsonl .*ephemeris.*done again/);
    expect(parseFollowUps(read("campaign-stopped/followup.json")).settings.method).toBe(3);
    const limitsOf = (text) => JSON.parse(text).bands.map(({ upperLimit }) => upperLimit);
    const [now, then] = [read("campaign-stopped/summary.json"), stored("campaign/summary.json")].map(limitsOf);
    expectSameLimit(now[0], then[0]);
    expect([now[1], then[1]]).toEqual([null, null]);
    expect(readResults("campaign-stopped").run.maskedLines).toEqual([{ lowHz: 170.33, highHz: 170.335 }]);
  });
});
