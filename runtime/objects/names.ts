/** How a class's members are named in JavaScript. The compiler shares this file, so the two always agree. */

/**
 * A method named `then` would make its object a promise, and `constructor` and `prototype` are the class's own
 * machinery. Every function has a `name` and its kin, so a subclass would not inherit a static method called that.
 */
export function methodProperty(name: string, isStatic = false): string {
  const isTaken =
    name === "then" ||
    name === "constructor" ||
    name === "prototype" ||
    (isStatic && FUNCTION_PROPERTIES.test(name));
  return isTaken ? `${name}$` : name;
}

const FUNCTION_PROPERTIES = /^(name|length|caller|arguments)$/;

/** The name that the program gave a function or a method, without the `$` that JavaScript may have needed. */
export function writtenName(name: string): string {
  return name.replace(/\$\d*$/, "");
}

export function fieldProperty(name: string): string {
  return `$${name}`;
}

/** The collection methods that wait for an async callback. */
export const WAITING_METHODS = /^(map|grep|reduce|any|all|first|first_index)$/;
