import { expect, test } from "vitest";
import { driftAt, formatInjectionSource, formatParFile, parseParFile, skyAt } from "../src/index.js";

const DAY = 86400;
/** MJD 58484 in TDB. */
const EPOCH = 14240 * DAY - 51.184;
const SPIN = { frequencyHz: 200.5, fdotHzPerS: -4e-12, epochGps: EPOCH + DAY / 2 };
const ISOLATED = { ...SPIN, raRad: Math.PI / 2, decRad: -Math.PI / 360, asiniS: 0, periodS: 0, tascGps: 0 };
const CIRCULAR = { ...ISOLATED, asiniS: 0.5, periodS: DAY / 4, tascGps: EPOCH };
const ECCENTRIC = { ...CIRCULAR, eccentricity: 0.2, argpRad: Math.PI / 2 };
const fieldsOf = (text, separator = / +/) =>
  Object.fromEntries(
    text.split("\n").map((line) => [line.split(separator)[0], line.split(separator).slice(1).join(" ")]),
  );

test("a .par file has the spin, dates in TDB, and the periapsis a quarter of an orbit after the node", () => {
  expect(fieldsOf(formatParFile(ECCENTRIC))).toMatchObject({
    PSRJ: "J0600-0030",
    RAJ: "06:00:00.00000000",
    DECJ: "-00:30:00.00000000",
    F0: "100.25",
    F1: "-2e-12",
    PEPOCH: "58484.5000000000000",
    BINARY: "DD",
    PB: "0.25",
    T0: "58484.0625000000000",
    OM: "90",
    UNITS: "TDB",
  });
  expect(formatParFile(ISOLATED)).not.toMatch(/BINARY|PB|A1/);
});

test("a position that rounds up carries over, and wraps at 24 hours", () => {
  const star = { ...ISOLATED, raRad: 2 * Math.PI - 1e-15, decRad: Math.PI / 6 - 1e-15 };
  expect(fieldsOf(formatParFile(star))).toMatchObject({ RAJ: "00:00:00.00000000", DECJ: "+30:00:00.00000000" });
  expect(fieldsOf(formatParFile({ ...star, raRad: -Math.PI / 2 })).RAJ).toBe("18:00:00.00000000");
});

test.each([
  ["ELL1", { eccentricity: 1e-3, argpRad: 4 }],
  ["DD", { eccentricity: 0.3, argpRad: -1 }],
])("an orbit in the %s model is read back", (model, shape) => {
  const star = { ...CIRCULAR, ...shape, raRad: 4.123456789, tascGps: EPOCH + 1234.56789 };
  const text = formatParFile(star, { comment: "one\nF0 7", ephemeris: "DE405" });
  const solution = parseParFile(text);
  const { spinHz, orbit, otherReading } = solution;
  expect([fieldsOf(text).BINARY, otherReading]).toEqual([model, undefined]);
  expect(2 * driftAt(spinHz, star.epochGps + 1e6).value).toBeCloseTo(200.5 - 4e-6, 11);
  expect(skyAt(solution, EPOCH)).toMatchObject({ raRad: expect.closeTo(star.raRad, 11) });
  // An MJD in float64 is good to 0.6 µs.
  expect(Math.abs(driftAt(orbit.turns, star.tascGps).value * star.periodS)).toBeLessThan(1e-6);
  expect([orbit.kappa, orbit.eta].map((each) => driftAt(each, EPOCH).value)).toEqual(
    [Math.cos, Math.sin].map((part) => expect.closeTo(shape.eccentricity * part(shape.argpRad), 12)),
  );
});

test("errors come from the samples, in each key's unit, across the ends of an angle's range too", () => {
  const star = { ...ECCENTRIC, raRad: 0, argpRad: 0 };
  const samples = [1, -1].map((side) => ({
    ...star,
    frequencyHz: star.frequencyHz + side * 2e-6,
    raRad: (2 * Math.PI + (side * Math.PI) / 43200) % (2 * Math.PI),
    argpRad: (2 * Math.PI + (side * Math.PI) / 180) % (2 * Math.PI),
  }));
  const fields = fieldsOf(formatParFile(star, { samples }));
  const errors = ["F0", "RAJ", "OM", "T0"].map((key) => Number(fields[key].split(" ")[2]));
  expect(errors).toEqual([1e-6, 1, 1, expect.closeTo(0.25 / 360, 6)]);
});

test("injectionSources has the wave's frequency, and the time of periapsis without an exponent", () => {
  const amplitude = { h0: 1e-24, cosIota: 0.2, psiRad: 0.3 };
  const star = { ...ECCENTRIC, ...amplitude, epochGps: 1e9, tascGps: 1e9 + 0.5 };
  expect(fieldsOf(formatInjectionSource(star), " = ")).toMatchObject({
    Freq: "200.5",
    f1dot: "-4e-12",
    refTime: "1000000000.000000000",
    orbitTp: "1000005400.500000000",
    cosi: "0.2",
  });
  expect(formatInjectionSource({ ...ISOLATED, ...amplitude })).not.toMatch(/orbit/);
});
