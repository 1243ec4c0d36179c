/** Problems with the order of tokens. Those that come from other languages' habits are in habit-messages.ts. */
import type { Name } from "../syntax/ast.js";
import type { Span } from "../syntax/source.js";
import type { Token } from "../syntax/token.js";
import type { Problem } from "./diagnostic.js";
import { error, insert, quoted, related, replace } from "./problem.js";

function describe({ kind, text }: Token): string {
  if (kind === "number") return "a number";
  if (kind === "string" || kind === "bytes") return "a string";
  return text.startsWith("`") ? "a template" : quoted(text);
}

function openedAt(opener: Token | undefined): Pick<Problem, "related"> {
  return opener ? { related: related(opener, `this ${quoted(opener.text)} is still open`) } : {};
}

/** Each pattern is tried on "what was expected < what was found". The first that matches wins. */
const WAYS_OUT: readonly (readonly [RegExp, string])[] = [
  [/^`\)` < word of$/, "a loop is written `for ( let item in items )`"],
  [/^`import` < [.:\\]$/, "the parts of a module's name are joined with `/`, as in `std/string`"],
  [/^`->` < ,$/, "put several parameters in parentheses: `fn ( a, b ) -> …`"],
  [/^`[,;]`.* < (->|→)$/, "a function of one expression starts with `fn`: `fn x -> …`"],
  [/^`;` < (string|`)$/, "join values with `_`, or end the statement before this with `;`"],
  [/^`,` or .* < (word|string|number)/, "put a `,` between the items, or an operator if they are one"],
  [/^`,` or .* < ;$/, "close the bracket before the `;`"],
];

export function tokenUnexpected(found: Token, expected: string, opener?: Token): Problem {
  const situation = `${expected} < ${found.kind === "word" ? `word ${found.text}` : found.text || found.kind}`;
  const help = WAYS_OUT.find(([pattern]) => pattern.test(situation))?.[1];
  return error("token-unexpected", found, `Expected ${expected}, but found ${describe(found)}`, {
    ...openedAt(opener),
    ...(help && { help }),
  });
}

/** More text could put this right, which is how a REPL knows to ask for another line. */
export function inputIncomplete(offset: number, expected: string, opener?: Token): Problem {
  return error(
    "input-incomplete",
    { start: offset, end: offset },
    `Expected ${expected}, but the code ends here`,
    openedAt(opener),
  );
}

export function semicolonMissing(offset: number): Problem {
  return error("semicolon-missing", { start: offset, end: offset }, "Expected `;` after this statement", {
    help: "add a `;`; a line break alone does not end a statement",
    fix: [insert(offset, ";")],
  });
}

export function braceUnmatched(span: Span): Problem {
  return error("brace-unmatched", span, "Expected a statement, but found a `}` that closes nothing", {
    help: "remove it, or look above for a missing `{`",
  });
}

export function clauseDetached(span: Span, keyword: "else" | "catch" | "case"): Problem {
  const help = {
    else: "`else` comes directly after the `}` of an `if` or `for`, with no `;` between",
    catch: "`catch` comes directly after the `}` of a `try`, with no `;` between",
    case: "`case` belongs directly inside the braces of a `switch`",
  }[keyword];
  return error("clause-detached", span, `Expected a statement, but found \`${keyword}\``, { help });
}

export function statementAsValue(span: Span, keyword: string): Problem {
  return error("statement-as-value", span, `Expected an expression, but \`${keyword}\` starts a statement`, {
    help:
      keyword === "if"
        ? "choose between values with `test ? a : b`"
        : `put it in a block: \`do { ${keyword} … }\``,
  });
}

export function dictAsStatement(span: Span): Problem {
  return error("dict-as-statement", span, "at the start of a statement, `{` opens a block and not a Dict", {
    help: "put the Dict in parentheses, or `return` before it",
  });
}

export function nameReserved(span: Span, word: string): Problem {
  return error("name-reserved", span, `\`${word}\` is a value, so it cannot be used as a name`, {
    help: "choose another name",
  });
}

export function keyInvalid(span: Span, written: string): Problem {
  const isPlain = /^(?:0|[1-9]\d{0,14}|'[\w -]*')$/.test(written);
  const meant = `"${written.replaceAll("'", "")}"`;
  return error(
    "key-invalid",
    span,
    "a key must be a word, a string in double quotes, a template or an expression in parentheses",
    isPlain
      ? { help: `write ${quoted(meant)}`, fix: [replace(span, meant)] }
      : { help: "put it in double quotes" },
  );
}

export function chainMixed(link: Span, firstLink: Span): Problem {
  return error("chain-mixed", link, "a chain cannot run in both directions", {
    related: related(firstLink, "it starts in this direction"),
    help: "put parentheses around the part that runs first",
  });
}

// Targets and modifiers

export type TargetUse = "assign" | "step" | "refer";

