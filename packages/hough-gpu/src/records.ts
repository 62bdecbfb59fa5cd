/** The records of climbers.h, as arrays of doubles. */
import {
  AXES,
  type Climber,
  type Course,
  type CoursePass,
  leftOutAxes,
  type Place,
  rateStepOf,
} from "@skyhough/ladder";
import { isPinned } from "@skyhough/template-bank";

/** @internal */
export const PLACE_FIELDS = 10;
export const MOST_RUNGS = 14;
const [MOVE_AT, SIGNIFICANCES_AT] = [PLACE_FIELDS + 3, PLACE_FIELDS + 3 + AXES];
/** @internal */
export const CLIMBER_FIELDS = SIGNIFICANCES_AT + MOST_RUNGS;
/** @internal */
export const OUTLINE_FIELDS = 4;

export function placeRecords(count: number, placeAt: (i: number) => Place): Float64Array {
  const records = new Float64Array(PLACE_FIELDS * count);
  for (let i = 0; i < count; i++) {
    const { cell, spinDown, direction, beta, turns, rate, kappa, eta } = placeAt(i);
    records.set(
      [cell, spinDown, direction[0], direction[1], direction[2], beta, turns, rate, kappa, eta],
      PLACE_FIELDS * i,
    );
  }
  return records;
}

/** @param pass The last that they have made. */
export function climbersIn(records: Float64Array, { rung, axes }: CoursePass): Climber[] {
  return Array.from({ length: records.length / CLIMBER_FIELDS }, (_, i) => {
    const at = (field: number) => records[CLIMBER_FIELDS * i + field]!;
    return {
      place: {
        cell: at(0),
        spinDown: at(1),
        direction: [at(2), at(3), at(4)],
        beta: at(5),
        turns: at(6),
        rate: at(7),
        kappa: at(8),
        eta: at(9),
      },
      merit: at(PLACE_FIELDS),
      gain: at(PLACE_FIELDS + 1),
      start: at(PLACE_FIELDS + 2),
      move: axes.map((_, k) => at(MOVE_AT + k)),
      significances: Array.from({ length: rung + 1 }, (_, k) => at(SIGNIFICANCES_AT + k)),
    };
  });
}

const bitsOf = (axes: readonly number[]): number => axes.reduce((bits, axis) => bits | (1 << axis), 0);

/** The `Rules` of each pass. */
export function ruleRecords({ frame, passes, rungs }: Course): Float64Array {
  const { frequencyHz, orbit } = frame.bank.region;
  const [argpRad = 0, eccentricity = 0] = [orbit?.argpRad?.[0], orbit?.eccentricity?.[0]];
  const ofBand = [
    ...[frame.carrier, frame.epoch, frame.originBlock, rateStepOf(frame), orbit !== undefined],
    ...[frequencyHz, orbit?.asiniS, orbit?.tascGps, orbit?.argpRad].map((range) => isPinned(range)),
    ...[Math.cos(argpRad), Math.sin(argpRad), isPinned(orbit?.eccentricity), eccentricity, bitsOf(leftOutAxes(frame))],
  ];
  const ofPass = ({ axes, rung, growth, expectedMismatch, leastHarmonics, binsPerBeta }: CoursePass, i: number) => {
    const [{ perCell, perRad, times }, startsRung] = [rungs[rung]!.sketching, passes[i - 1]?.rung !== rung];
    return [
      ...ofBand,
      bitsOf(axes),
      rung,
      startsRung,
      growth,
      expectedMismatch,
      leastHarmonics,
      binsPerBeta,
      perCell,
      perRad,
      ...times,
    ];
  };
  return Float64Array.from(passes.flatMap(ofPass), Number);
}
