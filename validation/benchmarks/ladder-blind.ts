// A blind search of the whole standard band through the command line, with many stars that LALSuite injects.
// Usage: tsx validation/benchmarks/ladder-blind.ts PRESET DEPTH STARS SEED [MOST_COS_IOTA] [THREADS]
import { join } from "node:path";
import { paperPopulation, type Star } from "@skyhough/injection";
import { observationIn, readResults } from "@skyhough/search";
import { catalogSfts } from "@skyhough/sft";
import seedrandom from "seedrandom";
import { binsApart, REGIONS, SQRT_SN } from "../fixtures.js";
import { makeO1Band, o1Times } from "../lalsuite.js";
import { benchmark, measureCommand } from "./measure.js";

const [preset = "standard", depth = "24", count = "20", seed = "1", mostCosIota = "1", threads = "2"] =
  process.argv.slice(2);
const [region, random] = [{ frequencyHz: [170.2, 170.3], orbit: REGIONS.BS2 } as const, seedrandom(`blind ${seed}`)];
const population = paperPopulation({ cosIota: [-mostCosIota, +mostCosIota] });
const stars = Array.from({ length: Number(count) }, () => population(random, region, observationIn(o1Times())));

function injectionOf({ eccentricity, argpRad = 0, ...star }: Star): string {
  const periapsisGps = star.tascGps + (argpRad * star.periodS) / (2 * Math.PI);
  return (
    `{Alpha=${star.raRad};Delta=${star.decRad};Freq=${star.frequencyHz};refTime=1131662821;h0=${SQRT_SN / Number(depth)};cosi=${star.cosIota};` +
    `psi=${star.psiRad};phi0=${star.phi0Rad};orbitasini=${star.asiniS};orbitPeriod=${star.periodS};orbitTp=${periapsisGps};orbitEcc=${eccentricity};orbitArgp=${argpRad}}`
  );
}

await benchmark((folder) => {
  const injection = stars.map(injectionOf).join();
  const sfts = makeO1Band(join(folder, "band"), { lowHz: 170.1, widthHz: 0.3, seed: Number(seed), injection });
  const flags = `--freq 170.2:170.3 --asini 0.5:1.5 --period 1d:1.01d --outliers 100 --preset ${preset} --threads ${threads}`;
  const usage = measureCommand(["search", "--sfts", sfts, ...flags.split(" "), "--out", join(folder, "result")]);
  const [{ outliers, run }, [series]] = [readResults(join(folder, "result")), catalogSfts(sfts).series];
  const sample = { ...series!, startGps: series!.startGps.filter((_, sft) => sft % 97 === 0) };
  const candidates = outliers.filter(
    ({ falseAlarmProbability, vetoes }) => falseAlarmProbability! < 0.01 && vetoes!.length === 0,
  );
  const own = stars.map((star) => candidates.find((outlier) => binsApart(outlier, star, sample) <= 1));
  const others = candidates.filter((outlier) => !own.includes(outlier));
  const shown = (list: readonly ({ significance: number } | undefined)[]) =>
    list.map((each) => each?.significance.toFixed(0) ?? "-").join(" ");
  console.log(`${preset}, depth ${depth}: ${own.filter(Boolean).length} of ${count} stars are candidates: ${shown(own)}
Other candidates: ${shown(others) || "none"}. Vetoed: ${shown(outliers.filter(({ vetoes }) => vetoes!.length > 0)) || "none"}
${run.templates.toPrecision(2)} templates; ${JSON.stringify(run.noiseTails![0]!.ladder)}; noise up to ${run.noiseTails![0]!.maxima[1]?.toFixed(1)}σ
${usage.coreSeconds.toFixed(0)} core-s, ${usage.mainThreadSeconds.toFixed(1)} of them on the main thread; ${usage.peakMegabytes.toFixed(0)} MB`);
});
