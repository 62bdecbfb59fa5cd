import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

/**
 * A folder's file, parsed, or undefined if there is none.
 * @internal
 */
export function readIfThere<T>(
  folder: string,
  name: string,
  parse: (text: string, source: string) => T,
): T | undefined {
  const path = join(folder, name);
  return existsSync(path) ? parse(readFileSync(path, "utf8"), path) : undefined;
}
