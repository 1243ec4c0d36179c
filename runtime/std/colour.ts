import keywords from "color-name";
import { define, failure } from "../core.js";
import { hexOf } from "./internal/bytes.js";

/** A CSS colour keyword, `#rgb` or `#rrggbb`, as `#rrggbb` in lower case. */
export const parse_colour = define("parse_colour", ["String"], (text) => {
  const colour = text.trim().toLowerCase();
  if (/^#[\da-f]{6}$/.test(colour)) return colour;
  if (/^#[\da-f]{3}$/.test(colour)) return colour.replace(/\w/g, "$&$&");
  if (!Object.hasOwn(keywords, colour)) throw failure(`Invalid colour: ${text}`);
  return `#${hexOf(Uint8Array.from(keywords[colour as keyof typeof keywords]))}`;
});
