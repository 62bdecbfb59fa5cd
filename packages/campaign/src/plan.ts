import { fastestCorner } from "@skyhough/method";
import type { CampaignBand } from "@skyhough/results";
import { maxCoherenceS, rangeInBands } from "@skyhough/template-bank";
import { type Band, type Campaign, searchOf, secondsOfBand } from "./campaign.js";
import { jobsOf, STAGES, type Stage } from "./jobs.js";
import { sum } from "./sum.js";

type BandFacts = Pick<
  CampaignBand,
  "region" | "lowHz" | "highHz" | "coherenceS" | "mismatch" | "segmentS" | "pixelFactor" | "candidates" | "templates"
>;

export interface PlannedBand extends BandFacts {
  /** The paper's limit on the SFT length, at the band's worst corner. */
  readonly maxCoherenceS: number;
  readonly estimatedCoreSeconds: number;
  readonly estimatedPeakBytes: number;
}

/** What was chosen for a campaign. The estimates are for the machine that created it. */
export interface CampaignPlan {
  readonly bands: readonly PlannedBand[];
  readonly jobs: Readonly<Record<Stage, number>>;
  /** Of all stages, and of each. */
  readonly estimatedCoreSeconds: number;
  readonly estimatedStageSeconds: Readonly<Record<Stage, number>>;
  /** Of the search jobs. */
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
    ...(band.coherenceS && { segmentS: band.coherenceS, pixelFactor: band.pixelFactor, candidates: band.candidates }),
    templates: band.templates,
  };
}

export function planOf(campaign: Campaign): CampaignPlan {
  const jobs = jobsOf(campaign);
  const seconds = jobs.flatMap(({ estimatedSeconds }) => estimatedSeconds ?? []).sort((a, b) => a - b);
  const secondsIn = (stage: Stage) =>
    sum(stage === "search" ? seconds : campaign.bands.map(({ stageSeconds }) => stageSeconds?.[stage] ?? 0));
  const counts = STAGES.map((stage) => [stage, jobs.filter((job) => job.stage === stage).length]);
  return {
    bands: campaign.bands.map((band) => {
      const facts = factsOf(campaign, band);
      const corner = fastestCorner({ ...searchOf(campaign, band).region, frequencyHz: [facts.lowHz, facts.highHz] });
      return {
        ...facts,
        maxCoherenceS: maxCoherenceS(corner),
        estimatedCoreSeconds: secondsOfBand(band),
        estimatedPeakBytes: band.peakBytes,
      };
    }),
    jobs: Object.fromEntries(counts),
    estimatedCoreSeconds: sum(campaign.bands.map(secondsOfBand)),
    estimatedStageSeconds: Object.fromEntries(STAGES.map((stage) => [stage, secondsIn(stage)])) as Record<
      Stage,
      number
    >,
    estimatedJobSeconds: [seconds[0]!, seconds.at(-1)!],
  };
}
