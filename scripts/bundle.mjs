// Bundles all packages into the root one, for `npm install <git URL>`: npm cannot install a pnpm workspace.
import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { build } from "tsup";
import { writeKernels } from "../packages/hough-gpu/scripts/source.mjs";
import { emitDeclarations } from "./declarations.mjs";
import { root, workspacePackages } from "./packages.mjs";
import { compileWasm } from "./wasm.mjs";

// pnpm runs this script too, on every install in a checkout, where there is no use for the bundle.
if (process.env.npm_config_user_agent?.startsWith("pnpm")) process.exit();

const dist = join(root, "dist");
const packages = workspacePackages();
const entry = packages.flatMap(({ name, folder, entries }) =>
  entries.map((file) => [file === "index" ? name : file, join(folder, "src", `${file}.ts`)]),
);
// tsconfig.json maps @skyhough/* to the sources, and the root package.json keeps other libraries out of the bundle.
await build({
  entry: Object.fromEntries(entry),
  outDir: dist,
  format: "esm",
  target: "node20",
  removeNodeProtocol: false,
  clean: true,
  silent: true,
  config: false,
});

await compileWasm(dist);
writeKernels(dist);

const launcher = readFileSync(join(root, "packages", "cli", "bin", "skyhough.js"), "utf8");
writeFileSync(join(dist, "skyhough.js"), launcher.replace("../dist/index.js", "./cli.js"));
chmodSync(join(dist, "skyhough.js"), 0o755);

const types = join(dist, "types");
emitDeclarations(types);
for (const file of readdirSync(types, { recursive: true }).filter((name) => name.endsWith(".d.ts"))) {
  const path = join(types, file);
  const local = (_, name) => `"${relative(dirname(path), join(types, name, "src", "index.js"))}"`;
  writeFileSync(path, readFileSync(path, "utf8").replace(/"@skyhough\/([\w-]+)"/g, local));
}
for (const { name } of packages)
  writeFileSync(join(dist, `${name}.d.ts`), `export * from "./types/${name}/src/index.js";\n`);
