/** The studies of searches with the ladder. */
import type { SearchOptions, SftTimes } from "@skyhough/search";
import type { Range, Region } from "@skyhough/template-bank";
import { DAY, REGIONS, START_GPS } from "../fixtures.js";
import { o1Times, runTimes } from "../lalsuite.js";

interface Case {
  readonly region: Region;
  readonly settings: SearchOptions;
  readonly depths: readonly number[];
  /** Of the search of noise that gives the threshold. */
  readonly skyFraction: number;
  readonly inO3?: boolean;
  /** Of O1, from its start. All by default. */
  readonly days?: number;
  readonly cosIota?: Range;
}

const BAND = [170.2, 170.3] as const;
const STANDARD = { frequencyHz: BAND, orbit: REGIONS.BS2 };
export const LADDER_CASES: Readonly<Record<string, Case>> = {
  quick: { region: STANDARD, settings: { preset: "quick" }, depths: [21, 23], skyFraction: 1 },
  standard: { region: STANDARD, settings: {}, depths: [24, 27], skyFraction: 0.1 },
  "standard-loud": { region: STANDARD, settings: {}, depths: [27], skyFraction: 0.02, cosIota: [0.5, 1] },
  deep: { region: STANDARD, settings: { preset: "deep" }, depths: [28], skyFraction: 0.01 },
  BS1: { region: { frequencyHz: BAND, orbit: REGIONS.BS1 }, settings: {}, depths: [22, 26], skyFraction: 0.1 },
  BS3: { region: { frequencyHz: BAND, orbit: REGIONS.BS3 }, settings: {}, depths: [24, 28], skyFraction: 0.1 },
  isolated: {
    region: { frequencyHz: BAND, fdotHzPerS: [-1e-8, 1e-9] },
    settings: {},
    depths: [30, 35],
    skyFraction: 0.1,
  },
  box: {
    region: {
      frequencyHz: BAND,
      sky: { raRad: 2.1, decRad: -0.6, radiusRad: 0.1 },
      orbit: { asiniS: [1, 1.2], periodS: [86800, 87000] },
    },
    settings: { preset: "quick" },
    depths: [22.5, 25],
    skyFraction: 1,
    days: 30,
  },
  directed: {
    region: {
      frequencyHz: BAND,
      sky: { raRad: 4.276, decRad: -0.273, radiusRad: 0 },
      orbit: { asiniS: [1.45, 3.25], periodS: [68023.86, 68023.86] },
    },
    settings: { preset: "quick" },
    depths: [17.5, 20],
    skyFraction: 1,
    days: 30,
  },
  O3: {
    region: { frequencyHz: [144, 144.1], orbit: { asiniS: [40, 200], periodS: [100 * DAY, 1000 * DAY] } },
    settings: { effort: 15, coherenceS: 2400 },
    depths: [42],
    skyFraction: 0.001,
    inO3: true,
  },
};

export function timesOf({ inO3, days = Infinity }: Case): SftTimes {
  const { coherenceS, detectors } = inO3 ? runTimes(["o3a", "o3b"], 1800, 0) : o1Times(0);
  const isEarly = (gps: number) => gps < START_GPS + days * DAY;
  return {
    coherenceS,
    detectors: detectors.map((each) => ({ ...each, startGps: each.startGps.filter(isEarly) })),
  };
}
