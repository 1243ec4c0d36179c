// The steps of a lowered path
export {
  pathChild,
  pathChildren,
  pathEach,
  pathItem,
  PathMatches,
  pathNamed,
  pathOwn,
  pathPlaces,
} from "../core.js";

// The operands of its filters
export { pathChildNumber, pathChildText, pathChildValue } from "../core.js";
export { pathCollection, pathEqual, pathNumber, pathText, pathValue } from "../core.js";

// Changes, and paths that are not lowered
export { assignPath, callPath, incrementThrough, referToPlaces } from "../core.js";
