import { display } from "../values/display.js";
import { isKind, type Value } from "../values/value.js";
import { type Exception, failure, throwPlaceOf, typeError } from "./exceptions.js";
import { isStackOverflow } from "./stack-overflow.js";

let translations: WeakMap<Error, Exception> | undefined;

/** What `catch` sees. An error of JavaScript's own becomes an Exception, worded in Zuzu's terms. */
export function caught(error: unknown): object {
  // A plain object that JavaScript threw is a Dict too, but it has no place.
  if (isKind(error as Value, "Object") || throwPlaceOf(error as object)) return error as object;
  if (!(error instanceof Error)) return failure(display(error as Value));
  translations ??= new WeakMap();
  let exception = translations.get(error);
  if (!exception) {
    exception = Object.assign(translate(error), { stack: error.stack, cause: error });
    translations.set(error, exception);
  }
  return exception;
}

function translate(error: Error): Exception {
  const { name, message } = error;
  if (isStackOverflow(error)) {
    // Arguments are kept on the stack too, and can fill it in one call.
    const isShallow = (error.stack?.split("\n").length ?? 0) <= Math.min(Error.stackTraceLimit, 100);
    return failure(
      isShallow
        ? "Too many arguments in one call: pass the Array itself, and do not spread it"
        : "Too much recursion: the calls are nested too deeply",
    );
  }
  // The importer is a compiled file, of which the author knows nothing.
  if (/^Cannot find (package|module) '/.test(message))
    return failure(message.replace(/ imported from .*/s, ""));
  if (/^Invalid regular expression: .*: (Stack overflow|Regular expression too large)$/s.test(message)) {
    return failure("The regexp is too large, or too deeply nested");
  }
  if (/^Invalid (string|array) length/.test(message)) return failure("The value has grown too long to hold");
  const early = /^Cannot access '([^'$]+).*' before initialization/.exec(message);
  if (early) return failure(`'${early[1]}' is used before its declaration has run`);
  if (name !== "TypeError") return failure(message);

  const uncallable = /^(.*) is not a function$/s.exec(message);
  if (uncallable) {
    const variable = /^(?:this\.\$|self\.\$)?([\p{L}\p{N}_]+)\$?$/u.exec(uncallable[1] ?? "")?.[1];
    return typeError(`Cannot call ${variable ? `'${variable}'` : "this value"}: it is not a Function`);
  }
  const className = /^Class constructor ([^ $]+)\S* cannot be invoked without/.exec(message)?.[1];
  if (className) return typeError(`Cannot call the class ${className}; write 'new ${className}(...)'`);
  if (/read only property|not extensible|^Cannot delete property/.test(message)) {
    return failure("Cannot modify a read-only value");
  }
  const unsettable = /^Cannot set property (.+?) of .* which has only a getter$/s.exec(message)?.[1];
  return unsettable ? failure(`Cannot assign to the property '${unsettable}'`) : typeError(message);
}
