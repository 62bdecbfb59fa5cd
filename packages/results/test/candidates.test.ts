import Papa from "papaparse";
import { expect, test } from "vitest";
import { formatCandidates, isCandidatesTable, parseTemplateTable } from "../src/index.js";

const TEMPLATE = { frequencyHz: 170.2431, raRad: 2.1, decRad: -0.6, asiniS: 1.1, periodS: 86900, tascGps: 1131670000 };
const outlier = (id, more) => ({
  id,
  ...TEMPLATE,
  significance: 9.5,
  members: 3,
  summedSignificance: 20,
  falseAlarmProbability: 1e-7,
  vetoes: [],
  ...more,
});
const OUTLIERS = [
  outlier("a", { coherenceS: 3600, sidelobes: [outlier("side")] }),
  outlier("b", { vetoes: ["=mine", "line"] }),
  outlier("c", { vetoes: null, falseAlarmProbability: null }),
];
const ENTRY = {
  outlier: 1,
  verdict: "confirmed",
  reason: 'It keeps its "ρ²", all of it.',
  ...TEMPLATE,
  decRad: -0.61,
  coherenceS: 86400,
  twoF: 300,
  h0: 1e-24,
  cosIota: null,
  intervals: { decRad: [-0.62, -0.59] },
  converged: true,
  warnings: ["One.", "Two."],
};
const rowsOf = (text) => Papa.parse(text.trimEnd(), { header: true }).data;

test("each outlier is one row, and what does not apply is empty", () => {
  expect(rowsOf(formatCandidates(OUTLIERS))).toMatchObject([
    { id: "a", decRad: "-0.6", coherenceS: "3600", vetoes: "", vetoed: "false", sidelobes: "1", verdict: "" },
    { id: "b", coherenceS: "", falseAlarmProbability: "1e-7", vetoes: "'=mine;line", vetoed: "true" },
    { id: "c", falseAlarmProbability: "", vetoes: "", vetoed: "", eccentricity: "", fitH0: "" },
  ]);
});

test("a fit stands beside its outlier's own template, found by id or else by place", () => {
  for (const entry of [ENTRY, { ...ENTRY, id: "b", outlier: 0 }]) {
    const rows = rowsOf(formatCandidates(OUTLIERS, [entry]));
    expect(rows.map(({ verdict }) => verdict)).toEqual(["", "confirmed", ""]);
    expect(rows[1]).toMatchObject({ decRad: "-0.6", coherenceS: "", reason: ENTRY.reason, warnings: "One. Two." });
    expect(rows[1]).toMatchObject({ fitDecRad: "-0.61", fitDecRadLow: "-0.62", fitDecRadHigh: "-0.59" });
    expect(rows[1]).toMatchObject({ fitCoherenceS: "86400", fitH0: "1e-24", fitCosIota: "", fitH0Low: "" });
  }
});

test("the header never changes, and the table reads as one of templates", () => {
  const [empty, full] = [formatCandidates([]), formatCandidates(OUTLIERS, [ENTRY])];
  expect(full.startsWith(empty)).toBe(true);
  expect([empty, "id,frequencyHz,note\n"].map(isCandidatesTable)).toEqual([true, false]);
  expect(parseTemplateTable(full).templates).toEqual([{ ...TEMPLATE, coherenceS: 3600 }, TEMPLATE, TEMPLATE]);
});
