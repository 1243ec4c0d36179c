/** What Tab offers. It reads variables, and never runs the program's code. */
import { isDict, isKind, layoutOf, methodNames, type Value, type ZuzuClass } from "../../../runtime/core.js";
import { BUILT_IN_NAMES } from "../../analysis/built-ins.js";
import { standardModule, standardModuleNames } from "../../analysis/standard-modules.js";
import { publicNames } from "../../evaluator/namespaces.js";
import * as vocabulary from "../../syntax/vocabulary.js";

type Names = Record<string, Value>;

const LAST_WORD = /[\p{L}\p{N}_]*$/u;

/** The completions of the word that `line` ends with, and that word. */
export function complete(line: string, names: Names): [completions: string[], word: string] {
  // With nothing to complete, Tab indents.
  if (line.trim() === "") return [["\t"], ""];
  const module = /\bfrom\s+([\w/]*)$/.exec(line)?.[1];
  const word = module ?? LAST_WORD.exec(line)?.[0] ?? "";
  const candidates =
    module === undefined
      ? candidatesAfter(line.slice(0, line.length - word.length), names)
      : standardModuleNames();
  return [[...new Set(candidates)].filter((candidate) => candidate.startsWith(word)).sort(), word];
}

function candidatesAfter(before: string, names: Names): string[] {
  const imported = /\bfrom\s+([\w/]+)\s+(?:try\s+)?import\s[^;]*$/.exec(before)?.[1];
  if (imported) return standardModule(imported)?.interface.exports.map(({ name }) => name) ?? [];
  const accessor = /(?<![.\s])[.{]$/.exec(before)?.[0];
  if (!accessor) return [...publicNames(names), ...BUILT_IN_NAMES, ...keywords()];
  const subject = /(?<![.\p{L}\p{N}_])[\p{L}\p{N}_]+$/u.exec(before.slice(0, -1))?.[0];
  const value = subject === undefined ? null : names[subject];
  return accessor === "." ? methodNames(value) : keysOf(value);
}

function keysOf(value: Value): string[] {
  if (isDict(value)) return Object.keys(value).filter((key) => LAST_WORD.exec(key)?.index === 0);
  return isKind(value, "Object") ? [...layoutOf(value.constructor as ZuzuClass).slots.keys()] : [];
}

function keywords(): string[] {
  const { STATEMENT_WORDS, STRUCTURE_WORDS, VALUE_WORDS, INFIX_OPERATORS, PREFIX_OPERATORS } = vocabulary;
  const operators = [...INFIX_OPERATORS.keys(), ...PREFIX_OPERATORS.keys()].filter((word) =>
    /^\w+$/.test(word),
  );
  return [
    ...STATEMENT_WORDS,
    ...STRUCTURE_WORDS,
    ...VALUE_WORDS,
    ...operators,
    "import",
    "await",
    "spawn",
    "extends",
  ];
}
