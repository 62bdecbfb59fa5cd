import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const PNPM = "pnpm@10.34.9";
export const root = fileURLToPath(new URL("..", import.meta.url));

/** Every package of the workspace: its bare name, folder, manifest and the source files that are built. */
export function workspacePackages() {
  return readdirSync(join(root, "packages"))
    .map((name) => ({ name, folder: join(root, "packages", name) }))
    .filter(({ folder }) => existsSync(join(folder, "package.json")))
    .map(({ name, folder }) => ({
      name,
      folder,
      manifest: JSON.parse(readFileSync(join(folder, "package.json"), "utf8")),
      entries: ["index", "worker", "followup-worker", "finder-worker"].filter((entry) =>
        existsSync(join(folder, "src", `${entry}.ts`)),
      ),
    }));
}
