// Loud stars at the edge between two bands: how many outliers each gives, and whether a second star beyond the edge stays.
// Usage: tsx validation/benchmarks/band-edges.ts one|two [COUNT] [FIRST_SEED] [PRESET]
import { bandOutliers, type Outlier } from "@skyhough/results";
import type { Preset } from "@skyhough/search";
import type { Source } from "@skyhough/signal";
import seedrandom from "seedrandom";
import { scaledTo, withSignals } from "../artefacts.js";
import { between, binsApart, randomTemplate, STAR, simulatedRun, sourceOf } from "../fixtures.js";
import { search } from "../power.js";

const [kind = "one", count = "36", first = "0", preset = "standard"] = process.argv.slice(2);
const EDGE_HZ = 170.3;
const ORBIT = { asiniS: [0.95, 1.05], periodS: [86840, 86860] } as const;
const SIGNIFICANCES = [10, 15, 25, 50, 100, 200];
/** On the edge, within a bin or two of it, and within the modulation of 0.012 Hz or more. */
const OFFSETS_HZ = [0.0005, 0.003, 0.02];
/** Noise gives this in about one of a thousand such searches. */
const THRESHOLD = 7;

const tally = { before: [] as number[], after: [] as number[], secondBefore: 0, secondAfter: 0 };
for (let seed = Number(first); seed < Number(first) + Number(count); seed++) {
  const random = seedrandom(`band edges ${seed}`);
  const noise = simulatedRun({ days: 110, hours: 2, overlap: 0, bandHz: [170.1, 170.5], seed });
  const [significance, offsetHz] = [SIGNIFICANCES[seed % 6]!, OFFSETS_HZ[Math.floor(seed / 6) % 3]!];
  const [isBinary, side] = [Math.floor(seed / 18) % 2 === 0, random() < 0.5 ? -1 : 1];
  const star = (loudness: number, frequencyHz: number): Source => {
    const sky = { raRad: STAR.raRad + 0.1 * (random() - 0.5), decRad: STAR.decRad + 0.1 * (random() - 0.5) };
    const template = { ...randomTemplate(random, [frequencyHz, frequencyHz], ORBIT), ...sky };
    const source = sourceOf(isBinary ? template : { ...template, asiniS: 0 }, 2e-24 * Math.sqrt(loudness / 25));
    return scaledTo(loudness, source, noise);
  };
  const stars = [star(significance, EDGE_HZ + side * offsetHz * random())];
  if (kind === "two")
    stars.push(star(between([10, significance], random() ** 2), EDGE_HZ - side * between([0.004, 0.02], random())));
  const set = withSignals(noise, ...stars);
  const region = isBinary ? { sky: { ...STAR, radiusRad: 0.08 }, orbit: ORBIT } : { sky: { ...STAR, radiusRad: 0.8 } };
  const options = { preset: preset as Preset, toplist: 1000, threads: 1 };
  const { outliers } = await search(set, { frequencyHz: [170.2, 170.4], ...region }, options);
  const [before, after] = [bandOutliers(outliers), outliers].map((all) =>
    all.filter((each) => each.significance > THRESHOLD),
  ) as [Outlier[], Outlier[]];
  const hasSecond = (some: Outlier[]) => some.some((each) => stars[1] && binsApart(each, stars[1], set[0]!) < 1);
  tally.before.push(before.length);
  tally.after.push(after.length);
  tally.secondBefore += Number(hasSecond(before));
  tally.secondAfter += Number(hasSecond(after));
  const listed = after.map(
    (each) => `${each.significance.toFixed(1)} at ${each.frequencyHz.toFixed(4)} ${each.vetoes}`,
  );
  const where = stars.map(({ frequencyHz }) => frequencyHz.toFixed(4));
  console.log(
    `${seed}: ${isBinary ? "binary" : "isolated"} ${significance}σ at ${where}: ${before.length} → ${listed}`,
  );
}
const stars = kind === "two" ? 2 : 1;
for (const [name, counts] of [["Bands apart", tally.before] as const, ["Together", tally.after] as const])
  console.log(
    `${name}: ${counts.reduce((sum, each) => sum + each)} outliers over ${THRESHOLD}σ; over ${stars} in ` +
      `${counts.filter((each) => each > stars).length} of ${count} searches; at most ${Math.max(...counts)}`,
  );
if (kind === "two") console.log(`The second star: ${tally.secondBefore} apart, and ${tally.secondAfter} together`);
