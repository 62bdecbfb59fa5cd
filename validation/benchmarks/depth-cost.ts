// Draws docs/depth-cost.svg from the tables of docs/validation.md and docs/performance.md. Usage: tsx validation/benchmarks/depth-cost.ts
import { readFileSync } from "node:fs";
import { linePlot, save } from "@skyhough/report";

/** Their costs are not known in our unit. All had real noise, and the last has longer data and slower orbits. */
const PUBLISHED = [
  { label: "TwoSpect, O1", y: 6.5 },
  { label: "BinarySkyHough, O1", y: 14 },
  { label: "O2", y: 20.6 },
  { label: "O3a", y: 23 },
  { label: "Covas, Papa and Prix, O3, periods over 100 d", y: 39 },
];

/** The third cell of each row whose first is a preset, and whose second a method. */
const figuresIn = (page: string, method: string): number[] =>
  readFileSync(`docs/${page}.md`, "utf8")
    .split("\n")
    .map((line) => line.replace(/[`*]/g, "").split(/ *\| */))
    .filter((cells) => /^(quick|standard|deep)$/.test(cells[1] ?? "") && cells[2] === method)
    .map((cells) => Number.parseFloat(cells[3]!.replace(/^\D+/, "")));

const seriesOf = (label: string, method: string) => ({
  label,
  x: figuresIn("performance", method),
  y: figuresIn("validation", method),
  style: "joined" as const,
});

save(
  "docs/depth-cost.svg",
  linePlot({
    x: { label: "Cost of the standard band, over that of summed power's standard preset", log: true, range: [0.2, 60] },
    y: { label: "Strict depth (Hz^−1/2)", range: [0, 43] },
    series: [
      seriesOf("The ladder: quick, standard, deep", "Ladder"),
      seriesOf("Summed power: standard, deep", "Power"),
    ],
    guides: PUBLISHED,
  }),
);
