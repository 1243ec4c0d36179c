/** Names, and the values that are written out. */
import type * as t from "@babel/types";

export function id(name: string): t.Identifier {
  // With the fields that may be set later, all identifiers have one shape.
  return { type: "Identifier", name, start: undefined, end: undefined, extra: undefined };
}

const ASCII_NAME = /^[$A-Za-z_][$\w]*$/;

export function isIdentifierName(name: string): boolean {
  return (
    ASCII_NAME.test(name) || (/[^ -~]/.test(name) && /^[$_\p{ID_Start}][$\p{ID_Continue}]*$/u.test(name))
  );
}

/** The name of a property, a method or an export: bare if it can be, and otherwise quoted. */
export function key(name: string): t.Identifier | t.StringLiteral {
  return isIdentifierName(name) ? id(name) : string(name);
}

export function nil(): t.NullLiteral {
  return { type: "NullLiteral" };
}

export function self(): t.ThisExpression {
  return { type: "ThisExpression" };
}

export function parent(): t.Expression {
  return { type: "Super" };
}

export function boolean(value: boolean): t.BooleanLiteral {
  return { type: "BooleanLiteral", value };
}

export function string(value: string): t.StringLiteral {
  return { type: "StringLiteral", value, start: undefined };
}

/** A negative literal would be printed without the parentheses that it may need. */
export function number(value: number): t.Expression {
  if (value < 0) return { type: "UnaryExpression", operator: "-", argument: number(-value), prefix: true };
  return value === Infinity ? id("Infinity") : { type: "NumericLiteral", value, start: undefined };
}

/** Joins text and expressions that are already safe to interpolate. */
export function template(parts: readonly (string | t.Expression)[]): t.Expression {
  const texts = [""];
  const expressions: t.Expression[] = [];
  for (const part of parts) {
    if (typeof part === "string" || part.type === "StringLiteral") {
      texts[texts.length - 1] += typeof part === "string" ? part : part.value;
    } else {
      expressions.push(part);
      texts.push("");
    }
  }
  if (expressions.length === 0) return string(texts.join(""));
  const quasis = texts.map((text): t.TemplateElement => ({
    type: "TemplateElement",
    value: { raw: templateText(text) },
    tail: false,
  }));
  return { type: "TemplateLiteral", quasis, expressions };
}

function templateText(text: string): string {
  if (!/[\\`$]|[^ -~]/.test(text)) return text;
  return text.replace(/[\\`]|\$(?=\{)|[\p{Cc}\p{Cs}\u2028\u2029]/gu, (character) => {
    if ("\\`$".includes(character)) return `\\${character}`;
    if (character === "\n" || character === "\t") return character === "\n" ? "\\n" : "\\t";
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}
