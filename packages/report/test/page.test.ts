import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { outlierId } from "@skyhough/results";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { campaignFolder, followUp, outlier, searchFolder, studyFolder } from "../../../validation/report-fixtures.js";
import { scratchFolder } from "../../../validation/scratch-folder.js";
import { idsToFollow, writeReport } from "../src/index.js";

const scratch = scratchFolder();
let folders = 0;
const newFolder = () => join(scratch, String(folders++));
const pageOf = async (folder, options?) => parseHTML(readFileSync(await writeReport(folder, options), "utf8")).document;
const texts = (page, selector) => [...page.querySelectorAll(selector)].map((node) => node.textContent);

const loud = { significance: 12, falseAlarmProbability: 1e-20 };
const stands = (changes) => `Outlier ${outlierId(outlier(changes))} stands above the noise`;
const hundredBands = { frequencyHz: [100, 110] };

test.each([
  ["There are no outliers", "in 1 band", { outliers: [] }],
  ["Nothing stands above the noise", "in this band is 0.5", { outliers: [outlier()] }],
  [stands(loud), "is < 10⁻⁶", { outliers: [outlier(loud), outlier()] }],
  [stands({}), "is 0.005", { outliers: [outlier({ falseAlarmProbability: 0.005 })] }],
  // 1 − 0.995¹⁰⁰ = 0.394.
  [
    "Nothing stands above the noise",
    "any of the 100 bands is 0.39",
    { outliers: [outlier({ falseAlarmProbability: 0.005 })], settings: hundredBands },
  ],
  [
    "No candidate is left",
    `${outlierId(outlier())} at 100.0500 Hz, has 6.5σ`,
    { outliers: [outlier({ ...loud, vetoes: ["line"] }), outlier()] },
  ],
  ["No candidate is left", "1 rejected", { outliers: [outlier(loud)], followUps: [followUp(0, "rejected")] }],
  [stands(loud), "inconclusive", { outliers: [outlier(loud)], followUps: [followUp(0, "inconclusive")] }],
  [
    `Outlier ${outlierId(outlier())}-2 is confirmed`,
    "confirmed. A reason.",
    { outliers: [outlier(), outlier()], followUps: [followUp(1, "confirmed")] },
  ],
  ["2 outliers stand above the noise", "The others", { outliers: [outlier(loud), outlier({ ...loud, raRad: 1 })] }],
  [
    "The best outlier has 6.5σ",
    "No vetoes were applied",
    { outliers: [outlier({ falseAlarmProbability: null, vetoes: null })] },
  ],
])("the page opens with: %s (%s)", async (headline, detail, results) => {
  const page = await pageOf(searchFolder(newFolder(), results));
  expect(page.querySelector("h2").textContent).toBe(headline);
  expect(page.querySelector(".answer").textContent).toContain(detail);
  expect(page.querySelector("main").outerHTML).not.toMatch(/NaN|undefined|Infinity/);
});

test.each([
  [1, { outliers: [outlier({ falseAlarmProbability: 0.005 }), outlier({ raRad: 1 })] }],
  [0, { outliers: [outlier({ falseAlarmProbability: 0.005 })], settings: hundredBands }],
  [0, { outliers: [outlier({ ...loud, vetoes: ["line"] })] }],
  [0, { outliers: [outlier(loud)], followUps: [followUp(0, "inconclusive")] }],
])("%d are left to follow up: those that the page calls candidates, and that have no verdict", (count, results) => {
  expect(idsToFollow(searchFolder(newFolder(), results))).toEqual(results.outliers.slice(0, count).map(outlierId));
});

test("a confirmed star opens the page with its fit, units and errors, and not with the search's template", async () => {
  const intervals = { frequencyHz: [100.0512339, 100.0512351], asiniS: [1.2339, 1.2351], h0: [5.1e-25, 5.9e-25] };
  const fit = followUp(0, "confirmed", { frequencyHz: 100.0512345, asiniS: 1.2345, epochGps: 1e9, intervals });
  const page = await pageOf(searchFolder(newFolder(), { outliers: [outlier(loud)], followUps: [fit] }));
  const values = texts(page, ".answer dd");
  expect(Object.fromEntries(texts(page, ".answer dt").map((name, i) => [name, values[i]]))).toMatchObject({
    Id: outlierId(outlier(loud)),
    Frequency: "100.0512345 Hz at GPS 1000000000 (90%: 100.0512339 to 100.0512351)",
    "Right ascension": "2.100 rad",
    "Projected semi-major axis aₚ": "1.2345 light\u2011s (90%: 1.2339 to 1.2351)",
    "Amplitude h₀": "5.51×10⁻²⁵ (90%: 5.1×10⁻²⁵ to 5.9×10⁻²⁵)",
  });
});

