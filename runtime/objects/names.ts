/** How a class's members are named in JavaScript. The compiler shares this file, so the two always agree. */

/** A method named `then` would make its object a promise; the other two are the class's own machinery. */
export function methodProperty(name: string): string {
  return name === "then" || name === "constructor" || name === "prototype" ? `${name}$` : name;
}

export function fieldProperty(name: string): string {
  return `$${name}`;
}

/** The collection methods that wait for an async callback. */
export const WAITING_METHODS = /^(map|grep|reduce|any|all|first|first_index)$/;
