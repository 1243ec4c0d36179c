import type * as ast from "../syntax/ast.js";
import type { Span } from "../syntax/source.js";
import { Features } from "./features.js";
import { type ClassInfo, type ImportInfo, RoutineInfo, Scope, type ZuzuSymbol } from "./symbols.js";
import { Usage } from "./usage.js";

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

  symbolOf(name: ast.Name): ZuzuSymbol {
    return required(this.meanings.get(name), name);
  }

  routineOf(node: ast.Routine): RoutineInfo {
    return required(this.routines.get(node), node);
  }

  /** The symbol that an expression names, if it is a bare name. */
  named(node: ast.Expression): ZuzuSymbol | undefined {
    return node.kind === "Name" ? this.meanings.get(node) : undefined;
  }

  isSelf(node: ast.Expression): boolean {
    const symbol = this.named(node);
    return symbol?.kind === "builtIn" && symbol.name === "self";
  }

  /** The name of a built-in type, or undefined if `type` names anything else. */
  builtInType(type: ast.Expression | null): string | undefined {
    const symbol = type ? this.named(type) : undefined;
    return symbol?.kind === "builtIn" && /^[A-Z][a-z]/.test(symbol.name) ? symbol.name : undefined;
  }
}

export function required<T>(found: T | undefined, node: Span): T {
  if (found === undefined)
    throw new Error(`Internal error: analysis missed the node at offset ${node.start}`);
  return found;
}
