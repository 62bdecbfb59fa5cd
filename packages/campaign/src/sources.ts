/** One outlier for each source, over all bands and regions. A follow-up job and the merge come to the same answer. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { type SidelobeFinder, sidelobeFinder } from "@skyhough/pipeline";
import { foldSidelobes, type IdentifiedOutlier, type Outlier, parseOutliers } from "@skyhough/results";
import { loadMethod } from "@skyhough/search";
import { searchOf } from "./campaign.js";
import { choiceIn } from "./choices.js";
import { outliersFile } from "./jobs.js";
import { neighbourLists } from "./neighbours.js";
import type { Home } from "./state.js";
import { bandFiles } from "./tiles.js";

export function gatheredOutliers({ folder }: Home, band: number): IdentifiedOutlier[] {
  const path = join(folder, outliersFile(band));
  return parseOutliers(readFileSync(path, "utf8"), path);
}

/** Regions that overlap share a lattice, and may give the very same outlier. The first band to give it keeps it. */
function withoutRepeats(home: Home, bands: readonly number[]): Map<number, Outlier[]> {
  const seen = new Set<string>();
  const isNew = ({ id, significance }: IdentifiedOutlier) => seen.size < seen.add(`${id} ${significance}`).size;
  return new Map(bands.toSorted((a, b) => a - b).map((band) => [band, gatheredOutliers(home, band).filter(isNew)]));
}

/** A function that gives the cause of each sidelobe in a band. */
function causeFinder({ folder, campaign }: Home, outliersOf: ReadonlyMap<number, Outlier[]>) {
  let last: { key: string; find: SidelobeFinder } | undefined;
  return async (index: number, neighbours: readonly number[]): Promise<Map<Outlier, Outlier>> => {
    if (neighbours.length === 0) return new Map();
    const band = campaign.bands[index]!;
    const [sfts, { region, settings }] = [bandFiles(folder, campaign, band), searchOf(campaign, band)];
    const key = `${band.region} ${band.dataSet} ${JSON.stringify(choiceIn(band))}`;
    if (last?.key !== key) last = { key, find: sidelobeFinder(sfts, region, settings, await loadMethod(settings)) };
    const others = neighbours.flatMap((other) => outliersOf.get(other)!);
    return last.find(sfts, band.band, outliersOf.get(index)!, others);
  };
}

/** Those of a band's outliers that will stand by themselves in the merged list. It reads only the band's neighbours. */
export async function sourcesInBand(home: Home, band: number): Promise<Outlier[]> {
  const neighbours = neighbourLists(home.campaign)[band]!;
  const outliersOf = withoutRepeats(home, [band, ...neighbours]);
  const causes = await causeFinder(home, outliersOf)(band, neighbours);
  return outliersOf.get(band)!.filter((outlier) => !causes.has(outlier));
}

/** The outliers of all bands, in the bands' order, each with its sidelobes. */
export async function allSources(home: Home, signal?: AbortSignal): Promise<Outlier[]> {
  const outliersOf = withoutRepeats(home, [...home.campaign.bands.keys()]);
  const [causesIn, causes] = [causeFinder(home, outliersOf), new Map<Outlier, Outlier>()];
  for (const [band, neighbours] of neighbourLists(home.campaign).entries()) {
    await setImmediate();
    signal?.throwIfAborted();
    for (const [sidelobe, cause] of await causesIn(band, neighbours)) causes.set(sidelobe, cause);
  }
  return foldSidelobes([...outliersOf.values()].flat(), causes);
}
