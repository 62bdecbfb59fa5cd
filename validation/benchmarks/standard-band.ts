// The whole command on the standard band, on two threads and on one, beside the yardstick. Usage: npm run bench [-- FLAGS]
import { join } from "node:path";
import { readResults } from "@skyhough/search";
import { catalogSfts } from "@skyhough/sft";
import { binsApart, STAR } from "../fixtures.js";
import { injectionText, makeO1Band } from "../lalsuite.js";
import { benchmark, buildYardstick, measureCommand } from "./measure.js";

await benchmark((folder) => {
  const sfts = makeO1Band(join(folder, "band"), {
    lowHz: 170.1,
    widthHz: 0.3,
    seed: 1,
    injection: injectionText(STAR, 5.5e-25),
  });
  const yardstick = buildYardstick(folder);
  const args = [
    "--sfts",
    sfts,
    ..."--freq 170.2:170.3 --asini 0.5:1.5 --period 1d:1.01d".split(" "),
    ...process.argv.slice(2),
  ];
  const before = yardstick();
  const plan = JSON.parse(measureCommand(["plan", ...args, "--threads", "2", "--json"]).stdout);
  const runs = [2, 1].map((threads) => {
    const out = join(folder, `threads${threads}`);
    return {
      threads,
      ...measureCommand(["search", ...args, "--threads", String(threads), "--out", out]),
      ...readResults(out),
    };
  });
  const after = yardstick();

  console.log(`Yardstick: ${before} core-s before, ${after} after. Ratios are to the lower.`);
  console.log(
    `Plan: ${plan.estimatedCoreSeconds.toFixed(1)} core-s, ${(plan.estimatedPeakBytes / 1e6).toFixed(0)} MB on 2 threads`,
  );
  for (const { threads, coreSeconds, wallSeconds, peakMegabytes, run, outliers } of runs) {
    console.log(
      `${threads} × ${run.engine} (${run.device}): ${run.templates.toExponential(2)} templates, ${coreSeconds.toFixed(1)} core-s ` +
        `(ratio ${(coreSeconds / Math.min(before, after)).toFixed(3)}), ${wallSeconds.toFixed(1)} s, ${peakMegabytes.toFixed(0)} MB, ` +
        `first outlier ${outliers[0]!.significance.toFixed(2)}`,
    );
  }
  const bins = binsApart(runs[0]!.outliers[0]!, STAR, catalogSfts(sfts).series[0]!);
  if (!(bins < 1))
    throw new Error(`The first outlier is ${bins} bins from the injection, so these times mean nothing.`);
  console.log(`Its track is ${bins.toFixed(2)} bin from the injection's`);
  console.log(`Two threads over one: ${(runs[1]!.wallSeconds / runs[0]!.wallSeconds).toFixed(2)}`);
  console.log(
    `Main thread, the only serial part: ${runs[0]!.mainThreadSeconds.toFixed(1)} s of the two-thread run's ${runs[0]!.coreSeconds.toFixed(1)} core-s`,
  );
});
