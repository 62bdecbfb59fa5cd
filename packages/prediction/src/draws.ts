/** Random numbers that are the same for every prediction, so that two settings differ by nothing but themselves. */
import seedrandom from "seedrandom";

/** A column of numbers for each name. */
export interface Draws {
  uniform(name: string): Float64Array;
  normal(name: string): Float64Array;
  chiSquared(name: string, freedom: number): Float64Array;
}

/** The 95% depth is then good to about 1%. */
export const SAMPLES = 4096;

export function fixedDraws(): Draws {
  const known = new Map<string, Float64Array>();
  const column = (key: string, make: () => Float64Array): Float64Array => {
    if (!known.has(key)) known.set(key, make());
    return known.get(key)!;
  };
  const uniform = (name: string) =>
    column(`uniform ${name}`, () => new Float64Array(SAMPLES).map(seedrandom.alea(name)));
  const normal = (name: string) =>
    column(`normal ${name}`, () => {
      const turns = uniform(`${name}, angle`);
      return uniform(name).map((value, i) => Math.sqrt(-2 * Math.log(1 - value)) * Math.cos(2 * Math.PI * turns[i]!));
    });
  const chiSquared = (name: string, freedom: number): Float64Array =>
    column(`χ² ${name} ${freedom}`, () => {
      if (freedom === 0) return new Float64Array(SAMPLES);
      const last = normal(`${name} ${freedom}`);
      return chiSquared(name, freedom - 1).map((sum, i) => sum + last[i]! ** 2);
    });
  return { uniform, normal, chiSquared };
}
