import { defineClass } from "../../core.js";
import type { Dialect } from "../internal/path/evaluator.js";
import { ZZPath } from "../path/zz.js";
import { ZTemplate } from "./z.js";

/** A template whose tags hold ZZPath expressions. */
export class ZZTemplate extends ZTemplate {
  static {
    defineClass(this, { name: "ZZTemplate" });
  }

  static override $$dialect(): Dialect {
    return ZZPath.$$dialect();
  }
}
