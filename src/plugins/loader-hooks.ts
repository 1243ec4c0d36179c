/** Node's hooks. They serve both where Node calls them in turn and where it awaits them on another thread. */
import type { LoadFnOutput, LoadHookContext, ResolveFnOutput, ResolveHookContext } from "node:module";
import { isError } from "../diagnostics/diagnostic.js";
import { renderDiagnostic } from "../diagnostics/render.js";
import { url } from "../project/node-modules.js";
import { SOURCE_EXTENSION } from "../project/search.js";
import { isScript, partIn, queryFor } from "./parts.js";
import { type Loaded, Project } from "./project.js";

type Eventually<T> = T | Promise<T>;

const RUNTIME = new URL("../runtime/", import.meta.url).href;

const project = new Project({
  root: process.cwd(),
  isForBrowser: false,
  includeOption: "`ZUZULIB`",
  include: [],
  lang: undefined,
  // A module on the search path may be far from any node_modules.
  runtimeSpecifier: `${RUNTIME}index.js`,
  standardSpecifier: (name) => `${RUNTIME}std/${name}.js`,
  specifierOf: ({ file, part }) => url.pathToFileURL(file).href + queryFor(part),
  mapSource: (file) => url.pathToFileURL(file).href,
});

export function resolve(
  specifier: string,
  context: ResolveHookContext,
  next: (specifier: string, context: ResolveHookContext) => Eventually<ResolveFnOutput>,
): Eventually<ResolveFnOutput> {
  const { parentURL } = context;
  if (parentURL === undefined && isScript(specifier)) {
    const entry = specifier.startsWith("file:") ? specifier : url.pathToFileURL(specifier).href;
    return next(entry + queryFor("main"), context);
  }
  // A new query asks Node to run a module again, so a facade passes it on to its body.
  const [file, query] = parentURL?.split("?") ?? [];
  const isOwnBody = query !== undefined && specifier === file + queryFor("body") && !query.includes("zuzu=");
  return next(isOwnBody ? `${specifier}&${query}` : specifier, context);
}

export function load(
  address: string,
  context: LoadHookContext,
  next: (address: string, context: LoadHookContext) => Eventually<LoadFnOutput>,
): Eventually<LoadFnOutput> {
  const { protocol, pathname, searchParams } = new URL(address);
  if (protocol !== "file:" || !SOURCE_EXTENSION.test(pathname)) return next(address, context);
  const part = partIn(searchParams);
  if (part === "plain" && searchParams.size > 0) project.forget();
  const loaded = project.load({ file: url.fileURLToPath(address), part });
  if (!loaded) return next(address, context);
  if (loaded.code === null) throw compileError(loaded);
  const map = loaded.map && Buffer.from(JSON.stringify(loaded.map)).toString("base64");
  const comment = map ? `//# sourceMappingURL=data:application/json;base64,${map}\n` : "";
  return { format: "module", source: loaded.code + comment, shortCircuit: true };
}

/** Its stack shows the Zuzu source, as the compiler's own frames are of no use to the reader. */
function compileError({ source, diagnostics }: Loaded): SyntaxError {
  const errors = diagnostics.filter(isError);
  const rendered = errors.map((diagnostic) => renderDiagnostic(diagnostic)).join("\n\n");
  const error = new SyntaxError(`Cannot compile ${errors[0]?.file}\n${rendered}`);
  const frames = errors.map(({ place }) => `\n    at ${source}:${place.line}:${place.column}`);
  error.stack = `${error.name}: ${error.message}${frames[0]}`;
  return error;
}
