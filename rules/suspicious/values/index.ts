export { divisionByZero } from "./division-by-zero.js";
export { divisionOverflow } from "./division-overflow.js";
export { infiniteType } from "./infinite-type.js";
export { laneOutOfRange } from "./lane-out-of-range.js";
export { literalOverflow } from "./literal-overflow.js";
export { oversizedShift } from "./oversized-shift.js";
export { poisonResult } from "./poison-result.js";
