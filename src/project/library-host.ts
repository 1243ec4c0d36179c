import type { ModuleFile, ProjectHost, SearchPath } from "./search.js";

/** How `compile` reaches the modules that a source imports. */
export interface Host {
  /** The folders to search, before the standard modules and then the importing file's own folder. */
  readonly searchPath?: readonly string[];
  /** Gives the content of the file at `path`, which is written with `/`, or undefined if there is none. */
  readFile(path: string): string | Uint8Array | undefined;
}

/** Serves the graph from a caller's host, and from the one source that the caller gave directly. */
export class LibraryHost implements ProjectHost {
  readonly searchPath: SearchPath;
  readonly root: ModuleFile;
  readonly #host: Host | undefined;

  constructor(host: Host | undefined, filename: string, content: string | Uint8Array) {
    this.#host = host;
    this.searchPath = { beforeStandard: host?.searchPath ?? [], afterStandard: [] };
    this.root = { ...fileAt(normalise(filename), content), name: filename };
  }

  read(folder: string, relative: string): ModuleFile | undefined {
    const path = normalise(`${(folder || ".").replace(/\/$/, "")}/${relative}`);
    if (path === this.root.id) return this.root;
    const content = this.#host?.readFile(path);
    if (content == null) return undefined;
    if (typeof content === "string" || ArrayBuffer.isView(content)) return fileAt(path, content);
    throw new TypeError("The host's `readFile` must return a string, a Uint8Array or undefined");
  }

  list(): string[] {
    return [];
  }

  describe(folder: string): string {
    return folder;
  }
}

function fileAt(path: string, content: string | Uint8Array): ModuleFile {
  const slash = path.lastIndexOf("/");
  return { id: path, name: path, folder: slash < 0 ? "." : path.slice(0, slash) || "/", content };
}

/** One spelling for each path, so that a module is not loaded twice. */
function normalise(path: string): string {
  const parts: string[] = [];
  for (const part of path.split(/[/\\]/)) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== ".") parts.push(part);
  }
  return parts.join("/");
}
