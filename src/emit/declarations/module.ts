/** A module's `.d.ts`. It names only the runtime and other compiled modules, so that it checks anywhere. */
import * as t from "@babel/types";
import { isUncertain } from "../../analysis/resolve-imports.js";
import type { Bindings } from "../../analysis/bindings.js";
import type { ZuzuSymbol } from "../../analysis/symbols.js";
import { ImportTable } from "../../lowering/import-table.js";
import { exportsNames } from "../../lowering/js.js";
import type * as ast from "../../syntax/ast.js";
import type { SourceFile, Span } from "../../syntax/source.js";
import { declareClass, declareTrait, mayClash, overriding } from "./classes.js";
import { Documentation } from "./documentation.js";
import { documented, signaturesOf } from "./signatures.js";
import { localName, nullable, typed, Types } from "./types.js";

export function declareExports(
  program: ast.Program,
  source: SourceFile,
  bindings: Bindings,
  runtimeSpecifier: string,
): t.Statement[] {
  const types = new Types(bindings);
  const docs = new Documentation(program, source);
  const statements = declaringStatements(program, bindings);
  const imports = new ImportTable();
  const body: t.Statement[] = [];
  const listed: [local: string, exported: string][] = [];

  for (const symbol of bindings.topLevel.symbols.values()) {
    const { name, imported } = symbol;
    const local = localName(name);
    const specifier = typedSpecifier(symbol, bindings);
    if (imported && specifier !== undefined) imports.add(specifier, imported.name, local);
    if (specifier !== undefined || local !== name) listed.push([local, name]);
    if (specifier !== undefined) continue;

    const node = statements.get(symbol);
    const comment = node && docs.of(node, name);
    const isClashing = node?.kind === "ClassDeclaration" && mayClash(node, types);
    for (const [index, declaration] of declarationsOf(symbol, node, types, docs).entries()) {
      const statement = local === name ? t.exportNamedDeclaration(declaration) : declaration;
      const isDescribed = index === 0 || t.isTSDeclareFunction(declaration);
      body.push(overriding(documented(statement, isDescribed ? comment : undefined), isClashing));
    }
  }
  // Without a list of exports, even an empty one, TypeScript would export every declaration.
  return [
    ...imports.declarations(runtimeSpecifier),
    ...types.prelude(runtimeSpecifier),
    ...body,
    exportsNames(listed),
  ];
}

/** Where an imported name's own declarations are, if it is sure to come from a compiled module. */
function typedSpecifier({ imported }: ZuzuSymbol, bindings: Bindings): string | undefined {
  if (!imported?.export || isUncertain(imported.statement)) return undefined;
  const resolution = bindings.imports.get(imported.statement)?.resolution;
  return resolution?.kind === "found" ? resolution.specifier : undefined;
}

function declaringStatements({ body }: ast.Program, bindings: Bindings): Map<ZuzuSymbol, ast.Statement> {
  const statements = new Map<ZuzuSymbol, ast.Statement>();
  for (const statement of body) {
    const declaration = statement.kind === "ExpressionStatement" ? statement.expression : statement;
    if (/^(Let|(Function|Class|Trait)Declaration)$/.test(declaration.kind)) {
      statements.set(bindings.symbolOf((declaration as Span & { name: ast.Name }).name), statement);
    }
  }
  return statements;
}

function declarationsOf(
  symbol: ZuzuSymbol,
  node: ast.Statement | undefined,
  types: Types,
  docs: Documentation,
): t.Declaration[] {
  if (node?.kind === "ClassDeclaration") return declareClass(node, types, docs);
  if (node?.kind === "TraitDeclaration") return declareTrait(node, types, docs);
  const id = t.identifier(localName(symbol.name));
  const routine = routineOf(symbol);
  if (routine) {
    return signaturesOf(routine, types).map(({ params, result }) => ({
      ...t.tsDeclareFunction(id, null, params, result),
      declare: true,
    }));
  }
  const declarations = [t.variableDeclarator(typed(id, typeOfVariable(symbol, types)))];
  return [
    {
      type: "VariableDeclaration",
      kind: symbol.kind === "variable" ? "let" : "const",
      declarations,
      declare: true,
    },
  ];
}

function routineOf({ kind, routine, flows: [value] }: ZuzuSymbol): ast.Routine | undefined {
  if (kind === "function") return routine?.node;
  return kind === "constant" && typeof value === "object" && value.kind === "FunctionExpression"
    ? value
    : undefined;
}

/** Only a variable's first value is sure not to be null. */
function typeOfVariable(symbol: ZuzuSymbol, types: Types): t.TSType {
  if (symbol.kind !== "constant") return nullable(types.of(symbol.annotation));
  return symbol.annotation ? types.of(symbol.annotation) : types.inferred(symbol);
}
