// Time and memory on long strain files and on broadband SFTs. It needs 6 GB of disk. Usage: npx tsx validation/benchmarks/large-files.ts
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { simulateSfts } from "@skyhough/injection";
import { emptySeries, type SftSeries, writeSfts } from "@skyhough/sft";
import { SQRT_SN, START_GPS } from "../fixtures.js";
import { lalsuite } from "../lalsuite.js";
import { benchmark, measureCommand } from "./measure.js";

const STRAIN_FILES = 8;
const BROADBAND_SFTS = 300;

/** SFTs of 2 kHz, one at a time. Only the searched hertz holds noise. */
function* broadband(): Generator<SftSeries> {
  for (let seed = 0; seed < BROADBAND_SFTS; seed++) {
    const detectors = [{ detector: "H1", startGps: [START_GPS + 9000 * seed], sqrtSn: SQRT_SN }];
    const [narrow] = simulateSfts({ detectors, coherenceS: 900, bandHz: [170, 171], seed }) as [SftSeries];
    const wide = emptySeries({ ...narrow, bins: { first: 0, end: 2000 * 900 } });
    wide.data.data.set(narrow.data.data, 2 * narrow.bins.first);
    yield wide;
  }
}

await benchmark((folder) => {
  let runs = 0;
  const report = (name: string, command: string, ...paths: string[]) => {
    const { wallSeconds, peakMegabytes } = measureCommand([
      ...command.split(" "),
      ...paths,
      "--out",
      join(folder, `out${runs++}`),
    ]);
    console.log(`| ${name} | ${wallSeconds.toFixed(1)} s | ${peakMegabytes.toFixed(0)} MB |`);
  };
  lalsuite(["python", fileURLToPath(new URL("make_strain.py", import.meta.url)), folder, String(STRAIN_FILES)]);
  report("1 Hz from one file", "sft make --tsft 900 --freq 170:171 --strain", join(folder, "0.hdf5"));
  report("1 Hz from one file, 1024 s", "sft make --tsft 1024 --freq 170:171 --strain", join(folder, "0.hdf5"));
  report(
    `1 Hz from ${STRAIN_FILES} files, 1800 s`,
    "sft make --tsft 1800 --freq 170:171 --strain",
    join(folder, "*.hdf5"),
  );
  report("2 kHz from two files", "sft make --tsft 900 --freq 20:2000 --strain", join(folder, "[01].hdf5"));
  writeSfts(broadband(), join(folder, "wide"));
  const search =
    "search --statistic power --freq 170.2:170.3 --asini 0.5:1.5 --period 1d:1.01d --sky 2.1,-0.6,0.3 --sfts";
  report(
    `0.1 Hz of ${((BROADBAND_SFTS * 2000 * 900 * 8) / 1e9).toFixed(1)} GB of SFTs`,
    search,
    join(folder, "wide", "*.sft"),
  );
});
