import { defineClass, Instance } from "../core.js";

export const π = globalThis.Math.PI;

export class Math extends Instance {
  static {
    defineClass(this, { name: "Math", statics: { pi: [], pow: ["Number", "Number"] } });
  }

  static pi(): number {
    return π;
  }

  static pow(base: number, exponent: number): number {
    return base ** exponent;
  }
}
