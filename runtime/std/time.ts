export { Duration } from "./internal/time/duration.js";
export { TimeFormat, TimeParser } from "./internal/time/formats.js";
export { Time } from "./internal/time/time.js";
export { TimeZone } from "./internal/time/zone.js";
