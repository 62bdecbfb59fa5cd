import { EPHEMERIS_NAME } from "@skyhough/ephemeris";
import { type Identity, type JournalOptions, type KeyedJournal, openJournal } from "@skyhough/store";

/** Where a study keeps each result as it comes, and finds it again after a kill. Values are plain JSON. A `Map` is one. */
export interface Journal {
  get(key: string): unknown;
  set(key: string, value: unknown): unknown;
}

/** The journal's value for a key, which is computed and kept if it is not there. */
export async function remembered<T>(journal: Journal, key: string, compute: () => Promise<T>): Promise<T> {
  const known = journal.get(key);
  if (known !== undefined) return known as T;
  const value = await compute();
  journal.set(key, value);
  return value;
}

/**
 * A journal of injections. Those that were made with another ephemeris are made again, with a warning.
 * @internal
 */
export function injectionsJournal(path: string, identity: Identity, options: JournalOptions = {}): KeyedJournal {
  const methods = ["ephemeris", ...(options.methods ?? [])];
  return openJournal(path, { ephemeris: EPHEMERIS_NAME, ...identity }, { ...options, methods });
}

/**
 * A journal in a file of JSON lines, which appears with the first result.
 *
 * @param identity All that decides the results, but for the depths and the counts: more of those may be added later. A file
 * that was started with another identity is refused.
 * @param onWarning Told if the file's work has to be done again.
 */
export function fileJournal(
  path: string,
  identity: Readonly<Record<string, unknown>>,
  onWarning?: (warning: string) => void,
): Journal {
  return injectionsJournal(path, identity, { onWarning });
}
