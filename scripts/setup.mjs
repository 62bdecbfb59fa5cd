// Installs the dependencies, and builds the packages and the native engine.
// With --if-stale it does only the steps whose inputs have changed since they last ran.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PNPM, root, workspacePackages } from "./packages.mjs";

const packages = workspacePackages();
const native = join(root, "packages", "hough-native");

const steps = [
  {
    name: "install",
    says: "Installing dependencies",
    inputs: [join(root, "pnpm-lock.yaml"), ...packages.map(({ folder }) => join(folder, "package.json"))],
    outputs: packages
      .filter(({ manifest }) => Object.keys(manifest.dependencies).length > 0)
      .map(({ folder }) => join(folder, "node_modules")),
    command: ["npx", "--yes", PNPM, "install", "--frozen-lockfile", "--ignore-scripts", "--reporter=append-only"],
  },
  {
    name: "build",
    says: "Building the packages",
    inputs: [
      join(root, "scripts"),
      join(root, "packages", "hough-wasm", "assembly"),
      join(root, "packages", "hough-gpu", "kernels"),
      ...packages.flatMap(({ folder }) => [join(folder, "src"), join(folder, "package.json")]),
    ],
    outputs: packages.map(({ folder }) => join(folder, "dist", "index.d.ts")),
    command: [process.execPath, join(root, "scripts", "build.mjs")],
  },
  {
    name: "compile",
    says: "Compiling the native engine",
    inputs: [join(native, "native"), join(native, "scripts")],
    outputs: [join(native, "build", "kernels.node")],
    command: [process.execPath, join(native, "scripts", "compile.mjs")],
  },
];

function digest(paths) {
  const hash = createHash("sha256");
  const add = (path) => {
    if (statSync(path).isDirectory()) for (const name of readdirSync(path).sort()) add(join(path, name));
    else hash.update(path).update(readFileSync(path));
  };
  paths.forEach(add);
  return hash.digest("hex");
}

for (const { name, says, inputs, outputs, command } of steps) {
  const stamp = join(root, "node_modules", `.skyhough-${name}`);
  const wanted = digest(inputs);
  const fresh = [stamp, ...outputs].every(existsSync) && readFileSync(stamp, "utf8") === wanted;
  if (fresh && process.argv.includes("--if-stale")) continue;
  console.error(`${says}…`);
  rmSync(stamp, { force: true });
  const { status, error } = spawnSync(command[0], command.slice(1), { cwd: root, stdio: ["ignore", 2, 2] });
  if (status !== 0) {
    console.error(`Set-up failed at: ${says.toLowerCase()}. ${error?.message ?? "See the messages above."}`);
    process.exit(1);
  }
  writeFileSync(stamp, wanted);
}
