/** The one plugin. Each bundler's entry adds only what unplugin cannot say in that bundler's own terms. */
import type { UnpluginBuildContext, UnpluginContext, UnpluginOptions } from "unplugin";
import { portablePath } from "../project/files.js";
import { path } from "../project/node-modules.js";
import { thrower } from "./glue.js";
import type { CheckedOptions } from "./options.js";
import { parseId, type PartOfFile, queryFor, SOURCE_ID } from "./parts.js";
import { type Loaded, Project } from "./project.js";

export const NAME = "zuzuc";

/** What compiled code imports of this package. */
export const RUNTIME_SPECIFIER = /^zuzuc\/(runtime$|std\/)/;

export type LoadContext = UnpluginBuildContext & UnpluginContext;

/** One build may make code for both. */
export interface Projects {
  readonly node: Project;
  readonly browser: Project;
}

export interface Bundler {
  /** They are not asked for until the build starts. */
  projects(): Projects;
  isForBrowser(context: LoadContext): boolean;
  /** Whether to compile a source that the bundler has asked for. The default is to. */
  accepts?(context: LoadContext, file: string): boolean;
  /** Tells the bundler which files to watch, and of the errors and warnings. */
  announce(context: LoadContext, loaded: Loaded, id: string): void;
}

export function createProjects(root: string, options: CheckedOptions): Projects {
  const mapSource = (file: string): string => file;
  const settings = { ...options, root, specifierOf, mapSource, includeOption: "the plugin's `include`" };
  return {
    node: new Project({ ...settings, isForBrowser: false }),
    browser: new Project({ ...settings, isForBrowser: true }),
  };
}

export function forget({ node, browser }: Projects): void {
  node.forget();
  browser.forget();
}

function specifierOf({ file, part }: PartOfFile, importer: string): string {
  const relative = portablePath(path.dirname(importer), file);
  const isAnchored = relative.startsWith("../") || path.isAbsolute(relative);
  return (isAnchored ? relative : `./${relative}`) + queryFor(part);
}

export function createPlugin(bundler: Bundler): UnpluginOptions {
  return {
    name: NAME,
    enforce: "pre",
    buildStart: () => forget(bundler.projects()),
    load: {
      filter: { id: SOURCE_ID },
      handler(id) {
        const wanted = parseId(id);
        if (!wanted || bundler.accepts?.(this, wanted.file) === false) return null;
        const loaded = bundler.projects()[bundler.isForBrowser(this) ? "browser" : "node"].load(wanted);
        if (!loaded) return null;
        bundler.announce(this, loaded, id);
        return {
          code: loaded.code ?? thrower(`Cannot compile ${loaded.diagnostics[0]?.file}`),
          // Without a map, a facade's code would be taken for the source's text. esbuild ignores an empty one.
          map: loaded.map ?? { version: 3, names: [], mappings: "AAAA", ...loaded.origin },
          // Under a package's `"sideEffects": false`, a facade would be skipped, and its module never run.
          moduleSideEffects: true,
        };
      },
    },
  };
}
