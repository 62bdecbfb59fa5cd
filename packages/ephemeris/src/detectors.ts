import type { Vector } from "./sky.js";

/** A detector on Earth-fixed axes: x through Greenwich on the equator, z north. Its response tensor is (uu − vv)/2. */
export interface Detector {
  readonly vertexM: Vector;
  /** Unit vectors along an interferometer's arms, at any angle. A resonant bar has √2 times its axis, and zero. */
  readonly armU: Vector;
  readonly armV: Vector;
}

const bar = (vertexM: Vector, [x, y, z]: Vector): Detector => ({
  vertexM,
  armU: [Math.SQRT2 * x, Math.SQRT2 * y, Math.SQRT2 * z],
  armV: [0, 0, 0],
});

const HANFORD: Detector = {
  vertexM: [-2161414.92636, -3834695.17889, 4600350.22664],
  armU: [-0.22389266154, 0.79983062746, 0.55690487831],
  armV: [-0.91397818574, 0.02609403989, -0.40492342125],
};
const VIRGO: Detector = {
  vertexM: [4546374.099, 842989.697626, 4378576.96241],
  armU: [-0.70045821479, 0.20848948619, 0.68256166277],
  armV: [-0.05379255368, -0.96908180549, 0.24080451708],
};

/** The values of LALSuite 7.7's LALDetectors.h. */
const DETECTORS: Readonly<Record<string, Detector>> = {
  A1: bar([-113258.96414, -5504083.37391, 3209895.67981], [-0.63467362345, 0.40093077976, 0.66063901]),
  B1: bar([-2359488.71453, 4877215.71259, -3354160.03274], [-0.23034623759, 0.47614056486, 0.84866411101]),
  C1: {
    vertexM: [-2490649.58347, -4658699.68211, 3562064.11403],
    armU: [-0.26480331633, -0.49530818538, -0.82737476706],
    armV: [0.88188012386, -0.47147369718, 0],
  },
  E1: {
    vertexM: [4546374.099, 842989.697626, 4378576.96241],
    armU: [-0.70045821479, 0.20848948619, 0.68256166277],
    armV: [-0.39681482542, -0.73500471881, 0.54982366052],
  },
  E2: {
    vertexM: [4539369.51685, 845074.592488, 4385402.57904],
    armU: [0.30364338937, -0.943494205, -0.13273800225],
    armV: [0.70045821479, -0.20848948619, -0.68256166277],
  },
  E3: {
    vertexM: [4542405.95075, 835639.650438, 4384075.19902],
    armU: [0.39681482542, 0.73500471881, -0.54982366052],
    armV: [-0.30364338937, 0.943494205, 0.13273800225],
  },
  G1: {
    vertexM: [3856309.94926, 666598.956317, 5019641.41725],
    armU: [-0.44530676905, 0.8665135413, 0.22551311312],
    armV: [-0.62605756776, -0.55218609524, 0.55058372486],
  },
  H1: HANFORD,
  H2: HANFORD,
  I1: {
    vertexM: [1348971.15479, 5857428.26577, 2127569.25209],
    armU: [0.38496278183, -0.39387275094, 0.83466634811],
    armV: [0.89838844906, -0.04722636126, -0.43665531647],
  },
  K1: {
    vertexM: [-3777336.024, 3484898.411, 3765313.697],
    armU: [-0.375904, -0.8361583, 0.3994189],
    armV: [0.7164378, 0.01114076, 0.697562],
  },
  L1: {
    vertexM: [-74276.0447238, -5496283.71971, 3224257.01744],
    armU: [-0.95457412153, -0.1415807734, -0.26218911324],
    armV: [0.29774156894, -0.48791033647, -0.82054461286],
  },
  N1: bar([4644109.99868, 1044253.42477, 4231047.13307], [-0.62039441384, 0.57250373141, 0.53605060283]),
  O1: bar([4392467.33007, 929508.666967, 4515029.13071], [-0.64450412225, 0.57365538956, 0.50550364038]),
  T1: {
    vertexM: [-3946408.99111, 3366259.02802, 3699150.69233],
    armU: [0.6489694053, 0.76081450498, 0],
    armV: [-0.44371376921, 0.37848471479, -0.8123222339],
  },
  V0: VIRGO,
  V1: VIRGO,
};

/** LALSuite names these too, but they cannot be searched. */
const UNUSABLE: Readonly<Record<string, string>> = {
  E0: "is the Einstein Telescope's null stream, which holds no signal",
  U1: "has no site and no arms in LALSuite",
  X1: "is one of the user's own to LALSuite's pulsar programs, and an SFT does not tell its site",
};

/** The site and arms of a detector, by LALSuite's name for it, such as H1, I1 or E2. */
export function detectorNamed(name: string): Detector {
  if (Object.hasOwn(DETECTORS, name)) return DETECTORS[name]!;
  const cause = Object.hasOwn(UNUSABLE, name) ? UNUSABLE[name] : "is not known";
  throw new RangeError(
    `The detector ${JSON.stringify(name)} ${cause}. Use one of ${Object.keys(DETECTORS).join(", ")}.`,
  );
}
