/** The files of each confirmed star, in the folder `confirmed` beside `followup.json`. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type FollowUpEntry, formatSamples } from "@skyhough/results";
import { formatInjectionSource, formatParFile, type OrientedStar } from "@skyhough/signal";

/** @internal */
export const STAR_ENDINGS = [".par", ".cff", "-samples.csv"] as const;

/** Texts by the names of their files. */
export type StarFiles = Readonly<Record<string, string>>;

/** @internal */
export const starsFolder = (folder: string): string => join(folder, "confirmed");

/** None unless the star is confirmed. `ephemeris` is its name, where that is known. */
export function starFiles(entry: FollowUpEntry, samples: readonly OrientedStar[], ephemeris?: string): StarFiles {
  if (entry.verdict !== "confirmed") return {};
  const star = entry as FollowUpEntry & OrientedStar;
  const comment = (note: string) => [`SkyHough's fit of the outlier ${entry.id}.`, note, ...entry.warnings].join("\n");
  const texts: Record<(typeof STAR_ENDINGS)[number], string> = {
    ".par": formatParFile(star, { samples, ephemeris, comment: comment("The spin is taken as half the wave's rate.") }),
    ".cff": formatInjectionSource(star, comment("The wave's phase, phi0, is not fitted.")),
    "-samples.csv": formatSamples(samples),
  };
  return Object.fromEntries(STAR_ENDINGS.map((ending) => [`${entry.id}${ending}`, texts[ending]]));
}

/**
 * The files that a folder of stars holds for these results.
 * @internal
 */
export function readStarFiles(stars: string, results: readonly FollowUpEntry[]): StarFiles {
  const names = results
    .filter(({ verdict }) => verdict === "confirmed")
    .flatMap(({ id }) => STAR_ENDINGS.map((ending) => `${id}${ending}`))
    .filter((name) => existsSync(join(stars, name)));
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(stars, name), "utf8")]));
}
