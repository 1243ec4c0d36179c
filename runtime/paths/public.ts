export { pathChild, pathChildren, pathEach, pathItem, PathMatches, pathNamed, pathPlaces } from "../core.js";
export { pathCollection, pathEqual, pathNumber, pathText, pathValue } from "../core.js";
export { assignPath, callPath, incrementThrough, referToPlaces } from "../core.js";
