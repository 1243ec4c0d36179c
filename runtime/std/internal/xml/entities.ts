const SPECIALS = `&<>"'`;
const NAMES = ["amp", "lt", "gt", "quot", "apos"];

export function escapeXml(text: string): string {
  return text.replace(/[&<>"']/g, (special) => `&${NAMES[SPECIALS.indexOf(special)]};`);
}

/** Undoes one level of escaping. An entity that names no character is left as it is. */
export function unescapeXml(text: string): string {
  return text.replace(/&([a-z]+|#\d+|#[xX][\da-fA-F]+);/g, (entity, name: string) => {
    if (!name.startsWith("#")) return SPECIALS[NAMES.indexOf(name)] ?? entity;
    const code = Number(`0${name.slice(1)}`);
    const isCharacter = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    return isCharacter ? String.fromCodePoint(code) : entity;
  });
}
