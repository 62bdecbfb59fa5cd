/** The first job of a DAG. One failure of it spares the pool as many failures as the campaign has jobs. */
import { isDeepStrictEqual } from "node:util";
import { simulateSfts } from "@skyhough/injection";
import { loadMethod } from "@skyhough/method";
import type { RunRecord } from "@skyhough/results";
import { type SearchOptions, search } from "@skyhough/search";
import { readCampaign } from "./campaign.js";

const REGION = {
  frequencyHz: [50, 50.01],
  orbit: { asiniS: [1, 2], periodS: [86_400, 90_000] },
} as const;

/**
 * Loads the campaign's own modules, and checks its engine against the reference in a small search of simulated noise. It needs only
 * `campaign.json`, and writes nothing.
 * @internal
 */
export async function tryCampaign(
  folder: string,
  options: Pick<SearchOptions, "engine" | "threads"> = {},
): Promise<RunRecord> {
  const campaign = readCampaign(folder);
  for (const { settings } of campaign.regions) await loadMethod(settings);
  const startGps = Array.from({ length: 40 }, (_, i) => 1126073529 + 5000 * i);
  const detectors = [{ detector: "H1", startGps, sqrtSn: 1e-23 }];
  const sfts = simulateSfts({ detectors, coherenceS: 900, bandHz: [49.8, 50.2], seed: 1 });
  const { engine = campaign.engine, threads = campaign.threads } = options;
  const own = await search(sfts, REGION, { statistic: "power", engine, threads });
  const reference = await search(sfts, REGION, { statistic: "power", engine: "reference", threads: 1 });
  if (isDeepStrictEqual(own.toplist, reference.toplist)) return own.run;
  throw new Error(
    `The ${own.run.engine} engine (${own.run.device}) gives wrong results here. Use another engine, and report this.`,
  );
}
