/** Which bands get injections for their limits, as far as that is known before the search. */
import { QUIET_SHARE } from "@skyhough/injection";
import { evenly } from "@skyhough/pipeline";
import { isPredictable } from "@skyhough/prediction";
import { resolveSettings } from "@skyhough/search";
import { bandEdgesHz, bandOf } from "@skyhough/template-bank";
import type { CampaignDescription } from "./description.js";
import type { Subregion } from "./subregions.js";

export interface InjectedBands {
  /** Whether a band's limit is to be carried over from others, if it is quiet. */
  isCarried(band: number): boolean;
  /** How likely it is to need injections. */
  injectedShare(band: number): number;
}

const CALIBRATION = { least: 5, share: 0.02 };
/** An allowance for stars, and for lines and bumps that no list names. */
const DISTURBED_SHARE = 0.1;

/** The bands of which listed lines take too much, in some detector, for them to be quiet. */
function notchedBands({ bands, layouts, settings: { lines = [] } }: Subregion): Set<number> {
  const notched = new Set<number>();
  for (const { detector } of layouts) {
    const shares = new Map<number, number>();
    for (const { lowHz, highHz } of lines.filter((line) => (line.detector ?? detector) === detector)) {
      for (let band = Math.max(bands[0]!, bandOf(lowHz)); band <= Math.min(bands.at(-1)!, bandOf(highHz)); band++) {
        const [fromHz, toHz] = bandEdgesHz(band);
        shares.set(
          band,
          (shares.get(band) ?? 0) + (Math.min(toHz, highHz) - Math.max(fromHz, lowHz)) / (toHz - fromHz),
        );
      }
    }
    for (const [band, share] of shares) if (1 - share < QUIET_SHARE) notched.add(band);
  }
  return notched;
}

export function injectedBands(subregion: Subregion, { upperLimits }: CampaignDescription): InjectedBands {
  if (!upperLimits) return { isCarried: () => false, injectedShare: () => 0 };
  const [{ bands, settings }, notched] = [subregion, notchedBands(subregion)];
  const clear = bands.filter((band) => !notched.has(band));
  const count =
    upperLimits.calibrationBands ?? Math.max(CALIBRATION.least, Math.ceil(CALIBRATION.share * bands.length));
  const calibrating = new Set(
    isPredictable(resolveSettings(settings)) ? evenly(clear.length > 0 ? clear : bands, count) : bands,
  );
  return {
    isCarried: (band) => !calibrating.has(band),
    injectedShare: (band) => (calibrating.has(band) || notched.has(band) ? 1 : DISTURBED_SHARE),
  };
}
