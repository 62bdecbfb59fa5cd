import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { writeReport } from "@skyhough/report";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { root } from "../../scripts/packages.mjs";
import { campaignFolder, HOSTILE, studyFolder } from "../report-fixtures.js";
import { startSkyhough } from "../run-cli.js";
import { scratchFolder } from "../scratch-folder.js";

const cwd = scratchFolder();
const SCREENSHOTS = join(root, "out", "screenshots");
const QUIET = ["gpu", "quic", "background-networking", "component-update", "sync"].map((name) => `--disable-${name}`);
const STAR =
  "{Alpha=2.1;Delta=-0.6;Freq=100.0431;refTime=1126073529;h0=8e-25;cosi=0.6;orbitasini=1.1;orbitPeriod=86900;orbitTp=1126500000}";
/** A file's name cannot hold a slash. */
const NAME = HOSTILE.replaceAll("/", "");

const installed = ["chromium", "chromium-browser", "google-chrome"]
  .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
  .find(existsSync);

let browser: Awaited<ReturnType<typeof chromium.launch>>;
beforeAll(async () => {
  if (!installed) throw new Error("There is no chromium on the PATH. Install it, as with apt-get install chromium.");
  browser = await chromium.launch({ executablePath: installed, args: QUIET });
  mkdirSync(SCREENSHOTS, { recursive: true });
});
afterAll(() => browser?.close());

async function skyhough(...args) {
  const { status, stderr } = await startSkyhough(cwd, ...args).outcome;
  expect(status, stderr).toBe(0);
}

async function searchPage() {
  writeFileSync(join(cwd, "segments"), "1126073529 1126937529");
  writeFileSync(join(cwd, "lines"), "100.08 100.084");
  const sfts = `sfts ${NAME}`;
  await skyhough(
    `simulate --detectors H1,L1 --segments segments --tsft 900 --freq 99.9:100.2 --sqrt-sn 1e-23 --seed 1 --inject ${STAR} --out`,
    [sfts],
  );
  await skyhough(
    "search --sfts sfts*/*.sft --lines lines --freq 100:100.1 --asini 0.5:1.5 --period 1d:1.01d --sky 2,-0.5,0.3 --outliers 3 --threads 1 --out",
    [NAME],
  );
  await skyhough("followup --lines lines --threads 1", [NAME]);
  return join(cwd, NAME, "report.html");
}

describe.each([
  { kind: "search", make: searchPage, text: NAME, headline: /^Outlier f100p0-\w+ is confirmed$/, table: "outliers" },
  {
    kind: "campaign",
    make: () => writeReport(campaignFolder(join(cwd, "campaign"), HOSTILE)),
    text: HOSTILE,
    headline: /^Outlier f150p5-\w+ is confirmed$/,
    table: "limits",
  },
  {
    kind: "study",
    make: () => writeReport(studyFolder(join(cwd, "study"), HOSTILE)),
    text: HOSTILE,
    headline: /depth of 16.8/,
    table: "efficiency",
  },
])("the page of a $kind", ({ kind, make, text, headline, table }) => {
  const events = [];
  let page: Awaited<ReturnType<typeof browser.newPage>>;
  beforeAll(async () => {
    // Alone in a folder, so that it can lean on no other file.
    const alone = join(cwd, `${kind}.html`);
    writeFileSync(alone, readFileSync(await make()));
    page = await browser.newPage({ viewport: { width: 1100, height: 800 }, offline: true });
    page.on("request", (request) => request.isNavigationRequest() || events.push(request.url()));
    for (const name of ["console", "pageerror"]) page.on(name, (event) => events.push(String(event)));
    page.on("dialog", (dialog) => events.push(dialog.message()) && dialog.dismiss());
    await page.goto(pathToFileURL(alone).href);
    await page.screenshot({ path: join(SCREENSHOTS, `${kind}.png`), fullPage: true });
  });

  test("opens with the answer, asks for nothing and logs nothing", async () => {
    expect(await page.locator("h2").first().textContent()).toMatch(headline);
    const { y, height } = await page.locator(".answer").boundingBox();
    expect(y + height).toBeLessThan(800);
    expect(await page.locator("main").innerHTML()).not.toMatch(/NaN|undefined|\[object/);
    expect(events).toEqual([]);
  });

  test("keeps users' text as text", async () => {
    expect(await page.locator("main").textContent()).toContain(text);
    expect([await page.locator("script").count(), await page.locator("img").count()]).toEqual([1, 0]);
  });

  test("has no label that is cut off, and no link that leads nowhere", async () => {
    const faults = await page.evaluate(() => {
      const cut = [...document.querySelectorAll("svg text")].filter((label) => {
        const [own, plot] = [label, label.closest("svg")].map((node) => node.getBoundingClientRect());
        return own.width > 0 && (own.left < plot.left - 1 || own.right > plot.right + 1);
      });
      const dead = [...document.links].filter(({ hash }) => !document.querySelector(hash));
      return [...cut, ...dead].map((node) => node.textContent);
    });
    expect(faults).toEqual([]);
  });

  test("sorts its table by number, each way", async () => {
    const column = kind === "study" ? 2 : 3;
    const values = () =>
      page
        .locator(`#${table} td:nth-child(${column})`)
        .evaluateAll((cells) => cells.map((cell) => Number(cell.dataset.value)));
    const rising = (await values()).sort((a, b) => a - b);
    expect(rising[0]).toBeLessThan(rising.at(-1));
    for (const expected of [rising, rising.toReversed()]) {
      await page.locator(`#${table} th:nth-child(${column}) button`).press("Enter");
      expect(await values()).toEqual(expected);
    }
  });

  test("fits a telephone", async () => {
    await page.setViewportSize({ width: 390, height: 800 });
    await page.screenshot({ path: join(SCREENSHOTS, `${kind}-phone.png`), fullPage: true });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
  });

  test("fits a printed page, where nothing can scroll", async () => {
    // A4, less margins of 1 cm.
    await page.setViewportSize({ width: 718, height: 1047 });
    await page.emulateMedia({ media: "print" });
    await page.pdf({ path: join(SCREENSHOTS, `${kind}.pdf`), format: "A4" });
    const edges = await page
      .locator("table, svg")
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().right));
    expect(Math.max(...edges)).toBeLessThanOrEqual(718);
  });
});