export const TARGET_VERBS: Readonly<Record<TargetUse, string>> = {
  assign: "assigned to",
  step: "incremented or decremented",
  refer: "referred to with `\\`",
};

export function targetInvalid(span: Span, use: TargetUse, isCall: boolean): Problem {
  return error(
    "target-invalid",
    span,
    `${isCall ? "the result of a call" : "this expression"} cannot be ${TARGET_VERBS[use]}`,
    {
      help: "use a variable, an item `a[i]`, a slice `a[i:n]`, an entry `d{key}` or a path `d @ path`",
    },
  );
}

export function patternAssigned(span: Span): Problem {
  return error(
    "pattern-assigned",
    span,
    "a pattern can declare new names, but cannot assign to existing ones",
    {
      help: "put `let` before it, or assign each variable by itself",
    },
  );
}

export function modifierUnknown(span: Span, written: string): Problem {
  return error(
    "modifier-unknown",
    span,
    `${quoted(written)} is not a modifier: the only one is \`but weak\``,
    {
      help: "write `but weak`, or remove it",
    },
  );
}

export function weakMisplaced(span: Span): Problem {
  return error(
    "weak-misplaced",
    span,
    "`but weak` belongs at the end of a declaration or of a `:=` assignment",
    {
      help: "for example, `let parent := node but weak;`",
    },
  );
}

export function weakOnCompound(span: Span, operator: string): Problem {
  return error("weak-on-compound", span, `\`but weak\` cannot be used with \`${operator}\``, {
    help: "assign with `:=`",
  });
}

export function weakOnPathTest(span: Span): Problem {
  return error("weak-on-path-test", span, "`but weak` cannot be used with an `@?` target", {
    help: "assign through `@` or `@@`",
  });
}

// Declarations

export function declarationModified(span: Span, keyword: string): Problem {
  return error("declaration-modified", span, `a declaration cannot take a postfix \`${keyword}\``, {
    help: "declare the name first, and assign to it in a second statement",
  });
}

export function parameterRequiredAfterOptional(required: Name, optional: Name): Problem {
  return error(
    "parameter-required-after-optional",
    required,
    `the required parameter ${quoted(required.name)} cannot follow an optional one`,
    {
      related: related(optional, "this one is optional"),
      help: `move it earlier, or make it optional too: ${quoted(`${required.name}?`)}`,
    },
  );
}

export function collectorRepeated(name: Name, earlier: Name): Problem {
  return error("collector-repeated", name, `${quoted(name.name)} has no arguments left to collect`, {
    related: related(earlier, "this already collects them"),
    help: "after `...` come at most one Array and one PairList: `... Array rest, PairList options`",
  });
}

export function importStarUncertain(span: Span, isTry: boolean): Problem {
  return error(
    "import-star-uncertain",
    span,
    `\`*\` cannot be used in a ${isTry ? "`try`" : "conditional"} import`,
    {
      help: "list the names, so that each can be null when the module is not loaded",
    },
  );
}

export function traitMemberInvalid(span: Span, member: "field" | "class" | "static method"): Problem {
  return error(
    "trait-member-invalid",
    span,
    `a trait holds only instance methods, so it cannot have a ${member}`,
    {
      help: "move it to a class that uses the trait",
    },
  );
}

export function fieldStatic(span: Span): Problem {
  return error("field-static", span, "a field cannot be static", {
    help: "declare a variable outside the class",
  });
}

export function methodOutsideClass(span: Span): Problem {
  return error("method-outside-class", span, "a method must be declared directly inside a class or trait", {
    help: "write `function`, or look above for a misplaced `}`",
  });
}

export function defaultNotLast(fallback: Span, later: Span): Problem {
  return error("default-not-last", fallback, "`default` must be the last part of a `switch`", {
    related: related(later, "this comes after it"),
    help: "move it below the last `case`",
  });
}

// Limits

/** Without a `limit`, it is the compiled code that is too deep: one level of ZuzuScript can make many. */
export function nestingTooDeep(span: Span, limit?: number): Problem {
  const extent = limit === undefined ? "too deeply to be compiled" : `more than ${limit} levels deep`;
  return error("nesting-too-deep", span, `this code is nested ${extent}`, {
    help: "move the inner parts into variables or functions",
  });
}

export function argumentsTooMany(span: Span, limit: number): Problem {
  return error("arguments-too-many", span, `a call cannot have more than ${limit} arguments`, {
    help: "put them in an Array, and pass or spread that",
  });
}

export function parametersTooMany(span: Span, limit: number): Problem {
  return error("parameters-too-many", span, `a function cannot have more than ${limit} parameters`, {
    help: "collect the arguments with `... Array rest`",
  });
}

export function errorsTooMany(span: Span, limit: number): Problem {
  return error("errors-too-many", span, `reading stopped here, after ${limit} errors`, {
    help: "check that this file is ZuzuScript, and correct the errors above first",
  });
}
