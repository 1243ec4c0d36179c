/**
 * Scope properties: settings that hold to the end of a block, such as the class that reads path queries.
 * Only a module that can set them keeps frames for its blocks.
 */
import type { Value } from "../values/value.js";

/** The frame of the innermost block that is running and has one. Each task has its own. */
export const properties: { current: PropertyFrame | undefined } = { current: undefined };

export class PropertyFrame {
  readonly #around: PropertyFrame | undefined;
  readonly #previous = properties.current;
  readonly #caller: PropertyFrame | undefined;
  #values: Map<string, Value> | undefined;

  /** `around` is the frame of the block in which this one is written. */
  constructor(around: PropertyFrame | undefined, isInSameFunction: boolean) {
    this.#around = around;
    this.#caller = isInSameFunction && around ? around.#caller : this.#previous;
    properties.current = this;
  }

  /** Enters a block of the same function. */
  block(): PropertyFrame {
    return new PropertyFrame(this, true);
  }

  leave(): void {
    properties.current = this.#previous;
  }

  get(key: string): Value {
    return this.#values?.has(key) ? this.#values.get(key) : (this.#around?.get(key) ?? null);
  }

  set(key: string, value: Value): void {
    (this.#values ??= new Map()).set(key, value);
  }

  /** The frame of the block that made the call, `level` calls up. */
  upper(level: number): PropertyFrame | undefined {
    return level > 0 ? this.#caller?.upper(level - 1) : this;
  }
}

/** Enters a module, or the first block of a function that has a frame. */
export function enterProperties(around?: PropertyFrame): PropertyFrame {
  return new PropertyFrame(around, false);
}

/** For a standard function, which has no frame of its own. */
export function setCallerProperty(key: string, value: Value): void {
  properties.current?.set(key, value);
}
