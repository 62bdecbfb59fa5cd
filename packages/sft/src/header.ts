import type { SftWindow } from "./series.js";

export const HEADER_BYTES = 48;
export const CHECKSUM_OFFSET = 32;
export const BYTES_PER_BIN = 8;

/** The detector codes of the SFT specification, and the later ones with which LALSuite writes SFTs. */
const DETECTOR_CODES = "A1 B1 C1 E0 E1 E2 E3 G1 H1 H2 I1 K1 L1 N1 O1 P1 T1 U1 V0 V1 V2 X1".split(" ");

/** @internal */
export function assertSftDetector(detector: string): void {
  if (DETECTOR_CODES.includes(detector)) return;
  throw new RangeError(`An SFT cannot be of the detector "${detector}". Use one of: ${DETECTOR_CODES.join(", ")}.`);
}

/** The fixed part of a block. A comment of `commentBytes` follows it, and then the bins. */
export interface Header {
  readonly version: number;
  readonly littleEndian: boolean;
  readonly gpsSeconds: number;
  readonly nanoseconds: number;
  readonly coherenceS: number;
  readonly firstBin: number;
  readonly binCount: number;
  readonly checksum: bigint;
  readonly detector: string;
  readonly windowCode: number;
  readonly commentBytes: number;
}

export function decodeHeader(bytes: Uint8Array): Header {
  const view = new DataView(bytes.buffer, bytes.byteOffset, HEADER_BYTES);
  const littleEndian = [1, 2, 3].includes(view.getFloat64(0, true));
  const version = view.getFloat64(0, littleEndian);
  return {
    version,
    littleEndian,
    gpsSeconds: view.getInt32(8, littleEndian),
    nanoseconds: view.getInt32(12, littleEndian),
    coherenceS: view.getFloat64(16, littleEndian),
    firstBin: view.getInt32(24, littleEndian),
    binCount: view.getInt32(28, littleEndian),
    checksum: view.getBigUint64(CHECKSUM_OFFSET, littleEndian),
    detector: String.fromCharCode(bytes[40]!, bytes[41]!),
    // In version 2 these two bytes are padding.
    windowCode: version === 2 ? 0 : view.getUint16(42, littleEndian),
    commentBytes: view.getInt32(44, littleEndian),
  };
}

export function encodeHeader(header: Header, bytes: Uint8Array): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, HEADER_BYTES);
  const { littleEndian } = header;
  view.setFloat64(0, header.version, littleEndian);
  view.setInt32(8, header.gpsSeconds, littleEndian);
  view.setInt32(12, header.nanoseconds, littleEndian);
  view.setFloat64(16, header.coherenceS, littleEndian);
  view.setInt32(24, header.firstBin, littleEndian);
  view.setInt32(28, header.binCount, littleEndian);
  view.setBigUint64(CHECKSUM_OFFSET, header.checksum, littleEndian);
  bytes.set([header.detector.charCodeAt(0), header.detector.charCodeAt(1)], 40);
  view.setUint16(42, header.windowCode, littleEndian);
  view.setInt32(44, header.commentBytes, littleEndian);
}

/** What is wrong with a header, if anything. */
export function headerFault(header: Header): string | undefined {
  const { version, nanoseconds, coherenceS, firstBin, binCount, commentBytes, detector, windowCode } = header;
  if (version === 1) return "has the obsolete SFT version 1, and only versions 2 and 3 are read";
  if (version !== 2 && version !== 3) return "does not begin with SFT version 2 or 3";
  if (!(header.gpsSeconds >= 0 && header.gpsSeconds < 2 ** 31)) return `starts at GPS ${header.gpsSeconds}`;
  if (!(nanoseconds >= 0 && nanoseconds < 1e9)) return `starts at ${nanoseconds} nanoseconds, outside 0 to 999,999,999`;
  if (!(coherenceS > 0 && coherenceS < Infinity)) return `has a length of ${coherenceS} s`;
  if (!(firstBin >= 0 && firstBin < 2 ** 31)) return `has the first bin ${firstBin}`;
  if (!(binCount >= 1)) return `has ${binCount} bins`;
  if (commentBytes < 0 || commentBytes % 8 !== 0) return `has a comment of ${commentBytes} bytes, not a multiple of 8`;
  if (!DETECTOR_CODES.includes(detector)) return `names the unknown detector ${JSON.stringify(detector)}`;
  if (!windowOfCode(windowCode)) return `has the unknown window code ${windowCode}`;
  return undefined;
}

const FIXED_WINDOWS: readonly SftWindow[] = [
  { name: "unknown", taper: 0 },
  { name: "rectangular", taper: 0 },
  { name: "hann", taper: 1 },
];

/** Codes 0 to 2 are the fixed windows, and 5001 + 5000 β is Tukey's. */
export function windowOfCode(code: number): SftWindow | undefined {
  return code >= 5001 && code <= 10001 ? { name: "tukey", taper: (code - 5001) / 5000 } : FIXED_WINDOWS[code];
}

export function codeOfWindow({ name, taper }: SftWindow): number {
  return name === "tukey" ? 5001 + Math.round(5000 * taper) : FIXED_WINDOWS.findIndex((fixed) => fixed.name === name);
}
