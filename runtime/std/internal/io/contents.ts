import {
  asText,
  BinaryString,
  bytesOf,
  type Converter,
  defineClass,
  type Fields,
  Instance,
  type Task,
  textOrUndefined,
  typeError,
  typeOf,
  type Value,
  type ZuzuFunction,
} from "../../../core.js";
import { bytesFor } from "../bytes.js";
import { appendLater, readLater, writeLater } from "./background.js";
import type { LineReader } from "./line-reader.js";
import {
  linesOfFile,
  plainBytes,
  readBytes,
  readText,
  resumableLines,
  textOfFile,
  withLines,
} from "./reading.js";
import { appendBytes, editBytes, editText, encodedFor, writeFile } from "./writing.js";

/** Refuses null, which would silently empty the file. */
function textFor(method: string): Converter<string> {
  return (value) => {
    const text = value == null ? undefined : textOrUndefined(value);
    if (text === undefined) throw typeError(`Path.${method} expects String, got ${typeOf(value)}`);
    return text;
  };
}

/** The half of Path that reads and writes what a file holds. */
export class FileContents extends Instance {
  static {
    defineClass(this, {
      name: "Path",
      fields: { path: { isConstant: true } },
      methods: {
        spew: [bytesFor("Path.spew")],
        spew_utf8: [textFor("spew_utf8")],
        append: [bytesFor("Path.append")],
        append_utf8: [textFor("append_utf8")],
        slurp: [],
        slurp_utf8: [],
        lines: [],
        lines_utf8: [],
        edit_lines: ["Function"],
        edit_lines_utf8: ["Function"],
        each_line: ["Function", "Boolean?"],
        next_line: ["Boolean?"],
        spew_async: [bytesFor("Path.spew_async")],
        spew_utf8_async: [textFor("spew_utf8_async")],
        append_async: [bytesFor("Path.append_async")],
        append_utf8_async: [textFor("append_utf8_async")],
        slurp_async: [],
        slurp_utf8_async: [],
        lines_async: [],
        lines_utf8_async: [],
      },
    });
  }

  readonly $path: string;
  /** How far `next_line` has read. */
  #cursor: { readonly reader: LineReader; readonly isRaw: boolean } | undefined;

  constructor({ path }: Fields = {}) {
    super();
    this.$path = asText(path);
  }

  spew(bytes: Uint8Array): this {
    writeFile(this.$path, bytes);
    return this.#rewound();
  }

  spew_utf8(text: string): this {
    writeFile(this.$path, text);
    return this.#rewound();
  }

  append(bytes: Uint8Array): this {
    appendBytes(this.$path, bytes);
    return this;
  }

  append_utf8(text: string): this {
    appendBytes(this.$path, encodedFor(this.$path, text));
    return this;
  }

  slurp(): BinaryString {
    return new BinaryString(readBytes(this.$path));
  }

  slurp_utf8(): string {
    return readText(this.$path);
  }

  lines(): Value[] {
    return withLines(this.$path, (reader) => reader.rest(true));
  }

  lines_utf8(): Value[] {
    return withLines(this.$path, (reader) => reader.rest(false));
  }

  /** Each line becomes what `edit` returns for it, so null drops the line. */
  edit_lines(edit: ZuzuFunction): this {
    editBytes(this.$path, (line) => bytesOf(edit(line)));
    return this.#rewound();
  }

  edit_lines_utf8(edit: ZuzuFunction): this {
    editText(this.$path, (line) => asText(edit(line)));
    return this.#rewound();
  }

  each_line(callback: ZuzuFunction, isRaw = false): this {
    withLines(this.$path, (reader) => reader.each(callback, isRaw));
    return this;
  }

  /** A change between raw and text starts again from the first line. */
  next_line(isRaw = false): Value {
    if (this.#cursor?.isRaw !== isRaw) this.#cursor = { reader: resumableLines(this.$path), isRaw };
    return this.#cursor.reader.next(isRaw);
  }

  spew_async(bytes: Uint8Array): Task {
    return writeLater(this.#rewound(), bytes);
  }

  spew_utf8_async(text: string): Task {
    return writeLater(this.#rewound(), text);
  }

  append_async(bytes: Uint8Array): Task {
    return appendLater(this, () => bytes);
  }

  append_utf8_async(text: string): Task {
    return appendLater(this, () => encodedFor(this.$path, text));
  }

  slurp_async(): Task {
    return readLater(this, (bytes) => new BinaryString(plainBytes(bytes)));
  }

  slurp_utf8_async(): Task {
    return readLater(this, (bytes) => textOfFile(bytes, this.$path));
  }

  lines_async(): Task {
    return readLater(this, (bytes) => linesOfFile(bytes, this.$path).rest(true));
  }

  lines_utf8_async(): Task {
    return readLater(this, (bytes) => linesOfFile(bytes, this.$path).rest(false));
  }

  #rewound(): this {
    this.#cursor = undefined;
    return this;
  }
}
