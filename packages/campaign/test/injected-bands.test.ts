import { expect, test } from "vitest";
import { injectedBands } from "../src/injected-bands.js";

test("a notched band is priced with injections, and calibrates no other", () => {
  const bands = [500, 501, 502, 503];
  // Half of the first band in H1, a hundredth of the second in both, and half of the last in a detector that is not used.
  const lines = [
    { lowHz: 50.02, highHz: 50.07, detector: "H1" },
    { lowHz: 50.15, highHz: 50.151 },
    { lowHz: 50.32, highHz: 50.37, detector: "V1" },
  ];
  const subregion = { bands, layouts: [{ detector: "H1" }, { detector: "L1" }], settings: { lines } };
  const { isCarried, injectedShare } = injectedBands(subregion, { upperLimits: { calibrationBands: 1 } });
  const calibrating = bands.filter((band) => !isCarried(band));
  expect(calibrating).toHaveLength(1);
  expect(calibrating).not.toContain(500);
  expect(bands.filter((band) => injectedShare(band) === 1)).toEqual([500, ...calibrating]);
});

test.each([
  ["covers it whole", [{ lowHz: 49.9, highHz: 50.1 }]],
  [
    "is listed twice",
    [
      { lowHz: 50.01, highHz: 50.09 },
      { lowHz: 50.01, highHz: 50.09 },
    ],
  ],
])("a band calibrates no other if its notch %s", (_, lines) => {
  const subregion = { bands: [500, 501], layouts: [{ detector: "H1" }], settings: { lines } };
  const { isCarried } = injectedBands(subregion, { upperLimits: { calibrationBands: 2 } });
  expect([500, 501].map(isCarried)).toEqual([true, false]);
});
