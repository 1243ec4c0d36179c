import {
  asText,
  callMethod,
  can,
  defineClass,
  type Dict,
  failure,
  isKind,
  literalOf,
  truthy,
  type Value,
} from "../core.js";
import { codecFor, formatNamed, formatOfFile } from "./internal/config/formats.js";
import { copyOf, flatSettings, keysOfPath, merged, withSetting } from "./internal/config/merging.js";
import { ConfigNode } from "./internal/config/node.js";
import { Path } from "./internal/io/path.js";
import { CHANGING_METHODS } from "./internal/path/compiled-path.js";
import { ZPath } from "./path/z.js";

/** A path as text, or an object of any path class. */
function toQuery(path: Value): Value {
  return isKind(path, "Object") && can(path, "query") ? path : new ZPath({ path: asText(path) });
}

function toFile(value: Value): Path {
  return value instanceof Path ? value : new Path({ path: value });
}

function dataOf(value: Value): Value {
  return value instanceof Config ? value.$raw : value;
}

export class Config extends ConfigNode {
  static {
    defineClass(this, {
      name: "Config",
      statics: {
        from_data: ["Any", "Options?"],
        parse: ["String", "String", "Options?"],
        load: ["Any", "Options?"],
        detect_format: ["String", "Any?"],
      },
      methods: {
        to_data: [],
        clone: [],
        source: [],
        format: [],
        layers: [],
        get: ["Any", "Any?"],
        first: ["Any", "Any?"],
        query: ["Any"],
        get_all: ["Any"],
        select: ["Any"],
        exists: ["Any"],
        require: ["Any", "String?"],
        ...CHANGING_METHODS,
        set: ["String", "Any"],
        set_default: ["String", "Any"],
        merge: ["Any", "Options?"],
        overlay: ["Any", "Options?"],
        merge_flat: ["Options?", "Options?"],
        merge_env: ["Options?", "Options?"],
        encode: ["String?", "Options?"],
        save: ["Any", "Options?"],
        load_file: ["Any", "Options?"],
      },
    });
  }

  #source: Value;
  #format: string | undefined;
  #layers: Value[] = [];

  static from_data(data: Value, { source, format, layers }: Dict = {}): Config {
    const config = new Config({ raw: dataOf(data) });
    config.#source = source;
    config.#format = formatNamed(format);
    if (Array.isArray(layers)) config.#layers = layers.slice();
    return config;
  }

  static parse(text: string, formatName: string, options: Dict = {}): Config {
    const format = formatNamed(formatName);
    const config = new Config();
    config.#addLayer(
      callMethod(codecFor(format, options, "the text"), "decode", [text]),
      options.source,
      format,
      options,
    );
    return config;
  }

  static load(files: Value, options: Dict = {}): Config {
    const config = new Config();
    for (const file of Array.isArray(files) ? files : [files]) config.load_file(file, options);
    return config;
  }

  static detect_format(path: string, fallback?: Value): Value {
    return formatOfFile(path) ?? fallback;
  }

  to_data(): Value {
    return this.$raw;
  }

  clone(): Config {
    return Config.from_data(copyOf(this.$raw), {
      source: this.#source,
      format: this.#format,
      layers: this.#layers,
    });
  }

  source(): Value {
    return this.#source;
  }

  format(): Value {
    return this.#format;
  }

  layers(): Value[] {
    return this.#layers.slice();
  }

  get(path: Value, fallback: Value = null): Value {
    return this.#ask("first", path, fallback);
  }

  first(path: Value, fallback?: Value): Value {
    return this.get(path, fallback);
  }

  query(path: Value): Value {
    return this.#ask("query", path);
  }

  get_all(path: Value): Value {
    return this.query(path);
  }

  select(path: Value): Value {
    return this.query(path);
  }

  exists(path: Value): boolean {
    return truthy(this.#ask("exists", path));
  }

  require(path: Value, message?: string): Value {
    if (this.exists(path)) return this.get(path);
    throw failure(message || `The required setting ${literalOf(path)} is missing`);
  }

  assign_first(path: Value, value: Value, operator = ":="): Value {
    return this.#ask("assign_first", path, value, operator);
  }

  assign_all(path: Value, value: Value, operator = ":="): Value {
    return this.#ask("assign_all", path, value, operator);
  }

  assign_maybe(path: Value, value: Value, operator = ":="): Value {
    return this.#ask("assign_maybe", path, value, operator);
  }

  ref_first(path: Value): Value {
    return this.#ask("ref_first", path);
  }

  ref_all(path: Value): Value {
    return this.#ask("ref_all", path);
  }

  ref_maybe(path: Value): Value {
    return this.#ask("ref_maybe", path);
  }

  set(path: string, value: Value): Value {
    this.$raw = withSetting(this.$raw, keysOfPath(path), value);
    return value;
  }

  set_default(path: string, value: Value): Value {
    return this.get(path) ?? this.set(path, value);
  }

  /** Null, which is what an empty YAML file holds, changes nothing. */
  merge(overlay: Value, options: Dict = {}): this {
    const policy = asText(options.array_merge ?? "replace");
    if (policy !== "replace" && policy !== "append")
      throw failure(`The option 'array_merge' must be replace or append; got '${policy}'`);
    if (overlay != null) this.$raw = merged(this.$raw, dataOf(overlay), policy === "append");
    return this;
  }

  overlay(overlay: Value, options?: Dict): this {
    return this.merge(overlay, options);
  }

  merge_flat(values: Dict = {}, options: Dict = {}): this {
    for (const [keys, value] of flatSettings(values, options))
      this.$raw = withSetting(this.$raw, keys, value);
    return this;
  }

  merge_env(values?: Dict, options?: Dict): this {
    return this.merge_flat(values, options);
  }

  encode(formatName?: string, options: Dict = {}): Value {
    const format = formatNamed(formatName) ?? this.#format ?? "json";
    return callMethod(codecFor(format, options, "the settings"), "encode", [this.$raw]);
  }

  save(destination: Value, options: Dict = {}): Path {
    const file = toFile(destination);
    const format = formatNamed(options.format) ?? formatOfFile(file.$path) ?? this.#format ?? "json";
    callMethod(codecFor(format, options, `'${file.$path}'`), "dump", [file, this.$raw]);
    return file;
  }

  load_file(source: Value, options: Dict = {}): this {
    const file = toFile(source);
    if (truthy(options.optional) && !file.exists()) return this;
    const format = formatNamed(options.format) ?? formatOfFile(file.$path);
    this.#addLayer(
      callMethod(codecFor(format, options, `'${file.$path}'`), "load", [file]),
      file.$path,
      format,
      options,
    );
    return this;
  }

  #addLayer(data: Value, source: Value, format: string | undefined, options: Dict): void {
    this.merge(data, options);
    this.#source = source;
    this.#format = format;
    this.#layers.push({ source: source ?? null, format: format ?? null });
  }

  #ask(method: string, path: Value, ...args: Value[]): Value {
    return callMethod(toQuery(path), method, [this.$raw, ...args]);
  }
}
