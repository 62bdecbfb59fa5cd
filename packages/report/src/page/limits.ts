/** Upper limits, of one search or of a campaign. */
import { type DepthPrediction, type LimitRow, limitMethod } from "@skyhough/results";
import { formatNumber } from "../numbers.js";
import { limitLabel, limitRowsPlot } from "../plots/sensitivity.js";
import { type Content, html } from "./html.js";
import { type Column, list, plot, section, table, WIDE } from "./parts.js";
import { counted, fixed, ranged } from "./words.js";

const MAX_ROWS = 200;

const placeOf = (row: LimitRow): string =>
  `${ranged([row.lowHz, row.highHz])} Hz${row.region ? ` (${limitLabel(row)})` : ""}`;

/** A sentence for the top of the page, if limits were asked for. */
export function limitsText(rows: readonly LimitRow[]): string | undefined {
  const set = rows.filter(({ upperLimit }) => upperLimit).sort((a, b) => a.upperLimit!.h0 - b.upperLimit!.h0);
  if (set.length === 0) return rows.length > 0 ? "No band has an upper limit." : undefined;
  const [{ h0, h0Interval }, depths] = [
    set[0]!.upperLimit!,
    set.map(({ upperLimit }) => upperLimit!.depth).sort((a, b) => a - b),
  ];
  const median = (depths[depths.length >> 1]! + depths[(depths.length - 1) >> 1]!) / 2;
  const [depth, missing] = [fixed(median, 1), rows.length - set.length];
  const partial = set.filter(({ upperLimit }) => upperLimit!.leftOutHz?.length).length;
  return [
    `The search reached a ${set.length > 1 ? "median " : ""}depth √Sₙ/h₀ of ${depth}/√Hz.`,
    `The ${set.length > 1 ? "lowest " : ""}95% upper limit on h₀ is ${formatNumber(h0, 3)} (${ranged(h0Interval, 3)}), at ${placeOf(set[0]!)}.`,
    missing > 0 && `Left out: ${missing} of ${counted(rows.length, "band")}.`,
    partial > 0 && `In ${counted(partial, "band")}, the limit leaves out frequencies that a line or a bump hides.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** What stands for the limits until they are set. */
export function predictedText(predicted?: DepthPrediction): string {
  const unset = "No upper limit has been set: skyhough upper-limits measures the depth in this data.";
  if (!predicted) return unset;
  const [depth, frequency] = [fixed(predicted.depth, 1), formatNumber(predicted.frequencyHz, 6)];
  return `In Gaussian noise, this search should find 95% of stars at a depth √Sₙ/h₀ of ${depth}/√Hz, at ${frequency} Hz. That is a prediction. ${unset}`;
}

export function limitsSection(rows: readonly LimitRow[]): Content {
  const [set, leftOut] = [rows.filter(({ upperLimit }) => upperLimit), rows.filter(({ upperLimit }) => !upperLimit)];
  const every = Math.ceil(set.length / MAX_ROWS);
  const columns: Column<LimitRow>[] = [
    ...(rows.some(({ region }) => region !== undefined) ? [{ heading: "Region", show: limitLabel }] : []),
    { heading: "Band (Hz)", show: ({ lowHz, highHz }) => ranged([lowHz, highHz]), value: ({ lowHz }) => lowHz },
    {
      heading: "h₀ at 95%",
      show: ({ upperLimit }) => formatNumber(upperLimit!.h0, 3),
      value: ({ upperLimit }) => upperLimit!.h0,
    },
    {
      heading: "Its 95% interval",
      show: ({ upperLimit }) => ranged(upperLimit!.h0Interval, 3),
      value: ({ upperLimit }) => upperLimit!.h0Interval[0],
    },
    {
      heading: "Depth (1/√Hz)",
      show: ({ upperLimit }) => fixed(upperLimit!.depth, 1),
      value: ({ upperLimit }) => upperLimit!.depth,
    },
    {
      heading: "Ellipticity at 1 kpc",
      show: ({ upperLimit }) => (upperLimit!.ellipticityAt1Kpc ? formatNumber(upperLimit!.ellipticityAt1Kpc, 2) : ""),
      value: ({ upperLimit }) => upperLimit!.ellipticityAt1Kpc ?? 0,
    },
    { heading: "Method", show: ({ upperLimit }) => limitMethod(upperLimit!) },
    {
      heading: "Leaves out (Hz)",
      show: ({ upperLimit }) => upperLimit!.leftOutHz?.map((range) => ranged(range)).join(", ") ?? "",
    },
  ];
  const error = Math.max(0, ...set.map(({ upperLimit }) => upperLimit!.calibrationError ?? 0));
  const caption =
    "The amplitude at which 95% of injections are found above the band's loudest outlier. A star or an artefact makes a spike in its own band; elsewhere the limit follows the noise. The errors come from the number of injections. " +
    (error > 0
      ? `The limits are raised by a calibration error of up to ${formatNumber(100 * error, 2)}%.`
      : "No calibration error is included.");
  return (
    rows.length > 0 &&
    section(
      "Upper limits",
      set.length > 0 && [
        plot(limitRowsPlot(rows, WIDE), caption),
        every > 1 && html`<p class="note">The table has one band in ${every}; upper-limits.csv has all.</p>`,
        table(
          "limits",
          columns,
          set.filter((_, i) => i % every === 0),
        ),
      ],
      leftOut.length > 0 && [
        html`<p>Left out:</p>`,
        list(
          leftOut.map((row) => `${placeOf(row)}: ${row.leftOut}`),
          "upper-limits.csv",
        ),
      ],
    )
  );
}
