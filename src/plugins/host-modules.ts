/** The modules that need an operating system, and what a bundle for a browser does about them. */
import { isUncertain } from "../analysis/resolve-imports.js";
import { type Diagnostic, locate } from "../diagnostics/diagnostic.js";
import { isCertain, type Module } from "../project/graph.js";
import type { Import } from "../syntax/ast.js";

/** These are left out of the bundle, so a `try import` of one gives null. */
const NODE_ONLY = new Set(["std/archive", "std/db", "std/proc", "std/tui"]);

/** This is kept, as a library may use it only in a function that the page never calls. */
const FILE_SYSTEM = "std/io";

function needsNode(name: string): string {
  return `\`${name}\` needs Node, and this bundle is for a browser`;
}

/** What an import of the module throws in a browser, if it is left out. */
export function browserRefusal(name: string): string | undefined {
  return NODE_ONLY.has(name) ? needsNode(name) : undefined;
}

/** An import that is certain to throw is an error. */
export function browserDiagnostics({ imports, parsed }: Module): Diagnostic[] {
  const report = ({ module }: Import, severity: Diagnostic["severity"]): Diagnostic =>
    locate(
      {
        name: "module-needs-node",
        severity,
        message: needsNode(module.name),
        span: { start: module.start, end: module.end },
        help: "keep it out of the modules that the page imports, or build for Node",
      },
      parsed.source,
    );
  const standard = imports.flatMap((site) => {
    const { name } = site.node.module;
    const isHost = NODE_ONLY.has(name) || (name === FILE_SYSTEM && site.target.kind === "standard");
    if (!isHost || isUncertain(site.node)) return [];
    return report(site.node, isCertain(site) && name !== FILE_SYSTEM ? "error" : "warning");
  });
  // The bundler may have been given a stand-in for one of these. If not, it reports an error of its own.
  const builtIn = parsed.program.body.flatMap((node) =>
    node.kind === "Import" && node.module.name.startsWith("node:") ? report(node, "warning") : [],
  );
  return [...standard, ...builtIn];
}
