/** Problems within one token. */
import type { Span } from "../syntax/source.js";
import type { Problem } from "./diagnostic.js";
import { error, quoted, replace } from "./problem.js";

export function characterUnexpected(span: Span, character: string, meant?: string): Problem {
  const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
  const shown = /[\p{C}\p{M}]/u.test(character) ? code : `${quoted(character)} (${code})`;
  return error(
    "character-unexpected",
    span,
    `the character ${shown} has no meaning here`,
    meant
      ? { help: `it looks like ${quoted(meant)}; write that`, fix: [replace(span, meant)] }
      : { help: "remove it, or put it inside a string" },
  );
}

export function nameHasSigil(span: Span, name: string): Problem {
  return error("name-has-sigil", span, "a name cannot start with `$`", {
    help: `write ${quoted(name)}`,
    fix: [replace(span, name)],
  });
}

export function commentUnclosed(span: Span): Problem {
  return error("comment-unclosed", span, "this comment never ends", { help: "close it with `*/`" });
}

export function numberMalformed(span: Span, written: string, meant: string | undefined): Problem {
  return error(
    "number-malformed",
    span,
    `${quoted(written)} is not a valid number`,
    meant
      ? { help: `write ${quoted(meant)}`, fix: [replace(span, meant)] }
      : {
          help: "numbers look like `12`, `1.5`, `1.5E-3`, `0xFF`, `0b101` or `0o17`; a name cannot start with a digit",
        },
  );
}

export function quoteUnclosed(start: number, quote: string): Problem {
  const span = { start, end: start + quote.length };
  return quote.length === 3 || quote === "`"
    ? error("long-string-unclosed", span, "this string never ends", { help: `close it with ${quote}` })
    : error("string-unclosed", span, "this string is still open at the end of the line", {
        help: `close it with ${quote}`,
      });
}

export function stringSpansLines(start: number, quote: string): Problem {
  return error("string-spans-lines", { start, end: start + 1 }, "this string cannot hold a line break", {
    help: `write \`\\n\`, or open and close the string with ${quote.repeat(3)}`,
  });
}

export function quotesCurly(span: Span, quote: string): Problem {
  const { start, end } = span;
  return error("quotes-curly", span, "curly quotes do not make a string", {
    help: `use straight quotes: ${quote}…${quote}`,
    fix: [replace({ start, end: start + 1 }, quote), replace({ start: end - 1, end }, quote)],
  });
}

export function escapeUnknown(span: Span, letter: string): Problem {
  return error("escape-unknown", span, `\`\\${letter}\` is not an escape`, {
    notes: ["the escapes are \\n \\r \\t \\\\ \\\" \\' \\` \\/ \\$ \\xHH and \\uHHHH"],
    help: "for a backslash itself, write `\\\\`",
  });
}

export function escapeIncomplete(span: Span, letter: string, digits: number): Problem {
  return error("escape-incomplete", span, `\`\\${letter}\` needs exactly ${digits} hexadecimal digits`, {
    help: `for example, \`\\${letter}${"E9".padStart(digits, "0")}\`; for a backslash itself, write \`\\\\\``,
  });
}

export function escapeNotByte(span: Span): Problem {
  return error("escape-not-byte", span, "single quotes hold bytes, so `\\u` cannot be used in them", {
    help: "write each byte as `\\xHH`, or use double quotes for text",
  });
}

export function escapeIsSurrogate(span: Span): Problem {
  return error("escape-is-surrogate", span, "this escape is half of a surrogate pair, not a character", {
    help: "put the character itself in the string",
  });
}

export function regexpUnclosed(start: number): Problem {
  return error(
    "regexp-unclosed",
    { start, end: start + 1 },
    "this regexp is still open at the end of the line",
    {
      help: "close it with `/`; if you meant to divide, put a value before the `/`",
    },
  );
}

export function regexpFlagsUnknown(span: Span, flags: string): Problem {
  return error("regexp-flags-unknown", span, `a regexp cannot have the flags ${quoted(flags)}`, {
    help: "the flags are `i`, to ignore case, and `g`, for every match",
  });
}
