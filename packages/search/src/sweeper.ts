import { type Units, unitAt } from "@skyhough/hough";
import { inSharingOrder } from "@skyhough/ladder";
import type { Method } from "@skyhough/method";
import { firstCells, isListed, type SweepWork } from "@skyhough/method";
import type { RunSweeps, Sweep } from "@skyhough/pipeline";
import { type ScoredTemplate, type Toplist, toplist } from "@skyhough/results";
import type { Runner } from "@skyhough/runner";
import { sha256 } from "@skyhough/store";
import type { Checkpoint } from "./checkpoint-records.js";
import { OtherMap } from "./identity.js";
import type { Progress } from "./progress.js";

export interface SweepContext {
  readonly method: Method;
  readonly runner: Runner;
  readonly checkpoint: Checkpoint;
  readonly progress: Progress;
  /** Which units of a band's first sweeps to run, of those that the checkpoint lacks. All by default. */
  readonly choose?: (band: number, missing: Int32Array) => Int32Array;
}

/** A ladder's toplist is of its first stage, whose significances are on another scale than its survivors'. */
function keeper({ ladder }: Units, keep: number): Toplist {
  if (!ladder) return toplist(keep);
  const [climbed, listed] = [toplist(keep), toplist(Math.round(ladder.listed * ladder.templates))];
  return {
    add: (all) => [
      ...climbed.add([...all].filter((each) => !isListed(each))),
      ...listed.add([...all].filter(isListed)),
    ],
    best: () => [...climbed.best(), ...listed.best()],
  };
}

/** One sweep, from the checkpoint's units and new ones. It gets no map, so that its closures keep none alive. */
function gatherer(units: Units, keep: number, name: { sweep: number; map: string }, context: SweepContext) {
  const { checkpoint, progress } = context;
  const { band } = units.bank;
  const [kept, done] = [keeper(units, keep), new Uint8Array(units.count)];
  const finish = (unit: number) => {
    done[unit] = 1;
    return unitAt(units, unit).templates;
  };
  for (const [record, source] of checkpoint.finishedUnits(band)) {
    if (record.sweep !== name.sweep) continue;
    if (record.map !== name.map) throw new OtherMap(source);
    if (record.units.some((unit) => done[unit]))
      throw new Error(`${source} repeats work that another checkpoint holds. Merge each unit once.`);
    kept.add(record.templates);
    progress.skip(record.units.reduce((sum, unit) => sum + finish(unit), 0));
  }
  return {
    missing: Int32Array.from(units.chosen ?? done.keys()).filter((unit) => !done[unit]),
    onUnit(unit: number, shortlist: ScoredTemplate[]): void {
      checkpoint.addUnits(band, { ...name, units: [unit], templates: kept.add(shortlist) });
      progress.advance(finish(unit));
    },
    sweep: (): Sweep => kept.best(),
  };
}

/** Runs the sweeps of one band, less the units that the checkpoint has. */
export function sweeper(context: SweepContext): RunSweeps {
  let count = 0;
  const start = (work: SweepWork, keep: number, first: boolean): Promise<Sweep> => {
    const { runner, progress, choose } = context;
    if (!first) progress.addSweep(work.units.bank);
    const name = { sweep: count++, map: sha256(firstCells(work, context.method)).slice(0, 16) };
    const { missing, onUnit, sweep } = gatherer(work.units, keep, name, context);
    const units = first && choose ? choose(work.units.bank.band, missing) : missing;
    const ordered = work.units.ladder ? inSharingOrder(work.units, units) : units;
    return (units.length > 0 ? runner.run(work, ordered, onUnit) : Promise.resolve()).then(sweep);
  };
  return (works, keep) => {
    const first = count === 0;
    const started = works.map((work) => {
      const sweep = start(work, keep, first);
      // If a later work cannot start, nobody awaits this one.
      sweep.catch(() => {});
      return sweep;
    });
    return Promise.all(started);
  };
}
