import { createHash } from "node:crypto";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const KERNELS = fileURLToPath(new URL("../kernels", import.meta.url));
export const PTX = join(KERNELS, "kernels.ptx");

const read = (name) => readFileSync(join(KERNELS, name), "utf8");

/** All kernels as one text. */
export const kernelSource = () => read("kernels.cu").replace(/^#include "(.*)"$/gm, (_, name) => read(name));

/** The first line of the PTX, which tells whether it is of these sources. */
export const ptxStamp = () =>
  `// Made by scripts/ptx.mjs from sources ${createHash("sha256").update(kernelSource()).digest("hex").slice(0, 16)}`;

/** Writes what the engines load. The PTX is kept in the repository, so that installing needs no CUDA toolkit. */
export function writeKernels(outDir) {
  writeFileSync(join(outDir, "kernels.cl"), kernelSource());
  copyFileSync(PTX, join(outDir, "kernels.ptx"));
}
