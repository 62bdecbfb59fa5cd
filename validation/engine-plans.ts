/** Arbitrary plans for engines. */
import seedrandom from "seedrandom";

/** A valid fold plan of arbitrary tables, on cells up to `loudest`. */
export function randomFold(seed, loudest) {
  const random = seedrandom(seed);
  const below = (end) => Math.floor(end * random());
  const table = (length, end) => Int32Array.from({ length }, () => below(end));
  const ends = (count, total) =>
    table(count, total + 1)
      .with(0, total)
      .sort();
  const [rowCount, sectors, terms, stretches, groups, periods] = [200, 6, 6, 4, 3, 5].map((most) => 2 + below(most));
  const [width, partialWidth, partials, shapes, tracks] = [
    32 + 32 * below(10),
    32 + 32 * below(10),
    2 + below(20),
    2 + below(20),
    2 + below(60),
  ];
  const [phases, stride, columns] = [sectors * terms, width + below(40), 1 + below(partialWidth)];
  const rows = {
    stride,
    cells: Int16Array.from({ length: rowCount * stride }, () => below(2 * loudest + 1) - loudest),
  };
  const plan = {
    kind: "fold",
    weights: table(rowCount, 65),
    columns,
    keep: 1 + below(300),
    floor: random() < 0.5 ? -Infinity : below(loudest),
    halfStarts: table(rowCount, 2 * (stride - width + 1)),
    timesS: Float64Array.from({ length: rowCount }, () => 1e7 * (random() - 0.5)).with(0, -1e-30),
    // Enough to keep every sum within 24 bits, as the contract promises.
    shift: below(5) + Math.max(0, Math.ceil(Math.log2(64 * loudest * rowCount) - 23)),
    folding: {
      phases,
      width,
      stretchEnds: ends(stretches, rowCount),
      turnsPerS: Float64Array.from({ length: groups }, () => 1e-4 * random()),
      groupEnds: ends(groups, periods),
      rotations: table(periods * stretches, phases),
    },
    projection: {
      sectors,
      partialWidth,
      partialOffsets: table(partials * terms, 2 * phases * width + 1),
      shapeOffsets: table(shapes * sectors, partials * partialWidth - columns + 1),
      trackShapes: table(tracks, shapes),
      periodEnds: ends(periods, tracks),
    },
  };
  return {
    rows,
    plan,
    direct: { ...plan, kind: "direct", columns: 1 + below(width), starts: table(5 * rowCount, stride - width + 1) },
  };
}

/** Valid plans of arbitrary tables for the kernels that read cells. Some tracks leave the table, and some blocks are empty. */
export function randomCellPlans(seed) {
  const random = seedrandom(seed);
  const [below, signed] = [(end) => Math.floor(end * random()), (size) => size * (2 * random() - 1)];
  const rising = (count, most) =>
    new Int32Array(count)
      .map(() => below(most + 1))
      .map((_, i, steps) => steps.slice(0, i + 1).reduce((a, b) => a + b));
  const [hop, harmonics, stride, width] = [1 + below(3), below(5), 100 + below(50), 32 + 32 * below(3)];
  const rowEnds = rising(12 * hop, 3).map((end) => end + 1);
  const table = { stride, cells: Int32Array.from({ length: stride * rowEnds.at(-1) }, () => below(2 ** 32)) };
  const pieceEnds = rising(1 + below(9), 2).map((end) => end + 1);
  const powerEnds = rising(pieceEnds.at(-1), 5).map((end) => end + 1);
  const term = () => [
    below(table.cells.length - width + 1),
    Math.round(signed(5000)),
    Math.round(signed(5000)),
    below(2048),
  ];
  const mix = {
    ...{ width, limit: 1 + below(32767), pieceEnds, powerEnds },
    scales: Float32Array.from({ length: 2 * powerEnds.length }, (_, i) => random() * (i % 2 ? 1e-2 : 1e-13)),
    terms: Int32Array.from(Array.from({ length: powerEnds.at(-1) }, term).flat()),
  };
  const track = () => [
    signed(80) + 60,
    signed(0.1),
    signed(1),
    signed(1),
    signed(1),
    signed(3),
    random() / 20,
    ...Array.from({ length: 2 * harmonics }, () => signed(1e-4)),
  ];
  const trace = {
    ...{ hop, harmonics, rowEnds, originBlock: below(20_000), originCell: 3e5 * random(), oversampling: 4 << below(3) },
    runs: Int32Array.of(0, 2 + below(4), 5 * hop, 2, 6 * hop, 6),
    path: Float32Array.from({ length: 6 * rowEnds.length }, (_, i) => signed(i % 6 < 3 ? 1 : 1e-4)),
    rows: Float32Array.from({ length: 7 * rowEnds.at(-1) }, (_, i) => signed(i % 7 < 4 ? 2 : 1e-4)),
    tracks: Float64Array.from(Array.from({ length: 1 + below(40) }, track).flat()),
  };
  trace.tracks.forEach((value, i) => {
    // The slope would otherwise carry every track off the table.
    if (i % (7 + 2 * harmonics) === 1) trace.tracks[i] = value / (1 + trace.originBlock / 100);
  });
  return { table, mix, trace };
}

/** What an engine's kernels give for those. */
export function cellResults(loadCells, { table, mix, trace }) {
  const [kernels, mixed] = [loadCells(table), new Int16Array(mix.pieceEnds.length * mix.width)];
  kernels.mix(mix, mixed);
  return { mixed, traced: kernels.trace(trace) };
}
