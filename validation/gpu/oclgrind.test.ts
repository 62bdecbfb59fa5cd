import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const script = fileURLToPath(new URL("small-cases.ts", import.meta.url));

test("no kernel has a race or a stray access", () => {
  // The `oclgrind` command preloads a library, which a driver that is loaded at run time never sees.
  const env = {
    ...process.env,
    OCL_ICD_VENDORS: "/usr/lib/oclgrind/liboclgrind-rt-icd.so",
    OCLGRIND_DATA_RACES: "1",
    OCLGRIND_CHECK_API: "1",
    OCLGRIND_NUM_THREADS: "1",
  };
  const { stdout, stderr } = spawnSync(process.execPath, ["--import", "tsx", script], { env, encoding: "utf8" });
  expect(stderr.slice(0, 5000)).toBe("");
  expect(JSON.parse(stdout)).toEqual({ device: "Oclgrind Simulator", unused: [] });
});
