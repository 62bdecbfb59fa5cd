import { resolveSettings, SETTINGS, type Settings, upgradedSettings } from "@skyhough/method";
import type { RunRecord } from "@skyhough/results";
import { otherSetting } from "@skyhough/store";
import { assertRegion, type Region } from "@skyhough/template-bank";
import { recordedSettings } from "./setup.js";

/** The region and settings of a finished search, to run it again on other data. */
export function recordedSearch(run: Pick<RunRecord, "settings" | "maskedLines">): {
  region: Region;
  settings: Settings;
} {
  if (run.settings.varying)
    throw new Error(
      `That is a campaign whose bands differ in ${run.settings.varying}. Ask for this in its description, or take one band: see docs/campaign-reference.md.`,
    );
  const recorded = upgradedSettings(run.settings);
  const stored = Object.fromEntries(Object.entries(recorded).filter(([, value]) => value !== null));
  const { frequencyHz, sky, asiniS, periodS, tascGps, eccentricity, argpRad, fdotHzPerS, epochGps } = stored;
  const orbit = asiniS ? { asiniS, periodS, tascGps, eccentricity, argpRad } : undefined;
  const region = { frequencyHz, sky: sky === "all" ? undefined : sky, orbit, fdotHzPerS, epochGps } as Region;
  assertRegion(region);
  const lines = run.settings.lines ? run.maskedLines : [];
  const settings = resolveSettings({
    ...Object.fromEntries(Object.keys(SETTINGS).map((name) => [name, stored[name]])),
    lines,
  });
  const again = recordedSettings(region, settings);
  if (otherSetting({ lines: recorded.lines }, { lines: again.lines }))
    throw new Error("The search masked lines, and its folder has no sound copy of them. Give them as maskedLines.");
  const differs = otherSetting(recorded, again);
  if (differs) throw new Error(`The search had ${differs}. Use the SkyHough that made it, or a later one.`);
  return { region, settings };
}
