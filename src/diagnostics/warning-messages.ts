/** Code that the language accepts, but that does nothing or is certain to throw. */
import type { Name } from "../syntax/ast.js";
import type { Span } from "../syntax/source.js";
import type { Problem } from "./diagnostic.js";
import { nameUndeclared, type Suggestion } from "./name-messages.js";
import { didYouMean, related, replace, warning } from "./problem.js";

export function comparisonUnused(equals: Span, isAssignable: boolean): Problem {
  return warning("comparison-unused", equals, "`=` compares, so this statement changes nothing", {
    help: "to assign, write `:=`",
    ...(isAssignable && { fix: [replace(equals, ":=")] }),
  });
}

export function textAdded(operand: Span, plus: "+" | "+="): Problem {
  return warning("text-added", operand, `this text is not a number, so \`${plus}\` will throw`, {
    help: plus === "+" ? "join text with `_`, or use a template" : "append text with `_=`",
  });
}

export function textCompared(operand: Span, word: string): Problem {
  return warning("text-compared", operand, "this text is not a number, so comparing it as one will throw", {
    help: `compare text with \`${word}\``,
  });
}

/** `value` has its article: "an Array". */
export function operandNotNumber(operand: Span, value: string, isCollection: boolean): Problem {
  const message = `a Number is needed here, and ${value} cannot become one`;
  return warning("operand-not-number", operand, message, {
    ...(isCollection && { help: "to count its items, write `#` before it" }),
  });
}

export function collectionJoined(operand: Span, value: string): Problem {
  return warning("collection-joined", operand, `\`_\` joins text, and ${value} cannot become text`, {
    help: "a template shows any collection: `${ items }`",
  });
}

export function argumentsMiscounted(
  call: Span,
  name: string,
  { least, most }: { readonly least: number; readonly most: number | null },
  given: number,
  declaration: Span | undefined,
): Problem {
  const range = most === null ? `at least ${least}` : most === least ? `${least}` : `${least} to ${most}`;
  const takes = `${range} argument${(most ?? least) === 1 ? "" : "s"}`;
  return warning("arguments-miscounted", call, `\`${name}\` takes ${takes}, but is given ${given}`, {
    ...(declaration && { related: related(declaration, "declared here") }),
    help:
      given < least
        ? "pass the rest, or mark a parameter optional with `?`"
        : "remove the surplus, or collect it with `... Array rest`",
  });
}

export function argumentNamed(argument: Span, name: string): Problem {
  return warning("argument-named", argument, `\`${name}\` takes no named arguments`, {
    help: "pass the value by position, or collect names with `... PairList options`",
  });
}

export function classCalled(name: Name): Problem {
  return warning("class-called", name, `\`${name.name}\` is a class, so it cannot be called`, {
    help: `write \`new ${name.name}( … )\``,
  });
}

export function valueCalled(callee: Span, value: string): Problem {
  return warning("value-called", callee, `this is ${value}, so it cannot be called`);
}

export function methodMissing(method: Name, receiver: string, nearest?: string, isField = false): Problem {
  return warning("method-missing", method, `${receiver} has no method \`${method.name}\``, {
    ...(isField ? { help: `to read the field, write \`{${method.name}}\`` } : didYouMean(nearest)),
  });
}

export function fieldMissing(key: Span, name: string, className: string, nearest?: string): Problem {
  return warning("field-missing", key, `\`${className}\` has no field \`${name}\``, didYouMean(nearest));
}

export function typeMismatched(value: Span, description: string, type: Name): Problem {
  return warning(
    "type-mismatched",
    value,
    `this is ${description}, which is not converted to \`${type.name}\``,
    {
      related: related(type, "the type that is required"),
    },
  );
}

/** Under a `*` import, the language leaves an undeclared name until it is reached. */
export function nameUnknown(name: Name, suggestion: Suggestion): Problem {
  return { ...nameUndeclared(name, suggestion), severity: "warning" };
}
