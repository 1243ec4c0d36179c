import {
  asText,
  entriesOf,
  failure,
  isKeyed,
  nodeModule,
  type PairList,
  truthy,
  type Value,
} from "../../../core.js";
import { removeAtEnd } from "./clean-up.js";
import { attempt, available, paths, randomName } from "./host.js";

const OPTIONS = ["template", "suffix", "dir", "cleanup", "unlink"];

/** An optional template, and then options: named, in a Dict, or as names and values in turn. Case is ignored. */
function readOptions(args: readonly Value[], named: PairList): Map<string, Value> {
  const plain = args.filter((argument) => !isKeyed(argument));
  if (plain.length % 2 === 1) plain.unshift("template");
  const entries = [...args.filter(isKeyed), named].flatMap(entriesOf);
  for (let index = 0; index < plain.length; index += 2)
    entries.push([asText(plain[index]), plain[index + 1]]);
  const options = new Map(entries.map(([name, value]) => [name.toLowerCase(), value]));
  const unknown = [...options.keys()].find((name) => !OPTIONS.includes(name));
  if (unknown === undefined) return options;
  throw failure(`Unknown option '${unknown}' for a temporary path: expected ${OPTIONS.join(", ")}`);
}

/** Makes a file or a folder that only this user can read. The `X`s that end the template become random. */
export function makeTemporary(kind: "file" | "directory", args: readonly Value[], named: PairList): string {
  const options = readOptions(args, named);
  const stem = asText(options.get("template") ?? "zuzu-").replace(/X+$/, "");
  const folder = asText(options.get("dir") ?? available(nodeModule("os")).tmpdir());
  const path = paths().resolve(folder, stem + randomName(10) + asText(options.get("suffix")));
  attempt(`make a temporary ${kind} in`, folder, (fs) => {
    if (kind === "file") fs.writeFileSync(path, "", { flag: "wx", mode: 0o600 });
    else fs.mkdirSync(path, { mode: 0o700 });
  });
  if (truthy(options.get("cleanup") ?? options.get("unlink") ?? true)) removeAtEnd(path);
  return path;
}
