/** What analysis reports about names, imports and where a statement may stand. */
import type { Name } from "../syntax/ast.js";
import type { Span } from "../syntax/source.js";
import type { Problem } from "./diagnostic.js";
import { error, replace } from "./problem.js";

const HABITS: ReadonlyMap<string, string> = new Map([
  ["this", "self"],
  ["break", "last"],
  ["undefined", "null"],
  ["nil", "null"],
  ["None", "null"],
  ["True", "true"],
  ["False", "false"],
]);

/** Other languages' functions, where no one word can take their place. */
const FOREIGN_FUNCTIONS: readonly (readonly [RegExp, string])[] = [
  [/^(console|puts|println|printf|echo)$/, "write a line with `say`"],
  [/^len$/, "count characters or items with `#`, as in `#items`"],
  [
    /^(str|parseInt|parseFloat)$/,
    'operators convert by themselves: `+text` is a Number, and `"" _ n` a String',
  ],
  [/^range$/, "a range includes both its ends: `1 ... 10`"],
  [/^Math$/, "`floor`, `round`, `abs` and `sqrt` are operators, and the rest is in `std/math`"],
];

export interface Suggestion {
  readonly nearest?: string;
  /** A standard module that exports the name. */
  readonly exporter?: string;
  /** Whether the class around it has a method of that name. */
  readonly isMethod?: boolean;
}

export function nameUndeclared(name: Name, { nearest, exporter, isMethod }: Suggestion): Problem {
  const habit = HABITS.get(name.name);
  const waysOut = [
    isMethod && `a method needs its receiver: write \`self.${name.name}\``,
    nearest && `did you mean \`${nearest}\`?`,
    FOREIGN_FUNCTIONS.find(([names]) => names.test(name.name))?.[1] ??
      (exporter && `import it with \`from ${exporter} import ${name.name};\``),
  ].filter(Boolean);
  return error("name-undeclared", name, `\`${name.name}\` is not declared`, {
    help: habit
      ? `ZuzuScript spells this \`${habit}\``
      : waysOut.join(" Or ") || "declare it with `let`, or import it",
    ...(habit && { fix: [replace(name, habit)] }),
  });
}

export function nameUsedEarly(name: Name, declaration: Span, isFunction: boolean): Problem {
  return {
    name: "name-used-early",
    severity: "error",
    message: `\`${name.name}\` is used before it is declared`,
    span: name,
    related: { span: declaration, label: "declared here" },
    help: isFunction
      ? `nothing is hoisted: move it up, or predeclare it with \`function ${name.name};\``
      : "nothing is hoisted: move the declaration above this use",
  };
}

export function nameRedeclared(name: Name, earlier: Span): Problem {
  return {
    name: "name-redeclared",
    severity: "error",
    message: `\`${name.name}\` is already declared in this scope`,
    span: name,
    related: { span: earlier, label: "first declared here" },
    help: "choose another name, or assign with `:=` and no `let`",
  };
}

const PLACES = {
  self: "a method",
  super: "a method",
  __argc__: "a function",
  "^^": "a chain, a `switch`, a `->` function or a `for` without a variable",
  return: "a function",
  next: "a loop",
  last: "a loop",
  continue: "a `switch` or a loop",
} as const;

export function wordMisplaced(word: keyof typeof PLACES, span: Span): Problem {
  return {
    name: "word-misplaced",
    severity: "error",
    message: `\`${word}\` has a meaning only inside ${PLACES[word]}`,
    span,
  };
}

export function awaitOutsideAsync(span: Span): Problem {
  return {
    name: "await-outside-async",
    severity: "error",
    message: "`await` is inside a function that is not async",
    span,
    help: "write `async` before the function",
  };
}

export function constantAssigned(name: Name, declaration: Span | undefined): Problem {
  return {
    name: "constant-assigned",
    severity: "error",
    message: `\`${name.name}\` is a constant, so it cannot be given a new value`,
    span: name,
    ...(declaration && {
      related: { span: declaration, label: "declared constant here" },
      help: "declare it with `let` if it needs to change",
    }),
  };
}

export function parameterAssigned(name: Name, declaration: Span): Problem {
  return {
    name: "parameter-assigned",
    severity: "error",
    message: `\`${name.name}\` is a parameter, so it cannot be given a new value`,
    span: name,
    related: { span: declaration, label: "the parameter" },
    help: "copy it into a variable with `let`, and change that",
  };
}

export function definitionAssigned(name: Name, kind: string, declaration: Span): Problem {
  return {
    name: "definition-assigned",
    severity: "error",
    message: `\`${name.name}\` is a ${kind}, so it cannot be given a new value`,
    span: name,
    related: { span: declaration, label: "declared here" },
    help: "keep it in a variable if it needs to change",
  };
}

type Severity = Problem["severity"];

export function moduleMissing(
  module: Span & { readonly name: string },
  searched: readonly string[],
  nearest: string | undefined,
  severity: Severity,
): Problem {
  return {
    name: "module-missing",
    severity,
    message: `there is no module \`${module.name}\``,
    span: module,
    notes: searched.map((folder) => `looked in ${folder}`),
    help: nearest ? `did you mean \`${nearest}\`?` : "add its folder with `-I`",
  };
}

export function moduleUnshipped(
  module: Span & { readonly name: string },
  searched: readonly string[],
  severity: Severity,
): Problem {
  return {
    ...moduleMissing(module, searched, undefined, severity),
    message: `zuzuc does not ship \`${module.name}\` yet`,
    help: "if you have a copy that is written in ZuzuScript, add its folder with `-I`; or use `try import`",
  };
}

export function importMissing(
  name: Name,
  module: string,
  nearest: string | undefined,
  severity: Severity,
): Problem {
  return {
    name: "import-missing",
    severity,
    message: `the module \`${module}\` has no \`${name.name}\``,
    span: name,
    ...(nearest && { help: `did you mean \`${nearest}\`?` }),
  };
}

export function foreignImportUnlisted(span: Span): Problem {
  return {
    name: "foreign-import-unlisted",
    severity: "error",
    message: "`*` cannot import from a JavaScript module, as its names are unknown until it runs",
    span,
    help: "list the names, or take the default export with `default as name`",
  };
}
