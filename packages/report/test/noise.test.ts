import { readFileSync } from "node:fs";
import { join } from "node:path";
import { outlierId } from "@skyhough/results";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { HOSTILE, outlier, searchFolder } from "../../../validation/report-fixtures.js";
import { scratchFolder } from "../../../validation/scratch-folder.js";
import { writeReport } from "../src/index.js";

const scratch = scratchFolder();
let folders = 0;
async function pageOf(results) {
  const path = await writeReport(searchFolder(join(scratch, String(folders++)), results), { outliers: 0 });
  return parseHTML(readFileSync(path, "utf8")).document;
}

const threeBands = { frequencyHz: [100, 100.3] };

test.each([
  ["Nothing was searched: the band is left out", { outliers: [] }],
  ["1 band is left out; in the rest, there are no outliers", { outliers: [], settings: threeBands }],
  ["1 band is left out; in the rest, nothing stands above the noise", { outliers: [outlier()], settings: threeBands }],
  [
    `Outlier ${outlierId(outlier())} stands above the noise`,
    { outliers: [outlier({ falseAlarmProbability: 1e-9 })], settings: threeBands },
  ],
])("with a band left out, the answer is: %s", async (headline, results) => {
  const page = await pageOf({ ...results, leftOut: [{ band: 1000, reason: HOSTILE }] });
  expect(page.querySelector(".answer h2").textContent).toBe(headline);
  expect(page.querySelector(".answer").textContent).toContain("Left out, with no usable noise: 1 of");
  expect(page.querySelector("#left-out").textContent).toContain(`100 to 100.1 Hz: ${HOSTILE}`);
});

test("lines that were taken out are marked, and listed once each in a table of bounded length", async () => {
  const line = (lowHz, significance = 10) => ({
    ...{ band: 1000, detector: "H1", kind: "steady" },
    ...{ lowHz, highHz: lowHz + 1e-5, significance },
  });
  const few = await pageOf({ outliers: [outlier()], foundLines: [line(100.09), { ...line(100.09, 12), band: 1001 }] });
  const cells = [...few.querySelectorAll("#lines td")].map((cell) => cell.textContent);
  expect(cells).toEqual(["H1", "100.0900", "100.0900", "12.0", "steady"]);
  expect(few.querySelector("svg").textContent).toContain("Line taken out");
  const foundLines = Array.from({ length: 2000 }, (_, i) => line(100 + 5e-5 * i, 8 + i));
  const rows = (await pageOf({ outliers: [outlier()], foundLines })).querySelectorAll("details #lines tbody tr");
  expect([rows.length, rows[0].children[3].textContent]).toEqual([300, "1708.0"]);
});
