/**
 * Whether the follow-up's samples are calibrated. LALSuite adds stars to its noise on the times of O1's first DAYS, the default search's
 * ladder finds them, and the follow-up goes on from there. Each result is a line of JSON in the file, so a run resumes.
 *
 * tsx validation/benchmarks/posteriors.ts FILE [STARS] [DAYS]
 */
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { followUpWithSamples } from "@skyhough/followup";
import type { FollowUp } from "@skyhough/results";
import { search } from "@skyhough/search";
import { ellipseOf, type OrientedStar } from "@skyhough/signal";
import seedrandom from "seedrandom";
import { between, binsApart, DAY, REGIONS, randomTemplate, SQRT_SN, START_GPS } from "../fixtures.js";
import { firstDaysOfO1, type Truth } from "../followup-fixtures.js";
import { uniformityOf } from "../uniformity.js";
import { benchmark } from "./measure.js";

interface Trial extends Pick<FollowUp, "verdict" | "warnings"> {
  readonly band: number;
  readonly cosIota: number;
  /** For each parameter, the share of the samples that lie below the truth. */
  readonly ranks: Readonly<Record<string, number>>;
  readonly coreSeconds: number;
}

const [file = "posteriors.jsonl", count = "100", days = "30"] = process.argv.slice(2);
const REGION = { frequencyHz: [170.2, 170.3], orbit: REGIONS.BS2 } as const;
const H0 = [SQRT_SN / 22, SQRT_SN / 12] as const;
const PER_BAND = 12;
/** The method was tuned on those before it. */
const FIRST_BAND = 101;
const MIDDLE_GPS = START_GPS + (Number(days) * DAY) / 2;
const lines = existsSync(file) ? readFileSync(file, "utf8").trim().split("\n") : [];
const trials: Trial[] = lines.map((line) => JSON.parse(line));

/** From the follow-up's own prior, as far as a search can find it. */
function truthOf(name: string): Truth {
  const random = seedrandom(name);
  const star = randomTemplate(random, [170.205, 170.295], REGIONS.BS2);
  return {
    ...star,
    tascGps: star.tascGps + star.periodS * Math.round((MIDDLE_GPS - star.tascGps) / star.periodS),
    fdotHzPerS: -1e-10 * random(),
    epochGps: MIDDLE_GPS,
    eccentricity: 0.01 * Math.sqrt(random()),
    argpRad: 2 * Math.PI * random(),
    h0: between(H0, random()),
    cosIota: 2 * random() - 1,
    psiRad: (Math.PI / 2) * (random() - 0.5),
  };
}

function ranksOf(truth: Truth, samples: readonly OrientedStar[]): Trial["ranks"] {
  const valuesOf = (star: OrientedStar) => {
    const [[kappa, eta], { raRad, decRad, fdotHzPerS = 0, asiniS, periodS, h0, cosIota, psiRad }] = [
      ellipseOf(star),
      star,
    ];
    const frequencyHz = star.frequencyHz + fdotHzPerS * (MIDDLE_GPS - star.epochGps);
    const tascGps = star.tascGps + periodS * Math.round((truth.tascGps - star.tascGps) / periodS);
    return { frequencyHz, fdotHzPerS, raRad, decRad, asiniS, periodS, tascGps, kappa, eta, h0, cosIota, psiRad };
  };
  const [own, drawn] = [valuesOf(truth), samples.map(valuesOf)];
  const rankOf = (name: keyof typeof own) => {
    const period = { raRad: 2 * Math.PI, psiRad: Math.PI / 2 }[name as string];
    const mean = drawn.reduce((sum, each) => sum + each[name], 0) / drawn.length;
    const value = period ? own[name] + period * Math.round((mean - own[name]) / period) : own[name];
    return drawn.filter((each) => each[name] < value).length / drawn.length;
  };
  return Object.fromEntries(Object.keys(own).map((name) => [name, rankOf(name as keyof typeof own)]));
}

async function followBand(folder: string, band: number): Promise<void> {
  const stars = Array.from({ length: PER_BAND }, (_, i) => truthOf(`posterior ${band} ${i}`));
  const sfts = firstDaysOfO1(folder, Number(days), 5000 + 2 * band, stars);
  const settings = { preset: "quick", sweeps: 1, outliers: 30, threads: 1, whole: { region: REGION, stars } } as const;
  const [{ outliers }, found] = [await search(sfts, REGION, settings), [] as Trial[]];
  for (const star of stars) {
    const outlier = outliers.find((each) => binsApart(each, star, sfts[0]!) <= 1);
    if (!outlier || trials.length + found.length >= Number(count)) continue;
    const before = process.cpuUsage();
    const { result, samples } = await followUpWithSamples(sfts, outlier);
    const [{ verdict, warnings }, coreSeconds] = [result, process.cpuUsage(before).user / 1e6];
    // Ranks are uniform only under the prior that the stars came from.
    const allowed = samples.filter(({ h0 }) => h0 >= H0[0] && h0 <= H0[1]);
    const ranks = samples.length > 0 ? ranksOf(star, allowed.length > 0 ? allowed : samples) : {};
    found.push({ band, cosIota: star.cosIota, verdict, warnings, ranks, coreSeconds });
  }
  trials.push(...found);
  appendFileSync(file, found.map((trial) => `${JSON.stringify(trial)}\n`).join(""));
}

await benchmark(async (folder) => {
  for (let band = 1 + (trials.at(-1)?.band ?? FIRST_BAND - 1); trials.length < Number(count); band++)
    await followBand(join(folder, String(band)), band);
  const confirmed = trials.filter(({ verdict }) => verdict === "confirmed");
  const seconds = trials.map(({ coreSeconds }) => coreSeconds).sort((a, b) => a - b);
  console.log(
    `${confirmed.length} of ${trials.length} confirmed, in a median of ${seconds[seconds.length >> 1]!.toFixed(1)} core-s`,
  );
  console.log(`${trials.filter(({ cosIota }) => Math.abs(cosIota) < 0.1).length} have |cos ι| under 0.1`);
  for (const { band, verdict, warnings } of trials) if (warnings.length > 0) console.log(band, verdict, warnings);
  const rows = Object.keys(confirmed[0]!.ranks).map((name) => {
    const ranks = confirmed.map((trial) => trial.ranks[name]!);
    const within = (level: number) => ranks.filter((rank) => Math.abs(rank - 0.5) < level / 2).length;
    return [name, { "in 50%": within(0.5), "in 90%": within(0.9), ...uniformityOf(ranks) }];
  });
  console.table(Object.fromEntries(rows));
});
