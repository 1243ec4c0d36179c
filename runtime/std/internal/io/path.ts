import {
  asText,
  checkArity,
  counting,
  defineClass,
  type Dict,
  disposable,
  entriesOf,
  isMatch,
  type PairList,
  type PathView,
  type PathViewable,
  type Regexp,
  type Value,
  type ZuzuFunction,
} from "../../../core.js";
import {
  copyFile,
  describeStats,
  fileMode,
  humanSize,
  makeFolders,
  makeNewFolder,
  movePath,
  removeFile,
  removeTree,
  touchFile,
} from "./actions.js";
import { removeEarly } from "./clean-up.js";
import { FileContents } from "./contents.js";
import { glob } from "./glob.js";
import { attempt, isFolder, paths, probe } from "./host.js";
import { canonicalOf, isRoot, parentOf, partsOf, subsumes, volumeOf } from "./names.js";
import { PathIterator } from "./path-iterator.js";
import { makeTemporary } from "./temporary.js";
import { namesIn, walk } from "./walking.js";

function pathOf(path: string): Path {
  return new Path({ path });
}

function* pathsOf(paths: Iterable<string>): Generator<Path> {
  for (const path of paths) yield pathOf(path);
}

/** It goes with its last owner, unless it was made to be kept. */
function temporaryPath(path: string): Path {
  return disposable(pathOf(path), () => removeEarly(path));
}

/** These keep nothing that they are given. Any other method, such as `child`, makes a temporary path last until exit. */
// prettier-ignore
const BORROWING_METHODS = [
  "to_String", "basename", "is_absolute", "is_relative", "subsumes", "exists", "is_file", "is_dir", "size",
  "size_human", "stat", "lstat", "remove", "remove_tree", "mkdir", "touch", "chmod", "spew", "spew_utf8", "append",
  "append_utf8", "slurp", "slurp_utf8", "lines", "lines_utf8", "each_line", "next_line",
] as const;

/** A place in the file system. It keeps its text as it was given. */
export class Path extends FileContents implements PathViewable {
  static {
    defineClass(this, {
      name: "Path",
      fromPositional(args) {
        checkArity("new Path", args.length, 0, 1);
        return { path: args[0] };
      },
      statics: {
        cwd: [],
        rootdir: [],
        tempfile: ["...Any", "named"],
        tempdir: ["...Any", "named"],
        glob: ["String", "Options?"],
        join: ["...Any"],
        split: ["String"],
        normalize: ["String"],
      },
      methods: {
        to_String: [],
        basename: [],
        canonpath: [],
        realpath: [],
        volume: [],
        absolute: ["String?"],
        child: ["...String"],
        parent: [],
        sibling: ["...String"],
        is_absolute: [],
        is_relative: [],
        is_rootdir: [],
        subsumes: ["String"],
        exists: [],
        is_file: [],
        is_dir: [],
        size: [],
        size_human: [],
        stat: [],
        lstat: [],
        copy: ["String"],
        move: ["String"],
        remove: [],
        remove_tree: [],
        mkdir: [],
        mkdir_exclusive: [],
        touch: ["Number?"],
        touchpath: [],
        chmod: [fileMode],
        children: ["Regexp?"],
        iterator: ["Options?"],
        visit: ["Function", "Options?"],
      },
    });
    [this.tempfile, this.tempdir, ...BORROWING_METHODS.map((name) => this.prototype[name])].forEach(counting);
  }

  static cwd(): Path {
    return pathOf(attempt("find", ".", () => paths().resolve()));
  }

  static rootdir(): Path {
    return pathOf(paths().resolve("/"));
  }

  static tempfile(args: Value[], named: PairList): Path {
    return temporaryPath(makeTemporary("file", args, named));
  }

  static tempdir(args: Value[], named: PairList): Path {
    return temporaryPath(makeTemporary("directory", args, named));
  }

  static glob(pattern: string, options: Dict = {}): Path[] {
    return glob(pattern, options).map(pathOf);
  }

  static join(parts: Value[]): Path {
    return pathOf(paths().join(...parts.flat().map(asText)));
  }

  static split(path: string): string[] {
    return partsOf(path);
  }

  static normalize(path: string): Path {
    return pathOf(paths().normalize(path));
  }

  /** A file's attributes are what `stat` gives. */
  $$pathView(): PathView {
    return { attributes: () => (this.is_file() ? entriesOf(this.stat()) : []) };
  }

  to_String(): string {
    return this.$path;
  }

  basename(): string {
    return paths().basename(this.$path);
  }

  canonpath(): Path {
    return pathOf(canonicalOf(this.$path));
  }

  realpath(): Path | null {
    return probe(this.$path, (fs) => pathOf(fs.realpathSync.native(this.$path))) ?? null;
  }

  volume(): string {
    return volumeOf(this.$path);
  }

  absolute(base = "."): Path {
    return pathOf(paths().resolve(base, this.$path));
  }

  child(names: string[]): Path {
    return pathOf(paths().join(this.$path, ...names));
  }

  parent(): Path {
    return pathOf(parentOf(this.$path));
  }

  sibling(names: string[]): Path {
    return pathOf(paths().join(this.parent().$path, ...names));
  }

  is_absolute(): boolean {
    return paths().isAbsolute(this.$path);
  }

  is_relative(): boolean {
    return !this.is_absolute();
  }

  is_rootdir(): boolean {
    return isRoot(this.$path);
  }

  subsumes(other: string): boolean {
    return subsumes(this.$path, other);
  }

  exists(): boolean {
    return attempt("examine", this.$path, (fs) => fs.existsSync(this.$path));
  }

  is_file(): boolean {
    return probe(this.$path, (fs) => fs.statSync(this.$path).isFile()) ?? false;
  }

  is_dir(): boolean {
    return isFolder(this.$path);
  }

  size(): number {
    return attempt("examine", this.$path, (fs) => fs.statSync(this.$path).size);
  }

  size_human(): string {
    return humanSize(this.size());
  }

  stat(): Dict {
    return describeStats(attempt("examine", this.$path, (fs) => fs.statSync(this.$path)));
  }

  lstat(): Dict {
    return describeStats(attempt("examine", this.$path, (fs) => fs.lstatSync(this.$path)));
  }

  copy(target: string): Path {
    return pathOf(copyFile(this.$path, target));
  }

  move(target: string): Path {
    movePath(this.$path, target);
    return pathOf(target);
  }

  remove(): boolean {
    return removeFile(this.$path);
  }

  remove_tree(): true {
    removeTree(this.$path);
    return true;
  }

  mkdir(): true {
    makeFolders(this.$path);
    return true;
  }

  mkdir_exclusive(): boolean {
    return makeNewFolder(this.$path);
  }

  touch(seconds?: number): this {
    touchFile(this.$path, seconds);
    return this;
  }

  touchpath(): this {
    makeFolders(paths().dirname(this.$path));
    return this.touch();
  }

  chmod(mode: number): number {
    attempt("change the mode of", this.$path, (fs) => fs.chmodSync(this.$path, mode));
    return mode;
  }

  children(pattern?: Regexp): Path[] {
    const names = namesIn(this.$path).filter((name) => !pattern || isMatch(name, pattern));
    return names.map((name) => pathOf(paths().join(this.$path, name)));
  }

  iterator(options: Dict = {}): PathIterator {
    return new PathIterator({ $$paths: pathsOf(walk(this.$path, options)) });
  }

  /** Unlike `iterator`, this recurses unless it is told not to. */
  visit(callback: ZuzuFunction, options: Dict = {}): this {
    for (const path of walk(this.$path, { recurse: true, ...options })) callback(pathOf(path));
    return this;
  }
}
