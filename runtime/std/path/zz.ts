import { defineClass } from "../../core.js";
import { Dialect } from "../internal/path/evaluator.js";
import { ZZ_GRAMMAR } from "../internal/path/grammars.js";
import { zzFunctions } from "../internal/path/zz-functions.js";
import { ZPath } from "./z.js";

let dialect: Dialect | undefined;

/** The default dialect: ZPath's steps, with the language's own operators and functions. */
export class ZZPath extends ZPath {
  static {
    defineClass(this, { name: "ZZPath" });
  }

  static override $$dialect(): Dialect {
    return (dialect ??= new Dialect(ZZ_GRAMMAR, zzFunctions()));
  }
}
