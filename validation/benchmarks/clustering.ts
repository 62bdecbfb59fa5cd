// The two clusterings on a band with a loud signal and one of 10σ: outliers for each, and whether the weak one is found.
// Usage: tsx validation/benchmarks/clustering.ts [COUNT] [LOUD_SIGNIFICANCE,…]
import type { SearchOptions } from "@skyhough/search";
import type { Source } from "@skyhough/signal";
import seedrandom from "seedrandom";
import { scaledTo, withSignals } from "../artefacts.js";
import { between, binsApart, randomTemplate, STAR, simulatedRun, sourceOf } from "../fixtures.js";
import { search } from "../power.js";

const [count = "20", louds = "15,100"] = process.argv.slice(2);
const region = {
  frequencyHz: [170.2, 170.3],
  sky: { ...STAR, radiusRad: 0.15 },
  orbit: { asiniS: [0.9, 1.1], periodS: [86800, 86900] },
} as const;
const METHODS: Record<string, SearchOptions> = {
  grid: { clustering: "grid" },
  "track, one sweep": { sweeps: 1 },
  track: {},
};
/** Noise gives this in about one of a thousand such searches. */
const THRESHOLD = 7;

for (const loudness of louds.split(",").map(Number)) {
  const tallies = Object.keys(METHODS).map(() => ({ extra: 0, alone: 0, weak: 0 }));
  for (let seed = 0; seed < Number(count); seed++) {
    const [random, noise] = [seedrandom(`clustering ${seed}`), simulatedRun({ days: 110, hours: 2, overlap: 0, seed })];
    const star = (significance: number, frequencyHz: number): Source => {
      const sky = { raRad: STAR.raRad + 0.2 * (random() - 0.5), decRad: STAR.decRad + 0.2 * (random() - 0.5) };
      const template = { ...randomTemplate(random, [frequencyHz, frequencyHz], region.orbit), ...sky };
      return scaledTo(significance, sourceOf(template, 2e-24 * Math.sqrt(significance / 25), 2 * random() - 1), noise);
    };
    // The two are within 18 bins, so their tracks cross in every orbit.
    const [loud, weak] = [star(loudness, 170.25), star(10, between([170.23, 170.27], random()))];
    const set = withSignals(noise, loud, weak);
    for (const [i, options] of Object.values(METHODS).entries()) {
      const { outliers } = await search(set, region, { toplist: 1000, threads: 1, ...options });
      const others = outliers.slice(1).filter(({ significance }) => significance > THRESHOLD);
      const foundWeak = outliers.slice(1).some((outlier) => binsApart(outlier, weak, set[0]!) < 1);
      const extra = others.filter((outlier) => binsApart(outlier, weak, set[0]!) >= 1).length;
      tallies[i]!.extra += extra;
      tallies[i]!.alone += Number(extra === 0);
      tallies[i]!.weak += Number(foundWeak);
    }
  }
  Object.keys(METHODS).forEach((name, i) => {
    const { extra, alone, weak } = tallies[i]!;
    console.log(
      `${loudness}σ, ${name}: ${(extra / Number(count)).toFixed(1)} other outliers over ${THRESHOLD}σ, none in ${alone} of ${count}; the weak signal in ${weak}`,
    );
  });
}
