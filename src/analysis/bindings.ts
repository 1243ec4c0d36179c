import type * as ast from "../syntax/ast.js";
import type { Span } from "../syntax/source.js";
import { BUILT_IN_TYPES } from "./built-ins.js";
import { Features } from "./features.js";
import { type ClassInfo, type ImportInfo, RoutineInfo, Scope, type ZuzuSymbol } from "./symbols.js";
import { Usage } from "./usage.js";

/** The expressions that can be seen to fail, from what is written. */
export type Operation = ast.Binary | ast.Assignment | ast.Let | ast.Call | ast.MethodCall | ast.New;

/** What every name in a module means. */
export class Bindings {
  readonly topLevel = new Scope(undefined, new RoutineInfo(undefined, undefined));
  readonly symbols: ZuzuSymbol[] = [];
  /** For each use of a name, and each declaration. A type's name is absent if nothing in scope has it. */
  readonly meanings = new Map<ast.Name, ZuzuSymbol>();
  /** The `^^` of each stage of a chain. */
  readonly topics = new Map<ast.Expression, ZuzuSymbol>();
  readonly routines = new Map<ast.Routine, RoutineInfo>();
  readonly classes = new Map<ast.ClassDeclaration | ast.TraitDeclaration, ClassInfo>();
  readonly imports = new Map<ast.Import, ImportInfo>();
  readonly features = new Features();
  readonly usage = new Usage(this);
  /** The keys that are written in Dict literals. */
  readonly literalKeys = new Set<string>();
  // These three are where warnings are looked for.
  readonly operations: Operation[] = [];
  readonly statementExpressions: ast.Expression[] = [];
  readonly unknownNames: ast.Name[] = [];

  symbolOf(name: ast.Name): ZuzuSymbol {
    return this.meanings.get(name) ?? missed(name);
  }

  routineOf(node: ast.Routine): RoutineInfo {
    return this.routines.get(node) ?? missed(node);
  }

  /** The symbol that an expression names, if it is a bare name. */
  named(node: ast.Expression): ZuzuSymbol | undefined {
    return node.kind === "Name" ? this.meanings.get(node) : undefined;
  }

  isSelf(node: ast.Expression): boolean {
    return node.kind === "Name" && node.name === "self" && this.meanings.get(node)?.kind === "builtIn";
  }

  /** The name of a built-in type, or undefined if `type` names anything else. */
  builtInType(type: ast.Expression | null): string | undefined {
    if (type?.kind !== "Name" || !BUILT_IN_TYPES.has(type.name)) return undefined;
    return this.meanings.get(type)?.kind === "builtIn" ? type.name : undefined;
  }
}

export function required<T>(found: T | undefined, node: Span): T {
  return found ?? missed(node);
}

function missed(node: Span): never {
  throw new Error(`Internal error: analysis missed the node at offset ${node.start}`);
}
