/** The function that a literal path becomes: a `const` for each name or position, and a loop for each `*`. */
import type { Expression } from "../../../runtime/std/internal/path/syntax.js";
import type { Span } from "../../syntax/source.js";
import type { Context } from "../context.js";
import * as js from "../js.js";
import { lowerFilter } from "./filters.js";
import type { Descent, Route } from "./routes.js";
import { gatherChild, hintFor, isDefined, needsLoop, present, readSelection, select } from "./steps.js";

/**
 * What the function gives. An `operand` is as `first`, but undefined if there is no match. A `place` and `places`
 * are lists of nodes, to assign to.
 */
export type Goal = "first" | "operand" | "exists" | "all" | "place" | "places";

/** Where a part of a path is lowered. */
export interface Site {
  readonly context: Context;
  /** The literal, to which all of its code is mapped. */
  readonly literal: Span;
  /** What a leading `/` selects. */
  readonly root: js.Expression;
  /** The value that a relative path starts from. */
  readonly current: js.Expression;
}

/** The function for a whole path. It takes the queried value. */
export function searchFunction(route: Route, goal: Goal, literal: Span, context: Context): js.Expression {
  return declareSearch(route, literal, context, () => {
    const root = js.id(context.names.temporary("root"));
    return js.arrow([root], new Search(route, goal, { context, literal, root, current: root }).body());
  });
}

/** A call of the function for a path inside a filter. */
export function nestedSearch(route: Route, goal: Goal, site: Site): js.Expression {
  const { context, literal } = site;
  const search = declareSearch(route, literal, context, () => {
    const [current, root] = [js.id(context.names.temporary("node")), js.id(context.names.temporary("root"))];
    return js.arrow([current, root], new Search(route, goal, { context, literal, root, current }).body());
  });
  return js.call(search, [site.current, site.root]);
}

/** Each use of a path has a function of its own, as V8 specialises a function for the data that it meets. */
function declareSearch(
  route: Route,
  literal: Span,
  context: Context,
  make: () => js.Expression,
): js.Expression {
  const lastName = route.steps.findLast(({ axis }) => axis.kind === "name");
  const name = js.id(context.names.variant(`${lastName ? hintFor(lastName) : "item"}Path`));
  const search = context.names.inFunction(make);
  context.preamble.push(js.declare("const", name, context.locate(literal, search)));
  return context.fixed(name);
}

class Search {
  readonly #context: Context;
  /** The `PathMatches`, if the goal is to gather them. */
  readonly #matches: js.Identifier | undefined;

  constructor(
    private readonly route: Route,
    private readonly goal: Goal,
    private readonly site: Site,
  ) {
    this.#context = site.context;
    this.#matches =
      goal === "all" || goal === "places" ? js.id(site.context.names.temporary("matches")) : undefined;
  }

  body(): js.Statement[] {
    return this.#context.testVariable.declaredFor(() => this.#statements());
  }

  #statements(): js.Statement[] {
    const [context, matches] = [this.#context, this.#matches];
    const { isRooted, filters } = this.route;
    const start = isRooted ? this.site.root : this.site.current;
    const body = context.statementsOf(() => {
      if (matches)
        context.emit(js.declare("const", matches, js.construct(context.helper("PathMatches"), [])));
      this.#whenPasses(start, filters, () => this.#descend(start, 0));
    });
    if (js.alwaysLeaves(body) || this.goal === "operand") return body;
    const nothing =
      this.goal === "place" ? js.array([]) : this.goal === "exists" ? js.boolean(false) : js.nil();
    return [...body, js.returns(matches ? js.member(matches, "found") : nothing)];
  }

  /** Emits the steps from `position` on. `selection` is what those before it selected. */
  #descend(selection: js.Expression, position: number): void {
    const context = this.#context;
    const { steps } = this.route;
    const step = steps[position];
    if (!step) return this.#finish(selection);
    const isLast = position === steps.length - 1;
    const gathered =
      isLast && position > 0 && this.goal === "all"
        ? gatherChild(this.#matches as js.Identifier, selection, steps[position - 1], step, context)
        : undefined;
    if (gathered) return context.emit(gathered);
    const fresh =
      isLast && position > 0 && this.#matches
        ? js.callMethod(this.#matches, "fresh", [selection])
        : selection;
    if (isLast && (this.goal === "place" || this.goal === "places"))
      return this.#finishWithPlaces(fresh, step);

    const selected = select(fresh, steps[position - 1], step, context);
    if (!needsLoop(step)) return this.#descend(selected, position + 1);
    const items = step.axis.kind === "children" ? selected : context.callHelper("pathEach", selected);
    this.#loop(hintFor(step), items, (item) =>
      this.#whenPasses(item, step.filters, () => this.#descend(item, position + 1)),
    );
  }

  /** V8 runs this in fewer steps than it does `for...of`. */
  #loop(hint: string, items: js.Expression, emitBody: (item: js.Identifier) => void): void {
    const context = this.#context;
    const list = context.save(items, `${hint}s`);
    const [item, position] = [js.id(context.names.temporary(hint)), js.id(context.names.temporary("i"))];
    const body = context.statementsOf(() => emitBody(item));
    context.emit(
      js.counted(
        js.declare("let", position, js.number(0)),
        js.binary(position, "<", js.member(list, "length")),
        js.update("++", position, false),
        [js.declare("const", item, js.member(list, position)), ...body],
      ),
    );
  }

  #whenPasses(
    current: js.Expression,
    [filter, ...others]: readonly Expression[],
    emitBody: () => void,
  ): void {
    if (!filter) return emitBody();
    const context = this.#context;
    const test = context.locate(this.site.literal, lowerFilter(filter, { ...this.site, current }));
    context.emit(
      js.when(
        test,
        context.statementsOf(() => this.#whenPasses(current, others, emitBody)),
      ),
    );
  }

  /** A variable here is a match for certain, and any other selection may be empty. */
  #finish(selection: js.Expression): void {
    const context = this.#context;
    const isCertain = selection.type === "Identifier";
    if (this.#matches)
      return context.emit(
        js.statement(js.callMethod(this.#matches, "add", [isCertain ? present(selection) : selection])),
      );
    const isOnlyChance = this.route.filters.length === 0 && !this.route.steps.some(needsLoop);
    if (this.goal === "exists") {
      const isFound = isCertain ? js.boolean(true) : isDefined(selection);
      return context.emit(
        isCertain || isOnlyChance ? js.returns(isFound) : js.when(isFound, [js.returns(js.boolean(true))]),
      );
    }
    const value = readSelection(selection, "Value", context);
    if (isCertain || (isOnlyChance && this.goal === "first")) return context.emit(js.returns(present(value)));
    const found = context.save(value, "found");
    context.emit(js.when(isDefined(found), [js.returns(found)]));
  }

  #finishWithPlaces(owners: js.Expression, { axis, filters }: Descent): void {
    const context = this.#context;
    const step =
      axis.kind === "children"
        ? js.nil()
        : axis.kind === "index"
          ? js.number(axis.position)
          : js.string(axis.name);
    const occurrence =
      axis.kind === "name" && axis.occurrence !== undefined ? [js.number(axis.occurrence)] : [];
    this.#loop("place", context.callHelper("pathPlaces", owners, step, ...occurrence), (place) => {
      const kept = this.#matches
        ? js.statement(js.callMethod(this.#matches, "addPlace", [place]))
        : js.returns(js.array([place]));
      const current = filters.length > 0 ? context.save(js.member(place, "raw"), "item") : place;
      this.#whenPasses(current, filters, () => context.emit(kept));
    });
  }
}