test("a thousand bands give a small page, on which loud lines do not hide the signal", async () => {
  const page = await pageOf(campaignFolder(newFolder()));
  expect(page.toString().length).toBeLessThan(1e6);
  expect(texts(page, "article h3")).toHaveLength(10);
  const id = outlierId(outlier({ frequencyHz: 150.5, significance: 12 }));
  expect(texts(page, "article h3")).toContain(`Outlier ${id}: 12.0σ at 150.5000 Hz`);
  expect(texts(page, `#${id} dd`)).toContain("5.51×10⁻²⁵ (90%: 5.1×10⁻²⁵ to 5.9×10⁻²⁵)");
  expect(texts(page, `a[href="#${id}"]`)).toEqual([id, id]);
  expect(page.querySelector(".answer").textContent).toMatch(/limit on h₀ is 5×10⁻²⁵ .*Left out: 20 of 1,000 bands/);
});

test("ids choose the outliers that are drawn, and a follow-up goes by its id", async () => {
  const sidelobes = [outlier({ id: "lobe", frequencyHz: 100.11 })];
  const outliers = [outlier({ id: "first", ...loud }), outlier({ id: "second", sidelobes })];
  const folder = searchFolder(newFolder(), { outliers, followUps: [followUp(0, "confirmed", { id: "second" })] });
  const page = await pageOf(folder, { ids: ["second"] });
  expect(texts(page, "article h3")).toEqual(["Outlier second: 6.5σ at 100.0500 Hz"]);
  expect(texts(page, "#second dd")).toEqual(
    expect.arrayContaining(["lobe (6.5σ at 100.1100 Hz)", "confirmed. A reason."]),
  );
  expect(page.querySelector(".answer").textContent).toContain("could confirm an instrument's line");
  await expect(writeReport(folder, { ids: ["third"] })).rejects.toThrow(/no outlier with the id "third"/);
});

test("a study's page gives the depth that is known, and says why the other is not", async () => {
  const page = await pageOf(studyFolder(newFolder()));
  expect(page.querySelector("h2").textContent).toBe(
    "95% of signals are found at a depth of 16.8 by the paper's criterion",
  );
  expect(page.querySelector(".answer").textContent).toContain("there is no 95% depth. Too few.");
});

test("a toplist is read to its end, however it was saved, and a damaged one is refused", async () => {
  const toplist = Array.from({ length: 5000 }, (_, i) => outlier({ frequencyHz: 100 + i / 49_999, raRad: i / 1001 }));
  const folder = searchFolder(newFolder(), { outliers: [outlier({ frequencyHz: 100.1 })], toplist });
  const [path, near] = [
    join(folder, "toplist.csv"),
    toplist.filter(({ frequencyHz }) => frequencyHz >= 100.095).length,
  ];
  const text = readFileSync(path, "utf8");
  for (const saved of [
    text,
    text.trimEnd(),
    `\uFEFF${text.replaceAll(",", ";").replaceAll(".", ",").replaceAll("\n", "\r\n")}`,
  ]) {
    writeFileSync(path, saved);
    expect(texts(await pageOf(folder), "article figcaption")[0]).toContain(`${near} templates`);
  }
  writeFileSync(path, `${text}100.1,2`);
  await expect(writeReport(folder)).rejects.toThrow(/toplist.csv, line 5002/);
});

test("the SFTs are looked at only for what diagnostics.json lacks, and their loss costs only their plots", async () => {
  const folder = searchFolder(newFolder(), { outliers: [outlier(loud), outlier({ frequencyHz: 100.02 })] });
  const [asked, warnings] = [[], []];
  const fold = { against: "phase", straightened: false, significance: [[0, 1, null]], trackBins: [-1, 1] };
  const buildUp = { gps: [0, 1e5], total: [0, 5], steady: [0, 5], byDetector: { H1: [0, 5] } };
  const diagnose = (outliers) => {
    asked.push(outliers.length);
    return { spectra: [], lines: [], outliers: outliers.map((each) => ({ ...each, coherenceS: 900, fold, buildUp })) };
  };
  const failing = {
    diagnose: () => Promise.reject(new Error("Gone.")),
    onWarning: (warning) => warnings.push(warning),
  };
  const plots = async (options) => (await pageOf(folder, options)).querySelectorAll("article svg").length;
  expect(await plots({ diagnose, outliers: 1 })).toBe(4);
  expect(await plots({ diagnose, outliers: 1 })).toBe(4);
  expect(await plots(failing)).toBe(6);
  expect(await plots({ diagnose })).toBe(8);
  writeFileSync(join(folder, "diagnostics.json"), "{");
  expect(await plots({ diagnose })).toBe(8);
  expect([asked, warnings]).toEqual([[1, 2, 2], [expect.stringContaining("Gone.")]]);

  writeFileSync(join(folder, "diagnostics.json"), '{"formatVersion": 2}');
  await expect(writeReport(folder, { diagnose })).rejects.toThrow(/Upgrade/);
});

test("bad input is refused, and leaves the last page whole", async () => {
  await expect(writeReport(newFolder())).rejects.toThrow(/holds no results/);
  const folder = searchFolder(newFolder(), { outliers: [outlier()] });
  const path = await writeReport(folder);
  const before = readFileSync(path, "utf8");
  await expect(writeReport(folder, { outliers: 1.5 })).rejects.toThrow(/whole number/);
  rmSync(join(folder, "outliers.json"));
  await expect(writeReport(folder)).rejects.toThrow(/no outliers.json/);
  expect(readFileSync(path, "utf8")).toBe(before);
});
