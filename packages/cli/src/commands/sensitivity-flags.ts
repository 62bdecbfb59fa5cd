/** What `sensitivity` and `upper-limits` share. */

import { type InjectionSettings, injectionPlan, parseOrbitCatalogue, parseSources } from "@skyhough/injection";
import { parseTemplateTable, type SensitivityFit } from "@skyhough/results";
import { readText } from "@skyhough/sft";
import type { Flags, Values } from "../command.js";
import { sftWindow } from "../times-flags.js";
import { listOf, number, rangeOf, text } from "../values.js";

export { shortDigest as digestOf } from "@skyhough/injection";

export const INJECTION_FLAGS = {
  depths: { value: "D1,D2", help: "values of √Sn/h0 to inject at", parse: listOf(number) },
  injections: { value: "N", help: "at each depth (default: 100)", parse: number },
  seed: { value: "N", help: "fixes the stars, and any simulated noise (default: 1)", parse: number },
  "box-steps": {
    value: "N",
    help: "how far each way to search around an injection, in the paper's grid steps (default: 3)",
    parse: number,
  },
  population: {
    value: "FILE",
    help: "draw from these stars: a CSV of templates, or LALSuite's injectionSources",
    parse: text,
  },
  catalogue: { value: "FILE.csv", help: "draw orbits from a table with the ATNF catalogue's columns", parse: text },
  "inject-ecc": {
    value: "LO:HI",
    help: "eccentricity, log-uniform (default: uniform in --ecc, or 1e-6:1e-2)",
    parse: rangeOf(number),
  },
  "inject-cosi": { value: "LO:HI", help: "cosine of the inclination, uniform (default: -1:1)", parse: rangeOf(number) },
} as const satisfies Flags;

export const CALIBRATION_FLAG = {
  value: "X",
  help: "the share by which the strain may be off, such as 0.05; limits on h0 are raised by it (default: 0)",
  parse: number,
} as const;

export const WINDOW_FLAG = {
  value: "NAME[:PARAM]",
  help: "of SFTs that do not tell theirs",
  parse: sftWindow,
} as const;

type InjectionValues = Values<typeof INJECTION_FLAGS>;

function starsIn(path: string): InjectionSettings["stars"] {
  const content = readText(path);
  return /frequencyHz/i.test(content) ? parseTemplateTable(content, path).templates : parseSources(content, path);
}

/** With the files that the flags name read in. */
export function injectionSettingsOf(values: Partial<InjectionValues>): InjectionSettings {
  const { injections, depths, seed, population, catalogue } = values;
  const [boxSteps, eccentricity, cosIota] = [values["box-steps"], values["inject-ecc"], values["inject-cosi"]];
  if ([population, catalogue, eccentricity].filter(Boolean).length > 1)
    throw new SyntaxError("--population, --catalogue and --inject-ecc each fix the orbits. Give one of them.");
  const orbits = catalogue === undefined ? undefined : parseOrbitCatalogue(readText(catalogue), catalogue);
  const stars = population === undefined ? undefined : starsIn(population);
  return { injections, depths, seed, boxSteps, eccentricity, cosIota, orbits, stars };
}

export const injectionsOf = (values: InjectionValues) => injectionPlan(injectionSettingsOf(values));

export const FIT_HEADINGS = ["95% depth", "h0", "ellipticity at 1 kpc", "kpc for ellipticity 1e-5"];

export function fitCells(fit: SensitivityFit | null): string[] {
  if (!fit) return FIT_HEADINGS.map(() => "-");
  const spread = (value: number, ends: readonly number[]) =>
    `${value.toPrecision(3)} (${ends.map((end) => end.toPrecision(3)).join(" to ")})`;
  return [
    spread(fit.depth, fit.depthInterval),
    spread(fit.h0, fit.h0Interval),
    fit.ellipticityAt1Kpc.toExponential(2),
    fit.reachKpc.toPrecision(3),
  ];
}
