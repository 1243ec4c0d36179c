/** Turns a path's syntax into closures, once. */
import { failure, namedNodes, PathNode, textLength, textSlice } from "../../../core.js";
import { axisStage, pickStage, type Stage, withoutRepeats } from "./axes.js";
import type { Functions } from "./functions.js";
import type { Grammar } from "./grammars.js";
import { BINARY_OPERATIONS, logicalOperation, UNARY_OPERATIONS } from "./operators.js";
import { parsePath } from "./parser.js";
import {
  computing,
  type Evaluator,
  firstNode,
  firstValue,
  gather,
  holds,
  type Scope,
  type Sink,
  type Source,
} from "./results.js";
import { PathSyntaxError } from "./scanner.js";
import { type Call, type Expression, type Path, pickedPosition, type Query } from "./syntax.js";

const CACHE_LIMIT = 500;

/** How much of a malformed path its message quotes. */
const LONGEST_SHOWN = 120;

export class Dialect {
  /** In the order of their last use. */
  readonly #compiled = new Map<string, Evaluator>();

  constructor(
    readonly grammar: Grammar,
    readonly functions: Functions,
  ) {}

  compile(text: string): Evaluator {
    const evaluate = this.#compiled.get(text) ?? this.#compileAfresh(text);
    this.#compiled.delete(text);
    this.#compiled.set(text, evaluate);
    if (this.#compiled.size > CACHE_LIMIT)
      this.#compiled.delete(this.#compiled.keys().next().value as string);
    return evaluate;
  }

  #compileAfresh(text: string): Evaluator {
    const terms = this.#parse(text).map((term) => new Compiler(this.functions).compile(term));
    return (scope, sink) => terms.some((term) => term(scope, sink));
  }

  #parse(text: string): Query {
    try {
      return parsePath(text, this.grammar);
    } catch (error) {
      if (!(error instanceof PathSyntaxError)) throw error;
      const shown = textLength(text) > LONGEST_SHOWN ? `${textSlice(text, 0, LONGEST_SHOWN)}…` : text;
      const character = textLength(text.slice(0, error.offset)) + 1;
      throw failure(
        `${error.message}, at character ${character} of the ${this.grammar.name} ${JSON.stringify(shown)}`,
      );
    }
  }
}

/** Compiles the expressions that share a scope. Each filter, and each call that is a step, has a scope of its own. */
class Compiler {
  /** Whether it has met `count()`, for which the whole selection must be gathered before any of it is used. */
  #countsSelection = false;

  constructor(private readonly functions: Functions) {}

  compile(expression: Expression): Evaluator {
    switch (expression.kind) {
      case "literal": {
        const node = new PathNode(expression.value);
        return (_, sink) => sink(node);
      }
      case "path":
        return this.#path(expression);
      case "call":
        return this.#call(expression);
      case "unary": {
        const [operate, operand] = [UNARY_OPERATIONS[expression.operator], this.compile(expression.operand)];
        return computing((scope) => operate(operand, scope));
      }
      case "binary":
        return BINARY_OPERATIONS[expression.operator](
          this.compile(expression.left),
          this.compile(expression.right),
        );
      case "logical": {
        const operation = logicalOperation(expression.operator, expression.givesOperand);
        return operation(this.compile(expression.left), this.compile(expression.right));
      }
      case "conditional": {
        const test = this.compile(expression.test);
        const [ifTrue, ifFalse] = [this.compile(expression.ifTrue), this.compile(expression.ifFalse)];
        return (scope, sink) => (holds(test, scope) ? ifTrue : ifFalse)(scope, sink);
      }
      case "fallback": {
        const [value, fallback] = [this.compile(expression.value), this.compile(expression.fallback)];
        return (scope, sink) => (firstValue(value, scope) == null ? fallback : value)(scope, sink);
      }
    }
  }

  /** An unknown function gives no result. */
  #call({ name, args }: Call): Evaluator {
    const definition = this.functions.get(name);
    if (!definition) return () => false;
    if (name === "count" && args.length === 0) this.#countsSelection = true;
    const [least, most] = definition.arity;
    const operands = args.map((argument) => this.compile(argument));
    return (scope, sink) => {
      if (args.length < least) throw failure(`Not enough arguments for ${name}()`);
      if (args.length > most) throw failure(`Too many arguments for ${name}()`);
      return definition.apply(operands, scope).some(sink);
    };
  }

  #path({ steps }: Path): Evaluator {
    // Most operands are one bare name, which can find no repeats and so needs no stage.
    const [only] = steps.length === 1 && steps[0]?.filters.length === 0 ? steps : [];
    if (only?.axis.kind === "name") {
      const { name, occurrence } = only.axis;
      return (scope, sink) => namedNodes(scope.node, name, occurrence).some(sink);
    }
    const stages: Stage[] = [];
    let mayRepeat = false;
    for (const { axis, filters } of steps) {
      // A call keeps its repeats, and the step after it drops them.
      if (mayRepeat && axis.kind !== "call") stages.push(withoutRepeats);
      mayRepeat = axis.kind === "call";
      stages.push(axis.kind === "call" ? this.#forEach(axis, (call) => call) : axisStage(axis));
      for (const filter of filters) stages.push(this.#filter(filter));
    }
    return (scope, sink) => {
      let source: Source = (first) => first(scope.node);
      for (const stage of stages) source = stage(source, scope);
      return source(sink);
    };
  }

  /** A filter that is only a path asks whether it matches, even a null or a false. */
  #filter(filter: Expression): Stage {
    const position = pickedPosition(filter);
    if (position !== undefined) return pickStage(position);
    const passes = filter.kind === "path" ? firstNode : holds;
    return this.#forEach(filter, (test) => (scope, sink) => !!passes(test, scope) && sink(scope.node));
  }

  /** A stage that evaluates `expression` for each node, in the way that `use` arranges. */
  #forEach(expression: Expression, use: (evaluate: Evaluator) => Evaluator): Stage {
    const inner = new Compiler(this.functions);
    const evaluate = use(inner.compile(expression));
    const visitor =
      ({ root }: Scope, selectionSize: number, sink: Sink): Sink =>
      (node) =>
        evaluate({ root, node, selectionSize }, sink);
    if (!inner.#countsSelection) return (source, scope) => (sink) => source(visitor(scope, NaN, sink));
    return (source, scope) => (sink) => {
      const nodes = gather(source);
      return nodes.some(visitor(scope, nodes.length, sink));
    };
  }
}
