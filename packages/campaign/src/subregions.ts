/** Chooses each band's SFT length, and so cuts each region into subregions, whose bands share their SFTs. */

import { fastestCorner } from "@skyhough/method";
import type { SettingsInput } from "@skyhough/search";
import { commonCoherenceS, type SftCatalog, type SftLayout } from "@skyhough/sft";
import { reshapeCatalogued, reshapedBins } from "@skyhough/strain";
import { bandsOf, maxCoherenceS, type Region, rangeInBands } from "@skyhough/template-bank";
import type { DataSet } from "./campaign.js";
import type { CampaignRegion } from "./description.js";
import { TILE_BINS, timesDigest } from "./tiles.js";

export interface Subregion {
  /** Indices into the campaign's lists. */
  readonly regionIndex: number;
  readonly dataSet: number;
  readonly layouts: readonly SftLayout[];
  readonly region: Region;
  readonly settings: SettingsInput;
  readonly bands: readonly number[];
}

/** Each has a large common divisor with the usual 1800 s, which reshaping needs. */
const ROUND_LENGTHS_S = [7200, 3600, 1800, 1200, 900, 600, 450, 300, 240, 180, 120, 90, 60, 40, 30, 20, 10];
/** What cutting a tile takes: the process, each block of the catalogue, and each cell with the copies that linger. */
const BYTES = { process: 200e6, block: 500, cell: 32 };
/** One SFT of a tile: its header and its bins. */
const SFT_BYTES = 48 + 8 * TILE_BINS;

function lengthsOf({ coherenceS }: CampaignRegion, givenS: number): readonly number[] {
  if (coherenceS === undefined) return [givenS];
  if (coherenceS === "auto") return [givenS, ...ROUND_LENGTHS_S.filter((lengthS) => lengthS < givenS)];
  if (coherenceS.length > 0 && coherenceS.every((lengthS) => lengthS > 0 && lengthS < Infinity)) return coherenceS;
  throw new RangeError(`The SFT lengths are "${coherenceS.join(",")}". Give lengths above 0, or auto.`);
}

/** The region's bands, by the length that each takes. */
function bandsByLength({ region }: CampaignRegion, lengthsS: readonly number[]): Map<number, number[]> {
  const byLength = new Map<number, number[]>();
  for (const band of bandsOf(region.frequencyHz)) {
    const limitS = maxCoherenceS(fastestCorner({ ...region, frequencyHz: rangeInBands(region.frequencyHz, band) }));
    const lengthS = Math.max(Math.min(...lengthsS), ...lengthsS.filter((each) => each <= limitS));
    if (!byLength.has(lengthS)) byLength.set(lengthS, []);
    byLength.get(lengthS)!.push(band);
  }
  return byLength;
}

/** The times and bins that new SFTs will have, from making one bin of them. */
function reshapedLayouts({ series }: SftCatalog, coherenceS: number, overlap: number): SftLayout[] {
  return series.map((each) => {
    const bins = reshapedBins(each, coherenceS);
    const middle = Math.floor((bins.first + bins.end) / 2);
    const bandHz = [middle / coherenceS, (middle + 1) / coherenceS] as const;
    const [sample] = reshapeCatalogued(each, { coherenceS, overlap, bandHz });
    return { detector: each.detector, coherenceS, window: sample!.window, startGps: sample!.startGps, bins };
  });
}

function dataSetOf(catalog: SftCatalog, source: number, coherenceS: number, { overlap, window }: CampaignRegion) {
  const asGiven = coherenceS === commonCoherenceS(catalog.series) && overlap === undefined;
  const layouts: readonly SftLayout[] = asGiven ? catalog.series : reshapedLayouts(catalog, coherenceS, overlap ?? 0);
  const blocks = catalog.series.reduce((sum, series) => series.blocks.reduce((n, sft) => n + sft.length, sum), 0);
  const cells = TILE_BINS * Math.max(...layouts.map(({ startGps }) => startGps.length));
  const dataSet: DataSet = {
    source,
    window,
    coherenceS,
    reshaped: asGiven ? undefined : { overlap: overlap ?? 0, times: timesDigest(layouts) },
    tileBytes: SFT_BYTES * layouts.reduce((sum, { startGps }) => sum + startGps.length, 0),
    peakBytes: BYTES.process + BYTES.block * blocks + BYTES.cell * cells,
  };
  return { dataSet, layouts };
}

/** @param sources Each region's catalogue, and its number among those that differ. */
export function subregionsOf(
  regions: readonly CampaignRegion[],
  sources: readonly { catalog: SftCatalog; source: number }[],
): { subregions: Subregion[]; dataSets: DataSet[] } {
  const made = new Map<string, ReturnType<typeof dataSetOf>>();
  const subregions = regions.flatMap((described, regionIndex) => {
    const [{ region, settings = {}, overlap }, { catalog, source }] = [described, sources[regionIndex]!];
    const byLength = bandsByLength(described, lengthsOf(described, commonCoherenceS(catalog.series)));
    return [...byLength].map(([coherenceS, bands]): Subregion => {
      const key = `${source} ${coherenceS} ${overlap}`;
      if (!made.has(key)) made.set(key, dataSetOf(catalog, source, coherenceS, described));
      const frequencyHz =
        byLength.size > 1 ? rangeInBands(region.frequencyHz, bands[0]!, bands.at(-1)) : region.frequencyHz;
      const [dataSet, { layouts }] = [[...made.keys()].indexOf(key), made.get(key)!];
      return { regionIndex, dataSet, layouts, region: { ...region, frequencyHz }, settings, bands };
    });
  });
  return { subregions, dataSets: [...made.values()].map(({ dataSet }) => dataSet) };
}
