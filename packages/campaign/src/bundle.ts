/** A copy of SkyHough that runs on any Linux of this architecture: its packages, this Node.js, and their shared libraries. */
import { execFileSync } from "node:child_process";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, relative } from "node:path";

/** These count from the campaign's folder. */
export const BUNDLE_FOLDER = "condor/bundle";
export const BUNDLE_ARCHIVE = `${BUNDLE_FOLDER}.tar.gz`;
export const BUNDLE_PROGRAM = `${BUNDLE_FOLDER}/skyhough`;

/** Nothing reads these at run time. The bundle's C library is GNU's. */
const UNUSED = /^node_modules$|^musl_|\.([cm]?ts|map|md)$/;

/** Copies a file, and notes the copy. */
type Copy = (from: string, to: string) => void;

function packageOf(path: string): string {
  if (existsSync(join(path, "package.json"))) return path;
  if (dirname(path) === path) throw new Error("the script is in no package");
  return packageOf(dirname(path));
}

/** Where Node.js finds each dependency of a package. Peers, such as TensorFlow, are left out. */
function dependenciesOf(folder: string): [name: string, folder: string][] {
  const manifest = join(folder, "package.json");
  const { resolve } = createRequire(manifest);
  const { dependencies = {}, optionalDependencies = {} } = JSON.parse(readFileSync(manifest, "utf8"));
  return Object.keys({ ...dependencies, ...optionalDependencies }).flatMap((name): [string, string][] => {
    // The slash tells a package from a built-in module of the same name.
    const home = resolve.paths(`${name}/`)!.find((each) => existsSync(join(each, name)));
    if (!home && !(name in optionalDependencies)) throw new Error(`${folder} needs ${name}, which is not installed`);
    return home ? [[name, realpathSync(join(home, name))]] : [];
  });
}

function copyFolder(from: string, to: string, copy: Copy): void {
  for (const name of readdirSync(from).filter((each) => !UNUSED.test(each))) {
    if (statSync(join(from, name)).isDirectory()) copyFolder(join(from, name), join(to, name), copy);
    else copy(join(from, name), join(to, name));
  }
}

/** Copies a package and all that it needs, once each, with links between them: so no installer's layout matters. Gives the copy. */
function copyPackages(first: string, into: string, copy: Copy): string {
  const copies = new Map([[first, join(into, "0")]]);
  for (const [folder, own] of copies) {
    copyFolder(folder, own, copy);
    for (const [name, needed] of dependenciesOf(folder)) {
      if (!copies.has(needed)) copies.set(needed, join(into, String(copies.size)));
      const link = join(own, "node_modules", name);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(relative(dirname(link), copies.get(needed)!), link);
    }
  }
  return copies.get(first)!;
}

const output = (program: string, args: readonly string[], cwd?: string): string =>
  execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });

/**
 * Copies the libraries that these binaries load, and gives the name of the loader. The C library goes too, since a pool's may be
 * older. Of two with one name, the first binary's counts, as it does in a process.
 */
function copyLibraries(binaries: readonly string[], into: string, copy: Copy): string {
  const listing = output("ldd", binaries);
  const loader = /^\t(\/\S*\/ld[-\d]\S*) /m.exec(listing)?.[1];
  if (!loader) throw new Error(`ldd names no loader for ${binaries[0]}`);
  const libraries = [...listing.matchAll(/=> (\/.*) \(0x/g)].map(([, path]) => path!);
  // A GPU's driver loads these, and they have to be of the same C library.
  const libc = libraries.find((path) => basename(path).startsWith("libc.so")) ?? loader;
  const parts = ["libdl.so.2", "libpthread.so.0", "librt.so.1"].map((name) => join(dirname(libc), name));
  for (const path of [loader, ...libraries, ...parts.filter((each) => existsSync(each))])
    if (!existsSync(join(into, basename(path)))) copy(path, join(into, basename(path)));
  return basename(loader);
}

/** Gives its size in bytes. */
function assemble(root: string, script: string): number {
  const copied: string[] = [];
  const copy: Copy = (from, to) => {
    mkdirSync(dirname(to), { recursive: true });
    copyFileSync(from, to);
    copied.push(from);
  };
  const home = packageOf(script);
  if (!relative(home, realpathSync(dirname(root))).startsWith(".."))
    throw new Error(`the campaign lies within ${home}`);
  const main = relative(root, join(copyPackages(home, join(root, "packages"), copy), relative(home, script)));
  const addons = copied.filter((path) => path.endsWith(".node"));
  const loader = copyLibraries([process.execPath, ...addons], join(root, "lib"), copy);
  copy(process.execPath, join(root, "bin", "node"));
  const words = [`"$here/lib/${loader}"`, '--library-path "$here/lib"', '"$here/bin/node"', `"$here/${main}"`];
  writeFileSync(join(root, basename(BUNDLE_PROGRAM)), `#!/bin/sh\nhere=\${0%/*}\nexec ${words.join(" ")} "$@"\n`, {
    mode: 0o755,
  });
  return copied.reduce((sum, path) => sum + statSync(path).size, 0);
}

export function removeBundle(folder: string): void {
  for (const path of [BUNDLE_FOLDER, BUNDLE_ARCHIVE]) rmSync(join(folder, path), { recursive: true, force: true });
}

/** Writes the bundle of the `skyhough` script into a campaign, as an archive or as a folder. Gives the bytes that it takes of a job's disk. */
export function writeBundle(folder: string, script: string, asArchive: boolean): number {
  try {
    mkdirSync(join(folder, BUNDLE_FOLDER), { recursive: true });
    const bytes = assemble(join(folder, BUNDLE_FOLDER), realpathSync(script));
    if (!asArchive) return 0;
    output("tar", ["-czf", BUNDLE_ARCHIVE, BUNDLE_FOLDER], folder);
    rmSync(join(folder, BUNDLE_FOLDER), { recursive: true });
    return bytes + statSync(join(folder, BUNDLE_ARCHIVE)).size;
  } catch (cause) {
    removeBundle(folder);
    throw new Error(
      `SkyHough cannot be bundled for the pool: ${(cause as Error).message.trim()}. That takes Linux with ldd and tar. Or name a SkyHough that the pool's machines have, with --program.`,
      { cause },
    );
  }
}
