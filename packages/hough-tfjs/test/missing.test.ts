import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../validation/scratch-folder.js";

const cwd = scratchFolder();
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

test("without TensorFlow the package imports, and the engine says how to install it", () => {
  // A copy, away from any TensorFlow that is installed beside the checkout.
  cpSync(path("../dist/index.js"), join(cwd, "engine.mjs"));
  mkdirSync(join(cwd, "node_modules", "@skyhough"), { recursive: true });
  for (const name of ["hough", "hough-gpu"])
    symlinkSync(path(`../../${name}`), join(cwd, "node_modules", "@skyhough", name));
  const program = 'import("./engine.mjs").then(({ tfjsEngine }) => { console.log("imported"); tfjsEngine(); })';
  const { stdout, stderr } = spawnSync(process.execPath, ["-e", program], { cwd, env: {}, encoding: "utf8" });
  expect(stdout).toBe("imported\n");
  expect(stderr).toMatch(/not installed.*npm install @tensorflow\/tfjs-node-gpu/);
});
