import ndarray from "ndarray";
import { Tinypool } from "tinypool";
import type { FinderCall, FinderStart } from "./finder-pool.js";
import { finderIn } from "./outcomes.js";
import type { SearchFunction } from "./search-function.js";

const { data, region, search, rules }: FinderStart = Tinypool.workerData;
const run = (await import(search.module))[search.export];
const own: SearchFunction = (sfts, part, changes) => run(sfts, part, { ...search.options, ...changes, threads: 1 });
const sfts = data.sfts.map((series) => ({ ...series, data: ndarray(series.data.data, series.data.shape) }));
const finder = finderIn({ ...data, sfts }, region, own, rules);

export default (call: FinderCall): Promise<unknown> =>
  call[0] === "inBox" ? finder.inBox(call[1], call[2]) : finder.inUnits(call[1]);
