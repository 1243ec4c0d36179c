import type * as t from "@babel/types";
import { id, key, string } from "./literals.js";
import { member } from "./operations.js";

export type Renaming = readonly [inner: string, outer: string];

export function imports(source: string, names: readonly Renaming[]): t.Statement {
  const specifiers = names.map(([local, imported]): t.ImportSpecifier => ({
    type: "ImportSpecifier",
    local: id(local),
    imported: key(imported),
  }));
  const asJson = { type: "ImportAttribute", key: id("type"), value: string("json") } as const;
  const attributes = source.endsWith(".json") ? [asJson] : [];
  return { type: "ImportDeclaration", source: string(source), specifiers, attributes };
}

export function exportsNames(names: readonly Renaming[]): t.Statement {
  const specifiers = names.map(([local, exported]): t.ExportSpecifier => ({
    type: "ExportSpecifier",
    local: id(local),
    exported: key(exported),
  }));
  return { type: "ExportNamedDeclaration", specifiers };
}

export function exports(declaration: t.Declaration): t.Statement {
  return { type: "ExportNamedDeclaration", declaration, specifiers: [] };
}

export function exportsAll(source: string): t.Statement {
  return { type: "ExportAllDeclaration", source: string(source) };
}

export function program(body: t.Statement[], hasShebang: boolean): t.Program {
  const interpreter = hasShebang
    ? ({ type: "InterpreterDirective", value: "/usr/bin/env node" } as const)
    : null;
  return { type: "Program", body, directives: [], sourceType: "module", interpreter };
}

export function moduleUrl(): t.Expression {
  return member({ type: "MetaProperty", meta: id("import"), property: id("meta") }, "url");
}
