export type { Content } from "./content.js";
export { assertKnownFormat, type JournalEncoding, JSON_LINES } from "./encoding.js";
export { createFiles, type Files, replaceFile, replaceFiles } from "./files.js";
export type { LockTiming } from "./heartbeat.js";
export { type Identity, type InputFile, otherInput, otherSetting, sha256 } from "./identity.js";
export {
  damageWarning,
  encodedJournal,
  type JournalOptions,
  type JournalReader,
  type KeyedJournal,
  openJournal,
  readHeader,
  readJournal,
} from "./journal.js";
export { assertLocksHeld, FolderInUse, isLocked, whileLocked } from "./lock.js";
export { removePartials } from "./partial.js";
export { readIfThere } from "./read.js";
