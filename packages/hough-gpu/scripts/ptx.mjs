// Compiles the kernels for CUDA. Usage: with-cuda-tools node ptx.mjs [OUT], where OUT defaults to kernels/kernels.ptx.
// CUDA 12.0 gives PTX that every driver since 525 compiles, for every card since compute capability 6.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { KERNELS, PTX, ptxStamp } from "./source.mjs";

const home = join(process.env.SKYHOUGH_CUDA, "12.0");
const flags = ["-ptx", "-arch=compute_60", "--fmad=false", "-I", join(home, "targets", "x86_64-linux", "include")];
const out = resolve(process.argv[2] ?? PTX);
execFileSync(join(home, "bin", "nvcc"), [...flags, "kernels.cu", "-o", out], { cwd: KERNELS, stdio: "inherit" });
writeFileSync(out, `${ptxStamp()}\n${readFileSync(out, "utf8")}`);
