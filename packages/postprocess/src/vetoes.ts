import {
  creditedSignificance,
  type LineBins,
  MIN_SHARE,
  partOf,
  type RowFlags,
  rowsNearTrack,
  rowsOnLines,
  significanceWithout,
  type TrackTerms,
  termsWithout,
} from "./terms.js";

/** The built-in vetoes, in the order of their labels. */
export const VETO_NAMES = ["line", "hardware-injection", "single-detector", "chi-squared", "disturbance"] as const;
export type VetoName = (typeof VETO_NAMES)[number];

/** The label of a built-in veto, or of one of your own. */
export type Veto = VetoName | (string & {});

/** A track, as a veto gets it. */
export interface VetoedTrack {
  /** Without the lines that it merely crosses, which count neither for nor against it. */
  readonly terms: TrackTerms;
  /** With them. */
  readonly wholeTerms: TrackTerms;
  /** Whether masking the band's lines takes its significance away. */
  readonly needsLines: boolean;
}

/** A test that labels outliers. It never deletes one. */
export interface VetoTest {
  readonly label: Veto;
  fails(track: VetoedTrack, context: VetoContext): boolean;
}

/** What the vetoes know of a band. Rows are those of the tracks' terms. */
export interface VetoContext {
  /** The detector and the time of each row. */
  readonly series: Int32Array;
  readonly gpsSeconds: Float64Array;
  readonly lines: readonly LineBins[];
  /** The track of each hardware injection, in bins. */
  readonly injections: readonly Float64Array[];
  /** About the most significance that noise gives in this search. */
  readonly noiseLevel: number;
  /** The built-in ones by default. */
  readonly vetoTests?: readonly VetoTest[];
}

/** What the data says of one track. */
export interface VetoResult {
  readonly vetoes: readonly Veto[];
  /** Its significance, without the lines that it crosses if they help it. */
  readonly ownSignificance: number;
}

type Rivals = ReturnType<NonNullable<TrackTerms["rivals"]>>;

/** Noise departs this far, in its deviations, once in 2000 times. */
const MIN_DEPARTURE = 3.3;
/** A loud cause leaks past any mask, but leaves less than this of the significance that the other rows should have. */
const MAX_LEAK = 0.25;
/** A track that moves by half a bin or more has over this share of its significance from power that is not steady. */
const MIN_UNSTEADY = 1 / 3;
/** Weights know nothing of polarisation, so a detector may show a signal with less than its share, down to about this. */
const MIN_DETECTOR_RESPONSE = 0.3;

/** The mean of three neighbours passes this in noise, on one side or the other, once in 2000 times. */
const MIN_NEIGHBOURS = 2;
/** In shorter data the Earth hardly moves any star. */
const MAX_STILL_SHARE = 0.15;
/** A template's mismatch and the detectors' calibration bend a loud star's pattern by up to this share. */
const PATTERN_ERROR = 0.25;

const MAX_BLOCKS = 16;
/** A block then averages the antenna patterns over the day, and has a nearly Gaussian sum. */
const MIN_BLOCK_S = 2 * 86400;
const MIN_BLOCK_ROWS = 40;
/** A template's mismatch changes over the run, so its blocks differ by about this fraction even without noise. */
const BLOCK_SCATTER = 0.3;
/** χ² fails at this many Gaussian deviations: once in 4000 times. */
const MAX_CHI_SQUARED_DEVIATIONS = 3.5;

/** A cell with a mean excess λ has 1 + 2λ times the variance of noise. This is that factor for a whole track. */
function varianceFactor({ shares, skewness }: TrackTerms, significance: number): number {
  if (skewness !== undefined) return 1 + Math.max(0, significance) * skewness;
  let sum = 0;
  for (let row = 0; row < shares.length; row++) sum += shares[row]! * Math.sqrt(shares[row]!);
  return 1 + 2 * Math.max(0, significance) * sum;
}

/** Whether masking some rows takes the significance away. A track that merely crosses them keeps it. */
function isTakenAway(terms: TrackTerms, masked: RowFlags, noiseLevel: number): boolean {
  const [whole, part] = [partOf(terms), partOf(terms, masked)];
  if (part.share === 0) return false;
  if (1 - part.share < MIN_SHARE) return true;
  const deviation = Math.sqrt(part.share * (1 - part.share) * varianceFactor(terms, whole.sum));
  if (part.sum - part.share * whole.sum < MIN_DEPARTURE * deviation) return false;
  return significanceWithout(whole, part) < Math.max(noiseLevel, MAX_LEAK * whole.sum * Math.sqrt(1 - part.share));
}

/** Whether, beside some detector, the others show far less than their weight would have them show. */
function isInOneDetector(terms: TrackTerms, series: Int32Array): boolean {
  const parts: { sum: number; share: number }[] = [];
  for (let row = 0; row < series.length; row++) {
    const part = parts[series[row]!] ?? { sum: 0, share: 0 };
    part.sum += terms.contributions[row]!;
    part.share += terms.shares[row]!;
    parts[series[row]!] = part;
  }
  const whole = partOf(terms);
  const variance = varianceFactor(terms, whole.sum);
  return parts.some(({ sum, share }) => {
    const [shown, expected] = [whole.sum - sum, (1 - share) * whole.sum];
    const missing = (expected - shown) / Math.sqrt(share * (1 - share) * variance);
    // Rounding leaves a lone detector's share a little off 1.
    return share < 1 - 1e-6 && missing > MIN_DEPARTURE && shown < MIN_DETECTOR_RESPONSE * expected;
  });
}

