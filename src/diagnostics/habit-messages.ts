/** Code that would be right in another language, and how ZuzuScript says it. */
import type { Name } from "../syntax/ast.js";
import type { Span } from "../syntax/source.js";
import type { Token } from "../syntax/token.js";
import type { Edit, Problem } from "./diagnostic.js";
import { error, insert, quoted, replace } from "./problem.js";
import { TARGET_VERBS, type TargetUse } from "./syntax-messages.js";

/** Replaces a symbol, and adds the spaces without which `a&&b` would become `aandb`. */
function replaceSpaced(span: Span, text: string, source: string): Edit {
  const gapAt = (offset: number): string => (/\S/.test(source.charAt(offset)) ? " " : "");
  return replace(span, gapAt(span.start - 1) + text + gapAt(span.end));
}

export function operatorForeign(operator: Token, meant: string, source: string): Problem {
  const message = `ZuzuScript has no ${quoted(operator.text)} operator`;
  const plain = meant.slice(0, -1);
  return error("operator-foreign", operator, message, {
    help: meant.endsWith("?")
      ? `write \`${plain}\` for true or false, or \`${meant}\` for the operand that decides`
      : `write \`${meant}\``,
    fix: [replaceSpaced(operator, meant, source)],
  });
}

export function assignmentForeign(operator: Token, applied: string): Problem {
  return error("assignment-foreign", operator, `ZuzuScript has no ${quoted(operator.text)} operator`, {
    help: `write \`x := x ${applied} y\``,
  });
}

export function arrowForeign(span: Span): Problem {
  return error("arrow-foreign", span, "ZuzuScript has no `=>` operator", {
    help: "write a short function as `fn x -> x + 1`, a named value as `name: value`, and “at least” as `>=`",
  });
}

export function notIn(span: Span): Problem {
  return error("not-in", span, "ZuzuScript has no `not in` operator", {
    help: "write `a ∉ b` or `not ( a in b )`",
    fix: [replace(span, "∉")],
  });
}

export function keywordForeign(span: Span, written: string, meant: string, isCertain: boolean): Problem {
  return error("keyword-foreign", span, `Expected \`${meant}\`, but found \`${written}\``, {
    help: `here ZuzuScript uses \`${meant}\``,
    ...(isCertain && { fix: [replace(span, meant)] }),
  });
}

export function declarationUsesEquals(span: Span): Problem {
  return error(
    "declaration-uses-equals",
    span,
    "Expected `:=` to give a value, but found `=`, which compares numbers",
    {
      help: "write `:=`",
      fix: [replace(span, ":=")],
    },
  );
}

export function typeAfterName(span: Span, name: string, type: string): Problem {
  const capitalised = type.charAt(0).toUpperCase() + type.slice(1);
  return error("type-after-name", span, "a type comes before the name, with no colon", {
    help: `write ${quoted(`${capitalised} ${name}`)}`,
  });
}

export function returnTypeAfterColon(span: Span, source: string): Problem {
  return error("return-type-after-colon", span, "a return type follows `->`, not `:`", {
    help: "write `->`",
    fix: [replaceSpaced(span, "->", source)],
  });
}

export function entrySeparatorForeign(separator: Token, keyEnd: number, source: string): Problem {
  const start = source.slice(keyEnd, separator.start).trim() === "" ? keyEnd : separator.start;
  return error(
    "entry-separator-foreign",
    separator,
    `Expected \`:\` after the key, but found ${quoted(separator.text)}`,
    {
      help: "write `key: value`",
      fix: [replace({ start, end: separator.end }, ":")],
    },
  );
}

export function targetIsMethod(span: Span, method: Name, use: TargetUse, followsDot: boolean): Problem {
  const key = `{${method.name}}`;
  return error(
    "target-is-method",
    span,
    `${quoted(`.${method.name}`)} calls a method, so it cannot be ${TARGET_VERBS[use]}`,
    {
      help: `a field or entry is written with braces: ${quoted(key)}`,
      ...(followsDot && { fix: [replace({ start: method.start - 1, end: method.end }, key)] }),
    },
  );
}

export function taskUnbraced(span: Span, keyword: string): Problem {
  return error("task-unbraced", span, `Expected a block after \`${keyword}\``, {
    help: `write \`${keyword} { … }\``,
    fix: [insert(span.start, "{ "), insert(span.end, " }")],
  });
}

/** `body` is given when it is certainly all that belongs in the braces. */
export function bodyUnbraced(span: Span, body: Span | undefined): Problem {
  return error("body-unbraced", span, "Expected `{`: a body needs braces, even around one statement", {
    help: "put the body in `{ … }`",
    ...(body && { fix: [insert(body.start, "{ "), insert(body.end, " }")] }),
  });
}

export function conditionUnparenthesised(span: Span, isCertain: boolean): Problem {
  return error("condition-unparenthesised", span, "Expected parentheses around this condition", {
    help: "write `( condition ) { … }`",
    ...(isCertain && { fix: [insert(span.start, "( "), insert(span.end, " )")] }),
  });
}

export function unlessBlock(keyword: Span, conditionEnd?: number): Problem {
  return error("unless-block", keyword, "`unless` can only follow a statement, as in `say 1 unless done;`", {
    help: "for a block, write `if ( not ( … ) ) { … }`",
    ...(conditionEnd !== undefined && { fix: [replace(keyword, "if ( not"), insert(conditionEnd, " )")] }),
  });
}

export function forCounting(span: Span): Problem {
  return error("for-counting", span, "`for` runs over a collection, and has no form with semicolons", {
    help: "count with a range, as in `for ( let i in 0 ... 9 )`, or use `while`",
  });
}

export function doWhile(span: Span): Problem {
  return error("do-while", span, "ZuzuScript has no `do … while` loop", {
    help: "write `while ( true ) { …; last unless condition; }`",
  });
}

export function finallyForeign(span: Span): Problem {
  return error("finally-foreign", span, "ZuzuScript has no `finally`", {
    help: "put the clean-up after the `try`, and in each `catch` that throws again",
  });
}

export function lambdaHasBlock(span: Span): Problem {
  return error("lambda-has-block", span, "after an arrow, `{` opens a Dict and not a block", {
    help: "for statements, write `function ( … ) { … }`, or `do { … }` after the arrow",
  });
}

export function spreadInLiteral(span: Span): Problem {
  return error("spread-in-literal", span, "`...` spreads only among the arguments of a call", {
    help: "add the items afterwards: `items.push( ...others )`",
  });
}

export function superNotCalled(span: Span): Problem {
  return error("super-not-called", span, "Expected `(` after `super`", {
    help: "`super( … )` calls the inherited method with the same name as this one",
  });
}

export function methodKeywordMissing(span: Span, name: string): Problem {
  return error("method-keyword-missing", span, `Expected \`method\` before ${quoted(name)}`, {
    help:
      name === "constructor"
        ? "`new` fills in the fields itself, and then calls `method __build__ ()`"
        : `write ${quoted(`method ${name} ( … )`)}`,
  });
}

export function importForeign(span: Span): Problem {
  return error("import-foreign", span, "an import starts with `from` and the module", {
    help: "for example, `from std/string import join, split;`",
  });
}

export function exportForeign(span: Span): Problem {
  return error("export-foreign", span, "ZuzuScript has no `export`", {
    help: "remove it: every top-level name can be imported",
  });
}
