import { asText, type Dict, failure, type Value } from "../../../core.js";
import { INI } from "../../data/ini.js";
import { JSON } from "../../data/json.js";
import { TOML } from "../../data/toml.js";
import { YAML } from "../../data/yaml.js";

export function formatNamed(name: Value): string | undefined {
  const format = asText(name).toLowerCase();
  return format === "yml" ? "yaml" : format || undefined;
}

export function formatOfFile(path: string): string | undefined {
  return formatNamed(/\.([^./\\]*)$/.exec(path)?.[1]);
}

/** Any object with a codec's methods may be given as the `codec` option. `subject` names the data, for messages. */
export function codecFor(format: string | undefined, { codec }: Dict, subject: string): Value {
  if (codec != null) return codec;
  if (format === "json") return new JSON();
  if (format === "yaml") return new YAML();
  if (format === "toml") return new TOML();
  if (format === "ini") return new INI();
  const cause =
    format === undefined ? "its format is not known" : `there is no codec for the format '${format}'`;
  throw failure(`Cannot handle ${subject}: ${cause}; give a format of json, yaml, toml or ini, or a codec`);
}
