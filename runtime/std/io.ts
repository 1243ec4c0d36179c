export { PathIterator } from "./internal/io/path-iterator.js";
export { Path } from "./internal/io/path.js";
export { STDERR, STDIN, STDOUT } from "./internal/io/streams.js";
