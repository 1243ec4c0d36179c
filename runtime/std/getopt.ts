import {
  asText,
  defineClass,
  describe,
  type Dict,
  dictOf,
  entriesOf,
  Instance,
  isKeyed,
  isKind,
  truthy,
  typeError,
  type Value,
  writeEntry,
} from "../core.js";
import { scan } from "./internal/getopt/scanning.js";
import { readSpec } from "./internal/getopt/specs.js";

/** An entry of a schema. */
class Declaration {
  readonly name: string;
  readonly isRequired: boolean;
  /** Undefined if there is none. */
  readonly fallback: Value;
  readonly spec: string;
  readonly usage: string;

  constructor(entry: Value, index: number) {
    const where = `Entry ${index + 1} of the schema`;
    if (!isKeyed(entry)) throw typeError(`${where} must be a Dict, got ${describe(entry)}`);
    const { name, short, type, required, multiple, desc, default: fallback } = dictOf(entriesOf(entry));
    this.name = asText(name);
    if (this.name === "") throw typeError(`${where} has no name`);
    this.isRequired = truthy(required);
    this.fallback = fallback;
    const letter = asText(short);
    const typeName = isKind(type, "Class") ? type.$class.name : asText(type) || "Boolean";
    const suffix = suffixFor(typeName);
    this.spec = [this.name, letter && `|${letter}`, suffix, truthy(multiple) ? "@" : ""].join("");
    this.usage = [
      `  --${this.name}`,
      letter && `, -${letter}`,
      suffix && ` <${typeName}>`,
      this.isRequired ? " (required)" : "",
      asText(desc) && `  ${asText(desc)}`,
    ].join("");
  }
}

function suffixFor(typeName: string): string {
  if (/^bool(ean)?$/i.test(typeName)) return "";
  if (/^num(ber)?$/i.test(typeName)) return "=f";
  return /^int(eger)?$/i.test(typeName) ? "=i" : "=s";
}

/** `ok` and a flag's value are the Numbers 1 and 0, as ZuzuScript's own library has them. */
export class Getopt extends Instance {
  static {
    defineClass(this, {
      name: "Getopt",
      statics: { parse: ["Array", "Array", "Array?"], schema: ["Array", "Array", "Array?"] },
    });
  }

  static parse(argv: Value[], specs: Value[], config: Value[] = []): Dict {
    const found = scan(argv.map(asText), specs.map(asText).map(readSpec), config.map(asText));
    return { ...found, ok: Number(found.error === null) };
  }

  static schema(argv: Value[], schema: Value[], config: Value[] = []): Dict {
    const declarations = schema.map((entry, index) => new Declaration(entry, index));
    const specs = declarations.map(({ spec }) => spec);
    const found = scan(argv.map(asText), specs.map(readSpec), config.map(asText));
    const errors = found.error === null ? [] : [found.error];
    for (const { name, fallback, isRequired } of declarations) {
      if (Object.hasOwn(found.options, name)) continue;
      if (fallback !== undefined) writeEntry(found.options, name, fallback);
      else if (isRequired) errors.push(`missing required option --${name}`);
    }
    const usage = declarations.map((declaration) => declaration.usage).join("\n");
    return {
      ...found,
      ok: Number(errors.length === 0),
      error: errors.join("\n") || null,
      errors,
      usage,
      specs,
    };
  }
}
