import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { createJiti } from "jiti";
import { describe, expect, test } from "vitest";
import { root, workspacePackages } from "../../scripts/packages.mjs";
import { FLAGS_PAGE, flagsPage } from "../flag-tables.mjs";
import { CLI } from "../run-cli.js";
import { captured } from "../run-main.js";
import { scratchFolder } from "../scratch-folder.js";

const scratch = scratchFolder();
symlinkSync(join(root, "validation", "node_modules"), join(scratch, "node_modules"));
symlinkSync(CLI, join(scratch, "skyhough"));
const env = { ...process.env, PATH: `${scratch}${delimiter}${process.env.PATH}` };

const pages = [
  "README.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
  ...workspacePackages().map(({ name }) => `packages/${name}/README.md`),
];

/** Node.js itself loads the packages that a block imports, and only once. */
async function outputOfModule(code, cwd) {
  writeFileSync(join(cwd, "block.mts"), code);
  return (await captured(cwd, () => createJiti(import.meta.url).import(join(cwd, "block.mts")))).stdout;
}

const outputOfScript = (code, cwd) =>
  execFileSync("bash", ["-ec", code], { cwd, env, encoding: "utf8", stdio: "pipe" });

const prose = (text) => text.replace(/^```.*?^```/gms, "");

/** As GitHub makes them. */
function anchorsIn(path) {
  const text = readFileSync(path.endsWith(".md") ? path : join(path, "README.md"), "utf8");
  return [...prose(text).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{Nd} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

test("the page of flags is that of the commands: validation/flag-tables.mjs makes it again", () => {
  const words = (text) => text.replace(/-{3,}/g, "---").replace(/ +/g, " ");
  expect(words(readFileSync(FLAGS_PAGE, "utf8"))).toBe(words(flagsPage()));
});

test("the README lists every page", () => {
  const readme = readFileSync(join(root, "README.md"), "utf8");
  expect(pages.filter((page) => page.startsWith("docs/") && !readme.includes(`(${page})`))).toEqual([]);
});

describe.each(pages)("%s", (page) => {
  const text = readFileSync(join(root, page), "utf8");

  test("links to files and headings that exist", () => {
    const links = [...prose(text).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)];
    const dead = links.filter(([, file, anchor]) => {
      const path = file ? join(root, dirname(page), file) : join(root, page);
      return !existsSync(path) || (anchor && !anchorsIn(path).includes(anchor));
    });
    expect(dead.map(([link]) => link)).toEqual([]);
  });

  // Every TypeScript block runs, and every shell block that makes its own data.
  const blocks = [...text.matchAll(/^```(ts|sh)\n(.*?)^```/gms)].filter(
    ([, kind, code]) => kind === "ts" || code.includes("skyhough simulate"),
  );
  test.each(blocks.map(([, kind, code], i) => [i + 1, kind, code]))("block %d runs", async (number, kind, code) => {
    const cwd = join(scratch, `${page.replaceAll("/", "-")}-${number}`);
    mkdirSync(cwd);
    const output = await (kind === "ts" ? outputOfModule : outputOfScript)(code, cwd);
    expect(output).toMatch(/\w/);
    expect(output).not.toMatch(/NaN|undefined/);
  });
});
