/** What a search knows of its noise, as plain data. `@skyhough/postprocess` turns it into probabilities and thresholds. */
import { z } from "zod";

/** The shape of a significance in noise, whose mean is 0 and whose deviation is 1. */
export interface NoiseShape {
  /** Sums of few SFTs have a longer tail than a Gaussian. */
  readonly skewness: number;
  /** The excess kurtosis. By default that of a gamma variate with this skewness, 1.5 skewness², which is also the least that is used. */
  readonly kurtosis?: number;
}

/** The law in noise of one template's significance. */
export interface NoiseLaw extends NoiseShape {
  /** Shares of the templates that have other shapes than the rest, as masks give them. */
  readonly others?: readonly (NoiseShape & { readonly share: number })[];
}

/** What is known of a search's noise without its maxima. */
export interface Trials extends NoiseLaw {
  /** In each dataset. */
  readonly templates: number;
  /** How many parameters are searched. The sky counts as two. */
  readonly dimensions: number;
  /** Whether the best templates were moved off the grid, to their peaks. */
  readonly refined?: boolean;
  /**
   * Present if an outlier's significance is the mean of a coincident pair's. Noise then acts as `count` independent pairs, on
   * average, of templates above `floor`, and maxima are not used.
   */
  readonly pairs?: { readonly count: number; readonly floor: number };
  /** Present if significances are of the ladder's last rung. `templates` are then those of the first stage. */
  readonly ladder?: LadderTrials;
}

export interface LadderTrials {
  /** The segments of the first stage, and of the last rung. */
  readonly coherenceS: number;
  readonly lastCoherenceS: number;
  /** How many candidates climbed. */
  readonly climbed: number;
  /** How many parameters that the region leaves out were freed on the way. */
  readonly freed: number;
  /** The share of the region's templates that was searched. It is below 1 only in a study. */
  readonly share: number;
}

/** The law of a search's loudest outlier in noise. */
export interface NoiseTail extends Trials {
  /** The highest significances of clusters that no signal or line explains, falling. None of the highest may be missing. With a ladder, the loudest outlier comes first, whatever it is. */
  readonly maxima: readonly number[];
}

export interface BandTail extends NoiseTail {
  /** The band from `band` / 10 Hz. */
  readonly band: number;
}

const shape = { skewness: z.number(), kurtosis: z.number().optional() };

export const bandTailSchema = z.object({
  band: z.int(),
  templates: z.number(),
  dimensions: z.number(),
  refined: z.boolean().optional(),
  ...shape,
  others: z.array(z.object({ share: z.number(), ...shape })).optional(),
  pairs: z.object({ count: z.number(), floor: z.number() }).optional(),
  ladder: z
    .object({
      coherenceS: z.number(),
      lastCoherenceS: z.number(),
      climbed: z.number(),
      freed: z.number(),
      share: z.number(),
    })
    .optional(),
  maxima: z.array(z.number()),
});
