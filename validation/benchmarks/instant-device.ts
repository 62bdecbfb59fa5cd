/** A device that runs no kernel, and answers at once with what noise would give. All of the engine's own host code runs. */
import {
  type Argument,
  CLIMBER_FIELDS,
  type Device,
  type DeviceBuffer,
  OUTLINE_FIELDS,
  PLACE_FIELDS,
} from "@skyhough/hough-gpu";

/** As in the kernels' `Party` and `Rules`. */
const [PARTY_FIELDS, RULE_FIELDS, RATE_STEP, LEAST_HARMONICS] = [8, 35, 3, 18];
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** For each kernel: its launches, and their groups. */
export type Launches = Map<string, { count: number; groups: number }>;

export function instantDevice(launches: Launches = new Map()): Device {
  const [written, answers] = [
    new Map<DeviceBuffer, Float64Array>(),
    new Map<DeviceBuffer, (into: Float64Array) => void>(),
  ];
  const [outlines, spread] = [[] as number[], (i: number) => (i * GOLDEN) % 1];
  const noise = new Float64Array(2 ** 21).map((_, i) => 4 + spread(i));
  let units: { at: number; count: number; templates: number; place: Float64Array; grams: number[] }[] = [];
  const bufferIn = (args: readonly Argument[], at: number) => args.at(at) as DeviceBuffer;

  function begin(args: readonly Argument[]): void {
    const [, , , at, count, , , columns, , tracks] = args as number[];
    const [rules, places, unit] = [
      written.get(bufferIn(args, 0))!,
      written.get(bufferIn(args, 8))!,
      args.at(-1) as number,
    ];
    // Tracks are in order of period, and a unit's climbers span them all.
    const grams = [places[7]!, places.at(-3)!].map((rate) => Math.round(rate / rules[RATE_STEP]!));
    const place = places.slice(0, PLACE_FIELDS).fill(written.get(bufferIn(args, 6))![0]!, 0, 1);
    units = [...units.slice(0, unit), { at: at!, count: count!, templates: columns! * tracks!, place, grams }];
    outlines.splice(OUTLINE_FIELDS * unit, Infinity, count!, 1, ...grams);
    answers.set(bufferIn(args, -2), (into) => into.set(outlines.slice(0, into.length)));
    answers.set(bufferIn(args, 12), (into) => {
      for (const { at, count, templates } of units)
        for (let i = 0; i < count; i++) into[at + i] = Math.floor((i * templates) / count);
    });
  }

  function step(args: readonly Argument[]): void {
    answers.set(bufferIn(args, -1), (into) => into.set(noise.subarray(0, into.length)));
    answers.set(bufferIn(args, -2), (into) => {
      for (let i = 0; i < into.length / CLIMBER_FIELDS; i++)
        into.set([...units[0]!.place, 5 + spread(i)], CLIMBER_FIELDS * i);
    });
  }

  function cut(args: readonly Argument[]): void {
    const [rules, parties] = [written.get(bufferIn(args, 0))!, written.get(bufferIn(args, 2))!];
    const harmonics = Math.max(1, rules[((args[1] as number) + 1) * RULE_FIELDS + LEAST_HARMONICS]!);
    for (const [i, { grams }] of units.entries())
      outlines.splice(OUTLINE_FIELDS * i, OUTLINE_FIELDS, parties[PARTY_FIELDS * i + 6]!, harmonics, ...grams);
  }

  const kernels: Record<string, (args: readonly Argument[]) => void> = {
    beginClimb: begin,
    stepClimbers: step,
    cutClimbers: cut,
  };
  const queue = {
    allocate: (bytes: number) => ({ handle: 0n, bytes }),
    write(to: DeviceBuffer, _: number, from: ArrayBufferView) {
      answers.delete(to);
      if (from instanceof Float64Array) written.set(to, from);
    },
    read: (from: DeviceBuffer, _: number, to: ArrayBufferView) => answers.get(from)?.(to as Float64Array),
    launch(kernel: string, groups: number, args: readonly Argument[]) {
      const before = launches.get(kernel) ?? { count: 0, groups: 0 };
      launches.set(kernel, { count: before.count + 1, groups: before.groups + groups });
      // Any other result is all zeros.
      if (kernel !== "cutClimbers") answers.delete(bufferIn(args, -1));
      kernels[kernel]?.(args);
    },
    isIdle: () => true,
    free() {},
    close() {},
  };
  return { name: "instant", bytes: 16e9, isGpu: true, open: () => queue };
}
