/** `zuzuc/vite`, which also serves vitest. */
import type { PluginContext } from "rollup";
import { createVitePlugin } from "unplugin";
import {
  type Environment,
  type IndexHtmlTransformContext,
  isFileLoadingAllowed,
  normalizePath,
  type Plugin,
  type ViteDevServer,
} from "vite";
import { isWithin, portablePath } from "../project/files.js";
import { path } from "../project/node-modules.js";
import { rewriteScripts } from "./html.js";
import { type CheckedOptions, checkOptions, type Options } from "./options.js";
import { parseId, SOURCE_ID } from "./parts.js";
import {
  type Bundler,
  createPlugin,
  createProjects,
  forget,
  type LoadContext,
  type Projects,
} from "./plugin.js";
import type { Loaded } from "./project.js";
import { report, resolveEntry } from "./rollup-hooks.js";
import { Reloading } from "./vite-reloading.js";

export type { Options };
// What `require` gives to a CommonJS configuration.
export { zuzu as "module.exports" };

/** Lets Vite and vitest import `.zzm` and `.zzs` files, and runs `<script type="text/zuzuscript">`. */
export default function zuzu(options?: Options): Plugin {
  const session = new Session(checkOptions(options));
  const vite: Partial<Plugin> = {
    // A module on the search path may be far from any node_modules. This has Vite look from the root.
    config: () => ({ resolve: { dedupe: ["zuzuc"] } }),
    configResolved: ({ root }) => session.open(root),
    configureServer: (server) => session.serve(server),
    resolveId: {
      filter: { id: SOURCE_ID },
      handler(specifier, importer, { isEntry }) {
        // The development server takes every request from a page for an entry.
        if (isEntry && this.environment.mode === "build") {
          return resolveEntry(this as unknown as PluginContext, specifier) as Promise<string | null>;
        }
        return session.resolveInline(specifier, importer);
      },
    },
    transformIndexHtml: { order: "pre", handler: (html, page) => session.rewritePage(html, page) },
    watchChange: (file) => session.invalidate(file),
    hotUpdate(update) {
      return session.reloading.modulesToUpdate(update, this.environment);
    },
  };
  return createVitePlugin(() => ({ ...createPlugin(session), vite }))(undefined) as Plugin;
}

/** Vite passes unplugin's hooks a context of its own. */
type ViteContext = PluginContext & { readonly environment: Environment };

class Session implements Bundler {
  readonly #options: CheckedOptions;
  readonly reloading = new Reloading();
  #root = process.cwd();
  #projects: Projects | undefined;
  #server: ViteDevServer | undefined;

  constructor(options: CheckedOptions) {
    this.#options = options;
  }

  open(root: string): void {
    this.#root = root;
    this.#projects = undefined;
  }

  serve(server: ViteDevServer): void {
    this.#server = server;
    server.watcher.add(this.#options.include.map((folder) => path.resolve(this.#root, folder)));
  }

  projects(): Projects {
    return (this.#projects ??= createProjects(this.#root, this.#options));
  }

  /** Under vitest's jsdom and its VM pools the consumer is a client too, but the code runs in Node. */
  isForBrowser(context: LoadContext): boolean {
    const { config, name } = (context as unknown as ViteContext).environment;
    return config.consumer === "client" && !config.dev.moduleRunnerTransform && name !== "__vitest_vm__";
  }

  /** A source map holds the source, so a page may not ask for a file that `server.fs` keeps from it. */
  accepts(context: LoadContext, file: string): boolean {
    const { environment } = context as unknown as ViteContext;
    if (environment.mode !== "dev" || !this.isForBrowser(context)) return true;
    return isFileLoadingAllowed(environment.config, file);
  }

  announce(given: LoadContext, loaded: Loaded, id: string): void {
    const context = given as unknown as ViteContext;
    if (context.environment.mode === "dev") {
      // Here `addWatchFile` would make each path an import, and some lead to no file.
      this.reloading.record(id, loaded.inputs.keys());
      if (!isWithin(this.#root, loaded.source)) this.#server?.watcher.add(loaded.source);
    } else {
      for (const input of loaded.inputs.keys()) context.addWatchFile(input);
    }
    report(context, loaded.source, loaded.diagnostics);
  }

  invalidate(file: string): void {
    if (!parseId(file)) return;
    forget(this.projects());
    for (const environment of Object.values(this.#server?.environments ?? {})) {
      this.reloading.invalidate(file, environment);
    }
  }

  rewritePage(html: string, { filename, server }: IndexHtmlTransformContext): string {
    let count = 0;
    const urlOfInline = (text: string): string => {
      const file = path.resolve(`${filename}.${++count}.zzs`);
      const { embedded } = this.projects().browser;
      if (embedded.get(file)?.containerText !== html) {
        embedded.set(file, { container: filename, containerText: html, text });
        forget(this.projects());
        for (const { moduleGraph } of Object.values(server?.environments ?? {})) {
          moduleGraph.onFileChange(normalizePath(file));
        }
      }
      return encodeURI(`/${portablePath(this.#root, file)}`);
    };
    // Without `import`, the server may take the request for one of a static file.
    return rewriteScripts(html, urlOfInline, server ? "&import" : "");
  }

  /** An inline script has a path beside its page, but no file for Vite to find. */
  resolveInline(specifier: string, importer: string | undefined): string | undefined {
    const wanted = parseId(specifier)?.file;
    if (wanted === undefined) return undefined;
    const file = [path.join(this.#root, wanted), path.resolve(path.dirname(importer ?? ""), wanted)].find(
      (candidate) => this.projects().browser.embedded.has(candidate),
    );
    return file && normalizePath(file) + specifier.slice(wanted.length);
  }
}
