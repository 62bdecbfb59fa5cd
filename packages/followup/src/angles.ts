/** The value moved by whole periods to lie nearest to `centre`. */
export const nearest = (value: number, centre: number, period: number): number =>
  value - period * Math.round((value - centre) / period);
