export { Path, PathIterator } from "./internal/io/path.js";
export { STDERR, STDIN, STDOUT } from "./internal/io/streams.js";
