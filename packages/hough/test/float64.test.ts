import { expect, test } from "vitest";
import { cosOfTurns, sinOfTurns, turnsOf } from "../src/float64.js";

test("angles in turns agree with the library's to 1e-10, in every quadrant and on the axes", () => {
  for (let step = -3000; step <= 3000; step++) {
    const turns = step / 1000;
    const [c, s] = [Math.cos(2 * Math.PI * turns), Math.sin(2 * Math.PI * turns)];
    const apart = turnsOf(7 * c, 7 * s) - turns;
    const errors = [cosOfTurns(turns) - c, sinOfTurns(turns) - s, apart - Math.round(apart)];
    expect(Math.max(...errors.map(Math.abs)), `at ${turns}`).toBeLessThan(1e-10);
  }
  expect(turnsOf(0, 0)).toBe(0);
});
