import * as js from "./js.js";
import type { Names } from "./names.js";

/**
 * Holds a value between a test and its use, where nothing runs in between, not even another test. So one variable
 * serves a whole function, and the function's frame stays small.
 */
export class TestVariable {
  #name: string | undefined;
  #isUsedHere = false;

  constructor(private readonly names: Names) {}

  /** The first use computes the value. */
  hold(value: js.Expression): { firstUse: js.Expression; laterUse: js.Expression } {
    if (value.type === "ThisExpression") return { firstUse: value, laterUse: js.self() };
    if (value.type === "Identifier") return { firstUse: value, laterUse: js.id(value.name) };
    const name = (this.#name ??= this.names.variant("tested"));
    this.#isUsedHere = true;
    return { firstUse: js.assign(js.id(name), value), laterUse: js.id(name) };
  }

  /** Gives a function a variable of its own. Without that it shares the one around it, which is only slower. */
  declaredFor(lowerBody: () => js.Statement[]): js.Statement[] {
    const isUsedAround = this.#isUsedHere;
    this.#isUsedHere = false;
    const body = lowerBody();
    body.push(...this.declaration());
    this.#isUsedHere = isUsedAround;
    return body;
  }

  /** It is a `var`, so it can come last: a function's arity check must come first. */
  declaration(): js.Statement[] {
    return this.#isUsedHere && this.#name ? [js.declare("var", js.id(this.#name))] : [];
  }
}
