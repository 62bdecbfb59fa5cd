export { freeCount, freedCount } from "./axes.js";
export { type Climbed, type Ladder, ladderOf, type PassListener, type Quota } from "./ladder.js";
