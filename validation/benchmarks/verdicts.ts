/**
 * The follow-up's verdicts on the best outlier of a search, in data that holds one instrumental line or one star. Each result is
 * a line of JSON in the file, so a run resumes.
 *
 * tsx validation/benchmarks/verdicts.ts FILE [DAYS] [CASES_OF_EACH] [FIRST_CASE]
 */
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { followUp } from "@skyhough/followup";
import type { FollowUp } from "@skyhough/results";
import { DAY } from "../fixtures.js";
import { search } from "../power.js";
import { lineCase, starCase } from "../verdict-cases.js";
import { benchmark } from "./measure.js";

interface Trial {
  readonly name: string;
  readonly kind: string;
  readonly details: string;
  readonly significance: number;
  readonly result: FollowUp;
  readonly coreSeconds: number;
}

// The method was tuned on cases below 3000, which would flatter it.
const [file = "verdicts.jsonl", days = "4", count = "50", first = "3000"] = process.argv.slice(2);
/** Longer segments would only make a line easier to tell. */
const TOP_S = 2 * DAY;
const CASES = { line: lineCase, star: starCase };
const trials: Trial[] = existsSync(file)
  ? readFileSync(file, "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line))
  : [];

async function follow(name: string, { kind, details, sfts, region }: ReturnType<typeof lineCase>): Promise<Trial> {
  // The default noise model takes most lines out, so that no outlier of theirs would be followed.
  const outlier = (await search(sfts, region, { threads: 1, noiseModel: "median" })).outliers[0]!;
  const before = process.cpuUsage();
  const result = await followUp(sfts, outlier, { maxCoherenceS: TOP_S });
  const { user, system } = process.cpuUsage(before);
  return { name, kind, details, significance: outlier.significance, result, coreSeconds: (user + system) / 1e6 };
}

/** Whether it stands above noise at the top, with 2/3 of what was promised. That alone does not tell a line from a star. */
function passesLadder({ result: { ladder } }: Trial): boolean {
  const { coherenceS, snrSquared, noiseSnrSquared, signalSnrSquared } = ladder.at(-1)!;
  return coherenceS === TOP_S && snrSquared > Math.max(noiseSnrSquared, (2 / 3) * (signalSnrSquared ?? 0));
}

function rowOf(own: readonly Trial[]) {
  const having = (test: (trial: Trial) => boolean) => own.filter(test).length;
  const withVerdict = (verdict: string) => having(({ result }) => result.verdict === verdict);
  return {
    cases: own.length,
    "pass the ladder": having(passesLadder),
    confirmed: withVerdict("confirmed"),
    inconclusive: withVerdict("inconclusive"),
    rejected: withVerdict("rejected"),
    "name a line": having(({ result }) => result.reason.startsWith("A line")),
    "core-seconds": Math.round(own.reduce((sum, { coreSeconds }) => sum + coreSeconds, 0)),
  };
}

await benchmark(async () => {
  for (let index = Number(first); index < Number(first) + Number(count); index++) {
    for (const [group, caseOf] of Object.entries(CASES)) {
      const name = `${group} ${index}`;
      if (trials.some((trial) => trial.name === name)) continue;
      trials.push(await follow(name, caseOf(index, Number(days))));
      appendFileSync(file, `${JSON.stringify(trials.at(-1))}\n`);
    }
  }
  for (const group of Object.keys(CASES)) {
    const own = trials.filter(({ name }) => name.startsWith(group));
    const rows = [...new Set(own.map(({ kind }) => kind))].map((kind) => [
      kind,
      rowOf(own.filter((trial) => trial.kind === kind)),
    ]);
    console.table(Object.fromEntries([...rows, [`all ${group}s`, rowOf(own)]]));
    for (const { name, kind, details, result } of own)
      if ((result.verdict === "confirmed") !== (group === "star"))
        console.log(`${name}, ${kind}; ${details}: ${result.reason}`);
  }
});
