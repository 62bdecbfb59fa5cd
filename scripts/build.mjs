// Builds each package into its own dist folder. --no-types leaves the declarations out, for quick edits.
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "tsup";
import { writeKernels } from "../packages/hough-gpu/scripts/source.mjs";
import { emitDeclarations } from "./declarations.mjs";
import { root, workspacePackages } from "./packages.mjs";
import { compileWasm } from "./wasm.mjs";

const packages = workspacePackages().filter(({ entries }) => entries.length > 0);
for (const { folder, entries } of packages) {
  await build({
    entry: Object.fromEntries(entries.map((entry) => [entry, join(folder, "src", `${entry}.ts`)])),
    outDir: join(folder, "dist"),
    external: [/^[^./]/],
    format: "esm",
    target: "node20",
    removeNodeProtocol: false,
    clean: true,
    silent: true,
    config: false,
  });
}

await compileWasm(join(root, "packages", "hough-wasm", "dist"));
writeKernels(join(root, "packages", "hough-gpu", "dist"));

if (!process.argv.includes("--no-types")) {
  const scratch = join(root, "build", "types");
  rmSync(scratch, { recursive: true, force: true });
  emitDeclarations(scratch);
  for (const { name, folder } of packages)
    cpSync(join(scratch, name, "src"), join(folder, "dist"), { recursive: true });
}
