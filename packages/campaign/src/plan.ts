import { fastestCorner } from "@skyhough/method";
import type { CampaignBand } from "@skyhough/results";
import { maxCoherenceS, rangeInBands } from "@skyhough/template-bank";
import { type Band, type Campaign, searchOf } from "./campaign.js";
import { jobsOf, STAGES, type Stage } from "./jobs.js";

type BandFacts = Pick<CampaignBand, "region" | "lowHz" | "highHz" | "coherenceS" | "mismatch" | "effort" | "templates">;

export interface PlannedBand extends BandFacts {
  /** The paper's limit on the SFT length, at the band's worst corner. */
  readonly maxCoherenceS: number;
  readonly estimatedCoreSeconds: number;
  readonly estimatedPeakBytes: number;
}

/** What was chosen for a campaign. The estimates are for its search jobs, on the machine that created it. */
export interface CampaignPlan {
  readonly bands: readonly PlannedBand[];
  readonly jobs: Readonly<Record<Stage, number>>;
  readonly estimatedCoreSeconds: number;
  readonly estimatedJobSeconds: readonly [shortest: number, longest: number];
}

export function factsOf(campaign: Campaign, band: Band): BandFacts {
  const [lowHz, highHz] = rangeInBands(band.subregionHz, band.band);
  const { mismatchAsini, mismatchOmega, mismatchTasc } = searchOf(campaign, band).settings;
  return {
    region: campaign.regions[band.region]!.name,
    lowHz,
    highHz,
    coherenceS: campaign.dataSets[band.dataSet]!.coherenceS,
    mismatch: Math.max(mismatchAsini, mismatchOmega, mismatchTasc),
    ...(band.effort !== undefined && { effort: band.effort }),
    templates: band.templates,
  };
}

export function planOf(campaign: Campaign): CampaignPlan {
  const jobs = jobsOf(campaign);
  const seconds = jobs.flatMap(({ estimatedSeconds }) => estimatedSeconds ?? []).sort((a, b) => a - b);
  const counts = STAGES.map((stage) => [stage, jobs.filter((job) => job.stage === stage).length]);
  return {
    bands: campaign.bands.map((band) => {
      const facts = factsOf(campaign, band);
      const corner = fastestCorner({ ...searchOf(campaign, band).region, frequencyHz: [facts.lowHz, facts.highHz] });
      return {
        ...facts,
        maxCoherenceS: maxCoherenceS(corner),
        estimatedCoreSeconds: band.coreSeconds.reduce((sum, each) => sum + each),
        estimatedPeakBytes: band.peakBytes,
      };
    }),
    jobs: Object.fromEntries(counts),
    estimatedCoreSeconds: seconds.reduce((sum, each) => sum + each),
    estimatedJobSeconds: [seconds[0]!, seconds.at(-1)!],
  };
}
