import { type FoundFile, readSource } from "./files.js";
import { fs, path } from "./node-modules.js";
import type { ModuleFile, ProjectHost, SearchPath } from "./search.js";

/** Reads modules from the disk, each path once, and remembers what it saw. */
export class DiskHost implements ProjectHost {
  constructor(
    readonly searchPath: SearchPath,
    readonly describe: (absolutePath: string) => string,
    readonly refusalOf?: ProjectHost["refusalOf"],
    /** Every path that was looked at. The result of a compilation depends on these and on no other files. */
    readonly seen = new Map<string, FoundFile | undefined>(),
  ) {}

  look(file: string): FoundFile | undefined {
    if (!this.seen.has(file)) this.seen.set(file, readSource(file));
    return this.seen.get(file);
  }

  read(folder: string, relative: string): ModuleFile | undefined {
    const file = path.resolve(folder, relative);
    const found = this.look(file);
    if (!found) return undefined;
    const { realPath, content } = found;
    return { id: realPath, name: this.describe(file), folder: path.dirname(realPath), content };
  }

  list(folder: string, relative: string): string[] {
    try {
      return fs.readdirSync(path.resolve(folder, relative));
    } catch {
      return [];
    }
  }
}
