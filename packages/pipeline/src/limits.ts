import { fastestCorner, traitsOf } from "@skyhough/method";
import { chirpLoss, maxCoherenceS, maxEccentricity, minAsiniS } from "@skyhough/template-bank";
import { medianStandsIn } from "./loading.js";
import type { Setup } from "./setup.js";

/** The paper's limits, each at the corner of the region where it is worst. The last two are null for isolated stars. */
export interface Limits {
  readonly maxCoherenceS: number;
  readonly maxEccentricity: number | null;
  readonly minAsiniS: number | null;
}

/** The paper's limit on the SFT length is cautious, so the warning goes by what is really lost. */
const MAX_CHIRP_LOSS = 0.1;

/** @internal */
export function limitsOf({ region, observation, segmented, bands }: Setup): Limits {
  const { frequencyHz, orbit } = region;
  const { coherenceS } = segmented?.segmentsOf(bands.at(-1)!) ?? observation;
  const longestS = segmented?.segmentsOf(bands[0]!).lastCoherenceS ?? coherenceS;
  return {
    maxCoherenceS: maxCoherenceS(fastestCorner(region)),
    maxEccentricity: orbit ? maxEccentricity(fastestCorner(region), coherenceS) : null,
    minAsiniS: orbit ? minAsiniS(frequencyHz[0], orbit.periodS[1], longestS) : null,
  };
}

/**
 * Where the data does not suit the region or the settings.
 * @internal
 */
export function setupWarnings(setup: Setup): string[] {
  const { region, settings, rows, observation } = setup;
  const { coherenceS, startGps, endGps } = observation;
  const limits = limitsOf(setup);
  // The network statistic cuts its own segments, whatever the SFTs.
  const loss = setup.segmented ? 0 : chirpLoss(fastestCorner(region), coherenceS);
  const short = medianStandsIn(setup.layouts, settings);
  const warnings = [
    short &&
      `${short}, so the noise is ${setup.segmented ? "one level for each SFT" : "a running median"}. Bumps and lines are not taken out, and can cause outliers.`,
    loss > MAX_CHIRP_LOSS &&
      `SFTs of ${coherenceS} s are too long for this region: at its fastest corner a signal drifts out of its bin, and loses ` +
        `${Math.round(100 * loss)}% of its power. The paper's limit on the coherence time is ${Math.floor(limits.maxCoherenceS)} s. Make shorter ones with skyhough sft reshape.`,
    region.orbit &&
      region.orbit.asiniS[0] < limits.minAsiniS! &&
      `At the longest period, an asini under ${limits.minAsiniS!.toPrecision(3)} s moves the frequency by less than a bin. ` +
        "Such a star can be found, but its orbit cannot be measured.",
    region.orbit &&
      region.orbit.periodS[1] > endGps - startGps &&
      "Some periods are longer than the data. Such a star can be found, but its orbit cannot be measured.",
    settings.lines.some(({ detector }) => detector && !setup.layouts.some((layout) => layout.detector === detector)) &&
      "A line list names a detector that has no SFTs here, and is not used. Check its DETECTOR: prefix.",
    ...(traitsOf(settings).warnings?.(rows, coherenceS) ?? []),
  ];
  return warnings.filter((warning) => typeof warning === "string");
}
