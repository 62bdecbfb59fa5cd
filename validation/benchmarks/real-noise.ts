// Blind searches of the two strips of real O1 noise, through the command line.
// Usage: tsx validation/benchmarks/real-noise.ts [FLAGS]
import { join } from "node:path";
import { catalogSfts } from "@skyhough/sft";
import type { Template } from "@skyhough/signal";
import { binsApart } from "../fixtures.js";
import {
  ADDED_STARS,
  followFirst,
  INJECTION_3,
  lalsuiteAmplitude,
  makeStrip,
  searchStrip,
  withStarAdded,
} from "../real-strips.js";
import { benchmark } from "./measure.js";

const ISOLATED = "--fdot -1e-9:1e-10";
const REGIONS = {
  isolated: ISOLATED,
  BS2: "--asini 0.5:1.5 --period 1d:1.01d",
  BS4: "--asini 20:35 --period 30d:90d",
};
const H0 = 1e-24;

async function printSearch(name: string, sfts: string, region: string, out: string, star?: Template): Promise<void> {
  const { outliers, candidates, run } = await searchStrip(sfts, [region, ...process.argv.slice(2)].join(" "), out);
  const loudest = outliers
    .slice(0, 2)
    .map(
      (each) => `${each.significance.toFixed(1)}σ, p ${each.falseAlarmProbability!.toPrecision(2)} [${each.vetoes}]`,
    );
  const apart = star
    ? `${binsApart(outliers[0]!, star, catalogSfts(sfts).series[0]!).toFixed(2)} bin from the star`
    : "";
  console.log(
    `${name}: ${run.templates.toPrecision(2)} templates, ${candidates.length} candidates, ${run.foundLines!.length} lines; ${loudest.join("; ")}; ${apart}`,
  );
}

await benchmark(async (folder) => {
  const injected = makeStrip("pulsar3", join(folder, "pulsar3"), 1800);
  await printSearch("Injection 3", injected, `--freq 108.8:108.9 ${ISOLATED}`, join(folder, "blind"), INJECTION_3);
  const { verdict, twoF, h0, cosIota, psiRad, intervals } = await followFirst(join(folder, "blind"));
  console.log({ verdict, twoF, h0, cosIota, psiRad, intervals, lalsuiteH0: lalsuiteAmplitude(injected, folder) });

  const quiet = makeStrip("crab", join(folder, "crab"), 900);
  console.log(catalogSfts(quiet).series.map(({ detector, startGps }) => `${detector}: ${startGps.length} SFTs`));
  for (const [name, orbits] of Object.entries(REGIONS)) {
    const [region, star] = [`--freq 59.3:59.4 ${orbits}`, ADDED_STARS[name as keyof typeof REGIONS]];
    await printSearch(name, quiet, region, join(folder, `${name}-quiet`));
    const added = withStarAdded(quiet, join(folder, name), star, H0);
    await printSearch(`${name}, with a star`, added, region, join(folder, `${name}-added`), star);
  }
});
