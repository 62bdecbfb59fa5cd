import { type Orbit, polarisationAmplitudes, type Source, type Template } from "@skyhough/signal";
import {
  between,
  middleGps,
  NO_ORBIT,
  type Observation,
  type OrbitRegion,
  positionInDisc,
  type Range,
  type Region,
} from "@skyhough/template-bank";

/** A source in all but its amplitude. */
export interface Star extends Template {
  readonly cosIota: number;
  readonly psiRad: number;
  readonly phi0Rad: number;
}

/** Draws one star for a search of `region`. All chance must come from `random`, which is seeded and uniform in [0, 1). */
export type Population = (random: () => number, region: Region, observation: Observation) => Star;

export interface PopulationOptions {
  /** Log-uniform; uniform if it starts at 0. By default uniform in the region's range, or without one the paper's 10⁻⁶ to 10⁻². */
  readonly eccentricity?: Range;
  /** Uniform. −1 to 1 by default, which is isotropic; 1 alone is the best case, and 0 the worst. */
  readonly cosIota?: Range;
}

/** An orbit's size and shape, without its phase. */
export type OrbitShape = Omit<Orbit, "tascGps">;

const TURN_RAD = 2 * Math.PI;

const within = ([low, high]: Range, value: number): boolean => low <= value && value <= high;
const anyOf = <T>(all: readonly T[], random: () => number): T => all[Math.floor(random() * all.length)]!;

function drawOrientation(random: () => number, cosIota: Range = [-1, 1]): Omit<Star, keyof Template> {
  return { cosIota: between(cosIota, random()), psiRad: Math.PI * random(), phi0Rad: TURN_RAD * random() };
}

function drawStar(
  random: () => number,
  { frequencyHz, sky, orbit, fdotHzPerS, epochGps }: Region,
  observation: Observation,
  shape: OrbitShape | undefined,
  cosIota: Range | undefined,
): Star {
  const middle = middleGps(observation);
  const wholeOrbit = (periodS: number): Range => [middle - periodS / 2, middle + periodS / 2];
  return {
    frequencyHz: between(frequencyHz, random()),
    ...positionInDisc(random(), random(), sky),
    ...(shape ? { ...shape, tascGps: between(orbit?.tascGps ?? wholeOrbit(shape.periodS), random()) } : NO_ORBIT),
    ...(fdotHzPerS && { fdotHzPerS: between(fdotHzPerS, random()), epochGps: epochGps ?? middle }),
    ...drawOrientation(random, cosIota),
  };
}

function assertOptions({ eccentricity = [0, 0], cosIota = [0, 0] }: PopulationOptions): void {
  if (!(0 <= eccentricity[0] && eccentricity[0] <= eccentricity[1] && eccentricity[1] < 1))
    throw new RangeError(`The eccentricities ${eccentricity.join(":")} must rise, from 0 or more to below 1.`);
  if (!(-1 <= cosIota[0] && cosIota[0] <= cosIota[1] && cosIota[1] <= 1))
    throw new RangeError(`The range ${cosIota.join(":")} of cos ι must rise, and lie within -1:1.`);
}

/**
 * The stars of Covas and Sintes 2019 (section VI A): isotropic in position and orientation, uniform in the region's other
 * parameters and in the argument of periapsis, and log-uniform in eccentricity.
 */
export function paperPopulation(options: PopulationOptions = {}): Population {
  assertOptions(options);
  const [low, high] = options.eccentricity ?? [1e-6, 1e-2];
  const eccentricityAt = (fraction: number, { eccentricity }: OrbitRegion): number => {
    if (!options.eccentricity && eccentricity?.[1]) return between(eccentricity, fraction);
    return low > 0 ? low * (high / low) ** fraction : high * fraction;
  };
  return (random, region, observation) => {
    const shape = region.orbit && {
      asiniS: between(region.orbit.asiniS, random()),
      periodS: between(region.orbit.periodS, random()),
      eccentricity: eccentricityAt(random(), region.orbit),
      argpRad: between(region.orbit.argpRad ?? [0, TURN_RAD], random()),
    };
    return drawStar(random, region, observation, shape, options.cosIota);
  };
}

/** The paper's stars, on those of the given orbits that lie in the region. An orbit without `argpRad` gets a random one. */
export function cataloguePopulation(
  orbits: readonly OrbitShape[],
  options: Pick<PopulationOptions, "cosIota"> = {},
): Population {
  assertOptions(options);
  return (random, region, observation) => {
    const { orbit } = region;
    const inside = orbits.filter(
      ({ asiniS, periodS }) => orbit && within(orbit.asiniS, asiniS) && within(orbit.periodS, periodS),
    );
    if (inside.length === 0)
      throw new RangeError(
        `None of the catalogue's ${orbits.length} orbits lies in the region. Widen its asini or period.`,
      );
    const shape = anyOf(inside, random);
    const argpRad = shape.argpRad ?? TURN_RAD * random();
    return drawStar(random, region, observation, { ...shape, argpRad }, options.cosIota);
  };
}

/** Draws from a list. A source keeps its orientation and loses its amplitude; a bare template gets a random orientation. */
export function listedPopulation(
  stars: readonly (Template | Source)[],
  options: Pick<PopulationOptions, "cosIota"> = {},
): Population {
  assertOptions(options);
  if (stars.length === 0) throw new RangeError("The population has no stars. List at least one.");
  return (random) => {
    const star = anyOf(stars, random);
    if (!("aPlus" in star)) return { ...star, ...drawOrientation(random, options.cosIota) };
    const { aPlus, aCross, ...rest } = star;
    if (aPlus === 0 && aCross === 0) return { ...rest, ...drawOrientation(random, options.cosIota) };
    if (!(Math.abs(aCross) <= aPlus))
      throw new RangeError(
        `The source at ${star.frequencyHz} Hz has |aCross| above aPlus, as no star does. Give h0 and cosi.`,
      );
    // The inverse of A₊ = h₀ (1 + cos²ι)/2 and A× = h₀ cos ι.
    const ratio = aCross / aPlus;
    return { ...rest, cosIota: ratio / (1 + Math.sqrt(1 - ratio * ratio)) };
  };
}

/** The wave of a star at the amplitude `h0`. */
export function sourceAt({ cosIota, ...star }: Star, h0: number, observation: Observation): Source {
  return { ...star, epochGps: star.epochGps ?? middleGps(observation), ...polarisationAmplitudes(h0, cosIota) };
}
