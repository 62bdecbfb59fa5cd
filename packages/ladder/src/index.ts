export { freeCount, freedCount } from "./axes.js";
export { type Climbed, type Ladder, ladderOf, type PassListener, type Quota } from "./ladder.js";
export { LEAST_PLACES, type Pass, passesOf, rungHops } from "./passes.js";