/** The χ² test over blocks of time with equal shares, with room for a loud signal's mismatch. */
function isUnevenInTime(terms: TrackTerms, gpsSeconds: Float64Array): boolean {
  const { contributions, shares } = terms;
  const spanS = gpsSeconds.at(-1)! - gpsSeconds[0]!;
  const count = Math.floor(Math.min(MAX_BLOCKS, spanS / MIN_BLOCK_S, shares.length / MIN_BLOCK_ROWS));
  if (count < 2) return false;
  const blocks = Array.from({ length: count }, () => ({ sum: 0, share: 0 }));
  for (let row = 0, before = 0; row < shares.length; before += shares[row++]!) {
    const block = blocks[Math.min(count - 1, Math.floor(before * count))]!;
    block.sum += contributions[row]!;
    block.share += shares[row]!;
  }
  const { sum: significance } = partOf(terms);
  const variance = varianceFactor(terms, significance);
  const chiSquared = blocks.reduce((total, { sum, share }) => {
    const expected = share * significance;
    return total + ((sum - expected) ** 2 / (share * variance + (BLOCK_SCATTER * expected) ** 2) || 0);
  }, 0);
  // The cube root of χ² is nearly Gaussian (Wilson and Hilferty).
  const spread = 2 / (9 * (count - 1));
  return Math.cbrt(chiSquared / (count - 1)) > 1 - spread + MAX_CHI_SQUARED_DEVIATIONS * Math.sqrt(spread);
}

/** The hardware injection that a track takes its significance from, if any. */
export function injectionBehind(terms: TrackTerms, { injections, noiseLevel }: VetoContext): Float64Array | undefined {
  const { sum } = partOf(terms);
  return injections.find((track) => isTakenAway(terms, rowsNearTrack(terms, track, sum), noiseLevel));
}

/** Whether one pattern in time fits a track better than another, beyond noise and the errors of a pattern. */
const beats = (significance: number, other: number): boolean =>
  significance ** 2 - other ** 2 > Math.max(MIN_DEPARTURE, PATTERN_ERROR * other) ** 2;

/**
 * A loud signal whose frequency hardly moves shows as a line too. But much of its power comes and goes with its track, or else
 * with the antenna pattern.
 */
function isSteady(terms: TrackTerms, noiseLevel: number): boolean {
  const { sum } = partOf(terms);
  if (sum - (terms.fromSteadyLines ?? sum) >= Math.max(noiseLevel, MIN_UNSTEADY * sum)) return false;
  const rivals = terms.rivals?.();
  return !rivals || !beats(rivals.polarised(), Math.max(0, rivals.unmodulated, rivals.earthbound));
}

/** Whether a track's power is steadier through the day than that of a star of any polarisation at its position. */
function lacksAntennaPattern(sum: number, { unmodulated, polarised }: Rivals): boolean {
  return beats(unmodulated, sum) && beats(unmodulated, polarised());
}

/** Whether the bins beside a track, or something that is bound to the Earth, explain it as well. */
function isDisturbance(terms: TrackTerms, noiseLevel: number): boolean {
  if (!terms.rivals) return false;
  const [{ sum }, rivals] = [partOf(terms), terms.rivals()];
  const { neighbours, earthbound, stillShare } = rivals;
  if (lacksAntennaPattern(sum, rivals)) return true;
  if (neighbours > MIN_NEIGHBOURS && sum - neighbours < Math.max(noiseLevel, sum / 2)) return true;
  // A star has to fit better by the odds against its being in so still a part of the sky.
  return (
    stillShare < MAX_STILL_SHARE && earthbound > MIN_DEPARTURE && sum ** 2 - earthbound ** 2 < -2 * Math.log(stillShare)
  );
}

const FAILS: Readonly<Record<VetoName, VetoTest["fails"]>> = {
  line: ({ terms, needsLines }, { series, gpsSeconds, noiseLevel }) =>
    needsLines && (isInOneDetector(terms, series) || isUnevenInTime(terms, gpsSeconds) || isSteady(terms, noiseLevel)),
  "hardware-injection": ({ wholeTerms }, context) => injectionBehind(wholeTerms, context) !== undefined,
  "single-detector": ({ terms }, { series }) => isInOneDetector(terms, series),
  "chi-squared": ({ terms }, { gpsSeconds }) => isUnevenInTime(terms, gpsSeconds),
  disturbance: ({ wholeTerms }, { noiseLevel }) => isDisturbance(wholeTerms, noiseLevel),
};

/** The built-in veto of this name. */
export const vetoTest = (name: VetoName): VetoTest => ({ label: name, fails: FAILS[name] });

/** The vetoes that a track fails. A line that it merely crosses is masked first, and so counts neither for nor against it. */
export function applyVetoes(terms: TrackTerms, context: VetoContext): VetoResult {
  const { series, lines, noiseLevel, vetoTests = VETO_NAMES.map(vetoTest) } = context;
  const onLines = rowsOnLines(terms, lines, series);
  const needsLines = isTakenAway(terms, onLines, noiseLevel);
  const track = { terms: needsLines ? terms : termsWithout(terms, onLines), wholeTerms: terms, needsLines };
  return {
    vetoes: vetoTests.filter((test) => test.fails(track, context)).map(({ label }) => label),
    ownSignificance: creditedSignificance(partOf(terms).sum, partOf(track.terms).sum),
  };
}
