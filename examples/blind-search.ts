// %% Hides a signal in simulated noise, searches the whole sky for it, and compares what went in with what came out.
import { detectorMotion, lineOfSight } from "@skyhough/ephemeris";
import { simulateSfts } from "@skyhough/injection";
import { foldPlot, save, writeReport } from "@skyhough/report";
import { diagnose, score, searchToFolder } from "@skyhough/search";
import { type Segment, timestampsInSegments, writeSfts } from "@skyhough/sft";
import { frequencyTrack, polarisationAmplitudes, type Source, type Template, trackDistance } from "@skyhough/signal";

const DAY_S = 86400;
const START_GPS = 1126073529;
const COHERENCE_S = 900;
const OUT = "out/demo";

const star: Source = {
  frequencyHz: 100.0431,
  raRad: 2.1,
  decRad: -0.6,
  asiniS: 1.1,
  periodS: 86900,
  tascGps: START_GPS + 60 * DAY_S,
  epochGps: START_GPS,
  ...polarisationAmplitudes(7e-25, 0.2),
  psiRad: 0.3,
  phi0Rad: 1,
};

// %% Four months of two detectors, each observing for 15 hours in every 29.
const detectors = ["H1", "L1"].map((detector, i) => {
  const segments = Array.from({ length: 100 }, (_, n): Segment => {
    const startGps = START_GPS + (29 * n + 5 * i) * 3600;
    return [startGps, startGps + 15 * 3600];
  });
  return { detector, startGps: timestampsInSegments(segments, COHERENCE_S, 0.5), sqrtSn: 1e-23 };
});

console.log("Simulating four months of H1 and L1, with a signal 14 times below the noise…");
const files = writeSfts(
  simulateSfts({ detectors, coherenceS: COHERENCE_S, bandHz: [99.9, 100.2], seed: 1, sources: [star] }),
  `${OUT}/sfts`,
);

// %% The search is told only these ranges. The quickest preset is deep enough for this star.
const region = { frequencyHz: [100, 100.1], orbit: { asiniS: [0.5, 1.5], periodS: [DAY_S, 1.01 * DAY_S] } } as const;
const { outliers, run } = await searchToFolder(files, region, OUT, {
  preset: "quick",
  onStart: ({ templates, engine, device }) =>
    console.log(`Searching ${templates.toExponential(1)} templates on the ${engine} engine (${device})…`),
  onProgress: (fraction) => process.stderr.isTTY && process.stderr.write(`${Math.floor(100 * fraction)}%\r`),
});

// %% What went in, and what came out.
const [injected, recovered] = [score(files, [star])[0]!, outliers[0]!];
const decimals = { frequencyHz: 4, raRad: 3, decRad: 3, asiniS: 3, periodS: 1, tascGps: 0, significance: 1 };
console.log(`\n${"".padEnd(14)}${"injected".padStart(12)}${"recovered".padStart(12)}`);
for (const [name, digits] of Object.entries(decimals) as [keyof typeof decimals, number][]) {
  console.log(
    name.padEnd(14) + [injected, recovered].map((template) => template[name].toFixed(digits).padStart(12)).join(""),
  );
}

const motion = detectorMotion(
  "H1",
  detectors[0]!.startGps.map((gps) => gps + COHERENCE_S / 2),
);
const trackOf = (template: Template) => frequencyTrack(template, lineOfSight(motion, template));
const bins = COHERENCE_S * trackDistance(trackOf(injected), trackOf(recovered));
console.log(`\nThe two tracks are ${bins.toFixed(2)} bin apart (root mean square).`);
console.log(`The next outlier has a significance of ${outliers[1]?.significance.toFixed(1)}.`);

// %% The report, and a picture of the signal: the power of all four months, folded at the orbit that the search found.
const diagnostics = await diagnose([{ sfts: files, region }], outliers);
const report = await writeReport(OUT, { diagnose: () => diagnostics });
const title = `A signal 14 times below the noise, found at ${recovered.significance.toFixed(0)}σ`;
save(`${OUT}/recovered-signal.svg`, foldPlot(diagnostics.outliers[0]!, { title, widthPx: 600, heightPx: 320 }));
console.log(`The search took ${run.wallSeconds.toFixed(0)} s. Its results are in ${OUT}, and its report is ${report}.`);
process.exitCode = bins < 1 ? 0 : 1;
